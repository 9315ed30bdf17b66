"""How a raster was walked: which way its traverses run, and where its squares meet."""

from __future__ import annotations

import enum
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr

_TAG = "SURVEY_CELLS"
_ON_EDGE = 0.3  # of a cell


class Direction(enum.IntEnum):
    """Which way the traverses run through a raster."""

    DETECT = 0
    ROWS = 1
    COLUMNS = 2


@dataclass(frozen=True)
class Seams:
    """The rows and the columns at which a new square starts, leaving out the first."""

    rows: tuple[int, ...] = ()
    columns: tuple[int, ...] = ()

    @classmethod
    def every(cls, shape: tuple[int, ...], rows: float, columns: float) -> Seams:
        """Squares of this many cells, counted from the first cell."""
        rows_at, columns_at = (
            _inside(np.arange(0, count, max(size, 1)), count)
            for count, size in zip(shape, (rows, columns))
        )
        return cls(rows_at, columns_at)

    @classmethod
    def of_size(cls, grid: Grid, size_m: float) -> Seams:
        """Squares of this side, counted from the first cell."""
        cells = [size_m / step_m for step_m in grid.spacing_m]
        # A map's metre is not quite the ground's, and the difference must not add up.
        cells = [round(size) if abs(size - round(size)) < 0.003 * size else size for size in cells]
        if min(cells) < 2:
            raise MagSurveyError(
                tr(
                    "A square of {size:g} m is less than two cells across. Give it in metres."
                ).format(size=size_m)
            )
        return cls.every(grid.values.shape, *cells)

    @classmethod
    def of_corners(cls, grid: Grid, x: Array, y: Array) -> Seams:
        """From the corners of the squares, a row to each, in the raster's CRS."""
        row, column = (index + 0.5 for index in grid.indices(x, y))
        for index in (row, column):
            middle = np.abs(index - index.mean(axis=1, keepdims=True))
            if not (np.ptp(middle, axis=1) < np.maximum(_ON_EDGE, 0.01 * middle[:, 0])).all():
                raise MagSurveyError(
                    tr(
                        "The squares do not line up with the cells of {name}. Choose the layout "
                        "that the raster was assembled on, or leave the squares out."
                    ).format(name=grid.name or tr("the raster"))
                )
        return cls(*(_inside(at, count) for at, count in zip((row, column), grid.values.shape)))

    @classmethod
    def tagged(cls, grid: Grid) -> Seams | None:
        """The squares that the raster was assembled from, if it says."""
        square = _tagged_square(grid)
        return cls.every(grid.values.shape, *square) if square and all(square) else None


@dataclass(frozen=True, eq=False)
class Walked:
    """A raster seen with its traverses as rows."""

    grid: Grid
    along_columns: bool = False
    seams: Seams | None = None
    """As in ``values``, not as in the raster; ``None`` when the squares are not known."""

    @classmethod
    def of(cls, grid: Grid, along_columns: bool, seams: Seams | None = None) -> Walked:
        """``seams`` are the raster's; by default those in its tags."""
        seams = seams or Seams.tagged(grid)
        if seams and along_columns:
            seams = Seams(seams.columns, seams.rows)
        return cls(grid, along_columns, seams)

    @property
    def values(self) -> Array:
        """A traverse to a row."""
        return self.grid.values.T if self.along_columns else self.grid.values

    @property
    def traverse_m(self) -> float:
        """The distance between traverses."""
        return self.grid.spacing_m[self.along_columns]

    @property
    def reading_m(self) -> float:
        """The distance between readings."""
        return self.grid.spacing_m[not self.along_columns]

    @property
    def description(self) -> str:
        """For the log."""
        if self.along_columns:
            return tr("The traverses are taken to be the raster's columns.")
        return tr("The traverses are taken to be the raster's rows.")

    def result(self, values: Array) -> Grid:
        """The raster with new values, given a traverse to a row."""
        return self.grid.with_values(
            np.ascontiguousarray(values.T if self.along_columns else values)
        )


def spans(cuts: tuple[int, ...], count: int) -> list[slice]:
    """The stretches into which seams cut ``count`` rows or columns."""
    return [slice(start, stop) for start, stop in zip((0, *cuts), (*cuts, count))]


def survey_tags(shape: tuple[int, ...], square: tuple[int, int] | None) -> Mapping[str, str]:
    """Tags for a raster whose rows are traverses, in squares of this many rows and columns."""
    return {_TAG: " ".join(str(count) for count in (*shape, *(square or (0, 0))))}


def is_tagged(grid: Grid) -> bool:
    """Whether the raster says that its rows are traverses."""
    return _tagged_square(grid) is not None


def _tagged_square(grid: Grid) -> tuple[int, int] | None:
    """Other tools keep a raster's metadata when they clip or warp it, so the shape must agree."""
    counts = [int(count) for count in re.findall(r"\d{1,9}", grid.tags.get(_TAG, ""))]
    is_valid = len(counts) == 4 and tuple(counts[:2]) == grid.values.shape
    return (counts[2], counts[3]) if is_valid else None


def _inside(edges: Array, count: int) -> tuple[int, ...]:
    return tuple(int(at) for at in np.unique(np.round(edges)) if 0 < at < count)
