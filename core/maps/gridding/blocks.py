"""Readings summed up cell by cell."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...progress import SILENT, Progress

_BLOCK = 1_000_000


@dataclass(frozen=True, eq=False)
class Blocks:
    """The cells that hold readings, row by row: their mean, and where in the cell they lie.

    Places are in cells from the cell's centre; ``down`` is along rows and ``across`` columns.
    """

    shape: tuple[int, int]
    row: Array
    column: Array
    count: Array
    values: Array
    down: Array
    across: Array
    down_variance: Array
    across_variance: Array
    covariance: Array

    @classmethod
    def of(
        cls,
        row: Array,
        column: Array,
        values: Array,
        shape: tuple[int, int],
        progress: Progress = SILENT,
    ) -> Blocks:
        """From readings at fractional rows and columns, all of them on the grid."""
        size = shape[0] * shape[1]
        cells = np.empty(len(values), np.intp)
        for part in progress.part(0, 0.2).slices(len(values), _BLOCK):
            cells[part] = _nearest(row[part], shape[0]) * shape[1] + _nearest(
                column[part], shape[1]
            )
        counts = np.bincount(cells, minlength=size)
        held = np.flatnonzero(counts)
        numbers = np.empty(size, np.intp)
        numbers[held] = np.arange(len(held))
        sums = np.zeros((6, len(held)))
        for part in progress.part(0.2, 1).slices(len(values), _BLOCK):
            v = row[part] - _nearest(row[part], shape[0])
            u = column[part] - _nearest(column[part], shape[1])
            block = numbers[cells[part]]
            for total, term in zip(sums, (values[part], v, u, v * v, u * u, u * v)):
                total += np.bincount(block, term, len(held))
        sums /= counts[held]
        mean, v, u, vv, uu, uv = sums
        spread = vv - v * v, uu - u * u, uv - u * v
        rows, columns = np.divmod(held, shape[1])
        return cls(shape, rows, columns, counts[held], mean, v, u, *spread)

    @property
    def occupied(self) -> Array:
        """Which cells of the grid hold readings."""
        cells = np.zeros(self.shape, dtype=bool)
        cells[self.row, self.column] = True
        return cells

    @property
    def places(self) -> Array:
        """The mean fractional row and column of each block, as (n, 2)."""
        return np.column_stack([self.row + self.down, self.column + self.across])


def _nearest(index: Array, count: int) -> Array:
    return np.minimum((index + 0.5).astype(np.intp), count - 1)
