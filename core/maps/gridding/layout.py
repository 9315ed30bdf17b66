"""Choosing the cells of a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ...spacing import Spacing
from ...statistics import round_number

Extent = tuple[float, ...]
"""West, south, east and north."""

MAX_CELLS = 20_000_000
"""The most cells that are gridded at once; they take about 4 GB."""

_MOST_BY_DEFAULT = 12_000_000


@dataclass(frozen=True)
class Layout:
    """Square cells, first row northmost, in map units; ``west`` and ``north`` are outer edges."""

    west: float
    north: float
    cell: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, data: Extent, cell: float) -> Layout:
        """Cells centred on multiples of their size, whose centres enclose the data."""
        west, south = (math.floor(edge / cell + 1e-6) for edge in data[:2])
        east, north = (math.ceil(edge / cell - 1e-6) for edge in data[2:])
        rows, columns = north - south + 1, east - west + 1
        return cls((west - 0.5) * cell, (north + 0.5) * cell, cell, rows, columns)

    @classmethod
    def within(cls, extent: Extent, cell: float) -> Layout:
        """Cells from the extent's north-west corner; a part cell is completed."""
        west, south, east, north = extent
        rows, columns = (max(1, math.ceil(s / cell - 1e-4)) for s in (north - south, east - west))
        return cls(west, north, cell, rows, columns)


def default_cell_m(spacing: Spacing, width_m: float, height_m: float, progress: Progress) -> float:
    """A quarter of the line spacing, but not under half the station spacing."""
    cell_m = round_number(max(spacing.line_m / 4, spacing.station_m / 2))
    fitting_m = _fitting_cell_m(width_m, height_m, _MOST_BY_DEFAULT)
    if fitting_m <= cell_m:
        return cell_m
    problem = tr(
        "The readings spread over {width:,.0f} by {height:,.0f} m, too far for the cells of "
        "{cell:g} m that their spacing calls for. Flag any readings that lie astray, or set the "
        "extent or the cell size."
    ).format(width=width_m, height=height_m, cell=cell_m)
    if fitting_m > 20 * cell_m:
        raise MagSurveyError(problem)
    progress.warn(problem)
    return fitting_m


def check_cells(width_m: float, height_m: float, cell_m: float) -> None:
    """Refuse cells that would not fit in memory, naming a size that would."""
    columns, rows = width_m / cell_m + 1, height_m / cell_m + 1
    if (columns + 2) * (rows + 2) > MAX_CELLS:
        raise MagSurveyError(
            tr(
                "A cell size of {cell:g} m would make {columns:,.0f} by {rows:,.0f} cells, over "
                "the limit of {limit:,} cells (about 4 GB of memory). A cell size of {fitting:g} m "
                "would work, or a smaller extent. If the survey is not {width:,.0f} by "
                "{height:,.0f} m, flag the readings that lie astray."
            ).format(
                cell=cell_m,
                columns=columns,
                rows=rows,
                limit=MAX_CELLS,
                fitting=_fitting_cell_m(width_m, height_m, MAX_CELLS),
                width=width_m,
                height=height_m,
            )
        )


def _fitting_cell_m(width_m: float, height_m: float, cells: int) -> float:
    """The smallest round size that makes no more cells than this."""
    cell_m = round_number(max(math.sqrt(width_m * height_m / cells), (width_m + height_m) / cells))
    while (width_m / cell_m + 3) * (height_m / cell_m + 3) > cells:
        cell_m = round_number(cell_m * (1.3 if f"{cell_m:e}".startswith("2.0") else 2))
    return cell_m
