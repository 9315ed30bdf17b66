"""Telling spikes from sharp anomalies.

Both stand out from a running median. But a field from any source has shoulders, whereas a fault
of the instrument leaves the readings next to it untouched.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Array
from ..language import tr
from ..lines import survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from .series import line_series, running_median

_NOISE_BLOCK = 32


@dataclass(frozen=True)
class SpikeRule:
    """What counts as a spike."""

    width: int = 2
    """The most readings in a row."""
    sigmas: float = 6.0
    """The least height, in units of the noise nearby."""
    least_nt: float = 0.0
    shoulder: float = 0.05
    """The next step outward may be this share of the jump, or else lost in the noise."""
    quantile: float = 0.5
    """The share of the second differences that is trusted to show the noise."""


def despike(
    readings: Readings, rule: SpikeRule, line_field: str | None = None, progress: Progress = SILENT
) -> Readings:
    """Flag spikes as ``spike``, in place of an earlier run's flags. No value changes."""
    readings = readings.with_flags(spike=False)
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.3))
    series = line_series(readings, lines, progress.part(0.3, 0.4))
    values, is_spike = readings.values, np.zeros(len(readings), dtype=bool)
    for block in progress.part(0.4, 1).each(series.blocks()):
        is_spike[block.rows] = find_spikes(values[block.rows], block.is_start, rule)
    progress.info(
        tr("Flagged {count:,} of {total:,} readings as spikes.").format(
            count=int(is_spike.sum()), total=len(series.rows)
        )
    )
    return readings.with_flags(spike=is_spike)


def find_spikes(values: Array, is_start: Array, rule: SpikeRule) -> Array:
    """Which samples are spikes, in finite series that begin at each ``is_start``."""
    if len(values) < 5:
        return np.zeros(len(values), dtype=bool)
    jumps = _jumps(values, is_start, rule.width + 2)
    level = np.cumsum(jumps)
    height = np.abs(level - running_median(level, is_start, rule.width + 2))
    noise = _local_noise(values, rule.quantile)
    least = np.maximum(rule.sigmas * noise, rule.least_nt)
    stands_out = height > least
    is_end = np.append(is_start[1:], True)
    first = np.flatnonzero(stands_out & (is_start | ~np.roll(stands_out, 1)))
    last = np.flatnonzero(stands_out & (is_end | ~np.roll(stands_out, -1)))
    size = np.append(np.abs(jumps), [0, 0])

    def is_abrupt(at: Array, edge: Array, outer: Array, is_excused: Array) -> Array:
        allowed = np.maximum(
            rule.shoulder * size[edge], np.minimum(4.5 * noise[at], size[edge] / 3)
        )
        return (size[edge] > 0.6 * least[at]) & ((size[outer] <= allowed) | is_excused)

    found = (last - first < rule.width) & ~(is_start[first] & is_end[last])
    # At an end there is only one side to judge by.
    at_end = is_start[first] | is_end[last]
    found &= ~at_end | (np.minimum(height[first], height[last]) > 2 * least[first])
    # A walker's pause on a slope also jumps, but does not come back.
    step = np.abs(level[np.minimum(last + 1, len(level) - 1)] - level[first - 1])
    found &= at_end | (step < max(rule.shoulder, 0.5) * np.maximum(height[first], height[last]))
    # Another spike close by is no shoulder, unless it proves to be part of an anomaly.
    for _ in range(3):
        beside = _spans(first[found], last[found], len(values) + 2)
        found &= is_start[first] | is_abrupt(first, first, first - 1, beside[first - 2])
        found &= is_end[last] | is_abrupt(last, last + 1, last + 2, beside[last + 2])
    return _spans(first[found], last[found], len(values))


def sudden_steps(values: Array, is_start: Array, least_nt: float) -> tuple[Array, Array]:
    """The samples to which a series leaps from a calm course, and the height of each leap."""
    if len(values) < 5:
        return np.zeros(0, dtype=int), np.zeros(0)
    jumps = _jumps(values, is_start, 4)
    size = np.abs(jumps)
    beside = np.maximum(np.roll(size, 1), np.roll(size, -1))
    at = np.flatnonzero(size > np.maximum(15 * _local_noise(values, 0.5) + 4 * beside, least_nt))
    return at, jumps[at]


def _spans(first: Array, last: Array, count: int) -> Array:
    marks = np.zeros(count + 1, dtype=np.int8)
    marks[first] += 1
    marks[last + 1] -= 1
    return np.cumsum(marks[:-1], dtype=np.int8) > 0


def _jumps(values: Array, is_start: Array, half: int) -> Array:
    """The step up to each sample, less the usual step there, so that slopes hide nothing."""
    inside = np.flatnonzero(~is_start)
    steps = values[inside] - values[inside - 1]
    jumps = np.zeros(len(values))
    jumps[inside] = steps - running_median(steps, is_start[inside - 1], half)
    return jumps


def _local_noise(values: Array, quantile: float) -> Array:
    """The noise round each sample: the worst of its own block and the two beside it."""
    bends = np.abs(np.pad(np.diff(values, 2), 1, mode="reflect"))
    size = min(_NOISE_BLOCK, len(bends))
    blocks = np.concatenate([bends[: len(bends) // size * size], bends[-size:]]).reshape(-1, size)
    rank = int(quantile * size)
    typical = np.partition(blocks, rank, axis=1)[:, rank]
    padded = np.pad(typical, 1, mode="edge")
    worst = np.maximum(np.maximum(padded[:-2], padded[2:]), np.maximum(typical, np.median(typical)))
    noise = np.maximum(
        worst / (math.sqrt(6) * special.ndtri((1 + quantile) / 2)), _resolution(values) / 2
    )
    return np.repeat(noise, size)[: len(values)]


def _resolution(values: Array) -> float:
    """The last digit kept: on rounded values most steps are nil, which is not a lack of noise."""
    sample = values[:: max(1, len(values) // 1000)]
    for unit in (1.0, 0.5, 0.1):
        if np.abs(sample / unit - np.round(sample / unit)).max() < 1e-6:
            return unit
    return 0.01
