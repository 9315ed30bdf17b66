"""The depth rules against their exact values, on curves written out in closed form."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.depth.estimators import measure_estimators
from magsurvey.core.depth.fit import fit_window
from magsurvey.core.depth.halfwidth import half_width
from magsurvey.core.depth.setting import Setting
from magsurvey.core.depth.shapes import shape_of
from magsurvey.core.depth.slope import measure_flanks, slope_depth
from magsurvey.core.depth.trial import Assumptions
from magsurvey.core.mainfield import MainField
from magsurvey.core.models.cylinder import Cylinder
from magsurvey.core.models.dyke import Dyke
from magsurvey.core.models.pipe import Pipe
from magsurvey.core.models.registry import FIT_BODIES
from magsurvey.core.models.rock import Rock
from magsurvey.core.models.sensor import Sensor
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere
from magsurvey.core.profile import Profile

POLE, EQUATOR = MainField(90, 0, 50_000), MainField(0, 0, 30_000)
U = np.linspace(-15, 15, 1201)  # depths from the source
R2 = 1 + U * U
DEPTH_M = 20


def line(values, azimuth_deg=0, along_m=U * DEPTH_M):
    east, north = math.sin(math.radians(azimuth_deg)), math.cos(math.radians(azimuth_deg))
    return Profile(along_m - along_m[0], values, along_m * east, along_m * north)


def dyke(half_width):
    return np.arctan(U + half_width) - np.arctan(U - half_width)


@pytest.mark.parametrize(
    ("kind", "main", "azimuth_deg", "curve", "factor"),
    [
        (Sphere, POLE, 0, (2 - U * U) / R2**2.5, 1.997),
        (Sphere, EQUATOR, 0, (2 * U * U - 1) / R2**2.5, 2.604),
        (Sphere, EQUATOR, 90, -1 / R2**1.5, 1.305),
        (Pipe, POLE, 0, 1 / R2**1.5, 1.305),
        (Cylinder, POLE, 0, (1 - U * U) / R2**2, 2.058),
        (Cylinder, EQUATOR, 0, (U * U - 1) / R2**2, 2.058),
        (Sheet, POLE, 0, 1 / R2, 1.0),
        (Sheet, EQUATOR, 0, -1 / R2, 1.0),
    ],
)
def test_half_width_factors(kind, main, azimuth_deg, curve, factor):
    pick = half_width(line(50 * curve, azimuth_deg), kind, Setting(main)).pick
    # Sampling the curves at a thirtieth of a depth costs up to 0.2 %.
    assert pick.details["factor"] == pytest.approx(factor, rel=0.002)
    assert pick.details["half_width_m"] == pytest.approx(DEPTH_M / factor, rel=0.003)
    assert (pick.depth_m, pick.flag) == (pytest.approx(DEPTH_M, rel=0.003), "")


def test_a_pole_at_the_equator_lies_under_the_zero_crossing():
    pick = half_width(line(-50 * U / R2**1.5), Pipe, Setting(EQUATOR)).pick
    assert pick.depth_m / abs(pick.details["peak_offset_m"]) == pytest.approx(1.414, rel=0.003)
    assert (pick.y_m, pick.depth_m) == pytest.approx((0, DEPTH_M), abs=0.05)


def test_a_cylinder_along_a_level_field_has_no_anomaly():
    body = Cylinder(depth_m=DEPTH_M, strike_deg=0)
    assert np.ptp(Sensor().read(body, EQUATOR.direction, EQUATOR, U, 0)) == 0


@pytest.mark.parametrize(
    ("curve", "index"),
    [
        (1 / R2, 1.21),
        (dyke(0.5), 1.35),
        (dyke(1), 1.59),
        (dyke(2), 1.86),
        (dyke(5), 1.98),
        (np.arctan(U), 2.0),
    ],
)
def test_half_slope_indices(curve, index):
    (flank,) = measure_flanks(U, curve, "half_slope", [1], curve)
    assert flank.marks_m[1] - flank.marks_m[0] == pytest.approx(index, abs=0.006)
    pick = slope_depth(line(50 * curve), "half_slope", Setting(POLE)).pick
    assert 1 / pick.details["factor"] == pytest.approx(index, abs=0.012)
    assert pick.depth_m == pytest.approx(DEPTH_M, rel=0.015)


def test_textbook_factors_are_plain():
    setting = Setting(POLE, is_textbook=True)
    pick = slope_depth(line(50 * np.arctan(U)), "half_slope", setting).pick
    assert pick.depth_m == pytest.approx(DEPTH_M * 2 / 1.6, rel=0.005)
    pick = slope_depth(line(50 * dyke(1)), "straight_slope", setting).pick
    assert 0.5 < DEPTH_M / pick.details["length_m"] < 1.5
    setting = Setting(EQUATOR, is_textbook=True)
    pick = half_width(line(-50 / R2**1.5, 90), Sphere, setting).pick
    assert pick.depth_m == pytest.approx(DEPTH_M * 2 / 1.305, rel=0.005)


@given(st.floats(15, 75), st.floats(35, 145))
def test_the_thin_sheet_in_closed_form(inclination_deg, dip_deg):
    main = MainField(inclination_deg, 0, 50_000)
    # The strike is west, so the body's right-hand side is north.
    body = Sheet(depth_m=1, strike_deg=270, dip_deg=dip_deg)
    for quantity, angle_deg in (
        ("vertical", dip_deg - inclination_deg),
        ("total", dip_deg - 2 * inclination_deg + 90),
    ):
        curve = Sensor(quantity).read(body, main.direction, main, 0, U, is_weak=True)
        q = math.radians(angle_deg)
        np.testing.assert_allclose(curve, 20 * (math.cos(q) - U * math.sin(q)) / R2, atol=1e-9)


@pytest.mark.parametrize("q_deg", [30, 60])
def test_the_thin_sheets_rules_give_the_same_depth(q_deg):
    q = math.radians(q_deg)
    curve = 50 * (math.cos(q) - U * math.sin(q)) / R2
    found = half_width(line(curve), Sheet, Setting(POLE))
    own = found.curve_nt - found.baseline_nt
    high, low = found.distance_m[[own.argmax(), own.argmin()]]
    middle = found.distance_m[own > (own.max() + own.min()) / 2]
    depth_m = found.pick.depth_m
    assert -own.max() / own.min() == pytest.approx((1 + math.cos(q)) / (1 - math.cos(q)), rel=0.01)
    assert np.ptp(middle) == pytest.approx(2 * depth_m / math.cos(q), rel=0.03)
    assert low - high == pytest.approx(2 * depth_m / math.sin(q), rel=0.03)


def test_estimators_of_a_line_of_poles():
    found = measure_estimators(U, 1 / R2)
    width, slope = 2 * math.sqrt(2), 3 * math.sqrt(3) / 8
    expected = 1, 2 / math.sqrt(3) / width, slope * width
    assert (found.slope_ratio, found.inflection_ratio, found.steepness) == pytest.approx(
        expected, rel=0.002
    )
    assert measure_estimators(U, np.arctan(U)) is None


def test_kiruna_needs_demagnetisation_for_its_dip():
    """An ore sheet 85 m thick, of 0.57 cgs, that dips 55° in a field inclined 76°."""
    main, sensor = MainField(76, 0, 52_000), Sensor("vertical")
    ore = Dyke(depth_m=60, width_m=85 / math.sin(math.radians(55)), dip_deg=55)
    moment = Rock(0.57 * 4 * math.pi).magnetisation_a_m(ore, main)
    along_m = np.linspace(-1500, 1500, 301)
    profile = line(sensor.read(ore, moment, main, along_m, 0), 90, along_m)
    right = fit_window(profile, Dyke, Setting(main, sensor)).pick
    naive = fit_window(profile, Dyke, Setting(main, sensor), Assumptions(demagnetises=False)).pick
    assert (right.depth_m, naive.depth_m) == pytest.approx((60, 60), rel=0.005)
    assert right.details["dip_deg"] == pytest.approx(55, abs=0.5)
    assert right.details["susceptibility_si"] == pytest.approx(0.57 * 4 * math.pi, rel=0.02)
    assert naive.details["dip_deg"] > 74


@pytest.mark.parametrize("kind", FIT_BODIES[:6])
@pytest.mark.parametrize("sensor", [Sensor(), Sensor("vertical_gradient", 0, 0.7)])
def test_the_fast_curves_span_the_bodies_fields(kind, sensor):
    main, aside = MainField(35, 20, 50_000), 0.0 if kind.is_elongated else 0.6
    body = kind(x_m=aside, strike_deg=60)
    curve = sensor.read(body, np.array([0.3, -1, 0.5]), main, 0, U, is_weak=True)
    edges = {"thick_dyke": 2, "contact": 1}.get(kind.code, 0)
    source = np.array([[0, 0, math.log(2) * (edges == 2), aside, edges]])
    crossing = math.sin(math.radians(60)) if kind.is_elongated else 1
    view = np.array([[*main.direction[[1, 0, 2]], crossing]])
    parts = shape_of(kind).components(source, U[None], np.zeros(1), view, sensor)[0]
    basis = np.vstack([parts, np.ones(len(U))]).T
    np.testing.assert_allclose(
        basis @ np.linalg.lstsq(basis, curve, rcond=None)[0], curve, atol=1e-6 * np.ptp(curve)
    )
