"""Interpolating oblong cells to square ones."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.ndimage import distance_transform_edt, map_coordinates, spline_filter

from ..arrays import Array
from ..grid import Grid, check_size
from ..progress import SILENT, Progress
from .cleaning import low_pass

_BLOCK_CELLS = 500_000


def square_cells(
    grid: Grid, cell_m: float, is_north_up: bool, is_cubic: bool, progress: Progress = SILENT
) -> Grid:
    """The raster on square cells, north up or along its own axes, in the frame's CRS."""
    target = _empty(grid, cell_m, is_north_up)
    if cell_m > 1.5 * min(grid.spacing_m):
        grid = low_pass(grid, cell_m)  # or the readings between the new cells would be ignored
    known = np.isfinite(grid.values)
    nearest = distance_transform_edt(~known, return_distances=False, return_indices=True)
    filled = grid.values[tuple(nearest)]
    spline = spline_filter(filled, mode="mirror") if is_cubic else filled
    rows, columns = target.values.shape
    for block in progress.slices(rows, _BLOCK_CELLS // columns + 1):
        x, y = target.centres(np.arange(block.start, block.stop)[:, None], np.arange(columns))
        if grid.frame.is_reprojected:
            unit = grid.frame.metres_per_unit
            x, y = grid.frame.to_map(x * unit, y * unit, grid.crs)
        places = np.nan_to_num(grid.indices(x, y), nan=-9)
        limits = np.reshape(known.shape, (2, 1, 1)) - 1
        is_inside = (np.abs(places - limits / 2) <= limits / 2 + 0.5).all(axis=0)
        places = np.clip(places, 0, limits)
        values = map_coordinates(
            spline, places, order=3 if is_cubic else 1, mode="mirror", prefilter=False
        )
        is_inside &= known[tuple(np.round(places).astype(int))]
        target.values[block] = np.where(is_inside, _bounded(values, filled, places), np.nan)
    return target


def _bounded(values: Array, source: Array, places: Array) -> Array:
    """Values held between the four readings around them, so that no spike rings."""
    (top, left), (bottom, right) = np.floor(places).astype(int), np.ceil(places).astype(int)
    around = [source[row, column] for row in (top, bottom) for column in (left, right)]
    return np.clip(values, np.min(around, axis=0), np.max(around, axis=0))


def _empty(grid: Grid, cell_m: float, is_north_up: bool) -> Grid:
    rows, columns = grid.values.shape
    x_m, y_m = grid.centres_m(
        np.array([0, 0, rows, rows]) - 0.5, np.array([0, columns, 0, columns]) - 0.5
    )
    right, down = 1 + 0j, -1j
    if not is_north_up:
        row_step, right = (complex(*step) / math.hypot(*step) for step in grid.steps_m)
        down = right * math.copysign(1, (row_step / right).imag) * 1j
    corners = x_m + 1j * y_m
    along, across = ((corners * axis.conjugate()).real for axis in (right, down))
    # A hundredth of a cell is forgiven, since a map's metre is not quite the ground's.
    shape = [max(math.ceil(np.ptp(at) / cell_m - 0.01), 1) for at in (across, along)]
    check_size(shape[0], shape[1], grid.name)
    terms = np.array([along.min() * right + across.min() * down, right * cell_m, down * cell_m])
    terms /= grid.frame.metres_per_unit
    transform = (*(terms.real + 0).tolist(), *(terms.imag + 0).tolist())
    return replace(grid, values=np.empty(shape), transform=transform, crs=grid.frame.crs, tags={})
