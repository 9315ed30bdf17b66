"""Where lines cross, and how well their readings agree there."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Array
from ..lines import Line
from ..progress import SILENT, Progress
from ..readings import Readings
from .series import in_order, longest_step

_BLOCK = 200_000
_MAX_CELLS_A_STEP = 16
_TOUCH = 1e-6
# Ties are often walked just to the outermost traverse, so a line reaches this many steps further.
_OVERSHOOT = 1.1


@dataclass(frozen=True, eq=False)
class Crossovers:
    """One entry for each crossing. Arrays with two rows hold the traverse, then the tie."""

    x_m: Array
    y_m: Array
    lines: Array
    """Indices into the list of lines."""
    before: Array
    after: Array
    """The rows of the readings on either side of the crossing."""
    share: Array
    """How far the crossing lies from ``before`` to ``after``."""
    gradient_nt_m: Array

    def __len__(self) -> int:
        return len(self.x_m)

    def sample(self, column: Array) -> Array:
        """A column of the readings at each crossing: on the traverse, then on the tie."""
        return column[self.before] * (1 - self.share) + column[self.after] * self.share

    def misfits(self, column: Array) -> Array:
        """The traverse's value less the tie's."""
        return np.subtract(*self.sample(column))

    def take(self, chosen: Array) -> Crossovers:
        """The crossings chosen by a mask or indices."""
        return Crossovers(*(getattr(self, field.name)[..., chosen] for field in fields(self)))


@dataclass(frozen=True, eq=False)
class _Steps:
    """The steps from each usable reading to the next on its line."""

    before: Array
    after: Array
    line: Array
    usual_m: float

    def reach(self, at: Array) -> tuple[Array, Array]:
        """From what share to what share of themselves these steps count."""
        is_first = (at == 0) | (self.line[at - 1] != self.line[at])
        is_last = self.line[(at + 1) % max(len(self.line), 1)] != self.line[at]
        is_last |= at == len(self.line) - 1
        return -_TOUCH - _OVERSHOOT * is_first, 1 + _TOUCH + _OVERSHOOT * is_last


def find_crossovers(
    readings: Readings, lines: list[Line], is_tie: Array, progress: Progress = SILENT
) -> Crossovers:
    """Every crossing of a traverse with a tie, between usable readings and not in a gap."""
    x_m, y_m = readings.positions_m
    usable, seconds = readings.usable, readings.seconds
    traverses, ties = (
        _steps(lines, np.flatnonzero(chosen), x_m, y_m, usable, seconds, progress.part(*span))
        for chosen, span in ((~is_tie, (0, 0.3)), (is_tie, (0.3, 0.35)))
    )
    cell_m = 2 * max(traverses.usual_m, ties.usual_m, 1e-3)
    # The spatial index: the ties' steps, sorted by the square cells that they touch.
    tie_keys, tie_steps = _cells(ties, slice(0, len(ties.line)), x_m, y_m, cell_m)
    order = np.argsort(tie_keys)
    tie_keys, tie_steps = tie_keys[order], tie_steps[order]
    found = [(np.zeros((2, 0), dtype=np.intp), np.zeros((2, 0)))]
    for part in progress.part(0.35, 0.95).slices(len(traverses.line), _BLOCK):
        keys, steps = _cells(traverses, part, x_m, y_m, cell_m)
        low = np.searchsorted(tie_keys, keys)
        counts = np.searchsorted(tie_keys, keys, "right") - low
        # Standing still on a tie puts thousands of steps in one cell.
        for batch in np.array_split(np.flatnonzero(counts), 1 + counts.sum() // (5 * _BLOCK)):
            progress.check()
            owner, rank = _expand(counts[batch])
            pairs = np.array([steps[batch][owner], tie_steps[low[batch][owner] + rank]])
            found.append(_intersect(traverses, ties, pairs, x_m, y_m))
    pairs, share = (np.concatenate(arrays, axis=1) for arrays in zip(*found))
    return _distinct(_described(readings, (traverses, ties), pairs, share), 2 * cell_m)


def _steps(
    lines: list[Line],
    numbers: Array,
    x_m: Array,
    y_m: Array,
    usable: Array,
    seconds: Array,
    progress: Progress,
) -> _Steps:
    befores, afters, usual_m = [np.zeros(0, np.int32)], [np.zeros(0, np.int32)], []
    for number in progress.each(numbers.tolist()):
        rows = lines[number].straight_rows
        rows = in_order(rows[usable[rows]], x_m, y_m, seconds).astype(np.int32)
        steps_m = np.hypot(np.diff(x_m[rows]), np.diff(y_m[rows]))
        longest_m = longest_step(steps_m)
        is_step = (steps_m > 0) & (steps_m <= longest_m)
        befores.append(rows[:-1][is_step])
        afters.append(rows[1:][is_step])
        if is_step.any():
            usual_m.append(steps_m[is_step].mean())
    line = np.repeat(numbers.astype(np.int32), [len(rows) for rows in befores[1:]])
    usual = float(np.median(usual_m)) if usual_m else 0.0
    return _Steps(np.concatenate(befores), np.concatenate(afters), line, usual)


def _expand(counts: Array) -> tuple[Array, Array]:
    """For counts 2, 3: the owners 0, 0, 1, 1, 1 and the ranks 0, 1, 0, 1, 2."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def _cells(
    steps: _Steps, part: slice, x_m: Array, y_m: Array, cell_m: float
) -> tuple[Array, Array]:
    """A key for each cell that a step's bounding box touches, and the number of that step."""
    lows, sizes, shares = [], [], steps.reach(np.arange(part.start, part.stop))
    for axis in (x_m, y_m):
        here, there = axis[steps.before[part]] / cell_m, axis[steps.after[part]] / cell_m
        start, end = (here + share * (there - here) for share in shares)
        low = np.floor(np.minimum(start, end) - _TOUCH).astype(np.int64)
        lows.append(low)
        sizes.append(np.floor(np.maximum(start, end) + _TOUCH).astype(np.int64) - low + 1)
    is_short = np.maximum(*sizes) <= _MAX_CELLS_A_STEP
    owner, rank = _expand(np.where(is_short, sizes[0] * sizes[1], 0))
    up, across = np.divmod(rank, sizes[0][owner])
    return (lows[0][owner] + across) * 2**31 + lows[1][owner] + up, owner + part.start


def _intersect(
    traverses: _Steps, ties: _Steps, pairs: Array, x_m: Array, y_m: Array
) -> tuple[Array, Array]:
    """The pairs of steps that do cross, and how far along each step."""
    a, b, c, d = (
        x_m[rows[at]] + 1j * y_m[rows[at]]
        for steps, at in zip((traverses, ties), pairs)
        for rows in (steps.before, steps.after)
    )
    turn = ((b - a).conj() * (d - c)).imag
    share = np.array([((c - a).conj() * (d - c)).imag, ((c - a).conj() * (b - a)).imag])
    share /= np.where(turn == 0, np.nan, turn)
    low, high = np.stack([traverses.reach(pairs[0]), ties.reach(pairs[1])], axis=1)
    crosses = ((share >= low) & (share <= high)).all(axis=0)
    return pairs[:, crosses], share[:, crosses]


def _described(
    readings: Readings, both: tuple[_Steps, _Steps], pairs: Array, share: Array
) -> Crossovers:
    x_m, y_m = readings.positions_m
    before, after, lines = (
        np.array([getattr(steps, name)[at] for steps, at in zip(both, pairs)])
        for name in ("before", "after", "line")
    )
    x, y = (axis[before[0]] * (1 - share[0]) + axis[after[0]] * share[0] for axis in (x_m, y_m))
    slopes = [_slope(readings, steps, at) for steps, at in zip(both, pairs)]
    return Crossovers(x, y, lines, before, after, share, np.hypot(*slopes))


def _slope(readings: Readings, steps: _Steps, at: Array) -> Array:
    """The mean steepness over five steps, which unlike the slope is not nil on a sharp peak."""
    x_m, y_m = readings.positions_m
    near = np.clip(at[:, None] + np.arange(-2, 3), 0, max(len(steps.line) - 1, 0))
    near = np.where(steps.line[near] == steps.line[at][:, None], near, at[:, None])
    a, b, values = steps.before[near], steps.after[near], readings.values
    length_m = np.hypot(x_m[b] - x_m[a], y_m[b] - y_m[a]).sum(axis=1)
    return np.abs(values[b] - values[a]).sum(axis=1) / length_m


def _distinct(found: Crossovers, apart_m: float) -> Crossovers:
    """One crossing where jitter, or a reading right on the other line, made several."""
    found = found.take(np.lexsort((found.y_m, found.x_m, *found.lines[::-1])))
    is_new = np.ones(len(found), dtype=bool)
    is_new[1:] = np.diff(found.lines).any(axis=0) | (
        np.hypot(np.diff(found.x_m), np.diff(found.y_m)) > apart_m
    )
    firsts = np.flatnonzero(is_new)
    return found.take(firsts + np.diff(firsts, append=len(found)) // 2)
