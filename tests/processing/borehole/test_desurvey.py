import csv

import numpy as np
import pytest
from qgis.core import QgsProcessingException

SURVEY = ["hole", "depth_m", "azimuth_deg", "dip_deg"]


@pytest.fixture
def ends(run, site):
    """Where each hole ends, from its collar, in north, east and down."""

    def desurveyed(rows, names=SURVEY, holes="A", at=(0, 0), crs="", **told):
        collars = site.layer(
            ["hole", "elevation_m"], [(h, 0) for h in holes], [at] * len(holes), crs
        )
        lines = run("desurvey", COLLARS=collars, SURVEYS=site.layer(names, rows), **told)["OUTPUT"]
        paths = {feature["hole"]: site.vertices(feature) for feature in lines.getFeatures()}
        return {name: path[-1] - path[0] for name, path in paths.items()}

    return desurveyed


def straight(azimuth, dip, hole="A"):
    return [(hole, 0, azimuth, dip), (hole, 100, azimuth, dip)]


def test_well9_follows_the_path_in_its_file(run, site, field_data):
    path = field_data / "drillhole" / "well9.csv"
    rows = np.loadtxt(path, delimiter=",", skiprows=1)
    collar = site.layer(["hole", "elevation_m"], [("well9", 0)], [(rows[0, 6], rows[0, 5])])
    line = site.vertices(
        next(run("desurvey", COLLARS=collar, SURVEYS=path)["OUTPUT"].getFeatures())
    )
    expected = np.column_stack([rows[:, 5], rows[:, 6], rows[:, 3] * 0.3048])
    misses = np.array([min(line - point, key=np.linalg.norm) for point in expected])
    assert np.abs(misses[:, 2]).max() < 0.01
    assert np.hypot(misses[:, 0], misses[:, 1]).max() < 0.5
    assert "from vertical" in run.log.text


def test_all_babbitt_holes_desurvey(run, site, field_data):
    collars, surveys = (field_data / "drillhole" / f"{n}_BABBITT.csv" for n in ("collar", "survey"))
    lines = run("desurvey", COLLARS=collars, SURVEYS=surveys, LENGTH_UNIT=2)["OUTPUT"]
    paths = {feature["hole"]: site.vertices(feature) for feature in lines.getFeatures()}
    with collars.open() as file:
        written = {row["BHID"]: row for row in csv.DictReader(file)}
    assert len(paths) == len(written) == 399
    for name, path in paths.items():
        collar = [float(written[name][axis + "COLLAR"]) for axis in "YXZ"]
        assert path[0] * [1, 1, -1] == pytest.approx(collar)
        assert 0 < path[-1, 2] - path[0, 2] < 5000
    assert paths["B1-002"][-1] - paths["B1-002"][0] == pytest.approx(453 * site.unit(327, 60))


def test_a_curved_hole_that_wraps_past_north_from_shuffled_rows(ends, site):
    hole = site.Hole("A")
    rows = hole.survey()
    assert ends(rows[1::2] + rows[::-2])["A"] == pytest.approx(hole.at(300), abs=0.005)


@pytest.mark.parametrize(
    ("heading", "angle", "told", "dip"),
    [
        ("dip_deg", -70, 0, 70),
        ("dip_deg", 70, 0, 70),
        ("Inclination", 20, 0, 70),
        ("天顶角", 50, 0, 40),
        ("dip_deg", 20, 1, -20),
        ("dip_deg", 20, 2, 20),
        ("dip_deg", 70, 3, 20),
    ],
)
def test_dips_are_detected_or_told(run, ends, site, heading, angle, told, dip):
    found = ends(straight(30, angle), [*SURVEY[:3], heading], DIP_CONVENTION=told)
    assert found["A"] == pytest.approx(100 * site.unit(30, dip))
    assert f"'{heading}' was read as" in run.log.text


@pytest.mark.parametrize(
    ("heading", "told", "grid_azimuth"),
    [
        # At 60° N, 3° east of the central meridian, grid north is 3° x sin 60° east of true north.
        ("azimuth_deg", {}, 30 - 2.5987),
        ("Azimuth (grid)", {}, 30),
        ("azimuth_deg", {"NORTH": 2}, 30),
        ("azi_mag", {"DECLINATION": 10}, 40 - 2.5987),
        # IGRF-14 at 18° E, 60° N on that day, by ppigrf.
        ("azimuth_deg", {"NORTH": 3, "SURVEY_DATE": "2020-01-01"}, 30 + 6.723 - 2.5987),
    ],
)
def test_true_grid_and_magnetic_azimuths(ends, site, heading, told, grid_azimuth):
    names = ["hole", "depth_m", heading, "dip_deg"]
    found = ends(straight(30, -50), names, at=(667_295, 6_655_205), crs="EPSG:32633", **told)
    assert found["A"] == pytest.approx(100 * site.unit(grid_azimuth, 50), abs=0.01)


def test_collars_in_degrees_go_to_their_utm_zone(ends, site):
    found = ends(straight(30, -50), at=(15, 60), crs="EPSG:4326")
    assert found["A"] == pytest.approx(100 * site.unit(30, 50), abs=0.01)


def test_a_map_in_feet_gets_its_lines_in_feet(ends):
    found = ends(straight(0, -90), at=(2_300_000, 420_000), crs="EPSG:26791")
    assert found["A"][2] == pytest.approx(100 * 3937 / 1200)


def test_bad_holes_are_named_and_do_not_stop_the_others(run, ends, site):
    rows = [*straight(30, -60), ("B", 0, 0, -90), ("B", 50, 0, 90), ("C", 0, None, -60)]
    rows += [*straight(10, -60, "d"), ("d", 40, 10, -160), ("Z", 0, 0, -60)]
    found = ends(rows, holes="ABCDE")
    assert list(found) == ["A", "D", "E"]
    assert found["D"] == pytest.approx(100 * site.unit(10, 60))
    for complaint in (
        "Hole B was left out",
        "Hole C was left out",
        "Hole D:",
        "vertical: E",
        ": Z",
    ):
        assert complaint in "\n".join(run.log.warnings)


def test_holes_with_one_station_or_none_run_to_their_total_depth(run, site, tmp_path):
    collars = tmp_path / "collars.txt"
    collars.write_text(
        "Collars 2024\n\nBHID;Easting;Northing;RL (m);EOH (ft);Azimuth;Dip\n"
        "007;500000,5;6000000;100;1000;;\n7;500100;6000000;100;500;90;-45\n"
    )
    surveys = site.layer(SURVEY, [("007", 30, 180, -60)])
    lines = run("desurvey", COLLARS=collars, SURVEYS=surveys, CRS="EPSG:32633")["OUTPUT"]
    first, second = map(site.vertices, lines.getFeatures())
    assert lines.crs().authid() == "EPSG:32633"
    assert first[-1] == pytest.approx([6e6, 500000.5, -100] + 304.8 * site.unit(180, 60), abs=0.01)
    assert second[-1] - second[0] == pytest.approx(152.4 * site.unit(90, 45), abs=0.01)


def test_a_sheet_with_merged_names_and_a_row_of_units(run, site, tmp_path):
    (tmp_path / "c.csv").write_text("hole,x,y,elevation_m\n,m,m,m\nA,0,0,50\nB,9,0,50\n")
    rows = [("A", 0, 0, -90), (None, 70, 0, -90), ("B", 0, 0, -90), (None, 30, 0, -90)]
    lines = run("desurvey", COLLARS=tmp_path / "c.csv", SURVEYS=site.layer(SURVEY, rows))["OUTPUT"]
    assert [site.vertices(line)[-1, 2] for line in lines.getFeatures()] == [20, -20]


def test_a_column_of_text_names_its_first_row(ends):
    with pytest.raises(QgsProcessingException, match="row 1: 'steep' in column 'dip_deg'"):
        ends(straight(0, "steep"))


def test_a_missing_column_is_named(ends):
    with pytest.raises(QgsProcessingException, match=r"'dip_deg'.*hole, depth_m, azimuth_deg, tip"):
        ends(straight(0, -60), [*SURVEY[:3], "tip"])
