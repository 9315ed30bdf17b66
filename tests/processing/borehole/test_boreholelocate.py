import numpy as np
import pytest
from qgis.core import QgsProcessingException

NORTH, SOUTH = (60, -8, 52000), (-53, 7, 52000)


@pytest.fixture
def locate(run, site):
    def located(holes, anomaly, frame=1, main=NORTH, assumed=None, **told):
        inputs = {**site.inputs(holes, anomaly, frame, main=main), **(assumed or {})}
        located.made = run(
            "boreholelocate", INPUT=run("boreholevectors", **inputs)["OUTPUT"], **told
        )
        return list(located.made["OUTPUT"].getFeatures())

    return located


@pytest.fixture
def hole(site):
    return site.Hole()


@pytest.fixture
def miss(site, hole):
    """How far a target is from the truth, as a share of the truth's distance from the hole."""
    return lambda target, at: np.linalg.norm(site.vertices(target)[0] - at) / hole.distance(at)


def together(*fields):
    return lambda points: sum(field(points) for field in fields)


def long_body(site, top, axis, moment_per_m):
    return together(*(site.dipole(top + axis * s, 2 * moment_per_m) for s in range(1, 400, 2)))


@pytest.mark.parametrize(("frame", "main"), [(0, NORTH), (1, NORTH), (2, NORTH), (1, SOUTH)])
def test_a_remanent_dipole_beside_a_curved_hole(locate, site, hole, miss, frame, main):
    centre = hole.at(180) + np.array([0, 40, 0])
    (target,) = locate([hole], site.dipole(centre, 4e5 * site.unit(130, -35)), frame, main)
    assert miss(target, centre) < 0.05
    if_round_m = np.sqrt(target["uncertainty_m"] ** 2 - target["shape_error_m"] ** 2)
    assert miss(target, centre) * hole.distance(centre) < if_round_m < 2.5
    assert target["uncertainty_m"] < 0.1 * hole.distance(centre)
    assert target["distance_m"] == pytest.approx(hole.distance(centre), rel=0.02)
    assert target["halfwidth_distance_m"] == pytest.approx(hole.distance(centre), rel=0.05)
    assert (target["verdict"], target["method"], target["flag"] or "") == ("beside", "dipole", "")
    assert (target["depth_m"], target["bearing_deg"]) == pytest.approx((182, 93), abs=3)
    assert target["moment_a_m2"] == pytest.approx(4e5, rel=0.05)
    direction = target["moment_azimuth_deg"], target["moment_inclination_deg"]
    assert direction == pytest.approx((130, -35), abs=3)


@pytest.mark.parametrize("main", [NORTH, SOUTH])
def test_a_body_below_the_end(locate, site, hole, miss, main):
    centre = hole.at(300) + 40 * site.unit(20, 58) + 15 * site.unit(110, 0)
    (target,) = locate([hole], site.dipole(centre, 2e6 * site.unit(main[1], main[0])), main=main)
    assert miss(target, centre) < 0.05
    assert target["verdict"] == "below_end"
    assert (target["depth_m"], target["off_axis_m"]) == pytest.approx((340, 15), abs=2)


@pytest.mark.parametrize(
    ("main", "magnetised", "part"),
    [
        (NORTH, (100, 55), "negative_pole"),
        (SOUTH, (280, -55), "positive_pole"),
        (NORTH, (-8, 60), "end"),
    ],
)
def test_the_top_of_a_long_dipping_body(locate, site, hole, miss, main, magnetised, part):
    top = hole.at(150) + np.array([0, 35, 0])
    body = long_body(site, top, site.unit(100, 55), 2e4 * site.unit(*magnetised))
    (target,) = locate([hole], body, main=main, SOLUTIONS="TEMPORARY_OUTPUT")
    assert miss(target, top) < 0.05
    assert target["part"] == part
    if part == "end":
        axis = target["axis_azimuth_deg"], target["axis_plunge_deg"]
        assert axis == pytest.approx((100, 55), abs=6)
    else:
        (meeting,) = locate.made["SOLUTIONS"].getFeatures("method = 'intersection'")
        assert miss(meeting, top) < 0.05
        assert meeting["part"] == part


def test_the_top_edge_of_a_dipping_sheet(locate, site, hole):
    top, down_dip = hole.at(150) + np.array([0, 40, 0]), site.unit(90, 60)
    cells = [
        top + down_dip * s + [n, 0, 0] for s in range(5, 500, 10) for n in range(-295, 300, 10)
    ]
    (target,) = locate([hole], together(*(site.dipole(c, 4e4 * site.unit(-8, 60)) for c in cells)))
    assert target["method"] == "plate"
    assert (target["dip_direction_deg"], target["dip_deg"]) == pytest.approx((90, 60), abs=5)
    assert site.vertices(target)[0, 1:] == pytest.approx(top[1:], abs=0.05 * 40)


@pytest.mark.parametrize("toward", [(0, 60), (130, -35), (250, 10)])
def test_the_uncertainty_covers_a_block_that_passes_for_a_dipole(locate, site, hole, toward):
    centre = hole.at(180) + np.array([0, 40, 0])
    cells = centre + (np.array(list(np.ndindex(4, 4, 4))) - 1.5) / 4 * [16, 32, 20]
    body = together(*(site.dipole(cell, 4e3 * site.unit(*toward)) for cell in cells))
    (target,) = locate([hole], body, METHOD=1)
    assert 1 < np.linalg.norm(site.vertices(target)[0] - centre) < target["uncertainty_m"] < 8


def test_a_wrong_normal_field_does_not_move_the_target(locate, site, hole, miss):
    centre = hole.at(180) + np.array([0, 40, 0])
    body = site.dipole(centre, 4e5 * site.unit(0, 60))
    (target,) = locate([hole], body, assumed={"INTENSITY": 52300, "DECLINATION": -7.5})
    assert miss(target, centre) < 0.05


def test_readings_inside_magnetic_rock_are_skipped(locate, site, hole, miss):
    centre = hole.at(180) + np.array([0, 40, 0])
    layer = np.outer((hole.depths > 140) & (hole.depths < 165), [1500, 0, -6000])
    (target,) = locate(
        [hole], together(site.dipole(centre, 4e5 * site.unit(0, 60)), lambda _: layer)
    )
    assert miss(target, centre) < 0.05


def test_one_vertical_hole_gives_a_distance_but_no_bearing(locate, site):
    body = site.dipole(np.array([24, -32, 170]), 6e5 * site.unit(130, 55))
    (target,) = locate([site.Hole(dips=(90, 90))], body)
    assert (target["distance_m"], target["depth_m"]) == pytest.approx((40, 170), abs=2)
    assert np.isnan(site.column(locate.made["OUTPUT"], "bearing_deg")).all()
    assert site.vertices(target)[0] == pytest.approx([0, 0, 170], abs=2)
    assert target["flag"] == "no_bearing"
    assert target["uncertainty_m"] > target["distance_m"]


def test_three_vertical_holes_fix_the_bearing_together(locate, site):
    centre = np.array([24, -32, 170])
    collars = [(0, 0, 0), (70, -20, 0), (10, -80, 0)]
    holes = [site.Hole(f"V{at}", collar, dips=(90, 90)) for at, collar in enumerate(collars)]
    (target,) = locate(holes, site.dipole(centre, 6e5 * site.unit(130, 55)))
    assert site.vertices(target)[0] == pytest.approx(centre, abs=2)
    distances = {row["hole"]: row["distance_m"] for row in locate.made["POINTERS"].getFeatures()}
    assert distances == pytest.approx({h.name: h.distance(centre) for h in holes}, rel=0.05)


@pytest.mark.parametrize("apart_m", [200, 5000])
def test_holes_that_see_different_bodies_get_a_target_each(locate, site, apart_m):
    holes = [site.Hole(f"H{at}", (0, at * apart_m, 0)) for at in range(3)]
    centres = [hole.at(100 + 50 * at) + np.array([0, 25, 0]) for at, hole in enumerate(holes)]
    found = locate(holes, together(*(site.dipole(c, 1e5 * site.unit(0, 60)) for c in centres)))
    found.sort(key=lambda target: target["hole"])
    assert np.vstack([*map(site.vertices, found)]) == pytest.approx(np.array(centres), abs=1.25)


def test_two_bodies_by_one_hole_and_a_warning_when_one_source_cannot_do(
    run, locate, site, hole, miss
):
    centres = hole.at(np.array([90, 220])) + np.array([[0, 25, 0], [0, -30, 0]])
    bodies = together(*(site.dipole(centre, 2e5 * site.unit(0, 60)) for centre in centres))
    assert max(map(miss, locate([hole], bodies), centres)) < 0.05
    assert "poor_fit" in locate([hole], bodies, METHOD=1)[0]["flag"]
    assert "Target 1 is doubtful" in run.log.text
    assert miss(locate([hole], bodies, METHOD=1, FROM_DEPTH=160)[0], centres[1]) < 0.05


def test_noise_alone_gives_no_target(run, locate, hole):
    assert locate([hole], np.zeros_like) == []
    assert "no anomaly above their noise: DH1" in run.log.warnings[0]


def test_a_foreign_layer_of_vectors_in_degrees(run, site, hole):
    centre = hole.at(180) + np.array([0, 40, 0])
    anomaly = site.dipole(centre, 4e5 * site.unit(0, 60))(hole.points)
    # Metres in a degree at the equator.
    points = [(3 + e / 111_319.5, n / 110_574.3, -d) for n, e, d in hole.points]
    rows = np.column_stack([hole.depths, anomaly])
    layer = site.layer(
        ["depth_m", "dn_nt", "de_nt", "dz_nt"], rows[::-1], points[::-1], "EPSG:4326"
    )
    (target,) = run("boreholelocate", INPUT=layer)["OUTPUT"].getFeatures()
    assert site.vertices(target)[0] == pytest.approx(centre + np.array([0, 500_000, 0]), abs=0.2)


def test_the_target_is_drawn_in_the_sections(locate, site, hole):
    centre = hole.at(180) + np.array([0, 40, 0])
    body, told = site.dipole(centre, 4e5 * site.unit(0, 60)), {"SECTION_AZIMUTH": 90}
    locate([hole], body, assumed=told, CROSS_SECTION="TEMPORARY_OUTPUT")
    (drawn,) = locate.made["CROSS_SECTION"].getFeatures()
    assert site.vertices(drawn)[0, :2] == pytest.approx([-centre[2], centre[1]], abs=1)
    assert drawn["off_section_m"] == pytest.approx(-centre[0], abs=1)


def test_another_layer_is_refused(run, site):
    with pytest.raises(QgsProcessingException, match="Borehole anomaly vectors"):
        run("boreholelocate", INPUT=site.layer(["value_nt"], [(1,)], [(0, 0)]))
