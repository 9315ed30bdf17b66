def cases(ex):
    on_grid = (
        "reducetopole",
        "derivative",
        "analyticsignal",
        "tilt",
        "bandpass",
        "directionalfilter",
        "radialspectrum",
        "euler",
        "tracecontacts",
    )
    line = ex.folder / "targets" / "gradiometer.geojson"
    return {
        **{name: lambda: {"INPUT": ex.grid} for name in on_grid},
        "upwardcontinue": lambda: {"INPUT": ex.grid, "HEIGHT": 20},
        "eulerprofile": lambda: {"INPUT": ex.readings},
        "gradientdepth": {"INPUT": line},
        "gradientvectors": {"INPUT": line},
        "picktargets": {"INPUT": ex.folder / "targets" / "plot.tif"},
    }
