import shutil
import subprocess

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.interpolate import BSpline, RBFInterpolator
from scipy.sparse.linalg import spsolve
from scipy.spatial import cKDTree

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.maps.gridding import curvature
from magsurvey.core.maps.gridding.blocks import Blocks
from magsurvey.core.maps.gridding.gridder import LINEAR, GridOptions, grid_readings
from magsurvey.core.progress import Progress
from magsurvey.core.readings import Readings


def field(x, y):
    """Two dipoles and a slope."""
    total = 0.1 * x
    for x0, y0, depth in ((70, 90, 25), (140, 120, 18)):
        r2 = (x - x0) ** 2 + (y - y0) ** 2
        total = total + 150 * depth**3 * (2 * depth**2 - r2) / (r2 + depth**2) ** 2.5
    return total


def lines(azimuth_deg=0, spacing=8.0):
    across, along = np.meshgrid(np.arange(-150, 150, spacing), np.arange(-150, 150, 0.7))
    across = across + np.sin(along / 9 + across)
    turned = (across + 1j * along).T.ravel() * np.exp(-1j * np.radians(azimuth_deg)) + 100 + 100j
    inside = (np.abs(turned.real - 100) < 100) & (np.abs(turned.imag - 100) < 100)
    return turned.real[inside], turned.imag[inside]


def gridded(x, y, values, log=None, **options):
    progress = Progress() if log is None else Progress(log.append, log.append)
    return grid_readings(
        Readings({"value_nt": values}, x, y), GridOptions(**options), progress
    ).grid


def rms(values):
    return np.sqrt(np.nanmean(values**2))


@settings(max_examples=15)
@given(st.integers(0, 999), st.integers(4, 400), st.sampled_from([0.0, 0.3, 1.0]))
def test_a_plane_comes_back_exactly(seed, count, tension):
    random = np.random.default_rng(seed)
    x, y = random.uniform(0, 50, (2, count)) + np.array([[5e5], [6e6]])
    a, b = random.normal(0, 5, 2)

    def plane(x, y):
        return 5e4 + a * (x - 5e5) + b * (y - 6e6)

    grid = gridded(x, y, plane(x, y), cell_m=1.3, blank_m=0, tension=tension)
    np.testing.assert_allclose(grid.values, plane(*grid.centres_m()), atol=1e-4)


def test_scattered_stations_give_the_thin_plate_spline():
    x, y = np.random.default_rng(3).uniform(0, 200, (2, 150))
    grid = gridded(x, y, field(x, y), cell_m=1, blank_m=0, extent=(-100, -100, 300, 300))
    at = np.stack(grid.centres_m(), axis=-1)[120:280:4, 120:280:4]
    spline = RBFInterpolator(np.column_stack([x, y]), field(x, y))(at.reshape(-1, 2))
    # The closed form is for an endless plate; ours ends 100 m beyond the stations.
    assert rms(grid.values[120:280:4, 120:280:4].ravel() - spline) < 0.005 * np.std(spline)
    assert np.abs(grid.sample(x, y) - field(x, y)).max() < 0.005 * np.ptp(field(x, y))


@pytest.mark.parametrize("tension", [0.0, 0.25])
def test_multigrid_agrees_with_a_direct_solution_of_the_same_problem(tension):
    x, y = lines(35, 11)
    row, column, shape = y * 0.75, x * 0.7, (151, 142)
    blocks = Blocks.of(row, column, field(x, y), shape)
    found = curvature.minimum_curvature(blocks, np.ones(shape, bool), tension)

    def basis(at, cells):
        return BSpline.design_matrix(at, np.arange(-2.5, cells + 2), 2)

    def difference(cells, order):
        return sparse.csr_matrix(np.diff(np.eye(cells + 2), order, axis=0))

    def energy(down, across):
        operator = sparse.kron(difference(shape[0], down), difference(shape[1], across))
        return operator.T @ operator

    ones = [np.ones((1, cells + 2)) for cells in shape]
    at_readings = sparse.kron(basis(row, shape[0]), ones[1], "csr").multiply(
        sparse.kron(ones[0], basis(column, shape[1]), "csr")
    )
    owner = np.unique(np.round(row) * 999 + np.round(column), return_inverse=True)[1]
    means = sparse.csr_matrix((1 / blocks.count[owner], (owner, np.arange(len(x))))) @ at_readings
    weighted = means.T @ sparse.diags(curvature._weights(blocks).astype(float))
    plate = (1 - tension) * (energy(2, 0) + 2 * energy(1, 1) + energy(0, 2))
    plate += tension * (energy(1, 0) + energy(0, 1))
    plane, left = curvature._without_plane(blocks)
    solved = spsolve((weighted @ means + plate).tocsc(), weighted @ left)
    down, across = (basis(np.arange(cells, dtype=float), cells) for cells in shape)
    exact = plane + down @ solved.reshape(shape[0] + 2, -1) @ across.T
    assert rms(found - exact) < 1e-3 * np.std(exact)


@pytest.mark.skipif(not shutil.which("gmt"), reason="GMT is not installed")
@pytest.mark.parametrize("azimuth, noise", [(0, 0), (40, 0), (0, 1)])
def test_is_as_accurate_as_gmt(tmp_path, azimuth, noise):
    x, y = lines(azimuth)
    values = field(x, y) + np.random.default_rng(0).normal(0, noise, len(x))
    np.savetxt(tmp_path / "xyz", np.column_stack([x, y, values]))
    cells = "-R0/200/0/200 -I2"
    command = f"gmt blockmean xyz {cells} | gmt surface {cells} -Gg.nc && gmt grd2xyz g.nc"
    done = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, check=True)
    gx, gy, theirs = np.loadtxt(done.stdout.splitlines()).T
    log = []
    ours = gridded(x, y, values, log, cell_m=2, blank_m=0).sample(gx, gy)
    assert rms(ours - field(gx, gy)) <= 1.05 * rms(theirs - field(gx, gy))
    assert not any("still moving" in line for line in log)


def test_tension_and_triangles_tame_the_overshoot_at_a_step():
    x, y = lines()
    step = 100.0 * (x > 100)
    overshoots = [
        np.nanmax(gridded(x, y, step, **options).values) - 100
        for options in ({}, {"tension": 0.8}, {"method": LINEAR})
    ]
    assert overshoots[0] > 5 and overshoots[1] < 0.6 * overshoots[0] and overshoots[2] < 1e-6


def test_cells_far_from_readings_are_blank_and_no_others():
    x, y = np.random.default_rng(5).uniform(0, 200, (2, 60))
    grid = gridded(x, y, field(x, y), cell_m=1, blank_m=12)
    distance = cKDTree(np.column_stack([x, y])).query(np.stack(grid.centres_m(), axis=-1))[0]
    np.testing.assert_array_equal(np.isnan(grid.values), distance > 12)


def test_defaults_follow_the_line_spacing_and_leave_a_hole_open():
    x, y = lines(30)
    walked = np.hypot(x - 100, y - 100) > 30
    grid = gridded(x[walked], y[walked], field(x, y)[walked])
    assert grid.spacing_m == (2, 2)
    radius = np.hypot(*(axis - 100 for axis in grid.centres_m()))
    assert np.isnan(grid.values[radius < 24]).all()
    assert np.isfinite(grid.values[(radius > 33) & (radius < 95)]).all()


def test_readings_outside_the_extent_shape_its_edge():
    x, y = lines()
    whole = gridded(x, y, field(x, y), cell_m=2)
    part = gridded(x, y, field(x, y), cell_m=2, extent=(61, 71, 121, 131))
    assert part.transform == (61, 2, 0, 131, 0, -2) and part.values.shape == (30, 30)
    np.testing.assert_allclose(part.values, whole.sample(*part.centres_m()), atol=0.3)


@pytest.mark.parametrize("azimuth", [0, 90, 45])
def test_one_straight_line_gives_a_level_strip_and_a_warning(azimuth):
    along, log = np.arange(200.0), []
    x, y = along * np.sin(np.radians(azimuth)), along * np.cos(np.radians(azimuth))
    grid = gridded(x, y, field(along, 90), log)
    assert any("single line" in line for line in log)
    assert np.nanmax(grid.values) == pytest.approx(field(along, 90).max(), rel=0.02)


@settings(max_examples=20)
@given(st.floats(1e-6, 0.04))
def test_too_fine_a_cell_is_refused_with_one_that_works(cell_m):
    x, y = np.array([0.0, 200, 0]), np.array([0.0, 0, 200])
    with pytest.raises(MagSurveyError, match=r"A cell size of 0\.05 m would work"):
        gridded(x, y, x, cell_m=cell_m)


def test_a_stray_position_does_not_quietly_make_huge_cells():
    x, y = lines()
    with pytest.raises(MagSurveyError, match="astray"):
        gridded(np.append(x + 5e5, 0), np.append(y + 5e6, 0), np.append(x, 0))


@pytest.mark.parametrize(
    "x, options, message",
    [([1, 1, 1], {}, "one place"), ([0, 5, 9], {"extent": (900, 900, 990, 990)}, "No readings")],
)
def test_hopeless_input_is_explained(x, options, message):
    x = np.array(x, dtype=float)
    with pytest.raises(MagSurveyError, match=message):
        gridded(x, x**2, x, **options)
