"""Each source against the sum of the dipoles that it stands for."""

import harmonica
import numpy as np
import pytest

from magsurvey.core.borehole import sources

READINGS = np.array([[30.0, -20, 10], [-15, 40, 90], [5, 25, 200]])
ENDS = np.array([[0.0, 0, 50], [20, -10, 150]])
UP = np.array([1, 1, -1])


def dipoles(points, moment):
    moments = tuple(np.tile(moment * UP, (len(points), 1)).T)
    arguments = tuple((READINGS * UP).T), tuple((points * UP).T), moments
    return np.transpose(harmonica.dipole_magnetic(*arguments, "b", parallel=False)) * UP


def along(count):
    return ENDS[0] + np.outer((np.arange(count) + 0.5) / count, ENDS[1] - ENDS[0])


def field(source, strength):
    return source.terms(READINGS, ENDS[None])[0] @ strength


def test_dipole_and_rod():
    moment = np.array([3e5, -1e5, 2e5])
    assert field(sources.DIPOLE, moment) == pytest.approx(dipoles(ENDS[:1], moment), rel=1e-5)
    assert field(sources.ROD, moment) == pytest.approx(dipoles(along(500), moment / 500), rel=1e-4)


def test_two_poles_are_a_rod_magnetised_along_its_length():
    expected = dipoles(along(500), 1e4 * (ENDS[1] - ENDS[0]) / 500)
    assert field(sources.POLES, [-1e4]) == pytest.approx(expected, rel=1e-4)


def test_a_plate_is_a_sheet_of_dipoles():
    corners, per_area = np.vstack([ENDS, [-30, -10, 60]]), np.array([300.0, -100, 200])
    down_dip = np.outer((np.arange(60) + 0.5) / 60, corners[2] - corners[0])
    cells = (along(100)[:, None] + down_dip).reshape(-1, 3)
    area = np.linalg.norm(np.cross(*(corners[1:] - corners[0])))
    found = sources.PLATE.terms(READINGS, corners[None])[0] @ per_area
    assert found == pytest.approx(dipoles(cells, per_area * area / len(cells)), rel=1e-3)
