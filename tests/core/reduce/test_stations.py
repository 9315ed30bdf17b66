import numpy as np
import pytest

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.readings import Readings
from magsurvey.core.reduce.baseties import tie_bases
from magsurvey.core.reduce.drift import DriftOptions, correct_drift
from magsurvey.core.reduce.fieldbook import Book, reduce_book
from magsurvey.core.reduce.gradient import height_gradient, sensor_gradient
from magsurvey.core.table import Table, text_column


def times(hours):
    return np.datetime64("2025-04-17T06", "ms") + (np.array(hours) * 3.6e6).astype("m8[ms]")


def stations(x, hours, values, **columns):
    x = np.array(x, dtype=float)
    labels = {name: text_column(list(column)) for name, column in columns.items()}
    return Readings({"time": times(hours), "value_nt": np.array(values, float), **labels}, x, 0 * x)


def test_a_loop_that_closes_20_nt_high_after_10_hours_corrects_by_12_at_6():
    result = correct_drift(stations([0, 50, 0, 70], [0, 6, 10, 11], [100, 300, 120, 5]))
    assert result.values[:3] == pytest.approx([100, 288, 100], abs=1e-4)
    assert result.flags.tolist() == ["", "", "", "no_drift"]
    assert np.isnan(result.values[3])
    assert correct_drift(result).values[:3] == pytest.approx([100, 288, 100], abs=1e-4)


def test_leapfrogging_stations_and_a_second_day_share_one_level():
    x = np.array([0, 1, 2, 0, 3, 2, 4, 3, 3, 5, 3]) * 10.0
    hours = np.array([0, 0.3, 0.6, 1, 1.2, 1.5, 2, 2.4, 24, 24.5, 25])
    drift = np.where(hours < 20, 8 * hours, 3 * hours - 100)
    # Where two loops overlap, the misclosures alone do not say how they share the 20 nT.
    assert correct_drift(stations(x, hours, x + drift)).values == pytest.approx(x, abs=1.5)


def test_a_check_reading_does_not_bend_the_curve():
    readings = stations([0, 10, 20, 10, 0], [0, 0.2, 0.4, 0.6, 1], [0, 2, 4, 36, 10])
    assert correct_drift(readings)["drift_nt"] == pytest.approx([0, 2, 4, 6, 10], abs=1e-4)


def test_two_instruments_at_once_each_have_their_drift():
    hours = [0, 0.5, 1, 0.1, 0.6, 1.1]
    readings = stations([0, 10, 0, 0, 20, 0], hours, [0, 12, 10, 50, 48, 40], source="aaabbb")
    assert correct_drift(readings).values == pytest.approx([0, 7, 0, 0, 3, 0], abs=1e-3)


def test_a_station_found_again_by_gps_needs_its_label_or_a_tolerance():
    rows = ([0, 40, 80, 120, 2], [0, 0.25, 0.5, 0.75, 1], [0, 1, 2, 3, 4])
    with pytest.raises(MagSurveyError, match="read twice"):
        correct_drift(stations(*rows))
    for result in (
        correct_drift(stations(*rows), DriftOptions(tolerance_m=3)),
        correct_drift(stations(*rows, station="BabcB"), DriftOptions("B")),
    ):
        assert result.values == pytest.approx(0, abs=1e-4)


def test_bases_are_tied_through_shared_stations_or_given_values():
    x = np.array([0, 10, 10, 20, 20, 30, 50, 60.0])
    readings = stations(x, np.arange(8), x + np.repeat([0, 40, -25, 7], 2), source="aabbccdd")
    result = tie_bases(readings)
    assert result.values[:6] == pytest.approx(x[:6])
    assert result.flagged("no_tie").tolist() == [False] * 6 + [True] * 2
    assert tie_bases(result, known_nt={"d": -7}).values == pytest.approx(x)
    assert tie_bases(result, main="b").values[:6] == pytest.approx(x[:6] + 40)


def test_a_triangle_of_ties_shares_its_misclosure():
    readings = stations(
        [0, 0, 10, 10, 20, 20], np.arange(6), [0, 10, 0, 10, 0, -17], source="abbcca"
    )
    assert tie_bases(readings)["tie_nt"][[0, 1, 3]] == pytest.approx([0, 9, 18])


def test_a_monitor_that_falls_one_division_of_25_nt_adds_25():
    book = Table({"reading": np.array([20.0, 20]), "monitor": np.array([4.0, 3])})
    assert reduce_book(book, Book(10, monitor_nt=25)).values.tolist() == [0, 25]


def test_a_chinese_book_with_its_times_as_text():
    columns = {"点号": ["基", "1", "基"], "时间": ["8:00", "8:15", "9:00"], "读数": ["5", "9", "7"]}
    book = Table({name: text_column(cells) for name, cells in columns.items()})
    assert reduce_book(book, Book(10)).values == pytest.approx([0, 35, 0], abs=1e-4)


def test_every_term_of_a_field_book():
    columns = {
        "station": text_column(["B", "1", "2", "B"]),
        "time": times([0, 0.5, 0.7, 2]),
        "S1": np.array([19.8, 31.0, np.nan, 21.9]),
        "S2": np.array([20.2, 31.4, 30, 22.1]),
        "temp": np.array([10.0, 14, 15, 16]),
        "monitor": np.array([4.0, 3, 3, 4]),
        "range": np.array([1, 2, 2, 1]),
    }
    table = Table(columns, np.zeros(4), np.array([0, 500, 600, 0.0]))
    book = Book(10, temperature_nt=2, monitor_nt=25, step_nt=1000, gradient_nt_km=6, base_nt=-30)
    result = reduce_book(reduce_book(table, Book(3)), book)
    # The base closes 20 - 12 = 8 nT high, a quarter of it by the first station.
    expected = 112 - 8 + 25 - 2 - 3 + 1000 - 30
    assert result.values[[0, 1, 3]] == pytest.approx([-30, expected, -30], abs=1e-4)
    assert result.flags.tolist() == ["", "", "incomplete", ""]


def test_the_gradient_over_a_pole_is_positive_downward():
    x = np.arange(-10.0, 11)
    low, high = (1e4 * h / (x**2 + h**2) ** 1.5 for h in (9.95, 10.05))
    exact = -1e4 * (x**2 - 200) / (x**2 + 100) ** 2.5
    both = Readings({"BOTTOM_RDG": low, "TOP_RDG": high}, x, 0 * x)
    assert sensor_gradient(both, 0.1)["gradient_nt_m"] == pytest.approx(exact, abs=0.01)
    upper = Readings({"value_nt": high}, x + 0.1, 0 * x).take(slice(None, 0, -1))
    gradient = height_gradient(Readings({"value_nt": low}, x, 0 * x), upper, 0.1)["gradient_nt_m"]
    assert gradient[1:] == pytest.approx(exact[1:], abs=0.01)
    assert np.isnan(gradient[0])
