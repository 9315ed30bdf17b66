"""The one routine behind every wavenumber filter: detrend, fill, pad, transform, and back."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import DTypeLike
from scipy import fft

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from .gaps import fill_gaps
from .holes import mend_holes
from .padding import pad

# Above this many cells the work is in single precision, which is ample once the level is off.
_DOUBLE_PRECISION_CELLS = 500_000
_BLOCK_CELLS = 100_000
_FFT_BLOCK_CELLS = 2_000_000
_LEAST_CELLS = 4
_MAX_CELL_SPREAD = 0.03


@dataclass(frozen=True, eq=False)
class Wavenumbers:
    """Radians per metre along the frame's x and y axes, however the raster is turned."""

    x: Array
    y: Array

    @cached_property
    def radial(self) -> Array:
        """The length of the wavenumber. Multiplying by it differentiates downward."""
        return np.sqrt(self.x * self.x + self.y * self.y)

    def along(self, azimuth_deg: float) -> Array:
        """The component along an azimuth. Multiplying by i times it differentiates that way."""
        azimuth = math.radians(azimuth_deg)
        return self.x * math.sin(azimuth) + self.y * math.cos(azimuth)


Kernel = Callable[[Wavenumbers], Array]
"""The factor for each wavenumber. It is called on blocks, so it must treat each one alone."""


@dataclass(frozen=True)
class Trend:
    """A plane over a raster's cells."""

    level: float
    per_row: float
    per_column: float

    def add_to(self, values: Array, times: float = 1.0) -> None:
        """Add a multiple of the plane in place."""
        rows, columns = values.shape
        values += times * (self.level + self.per_row * np.arange(rows))[:, None]
        values += times * self.per_column * np.arange(columns)


@dataclass(frozen=True, eq=False)
class Transform:
    """The Fourier transform of a raster less its trend. Make it once to apply several kernels.

    A raster of a single row stands for a profile across sources of endless strike.
    """

    grid: Grid
    trend: Trend
    coefficients: Array
    padded_shape: tuple[int, int]
    missing: Array

    @classmethod
    def of(cls, grid: Grid, progress: Progress = SILENT, skew: Kernel | None = None) -> Transform:
        """Take off the plane through the data's outline, fill the gaps, pad and transform.

        ``skew`` is the factor that inclined directions put on the spectrum. With it, holes are
        filled as such sources would fill them.
        """
        trend, filled, missing = levelled(grid, progress.part(0, 0.65), skew)
        padded = pad(filled, grid.spacing_m)
        progress.step(0.7)
        coefficients = fft.rfft(padded, axis=1, workers=-1)
        progress.step(0.85)
        coefficients = fft.fft(coefficients, axis=0, overwrite_x=True, workers=-1)
        return cls(grid, trend, coefficients, (padded.shape[0], padded.shape[1]), missing)

    @property
    def trend_gradient(self) -> Array:
        """The trend's slope per metre along x and y."""
        slopes = [self.trend.per_row, self.trend.per_column]
        return np.linalg.solve(np.array(self.grid.steps_m), slopes)

    @property
    def rounding(self) -> float:
        """The step to which a 32-bit file holds values of this level. Finer detail is not real."""
        rows, columns = self.missing.shape
        rise = abs(self.trend.per_row) * rows + abs(self.trend.per_column) * columns
        return float(np.finfo(np.float32).eps) * (abs(self.trend.level) + rise)

    def wavenumbers(self, rows: slice | Array, mirrored: bool = False) -> Wavenumbers:
        """The wavenumbers of these rows of ``coefficients``."""
        down = fft.fftfreq(self.padded_shape[0])[rows, None] * (-1 if mirrored else 1)
        across = fft.rfftfreq(self.padded_shape[1])
        return _on_map(self.grid, down, across, self.coefficients.real.dtype)

    def filtered(self, kernel: Kernel, progress: Progress = SILENT) -> Array:
        """The kernel's result on every cell, gaps included, without the trend."""
        product = np.empty_like(self.coefficients)
        for rows in _blocks(product.shape, _BLOCK_CELLS, progress.part(0, 0.5)):
            product[rows] = self.coefficients[rows] * kernel(self.wavenumbers(rows))
        if len(product) % 2 == 0:
            # The shortest wave runs both ways at once; taking one would favour a row order.
            last = slice(len(product) // 2, len(product) // 2 + 1)
            other_way = self.coefficients[last] * kernel(self.wavenumbers(last, mirrored=True))
            product[last] = (product[last] + other_way) / 2
        product = fft.ifft(product, axis=0, overwrite_x=True, workers=-1)
        result = np.empty(self.missing.shape, product.real.dtype)
        for rows in _blocks(result.shape, _FFT_BLOCK_CELLS, progress.part(0.75, 1)):
            block = fft.irfft(product[rows], self.padded_shape[1], axis=1, workers=-1)
            result[rows] = block[:, : result.shape[1]]
        return result

    def coarsened(self, spacing_m: float) -> Transform:
        """The same on cells of about this size, for kernels that pass no shorter waves."""
        rows, columns = (
            min(count, 2 * fft.next_fast_len(math.ceil(count * step / spacing_m / 2), real=True))
            for count, step in zip(self.padded_shape, self.grid.spacing_m)
        )
        if (rows, columns) == self.padded_shape:
            return self
        down, across = self.padded_shape[0] / rows, self.padded_shape[1] / columns
        kept = np.rint(fft.fftfreq(rows) * rows).astype(int)
        coefficients = self.coefficients[kept, : columns // 2 + 1] / (down * across)
        nearest = (
            np.rint(np.arange(0, size - 0.999, step)).astype(int)
            for size, step in zip(self.missing.shape, (down, across))
        )
        cells = np.ix_(*nearest)
        if self.missing[cells].all():  # sparse data can fall wholly between the coarse cells
            return self
        _, x_column, x_row, _, y_column, y_row = self.grid.transform
        x0, y0 = map(float, self.grid.centres(-down / 2, -across / 2))
        moved = (x0, x_column * across, x_row * down, y0, y_column * across, y_row * down)
        grid = replace(self.grid, values=self.grid.values[cells], transform=moved)
        trend = Trend(self.trend.level, self.trend.per_row * down, self.trend.per_column * across)
        return Transform(grid, trend, coefficients, (rows, columns), self.missing[cells])

    def to_grid(self, values: Array, trend_gain: float = 0.0, units: str | None = None) -> Grid:
        """Values on the input's cells, with its no-data and this multiple of its trend."""
        values = values.astype(float)
        if trend_gain:
            self.trend.add_to(values, trend_gain)
        values[self.missing] = np.nan
        return self.grid.with_values(values, units)


def levelled(
    grid: Grid, progress: Progress = SILENT, skew: Kernel | None = None
) -> tuple[Trend, Array, Array]:
    """The trend, the values without it and with the gaps filled, and where the gaps were."""
    missing = ~np.isfinite(grid.values)
    _check(grid, missing, progress)
    trend = _outline_trend(grid.values, missing)
    small = grid.values.size <= _DOUBLE_PRECISION_CELLS
    residual = np.empty(missing.shape, np.float64 if small else np.float32)
    for rows in _blocks(residual.shape, _BLOCK_CELLS, progress.part(0, 0.15)):
        block = grid.values[rows].astype(float)
        level = trend.level + trend.per_row * rows.start
        Trend(level, trend.per_row, trend.per_column).add_to(block, -1)
        residual[rows] = block
    filled = fill_gaps(residual, grid.spacing_m, progress=progress.part(0.15, 0.8))
    if filled is not residual:
        power = None if skew is None else partial(_power, grid, skew)
        mend_holes(filled, missing, grid.spacing_m, power, progress.part(0.8, 1))
    return trend, filled, missing


def apply_kernel(
    grid: Grid, kernel: Kernel, units: str | None = None, progress: Progress = SILENT
) -> Grid:
    """Filter a raster. Its level and trend are scaled by the kernel's value at wavenumber zero."""
    transform = Transform.of(grid, progress.part(0, 0.5))
    at_zero = float(np.real(kernel(Wavenumbers(np.zeros((1, 1)), np.zeros((1, 1))))).item())
    return transform.to_grid(transform.filtered(kernel, progress.part(0.5, 1)), at_zero, units)


def _on_map(grid: Grid, down: Array, across: Array, real: DTypeLike = float) -> Wavenumbers:
    """The wavenumbers of these cycles per row and per column."""
    to_map = 2 * np.pi * np.linalg.inv(np.array(grid.steps_m))
    return Wavenumbers(*((a * down).astype(real) + (b * across).astype(real) for a, b in to_map))


def _power(grid: Grid, kernel: Kernel, down: Array, across: Array) -> Array:
    return np.abs(kernel(_on_map(grid, down, across))) ** 2


def _blocks(shape: tuple[int, ...], cells: int, progress: Progress) -> Iterator[slice]:
    return progress.slices(shape[0], max(1, cells // shape[1]))


def _check(grid: Grid, missing: Array, progress: Progress) -> None:
    name = grid.name or tr("The raster")
    if missing.size - np.count_nonzero(missing) < _LEAST_CELLS:
        raise MagSurveyError(
            tr(
                "{name} has too few cells with data to be filtered. Check its band, its extent "
                "and its no-data value."
            ).format(name=name)
        )
    if grid.frame.is_reprojected:
        rows, columns = missing.shape
        x_m, y_m = grid.centres_m(np.array([0, 0, rows, rows]), np.array([0, columns] * 2))
        widths = np.hypot(x_m[1::2] - x_m[::2], y_m[1::2] - y_m[::2])
        if not np.ptp(widths) <= _MAX_CELL_SPREAD * widths.mean():
            progress.warn(
                tr(
                    "The cells of {name} change in ground size across the map, which distorts "
                    "filters and depths. Reproject it to a local projected CRS first."
                ).format(name=name)
            )


def _outline_trend(values: Array, missing: Array) -> Trend:
    """A robust plane through the outermost data, which anomalies inside the map do not tilt."""
    present = ~missing
    rows, columns = np.flatnonzero(present.any(axis=1)), np.flatnonzero(present.any(axis=0))
    last_row, last_column = (size - 1 for size in values.shape)
    row = [rows, rows]
    column = [present.argmax(axis=1)[rows], last_column - present[:, ::-1].argmax(axis=1)[rows]]
    if len(rows) > 1:
        for start, step, view in ((0, 1, present), (last_row, -1, present[::-1])):
            row.append(start + step * _first_rows(view)[columns])
            column.append(columns)
    at = np.array([np.concatenate(row), np.concatenate(column)])
    heights, middle = values[at[0], at[1]].astype(float), at.mean(axis=1)
    design = np.column_stack([np.ones(len(heights)), at.T - middle])
    weights = np.ones(len(heights))
    for _ in range(8):
        plane = np.linalg.lstsq(design * weights[:, None], heights * weights, rcond=1e-10)[0]
        misfit = np.abs(heights - design @ plane)
        usual = 2 * np.median(misfit)
        if not usual > 0:
            break
        weights = np.sqrt(usual / np.maximum(misfit, usual))
    return Trend(float(plane[0] - plane[1:] @ middle), float(plane[1]), float(plane[2]))


def _first_rows(present: Array) -> Array:
    """The first row with data in each column. Most are found at once, which argmax cannot use."""
    first = np.zeros(present.shape[1], dtype=int)
    later = ~present[0]
    first[later] = present[:, later].argmax(axis=0)
    return first
