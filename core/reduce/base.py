"""The record of a base station: cleaned, merged from several files, and searched for storms."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..language import tr
from ..progress import SILENT, Progress
from .series import room, running_median
from .spikes import SpikeRule, find_spikes, sudden_steps

STORM_WINDOW_S = 1800.0
_SHORT_GAP_S = 300.0
_LONG_GAP_S = 7200.0
_BURST_S = 60.0
_VISIT_S = 900.0
_LEAP_NT = 5.0
_LEAP_NT_S = 0.25
_BLOCK = 200_000
_IMPOSSIBLE_NT = 5000.0  # no storm has moved the field this far


@dataclass(frozen=True, eq=False)
class BaseRecord:
    """Trusted readings at strictly increasing times, in seconds since 1970."""

    seconds: Array
    values_nt: Array
    is_start: Array
    """Which readings follow a gap that is too long to bridge."""

    @classmethod
    def of(cls, seconds: Array, values_nt: Array, max_gap_s: float | None = None) -> BaseRecord:
        """A record from readings in any order. Those that share a time are averaged."""
        seconds, moment = np.unique(seconds, return_inverse=True)
        values_nt = np.bincount(moment, values_nt) / np.bincount(moment)
        steps_s = np.diff(seconds)
        limit_s: Array | float | None = max_gap_s
        if limit_s is None:
            usual_s = running_median(steps_s, np.arange(len(steps_s)) == 0, 4)
            limit_s = np.clip(3 * usual_s, _SHORT_GAP_S, _LONG_GAP_S)
        return cls(seconds, values_nt, np.append(True, steps_s > limit_s)[: len(seconds)])

    @property
    def spans(self) -> tuple[Array, Array]:
        """The first and the last second of each unbroken stretch."""
        return self.seconds[self.is_start], self.seconds[np.roll(self.is_start, -1)]

    def covers(self, seconds: Array) -> Array:
        """Which times lie in an unbroken stretch."""
        return within(seconds, *self.spans)

    def at(self, seconds: Array) -> Array:
        """The field at these times; NaN before, after and in the gaps."""
        return np.where(
            self.covers(seconds), np.interp(seconds, self.seconds, self.values_nt), np.nan
        )

    def smoothed(self, window_s: float) -> BaseRecord:
        """A running mean, which narrows toward the ends of a stretch so as to stay centred."""
        before, after = room(self.is_start)
        at, t = np.arange(len(self.seconds)), self.seconds
        half_s = np.minimum(window_s / 2, np.minimum(t - t[at - before], t[at + after] - t)) + 1e-4
        low, high = np.searchsorted(t, t - half_s), np.searchsorted(t, t + half_s)
        sums = np.append(0, np.cumsum(self.values_nt - self.values_nt[0]))
        return BaseRecord(
            t, self.values_nt[0] + (sums[high] - sums[low]) / (high - low), self.is_start
        )

    def leaps(self) -> tuple[Array, Array]:
        """The readings that leap faster than the Earth's field does, and how far."""
        at, heights_nt = sudden_steps(self.values_nt, self.is_start, _LEAP_NT)
        is_fast = np.abs(heights_nt) > _LEAP_NT_S * (self.seconds[at] - self.seconds[at - 1])
        return at[is_fast], heights_nt[is_fast]

    def storms(self, range_nt: float) -> tuple[Array, Array]:
        """The starts and ends of the periods when the field ranges so far within half an hour."""
        found: list[list[float]] = []
        edges = np.append(np.flatnonzero(self.is_start), len(self.seconds))
        for first, end in zip(edges, edges[1:]):
            seconds, values = self.seconds[first:end], self.values_nt[first:end]
            if np.ptp(values) <= range_nt:
                continue
            for start_s, end_s in _disturbed(seconds, values, range_nt):
                # A short lull does not end a storm.
                if found and start_s - found[-1][1] <= 2 * STORM_WINDOW_S:
                    found[-1][1] = end_s
                else:
                    found.append([start_s, end_s])
        periods = np.array(found, dtype=float).reshape(-1, 2)
        return periods[:, 0], periods[:, 1]


def within(seconds: Array, starts: Array, ends: Array) -> Array:
    """Which times lie in one of these sorted periods, ends included."""
    period = np.searchsorted(starts, seconds + 1e-4, "right") - 1
    return seconds <= np.append(ends, -np.inf)[period] + 1e-4


def base_spikes(seconds: Array, values_nt: Array, progress: Progress = SILENT) -> Array:
    """Which readings of one instrument are spikes, bursts, or raised by a parked vehicle."""
    order = np.argsort(seconds, kind="stable")
    is_bad = np.abs(values_nt - np.median(values_nt)) > _IMPOSSIBLE_NT
    steps_s = np.diff(seconds[order])
    step_s = float(np.median(steps_s[steps_s > 0])) if steps_s.any() else _BURST_S
    # Tall spikes go first, whatever lies beside them, because they come in clusters.
    tall_nt = max(5.0, step_s / 3)
    rules = [
        SpikeRule(8, 40.0, 8 * tall_nt, shoulder=10.0, quantile=0.15),
        SpikeRule(3, 10.0, tall_nt, shoulder=10.0),
        SpikeRule(2, 12.0, 10.0, shoulder=0.3),
        SpikeRule(3, 6.0, 1.5, shoulder=0.3),
    ]
    if step_s < _BURST_S / 4:
        rules.append(SpikeRule(min(int(_BURST_S / step_s), 60), 6.0, 3.0, shoulder=0.3))
    for part in progress.slices(len(order), _BLOCK):
        for rule in rules:
            rows = order[part][~is_bad[order[part]]]
            is_start = np.diff(seconds[rows], prepend=-np.inf) > max(_SHORT_GAP_S, 5 * step_s)
            is_bad[rows] = find_spikes(values_nt[rows], is_start, rule)
    if not is_bad.all():
        is_bad |= within(seconds, *_visits(BaseRecord.of(seconds[~is_bad], values_nt[~is_bad])))
    return is_bad


def _visits(record: BaseRecord) -> tuple[Array, Array]:
    """The starts and ends of the periods that the record leaps into and soon leaps out of."""
    at, heights_nt = record.leaps()
    starts, ends = record.seconds[at[:-1]], record.seconds[at[1:] - 1]
    is_visit = np.abs(heights_nt[1:] + heights_nt[:-1]) < 0.25 * np.abs(heights_nt[1:])
    is_visit &= ends - starts < _VISIT_S
    # The calm between two visits also lies between a leap and its opposite.
    for number in np.flatnonzero(is_visit[:-1]):
        is_visit[number + 1] &= ~is_visit[number]
    return starts[is_visit], ends[is_visit]


def merge(
    records: dict[str, BaseRecord], max_gap_s: float | None, progress: Progress = SILENT
) -> BaseRecord:
    """One record from several. Where two ran at once the first is used.

    The other stood on different ground, so it is moved to the first one's level before it fills
    that one's gaps.
    """
    waiting = dict(records)
    merged = waiting.pop(next(iter(waiting)))
    while waiting:
        progress.check()
        name = next(
            (name for name, record in waiting.items() if merged.covers(record.seconds).any()),
            next(iter(waiting)),
        )
        record = waiting.pop(name)
        apart_nt = record.values_nt - merged.at(record.seconds)
        is_new, shift_nt = np.isnan(apart_nt), 0.0
        if not is_new.all():
            shift_nt = float(np.nanmedian(apart_nt))
            progress.warn(
                tr(
                    "The base {name} ran at the same time as another and reads {shift:+.2f} nT "
                    "from it. It is brought to that level and only fills the other's gaps."
                ).format(name=name, shift=shift_nt)
            )
        merged = BaseRecord.of(
            np.append(merged.seconds, record.seconds[is_new]),
            np.append(merged.values_nt, record.values_nt[is_new] - shift_nt),
            max_gap_s,
        )
    return merged


def _disturbed(seconds: Array, values_nt: Array, range_nt: float) -> list[tuple[float, float]]:
    step_s = 10.0
    ticks = np.append(np.arange(seconds[0], seconds[-1], step_s), seconds[-1])
    even, size = np.interp(ticks, seconds, values_nt), int(STORM_WINDOW_S / step_s) + 1
    ranges = ndimage.maximum_filter1d(even, size) - ndimage.minimum_filter1d(even, size)
    edges = np.flatnonzero(np.diff(ranges > range_nt, prepend=False, append=False))
    return list(zip(ticks[edges[::2]].tolist(), ticks[edges[1::2] - 1].tolist()))
