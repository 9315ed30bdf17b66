def cases(ex):
    survey = ex.folder / "survey"
    return {
        "removeigrf": {"INPUT": ex.rover},
        "grid": {"INPUT": ex.readings},
        "contour": {"INPUT": ex.grid},
        "surveytomap": {"ROVER": [survey / "rover.txt"], "BASE": [survey / "base.txt"]},
    }
