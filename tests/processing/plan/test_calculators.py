import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

POLE = {"INCLINATION": 90, "INTENSITY": 60000}


def test_a_sphere_with_and_without_demagnetisation(run):
    sphere = {"TARGET": 5, "SIZE": 100, "DEPTH": 499, "SUSCEPTIBILITY": 0.12 * math.pi, **POLE}
    plain = run("searchdesign", **sphere, DEMAGNETISATION=False, REPORT="")
    assert plain["PEAK"] == pytest.approx(15.08, abs=0.005)
    found = run("searchdesign", **sphere)
    assert found["PEAK"] == pytest.approx(15.08 / (1 + 0.04 * math.pi), abs=0.005)
    assert found["FOUND"]
    assert f"at most {found['MAX_LINE_SPACING']:g} m apart" in Path(found["REPORT"]).read_text()
    assert [row["found"] for row in found["OUTPUT"].getFeatures()] == [True] * 3 + [False] * 4


def test_a_target_that_cannot_be_found(run):
    found = run("searchdesign", TARGET=1, MASS=1, DEPTH=9, LOCATION="116.4,39.9 [EPSG:4326]")
    assert (found["FOUND"], found["MAX_LINE_SPACING"]) == (False, None)
    assert "cannot be found" in run.log.warnings[0]
    assert "IGRF-14" in run.log.text


@pytest.mark.parametrize(
    "target",
    [{"TARGET": 2}, {"TARGET": 3}, {"TARGET": 4}, {"OBJECT": 9}, {"TARGET": 5, "MODEL": 5}],
)
def test_each_kind_of_target(run, target):
    found = run("searchdesign", **target, **POLE, NOISE=0.1)
    assert found["FOUND"]
    assert (found["PEAK"] < 0) == (target.get("TARGET") in (3, 4)) or "MODEL" in target


def test_the_field_is_asked_for(run):
    with pytest.raises(QgsProcessingException, match="Pick the place"):
        run("searchdesign", INCLINATION=60)


def test_a_railway(run):
    found = run("currentfield", SOURCE=1, CURRENT=2000, DISTANCE=1000, DEPTH=0, TOLERANCE=2, **POLE)
    assert (found["FIELD_NT"], found["MEASURED_NT"]) == pytest.approx((2, -2), abs=1e-3)
    assert found["SAFE_DISTANCE"] == pytest.approx(1000, abs=0.01)


def test_a_current_needs_no_main_field(run):
    found = run("currentfield", DEPTH=18.3)
    assert (round(found["FIELD_NT"], 1), found["MEASURED_NT"]) == (10.9, None)
