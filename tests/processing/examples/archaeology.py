def cases(ex):
    site = ex.folder / "archaeology"
    squares = {"INPUT": sorted(site.glob("squares/*.dat")), "SQUARES": site / "layout.geojson"}
    pegs = site / "pegs.geojson"

    def assembled():
        return {"INPUT": ex.run("assemblesquares", **squares)["OUTPUT"]}

    def readings():
        return {"INPUT": ex.run("importsurvey", INPUT=[site / "local.csv"])["OUTPUT"]}

    def local_grid():
        return {"INPUT": ex.run("importgrid", INPUT=site / "local.grd")["OUTPUT"]}

    cleaning = ["destripe", "destagger", "matchedges", "despikegrid", "clipvalues"]
    return {
        **dict.fromkeys([*cleaning, "highpass", "lowpass", "squarecells"], assembled),
        "importgrid": {"INPUT": site / "local.grd"},
        "assemblesquares": squares,
        "squaresmodel": squares,
        "destripereadings": readings,
        "placereadings": lambda: {**readings(), "PEGS": pegs},
        "placegrid": lambda: {**local_grid(), "PEGS": pegs},
    }
