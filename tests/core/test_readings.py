import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.readings import CORRECTIONS, Readings
from magsurvey.core.table import factorize, group_rows, text_column

RAW = np.array([50000.0, 50010.0, 50020.0])


def fresh(**columns):
    return Readings({"field_nt": RAW, "value_nt": RAW, **columns})


@given(st.lists(st.tuples(st.sampled_from(CORRECTIONS[:4]), st.floats(-1e4, 1e4)), max_size=8))
def test_value_is_the_reading_less_the_last_run_of_each_correction(steps):
    readings = fresh()
    for name, amount in steps:
        readings = readings.corrected(name, np.full(3, amount))
    assert readings.values == pytest.approx(RAW - sum(dict(steps).values()))
    assert readings["field_nt"].tolist() == [50000, 50010, 50020]


def test_a_value_nulled_by_a_correction_returns_when_it_is_run_again():
    once = fresh().corrected("diurnal_nt", np.array([1, np.nan, 1]))
    assert np.isnan(once.values[1])
    assert once.corrected("diurnal_nt", np.full(3, 2.0)).values.tolist() == [49998, 50008, 50018]


def test_a_value_changed_by_hand_survives_later_corrections():
    edited = fresh(value_nt=np.array([50000.0, 7.0, np.nan])).corrected("level_nt", np.ones(3))
    np.testing.assert_array_equal(edited.values, [49999, 6, np.nan])
    assert edited["edit_nt"][1] == 50003


def test_a_foreign_layer_keeps_columns_that_share_a_name_with_a_correction():
    layer = Readings({"tmi": RAW, "igrf_nt": np.full(3, 9.0)}, field="tmi")
    result = layer.corrected("level_nt", np.ones(3))
    assert result["value_nt"].tolist() == [49999, 50009, 50019]
    assert result["file_igrf_nt"].tolist() == [9, 9, 9]


def test_a_second_channel_is_corrected_apart_from_the_first():
    top = Readings.of(fresh(top=RAW + 5), "top").corrected("level_nt", np.ones(3))
    again = Readings.of(top, "top").corrected("level_nt", np.full(3, 2.0))
    assert again["top_corrected"].tolist() == [50003, 50013, 50023]
    assert again["value_nt"].tolist() == RAW.tolist()


def test_a_step_replaces_its_own_flags_and_keeps_the_others():
    readings = fresh(flag=text_column(["spike", None, "dropout,no_base"]))
    result = readings.with_flags(no_base=np.array([True, False, False]))
    assert result.flags.tolist() == ["spike,no_base", "", "dropout"]
    assert result.good.tolist() == [False, True, False]
    assert result.flag_counts() == {"spike": 1, "no_base": 1, "dropout": 1}


def test_too_few_usable_readings_are_explained():
    with pytest.raises(MagSurveyError, match="dropout 3"):
        fresh().with_flags(dropout=True).require_usable()


@given(st.lists(st.sampled_from(["a", "b", "", None]), max_size=30))
def test_factorize_and_group_rows_keep_every_row(labels):
    codes, distinct = factorize(text_column(labels))
    assert [distinct[code] for code in codes] == labels
    for label, rows in zip(distinct, group_rows(codes)):
        assert rows.tolist() == [row for row, other in enumerate(labels) if other == label]
