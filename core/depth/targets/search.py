"""Finding the compact sources on a raster by fitting dipoles and taking them off, one by one."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ...grid import Grid
from ...maps.filters import Gradient, upward
from ...maps.fourier import Transform
from ...progress import SILENT, Progress
from .dipoles import Dipole, Instrument, fit_dipoles

# Lengths in distances below the sensor.
_WINDOW, _TAIL, _TOGETHER = 2.5, 12.0, 3.0
_LEAST_WINDOW_CELLS, _SAMPLES_ACROSS = 4, 25
_MOST_TOGETHER = 3
_LEAST_EXPLAINED = 0.6
_LEAST_CONTRAST = 2.5
_PASSES = 3


@dataclass(frozen=True, eq=False)
class Window:
    """The cells with data near a source, in metres from the raster's first cell."""

    x_m: Array
    y_m: Array
    values: Array
    cover: float


@dataclass(eq=False)
class Search:
    """The dipoles found so far, and the raster with their anomalies taken off.

    Places are metres from the first cell, on the axes of the raster's frame.
    """

    grid: Grid
    instrument: Instrument
    least_amplitude: float
    most_range_m: float
    dipoles: list[Dipole] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.residual = self.grid.values.astype(float)
        self.residual[np.isinf(self.residual)] = np.nan
        self._steps = np.array(self.grid.steps_m)
        self._to_cells = np.linalg.inv(self._steps)
        self._cell_m = max(self.grid.spacing_m)
        self._places = np.zeros((0, 3))

    def run(self, progress: Progress = SILENT) -> None:
        """Search, and search what is left, because strong anomalies hide weak neighbours."""
        tried: set[tuple[int, ...]] = set()
        for number in range(_PASSES):
            stage, count = (
                progress.part(1 - 0.4**number, 1 - 0.4 ** (number + 1)),
                len(self.dipoles),
            )
            for start_m in stage.part(0.2, 1).each(self._candidates(stage.part(0, 0.2))):
                key = tuple(np.rint(start_m / self._cell_m).astype(int).tolist())
                if key not in tried:
                    tried.add(key)
                    self._try(start_m)
            if len(self.dipoles) == count:
                break
        progress.step(1)

    def cell_of(self, place_m: Array) -> Array:
        """The fractional row and column over a place."""
        return place_m[:2] @ self._to_cells

    def neighbours(self, place_m: Array) -> list[int]:
        """The dipoles whose anomalies overlap that of a source here, nearest first."""
        apart = np.hypot(*(self._places[:, :2] - place_m[:2]).T)
        near = np.flatnonzero(apart < _TOGETHER * (self._places[:, 2] + place_m[2]) / 2)
        return near[np.argsort(apart[near])].tolist()

    def window(self, place_m: Array, ranges: float = _WINDOW) -> Window:
        """What is left of the data round a source."""
        return self._window(self._cells(place_m, ranges))

    def _cells(self, place_m: Array, ranges: float) -> Array:
        """Rows and columns within a circle, thinned if there are many; some may be off the map."""
        radius_m = max(ranges * place_m[2], _LEAST_WINDOW_CELLS * self._cell_m)
        spans = []
        for middle, step_m in zip(self.cell_of(place_m), self.grid.spacing_m):
            every = max(1, round(2 * radius_m / step_m / _SAMPLES_ACROSS))
            count = math.ceil(radius_m / step_m / every)
            spans.append(round(middle) + every * np.arange(-count, count + 1))
        cells = np.stack(np.meshgrid(*spans, indexing="ij"), axis=-1).reshape(-1, 2)
        return cells[np.hypot(*(cells @ self._steps - place_m[:2]).T) <= radius_m]

    def _window(self, cells: Array) -> Window:
        inside = cells[((cells >= 0) & (cells < self.residual.shape)).all(axis=1)]
        values = self.residual[inside[:, 0], inside[:, 1]]
        known = np.isfinite(values)
        x_m, y_m = (inside[known] @ self._steps).T
        return Window(x_m, y_m, values[known], float(known.sum() / len(cells)))

    def _candidates(self, progress: Progress) -> list[Array]:
        """Starting places under the peaks of the analytic signal, shallow and strong first."""
        whole = Transform.of(self.grid.with_values(self.residual), progress.part(0, 0.3))
        count = max(1, math.ceil(math.log2(self.most_range_m / self._cell_m)))
        starts = []
        for height_m in progress.part(0.3, 1).each([self._cell_m * 2**n / 2 for n in range(count)]):
            transform = whole.coarsened(height_m / 2)
            gradient = Gradient.of(transform, lambda k, h=height_m: upward(k, h))  # type: ignore[misc]
            signal = gradient.amplitude
            # A dipole at twice this height has about this signal for its amplitude.
            least = max(
                0.15 * self.least_amplitude / height_m,
                _LEAST_CONTRAST * float(np.median(signal[~transform.missing])),
            )
            peaks = (signal == ndimage.maximum_filter(signal, 3)) & (signal > least)
            cells = np.argwhere(peaks)[np.argsort(-signal[peaks])]
            places = cells @ np.array(transform.grid.steps_m)
            starts += [np.append(place, 3 * height_m) for place in places]
        return starts

    def _try(self, start_m: Array) -> None:
        """Fit a source here, along with its neighbours, and keep it if it earns its place."""
        place_m = start_m
        for _ in range(3):
            window = self.window(place_m)
            if len(window.values) < 20 or np.ptp(window.values) < self.least_amplitude:
                return
            fit = fit_dipoles([place_m], window.x_m, window.y_m, window.values, self.instrument)
            moved_m = np.abs(fit.dipoles[0].place_m - place_m).max()
            place_m = fit.dipoles[0].place_m
            if not self._is_plausible(fit.dipoles[0], window):
                return
            if moved_m < 0.3 * place_m[2]:
                break
        near = self.neighbours(place_m)[: _MOST_TOGETHER - 1]
        share = self.explained(fit.dipoles[0], window, fit.residual)
        if near and share > _LEAST_EXPLAINED / 2:
            self._try_together(place_m, near)
        elif share > _LEAST_EXPLAINED:
            self._replace([], fit.dipoles)

    def _try_together(self, place_m: Array, near: list[int]) -> None:
        old = [self.dipoles[at] for at in near]
        places = [*(dipole.place_m for dipole in old), place_m]
        cells = np.concatenate([self._cells(place, _WINDOW) for place in places])
        window = self._window(np.unique(cells, axis=0))
        where = window.x_m, window.y_m
        values = window.values + sum(self.instrument.read(dipole, *where) for dipole in old)
        before = fit_dipoles(places[:-1], *where, values, self.instrument)
        after = fit_dipoles(places, *where, values, self.instrument)
        close = np.hypot(window.x_m - place_m[0], window.y_m - place_m[1]) < _WINDOW * place_m[2]
        if not close.any() or not all(self._is_plausible(each, window) for each in after.dipoles):
            return
        gain = np.sum(after.residual[close] ** 2) < 0.5 * np.sum(before.residual[close] ** 2)
        if gain and self._are_distinct(after.dipoles):
            self._replace(near, after.dipoles)

    def _is_plausible(self, dipole: Dipole, window: Window) -> bool:
        nearest_m = np.hypot(window.x_m - dipole.place_m[0], window.y_m - dipole.place_m[1]).min()
        return bool(
            0.3 * min(self.grid.spacing_m) < dipole.range_m < self.most_range_m
            and nearest_m < max(1.5 * dipole.range_m, self._cell_m)
            and np.ptp(self.instrument.read(dipole, window.x_m, window.y_m)) >= self.least_amplitude
        )

    def explained(self, dipole: Dipole, window: Window, residual: Array) -> float:
        """The share of what is seen right over a dipole that it accounts for."""
        apart_m = np.hypot(window.x_m - dipole.place_m[0], window.y_m - dipole.place_m[1])
        core = apart_m <= max(1.5 * dipole.range_m, 2 * self._cell_m, apart_m.min())
        model = np.var(self.instrument.read(dipole, window.x_m[core], window.y_m[core]))
        return float(model / (model + np.mean(residual[core] ** 2) or 1.0))

    @staticmethod
    def _are_distinct(dipoles: list[Dipole]) -> bool:
        """Two dipoles at nearly one place are a way of drawing one odd shape."""
        return all(
            np.hypot(*(one.place_m - other.place_m)[:2]) > 0.6 * min(one.range_m, other.range_m)
            for at, one in enumerate(dipoles)
            for other in dipoles[:at]
        )

    def _replace(self, old: list[int], new: list[Dipole]) -> None:
        for at in sorted(old, reverse=True):
            self._add(self.dipoles.pop(at), 1)
        for dipole in new:
            self._add(dipole, -1)
        self.dipoles += new
        self._places = np.vstack([np.delete(self._places, old, 0), *(d.place_m for d in new)])

    def _add(self, dipole: Dipole, sign: int) -> None:
        """Add an anomaly to the residual, as far out as it is a tenth of the least amplitude."""
        x_m, y_m = dipole.place_m[:2, None] + [0, dipole.range_m / 2]
        peak = np.abs(self.instrument.read(dipole, x_m, y_m)).max()
        radius_m = dipole.range_m * max(_TAIL, (10 * peak / self.least_amplitude) ** (1 / 3))
        rows, columns = (
            np.arange(
                max(0, int(middle - radius_m / step)), min(size, int(middle + radius_m / step) + 2)
            )
            for middle, step, size in zip(
                self.cell_of(dipole.place_m), self.grid.spacing_m, self.residual.shape
            )
        )
        for some in np.array_split(rows, 1 + len(rows) * len(columns) // 200_000):
            x_m, y_m = ((a * some[:, None] + b * columns).ravel() for a, b in self._steps.T)
            anomaly = self.instrument.read(dipole, x_m, y_m).reshape(len(some), len(columns))
            self.residual[np.ix_(some, columns)] += sign * anomaly
