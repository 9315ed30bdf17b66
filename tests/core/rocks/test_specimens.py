import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.progress import Progress
from magsurvey.core.rocks.notebook import Notes, read_specimens
from magsurvey.core.rocks.specimens import Bench, properties
from magsurvey.core.table import Table, text_column

NAMES = ("x_plus", "x_minus", "y_plus", "y_minus", "z_plus", "z_minus")
WORKED = np.array([118.29, 67.09, 73.49, 111.89, 124.69, 60.69])
F = 52000.0
H = F / (400 * math.pi)
ALONG = np.array([1, 0, 0])


def row(d=WORKED, t0=F, **more):
    readings = dict(zip(NAMES, t0 + np.array(d)))
    return {"t0": t0, **readings, "distance_m": 0.25, "volume_cm3": 500, **more}


def reduced(values, notes=None, bench=None, warnings=None):
    table = Table(
        {
            name: text_column([value]) if isinstance(value, str) else np.array([float(value)])
            for name, value in values.items()
        }
    )
    progress = Progress(warn=([] if warnings is None else warnings).append)
    specimens = read_specimens(table, notes or Notes(intensity_nt=F), progress)
    return {name: column[0] for name, column in properties(specimens, bench or Bench()).items()}


def dipole_readings(kappa, remanence, to_sensor):
    """The full vector sum at the sensor, with the main field along the first axis."""
    turns = [(0, 0, 0), (0, 0, 180), (0, 0, -90), (0, 0, 90), (0, 90, 0), (0, -90, 0)]
    moments = 5e-4 * (Rotation.from_euler("xyz", turns, True).apply(remanence) + kappa * H * ALONG)
    fields = 100 * (3 * np.outer(moments @ to_sensor, to_sensor) - moments) / 0.25**3
    return np.linalg.norm(fields + F * ALONG, axis=1) - F


@pytest.mark.parametrize(("factor", "share"), [(2, 1), (-1, -0.5)])
def test_the_worked_example(factor, share):
    found = reduced(row(WORKED * share), bench=Bench(factor))
    assert found["kappa_si"] == pytest.approx(0.35, abs=5e-5)
    assert found["mr_a_m"] == pytest.approx(7.071, abs=5e-4)
    assert found["mr_azimuth_deg"] == pytest.approx(323.13, abs=0.005)
    assert found["mr_declination_deg"] == pytest.approx(-36.87, abs=0.005)
    assert found["mr_inclination_deg"] == pytest.approx(45, abs=0.005)
    assert found["q"] == pytest.approx(7.071 / (0.35 * H), rel=1e-3)
    assert found["remanent_moment_a_m2"] == pytest.approx(7.071 * 5e-4, rel=1e-3)
    assert found["induced_moment_a_m2"] == pytest.approx(0.35 * H * 5e-4, rel=1e-3)
    assert found["flag"] == "too_close"


@pytest.mark.parametrize("signs", list(itertools.product((1, -1), repeat=3)))
@pytest.mark.parametrize(("factor", "to_sensor"), [(2, (-1, 0, 0)), (-1, (0, 1, 0))])
def test_remanence_in_every_octant(signs, factor, to_sensor):
    north, east, down = np.array([4.0, 3, 2]) * signs
    readings = dipole_readings(0.1, [north, east, down], np.array(to_sensor))
    found = reduced(row(readings), bench=Bench(factor))
    assert (found["kappa_si"], found["mr_a_m"]) == pytest.approx((0.1, math.sqrt(29)), rel=2e-3)
    expected = math.degrees(math.atan2(east, north)) % 360, math.degrees(math.asin(down / 29**0.5))
    assert (found["mr_azimuth_deg"], found["mr_inclination_deg"]) == pytest.approx(
        expected, abs=0.05
    )


@given(st.floats(0, 360), st.floats(-90, 90))
def test_a_tilted_specimen_is_turned_back_to_the_outcrop(azimuth, plunge):
    own = Rotation.from_euler("ZY", [azimuth, -plunge], True).inv().apply([4, -3, 5])
    readings = dipole_readings(0.1, own, np.array([1, 0, 0]))
    found = reduced(row(readings, x_azimuth_deg=azimuth, x_plunge_deg=plunge))
    assert found["mr_a_m"] == pytest.approx(7.071, abs=0.005)
    assert found["mr_azimuth_deg"] == pytest.approx(323.13, abs=0.05)
    assert found["mr_inclination_deg"] == pytest.approx(45, abs=0.05)


def test_an_unoriented_specimen_has_a_strength_but_no_direction():
    for found in (reduced(row(oriented="No")), reduced(row(), Notes(is_oriented=False))):
        assert found["mr_a_m"] == pytest.approx(7.071, abs=1e-3)
        assert np.isnan([found["mr_azimuth_deg"], found["mr_inclination_deg"]]).all()


def test_gradient_mode_uses_the_plain_difference():
    plain = reduced(row(t0=3), Notes("difference", F, separation_m=2))
    per_metre = reduced(row(WORKED / 2, t0=1.5), Notes("gradient", F, separation_m=2))
    assert [plain["kappa_si"], per_metre["kappa_si"]] == pytest.approx([0.35] * 2, abs=1e-4)
    warnings = []
    reduced(row(t0=0), Notes("difference", F, separation_m=0.5), warnings=warnings)
    assert "low by 4%" in warnings[0]


def test_diurnal_change_is_taken_off_each_reading():
    drifting = reduced(row(WORKED + np.arange(1, 7), t0_end=F + 7))
    wander = np.array([5, -3, 8, 1, 0, 9])
    base = {f"base_{name}": 48000 + change for name, change in zip(NAMES, wander)}
    watched = reduced(row(WORKED + wander, base_t0=48000, **base))
    for found in (drifting, watched):
        assert (found["kappa_si"], found["mr_a_m"]) == pytest.approx((0.35, 7.071), abs=5e-4)
    assert "t0_moved" in drifting["flag"]
    assert "t0_moved" not in reduced(row(t0_end=F + 2))["flag"]
    with pytest.raises(MagSurveyError, match="base_t0"):
        reduced(row(**base))


@pytest.mark.parametrize(("factor", "share"), [(2, 1), (-1, -0.5)])
def test_the_quick_method(factor, share):
    middle, swing = share * WORKED.mean(), abs(share) * 6.4 * math.sqrt(50)
    values = {"t0": F, "max": F + middle + swing, "min": F + middle - swing, "r": 0.25, "V": 500}
    found = reduced(values, bench=Bench(factor))
    assert (found["kappa_si"], found["mr_a_m"]) == pytest.approx((0.35, 7.071), abs=5e-4)
    assert found["method"] == "quick"
    assert math.isnan(found["mr_azimuth_deg"])


def test_the_shape_correction_returns_the_true_values():
    for correction, factors in (
        ("equant", [1 / 3] * 3),
        ("ellipsoid", [0.17356, 0.41322, 0.41322]),
    ):
        shielding = 1 + 2 * np.array(factors)
        induced, remanent = 2 * H / shielding, np.array([4, -3, 5]) / shielding
        readings = 6.4 * np.column_stack([induced + remanent, induced - remanent]).ravel()
        values = row(readings, size_x_cm=16, size_y_cm=8, size_z_cm=8)
        found = reduced(values, bench=Bench(correction=correction))
        assert (found["kappa_si"], found["mr_a_m"]) == pytest.approx((2, 7.071), abs=1e-3)
        assert found["mr_azimuth_deg"] == pytest.approx(323.13, abs=0.01)
    beyond = reduced(row(WORKED * 10), bench=Bench(correction="equant"))
    assert math.isnan(beyond["kappa_si"])
    assert "no_shape" in beyond["flag"]


def test_doubts_are_flagged():
    assert reduced(row(distance_m=0.4))["flag"] == ""
    assert reduced(row(distance_m=0.4, diameter_cm=11))["flag"] == "too_close"
    assert "wrong_sign" in reduced(row([9, 9, 9, 9, 1, -3]))["flag"]
    assert "wrong_sign" in reduced(row(), bench=Bench(-1))["flag"]
    still = reduced(row([9] * 6))
    assert "weak_remanence" in still["flag"]
    assert math.isnan(still["mr_azimuth_deg"])
    for fault in ({"y_plus": math.nan}, {"y_plus": 0}, {"volume_cm3": 0}, {"distance_m": -1}):
        found = reduced(row(**fault))
        assert found["flag"] == "incomplete"
        assert np.isnan([found["kappa_si"], found["mr_a_m"], found["mr_azimuth_deg"]]).all()


@pytest.mark.parametrize("pattern", ["{0}{1}", "{1}{0}", "{0}{1} (nT)", "T_{0}{1}"])
def test_headings_with_signs_and_other_units(pattern):
    names = [pattern.format(axis, sign) for axis in "XYZ" for sign in "+-"]
    values = {"T0": F, **dict(zip(names, F + WORKED)), "Distance (cm)": 25, "Volume (m3)": 5e-4}
    found = reduced(values, Notes())
    assert (found["kappa_si"], found["mr_azimuth_deg"]) == pytest.approx((0.35, 323.13), rel=2e-4)
