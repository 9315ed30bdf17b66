from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer

from magsurvey.core.mainfield import unit_vector
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere

NORTH = np.arange(-60, 60, 0.5) + np.random.default_rng(0).uniform(-0.15, 0.15, 240)


def over(body, height=0.0, inclination=25):
    along = unit_vector(inclination, 10)
    return 50_000 + 0.02 * NORTH + along @ body.field(0 * NORTH, NORTH, -height, 10 * along)


def line_layer(**columns):
    """One line on the central meridian, shuffled, with no line or time field, and one null."""
    fields = "".join(f"&field={name}:double" for name in columns)
    layer = QgsVectorLayer(f"Point?crs=EPSG:32650{fields}", "walk", "memory")
    for row in np.random.default_rng(1).permutation(len(NORTH)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(500_000, 4e6 + NORTH[row])))
        feature.setAttributes([None if row == 30 else float(v[row]) for v in columns.values()])
        layer.dataProvider().addFeature(feature)
    return layer


def only_pick(results, depth, north=7):
    (pick,) = results["OUTPUT"].getFeatures()
    assert pick.geometry().asPoint().y() - 4e6 == pytest.approx(north, abs=0.5)
    assert pick["depth_min_m"] < depth < pick["depth_max_m"]
    return pick


BALL = Sphere(0, 7, 4, radius_m=1)
LOWER, UPPER = over(BALL, 1), over(BALL, 2)


@pytest.mark.parametrize(
    ("columns", "options"),
    [
        ({"value_nt": LOWER, "gradient_nt_m": LOWER - UPPER + 0.4}, {}),
        ({"value_nt": LOWER, "up": UPPER - LOWER}, {"GRADIENT_FIELD": "up"}),
        ({"value_nt": UPPER, "gradient_nt_m": LOWER - UPPER}, {"FIELD_IS_UPPER": True}),
        ({"value_nt": UPPER, "gradient_nt_m": UPPER - LOWER}, {"FIELD_IS_UPPER": True}),
        ({"a": LOWER, "b": UPPER + 3}, {"FIELD": "a", "SECOND_FIELD": "b"}),
        ({"a": LOWER, "b": UPPER}, {"FIELD": "b", "SECOND_FIELD": "a"}),
        (
            {"field_nt": LOWER + NORTH**2, "value_nt": LOWER, "b": UPPER + NORTH**2},
            {"SECOND_FIELD": "b"},
        ),
    ],
)
def test_gradient_depth_however_the_two_sensors_were_recorded(run, columns, options):
    layer = line_layer(**columns)
    pick = only_pick(run("gradientdepth", INPUT=layer, SEPARATION=1, SENSOR_HEIGHT=1, **options), 4)
    assert pick["depth_m"] == pytest.approx(4, rel=0.02)
    assert pick["peak_depth_m"] == pytest.approx(4, rel=0.1)
    assert pick["best_index"] == pytest.approx(3, abs=0.2)


def test_a_true_derivative_over_an_oblique_dyke_needs_no_strike(run):
    dyke = Sheet(0, 7, 5, 50, 0.5, 70)
    layer = line_layer(
        value_nt=over(dyke), gradient_nt_m=(over(dyke, -0.01) - over(dyke, 0.01)) * 50
    )
    pick = only_pick(run("gradientdepth", INPUT=layer, STRUCTURAL_INDEX=1), 5)
    assert pick["depth_m"] == pytest.approx(5, rel=0.02)
    assert "separation" in run.log.warnings[0]


def test_a_missing_gradient_or_separation_is_asked_for(run):
    layer = line_layer(value_nt=LOWER, b=UPPER)
    with pytest.raises(QgsProcessingException, match="walk has no field 'gradient_nt_m'"):
        run("gradientdepth", INPUT=layer)
    with pytest.raises(QgsProcessingException, match="distance between the two sensors"):
        run("gradientdepth", INPUT=layer, SECOND_FIELD="b")


def test_euler_along_a_line(run):
    layer = line_layer(tmi=over(Sheet(0, 7, 5, 50, 0.5, 70)))
    pick = only_pick(run("eulerprofile", INPUT=layer, STRUCTURAL_INDEX=1, STRIKE=50), 5)
    assert pick["depth_m"] == pytest.approx(5, rel=0.02)
    assert not run("eulerprofile", INPUT=layer, STRIKE=175)["OUTPUT"].featureCount()
    assert "within 15°" in run.log.text
    only_pick(run("eulerprofile", INPUT=line_layer(tmi=over(BALL)), STRUCTURAL_INDEX=3), 4)


@pytest.mark.parametrize("is_measured", [False, True])
def test_gradient_vectors_follow_the_closed_form(run, is_measured):
    dyke = Sheet(0, 7, 5, 90, 0.5)
    columns = {"value_nt": over(dyke, 0, 90)}
    if is_measured:
        columns["gradient_nt_m"] = (over(dyke, -0.01, 90) - over(dyke, 0.01, 90)) * 50
    results = run("gradientvectors", INPUT=line_layer(**columns), HEIGHT=0, LENGTH=10)
    ends = np.array(
        [[list(p) for p in f.geometry().asPolyline()] for f in results["OUTPUT"].getFeatures()]
    )
    x, steps = ends[:, 0, 1] - 4e6 - 7, ends[:, 1] - ends[:, 0]
    # T = h / (x² + h²) has the gradient (-2 x h, h² - x²) / r⁴, here scaled to 10 m over the top.
    along, down = 250 * np.array([-10 * x, 25 - x**2]) / (x**2 + 25) ** 2
    np.testing.assert_allclose(steps[:, 1], along, atol=0.3)
    np.testing.assert_allclose(np.abs(steps[:, 0]), np.abs(down), atol=0.3)
    strongest = max(results["OUTPUT"].getFeatures(), key=lambda feature: feature["size_nt_m"])
    assert strongest["angle_deg"] == pytest.approx(90, abs=12)
    assert "<img" in Path(results["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["eulerprofile", "gradientdepth"])
def test_lines_are_named_from_a_chosen_field(run, name):
    layer = line_layer(value_nt=LOWER, gradient_nt_m=LOWER - UPPER, traverse=0 * NORTH + 40)
    given = {"SEPARATION": 1} if name == "gradientdepth" else {}
    results = run(name, INPUT=layer, STRUCTURAL_INDEX=3, LINE_FIELD="traverse", **given)
    assert only_pick(results, 5)["line"] == "40"


@pytest.mark.parametrize("shape", [0, 2])
def test_an_index_of_two_says_which_body_it_was_taken_for(run, shape):
    run("eulerprofile", INPUT=line_layer(value_nt=LOWER), STRUCTURAL_INDEX=2, SHAPE=shape)
    assert ("horizontal cylinder" in run.log.text) == (shape == 0)
