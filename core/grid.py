"""A raster of values and where it lies."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from .arrays import Array
from .errors import MagSurveyError
from .frame import Frame
from .language import tr

MAX_CELLS = 100_000_000
"""The largest raster that is read or made: 0.8 GB in memory."""


@dataclass(frozen=True, eq=False)
class Grid:
    """Values by row and column, NaN for no data.

    ``transform`` is GDAL's, in the units of ``crs``. Cells may be oblong or rotated, and rows may
    run either way, so take geometry from ``steps_m`` and ``centres_m``.
    """

    values: Array
    transform: tuple[float, float, float, float, float, float]
    crs: str | None = None
    date: np.datetime64 | None = None
    """The day of the survey, for the main field."""
    units: str = "nT"
    name: str = ""
    tags: Mapping[str, str] = field(default_factory=dict)
    """Facts about the survey that travel with the raster, in its metadata."""

    @classmethod
    def north_up(
        cls, values: Array, west: float, north: float, cell: float, crs: str | None = None
    ) -> Grid:
        """Square cells, first row northmost; ``west`` and ``north`` are the outer edges."""
        return cls(values, (west, cell, 0.0, north, 0.0, -cell), crs)

    def with_values(self, values: Array, units: str | None = None) -> Grid:
        """Other values on the same cells."""
        return replace(self, values=values, units=self.units if units is None else units)

    @cached_property
    def frame(self) -> Frame:
        """The metric frame of the raster."""
        return Frame.around(self.crs, *self.centres(*self._middle))

    @cached_property
    def steps_m(self) -> tuple[Array, Array]:
        """The (x, y) metres from one row to the next, then from one column to the next.

        They are measured at the middle, which matters only for a raster in degrees.
        """
        if not self.frame.is_reprojected:
            _, x_column, x_row, _, y_column, y_row = self.transform
            unit = self.frame.metres_per_unit
            return np.array([x_row, y_row]) * unit, np.array([x_column, y_column]) * unit
        row, column = self._middle
        offsets = np.array([0.5, -0.5, 0, 0])
        points = np.array(self.centres_m(row + offsets, column + offsets[::-1]))
        return points[:, 0] - points[:, 1], points[:, 3] - points[:, 2]

    @property
    def spacing_m(self) -> tuple[float, float]:
        """The distance between rows, then between columns."""
        return math.hypot(*self.steps_m[0]), math.hypot(*self.steps_m[1])

    @property
    def width_m(self) -> float:
        """The length of the raster's shorter side."""
        return min(count * step for count, step in zip(self.values.shape, self.spacing_m))

    def centres(self, row: Array | float, column: Array | float) -> tuple[Array, Array]:
        """Coordinates in ``crs`` of cell centres; fractions lie between them."""
        x0, x_column, x_row, y0, y_column, y_row = self.transform
        down, across = np.add(row, 0.5), np.add(column, 0.5)
        return x0 + across * x_column + down * x_row, y0 + across * y_column + down * y_row

    def centres_m(
        self, row: Array | float | None = None, column: Array | float | None = None
    ) -> tuple[Array, Array]:
        """Frame metres of these cell centres, or of every cell."""
        if row is None or column is None:
            row, column = np.arange(self.values.shape[0])[:, None], np.arange(self.values.shape[1])
        return self.frame.to_metres(*self.centres(row, column))

    def indices(self, x: Array, y: Array) -> tuple[Array, Array]:
        """The fractional row and column of coordinates in ``crs``; whole at cell centres."""
        x0, x_column, x_row, y0, y_column, y_row = self.transform
        area = x_column * y_row - x_row * y_column
        dx, dy = np.subtract(x, x0), np.subtract(y, y0)
        return (dy * x_column - dx * y_column) / area - 0.5, (dx * y_row - dy * x_row) / area - 0.5

    def sample(self, x: Array, y: Array) -> Array:
        """Bilinear values at coordinates in ``crs``; NaN outside and next to no-data."""
        rows, columns = self.values.shape
        row, column = self.indices(x, y)
        inside = (row >= -0.5) & (row <= rows - 0.5) & (column >= -0.5) & (column <= columns - 0.5)
        row = np.clip(np.where(inside, row, 0), 0, rows - 1)
        column = np.clip(np.where(inside, column, 0), 0, columns - 1)
        top, left = row.astype(int), column.astype(int)
        total = np.zeros(np.shape(row))
        for down, row_weight in ((0, 1 - (row - top)), (1, row - top)):
            for across, column_weight in ((0, 1 - (column - left)), (1, column - left)):
                corner = self.values[
                    np.minimum(top + down, rows - 1), np.minimum(left + across, columns - 1)
                ]
                weight = row_weight * column_weight
                total += np.where(weight > 1e-9, weight * corner, 0)
        return np.where(inside, total, np.nan)

    @property
    def _middle(self) -> tuple[float, float]:
        return (self.values.shape[0] - 1) / 2, (self.values.shape[1] - 1) / 2


def check_size(rows: int, columns: int, name: str) -> None:
    """Refuse a raster that would not fit in memory, before anything is allocated."""
    if rows * columns > MAX_CELLS:
        raise MagSurveyError(
            tr(
                "{name} has {columns:,} by {rows:,} cells, over the limit of {limit:,} cells. "
                "Clip it, or use larger cells."
            ).format(name=name, columns=columns, rows=rows, limit=MAX_CELLS)
        )
