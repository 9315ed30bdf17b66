"""Maps in feet, saved layers and scraps of logs, from the log through to the target."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

FOOT_M = 0.3048
LOG = ["hole", "depth_m", "x_nt", "y_nt", "z_nt"]


@pytest.mark.parametrize("crs", ["", "EPSG:2222"])
def test_a_map_in_feet_through_a_saved_layer(run, site, tmp_path, crs):
    hole, origin = site.Hole(step=5), np.array([1_000_000, 700_000, 0])  # on the central meridian
    centre = hole.at(180) + np.array([0, 40, 0])
    inputs = site.inputs([hole], site.dipole(centre, 4e5 * site.unit(130, -35)), noise=0)
    inputs["COLLARS"] = site.layer(["hole", "rl"], [("DH1", 0)], [origin[1::-1].tolist()], crs)
    run("boreholevectors", **inputs, LENGTH_UNIT=2, OUTPUT=tmp_path / "vectors.gpkg")
    (target,) = run("boreholelocate", INPUT=tmp_path / "vectors.gpkg")["OUTPUT"].getFeatures()
    assert site.vertices(target)[0] == pytest.approx(origin + centre / FOOT_M, abs=0.1)
    assert target["distance_m"] == pytest.approx(hole.distance(centre), abs=0.05)


def test_a_coarse_log_in_a_hole_that_starts_vertical(run, site):
    hole = site.Hole(dips=(90, 60), step=10)
    centre = hole.at(200) + np.array([0, 35, 0])
    inputs = site.inputs([hole], site.dipole(centre, 6e5 * site.unit(130, -35)))
    vectors = run("boreholevectors", **inputs)["OUTPUT"]
    assert site.column(vectors, "flag").tolist() == ["near_vertical"] * 3 + [""] * 28
    (target,) = run("boreholelocate", INPUT=vectors)["OUTPUT"].getFeatures()
    assert np.linalg.norm(site.vertices(target)[0] - centre) < 0.05 * hole.distance(centre)


def test_a_hole_through_a_sphere(run, site):
    hole, magnetisation = site.Hole(step=1), 20 * site.unit(-8, 60)
    centre = hole.at(150) + np.array([0, 8, 0])
    outside = site.dipole(centre, magnetisation * 4 / 3 * np.pi * 20**3)
    inside = np.linalg.norm(hole.points - centre, axis=1, keepdims=True) < 20
    field = np.where(inside, -400 * np.pi / 3 * magnetisation, outside(hole.points))
    vectors = run("boreholevectors", **site.inputs([hole], lambda _: field))["OUTPUT"]
    (target,) = run("boreholelocate", INPUT=vectors)["OUTPUT"].getFeatures()
    assert site.vertices(target)[0] == pytest.approx(centre, abs=0.4)
    assert target["verdict"] == "in_hole"


@pytest.mark.parametrize("depths", [[10], [10, 10], [10] * 12, [0, 5, 10]])
def test_a_scrap_of_a_log_gives_vectors_but_no_target(run, site, depths):
    inputs = site.inputs([site.Hole()], np.zeros_like)
    inputs["LOG"] = site.layer(LOG, [("DH1", depth, 3000, 25800, 45000) for depth in depths])
    vectors = run("boreholevectors", **inputs)["OUTPUT"]
    assert vectors.featureCount() == len(depths)
    with pytest.raises(QgsProcessingException, match="No hole has 8 usable readings"):
        run("boreholelocate", INPUT=vectors)


@pytest.mark.parametrize(
    ("method", "dip"), [*((method, 70) for method in range(1, 8)), (1, 90), (5, 90), (7, 90)]
)
def test_a_forced_method_owns_up_to_its_error(run, site, method, dip):
    hole = site.Hole(dips=(dip, dip), step=10)
    pole = hole.at(150) + np.array([0, 30, 0])
    rays = hole.points - pole
    field = -2e6 * rays / np.linalg.norm(rays, axis=1, keepdims=True) ** 3
    vectors = run("boreholevectors", **site.inputs([hole], lambda _: field))["OUTPUT"]
    found = list(run("boreholelocate", INPUT=vectors, METHOD=method)["OUTPUT"].getFeatures())
    if (method, dip) == (7, 90):
        assert not found and "too few or too parallel" in run.log.text
    else:
        assert abs(found[0]["distance_m"] - hole.distance(pole)) < found[0]["distance_error_m"]
