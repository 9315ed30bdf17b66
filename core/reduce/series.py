"""Many series laid end to end in one array, so that a whole survey is filtered in one pass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..lines import Line, distance_along
from ..progress import SILENT, Progress
from ..readings import FLAG, Readings

_BLOCK = 500_000
_GAP_STEPS = 5


@dataclass(frozen=True, eq=False)
class Series:
    """Rows of a table in their order along the lines, in unbroken stretches."""

    rows: Array
    is_start: Array
    """Which of ``rows`` begin a stretch."""

    def blocks(self) -> list[Series]:
        """Whole stretches, about half a million rows at a time."""
        starts = np.append(np.flatnonzero(self.is_start), len(self.rows))
        cuts = starts[np.searchsorted(starts, np.arange(0, len(self.rows), _BLOCK))]
        cuts = np.unique(np.append(cuts, len(self.rows)))
        return [Series(self.rows[a:b], self.is_start[a:b]) for a, b in zip(cuts, cuts[1:])]


def measured(readings: Readings) -> Array:
    """Which readings have a value to trust, whether or not their place is known."""
    is_measured = np.isfinite(readings.values)
    flagged = np.flatnonzero(readings.flagged())
    if len(flagged):
        flags = Readings({FLAG: readings[FLAG][flagged]})
        is_measured[flagged] &= ~flags.with_flags(no_position=False, stray_position=False).flagged()
    return is_measured


def line_series(readings: Readings, lines: list[Line], progress: Progress = SILENT) -> Series:
    """The measured readings of each line, broken where a stretch of the line is missing."""
    x_m, y_m = readings.positions_m
    wanted, seconds = measured(readings), readings.seconds
    parts, starts = [np.zeros(0, dtype=np.intp)], [np.zeros(0, dtype=bool)]
    for line in progress.each(lines):
        rows = line.rows[wanted[line.rows]]
        if len(rows):
            rows = in_order(rows, x_m, y_m, seconds)
            steps_m = np.hypot(np.diff(x_m[rows]), np.diff(y_m[rows]))
            steps = steps_m if np.isfinite(steps_m).any() else np.diff(seconds[rows])
            parts.append(rows)
            starts.append(np.concatenate([[True], steps > longest_step(steps)]))
    return Series(np.concatenate(parts), np.concatenate(starts))


def in_order(rows: Array, x_m: Array, y_m: Array, seconds: Array) -> Array:
    """The rows of one line: by time, else as they stand, or by place if they were shuffled."""
    if len(rows) < 2:
        return rows
    times = seconds[rows]
    if np.isfinite(times).all() and times.min() < times.max():
        return rows[np.argsort(times, kind="stable")]
    if not np.isfinite(x_m[rows] + y_m[rows]).all():
        return rows
    along_m = distance_along(x_m[rows], y_m[rows])
    is_shuffled = np.abs(np.diff(along_m)).mean() > 0.15 * along_m.max()
    return rows[np.argsort(along_m, kind="stable")] if is_shuffled else rows


def longest_step(steps: Array) -> float:
    """The longest step along a line that is not a gap in it."""
    moving = steps[steps > 0]
    if not len(moving):
        return np.inf
    # The upper quartile, because standing still adds any number of tiny steps.
    rank = 3 * (len(moving) - 1) // 4
    return _GAP_STEPS * float(np.partition(moving, rank)[rank])


def room(is_start: Array) -> tuple[Array, Array]:
    """How many samples of its own stretch lie before each sample, and how many after it."""
    starts = np.flatnonzero(is_start)
    lengths = np.diff(starts, append=len(is_start))
    before = np.arange(len(is_start)) - np.repeat(starts, lengths)
    return before, np.repeat(lengths, lengths) - 1 - before


def mirrored(is_start: Array, half: int) -> tuple[Array, Array]:
    """Indices that pad each stretch with its mirror image, and where the samples then lie."""
    starts = np.flatnonzero(is_start)
    lengths = np.diff(starts, append=len(is_start))
    inner = np.arange(len(is_start)) + np.repeat((2 * np.arange(len(starts)) + 1) * half, lengths)
    padded = np.empty(len(is_start) + 2 * half * len(starts), dtype=np.intp)
    padded[inner] = np.arange(len(is_start))
    out, last = np.arange(1, half + 1), (lengths - 1)[:, None]
    period = np.maximum(2 * last, 1)
    folded = np.minimum(out % period, period - out % period)
    padded[inner[starts][:, None] - out] = starts[:, None] + folded
    padded[inner[starts][:, None] + last + out] = starts[:, None] + last - folded
    return padded, inner


def running_median(values: Array, is_start: Array, half: int) -> Array:
    """The median of each sample and ``half`` on either side, within its stretch."""
    if not len(values):
        return values
    padded, inner = mirrored(is_start, half)
    return ndimage.median_filter(values[padded], 2 * half + 1)[inner]
