import numpy as np
import pytest
from qgis.core import QgsProcessingException

DEPTH = np.arange(0.25, 100, 0.5)
LOG = ["hole", "depth_m", "kappa_si"]
ASSAYS = ["hole", "from_m", "to_m", "Fe %"]
# Two layers with a parting of 1 m between them, and a thin stringer.
KAPPA = 0.001 + sum(
    kappa * ((top < DEPTH) & (bottom > DEPTH))
    for top, bottom, kappa in [(20, 30, 0.499), (31, 35, 1.999), (60, 60.5, 0.199)]
)


def log(site, kappa, names=LOG):
    return site.layer(names, [("A", *row) for row in zip(DEPTH, kappa)])


def test_intervals_with_their_thickness(run, site):
    found = run("susceptibilitylog", LOG=log(site, KAPPA))["OUTPUT"]
    expected = [[20, 10, 0.5, 1 / 3], [31, 4, 2, 2 / 3], [60, 0.5, 0.2, 1 / 6]]
    fields = "from_m", "thickness_m", "kappa_si", "kappa_across_si"
    assert site.column(found, *fields) == pytest.approx(np.array(expected))
    joined = run("susceptibilitylog", LOG=log(site, KAPPA), MAX_PARTING=1, MIN_THICKNESS=1)[
        "OUTPUT"
    ]
    assert site.column(joined, *fields[:3])[0] == pytest.approx([20, 15, 13.001 / 15])
    assert joined.featureCount() == 1


def test_demagnetisation_is_undone_in_any_unit(run, site):
    apparent = log(site, KAPPA / (1 + KAPPA / 3) / (4e-6 * np.pi), [*LOG[:2], "MagSus"])
    found = run("susceptibilitylog", LOG=apparent, KAPPA_UNIT=6, DEMAGNETISING_FACTOR=1 / 3)
    assert site.column(found["OUTPUT"], "kappa_si") == pytest.approx([0.5, 2, 0.2])
    with pytest.raises(QgsProcessingException, match="does not look like SI"):
        run("susceptibilitylog", LOG=apparent)


def test_saturated_readings_stay_in_their_interval_without_a_number(run, site):
    found = run("susceptibilitylog", LOG=log(site, KAPPA), DEMAGNETISING_FACTOR=1)["OUTPUT"]
    assert site.column(found, "kappa_si") == pytest.approx([1, np.nan, 0.25], nan_ok=True)
    assert "Hole A: 8 readings" in run.log.warnings[0]


def test_lengths_of_core_do_not_join_across_a_gap(run, site):
    rows = [("A", 0, 10, 0.001), ("A", 10, 12, 1), ("A", 12, 15, 2), ("A", 20, 22, 1)]
    found = run("susceptibilitylog", LOG=site.layer([*ASSAYS[:3], "kappa_si"], rows))["OUTPUT"]
    assert site.column(found, "from_m", "to_m", "kappa_si").tolist() == [[10, 15, 1.6], [20, 22, 1]]
    assert site.column(found, "flag")[1] == "open"


def test_true_thickness_and_3d_lines(run, site):
    names = ["hole", "x", "y", "elevation_m", "azimuth", "dip"]
    collars = site.layer(names, [("A", 0, 0, 0, 270, -60)])
    made = run(
        "susceptibilitylog",
        LOG=log(site, KAPPA),
        COLLARS=collars,
        LAYER_DIP=70,
        LAYER_DIP_DIRECTION=90,
    )
    first = next(made["OUTPUT"].getFeatures())
    # Drilled west at 60° into layers that dip 70° east, the hole meets them at 50°.
    assert first["true_thickness_m"] == pytest.approx(10 * np.sin(np.radians(50)))
    assert site.vertices(first) == pytest.approx(np.outer([20, 30], site.unit(270, 60)))


@pytest.mark.parametrize("law", [lambda k: 4 + 18 * k, lambda k: 28 * k**0.6])
def test_grade_comes_from_the_law_behind_the_assays(run, site, law):
    kappa = np.repeat(np.linspace(0.2, 3, 20), 10)
    errors = np.random.default_rng(3).normal(0, 0.5, 20)
    rows = [("A", 5 * at, 5 * at + 5, law(kappa[10 * at]) + errors[at]) for at in range(16)]
    assays = site.layer(ASSAYS, [*rows, ("A", 200, 205, 30)])
    made = run(
        "susceptibilitylog", LOG=log(site, kappa), ASSAYS=assays, READINGS="TEMPORARY_OUTPUT"
    )
    (interval,) = made["OUTPUT"].getFeatures()
    assert interval["fe_pct"] == pytest.approx(law(kappa).mean(), abs=0.4)
    assert 0.4 < interval["fe_error_pct"] < 1
    assert site.column(made["READINGS"], "fe_pct") == pytest.approx(law(kappa), abs=0.8)
    assert (site.column(made["READINGS"], "flag")[160:] == "extrapolated").all()
    assert "1 assays" in run.log.warnings[0]


def test_assays_that_say_nothing_are_not_passed_quietly(run, site):
    rows = [("A", 2 * at + 18, 2 * at + 20, 30 + at % 2) for at in range(10)]
    run("susceptibilitylog", LOG=log(site, KAPPA), ASSAYS=site.layer(ASSAYS, rows))
    assert "Do not rely on the grades" in run.log.warnings[0]
    with pytest.raises(QgsProcessingException, match="Only 3 assays"):
        run("susceptibilitylog", LOG=log(site, KAPPA), ASSAYS=site.layer(ASSAYS, rows[:3]))
