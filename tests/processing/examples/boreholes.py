def cases(ex):
    folder = ex.folder / "boreholes"
    holes = {"COLLARS": folder / "collars.gpkg", "SURVEYS": folder / "surveys.csv"}
    logged = {**holes, "LOG": folder / "logs.csv"}
    return {
        "desurvey": holes,
        "boreholevectors": logged,
        "boreholelocate": lambda: {"INPUT": ex.run("boreholevectors", **logged)["OUTPUT"]},
        "susceptibilitylog": {"LOG": folder / "logs.csv"},
    }
