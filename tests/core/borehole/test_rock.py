import numpy as np
import pytest

from magsurvey.core.borehole.rock import inside_magnetic_rock

DEPTH = np.arange(0, 300.0)
NO_KAPPA = np.full(len(DEPTH), np.nan)
NOISE = np.random.default_rng(1).normal(0, 20, (len(DEPTH), 3))


def down_the_axis_of_a_sphere(inside_nt):
    offset = np.abs(DEPTH - 150.5)
    dz = np.where(offset < 20, inside_nt, 8000 * (20 / offset) ** 3)
    return np.outer(dz, [0, 0, 1]) + NOISE, offset < 20


@pytest.mark.parametrize("inside_nt", [-4000, 2000, 20_000])
def test_contacts_show_as_jumps_without_a_susceptibility_log(inside_nt):
    anomaly, inside = down_the_axis_of_a_sphere(inside_nt)
    np.testing.assert_array_equal(inside_magnetic_rock(anomaly, NO_KAPPA), inside)


def test_susceptibility_marks_rock_whose_field_does_not_jump():
    anomaly, inside = down_the_axis_of_a_sphere(8000)
    found = inside_magnetic_rock(anomaly, np.where(inside, 0.5, 0.001))
    np.testing.assert_array_equal(found, inside)


def test_a_spike_costs_one_reading():
    anomaly = NOISE + np.outer(DEPTH == 70, [0, 3000, 0])
    assert np.flatnonzero(inside_magnetic_rock(anomaly, NO_KAPPA)).tolist() == [70]


@pytest.mark.parametrize("distance_m", [2, 5, 30])
def test_a_close_body_beside_the_hole_is_not_rock_in_it(distance_m):
    ray = np.column_stack([0 * DEPTH + distance_m, 0 * DEPTH, DEPTH - 150.3])
    size = np.linalg.norm(ray, axis=1, keepdims=True)
    anomaly = 2e4 * distance_m**3 * (3 * ray * ray[:, 2:] / size**2 - [0, 0, 1]) / size**3
    assert not inside_magnetic_rock(anomaly + NOISE, NO_KAPPA).any()
