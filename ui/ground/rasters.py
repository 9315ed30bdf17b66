"""Values of a raster along a route, read a window at a time so that any size will do."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import Qgis, QgsRasterBlock, QgsRasterLayer, QgsRectangle

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.grid import Grid
from ...core.progress import Progress
from ...plugin.crs import crs_text
from .model import Route

_WINDOW_CELLS = 250_000


class RasterSampler:
    """A copy of a raster's first band, taken on the window's thread for use on another."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._provider = layer.dataProvider().clone()
        extent = layer.extent()
        self._shape = layer.height(), layer.width()
        self._cell = extent.width() / layer.width(), extent.height() / layer.height()
        self._corner = extent.xMinimum(), extent.yMaximum()
        self._crs = crs_text(layer.crs())

    def cell_m(self, frame: Frame) -> float:
        """The shorter side of a cell at the middle of the raster."""
        row, column = self._shape[0] / 2, self._shape[1] / 2
        places = self._grid(np.zeros((0, 0)), 0, 0).centres(
            row + np.array([0, 1, 0]), column + np.array([0, 0, 1])
        )
        x_m, y_m = frame.to_metres(*places, self._crs or frame.crs)
        return float(np.hypot(x_m[1:] - x_m[0], y_m[1:] - y_m[0]).min())

    def sample(self, route: Route, progress: Progress) -> Array:
        """Bilinear values at the route's places; NaN off the raster and beside no-data."""
        x, y = route.frame.to_map(route.x_m, route.y_m, self._crs)
        row, column = self._grid(np.zeros((0, 0)), 0, 0).indices(x, y)
        rows, columns = self._shape
        inside = (row >= -0.5) & (row <= rows - 0.5) & (column >= -0.5) & (column <= columns - 0.5)
        values = np.full(len(x), np.nan)
        waiting = [np.flatnonzero(inside)] if inside.any() else []
        while waiting:
            progress.check()
            some = waiting.pop()
            down, across = _span(row[some], rows), _span(column[some], columns)
            if len(down) * len(across) > _WINDOW_CELLS:
                waiting += np.array_split(some, 2)
            else:
                values[some] = self._window(down, across).sample(x[some], y[some])
        return values

    def _window(self, down: range, across: range) -> Grid:
        (west, north), (wide, tall) = self._corner, self._cell
        box = QgsRectangle(
            west + across.start * wide,
            north - down.stop * tall,
            west + across.stop * wide,
            north - down.start * tall,
        )
        block = self._provider.block(1, box, len(across), len(down))
        return self._grid(_numbers(block, (len(down), len(across))), down.start, across.start)

    def _grid(self, values: Array, top: int, left: int) -> Grid:
        (west, north), (wide, tall) = self._corner, self._cell
        return Grid(values, (west + left * wide, wide, 0.0, north - top * tall, 0.0, -tall))


def _span(indices: Array, count: int) -> range:
    return range(max(math.floor(indices.min()), 0), min(math.floor(indices.max()) + 2, count))


def _numbers(block: QgsRasterBlock, shape: tuple[int, int]) -> Array:
    if not block.isValid() or not block.convert(Qgis.DataType.Float64):
        return np.full(shape, np.nan)
    values = np.frombuffer(bytes(block.data()), dtype=float).reshape(shape).copy()
    if block.hasNoDataValue():
        # A 32-bit raster holds its no-data value less exactly than its header gives it.
        values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
    elif block.hasNoData():
        values.flat[[at for at in range(values.size) if block.isNoData(at)]] = np.nan
    values[np.isinf(values)] = np.nan
    return values
