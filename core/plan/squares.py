"""Which squares to survey: a plain block, or the fewest that cover a site."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from .ground import Axes
from .region import Site

MAX_SQUARES = 20_000
_MAX_LATTICE = 1_000_000
_SEARCH_CELLS = 60_000
_MAX_SHIFTS = 30
_EMPTY = 1e-9


@dataclass(frozen=True, eq=False)
class Squares:
    """Squares on a lattice, row by row. Row and column 0 have their corner at the axes' origin."""

    axes: Axes
    size_m: float
    row: Array
    column: Array
    cover: Array
    """The share of each square that can be surveyed."""
    partial: Array
    site: Site | None = None

    def __len__(self) -> int:
        return len(self.row)

    @property
    def names(self) -> list[str]:
        """Column letters and row number, as in a spreadsheet, from the lowest of each."""
        rows, columns = self.row - self.row.min(), self.column - self.column.min()
        return [f"{_letters(column)}{row + 1}" for row, column in zip(rows, columns)]


def block(axes: Axes, size_m: float, rows: int, columns: int) -> Squares:
    """Whole squares, ahead and to the right of the origin."""
    check_count(rows * columns)
    row, column = np.divmod(np.arange(rows * columns), columns)
    return Squares(axes, size_m, row, column, np.ones(len(row)), np.zeros(len(row), dtype=bool))


def covering(site: Site, axes: Axes, size_m: float, least_cover: float = 0.0) -> Squares:
    """The squares of the lattice on ``axes`` that the site reaches into."""
    _check_extent(site, size_m)
    bounds = np.array(site.region.on(axes).bounds) / size_m
    first_column, first_row = np.floor(bounds[:2]).astype(int)
    columns, rows = np.ceil(bounds[2:]).astype(int) - (first_column, first_row)
    corner = axes.moved(first_column * size_m, first_row * size_m)
    cover, needed, whole = (
        region.on(corner).cover(size_m, rows, columns)
        for region in (site.region, site.inner, site.outer)
    )
    partial = whole < 1 - _EMPTY
    cover = np.where(partial, cover, 1.0)
    row, column = np.nonzero((needed > _EMPTY) & (cover >= least_cover))
    if not len(row):
        raise MagSurveyError(
            tr("No square is covered enough. Use smaller squares, or a lower least cover.")
        )
    check_count(len(row))
    kept = (row, column)
    return Squares(
        axes, size_m, row + first_row, column + first_column, cover[kept], partial[kept], site
    )


def best_axes(
    site: Site, size_m: float, azimuth_deg: float | None = None, progress: Progress = SILENT
) -> Axes:
    """The lattice that needs the fewest squares; its origin is the first row's and column's.

    Every whole degree and the directions of the longest edges are tried, each at many shifts. Of
    equal counts the one with the fullest squares wins. A quarter turn gives the same squares, so
    the azimuth is the one nearest to north, where traverses cross anomalies most steeply.
    """
    _check_extent(site, size_m)
    if azimuth_deg is None:
        edges = (site.region.edge_azimuths(24) + 45) % 90 - 45
        azimuths = [*edges.tolist(), *sorted(range(-45, 45), key=abs)]
    else:
        azimuths = [azimuth_deg]
    trials = [_best_shift(site, size_m, azimuth % 360) for azimuth in progress.each(azimuths)]
    axes = min(trials, key=lambda trial: trial[0])[1]
    squares = covering(site, axes, size_m)
    return axes.moved(squares.column.min() * size_m, squares.row.min() * size_m)


def check_count(count: float) -> None:
    """Refuse more squares than anyone could walk, which is always a mistaken unit."""
    if count > MAX_SQUARES:
        raise MagSurveyError(
            tr(
                "That makes about {count:,.0f} squares, over the limit of {limit:,}. Check the "
                "square's size and the CRS, or lay the site out in parts."
            ).format(count=count, limit=MAX_SQUARES)
        )


def _best_shift(site: Site, size_m: float, azimuth_deg: float) -> tuple[tuple[int, float], Axes]:
    """The best lattice at one azimuth, and its score: the count, then how ragged the cover is.

    One fine raster of the site serves every shift, since a square is a box of its cells.
    """
    axes = Axes(azimuth_deg)
    left, bottom, right, top = site.region.on(axes).bounds
    columns, rows = (math.ceil(span / size_m) + 1 for span in (right - left, top - bottom))
    shifts = int(np.clip(math.sqrt(_SEARCH_CELLS / (rows * columns)), 1, _MAX_SHIFTS))
    step_m = size_m / shifts
    corner = axes.moved(left - size_m, bottom - size_m)
    fine = site.inner.on(corner).cover(step_m, (rows + 1) * shifts, (columns + 1) * shifts)
    total = np.where(fine > _EMPTY, fine, 0).cumsum(axis=0).cumsum(axis=1)
    boxes = total[shifts:] - total[:-shifts]
    cover = (boxes[:, shifts:] - boxes[:, :-shifts]).reshape(rows, shifts, columns, shifts)
    counts = (cover > 1e-7).sum(axis=(0, 2))
    fullness = np.round((cover**2).sum(axis=(0, 2)) / shifts**4, 6)
    best = np.lexsort((-fullness.ravel(), counts.ravel()))[0]
    up, across = divmod(int(best), shifts)
    score = int(counts[up, across]), -float(fullness[up, across])
    return score, corner.moved((across + 1) * step_m, (up + 1) * step_m)


def _check_extent(site: Site, size_m: float) -> None:
    check_count(site.region.area_m2 / size_m**2)
    left, bottom, right, top = site.region.bounds
    span_m = math.hypot(right - left, top - bottom)
    if (span_m / size_m) ** 2 > _MAX_LATTICE:
        raise MagSurveyError(
            tr(
                "The area stretches over {span:,.0f} m, too far for one grid of {size:g} m "
                "squares. Select one site's polygons and lay out each site by itself."
            ).format(span=span_m, size=size_m)
        )


def _letters(index: int) -> str:
    higher, letter = divmod(int(index), 26)
    return (_letters(higher - 1) if higher else "") + chr(ord("A") + letter)
