"""The sources under a survey's lines, while they are being told apart and fitted."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..progress import SILENT, Progress
from .detection import Candidates
from .setting import Setting
from .shapes import ALONG, BREADTH, LOG_DEPTH, Shape, size_m
from .solver import Problem, Solutions, solve
from .standins import StandIns
from .windows import Lines, without

_BATCH = 256
_REACH = 10.0  # sizes to either side of a source
_CLOSE = 6.0  # sizes between sources that disturb each other
_NEIGHBOURS = (-2, -1, 1, 2)
# Averaging readings into nodes leaves about this share of the amplitude unexplained.
_NODE_ERROR = 0.002
_LEAST_SIGNIFICANCE = 36.0


class Sources:
    """A row for each candidate, in order of line and distance. Fitting changes rows in place."""

    def __init__(
        self, found: Sequence[Candidates], shape: Shape, setting: Setting, is_whole: bool = False
    ) -> None:
        """With ``is_whole`` each line is one window, which is used from end to end."""
        self.shape, self.setting, self.is_whole = shape, setting, is_whole
        self.lines = Lines([item.profile for item in found])
        self.line = np.repeat(np.arange(len(found)), [len(item.distance_m) for item in found])
        count = len(self.line)
        self.noise_nt = np.array([item.noise_nt for item in found])[self.line]
        self._slow_noise_nt = self.noise_nt * np.array([item.colour for item in found])[self.line]
        self.amplitude_nt = np.concatenate([item.strength_nt for item in found])
        self.is_weak = np.concatenate([item.is_weak for item in found])
        self.misfit_nt = np.full(count, math.inf)
        """The part of the residual that noise does not account for."""
        self.terms = np.full(count, 2)
        """Of the regional: 2 for a straight line."""
        self.limits_m = np.zeros((count, 2))
        self.wide_limits_m = np.zeros((count, 2))
        """The limits before any window was narrowed for fitting badly."""
        self.azimuth_deg = np.zeros(count)
        self.view = np.ones((count, 4))
        self.is_kept = np.ones(count, dtype=bool)
        self.is_wanted = np.ones(count, dtype=bool)
        """False for a real source that gives no pick, but is still taken off its neighbours."""
        self.stand_ins = StandIns(count)
        self._is_clear = np.ones(count, dtype=bool)
        source = np.zeros((count, 5))
        source[:, ALONG] = np.concatenate([item.distance_m for item in found])
        widths_m = np.concatenate([item.width_m for item in found])
        source[:, LOG_DEPTH] = np.log(widths_m * shape.depth_per_width)
        mixture = np.zeros((count, 2 if shape.is_elongated else 3))
        self.best = Solutions(source, mixture, np.zeros(count, int), *np.zeros((2, count)))
        self._first_size_m: Array | None = widths_m * max(shape.depth_per_width, 1)

    @property
    def rows(self) -> Array:
        """The candidates that have not been rejected."""
        return np.flatnonzero(self.is_kept)

    @property
    def wanted_rows(self) -> Array:
        """The sources that are to give picks."""
        return np.flatnonzero(self.is_kept & self.is_wanted)

    @property
    def along_m(self) -> Array:
        """Each source's distance along its line."""
        return self.best.source[:, ALONG]

    @property
    def size_m(self) -> Array:
        """The distance along its line at which each source's anomaly has begun to fade."""
        if self._first_size_m is not None:
            return self._first_size_m
        return size_m(self.best.source) / self.view[:, 3]

    def separate(self, progress: Progress = SILENT) -> None:
        """Fit each source, with its neighbours' anomalies taken off, and reject the false ones."""
        self._frame(self.rows, 0.6 * _REACH)
        self.fit(self.rows, progress.part(0, 0.4), is_rough=True)
        self._first_size_m = None
        self._reject_doubles()
        self._frame(self.rows, _REACH)
        self.wide_limits_m[:] = self.limits_m
        self._refine(progress.part(0.4, 1))

    def settle(self, progress: Progress = SILENT) -> None:
        """Give bad fits a narrower window or a curved regional, and reject what stays unclear."""
        if not self.is_whole:
            # In disturbed ground a wide window takes in more geology than it does regional.
            disturbed = np.flatnonzero(self.is_kept & (self.misfit_nt > 0.01 * self.amplitude_nt))
            self._frame(disturbed, 0.5 * _REACH)
            self.fit(disturbed, progress.part(0, 0.6))
        self._try_curved_regionals(progress.part(0.6, 1))
        if not self.is_whole:
            self.is_kept &= self._is_clear
        self._reject_doubles()

    def _refine(self, progress: Progress) -> None:
        """Fit all again, and close neighbours in turn until each has allowed for the other."""
        rows = self.rows
        self.fit(rows, progress.part(0, 0.7))
        for turn in progress.part(0.7, 1).each(range(6)):
            rows = self.rows
            is_hopeful = self.misfit_nt[rows] < 0.1 * self.amplitude_nt[rows]
            is_due = self.is_crowded(rows) & is_hopeful & (np.arange(len(rows)) % 2 == turn % 2)
            self.fit(rows[is_due], progress.part(1, 1))

    def fit(self, rows: Array, progress: Progress = SILENT, is_rough: bool = False) -> None:
        """Fit these sources afresh, from where they are."""
        for batch in self.batches(rows, progress):
            problem = self.problem(batch)
            self._record(batch, problem, solve(problem, self.best.source[batch], is_rough))

    def rescale(self, rows: Array, crossing: Array, progress: Progress = SILENT) -> None:
        """Let the lines cross these sources at an angle whose sine is ``crossing``."""
        before = self.curves(rows, self.limits_m[rows] @ np.linspace([1, 0], [0, 1], 9).T)
        self.best.source[rows, LOG_DEPTH] += np.log(crossing / self.view[rows, 3])
        self.view[rows, 3] = crossing
        after = self.curves(rows, self.limits_m[rows] @ np.linspace([1, 0], [0, 1], 9).T)
        self.best.mixture[rows] *= (np.ptp(before, axis=1) / np.ptp(after, axis=1))[:, None]
        # Only a pair of sensors has a length of its own; any other curve just stretches.
        if self.setting.sensor.separation_m:
            self.fit(rows, progress)

    def batches(self, rows: Array, progress: Progress = SILENT) -> Iterator[Array]:
        """Rows in lots that fit the processor's cache."""
        return (rows[part] for part in progress.slices(len(rows), _BATCH))

    def problem(self, rows: Array, terms: int | None = None, is_wide: bool = False) -> Problem:
        """These sources' windows without their neighbours' anomalies."""
        limits_m = (self.wide_limits_m if is_wide else self.limits_m)[rows]
        centre_m = np.clip(self.along_m[rows], *limits_m.T)
        breadth = self.best.source[rows, BREADTH]
        shares = np.sqrt(np.column_stack([np.exp(-breadth), -np.expm1(-breadth)]))
        sizes_m = self.size_m[rows, None] * shares
        windows = self.lines.windows(self.line[rows], centre_m, sizes_m, limits_m, self.view[rows])
        windows = replace(windows, values=windows.values - self.others(rows, windows.along_m))
        trends = windows.trends(self.terms[rows] if terms is None else terms)
        floor_nt = _NODE_ERROR * self.amplitude_nt[rows] * windows.weights.mean(axis=1)
        noise_nt = np.hypot(self.noise_nt[rows], floor_nt)
        return Problem(
            self.shape, self.setting.sensor, windows, trends, noise_nt, self.is_crowded(rows)
        )

    def curves(self, rows: Array, along_m: Array) -> Array:
        """Each source's anomaly at its own row of distances."""
        source, view = self.best.source[rows], self.view[rows]
        parts = self.shape.components(source, along_m, np.zeros(1), view, self.setting.sensor)
        return (self.best.mixture[rows, None] @ parts)[:, 0]

    def others(self, rows: Array, along_m: Array) -> Array:
        """The anomalies of the nearest sources on the same line, if they are well explained."""
        total = np.zeros(along_m.shape)
        for step in _NEIGHBOURS:
            other, exists = self._beside(rows, step)
            is_other_body = exists & self.stand_ins.is_set[other]
            total[is_other_body] += self.stand_ins.curves(
                other[is_other_body], along_m[is_other_body], self.view, self.setting.sensor
            )
            exists &= ~is_other_body
            exists &= self.misfit_nt[other] < 0.08 * self.amplitude_nt[other]
            if exists.any():
                total[exists] += self.curves(other[exists], along_m[exists])
        return total

    def is_crowded(self, rows: Array) -> Array:
        """Which sources are disturbed by another."""
        return self.separation(rows) < _CLOSE

    def separation(self, rows: Array) -> Array:
        """The distance to the nearest source that matters, in the mean of their two sizes."""
        nearest, size_m = np.full(len(rows), math.inf), self.size_m
        for step in _NEIGHBOURS:
            other, exists = self._beside(rows, step)
            exists &= self.amplitude_nt[other] > 0.15 * self.amplitude_nt[rows]
            apart = 2 * abs(self.along_m[other] - self.along_m[rows])
            apart /= size_m[other] + size_m[rows]
            nearest = np.where(exists, np.minimum(nearest, apart), nearest)
        return nearest

    def _beside(self, rows: Array, step: int) -> tuple[Array, Array]:
        """The source so many places along from each, and whether its line has one there."""
        kept = self.rows
        if not kept.size:
            return rows, np.zeros(len(rows), dtype=bool)
        at = np.searchsorted(kept, rows) + step
        other = kept[np.clip(at, 0, len(kept) - 1)]
        return other, (at >= 0) & (at < len(kept)) & (self.line[other] == self.line[rows])

    def _frame(self, rows: Array, reach: float) -> None:
        """Set each window's limits, short of its neighbours, and the line's direction there."""
        line, size_m = self.line[rows], self.size_m[rows]
        ends_m = np.column_stack([self.lines.start_m[line], self.lines.end_m[line]])
        along_m = np.clip(self.along_m[rows], *ends_m.T)
        room_m = np.outer(size_m, [reach, reach])
        for step in (*_NEIGHBOURS, -3, 3):
            other, exists = self._beside(rows, step)
            exists &= self.amplitude_nt[other] > 0.25 * self.amplitude_nt[rows]
            share_m = np.maximum(0.6 * abs(self.along_m[other] - along_m), 2.5 * size_m)
            side = int(step > 0)
            room_m[exists, side] = np.minimum(room_m[:, side], share_m)[exists]
        room_m = np.maximum(room_m, 5 * self.lines.step_m[line, None])
        limits_m = np.clip(along_m[:, None] + room_m * [-1, 1], ends_m[:, :1], ends_m[:, 1:])
        self.limits_m[rows] = limits_m = ends_m if self.is_whole else limits_m
        self.azimuth_deg[rows] = self.lines.azimuths_deg(line, limits_m)
        east, north, down = self.setting.main.direction
        turned = complex(north, east) * np.exp(-1j * np.radians(self.azimuth_deg[rows]))
        self.view[rows, :3] = np.column_stack([turned.real, turned.imag, np.full(len(rows), down)])

    def _record(self, rows: Array, problem: Problem, solutions: Solutions) -> None:
        self.best.put(rows, solutions)
        windows = problem.windows
        curves, is_read = self.curves(rows, windows.along_m), windows.weights > 0
        top, bottom = np.where(is_read, curves, -np.inf), np.where(is_read, curves, np.inf)
        self.amplitude_nt[rows] = np.maximum(top.max(axis=1) - bottom.min(axis=1), 0)
        spare = is_read.sum(axis=1) - self.terms[rows] - 4
        excess = np.maximum(solutions.cost - 1.6 * np.maximum(spare, 1) * problem.noise_nt**2, 0)
        self.misfit_nt[rows] = np.sqrt(excess / np.maximum((windows.weights**2).sum(axis=1), 1))
        # A source must explain what no smooth regional can, and by more than the residual.
        smooth = without((windows.values * windows.weights)[:, None], windows.trends(4))
        gain = (smooth * smooth).sum(axis=(1, 2)) - solutions.cost
        noise_nt = np.maximum(problem.noise_nt, self._slow_noise_nt[rows])
        variance = np.maximum(noise_nt**2, solutions.cost / np.maximum(spare, 1))
        self.is_kept[rows] &= (gain > 0.7 * _LEAST_SIGNIFICANCE * noise_nt**2) & (spare > 0)
        is_adrift = self.size_m[rows] > 0.5 * np.diff(self.limits_m[rows])[:, 0]
        is_adrift &= self.misfit_nt[rows] > 0.01 * self.amplitude_nt[rows]
        variance *= 1 + 12 / np.maximum(spare, 1)  # few readings may understate the noise
        self._is_clear[rows] = (gain > _LEAST_SIGNIFICANCE * variance) & ~is_adrift

    def _try_curved_regionals(self, progress: Progress) -> None:
        rows = self.rows
        is_poor = self.misfit_nt[rows] > 0.003 * self.amplitude_nt[rows]
        for batch in self.batches(rows[is_poor & (self.terms[rows] == 2)], progress):
            problem = self.problem(batch, terms=3)
            curved = solve(problem, self.best.source[batch])
            better = np.flatnonzero(curved.cost < 0.4 * self.best.cost[batch])
            self.terms[batch[better]] = 3
            self._record(batch[better], problem.take(better), curved.take(better))

    def _reject_doubles(self) -> None:
        """Drop sources that left their window, ran into another, or are a ripple on its flank."""
        beyond_m = (self.along_m[:, None] - self.limits_m) * [-1, 1]
        self.is_kept &= beyond_m.max(axis=1) < 0.5 * self.size_m
        size_m, strength = self.size_m, self.amplitude_nt
        for step in _NEIGHBOURS:
            rows = self.rows
            other, exists = self._beside(rows, step)
            apart_m = abs(self.along_m[other] - self.along_m[rows])
            small_m, large_m = np.sort([size_m[rows], size_m[other]], axis=0)
            is_same = (apart_m < 0.7 * large_m) & (large_m < 2.5 * small_m)
            is_same &= strength[rows] <= strength[other]
            flank = 0.03 * strength[other] / (1 + apart_m / (3 * size_m[other]))
            self.is_kept[rows[exists & (is_same | (strength[rows] < flank))]] = False
