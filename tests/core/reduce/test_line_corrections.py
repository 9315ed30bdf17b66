from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.readings import Readings
from magsurvey.core.reduce.heading import correct_heading
from magsurvey.core.reduce.lag import correct_lag
from magsurvey.core.reduce.microlevel import microlevel
from magsurvey.core.reduce.regional import remove_line_trends, remove_surface
from magsurvey.core.reduce.smoothing import Smoother, smooth
from magsurvey.core.reduce.spikes import SpikeRule, despike
from magsurvey.core.statistics import rms


def line(values):
    x = np.arange(len(values), dtype=float)
    return Readings({"value_nt": np.asarray(values, dtype=float)}, x, 0 * x)


def forward(readings):
    return np.where(readings["number"] % 2, -1, 1)


def oblique_dyke(x, y):
    return 200 * 15**2 / ((y - 200 - 0.5 * x) ** 2 + 15**2) + 0.05 * x


@given(depth=st.floats(1.2, 6), offset=st.floats(0, 1), seed=st.integers(0, 99))
def test_spikes_are_flagged_and_a_dipole_as_tall_is_not(depth, offset, seed):
    x = (np.arange(400) - 200 - offset) / depth
    values = 150 * (2 - x**2) / (1 + x**2) ** 2.5 + 3 * np.arange(400)
    values += np.random.default_rng(seed).normal(0, 0.1, 400)
    spikes = [0, 50, 90, 91, 300, 302]
    values[spikes] += [40, 300, -20, -25, 2, 500]
    result = despike(line(values), SpikeRule())
    assert np.flatnonzero(result.flagged("spike")).tolist() == spikes
    assert result.values.tolist() == values.tolist()
    assert not despike(result, SpikeRule(least_nt=1000)).flagged().any()


def test_noise_and_rounding_are_not_spikes(survey):
    readings = survey(noise=0.3)
    assert not despike(readings, SpikeRule()).flagged().any()
    rounded = readings.with_columns(value_nt=readings["truth"].round())
    assert not despike(rounded, SpikeRule()).flagged().any()


@pytest.mark.parametrize(
    ("smoother", "expected"),
    [
        (Smoother.THREE_POINT, [0, 5, 10, 5, 0]),
        (Smoother.FIVE_POINT, [2, 4, 8, 4, 2]),
        (Smoother.MEAN, [4, 4, 4, 4, 4]),
        (Smoother.MEDIAN, [0, 0, 0, 0, 0]),
    ],
)
def test_smoothing_weights(smoother, expected):
    result = smooth(smooth(line(20 * (np.arange(11) == 5)), Smoother.MEAN, 9), smoother)
    assert result.values == pytest.approx([0, 0, 0, *expected, 0, 0, 0])


@pytest.mark.parametrize("smoother", Smoother)
def test_smoothing_keeps_a_plane_even_on_shuffled_rows(survey, smoother):
    readings = survey(ties=0, step=10, field=lambda x, y: x + y)
    bare = replace(readings, columns={"value_nt": readings.values})
    shuffled = bare.take(np.random.default_rng(0).permutation(len(bare)))
    assert smooth(shuffled, smoother)["smooth_nt"] == pytest.approx(0, abs=1e-8)


@pytest.mark.parametrize("order", [0, 1, 2, 3])
def test_the_regional_passes_under_the_anomalies(survey, order):
    def regional(x, y):
        return 50000 + sum(((x + 2 * y) / 300) ** n for n in range(1, order + 1))

    def field(x, y):
        return regional(x, y) + 900 * np.exp(-((x - 150) ** 2 + (y - 250) ** 2) / 900)

    readings = survey(noise=0.2, turn=25, field=field)
    truth = regional(readings["east"], readings["north"])
    assert remove_surface(readings, order)["regional_nt"] == pytest.approx(truth, abs=0.1)
    assert rms(remove_line_trends(readings, order)["regional_nt"] - truth) < 0.2
    assert rms(remove_surface(readings, order, robust=False)["regional_nt"] - truth) > 5


def test_a_surface_on_one_line_is_its_trend():
    assert remove_surface(line(3 * np.arange(30)), 2).values == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("turn", [0, 70, 200])
def test_heading_is_estimated_from_opposite_lines(survey, turn):
    readings = survey(ties=0, turn=turn, wander=1.5, noise=0.2)
    error = 3 * forward(readings)
    result = correct_heading(readings.with_columns(value_nt=readings.values + error))
    assert result["heading_nt"] == pytest.approx(error, abs=0.1)


def test_a_heading_test_is_applied_even_to_a_dump_with_the_newest_first(survey):
    readings = survey().take(slice(None, None, -1))
    result = correct_heading(readings, [50004, 50001, 49998, 49997])
    expected = np.where(readings["is_tie"], 1, np.where(forward(readings) > 0, 4, -2))
    assert result["heading_nt"] == pytest.approx(expected)


@settings(max_examples=10)
@given(lag=st.floats(-8, 8), turn=st.floats(0, 360))
def test_lag_is_told_from_an_oblique_strike(survey, lag, turn):
    readings = survey(ties=0, turn=turn, noise=0.1, field=oblique_dyke)
    behind = oblique_dyke(readings["east"], readings["north"] - lag * forward(readings))
    lagged = readings.with_columns(value_nt=readings.values - readings["truth"] + behind)
    for result in (correct_lag(lagged), correct_lag(lagged, lag), correct_lag(lagged, lag, True)):
        assert rms(result.values - readings["truth"]) < 0.2
        assert np.isnan(result.values).tolist() == result.flagged("no_lag").tolist()
        assert result.flagged().sum() <= 21 * 4


def test_an_estimate_that_is_only_scatter_is_not_applied(survey):
    readings = survey(ties=0, step=10)
    offsets = np.random.default_rng(1).normal(0, 10, (20, 99))[:, readings["number"]]
    results = [correct_heading(readings.with_columns(value_nt=row)) for row in offsets]
    # Twice the standard error is passed by chance now and then.
    assert sum(result["heading_nt"].any() for result in results) <= 3


def test_lag_comes_from_one_line_walked_there_and_back():
    y = np.concatenate([np.arange(0, 400, 0.5), np.arange(400, 0, -0.5)])
    behind = y - np.repeat([1.5, -1.5], 800)
    result = correct_lag(Readings({"value_nt": oblique_dyke(0, behind)}, 0 * y, y))
    assert rms(result.values - oblique_dyke(0, y)) < 0.1


def test_estimates_need_opposite_lines_and_a_direction(survey):
    readings = survey(ties=0)
    with pytest.raises(MagSurveyError, match="opposite directions"):
        correct_heading(readings.take(forward(readings) > 0))
    bare = replace(readings, columns={"value_nt": readings.values})
    with pytest.raises(MagSurveyError, match="walking order"):
        correct_lag(bare.take(np.random.default_rng(0).permutation(len(bare))), 2)


@pytest.mark.parametrize("wander", [0, 2])
def test_microlevelling_takes_stripes_and_leaves_geology(survey, wander):
    readings = survey(ties=0, spacing=10, turn=40, wander=wander, noise=0.1)
    assert rms(microlevel(readings)["microlevel_nt"]) < 0.002 * readings.values.std()
    zigzag = 3 * forward(readings)
    result = microlevel(readings.with_columns(value_nt=readings.values + zigzag))
    assert rms(result["microlevel_nt"] - zigzag) < 0.25 * 3
    # Part of the power of random offsets is at wavelengths that pass for geology.
    offsets = np.random.default_rng(1).normal(0, 3, 99)[readings["number"]]
    result = microlevel(readings.with_columns(value_nt=readings.values + offsets))
    assert rms(result["microlevel_nt"] - offsets) < 0.65 * rms(offsets)


def test_microlevelling_reaches_further_where_stripes_outweigh_the_geology(survey):
    readings = survey(ties=0, spacing=5, step=10)
    offsets = np.random.default_rng(1).normal(0, 20, 99)[readings["number"]]
    result = microlevel(readings.with_columns(value_nt=readings.values + offsets))
    assert np.std(result["microlevel_nt"] - offsets) < 0.45 * np.std(offsets)
