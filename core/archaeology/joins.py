"""Features that cross a square from end to end, and so show only where it meets the next one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.ndimage import maximum_filter1d

from ..arrays import Array
from ..statistics import robust_sigma
from .features import Stripes, band_around
from .levels import Levels
from .rows import medians, running_medians

_SIGMAS = 4.7
_BESIDE_PIT = 0.25
# Prior log odds against a feature that ends just on a seam, against a negative one, and against
# each square that it crosses.
_NEGATIVE_ODDS = 6.0
_ENDS_ON_SEAM_ODDS = 3.0
_CROSSING_ODDS = 1.0


def join_features(blocks: list[Levels]) -> list[Levels]:
    """Put back what levelling cut off at a seam, on the side where the stripes say it was."""
    if len(blocks) < 2 or min(block.flat.shape[1] for block in blocks) < 6:
        return blocks
    jumps, rough = np.array([_jumps(*pair) for pair in zip(blocks, blocks[1:])]).transpose(1, 0, 2)
    stripes = [Stripes.of(block.level) for block in blocks]
    sigma = max(robust_sigma(jumps), 0.01 * float(np.median([each.sigma for each in stripes])))
    lifts = np.zeros((len(blocks), jumps.shape[1]))
    strength = _strength(jumps)
    # A jump beside a pit may be the pit's, so the clear ones are settled first.
    clarity = np.where(maximum_filter1d(np.isnan(jumps), 5, axis=1), _BESIDE_PIT, 1.0)
    while strength.max() > _SIGMAS * sigma:
        rank = strength * clarity * (strength > _SIGMAS * sigma)
        seam, row = divmod(int(np.argmax(rank)), strength.shape[1])
        certainty = min(strength[seam, row] / max(sigma, 1e-30) - _SIGMAS + 1, _ENDS_ON_SEAM_ODDS)
        _fill_beside(jumps[seam], rough[seam], row)
        rows = band_around(row, jumps[seam], 2 * sigma)
        strength[seam, rows] = 0
        if not (jumps[seam, max(row - 1, 0) : row + 2] / jumps[seam, row] > 0.5).sum() > 1:
            continue
        options = []
        for step in (-1, 1):
            lift = -step * np.nan_to_num(jumps[seam, rows])
            prior = 0.0 if step * jumps[seam, row] < 0 else -_NEGATIVE_ODDS
            for crossed in _crossings(jumps[:, rows], seam, step):
                levels = [(at, blocks[at].level[rows] - lifts[at, rows]) for at in crossed]
                odds = sum(stripes[at].odds(rows, level - lift, level) for at, level in levels)
                options.append((prior + odds - _CROSSING_ODDS * len(crossed), crossed, lift))
        odds, crossed, lift = max(options, key=lambda option: option[0])
        if odds > -certainty:
            change = np.zeros((len(blocks), len(lift)))
            change[crossed] = lift
            lifts[:, rows] += change
            jumps[:, rows] += np.diff(change, axis=0)
            strength[:, rows] = np.minimum(strength[:, rows], _strength(jumps)[:, rows])
    return [
        replace(block, level=block.level - lift, flat=block.flat + lift[:, None])
        for block, lift in zip(blocks, lifts)
    ]


def _strength(jumps: Array) -> Array:
    """Each jump, with what a neighbouring traverse bears out of it."""
    own = np.nan_to_num(jumps)
    padded = np.pad(own, ((0, 0), (1, 1)))
    beside = np.maximum(padded[:, :-2] * np.sign(own), padded[:, 2:] * np.sign(own))
    return np.hypot(own, np.clip(beside, 0, np.abs(own)))


def _fill_beside(jumps: Array, rough: Array, row: int) -> None:
    """Where a pit hides the jump on the next traverses, use the rough one if its sign agrees."""
    near = slice(max(row - 2, 0), row + 3)
    is_hidden = np.isnan(jumps[near]) & (rough[near] / jumps[row] > 0.5)
    jumps[near][is_hidden] = rough[near][is_hidden]


def _jumps(before: Levels, after: Levels) -> tuple[Array, Array]:
    """The rise over a seam where it is both abrupt and lasting, as a pit's flank is not; then a
    rough one for every traverse, from the slopes on both sides."""
    sides = before.flat[:, :-4:-1], after.flat[:, :3]
    rise = medians(sides[1]) - medians(sides[0])
    rise -= running_medians(rise, 21, 0)
    unevenness = np.ptp(sides[0], axis=1) + np.ptp(sides[1], axis=1)
    is_flank = unevenness > np.maximum(0.6 * np.abs(rise), 2.5 * medians(unevenness))
    is_flank |= np.abs(rise) - np.abs(sides[1][:, 0] - sides[0][:, 0]) > np.maximum(
        0.3 * np.abs(rise), medians(unevenness)
    )
    ends = [1.5 * side[:, 0] - 0.5 * side[:, 1] for side in sides]
    return np.where(is_flank, np.nan, rise), ends[1] - ends[0]


def _crossings(jumps: Array, seam: int, step: int) -> Iterator[list[int]]:
    """The blocks on one side of a seam, up to where the jump is undone or the data stop.

    It may also be undone at any seam where a pit hides it.
    """
    own = np.nan_to_num(jumps[seam])
    crossed = [seam + (step > 0)]
    for at in range(seam + step, len(jumps) if step > 0 else -1, step):
        if np.isnan(jumps[at]).all() or np.nan_to_num(jumps[at]) @ own < -0.5 * (own @ own):
            break
        if np.isnan(jumps[at]) @ own**2 > 0.4 * (own @ own):
            yield crossed
        crossed = [*crossed, at + (step > 0)]
    yield crossed
