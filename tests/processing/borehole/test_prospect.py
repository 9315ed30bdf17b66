"""The example prospect, which was computed from the bodies under the example ground survey."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from magsurvey.scripts.examples import geology

BODY = geology.MAGNETITE
CENTRE = np.array([BODY.y_m, BODY.x_m, BODY.depth_m - geology.DATUM_M])


@pytest.fixture
def tables(examples):
    names = {"COLLARS": "collars.gpkg", "SURVEYS": "surveys.csv", "LOG": "logs.csv"}
    return {key: examples / "boreholes" / name for key, name in names.items()}


def test_the_model_finds_the_ground_surveys_magnetite(run, site, tables, tmp_path):
    results = ("traces:OUTPUT", "vectors:OUTPUT", "vectors:ARROWS", "vectors:CROSS_SECTION")
    outputs = dict.fromkeys(results, "TEMPORARY_OUTPUT")
    made = run("boreholemodel", **tables, **outputs, **{"targets:OUTPUT": tmp_path / "t.gpkg"})
    (target,) = QgsVectorLayer(made["targets:OUTPUT"]).getFeatures()
    assert np.linalg.norm(site.vertices(target)[0] - CENTRE) < target["uncertainty_m"] < 1
    assert (target["hole"], target["verdict"]) == ("DH3", "below_end")
    assert all(made[key].featureCount() >= 3 for key in results)


def test_the_logs_agree_with_the_ground_survey(run, site, tables):
    points = run("boreholevectors", **tables)["OUTPUT"]
    outside = site.column(points, "flag") == ""
    x, y, elevation = site.column(points, "x_m", "y_m", "elevation_m")[outside].T
    along_main_field = geology.main_field().direction @ geology.anomaly_vectors_nt(x, y, elevation)
    true_direction = site.unit(-8.12, 59.08)
    logged = site.column(points, "dn_nt", "de_nt", "dz_nt")[outside] @ true_direction
    assert np.sqrt(np.mean((logged - along_main_field) ** 2)) < 17  # the logs' noise is 15 nT
    assert not run.log.warnings


def test_the_bands_and_their_grades(run, site, tables, examples):
    found = run(
        "susceptibilitylog", **tables, ASSAYS=examples / "boreholes/assays.csv", LAYER_DIP=0
    )
    thickness, iron = site.column(found["OUTPUT"], "true_thickness_m", "fe_pct").T
    assert thickness == pytest.approx([5, 7, 5, 7, 5], abs=0.5)
    assert iron == pytest.approx(27 * np.array([0.35, 0.9, 0.35, 0.9, 0.35]) ** 0.72, abs=1)
