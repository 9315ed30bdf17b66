def cases(ex):
    gps = ex.folder / "gps"
    return {
        "importsurvey": {"INPUT": [ex.folder / "survey" / "rover.txt"]},
        "joinpositions": lambda: {
            "INPUT": ex.run("importsurvey", INPUT=[gps / "readings.csv"])["OUTPUT"],
            "POSITIONS_FILE": gps / "track.gpx",
        },
        "exportreadings": {"INPUT": ex.rover},
    }
