import datetime

import numpy as np
import ppigrf
import pytest
from qgis.core import QgsProcessingException

COMPONENTS = ("dn_nt", "de_nt", "dz_nt")
LOG = ["hole", "depth_m", "x_nt", "y_nt", "z_nt"]


@pytest.fixture
def hole(site):
    return site.Hole()


@pytest.fixture
def body(site, hole):
    return site.dipole(hole.at(200) + np.array([5, 35, 0]), 4e5 * site.unit(130, -35))


def rows_of(layer):
    return [feature.attributes() for feature in layer.getFeatures()]


@pytest.mark.parametrize("main", [(60, -8, 52000), (-53, 7, 52000), (2, -20, 28000)])
@pytest.mark.parametrize("frame", [0, 1, 2])
def test_every_frame_returns_the_anomaly_within_the_noise(run, site, hole, body, frame, main):
    points = run("boreholevectors", **site.inputs([hole], body, frame, main=main))["OUTPUT"]
    error = site.column(points, *COMPONENTS) - body(hole.points)
    # 151 readings put the root mean square of 20 nT noise under 23.5 nT at three sigma.
    assert np.sqrt((error**2).mean(axis=0)).max() < 23.5
    assert np.vstack([*map(site.vertices, points.getFeatures())]) == pytest.approx(
        hole.points, abs=0.01
    )
    assert not run.log.warnings


def test_the_derived_fields(run, site, hole, body):
    points = run("boreholevectors", **site.inputs([hole], body, noise=0), SECTION_AZIMUTH=70)[
        "OUTPUT"
    ]
    anomaly, normal = body(hole.points), 52000 * site.unit(-8, 60)
    size = np.linalg.norm
    expected = {
        "dt_nt": size(anomaly, axis=1),
        "dh_nt": size(anomaly[:, :2], axis=1),
        "dh_modulus_nt": size((normal + anomaly)[:, :2], axis=1) - 26000,
        "df_nt": size(normal + anomaly, axis=1) - 52000,
        "d_cross_nt": anomaly @ site.unit(70, 0),
        "d_long_nt": anomaly @ site.unit(160, 0),
    }
    for name, values in expected.items():
        assert site.column(points, name) == pytest.approx(values, abs=1.5), name
    assert site.column(points, "probe_azimuth_deg")[0] == pytest.approx(345, abs=0.05)


@pytest.mark.parametrize("frame", [0, 1, 2])
def test_igrf_and_grid_convergence_far_from_the_central_meridian(run, site, hole, body, frame):
    east, north, up = np.ravel(ppigrf.igrf(18, 60, 0, datetime.datetime(2020, 1, 1)))
    log = hole.read(np.array([north, east, -up]) + body(hole.points), frame)
    inputs = {
        "COLLARS": site.layer(["hole", "elevation_m"], [("DH1", 0)], [(17.9999, 60)], "EPSG:4326"),
        "SURVEYS": site.inputs([hole], body)["SURVEYS"],
        "LOG": site.layer([*LOG, "date"], [(*row, "2020-01-01") for row in log]),
    }
    points = run("boreholevectors", **inputs, FRAME=frame)["OUTPUT"]
    assert site.column(points, *COMPONENTS) == pytest.approx(body(hole.points), abs=1.5)


@pytest.mark.parametrize("frame", [1, 2])
def test_a_vertical_hole_gives_only_what_is_known(run, site, body, frame):
    upright = site.Hole(dips=(90, 90), azimuths=(0, 0))
    inputs = site.inputs([upright], body, frame)
    field = 52000 * site.unit(-8, 60) + body(upright.points)
    spinning = site.Hole(dips=(90, 90), azimuths=(0, 5000)).read(field, frame)
    points = run("boreholevectors", **{**inputs, "LOG": site.layer(LOG, spinning)})["OUTPUT"]
    assert np.isnan(site.column(points, "dn_nt", "de_nt", "dt_nt", "probe_azimuth_deg")).all()
    assert site.column(points, "dz_nt") == pytest.approx(body(upright.points)[:, 2], abs=1e-6)
    assert site.column(points, "dh_modulus_nt") == pytest.approx(np.hypot(*field.T[:2]) - 26000)
    assert "Hole DH1 is nearly vertical" in run.log.warnings[0]


def test_a_quiet_interval_needs_no_main_field(run, site, hole, body):
    inputs = site.inputs([hole], body, noise=0)
    inputs.update(INCLINATION=None, DECLINATION=None, INTENSITY=None)
    points = run("boreholevectors", **inputs, QUIET_FROM=0, QUIET_TO=20)["OUTPUT"]
    anomaly = body(hole.points)
    assert site.column(points, *COMPONENTS) == pytest.approx(anomaly - anomaly[5], abs=1.5)
    with pytest.raises(QgsProcessingException, match="quiet interval holds no reading"):
        run("boreholevectors", **inputs, QUIET_FROM=400)


def test_a_wrong_frame_swap_or_north_is_not_passed_quietly(run, site, hole, body):
    inputs = site.inputs([hole], body, 2)
    run("boreholevectors", **{**inputs, "FRAME": 1})
    assert "fits far better as: Hole axis" in run.log.warnings[-1]
    run("boreholevectors", **inputs, SWAP_XY=True)
    assert "fits far better as: Hole axis" in run.log.warnings[-1]
    run("boreholevectors", **inputs, NORTH=3)
    assert "Check which north" in run.log.warnings[0]


def test_las_files_in_feet_and_microtesla_one_for_each_hole(run, site, hole, body, tmp_path):
    holes = [hole, site.Hole("DH2", (50, 100, 0))]
    for each in holes:
        rows = each.read(52000 * site.unit(-8, 60) + body(each.points), 1)[::-1]
        (tmp_path / f"{each.name}.las").write_text(
            f"~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999.25:\nWELL. {each.name.lower()}:\n"
            "~C\nDEPT.F:\nMAGY.UT:\nMAGX.UT:\nMAGZ.UT:\n~A\n"
            + "".join(f"{d / 0.3048} {x / 1e3} {y / 1e3} {z / 1e3}\n" for _, d, x, y, z in rows)
        )
    inputs = {**site.inputs(holes, body), "LOG": tmp_path / "DH1.las", "SWAP_XY": True}
    points = run("boreholevectors", **inputs, MORE_LOGS=[tmp_path / "DH2.las"])["OUTPUT"]
    expected = np.vstack([body(each.points) for each in holes])
    assert site.column(points, *COMPONENTS) == pytest.approx(expected, abs=1.5)


def test_gaps_are_flagged_and_a_hole_in_another_unit_is_left_out(run, site, hole, body):
    inputs = site.inputs([hole, site.Hole("DH2")], body)
    rows = rows_of(inputs["LOG"])
    rows[3][2], rows[4][2:], rows[5][1] = None, [0, 0, 0], None
    rows[151:] = [[*row[:2], *(nt / 1000 for nt in row[2:])] for row in rows[151:]]
    points = run("boreholevectors", **{**inputs, "LOG": site.layer(LOG, rows)})["OUTPUT"]
    assert points.featureCount() == 150
    assert np.flatnonzero(site.column(points, "flag") == "no_reading").tolist() == [3, 4]
    assert "Hole DH2 was left out: its field is about 5" in run.log.text


def test_a_log_deeper_than_the_survey_carries_on_straight(run, site, body):
    hole = site.Hole(azimuths=(40, 40), dips=(60, 60))
    inputs = site.inputs([hole], body)
    inputs["SURVEYS"] = site.layer(["hole", "depth_m", "azimuth_deg", "dip_deg"], hole.survey()[:5])
    *_, last = run("boreholevectors", **inputs)["OUTPUT"].getFeatures()
    assert site.vertices(last)[0] == pytest.approx(300 * site.unit(40, 60))
    assert "Hole DH1 was continued straight" in run.log.warnings[0]


def test_a_separate_susceptibility_log_marks_the_magnetic_rock(run, site, hole, body):
    kappa = [("DH1", at, 50_000 if 99 < at < 111 else 20) for at in range(301)]
    kappa = site.layer(["hole", "depth_m", "MagSus (1e-5 SI)"], kappa)
    points = run("boreholevectors", **site.inputs([hole], body), SUSCEPTIBILITY=kappa)["OUTPUT"]
    assert hole.depths[site.column(points, "flag") == "magnetic_rock"].tolist() == [
        *range(100, 111, 2)
    ]


def test_arrows_in_plan_and_in_both_sections_are_to_scale(run, site, hole, body):
    made = run(
        "boreholevectors", **site.inputs([hole], body, noise=0), SECTION_AZIMUTH=70, ARROW_SCALE=20
    )
    up = [0, 0, -1]
    views = {
        "ARROWS": [site.unit(90, 0), site.unit(0, 0)],
        "CROSS_SECTION": [site.unit(70, 0), up],
        "LONG_SECTION": [site.unit(160, 0), up],
    }
    for key, axes in views.items():
        arrows = list(made[key].getFeatures("kind = 'arrow'"))
        drawn = np.array([site.vertices(arrow)[:, 1::-1] for arrow in arrows])
        tails = hole.at(np.array([arrow["depth_m"] for arrow in arrows]))
        expected = np.stack([tails, tails + body(tails) / 20], axis=1) @ np.transpose(axes)
        assert len(arrows) > 20
        assert drawn == pytest.approx(expected, abs=0.1)
        scale = next(made[key].getFeatures("kind = 'scale'"))
        assert scale.geometry().length() * 20 == pytest.approx(float(scale["label"].split()[0]))


@pytest.mark.parametrize("by_compass", [False, True])
def test_a_survey_by_compass_is_suspected_near_the_body(run, site, by_compass):
    hole = site.Hole()
    body = site.dipole(hole.at(180) + np.array([0, 40, 0]), 1e6 * site.unit(130, -35))
    names, depth, azimuth, dip = zip(*hole.survey())
    north, east, _ = (52000 * site.unit(-8, 60) + body(hole.at(np.array(depth)))).T
    azimuth = np.array(azimuth) - by_compass * (np.degrees(np.arctan2(east, north)) + 8)
    surveys = site.layer(
        ["hole", "depth_m", "azimuth_deg", "dip_deg"], list(zip(names, depth, azimuth % 360, dip))
    )
    run("boreholevectors", **{**site.inputs([hole], body), "SURVEYS": surveys})
    assert ("Hole DH1: the survey's azimuth swings at" in run.log.text) == by_compass
