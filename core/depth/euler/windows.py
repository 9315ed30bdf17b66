"""Euler's equation solved in windows of many sizes, over the highs of the analytic signal.

For a source at (x0, y0, z0) whose field T falls off with the power n of distance,
(x - x0) dT/dx + (y - y0) dT/dy + (z - z0) dT/dz = -n T + a plane. The plane stands for the
background and its slope, and for the offset that a contact (n = 0) needs. Each size of window works
on the field continued upward in proportion, which quietens noise without changing the equation.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

import numpy as np

from ...arrays import Array
from ...maps.filters import Gradient, upward
from ...maps.fourier import Transform
from ...progress import SILENT, Progress
from ...statistics import noise_sigma
from ..rows import Rows

# Lengths in units of a window's scale.
_HEIGHT, _HALF_WINDOW, _SAMPLE, _BLOCK = 0.7, 4.0, 1 / 3, 3.0
_LEAST_RANGE, _MOST_RANGE = 0.9, 6.0
_LEAST_COVER = 0.6
_SHORT_LINE = 64
_ELONGATED = 0.04
_WINDOWS_AT_ONCE = 4000
# A solution stands if it beats one of these pairs of (contrast, misfit): Gaussian noise of any
# colour reaches neither. Contrast is the analytic signal over the map's roughness.
_GOOD_ENOUGH = ((12.0, 0.3), (8.0, 0.15), (4.0, 0.08))


@dataclass(frozen=True, eq=False)
class Solutions(Rows):
    """One row for each window that gave a source. Depths are below the sensor."""

    x_m: Array
    y_m: Array
    depth_m: Array
    misfit_m: Array
    """The change of depth that would account for the equation's whole residual."""
    free_index: Array
    free_depth_m: Array
    """The structural index that fits best, and the depth that goes with it."""
    strike_deg: Array
    """From the y axis; NaN unless the source is long enough to have one."""
    amplitude: Array
    signal: Array
    """The analytic signal in the middle of the window, at its height."""
    prominence: Array
    """How far that signal rises above its least in the window, over the map's roughness."""
    scale_m: Array
    cover: Array
    """The share of the window that has data."""

    def __len__(self) -> int:
        return len(self.x_m)

    @property
    def height_m(self) -> Array:
        """How far the field was continued upward."""
        return _HEIGHT * self.scale_m

    @property
    def window_m(self) -> Array:
        """The width of the window."""
        return 2 * _HALF_WINDOW * self.scale_m

    @classmethod
    def joined(cls, parts: list[Solutions]) -> Solutions:
        """The rows of all the parts."""
        columns = ([getattr(part, column.name) for part in parts] for column in fields(cls))
        return cls(*(np.concatenate([np.zeros(0), *column]) for column in columns))


@dataclass(frozen=True, eq=False)
class _Level:
    """The field and its gradient at the height that goes with one scale."""

    transform: Transform
    scale_m: float
    field: Array
    gradient: Gradient

    @classmethod
    def of(cls, whole: Transform, scale_m: float) -> _Level:
        transform, height_m = whole.coarsened(_SAMPLE * scale_m), _HEIGHT * scale_m
        field = transform.filtered(lambda k: upward(k, height_m))
        gradient = Gradient.of(transform, lambda k: upward(k, height_m))
        return cls(transform, scale_m, field, gradient)

    def cells(self, scales: float) -> list[float]:
        """A length in scales as a count of rows, then of columns."""
        return [scales * self.scale_m / step for step in self.transform.grid.spacing_m]

    def roughness(self, white_noise: float) -> float:
        """The lower quartile of the gradient's change over two scales.

        It measures noise of any colour, and ignores the far-reaching slopes of a contact.
        """
        down = np.where(self.transform.missing, np.nan, self.gradient.z)
        lags = [min(round(lag), size - 1) for lag, size in zip(self.cells(2), down.shape)]
        rows, columns = (size - lag for size, lag in zip(down.shape, lags))
        here = down[:rows, :columns]
        if lags[0]:
            change = np.hypot(down[lags[0] :, :columns] - here, down[:rows, lags[1] :] - here)
        else:
            # Two steps along a profile stand in for the two directions of a map.
            change = np.abs(down[:, lags[1] :] - here)
            change = np.hypot(change, np.roll(change, 2 * lags[1]))
        change = change[np.isfinite(change)]
        if not change.size:
            return math.inf
        quartile = float(np.quantile(change[:: 1 + change.size // 50_000], 0.25))
        if white_noise:
            # An anomaly may fill a short line, and leave no quiet part to measure.
            gain = self.transform.grid.spacing_m[1] / (4 * math.pi * (_HEIGHT * self.scale_m) ** 3)
            quartile = min(quartile, 2 * white_noise * math.sqrt(gain))
        return max(quartile, self.transform.rounding / self.scale_m, 1e-30)


def solve_windows(transform: Transform, index: float, progress: Progress = SILENT) -> Solutions:
    """Every solution that passes the tests of contrast, misfit and place, finest windows first."""
    grid = transform.grid
    axes = [(count, step) for count, step in zip(grid.values.shape, grid.spacing_m) if count > 1]
    finest_m, width_m = max(step for _, step in axes), min(count * step for count, step in axes)
    count = max(1, 1 + int(2 * math.log2(width_m / (2 * _HALF_WINDOW * finest_m))))
    is_short_line = len(axes) == 1 and grid.values.size < _SHORT_LINE
    white_noise = noise_sigma(grid.values.ravel()) if is_short_line else 0.0
    parts = []
    for number in range(count):
        # The first few scales work on the full raster and take nearly all the time.
        stage = progress.part(1 - 0.8**number, 1 - 0.8 ** (number + 1))
        stage.step(0)
        level = _Level.of(transform, finest_m * 2 ** (number / 2))
        signal, quiet = level.gradient.amplitude, level.roughness(white_noise)
        row, column = _candidates(level, signal, quiet * min(pair[0] for pair in _GOOD_ENOUGH))
        for some in stage.part(0.5, 1).slices(len(row), _WINDOWS_AT_ONCE):
            parts.append(_solve(level, row[some], column[some], index, signal, quiet))
    solutions = Solutions.joined(parts)
    x_m, y_m = grid.centres_m(*grid.indices(solutions.x_m, solutions.y_m))
    return replace(solutions, x_m=x_m, y_m=y_m)


def _candidates(level: _Level, signal: Array, least: float) -> tuple[Array, Array]:
    """The highest cell on a crest of the analytic signal in each block."""
    crest = np.zeros(signal.shape, dtype=bool)
    crest[1:-1] = (signal[1:-1] >= signal[:-2]) & (signal[1:-1] > signal[2:])
    crest[:, 1:-1] |= (signal[:, 1:-1] >= signal[:, :-2]) & (signal[:, 1:-1] > signal[:, 2:])
    row, column = np.nonzero(crest & (signal > least))
    order = np.argsort(-signal[row, column], kind="stable")
    row, column = row[order], column[order]
    down, across = level.cells(_BLOCK)
    _, first = np.unique(row // down * signal.shape[1] + column // across, return_index=True)
    return row[first], column[first]


def _windows(level: _Level, row: Array, column: Array) -> tuple[Array, Array, Array]:
    """The flat cells of each window, their weights, and their shared offsets in scales."""
    shape = level.field.shape
    # A profile has only one row to spend its samples on.
    places = np.linspace(-_HALF_WINDOW, _HALF_WINDOW, 9 if shape[0] > 1 else 25)
    spans = [
        np.unique(np.rint(places * cells).astype(int)) if size > 1 else np.zeros(1, dtype=int)
        for cells, size in zip(level.cells(1), shape)
    ]
    down, across = (part.ravel() for part in np.meshgrid(*spans, indexing="ij"))
    rows, columns = row[:, None] + down, column[:, None] + across
    inside = (rows >= 0) & (rows < shape[0]) & (columns >= 0) & (columns < shape[1])
    cells = np.where(inside, rows * shape[1] + columns, 0)
    offsets = np.column_stack([down, across]) @ np.array(level.transform.grid.steps_m)
    return cells, inside & ~level.transform.missing.ravel()[cells], offsets.T / level.scale_m


def _moments(level: _Level, cells: Array, known: Array, offsets: Array, unit: Array) -> Array:
    """Products of (Tx, Ty, Tz, T, x Tx + y Ty) summed over each window, each less its plane."""
    x, y = offsets
    gradient = level.gradient
    east, north, down = (part.ravel()[cells] for part in (gradient.x, gradient.y, gradient.z))
    moment = x * east + y * north
    terms = np.stack([east, north, down, level.field.ravel()[cells] / level.scale_m, moment], 1)
    plane = np.broadcast_to([np.ones(len(x)), x, y], (len(cells), 3, len(x)))
    # Fading weights keep a neighbour at the window's edge from having the say of the middle.
    weights = known * np.exp(-(x**2 + y**2) / (2 * _HALF_WINDOW**2))
    terms = np.concatenate([plane, terms / unit[:, None, None]], axis=1) * weights[:, None]
    sums = terms @ terms.transpose(0, 2, 1)
    through_plane = np.linalg.solve(sums[:, :3, :3] + 1e-9 * np.eye(3), sums[:, :3, 3:])
    return sums[:, 3:, 3:] - sums[:, 3:, :3] @ through_plane


def _hold_along_strike(sums: Array) -> Array:
    """Pin a long source's place along its strike, which no data can fix. Returns the strikes."""
    sizes, axes = np.linalg.eigh(sums[:, :2, :2])
    long, along = sizes[:, 0] < _ELONGATED * sizes[:, 1], axes[:, :, 0]
    penalty = (long * 1e3 * sizes[:, 1])[:, None, None]
    sums[:, :2, :2] += penalty * along[:, :, None] * along[:, None, :]
    return np.where(long, np.degrees(np.arctan2(along[:, 0], along[:, 1])) % 180, np.nan)


def _fit(sums: Array, index: Array) -> tuple[Array, Array]:
    """The source's offset (x, y, down) in scales for these indices, and its misfit in scales."""
    inverse = np.linalg.inv(sums[:, :3, :3] + 1e-12 * np.eye(3))
    right = sums[:, :3, 4] + index[:, None] * sums[:, :3, 3]
    source = np.einsum("kij,kj->ki", inverse, right)
    total = sums[:, 4, 4] + 2 * index * sums[:, 3, 4] + index**2 * sums[:, 3, 3]
    residual = total - np.sum(source * right, axis=1)
    return source, np.sqrt(np.abs(residual * inverse[:, 2, 2]))


def _best_index(sums: Array, most: float) -> Array:
    """The index from 0 to ``most`` with the least misfit for its depth.

    Plain least squares would favour low indices, whose shallow sources leave small residuals.
    """
    indices = np.linspace(0, most, 31)
    inverse = np.linalg.inv(sums[:, :3, :3] + 1e-12 * np.eye(3))
    solved = inverse @ sums[:, :3, 3:]
    left = (sums[:, 3:, 3:] - sums[:, 3:, :3] @ solved)[..., None]
    residual = left[:, 1, 1] + 2 * indices * left[:, 0, 1] + indices**2 * left[:, 0, 0]
    depth = solved[:, 2, 1:] + indices * solved[:, 2, :1]
    return indices[np.argmin(np.abs(residual) / np.maximum(depth, 1e-6) ** 2, axis=1)]


def _solve(
    level: _Level, row: Array, column: Array, index: float, signal: Array, quiet: float
) -> Solutions:
    """The good solutions of these windows, with positions in the raster's own coordinates."""
    cells, known, offsets = _windows(level, row, column)
    peak, scale_m = signal[row, column].astype(float), level.scale_m
    sums = _moments(level, cells, known, offsets, peak)
    strike = _hold_along_strike(sums)
    free_index = _best_index(sums, max(index, 3.0))
    source, misfit = _fit(sums, np.full(len(row), index))
    free, free_misfit = _fit(sums, free_index)

    # The tests use the index that fits best, so that a wrong index moves a body but keeps it.
    reach, cover = free[:, 2], known.mean(axis=1)
    good = np.any([(peak > c * quiet) & (free_misfit < m * reach) for c, m in _GOOD_ENOUGH], 0)
    good &= (reach > _LEAST_RANGE) & (reach < _MOST_RANGE) & (cover >= _LEAST_COVER)
    good &= np.hypot(free[:, 0], free[:, 1]) < np.minimum(0.6 * reach + 0.5, _HALF_WINDOW / 2)

    grid = level.transform.grid
    moved = source[:, :2] * scale_m @ np.linalg.inv(np.array(grid.steps_m))
    x, y = grid.centres(row + moved[:, 0], column + moved[:, 1])
    return Solutions(
        x_m=x,
        y_m=y,
        depth_m=(source[:, 2] - _HEIGHT) * scale_m,
        misfit_m=misfit * scale_m,
        free_index=free_index,
        free_depth_m=(reach - _HEIGHT) * scale_m,
        strike_deg=strike,
        amplitude=_amplitudes(level, cells, known, offsets),
        signal=peak,
        prominence=(peak - np.where(known, signal.ravel()[cells], np.inf).min(axis=1)) / quiet,
        scale_m=np.full(len(row), scale_m),
        cover=cover,
    ).take(good)


def _amplitudes(level: _Level, cells: Array, known: Array, offsets: Array) -> Array:
    """The range of the data in each window, less the regional slope."""
    values = level.transform.grid.values.ravel()[cells]
    values = values - level.transform.trend_gradient @ offsets * level.scale_m
    highest = np.max(values, axis=1, where=known, initial=-np.inf)
    return highest - np.min(values, axis=1, where=known, initial=np.inf)
