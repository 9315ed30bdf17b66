"""The shared routine, against closed forms and against itself on other layouts of the same map."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.grid import Grid
from magsurvey.core.mainfield import unit_vector
from magsurvey.core.maps import filters, fourier, gaps
from magsurvey.core.maps.pole import reduce_to_pole
from magsurvey.core.progress import Progress


def pole(grid, height=0.0, depth=30.0):
    """The vertical field of a single pole under the middle, and its offsets."""
    x, y = grid.centres_m()
    x, y, z = x - x.mean(), y - y.mean(), depth + height
    return 1e6 * z / (x**2 + y**2 + z**2) ** 1.5, x, y, z


def over_pole(rows=90, columns=110, cell=5.0):
    grid = Grid.north_up(np.zeros((rows, columns)), 0, 0, cell)
    return grid.with_values(pole(grid)[0])


def error(values, truth):
    return np.nanmax(np.abs(values - truth)) / np.abs(truth).max()


@settings(max_examples=15)
@given(
    angle=st.floats(0, 6.3),
    aspect=st.floats(0.6, 1.6),
    handed=st.sampled_from([1, -1]),
    azimuth=st.floats(0, 360),
)
def test_derivatives_match_the_closed_form_on_any_cells(angle, aspect, handed, azimuth):
    cos, sin, down = np.cos(angle), np.sin(angle), 5 * aspect * handed
    grid = Grid(np.zeros((81, 96)), (0, 5 * cos, -down * sin, 0, 5 * sin, down * cos))
    field, x, y, z = pole(grid)
    grid, square = grid.with_values(field + 48_000), x**2 + y**2 + z**2
    along = x * np.sin(np.radians(azimuth)) + y * np.cos(np.radians(azimuth))
    level = filters.horizontal_derivative(grid, azimuth).values
    assert error(level, -3 * field * along / square) < 0.01
    assert error(filters.vertical_derivative(grid).values, field * (3 * z / square - 1 / z)) < 0.01


def test_two_half_derivatives_make_a_whole_one():
    half = filters.vertical_derivative(over_pole(), 0.5)
    whole = filters.vertical_derivative(over_pole())
    assert error(filters.vertical_derivative(half, 0.5).values, whole.values) < 0.02
    assert filters.vertical_derivative(whole).units == "nT/m²"


def test_a_regional_plane_passes_through_continuation_and_reduction():
    grid, along = over_pole(), unit_vector(25, 10)
    x, y = grid.centres_m()
    plane = 50_000 + 0.3 * x - 0.1 * y
    for apply in (
        lambda g: filters.continue_upward(g, 20),
        lambda g: reduce_to_pole(g, along, along),
    ):
        tilted = apply(grid.with_values(grid.values + plane)).values
        np.testing.assert_allclose(tilted - plane, apply(grid).values, atol=1e-3)


def test_row_order_changes_nothing():
    grid = over_pole(64, 70)
    grid.values[:] += np.random.default_rng(0).normal(size=grid.values.shape)
    flipped = Grid(grid.values[::-1], (0, 5, 0, -64 * 5, 0, 5))
    along = unit_vector(50, 30)
    first, second = (reduce_to_pole(g, along, along).values for g in (grid, flipped))
    assert error(second[::-1], first) < 2e-3


def test_single_precision_agrees_with_double(monkeypatch):
    grid = over_pole()
    grid = grid.with_values(grid.values + 55_000)
    exact = filters.vertical_derivative(grid).values
    monkeypatch.setattr(fourier, "_DOUBLE_PRECISION_CELLS", 0)
    assert error(filters.vertical_derivative(grid).values, exact) < 1e-5


def test_the_coarse_to_fine_fill_agrees_with_the_exact_one(monkeypatch):
    values = over_pole().values
    values[10:40, 20:52] = values[:, 100:] = np.nan
    exact = gaps.fill_gaps(values)
    monkeypatch.setattr(gaps, "_DIRECT_CELLS", 200)
    monkeypatch.setattr(gaps, "_STRIP_CELLS", 1)
    quick = gaps.fill_gaps(values)
    assert error(quick, exact) < 0.02
    np.testing.assert_array_equal(quick[np.isfinite(values)], values[np.isfinite(values)])


def test_a_peak_that_falls_in_a_hole_is_rebuilt():
    grid = over_pole()
    grid.values[41:49, 51:59] = np.nan
    raised = filters.continue_upward(grid, 20).values
    assert np.array_equal(np.isnan(raised), np.isnan(grid.values))
    assert error(raised, pole(grid, 20)[0]) < 0.01


def test_a_coarsened_transform_gives_the_same_smooth_field():
    coarse = fourier.Transform.of(over_pole()).coarsened(12)
    values = coarse.to_grid(coarse.filtered(lambda k: filters.upward(k, 30)), 1).values
    x, y = coarse.grid.centres_m()
    assert values.size < 90 * 110 / 4
    assert error(values, 6e7 / ((x - 275) ** 2 + (y + 225) ** 2 + 3600) ** 1.5) < 0.03


@settings(max_examples=30)
@given(
    rows=st.integers(1, 30), columns=st.integers(1, 30), share=st.floats(0, 1), flat=st.booleans()
)
def test_any_raster_is_filtered_or_refused(rows, columns, share, flat):
    random = np.random.default_rng(rows * columns)
    values = np.full((rows, columns), 7.0) if flat else random.normal(size=(rows, columns))
    values[random.random(values.shape) < share] = np.nan
    grid, along = Grid.north_up(values, 0, 0, 2), unit_vector(0, 0)
    if np.isfinite(values).sum() < 4:
        with pytest.raises(MagSurveyError, match="too few cells"):
            filters.tilt(grid)
        return
    for result in (filters.tilt(grid), reduce_to_pole(grid, along, along)):
        assert np.array_equal(np.isfinite(result.values), np.isfinite(values))


def test_a_wide_raster_in_degrees_is_warned_about():
    warnings = []
    grid = replace(over_pole(), transform=(10, 0.05, 0, 65, 0, -0.05), crs="EPSG:4326")
    filters.continue_upward(grid, 100, Progress(warn=warnings.append))
    assert "Reproject" in warnings[0]


def test_coarsening_never_loses_all_the_data():
    grid = over_pole(40, 40)
    grid.values[1:] = grid.values[:, ::2] = np.nan
    transform = fourier.Transform.of(grid)
    assert not any(transform.coarsened(size).missing.all() for size in range(6, 60))
