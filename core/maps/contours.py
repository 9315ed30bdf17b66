"""Contour lines and filled bands, traced by GDAL on a smoothly refined grid."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import round_number
from ..table import Table
from .colours import finite_sample

INDEX_EVERY = 5
MAX_LEVELS = 5_000

_USUAL_LEVELS = 25
_MOST_DEFAULT_LEVELS = 300
_REFINED_CELLS = 1_000_000
_MOST_REFINEMENT = 4
_NO_DATA = -1e300
_ROUND = (1, 2, 5)


@dataclass(frozen=True, eq=False)
class Contours:
    """A row of ``table`` for each line. Lines are in the grid's CRS, lower values on their left."""

    table: Table
    lines: list[Array]


@dataclass(frozen=True, eq=False)
class Surface:
    """A grid ready for tracing, so that lines and bands agree."""

    grid: Grid
    interval: float

    @classmethod
    def of(cls, grid: Grid, interval: float | None = None, progress: Progress = SILENT) -> Surface:
        """Choose the interval if none is given, and refine a coarse grid."""
        sample = finite_sample(grid.values)
        if not sample.size:
            raise MagSurveyError(
                tr("{name} has no values to contour.").format(name=grid.name or tr("The layer"))
            )
        span = float(np.nanmax(grid.values) - np.nanmin(grid.values))
        if not interval:
            interval = _default_interval(sample, span)
            progress.info(
                tr("Contour interval: {interval:g} {units}.").format(
                    interval=interval, units=grid.units
                )
            )
        if span / interval > MAX_LEVELS:
            raise MagSurveyError(
                tr(
                    "An interval of {interval:g} over a range of {span:g} makes more than "
                    "{limit:,} levels. Use {fitting:g} or more, and check the raster's no-data "
                    "value."
                ).format(
                    interval=interval,
                    span=span,
                    limit=MAX_LEVELS,
                    fitting=round_number(2 * span / MAX_LEVELS, _ROUND),
                )
            )
        return cls(_refined(grid, progress), interval)

    def contours(self, progress: Progress = SILENT) -> Contours:
        """The lines, with ``level``, ``is_index``, ``is_low`` and ``spacing_m``."""
        levels, lines = [], []
        cell = math.hypot(self.grid.transform[1], self.grid.transform[4])
        for level, geometry in self._traced(False, progress.part(0, 0.85)):
            line = _vertices(geometry)
            if len(line) > 1 and geometry.Length() > cell / 2:
                levels.append(level)
                lines.append(line)
        steps = np.round(np.array(levels) / self.interval)
        slopes, areas = self._slopes_and_areas(lines, progress.part(0.85, 1))
        columns = {
            "level": self._level(steps),
            "is_index": steps % INDEX_EVERY == 0,
            "is_low": areas * slopes < 0,
            "spacing_m": self.interval / np.maximum(np.abs(slopes), 1e-9 * self.interval),
        }
        lines = [line[::-1] if slope > 0 else line for line, slope in zip(lines, slopes.tolist())]
        return Contours(Table(columns, crs=self.grid.crs), lines)

    def bands(self, progress: Progress = SILENT) -> tuple[Table, list[list[list[Array]]]]:
        """For each band, ``level_min`` and ``level_max``, and the rings of each of its polygons."""
        tops, shapes = [], []
        for top, geometry in self._traced(True, progress):
            if not geometry.IsEmpty():
                tops.append(top)
                shapes.append([[_vertices(ring) for ring in polygon] for polygon in geometry])
        # GDAL 3.6 gives the lowest band a wrong lower level, so only the upper one is used.
        steps = np.ceil(np.array(tops) / self.interval - 1e-9) - 1
        columns = {"level_min": self._level(steps), "level_max": self._level(steps + 1)}
        return Table(columns, crs=self.grid.crs), shapes

    def _level(self, steps: Array) -> Array:
        return np.array([float(f"{step * self.interval:.13g}") + 0.0 for step in steps.tolist()])

    def _traced(self, is_filled: bool, progress: Progress) -> Iterator[tuple[float, Any]]:
        """Each line's level, or each band's upper one, and its OGR geometry."""
        from osgeo import gdal, ogr

        rows, columns = self.grid.values.shape
        raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
        raster.SetGeoTransform([float(term) for term in self.grid.transform])
        raster.GetRasterBand(1).WriteArray(np.nan_to_num(self.grid.values, nan=_NO_DATA))
        # Newer GDALs take the range of levels from the band, whatever the NODATA option says.
        raster.GetRasterBand(1).SetNoDataValue(_NO_DATA)
        store = ogr.GetDriverByName("Memory").CreateDataSource("")
        layer = store.CreateLayer("", None, ogr.wkbMultiPolygon if is_filled else ogr.wkbLineString)
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        options = [f"LEVEL_INTERVAL={float(self.interval)!r}", f"NODATA={_NO_DATA}"]
        options += ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if is_filled else ["ELEV_FIELD=0"]

        def keep_going(done: float, *_: object) -> int:
            if not progress.is_cancelled():
                progress.show(progress.part(0, 0.8 * done).end)
            return int(not progress.is_cancelled())

        try:
            failed = gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options, keep_going)
        except RuntimeError:
            failed = True
        progress.check()
        if failed:
            raise MagSurveyError(
                tr("GDAL could not trace the contours ({problem}). Try another interval.").format(
                    problem=gdal.GetLastErrorMsg()
                )
            )
        count = layer.GetFeatureCount()
        for at, feature in enumerate(layer):
            if at % 1000 == 0:
                progress.step(0.8 + 0.2 * at / count)
            yield feature[0], feature.GetGeometryRef()

    def _slopes_and_areas(self, lines: list[Array], progress: Progress) -> Array:
        """Each line's mean rise to its left, per metre, and the area it encloses anticlockwise."""
        found = np.zeros((2, len(lines)))
        for part in progress.slices(len(lines), 2_000):
            block = lines[part]
            start = np.vstack([line[:-1] for line in block])
            step = np.vstack([line[1:] for line in block]) - start
            owner = np.repeat(np.arange(len(block)), [len(line) - 1 for line in block])
            length = np.hypot(*step.T)
            side = 0.05 * math.hypot(self.grid.transform[1], self.grid.transform[4])
            left = step[:, ::-1] * [-side, side] / np.maximum(length, 1e-9 * side)[:, None]
            middle = start + step / 2
            rise = self.grid.sample(*(middle + left).T) - self.grid.sample(*(middle - left).T)
            weight = np.where(np.isfinite(rise), length, 0)
            total = np.maximum(np.bincount(owner, weight), 1e-9 * side)
            across_m = 0.1 * self.grid.spacing_m[1]
            found[0, part] = np.bincount(owner, weight * np.nan_to_num(rise)) / total / across_m
            start -= np.array([line[0] for line in block])[owner]
            swept = np.bincount(owner, start[:, 0] * step[:, 1] - start[:, 1] * step[:, 0])
            found[1, part] = swept * [np.array_equal(line[0], line[-1]) for line in block]
        return found


def _default_interval(sample: Array, span: float) -> float:
    """Enough lines to show the quiet parts, without thousands round one peak."""
    low, high = np.quantile(sample, [0.02, 0.98])
    wanted = max((high - low) / _USUAL_LEVELS, span / _MOST_DEFAULT_LEVELS)
    return round_number(wanted, _ROUND) if wanted > 0 else 1.0


def _refined(grid: Grid, progress: Progress) -> Grid:
    """Smaller cells on a cubic spline. Smoothing the lines themselves could make them cross."""
    factor = min(int(math.sqrt(_REFINED_CELLS / grid.values.size)), _MOST_REFINEMENT)
    if factor < 2 or min(grid.values.shape) < 4:
        return grid
    from scipy import ndimage

    from .gaps import fill_gaps

    filled = fill_gaps(grid.values, progress=progress)
    # Carrying the slope past the edge keeps lines straight up to it.
    pad = 6
    padded = np.pad(filled, pad, "reflect", reflect_type="odd")
    inner = (slice(pad * factor, -pad * factor),) * 2
    values = ndimage.zoom(padded, factor, order=3, mode="nearest", grid_mode=True)[inner]
    # A spline rings beside a spike or a step; no contour may appear that the cells do not imply.
    block = np.ones((factor, factor))
    low, high = (
        np.kron(extreme(padded, 3), block)[inner]
        for extreme in (ndimage.minimum_filter, ndimage.maximum_filter)
    )
    values = np.clip(np.clip(values, low, high), np.nanmin(grid.values), np.nanmax(grid.values))
    values[np.kron(np.isnan(grid.values), block) > 0] = np.nan
    x, a, b, y, c, d = grid.transform
    transform = (x, a / factor, b / factor, y, c / factor, d / factor)
    return Grid(values, transform, grid.crs, grid.date, grid.units, grid.name)


def _vertices(curve: Any) -> Array:
    return np.array(curve.GetPoints() or [], dtype=float).reshape(curve.GetPointCount(), -1)[:, :2]
