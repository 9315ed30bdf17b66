from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.progress import Progress
from magsurvey.core.readings import Readings
from magsurvey.core.reduce.accuracy import survey_error
from magsurvey.core.reduce.levelling import LevelOptions, level_lines
from magsurvey.core.statistics import rms
from magsurvey.core.table import text_column


def spoil(readings, seed=0, ties=False):
    offset, drift = np.random.default_rng(seed).normal(0, [[15], [8]], (2, 99))[
        :, readings["number"]
    ]
    along = np.where(readings["is_tie"], readings["east"] / 200, readings["north"] / 300) - 1
    error = (offset + drift * along) * (ties | ~readings["is_tie"])
    return readings.with_columns(value_nt=readings.values + error), error


def left(result, error):
    return rms(result.readings["level_nt"] - error) / rms(error)


@settings(max_examples=15)
@given(seed=st.integers(0, 999), ties=st.integers(2, 6), turn=st.floats(0, 360))
def test_offsets_and_drifts_go(survey, seed, ties, turn):
    readings, error = spoil(survey(ties, turn=turn, wander=2, noise=0.2), seed)
    result = level_lines(readings)
    assert len(result.crossovers) == 21 * ties
    assert left(result, error) < 0.025
    assert not result.readings["level_nt"][readings["is_tie"]].any()


@pytest.mark.parametrize("kept", [(), ("line",), ("time",)])
def test_bare_and_shuffled_layers_level_too(survey, kept):
    readings, error = spoil(survey())
    rows = np.random.default_rng(0).permutation(len(error)) if kept else np.arange(len(error))
    bare = replace(readings, columns={name: readings[name] for name in ("value_nt", *kept)})
    assert left(level_lines(bare.take(rows)), error[rows]) < 0.01


def test_crossovers_on_a_plane_are_exact_even_on_shared_stations(survey):
    readings = survey(step=1.0, ties=3, field=lambda x, y: 2 * x - y)
    table = level_lines(readings).crossovers
    assert len(table) == 63
    assert table["line_value_nt"] == pytest.approx(2 * (table.x - 5e5) - (table.y - 4e6))
    assert table["gradient_nt_m"] == pytest.approx(5**0.5)
    assert table["misfit_before_nt"] == pytest.approx(0, abs=1e-6)


def test_bad_positions_on_steep_gradients_and_spikes_do_not_tilt_lines(survey):
    def steep(x, y):
        poles = ((100, 204), (203, 35), (297, 565), (20, 395))
        return sum(3000 * 512 / ((x - e) ** 2 + (y - n) ** 2 + 64) ** 1.5 for e, n in poles)

    readings, error = spoil(survey(noise=0.1, field=steep))
    spike = 300 * ((readings["number"] == 8) & (np.abs(readings["north"] - 390) < 2))
    readings = readings.with_columns(value_nt=readings.values + spike)
    result = level_lines(replace(readings, y=readings.y + readings["is_tie"]))
    assert result.rms_after_nt > 30
    assert left(result, error) < 0.05


def test_small_errors_go_though_the_readings_are_far_apart(survey):
    readings = survey(step=10)
    error = spoil(readings)[1] / 15
    result = level_lines(readings.with_columns(value_nt=readings.values + error))
    assert left(result, error) < 0.02


@pytest.mark.parametrize("ties", [4, 7, 8])
def test_ties_as_long_as_the_traverses_are_told_by_their_agreement(survey, ties):
    readings, error = spoil(survey(ties, spacing=100))
    warnings = []
    assert left(level_lines(readings, progress=Progress(warn=warnings.append)), error) < 0.01
    assert ["T0, T1" in text for text in warnings] == [True] * (ties > 4)


def test_one_wild_crossover_on_quiet_ground_does_not_tilt_its_line(survey):
    readings = survey(field=lambda x, y: 0 * x)
    misfits = np.random.default_rng(0).normal(0, 3, (25, 4))
    misfits[8] = [-118, -32, 3, 19]
    band = np.round((readings["north"] - 31) / 180).astype(int)
    values = misfits[readings["number"], band] * ~readings["is_tie"]
    # The two crossovers that would expose the tilt lie on gradients, and so count for little.
    steep = (readings["number"] == 8) & (band % 2 == 1)
    values += (0.01 + 0.06 * steep) * (readings["north"] - np.linspace(31, 569, 4)[band])
    result = level_lines(readings.with_columns(value_nt=values))
    assert np.abs(result.readings["level_nt"]).max() < 40


def test_noise_is_averaged_down_at_the_crossovers(survey):
    readings, error = spoil(survey(ties=3, step=1, noise=1))
    # A fit to single readings would leave 0.95 nT.
    assert rms(level_lines(readings).readings["level_nt"] - error) < 0.6


def test_bends_close_what_a_straight_drift_cannot(survey):
    readings = survey(ties=5)
    error = 10 * np.sin(readings["north"] / 150 + readings["number"]) * ~readings["is_tie"]
    readings = readings.with_columns(value_nt=readings.values + error)
    straight, bent = (level_lines(readings, LevelOptions(bend=bend)) for bend in (False, True))
    assert left(bent, error) < 0.6 * left(straight, error)


def test_least_squares_levels_the_ties_as_well(survey):
    readings, error = spoil(survey(noise=0.1), ties=True)
    result = level_lines(readings, LevelOptions(hold_ties=False))
    x, y = readings["east"], readings["north"]
    # No crossover can see a + bx + cy + dxy.
    unseen = np.column_stack([x**0, x, y, x * y])
    wrong = result.readings["level_nt"] - error
    assert rms(wrong - unseen @ np.linalg.lstsq(unseen, wrong, rcond=None)[0]) < 0.02 * rms(error)
    assert rms(wrong) < 0.5 * rms(error)


def test_a_second_run_replaces_the_first(survey):
    once = level_lines(spoil(survey())[0], LevelOptions(drift=False)).readings
    assert np.ptp(once["level_nt"][once["number"] == 3]) == 0
    twice = level_lines(once).readings
    assert twice.values == pytest.approx(twice["truth"], abs=0.2)
    assert twice.values == pytest.approx(twice["field_nt"] - twice["level_nt"])


def test_named_ties_and_lines_that_cross_none(survey):
    readings = survey()
    assert len(level_lines(readings, LevelOptions(tie_names="t0, T[23]")).crossovers) == 63
    with pytest.raises(MagSurveyError, match="No line is called 'x'"):
        level_lines(readings, LevelOptions(tie_names="x"))
    with pytest.raises(MagSurveyError, match="Microlevel"):
        level_lines(survey(ties=0))
    short = readings.take(~readings["is_tie"] | (readings["east"] < 390))
    warnings = []
    result = level_lines(short, LevelOptions(flag_uncrossed=True), Progress(warn=warnings.append))
    assert set(short["line"][result.readings.flagged("no_crossover")]) == {"L20"}
    assert "L20" in warnings[0]


def test_survey_error_of_repeated_stations_follows_the_formula():
    x = np.array([0.0, 10, 20, 30, 40, 0, 20, 30])
    values = np.array([5.0, 7, 9, 11, 13, 8, 5, 11])
    by_place = Readings({"value_nt": values}, x, 0 * x)
    by_label = Readings({"value_nt": values, "station": x})
    by_gps = replace(by_label, x=x + np.arange(8) * 0.1, y=0 * x)
    for readings in (by_place, by_label, by_gps):
        repeats = survey_error(readings).repeats
        assert (repeats.count, repeats.error_nt) == (3, pytest.approx((25 / 6) ** 0.5))


def test_station_numbers_that_start_again_on_each_line_are_no_repeats(survey):
    readings = survey(ties=0, step=10)
    labels = text_column([str(n) for n in readings["north"]])
    result = survey_error(readings.with_columns(station=labels))
    assert (result.repeats.count, result.crossovers.count, len(result.places)) == (0, 0, 0)


def test_survey_error_of_crossovers_is_the_noise(survey):
    crossovers = survey_error(survey(ties=3, step=1, spacing=4, noise=2)).crossovers
    assert crossovers.count == 303
    assert (crossovers.error_nt, crossovers.robust_nt) == pytest.approx((2, 2), rel=0.15)
