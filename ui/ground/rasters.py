"""Values of a raster along a route, read a window at a time so that any size will do."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsRasterLayer

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.progress import Progress
from ...plugin.rasters import RasterBand
from .model import Route

_WINDOW_CELLS = 250_000


class RasterSampler:
    """A raster's first band, opened on the window's thread for use on another."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._band = RasterBand(layer)

    def cell_m(self, frame: Frame) -> float:
        """The shorter side of a cell at the middle of the raster."""
        grid, (rows, columns) = self._band.empty_grid, self._band.shape
        places = grid.centres(rows / 2 + np.array([0, 1, 0]), columns / 2 + np.array([0, 0, 1]))
        x_m, y_m = frame.to_metres(*places, grid.crs or frame.crs)
        return float(np.hypot(x_m[1:] - x_m[0], y_m[1:] - y_m[0]).min())

    def sample(self, route: Route, progress: Progress) -> Array:
        """Bilinear values at the route's places; NaN off the raster and beside no-data."""
        grid, (rows, columns) = self._band.empty_grid, self._band.shape
        x, y = route.frame.to_map(route.x_m, route.y_m, grid.crs)
        row, column = grid.indices(x, y)
        inside = (row >= -0.5) & (row <= rows - 0.5) & (column >= -0.5) & (column <= columns - 0.5)
        values = np.full(len(x), np.nan)
        waiting = [np.flatnonzero(inside)] if inside.any() else []
        while waiting:
            progress.check()
            some = waiting.pop()
            down, across = _span(row[some], rows), _span(column[some], columns)
            if (down.stop - down.start) * (across.stop - across.start) > _WINDOW_CELLS:
                waiting += np.array_split(some, 2)
            else:
                values[some] = self._band.window(down, across).sample(x[some], y[some])
        return values


def _span(indices: Array, count: int) -> slice:
    return slice(max(math.floor(indices.min()), 0), min(math.floor(indices.max()) + 2, count))
