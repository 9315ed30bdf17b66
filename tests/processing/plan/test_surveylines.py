import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

BLOCK = "POLYGON((0 0, 1000 0, 1000 400, 0 400, 0 0))"


def of_kind(found, kind):
    return [line for line in found["LINES"].getFeatures() if line["kind"] == kind]


def test_lines_from_a_map_scale(run, drawn):
    found = run("surveylines", AREA=drawn(BLOCK), SCALE=5000, TIE_SPACING=150)
    assert [line.geometry().asWkt(6) for line in of_kind(found, "traverse")] == [
        f"LineString ({x} 0, {x} 400)" for x in range(25, 1000, 50)
    ]
    assert of_kind(found, "baseline")[0].geometry().asWkt(6) == "LineString (0 200, 1000 200)"
    assert [line.geometry().vertexAt(0).y() for line in of_kind(found, "tie")] == [50, 350]
    stations = {at["name"]: at.geometry().asWkt(6) for at in found["STATIONS"].getFeatures()}
    assert len(stations) == found["STATION_COUNT"] == 20 * 41
    assert stations["L2-4"] == "Point (75 30)"
    assert found["LINE_KM"] == 11


def test_an_area_in_degrees_with_a_lake(run, drawn):
    shape = (
        "POLYGON((140 -22, 140.01 -22, 140.01 -21.99, 140 -21.99, 140 -22),"
        "(140.004 -21.996, 140.006 -21.996, 140.006 -21.994, 140.004 -21.996))"
    )
    area = drawn(shape, crs="EPSG:4326")
    found = run("surveylines", AREA=area, STRIKE=130, LINE_SPACING=100, STATION_SPACING=25)
    stations = list(found["STATIONS"].getFeatures())
    lon, lat = np.array([(at["longitude"], at["latitude"]) for at in stations]).T
    inside = QgsGeometry.fromWkt(shape).buffer(1e-6, 2)
    assert all(inside.contains(QgsGeometry.fromWkt(f"POINT({x} {y})")) for x, y in zip(lon, lat))
    azimuth, _, step = pyproj.Geod(ellps="WGS84").inv(lon[:-1], lat[:-1], lon[1:], lat[1:])
    assert (np.median(azimuth), np.median(step)) == pytest.approx((40, 25), abs=0.01)
    assert len({at["name"] for at in stations}) == len(stations)


def test_defaults_are_logged_and_misfits_reported(run, drawn):
    run("surveylines", AREA=drawn(BLOCK))
    assert "longest along 90.0°" in run.log.text
    assert "1:5,000: lines 50 m, stations 10 m and ties 500 m" in run.log.text
    run("surveylines", AREA=drawn(BLOCK), SCALE=5000, LINE_SPACING=61)
    assert "do not suit" in run.log.warnings[0]
    with pytest.raises(QgsProcessingException, match="over the limit"):
        run("surveylines", AREA=drawn(BLOCK), LINE_SPACING=0.1, STATION_SPACING=0.1)
