def cases(ex):
    readings = ex.folder / "rocks" / "specimens.csv"
    return {
        "specimens": {"INPUT": readings},
        "rocksummary": lambda: {"INPUT": ex.run("specimens", INPUT=readings)["OUTPUT"]},
        "demagnetisation": {},
    }
