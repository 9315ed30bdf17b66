import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.mainfield import MainField
from magsurvey.core.models.demagnetisation import (
    apparent_susceptibility,
    ellipsoid_factors,
    elliptic_cylinder_factors,
    spheroid_factors,
)
from magsurvey.core.models.kernels import MU0_NT
from magsurvey.core.models.polygon import Polygon
from magsurvey.core.models.rock import Rock
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere


def test_a_strong_sheet_turns_its_magnetisation_into_its_plane():
    main, sheet = MainField(45, 0, 50000), Sheet(strike_deg=270, dip_deg=70)
    _, north, down = Rock(4 * math.pi).magnetisation_a_m(sheet, main) / 1000
    turned = complex(north, down) / np.exp(1j * math.radians(70))
    assert (turned.real, -turned.imag) == pytest.approx((0.453, 0.0156), rel=2e-3)
    assert math.degrees(-np.angle(turned)) == pytest.approx(1.97, abs=0.005)


def test_remanence_is_demagnetised_too():
    magnetisation = Rock(3, 10, 0, 90).magnetisation_a_m(Sphere(), MainField(90, 0, 50000))
    np.testing.assert_allclose(magnetisation, [5, 0, 1.5 * 50000 / MU0_NT], atol=1e-9)
    assert apparent_susceptibility(3, 1 / 3) == 1.5


@given(st.floats(-3, 3))
def test_the_ellipsoid_integral_meets_the_closed_forms(power):
    aspect = 10**power
    assert ellipsoid_factors(aspect, 1, 1) == pytest.approx(spheroid_factors(aspect), abs=1e-6)
    for length in (math.inf, 1e9):
        expected = elliptic_cylinder_factors(aspect, 1)
        assert ellipsoid_factors(aspect, 1, length) == pytest.approx(expected, abs=1e-6)


def test_a_polygon_that_is_an_ellipse_has_its_factors():
    turn = np.arange(200) * math.pi / 100
    ring = (3 * np.cos(turn) + 1j * np.sin(turn)) * np.exp(0.5j) + 4 + 7j
    body = Polygon(corners_m=tuple(zip(ring.real, ring.imag)))
    long = np.array([math.cos(0.5), 0, math.sin(0.5)])
    np.testing.assert_allclose(body.demagnetisation @ long, long / 4, atol=1e-9)
