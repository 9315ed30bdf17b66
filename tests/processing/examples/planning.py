def cases(ex):
    folder = ex.folder / "planning"

    def laid_out():
        found = ex.run("archaeogrid", AREA=folder / "paddock.geojson")
        return {key: found[key] for key in ("SQUARES", "PEGS", "TRAVERSES")}

    return {
        "archaeogrid": {"AREA": folder / "paddock.geojson"},
        "fieldsheet": laid_out,
        "surveylines": {"AREA": folder / "licence.geojson"},
        "searchdesign": {"LOCATION": "-1.8,51.2 [EPSG:4326]"},
        "currentfield": {},
    }
