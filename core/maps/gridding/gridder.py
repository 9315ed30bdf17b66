"""Gridding readings: the cells, the surface and the blanking."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...grid import Grid
from ...language import tr
from ...progress import SILENT, Progress
from ...readings import Readings
from ...spacing import Spacing, line_spacing
from .blanking import cells_within, trimmed
from .blocks import Blocks
from .curvature import minimum_curvature
from .layout import Extent, Layout, check_cells, default_cell_m

MINIMUM_CURVATURE, LINEAR = range(2)

# Readings this many cells outside a given extent still shape its edge.
_MOST_MARGIN = 32


@dataclass(frozen=True)
class GridOptions:
    """``None`` is worked out from the readings."""

    cell_m: float | None = None
    extent: Extent | None = None
    """The cells' outer edge, in the frame's CRS."""
    blank_m: float | None = None
    """Cells further than this from a reading get no value; 0 keeps them all."""
    method: int = MINIMUM_CURVATURE
    tension: float = 0.0


@dataclass(frozen=True, eq=False)
class Gridded:
    """A grid, and the sizes that were used."""

    grid: Grid
    cell_m: float
    blank_m: float


def grid_readings(
    readings: Readings, options: GridOptions | None = None, progress: Progress = SILENT
) -> Gridded:
    """Grid the unflagged readings in their frame's CRS."""
    options, frame = options or GridOptions(), readings.frame
    usable = readings.require_usable(3)
    rows = slice(None) if usable.all() else usable
    x_m, y_m, values = (column[rows] for column in (*readings.positions_m, readings.values))
    progress.info(
        tr(
            "Gridding {count:,} readings of '{field}'; {skipped:,} flagged or empty are skipped."
        ).format(count=len(values), field=readings.field, skipped=len(readings) - len(values))
    )
    progress.step(0.03)
    data_m = (float(x_m.min()), float(y_m.min()), float(x_m.max()), float(y_m.max()))
    unit = frame.metres_per_unit
    box_m = data_m if options.extent is None else tuple(unit * e for e in options.extent)
    cell_m, blank_m, trim_m = _sizes_m(x_m, y_m, box_m, options, progress)
    layout = (
        Layout.covering(tuple(edge / unit for edge in data_m), cell_m / unit)
        if options.extent is None
        else Layout.within(options.extent, cell_m / unit)
    )
    progress.info(
        tr("{columns:,} by {rows:,} cells of {cell:g} m.").format(
            columns=layout.columns, rows=layout.rows, cell=cell_m
        )
    )
    row, column = (layout.north * unit - y_m) / cell_m, (x_m - layout.west * unit) / cell_m
    del x_m, y_m
    row -= 0.5
    column -= 0.5
    blocks, window = _blocks(row, column, values, layout, progress.part(0.1, 0.2))
    del row, column, values
    near = cells_within(blocks, blank_m / cell_m or math.inf, progress.part(0.2, 0.25))
    wanted = trimmed(near, blocks, trim_m / cell_m)
    if not wanted[window].any():
        raise _outside()
    surface = _surface(blocks, wanted, options, progress.part(0.25, 1))[window]
    transform = (layout.west, layout.cell, 0.0, layout.north, 0.0, -layout.cell)
    grid = Grid(surface, transform, frame.crs, readings.date, _units(readings.field), readings.name)
    return Gridded(grid, cell_m, blank_m)


def _units(field: str) -> str:
    endings = {"_nt_m": "nT/m", "_m": "m", "_si": "SI"}
    return next((unit for end, unit in endings.items() if field.lower().endswith(end)), "nT")


def _sizes_m(
    x_m: Array, y_m: Array, box_m: Extent, options: GridOptions, progress: Progress
) -> tuple[float, float, float]:
    """The cell size, the blanking distance, and how much less it is outside the survey."""
    width_m, height_m = box_m[2] - box_m[0], box_m[3] - box_m[1]
    cell_m, blank_m, trim_m = options.cell_m, options.blank_m, 0.0
    if not width_m + height_m > 0:
        raise _one_place() if options.extent is None else _outside()
    if cell_m:
        check_cells(width_m, height_m, cell_m)
    if not cell_m or blank_m is None:
        spacing = _spacing(x_m, y_m, progress)
        cell_m = cell_m or default_cell_m(spacing, width_m, height_m, progress)
        if blank_m is None:
            # Scattered stations leave holes several times their mean separation across.
            reach_m = max(spacing.line_m, 2 * spacing.station_m, 1.5 * cell_m)
            blank_m = float(f"{reach_m:.2g}")
            # Beyond the last line the surface carries its slope on, and soon invents anomalies.
            trim_m = blank_m - max(spacing.line_m / 2, cell_m)
            progress.info(
                tr(
                    "Cells over {distance:g} m from a reading are left empty, or over {edge:.2g} m "
                    "at the survey's edge."
                ).format(distance=blank_m, edge=blank_m - trim_m)
            )
    return cell_m, blank_m, trim_m


def _spacing(x_m: Array, y_m: Array, progress: Progress) -> Spacing:
    spacing = line_spacing(x_m, y_m)
    if math.isnan(spacing.line_m):
        raise _one_place()
    if spacing.is_single_line:
        progress.warn(
            tr(
                "The readings follow a single line, so the grid is only a strip and says nothing "
                "of the field beside it. A profile shows such data better."
            )
        )
    else:
        progress.info(
            tr("Lines are about {line:.3g} m apart, and readings {station:.3g} m.").format(
                line=spacing.line_m, station=spacing.station_m
            )
        )
    return spacing


def _blocks(
    row: Array, column: Array, values: Array, layout: Layout, progress: Progress
) -> tuple[Blocks, tuple[slice, slice]]:
    """Blocks on cells that also take in readings just outside the layout, and where it lies."""
    (top, bottom), (left, right) = _margins(row, layout.rows), _margins(column, layout.columns)
    shape = top + layout.rows + bottom, left + layout.columns + right
    if top or bottom or left or right:
        row, column = row + top, column + left
        inside = (np.minimum(row, column) >= -0.5) & (row < shape[0] - 0.5)
        inside &= column < shape[1] - 0.5
        row, column, values = row[inside], column[inside], values[inside]
    if not len(values):
        raise _outside()
    window = slice(top, top + layout.rows), slice(left, left + layout.columns)
    return Blocks.of(row, column, values, shape, progress), window


def _surface(blocks: Blocks, wanted: Array, options: GridOptions, progress: Progress) -> Array:
    if options.method == LINEAR:
        from .linear import linear

        surface = linear(blocks, wanted, progress)
    else:
        surface = minimum_curvature(blocks, wanted, options.tension, progress)
    surface[~wanted] = np.nan
    return surface


def _margins(index: Array, count: int) -> list[int]:
    beyond = -0.5 - index.min(), index.max() - (count - 0.5)
    return [min(max(math.ceil(cells - 1e-6), 0), _MOST_MARGIN) for cells in beyond]


def _one_place() -> MagSurveyError:
    return MagSurveyError(
        tr("All the readings are at one place, so they make no map. Check their positions.")
    )


def _outside() -> MagSurveyError:
    return MagSurveyError(
        tr("No readings lie in the extent. Check it and its CRS, or leave it empty.")
    )
