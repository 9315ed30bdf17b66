import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.mainfield import MainField
from magsurvey.core.models.contact import Contact
from magsurvey.core.models.cylinder import Cylinder
from magsurvey.core.models.pipe import Pipe
from magsurvey.core.models.sensor import Sensor
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere
from magsurvey.core.plan.search import Search, design, greatest_depth_m, weakest_strike_deg
from magsurvey.core.plan.targets import Target, common_objects, iron, shaped, steel_tube, void

CGS = 4 * math.pi


def search(inclination=90, intensity=50000, threshold=1.0, declination=0):
    return Search(MainField(inclination, declination, intensity), Sensor(), threshold)


@pytest.mark.parametrize(
    ("kind", "size", "depth", "cgs", "inclination", "intensity", "peak"),
    [
        (Sphere, 100, 500, 0.03, 90, 60000, 15.08),
        (Sphere, 100, 500, 0.03, 0, 30000, -15.08 / 4),
        (Pipe, 1000, 5000, 0.01, 90, 60000, 18.85),
        (Sheet, 100, 500, 0.001, 90, 50000, 20.0),
    ],
)
def test_peaks_of_the_standard_bodies(kind, size, depth, cgs, inclination, intensity, peak):
    target = Target(shaped(kind, size), cgs * CGS, demagnetises=False).placed(depth_m=depth)
    assert design(target, search(inclination, intensity)).peak == pytest.approx(peak, abs=0.005)


def test_the_step_over_a_contact():
    target = Target(Contact(depth_m=100), 0.001 * CGS, demagnetises=False)
    # The last 0.3 % of the step lies more than 200 depths away.
    assert design(target, search()).peak_to_trough == pytest.approx(314, abs=1)
    assert greatest_depth_m(target, search()) == math.inf
    assert 140 <= design(target, search()).station_spacing_m <= 150


def test_a_tonne_of_iron_at_30_m_is_a_range_about_one_nanotesla():
    found = design(iron(1000).placed(depth_m=30), search(threshold=0.5))
    assert found.peak_weak == pytest.approx(200 * 100 / 30**3)
    assert found.peak_strong == pytest.approx(200 * 1000 / 30**3)
    assert greatest_depth_m(iron(1000), search(threshold=0.5)) == pytest.approx(34.2, abs=0.05)


def test_a_pipeline_is_a_line_of_dipoles_with_the_section_of_its_wall():
    moment_a_m = math.pi * 0.5 * 0.01 * 7.85 * 100
    found = design(steel_tube(0.5, 0.01).placed(depth_m=10), search())
    assert found.peak_weak == pytest.approx(200 * moment_a_m / 10**2)


def test_a_void_is_a_low():
    found = design(void(Sphere, 4, 1e-3).placed(depth_m=5), search())
    assert found.peak == pytest.approx(-2 / 3 * 1e-3 * 50000 * (2 / 5) ** 3, rel=1e-3)


def test_a_pipe_along_the_meridian_cannot_be_found_at_the_equator():
    equator, pipe = search(0, declination=10), steel_tube(0.5, 0.01).placed(depth_m=3)
    assert weakest_strike_deg(pipe, equator) == 10
    assert not design(pipe.placed(strike_deg=10), equator).is_found
    assert math.isnan(greatest_depth_m(pipe.placed(strike_deg=10), equator))
    assert design(pipe.placed(strike_deg=100), equator).is_found


def test_stations_over_a_dyke_are_half_its_width_at_the_threshold():
    dyke = Target(Sheet(depth_m=500, thickness_m=100), 0.001 * CGS, demagnetises=False)
    found = design(dyke, replace(search(threshold=4), length_m=8000))
    assert 960 <= found.station_spacing_m <= 1000  # 20 / (1 + (x / 500)²) = 4 at x = 1000
    assert found.line_spacing_m == 4000


def test_the_cheapest_net_is_the_square_inside_a_round_anomaly():
    pole = Target(Pipe(depth_m=10, radius_m=1), 0.01)
    threshold = 0.01 * 50000 / 4 * 10 / math.hypot(10, 20) ** 3  # reached 20 m out
    found = design(pole, search(threshold=threshold))
    assert 0.88 <= found.line_spacing_m * 2 * found.station_spacing_m / (2 * 20**2) <= 1
    walked = design(pole, replace(search(threshold=threshold), station_m=0.1))
    assert 38 <= walked.line_spacing_m <= 40


@settings(max_examples=12)
@given(st.floats(-90, 90), st.floats(-30, 30), st.floats(1, 6), st.integers(1, 3))
def test_the_target_is_found_wherever_it_lies(inclination, declination, depth, readings):
    plan = replace(search(inclination, declination=declination), readings=readings)
    found = design(iron(100).placed(depth_m=depth), plan)
    shifts = np.random.default_rng(1).random((2, 150, 1, 1))
    across = (np.arange(-3, 4)[:, None] + shifts[0]) * found.line_spacing_m
    along = (np.arange(-12, 13) + shifts[1]) * found.station_spacing_m
    dip = math.radians(inclination)
    distance = np.sqrt(across**2 + along**2 + depth**2)
    cosine = (along * math.cos(dip) - depth * math.sin(dip)) / distance
    shows = np.abs(100 * 10 * (3 * cosine**2 - 1) / distance**3) >= 0.999
    in_a_row = np.lib.stride_tricks.sliding_window_view(shows, readings, axis=2).all(axis=3)
    assert in_a_row.any(axis=(1, 2)).all()


def test_a_gradiometer_loses_a_deep_target_first():
    drum = common_objects()[0][1].placed(depth_m=5)
    gradiometer = replace(search(threshold=1.5), sensor=Sensor("vertical_gradient", 0, 1))
    assert design(drum, search(threshold=1.5)).is_found
    lost = design(drum, gradiometer)
    assert not lost.is_found
    assert lost.peak_weak == pytest.approx(200 * 1.8 * (5**-3 - 6**-3))


def test_impossible_targets_are_refused():
    with pytest.raises(MagSurveyError, match="reaches the sensor"):
        design(Target(Cylinder(depth_m=1, radius_m=2), 0.01), search())
    with pytest.raises(MagSurveyError, match="millimetres"):
        steel_tube(0.1, 0.08)
