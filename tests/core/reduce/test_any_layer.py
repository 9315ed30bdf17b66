"""Whatever the layer, a correction gives our own error or readings that obey the layer's rules."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.readings import CORRECTIONS, Readings
from magsurvey.core.reduce.accuracy import survey_error
from magsurvey.core.reduce.baseties import tie_bases
from magsurvey.core.reduce.diurnal import correct_diurnal
from magsurvey.core.reduce.drift import DriftOptions, correct_drift
from magsurvey.core.reduce.fieldbook import Book, reduce_book
from magsurvey.core.reduce.heading import correct_heading
from magsurvey.core.reduce.lag import correct_lag
from magsurvey.core.reduce.levelling import LevelOptions, level_lines
from magsurvey.core.reduce.microlevel import microlevel
from magsurvey.core.reduce.regional import remove_line_trends, remove_surface
from magsurvey.core.reduce.smoothing import Smoother, smooth
from magsurvey.core.reduce.spikes import SpikeRule, despike
from magsurvey.core.reduce.stacked import stack_profiles
from magsurvey.core.table import text_column

STEPS = {
    "diurnal": lambda r: correct_diurnal(r, r.take(slice(1, None, 2))).readings,
    "drift": correct_drift,
    "drift by tolerance": lambda r: correct_drift(r, DriftOptions(tolerance_m=0.5)),
    "ties": tie_bases,
    "book": lambda r: reduce_book(r.with_columns(reading=r.values), Book(2)),
    "level": lambda r: level_lines(r).readings,
    "level all": lambda r: level_lines(r, LevelOptions(bend=True, hold_ties=False)).readings,
    "microlevel": microlevel,
    "heading": correct_heading,
    "lag": correct_lag,
    "given lag": lambda r: correct_lag(r, 1.5, True),
    "despike": lambda r: despike(r, SpikeRule()),
    "smooth": lambda r: smooth(r, Smoother.MEDIAN),
    "surface": lambda r: remove_surface(r, 2),
    "trends": remove_line_trends,
    "error": lambda r: survey_error(r) and None,
    "stack": lambda r: stack_profiles(r) and None,
}


def messy(survey, seed):
    random = np.random.default_rng(seed)
    whole = survey(ties=2, step=30, spacing=60, noise=0.5)
    count = len(whole)
    rows = np.flatnonzero(random.random(count) < random.choice([0, 0.01, 0.03, 0.2, 1, 1, 1]))
    rows = np.repeat(rows, random.choice([1, 1, 2]))
    rows = random.permutation(rows) if random.random() < 0.2 else rows

    def holed(column, empty):
        holes = random.random(count) < random.choice([0, 0, 0, 0.1, 0.1, 0.9, 1])
        return np.where(holes, empty, column)[rows]

    columns = {
        "line": holed(whole["line"], None),
        "time": holed(whole["time"], np.datetime64("NaT")),
        "source": text_column(["a", "b"])[whole["number"] % 2][rows],
        "station": holed(text_column([str(n) for n in whole["north"]]), None),
        "flag": holed(text_column([""] * count), "dropout"),
    }
    columns = {name: column for name, column in columns.items() if random.random() < 0.7}
    columns["value_nt"] = holed(whole.values * random.choice([0, 1, 1]), np.nan)
    if random.random() < 0.1:
        return Readings(columns)
    return Readings(columns, holed(whole.x, np.nan), whole.y[rows] * random.choice([0, 1, 1, 1]))


@pytest.mark.parametrize("name", STEPS)
@settings(max_examples=15)
@given(seed=st.integers(0, 10**6))
def test_rules_hold(survey, name, seed):
    readings = messy(survey, seed)
    try:
        result = STEPS[name](readings)
    except MagSurveyError:
        return
    if result is None or "field_nt" not in result:
        return
    total = sum(result[column] for column in CORRECTIONS if column in result)
    np.testing.assert_allclose(result.values, result["field_nt"] - total, atol=1e-6)
    assert (result.flagged() | np.isfinite(result.values) | np.isnan(readings.values)).all()
