"""Any grid file, told apart by its content: ``.grd`` alone names four formats."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import MagSurveyError
from ...grid import Grid
from ...language import tr
from ...progress import SILENT, Progress
from ..text import checked_size, unreadable
from . import geoplot, geosoft, rasters

# Each has ``recognises(path, start)`` and ``read(path, progress)``. A composite has no signature
# of its own, so it comes last.
_READERS = (geosoft, rasters, geoplot)
_START_BYTES = 1 << 16
_LARGEST_VALUE = 1e30


def read_grid(path: str | Path, progress: Progress = SILENT) -> Grid:
    """The grid in a file, with NaN for its dummies."""
    path = Path(path)
    checked_size(path)
    try:
        with path.open("rb") as file:
            start = file.read(_START_BYTES)
        reader = next((reader for reader in _READERS if reader.recognises(path, start)), None)
        if reader is None:
            raise MagSurveyError(
                tr(
                    "{name} is not a grid in a known format (Geosoft, Geoplot composite, Surfer, "
                    "GXF, ERS, GeoTIFF, Esri ASCII, netCDF). For a table of readings use Import "
                    "survey; for Grad601 squares use Assemble squares."
                ).format(name=path.name)
            )
        with np.errstate(all="ignore"):
            return _checked(reader.read(path, progress), path)
    except OSError as error:
        raise unreadable(path, error) from None


def _checked(grid: Grid, path: Path) -> Grid:
    _, x_column, x_row, _, y_column, y_row = grid.transform
    area = abs(x_column * y_row - x_row * y_column)
    if not (all(map(math.isfinite, grid.transform)) and 1e-24 < area < 1e24):
        raise MagSurveyError(
            tr("{name} gives no usable origin and cell size. Export the grid again.").format(
                name=path.name
            )
        )
    # Programs disagree on the last digits of their huge dummies, and no measurement comes near.
    grid.values[~(np.abs(grid.values) < _LARGEST_VALUE)] = np.nan
    if np.isnan(grid.values).all():
        raise MagSurveyError(
            tr("Every cell of {name} is empty. Export the grid again.").format(name=path.name)
        )
    return replace(grid, name=path.name)
