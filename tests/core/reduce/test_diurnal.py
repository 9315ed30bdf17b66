import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.progress import Progress
from magsurvey.core.readings import Readings
from magsurvey.core.reduce.diurnal import DiurnalOptions, correct_diurnal
from magsurvey.core.table import repeated_text

HOUR = 3600.0
DAY = 86400.0
APRIL = 20195 * DAY  # 2025-04-17


def variation(t):
    return 30 * np.sin(t / DAY * 2 * np.pi) + 2 * np.sin(t / 40) + 7 * np.sin(t / 50_000)


def record(start_h, end_h, step=5.0, level=50000.0, day=APRIL, clock=None, source="file"):
    """Columns of readings taken on ``day``, by a clock that calls that midnight ``clock``."""
    t = np.arange(start_h * HOUR, end_h * HOUR + 1e-6, step)
    return {
        "source": repeated_text(source, len(t)),
        "time": ((t + (day if clock is None else clock)) * 1000).astype("M8[ms]"),
        "value_nt": level + variation(t + day),
    }


def layer(*records):
    return Readings({name: np.concatenate([r[name] for r in records]) for name in records[0]})


def correct(rover, base, **options):
    warnings = []
    options = DiurnalOptions(**{"datum_nt": 50000, **options})
    result = correct_diurnal(rover, base, options, Progress(warn=warnings.append))
    return result.readings, "\n".join(warnings)


@given(seed=st.integers(0, 999), step=st.sampled_from([2.0, 5.0, 10.0]))
def test_spikes_go_and_pulsations_stay_across_midnight(seed, step):
    random = np.random.default_rng(seed)
    base = record(23, 25, step)
    values = base["value_nt"]
    values += random.normal(0, 0.1, len(values))
    spikes = random.choice(len(values), len(values) // 50, replace=False)
    values[spikes] += random.choice([-1, 1], len(spikes)) * random.uniform(8, 500, len(spikes))
    readings, _ = correct(layer(record(23.1, 24.9, 1.3, 51000)), layer(base))
    assert not readings.flagged().any()
    assert np.abs(readings.values - 51000).max() < 1


def test_a_parked_vehicle_goes_and_a_sudden_commencement_stays():
    base, rover = record(8, 10, 1), record(8, 10, 1, 51000)
    base["value_nt"][1000:1025] += 40
    for columns in (base, rover):
        columns["value_nt"][5000:] += 30
    assert correct(layer(rover), layer(base))[0].values == pytest.approx(51000, abs=0.3)


def test_longer_visits_to_the_base_go_and_a_lasting_leap_is_reported():
    base, rover = record(8, 12, 10), record(8, 12, 10, 51000)
    base["value_nt"][300:312] -= 40
    base["value_nt"][330:390] -= 38
    readings, warnings = correct(layer(rover), layer(base))
    assert np.flatnonzero(readings.flagged()).tolist() == list(range(330, 390))
    assert np.nanmax(np.abs(readings.values - 51000)) < 3
    assert "leaps" not in warnings
    base["value_nt"][1080:] += 20
    assert "nT at 2025-04-17 11:00:00 and stays" in correct(layer(rover), layer(base))[1]


def test_a_spike_on_a_slow_and_wavy_base_goes():
    base = record(6, 18, 120)
    wave = 4 * np.sin(np.arange(361) * 2 * np.pi / 12.5)
    base["value_nt"] = 50000 + wave + 30 * (np.arange(361) % 40 == 20)
    assert correct(layer(base), layer(base))[0]["diurnal_nt"] == pytest.approx(wave, abs=1)


def test_the_time_field_may_have_another_usual_name():
    rover = record(8, 9, 60, 51000)
    rover["DateTime"] = rover.pop("time")
    assert correct(layer(rover), layer(record(8, 9)))[0].values == pytest.approx(51000)


@pytest.mark.parametrize("step", [60, 600, 1800, 3600])
def test_no_reading_of_a_slow_clean_base_is_lost(step):
    base = layer(record(6, 18, step))
    assert correct(base, base)[0].values == pytest.approx(50000)


def test_gaps_and_ends_are_flagged_and_a_second_run_mends_them():
    rover = layer(record(8, 14, 60, 51000))
    readings, warnings = correct(rover, layer(record(9, 10), record(10.5, 13)))
    hours = (rover.seconds - APRIL) / HOUR
    missing = (hours < 9) | (hours > 13) | ((hours > 10) & (hours < 10.5))
    assert readings.flagged("no_base").tolist() == missing.tolist()
    assert np.isnan(readings.values).tolist() == missing.tolist()
    assert f"{missing.sum()} readings" in warnings
    again, _ = correct(readings, layer(record(7, 15)))
    assert again.values == pytest.approx(51000)
    assert not again.flagged().any()


def test_one_datum_serves_all_days():
    days = (APRIL, APRIL + 2 * DAY)
    rover = layer(*(record(9, 10, 60, 51000, day) for day in days))
    base = layer(*(record(8, 11, day=day, source=str(day)) for day in days))
    result = correct_diurnal(rover, base)
    assert result.readings.values == pytest.approx(1000 + result.datum_nt)
    assert not result.storms


def test_a_second_base_fills_gaps_at_the_level_of_the_first():
    base = layer(record(8, 12, source="a"), record(11, 14, 3, 50700, source="b"))
    readings, warnings = correct(layer(record(9, 13.5, 7, 51000)), base)
    assert readings.values == pytest.approx(51000, abs=0.02)
    assert "+700.00" in warnings


@pytest.mark.parametrize("clock", [APRIL, 0])
def test_clocks_that_do_not_meet_are_explained_and_can_be_mended(clock):
    rover = layer(record(9, 12, 60, 51000, clock=clock))
    base = layer(record(8.8, 12.2, clock=APRIL + 8 * HOUR))
    with pytest.raises(MagSurveyError, match=r"09:00:00.*12:00:00.*16:48:00.*20:12:00.*-28800 s"):
        correct(rover, base)
    assert correct(rover, base, clock_offset_s=-28800)[0].values == pytest.approx(51000)


@pytest.mark.parametrize(("rover_clock", "base_clock"), [(0, 0), (0, APRIL), (APRIL, 0), (-DAY, 0)])
def test_undated_files_find_their_partner_even_after_midnight(rover_clock, base_clock):
    rover = layer(record(24.2, 25, 60, 51000, clock=rover_clock))
    readings, warnings = correct(rover, layer(record(23, 26, clock=base_clock)))
    assert readings.values == pytest.approx(51000)
    assert "same day" in warnings


def test_several_undated_days_pair_by_name_or_are_refused():
    def days(names, level):
        return layer(
            *(
                record(9, 11, 5, level, APRIL + n * DAY, clock=0, source=name)
                for n, name in enumerate(names)
            )
        )

    rover = days(["day1_rover.txt", "day2_rover.txt"], 51000)
    readings, _ = correct(rover, days(["Day1-Base.txt", "Day2-Base.txt"], 50000))
    assert readings.values == pytest.approx(51000)
    with pytest.raises(MagSurveyError, match="more than one way"):
        correct(rover, days(["a.txt", "b.txt"], 50000))


def test_an_undated_base_never_serves_two_dated_days():
    rover = layer(record(9, 10, 60), record(9, 10, 60, day=APRIL + DAY))
    with pytest.raises(MagSurveyError, match="more than one way"):
        correct(rover, layer(record(8, 11, clock=0)))


def test_smoothing_keeps_a_trend_to_the_very_ends():
    base = record(8, 9)
    base["value_nt"] = 50000 + 0.01 * np.arange(len(base["time"]))
    assert correct(layer(base), layer(base), smoothing_s=120)[0].values == pytest.approx(50000)


def test_readings_without_times_are_refused():
    with pytest.raises(MagSurveyError, match="no times"):
        correct(Readings({"value_nt": np.ones(3)}), layer(record(8, 9)))
