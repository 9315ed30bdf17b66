import csv
import math

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsReferencedPointXY,
    QgsVectorLayer,
)

ORIGIN = "600000,5600000 [EPSG:32633]"
GEOD = pyproj.Geod(ellps="WGS84")


def rows(layer):
    return list(layer.getFeatures())


def vertices(feature):
    return np.array([(at.x(), at.y()) for at in feature.geometry().vertices()])


def measured(layer, first, second):
    """The geodesic's azimuth and length between two pegs, from their geometries."""
    pegs = {peg["name"]: vertices(peg)[0] for peg in layer.getFeatures()}
    to_degrees = pyproj.Transformer.from_crs(layer.crs().authid(), 4326, always_xy=True).transform
    azimuth, _, length = GEOD.inv(*to_degrees(*pegs[first]), *to_degrees(*pegs[second]))
    return azimuth % 360, length


def test_a_block_from_an_origin(run):
    found = run("archaeogrid", ORIGIN=ORIGIN, AZIMUTH=30, ROWS=2, COLUMNS=3, SIZE=20)
    assert [each["name"] for each in rows(found["SQUARES"])] == ["A1", "B1", "C1", "A2", "B2", "C2"]
    pegs = rows(found["PEGS"])
    assert len({tuple(vertices(peg)[0]) for peg in pegs}) == len(pegs) == 12
    assert vertices(pegs[0])[0] == pytest.approx((600000, 5600000), abs=1e-6)
    assert measured(found["PEGS"], "P01", "P09") == pytest.approx((30, 40), abs=1e-3)
    assert measured(found["PEGS"], "P01", "P04") == pytest.approx((120, 60), abs=1e-3)
    for peg in pegs:
        length = measured(found["PEGS"], peg["name"], peg["diagonal_to"])[1]
        assert length == pytest.approx(peg["diagonal_m"], abs=1e-3)
    assert (found["SQUARE_COUNT"], found["READING_COUNT"]) == (6, 6 * 20 * 80)
    assert found["FIELD_HOURS"] == pytest.approx((2400 + 120 * 5 + 6 * 600) / 3600)
    assert all(found[key].labelsEnabled() for key in ("SQUARES", "PEGS", "TRAVERSES"))


@pytest.mark.parametrize(("pattern", "second"), [(0, [[3, 10], [3, 0]]), (1, [[3, 0], [3, 10]])])
def test_traverses_are_drawn_as_walked(run, pattern, second):
    found = run(
        "archaeogrid", ORIGIN="0,0", ROWS=1, COLUMNS=2, SIZE=10, TRAVERSE_SPACING=2, PATTERN=pattern
    )
    walked = rows(found["TRAVERSES"])
    assert [each["order"] for each in walked] == list(range(1, 11))
    assert vertices(walked[1]).tolist() == second
    assert vertices(walked[5]).tolist() == [[11, 0], [11, 10]]
    assert not found["TRAVERSES"].crs().isValid()


@pytest.mark.parametrize(
    ("x", "y", "crs"), [(-1.8, 51.2, 4326), (990000, 200000, 2263), (1.2e6, 8.4e6, 3857)]
)
def test_feet_are_true_in_any_crs(run, x, y, crs):
    origin = QgsReferencedPointXY(QgsPointXY(x, y), QgsCoordinateReferenceSystem(f"EPSG:{crs}"))
    pegs = run("archaeogrid", ORIGIN=origin, AZIMUTH=200, ROWS=1, SIZE=100, UNITS=1)["PEGS"]
    assert measured(pegs, "P01", "P05") == pytest.approx((200, 30.48), abs=1e-3)
    assert rows(pegs)[0]["diagonal_ft"] == 141.421


def test_the_other_ways_to_give_a_direction(run):
    for way in ({"TOWARDS": "600040,5600030 [EPSG:32633]"}, {"AZIMUTH": 53.130102, "NORTH": 1}):
        ring = vertices(rows(run("archaeogrid", ORIGIN=ORIGIN, SIZE=10, **way)["SQUARES"])[0])
        assert ring[1] - ring[0] == pytest.approx((8, 6), abs=0.004)
    beijing = run("archaeogrid", ORIGIN="116.4,39.9 [EPSG:4326]", AZIMUTH=20, NORTH=2, ROWS=1)
    assert measured(beijing["PEGS"], "P01", "P05")[0] == pytest.approx(20 - 7.5, abs=0.4)


@pytest.mark.parametrize("turn", [0, 27.3])
def test_an_area_takes_the_fewest_squares(run, drawn, turn):
    field = QgsGeometry.fromWkt("POLYGON((0 0, 90 0, 90 60, 0 60, 0 0))")
    field.rotate(turn, QgsPointXY(0, 0))
    field.translate(500000, 5600000)
    area = drawn(field.asWkt(), crs="EPSG:32633")
    squares = rows(run("archaeogrid", AREA=area, SIZE=30)["SQUARES"])
    assert [each["partial"] for each in squares] == [False] * 6
    assert squares[0]["azimuth_deg"] == pytest.approx(turn, abs=0.01)
    fixed = rows(run("archaeogrid", AREA=area, AZIMUTH=60, SIZE=30)["SQUARES"])
    covered = QgsGeometry.unaryUnion([each.geometry() for each in fixed])
    assert field.difference(covered).area() < 0.1
    assert {each["azimuth_deg"] for each in fixed} == {60}


def test_obstacles_in_another_crs_are_left_out(run, drawn):
    corner = (500000, 5600000)
    to_degrees = pyproj.Transformer.from_crs(32633, 4326, always_xy=True).transform
    ring = np.add([(-5, -5), (45, -5), (45, 31), (-5, 31), (-5, -5)], corner)
    barn = "POLYGON((" + ",".join("{} {}".format(*to_degrees(*at)) for at in ring) + "))"
    found = run(
        "archaeogrid",
        ORIGIN="{},{} [EPSG:32633]".format(*corner),
        ROWS=1,
        OBSTACLES=drawn(barn, "POLYGON((99 0, 99 1, 98 1, 99 0))", crs="EPSG:4326"),
    )
    squares = rows(found["SQUARES"])
    assert [each["partial"] for each in squares] == [True, False]
    assert squares[0]["cover_pct"] == pytest.approx(50, abs=0.1)
    assert min(vertices(each)[:, 0].min() for each in rows(found["TRAVERSES"])) > 500045
    assert found["READING_COUNT"] == 45 * 120


def test_trees_and_fences_get_a_clearance(run, drawn):
    block = {"ORIGIN": "0,0", "ROWS": 1, "COLUMNS": 1}
    for shape, lost in (("POINT(9 9)", math.pi * 4), ("LINESTRING(-9 9, 40 9)", 120)):
        square = rows(run("archaeogrid", **block, OBSTACLES=drawn(shape))["SQUARES"])[0]
        assert square["area_m2"] == pytest.approx(900 - lost, abs=0.1)


def test_crossed_overlapping_and_empty_outlines_are_mended(run, drawn):
    area = drawn("POLYGON((0 0,40 40,40 0,0 40,0 0))", "POLYGON((0 0,20 0,20 40,0 40,0 0))", "")
    squares = rows(run("archaeogrid", AREA=area, SIZE=20)["SQUARES"])
    assert sum(each["area_m2"] for each in squares) == pytest.approx(1200, abs=0.1)


def test_pegs_go_to_gpx_and_csv(run, tmp_path):
    paths = {"GPX": tmp_path / "pegs.gpx", "CSV": tmp_path / "pegs.csv"}
    run("archaeogrid", ORIGIN="-0.00002,51.2 [EPSG:4326]", ROWS=1, COLUMNS=1, **paths)
    waypoints = rows(QgsVectorLayer(f"{paths['GPX']}|layername=waypoints"))
    listed = list(csv.DictReader(paths["CSV"].read_text().splitlines()))
    assert [each["name"] for each in waypoints] == [each["name"] for each in listed]
    assert vertices(waypoints[0])[0] == pytest.approx((-0.00002, 51.2), abs=1e-8)
    assert GEOD.inv(*vertices(waypoints[0])[0], *vertices(waypoints[3])[0])[2] == pytest.approx(
        30 * math.sqrt(2), abs=0.002
    )
    assert (len(listed), listed[0]["longitude"], listed[3]["grid_y_m"]) == (4, "-0.00002", "30")


def test_a_spacing_that_does_not_divide_the_square_is_reported(run):
    run("archaeogrid", ORIGIN="0,0", ROWS=1, COLUMNS=1, SIZE=20, TRAVERSE_SPACING=3)
    assert "2.857 is used" in run.log.warnings[0]


def test_mistakes_are_explained(run, drawn, tmp_path):
    field = "POLYGON((0 0, 90 0, 90 60, 0 0))"
    mistakes = [
        ({}, "Pick an origin"),
        ({"ORIGIN": "0,0", "GPX": tmp_path / "a.gpx"}, "local grid has none"),
        ({"ORIGIN": "0,0", "TOWARDS": "0,0"}, "Check its two points"),
        ({"ORIGIN": "0,0", "ROWS": 1000, "COLUMNS": 1000}, "over the limit"),
        ({"ORIGIN": "600000,5600000 [EPSG:4326]"}, "does not exist"),
        ({"AREA": drawn(field, crs="EPSG:4326")}, "Check its CRS"),
        ({"AREA": drawn(field), "OBSTACLES": drawn(field)}, "covers the whole site"),
        ({"AREA": drawn("POLYGON((0 0, 9 9, 0 0, 0 0))")}, "enclose no ground"),
    ]
    for parameters, message in mistakes:
        with pytest.raises(QgsProcessingException, match=message):
            run("archaeogrid", **parameters)
    assert not list(tmp_path.iterdir())
