def cases(ex):
    folder = ex.folder / "corrections"

    def imported(pattern, **more):
        return lambda: {
            "INPUT": ex.run("importsurvey", INPUT=sorted(folder.glob(pattern)))["OUTPUT"],
            **more,
        }

    on_lines = "despike lag heading levellines microlevel smoothlines removeregional surveyerror"
    return {
        **{name: imported("lines.csv") for name in on_lines.split()},
        "stackedprofiles": imported("lines.csv"),
        "verticalgradient": imported("lines.csv", SEPARATION=1),
        "loopdrift": imported("loops_*.csv"),
        "tiebases": imported("loops_*.csv"),
        "fieldbook": {"INPUT": folder / "fieldbook.csv", "SCALE": 10},
        "diurnal": lambda: {"INPUT": ex.rover, "BASE": ex.base},
    }
