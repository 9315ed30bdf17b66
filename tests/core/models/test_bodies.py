"""Forward models against closed forms, Harmonica, and sums of small dipoles."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.mainfield import MainField
from magsurvey.core.models.contact import Contact
from magsurvey.core.models.cylinder import Cylinder
from magsurvey.core.models.dyke import Dyke
from magsurvey.core.models.kernels import MU0_NT, dipole_field, offsets, pole_field
from magsurvey.core.models.pipe import Pipe
from magsurvey.core.models.plate import Plate
from magsurvey.core.models.polygon import Polygon
from magsurvey.core.models.prism import Prism
from magsurvey.core.models.registry import BODIES, FIT_BODIES, HALF_WIDTH_BODIES
from magsurvey.core.models.rock import Rock, anomaly_nt, projected_nt, total_field_nt
from magsurvey.core.models.sensor import Sensor
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere

CGS = 4 * math.pi
M = np.array([0.6, -1.1, 1.7])
# On the ground, and down a hole that passes beside and under the bodies.
X = np.array([-40.0, -7, 0, 12, 55, -70, -70, -60, 3])
Y = np.array([5.0, -20, 0, 9, 30, 4, 4, 10, -2])
Z = np.array([0.0, 0, 0, -2, 0, 25, 45, 90, 140])


def peak(body, cgs, main):
    rock = Rock(cgs * CGS, demagnetises=False)
    return float(projected_nt(anomaly_nt(body, rock, main, 0, 0, 0), main))


def assert_close(field, expected, share):
    np.testing.assert_allclose(field, expected, atol=share * np.abs(expected).max(), rtol=0)


def test_model_choices_keep_their_order():
    assert (Sphere, Pipe, Cylinder, Sheet) == HALF_WIDTH_BODIES
    assert (Sphere, Pipe, Cylinder, Sheet, Dyke, Contact, Plate, Prism) == FIT_BODIES


def test_peak_anomalies_of_field_practice():
    pole, equator = MainField(90, 0, 60000), MainField(0, 0, 30000)
    ball = Sphere(depth_m=500, radius_m=50)
    assert peak(ball, 0.03, pole) == pytest.approx(15.08, abs=0.005)
    assert peak(ball, 0.03, equator) == pytest.approx(-15.08 / 4, abs=0.005)
    assert peak(Pipe(depth_m=5000, radius_m=500), 0.01, pole) == pytest.approx(18.85, abs=0.005)
    pole = MainField(90, 0, 50000)
    assert peak(Sheet(depth_m=500, thickness_m=100), 0.001, pole) == pytest.approx(20)
    step = peak(Contact(x_m=-1e7), 0.001, pole) - peak(Contact(x_m=1e7), 0.001, pole)
    assert step == pytest.approx(314.16, abs=0.01)


def test_the_reference_prism():
    main = MainField(60, 0, 50000)
    body = Prism(depth_m=50, width_m=400, length_m=50, extent_m=200)
    field = body.field(0, np.array([-100, -50, 0, 50, 100]), 0, main.direction)
    expected = [66.892, 117.294, 84.007, -30.269, -40.472]
    np.testing.assert_allclose(projected_nt(field, main), expected, atol=0.001)


def test_prism_and_sphere_agree_with_harmonica():
    harmonica = pytest.importorskip("harmonica")
    up = np.array([1, 1, -1])
    moment = tuple(np.array([part]) for part in M * up)
    options = {"field": "b", "parallel": False}
    expected = harmonica.prism_magnetic((X, Y, -Z), [-8, 12, -12, 18, -60, -20], moment, **options)
    body = Prism(2, 3, 20, 90, width_m=30, length_m=20, extent_m=40)
    assert_close(body.field(X, Y, Z, M), np.array(expected) * up[:, None], 1e-8)
    expected = harmonica.dipole_magnetic((X, Y, -Z), ([2], [3], [-20]), moment, **options)
    ball = Sphere(2, 3, 20, radius_m=(3 / CGS) ** (1 / 3))
    assert_close(ball.field(X, Y, Z, M), np.array(expected) * up[:, None], 1e-8)


def dipole_sum(body, across, along, down, volume_m3):
    """Midpoint sum of equal dipoles, placed on the body's own axes."""
    cells = body.axes.T @ offsets(across, along, down).reshape(3, -1)
    cells += np.array([[body.x_m], [body.y_m], [body.depth_m]])
    rays = offsets(X, Y, Z)[:, :, None] - cells[:, None, :]
    return dipole_field(rays, M * volume_m3).mean(axis=2)


@pytest.mark.parametrize("dip", [50, 90, 125])
def test_finite_bodies_equal_their_dipoles(dip):
    unit = (np.arange(40) + 0.5) / 40
    a, b, c = np.meshgrid(unit - 0.5, unit - 0.5, unit)
    lean, sine = 30 / math.tan(math.radians(dip)), math.sin(math.radians(dip))
    place = (2, 3, 20, 25)
    dyke = Dyke(*place, width_m=16, dip_deg=dip, extent_m=30, length_m=50)
    cases = [
        (dyke, (16 * a + lean * c, 50 * b, 30 * c, 16 * 50 * 30)),
        (Sheet(*place, 2, dip, 30, 50), (lean * c, 50 * b, 30 * c, 2 * 50 * 30 / sine)),
        (Plate(*place, 16, 2, 50), (16 * a, 50 * b, 0, 16 * 2 * 50)),
        (Pipe(*place, 2, 30), (0, 0, 30 * c, math.pi * 4 * 30)),
    ]
    for body, cells in cases:
        assert_close(body.field(X, Y, Z, M), dipole_sum(body, *cells), 2e-3)


@pytest.mark.parametrize(
    "body",
    [
        Dyke(2, 3, 20, 25, 16, 70),
        Dyke(2, 3, 20, 25, 16, 70, 30),
        Sheet(2, 3, 20, 25, 2, 70),
        Sheet(2, 3, 20, 25, 2, 110, 30),
        Plate(2, 3, 20, 25, 16, 2),
        Polygon(2, 3, 20, 25, ((0, 0), (20, 5), (4, 9), (10, 30), (-15, 12))),
    ],
)
def test_a_very_long_body_is_an_endless_one(body):
    assert_close(replace(body, length_m=2e5).field(X, Y, Z, M), body.field(X, Y, Z, M), 2e-3)


def test_limits_of_one_body_are_another():
    ring = tuple((5 * math.cos(t), 5 * math.sin(t)) for t in np.arange(360) * math.pi / 180)
    pairs = [
        (Cylinder(2, 3, 20, 25, 5), Polygon(2, 3, 20, 25, ring[::-1])),
        (Dyke(2, 3, 20, 25, 16, 70), Dyke(2, 3, 20, 25, 16, 70, 1e7)),
        (Dyke(2, 3, 20, 25, 16, 90, length_m=30), Prism(2, 3, 20, 25, 16, 30, 1e5)),
        (Sheet(2, 3, 20, 25, 0.005, 30), Dyke(2, 3, 20, 25, 0.01, 30)),
        (Pipe(2, 3, 20, 0, 0.1), Prism(2, 3, 20, 0, 0.1, 0.1 * math.pi, 1e4)),
        (Contact(0, 0, 20, 0, 70, 30), Dyke(5e6, 0, 20, 0, 1e7, 70, 30)),
    ]
    for body, limit in pairs:
        assert_close(body.field(X, Y, Z, M), limit.field(X, Y, Z, M), 1e-3)
    deep = Contact(0, 0, 20, 0, 70, 1e8).field(X, Y, Z, M)
    endless = Contact(0, 0, 20, 0, 70).field(X, Y, Z, M)
    assert_close(endless - endless[:, :1], deep - deep[:, :1], 1e-4)


def test_a_pipe_magnetised_along_its_length_is_a_pole():
    field = Pipe(depth_m=20, radius_m=1).field(X, Y, Z, np.array([0, 0, 2.0]))
    assert_close(field, pole_field(offsets(X, Y, Z - 20), -2 * math.pi), 1e-9)


def test_inside_a_cube_or_a_sphere_the_field_is_a_third():
    for body in (Prism(depth_m=-1, extent_m=2), Sphere(depth_m=0, radius_m=1)):
        np.testing.assert_allclose(body.field(0, 0, 0, M), -MU0_NT * M / 3)


@given(st.sampled_from(BODIES), st.floats(0, 360), st.floats(-3, 3), st.floats(-3, 3))
def test_fields_have_no_divergence_and_no_curl(kind, strike, x, y):
    steps = 1e-3 * np.hstack([np.eye(3), -np.eye(3)])
    field = kind(strike_deg=strike).field(x + steps[0], y + steps[1], steps[2], M)
    tensor = field[:, :3] - field[:, 3:]
    assert abs(np.trace(tensor)) < 1e-4 * abs(tensor).max()
    assert_close(tensor, tensor.T, 1e-4)


@pytest.mark.parametrize("kind", BODIES)
def test_a_point_on_the_body_is_finite_and_the_outline_closes(kind):
    body = kind(depth_m=0)
    assert np.isfinite(body.field(np.array([0.0, 1, -1]), 0, 0, M)).all()
    along, down = body.outline_m(90, 10)
    assert (along[0], down[0]) == (along[-1], down[-1])
    assert np.trace(body.demagnetisation) == pytest.approx(1)


def test_a_strong_anomaly_is_not_its_projection():
    main = MainField(90, 0, 40000)
    assert total_field_nt(np.array([30000.0, 0, 0]), main) == pytest.approx(10000)


def test_gradients_of_a_pole():
    main, body, down = MainField(90, 0, 5e4), Pipe(depth_m=4), np.array([0, 0, 1.0])
    field = Sensor("vertical", 1).read(body, down, main, 0, 0)
    true = Sensor("total_gradient", 1).read(body, down, main, 0, 0)
    pair = Sensor("vertical_gradient", 1, 1).read(body, down, main, 0, 0)
    assert (true, pair) == pytest.approx((2 * field / 5, field * (1 - 25 / 36)))


@pytest.mark.parametrize(
    "make",
    [
        lambda: Sphere(radius_m=0),
        lambda: Dyke(dip_deg=0),
        lambda: Dyke(width_m=math.inf),
        lambda: Polygon(corners_m=((0, 0), (1, 1))),
        lambda: Polygon(corners_m=((0, 0), (3, 2), (3, 0), (0, 1))),
    ],
)
def test_impossible_bodies_are_refused(make):
    with pytest.raises(MagSurveyError):
        make()
