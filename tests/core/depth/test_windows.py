"""Work on one window, as the dock does it; and what the search makes of awkward lines."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.depth.fit import fit_window, rank_bodies
from magsurvey.core.depth.flags import flag_texts
from magsurvey.core.depth.halfwidth import half_width, measure_half_width
from magsurvey.core.depth.search import find_anomalies
from magsurvey.core.depth.setting import Setting
from magsurvey.core.depth.shapes import BLOCK, shape_of
from magsurvey.core.depth.slope import measure_slope, slope_depth
from magsurvey.core.depth.slopemethods import METHODS
from magsurvey.core.errors import MagSurveyError
from magsurvey.core.mainfield import MainField
from magsurvey.core.models.dyke import Dyke
from magsurvey.core.models.registry import FIT_BODIES
from magsurvey.core.models.rock import Rock
from magsurvey.core.models.sensor import Sensor
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere
from magsurvey.core.profile import Profile

MAIN = MainField(50, 5, 50_000)
SETTING = Setting(MAIN)
Y = np.arange(301.0)
SHEET = Sheet(0, 150, 10, 270, 1, 60)


def line(*bodies, y=Y, noise=0.005, seed=1):
    values = sum(
        Sensor().read(b, Rock(0.02).magnetisation_a_m(b, MAIN), MAIN, 0, y) for b in bodies
    )
    values = values + np.random.default_rng(seed).normal(0, noise * np.ptp(values), len(y))
    return Profile(y, values + 100 + 0.01 * y, np.zeros(len(y)), y, "L")


def picks(profile, kind):
    found = find_anomalies([profile], shape_of(kind), SETTING)
    return [measure_half_width(anomaly, kind).pick for anomaly in found]


def test_the_half_height_points_lie_on_the_curve_and_can_be_moved():
    found = half_width(line(SHEET), Sheet, SETTING)
    np.testing.assert_allclose(found.baseline_nt, 100 + 0.01 * found.distance_m, atol=0.1)
    (left, _), (right, _) = found.points
    for along_m, value_nt in found.points:
        assert np.interp(along_m, found.distance_m, found.curve_nt) == pytest.approx(value_nt, 1e-4)
    wider = measure_half_width(found.anomaly, Sheet, [left, 2 * right - left]).pick
    assert wider.depth_m == pytest.approx(2 * found.pick.depth_m)
    with pytest.raises(MagSurveyError, match="2 marks"):
        measure_half_width(found.anomaly, Sheet, [left, left])


def test_a_baseline_set_by_hand_is_kept():
    profile = line(replace(SHEET, dip_deg=10))
    right = half_width(profile, Sheet, SETTING, baseline_nt=(100, 103))
    raised = half_width(profile, Sheet, SETTING, baseline_nt=(102, 105))
    np.testing.assert_allclose(raised.baseline_nt, 102 + 0.01 * raised.distance_m)
    assert right.pick.depth_m == pytest.approx(10, rel=0.02)
    assert raised.pick.depth_m < 9
    fit = fit_window(profile, Sheet, SETTING, baseline_nt=(102, 105))
    np.testing.assert_allclose(fit.regional_nt, 102 + 0.01 * Y)


@pytest.mark.parametrize("method", METHODS)
def test_slope_marks_set_the_depth(method):
    found = slope_depth(line(Dyke(0, 150, 10, 270, 25)), method, SETTING)
    assert (found.pick.y_m, found.pick.depth_m) == pytest.approx((150, 10), abs=0.3)
    assert len(found.points) == 4
    stretched = [1.5 * along_m for along_m, _ in found.points]
    moved = measure_slope(found.anomaly, method, stretched)
    assert moved.pick.depth_m == pytest.approx(1.5 * found.pick.depth_m)


def test_a_very_wide_dyke_keeps_its_sharp_edges():
    profile = line(Dyke(0, 500, 10, 270, 400), y=np.arange(1000.0), noise=0.001)
    pick = slope_depth(profile, "half_slope", SETTING).pick
    assert (pick.depth_m, pick.details["width_m"]) == pytest.approx((10, 400), rel=0.02)


def test_a_fit_can_be_changed_by_hand():
    fit = fit_window(line(Dyke(0, 150, 10, 270, 25, 60)), Dyke, SETTING)
    along_m, depth_m = fit.section_m(40)
    np.testing.assert_allclose(along_m[:3], [137.5, 162.5, 162.5 + 40 / math.sqrt(3)], atol=0.7)
    np.testing.assert_allclose(depth_m[:3], [10, 10, 50], atol=0.2)
    assert fit.changed().rms_nt == pytest.approx(fit.rms_nt)
    for change in ({"depth_m": 14}, {"along_m": 155}, {"susceptibility_si": 0.03}, {"dip_deg": 90}):
        assert fit.changed(**change).rms_nt > 3 * fit.rms_nt


@pytest.mark.parametrize("kind", FIT_BODIES)
def test_the_true_body_ranks_first(kind):
    sizes = {"sphere": [2], "pipe": [1], "cylinder": [2], "thin_dyke": [1, 60], "contact": [70]}
    body = kind(0, 150, 10, 270, *sizes.get(kind.code, [30, 60 if kind is Dyke else 1]))
    body = replace(body, length_m=25) if kind.code == "prism" else body
    best = rank_bodies(fit_window(line(body, noise=0.002), kind, SETTING).anomaly)[0]
    assert (best.body.code, best.pick.depth_m) == (kind.code, pytest.approx(10, rel=0.04))


@pytest.mark.parametrize(
    ("profile", "kind", "flag"),
    [
        (line(SHEET, y=Y[:160]), Sheet, "cut_off"),
        (line(SHEET, y=Y[::8]), Sheet, "undersampled"),
        (line(SHEET, y=np.delete(Y, slice(143, 158))), Sheet, "undersampled"),
        (line(SHEET, replace(SHEET, y_m=180)), Sheet, "overlapped"),
        (line(Sphere(0, 150, 10, 0, 2)), Sheet, "other_body"),
        (line(SHEET), Sphere, "poor_fit"),
    ],
)
def test_faults_are_flagged_and_the_range_still_holds(profile, kind, flag):
    found = picks(profile, kind)
    assert len(found) == 1 + (flag == "overlapped")
    for pick in found:
        assert flag in pick.flags
        assert set(pick.flags) <= set(flag_texts())
        assert pick.depth_min_m < 10 < pick.depth_max_m


def test_small_and_large_anomalies_on_one_line_are_told_apart():
    bodies = Sphere(0, 200, 4, 0, 0.6), Sphere(0, 500, 60, 0, 15), Sphere(0, 850, 12, 0, 4)
    found = picks(line(*bodies, y=np.arange(0, 1000, 0.5), noise=0.001), Sphere)
    expected = [(body.y_m, body.depth_m) for body in bodies]
    np.testing.assert_allclose([(pick.y_m, pick.depth_m) for pick in found], expected, rtol=0.02)


def test_a_dyke_on_the_flank_of_a_greater_sphere_spoils_neither_depth():
    profile = line(Sphere(0, 235, 70, 0, 45), Sheet(0, 90, 16, 270, 7), y=np.arange(0, 400, 2.0))
    for kind, y_m, depth_m in ((Sphere, 235, 70), (Sheet, 90, 16)):
        pick = min(picks(profile, kind), key=lambda pick: abs(pick.y_m - y_m))
        assert (pick.y_m, pick.depth_m) == pytest.approx((y_m, depth_m), rel=0.07)


def test_spikes_are_no_anomalies_and_spoil_none():
    profile = line(SHEET)
    profile.values[[30, 200, 260]] += [300, -80, 40]
    (pick,) = picks(profile, Sheet)
    assert (pick.depth_m, pick.flag) == (pytest.approx(10, rel=0.02), "")


@given(st.integers(0, 10_000), st.integers(9, 1500), st.sampled_from([0, 0.01, 1, 3]))
def test_noise_on_a_slope_gives_nothing(seed, count, step_nt):
    y = np.cumsum(np.random.default_rng(seed).uniform(0.5, 1.5, count))
    values = 48_000 + 0.2 * y + np.random.default_rng(seed + 1).normal(size=count)
    values = np.round(values / step_nt) * step_nt if step_nt else values
    assert not find_anomalies([Profile(y, values, 0 * y, y)], BLOCK, SETTING)


def test_a_window_with_nothing_in_it_says_so():
    with pytest.raises(MagSurveyError, match="No anomaly"):
        half_width(Profile(Y, np.full(301, 5e4), 0 * Y, Y), Sphere, SETTING)
    with pytest.raises(MagSurveyError, match="9 readings"):
        half_width(line(SHEET).between(148, 152), Sheet, SETTING)
