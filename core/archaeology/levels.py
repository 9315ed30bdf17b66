"""The background level of each traverse in a block of traverses that lie side by side."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_banded
from scipy.ndimage import gaussian_filter1d

from ..arrays import Array
from ..statistics import robust_sigma
from .features import feature_mask
from .rows import agreement, bridged, medians, robust_means, running_medians

BINS = 48
"""Traverses are averaged down to this many stretches, which is all that levelling needs."""

_BACKGROUND_M = 21.0
# Neighbours settle stripes up to about 2 pi / sqrt(this) traverses wide; beyond that their small
# errors would add up.
_ANCHOR = 0.1
_MOST_HARM = 40.0
_STREAK_LAG = 2.5  # traverse spacings


@dataclass(frozen=True, eq=False)
class Levels:
    """What was measured on each traverse of a block; NaN for one with no readings."""

    level: Array
    wander: Array
    """By stretch, how the stripe changes along the traverse."""
    ground: Array
    """Two series that vary across the traverses as the ground's own level does, free of stripes."""
    flat: Array
    """The block with levels and wander taken off."""


def measure_levels(block: Array, traverse_m: float, length_m: float, can_wander: bool) -> Levels:
    """Measure a block of stretch means, a traverse to a row."""
    ramp = (np.arange(block.shape[1]) + 0.5) / block.shape[1] - 0.5
    width = max(15, round(_BACKGROUND_M / traverse_m))
    drift = _drifts(block, width, (6,)) * can_wander
    steady = block - drift[:, None] * ramp
    level, residual = _against_background(steady, width)
    cell_m = traverse_m, length_m / block.shape[1]
    mask = feature_mask(residual, level, cell_m, 0.4 * robust_sigma(drift))
    mask &= _is_helped(steady, mask, level, width)[:, None]
    quiet = np.where(mask, np.nan, block)
    refined = _drifts(quiet, width, (6, 4, 3)) * can_wander
    # Too little is left beside a long feature to measure a slope on.
    is_crowded = (mask.mean(axis=1) > 0.5) & refined.any()
    wander = np.where(is_crowded, drift, refined)[:, None] * ramp
    quiet = quiet - wander
    level = _against_neighbours(quiet, _against_background(quiet, width)[0])
    quiet -= level[:, None]
    ground = [_contrast(quiet, part) for part in (ramp < 0, np.abs(ramp) < 0.25)]
    if can_wander:
        wander = wander + _streaks(quiet, max(traverse_m, 1.0) / cell_m[1])
    return Levels(level, wander, np.array(ground), block - wander - level[:, None])


def _is_helped(block: Array, mask: Array, level: Array, width: int) -> Array:
    """The traverses whose masks stand. On rolling ground a mask may itself make a stripe."""
    is_masked = mask.any(axis=1)
    if not is_masked.any():
        return is_masked
    masked = _against_background(np.where(mask, np.nan, block), width)[0]
    plain_bends, masked_bends = (
        np.convolve(series, [1, 0, -2, 0, 1], "valid") for series in (level, masked)
    )
    harm = np.pad(np.nan_to_num(masked_bends**2 - plain_bends**2), 2)
    near = np.convolve(is_masked, np.ones(5), "same") > 0
    band = np.cumsum(np.diff(near, prepend=False))
    return ~(np.bincount(band, harm) > _MOST_HARM * robust_sigma(plain_bends) ** 2)[band]


def _against_background(block: Array, width: int) -> tuple[Array, Array]:
    """Levels over the background that many traverses share, and what then remains."""
    level = medians(block)
    for _ in range(2):
        rest = block - running_medians(block - level[:, None], width, 0)
        level = robust_means(rest)
    return level, rest - level[:, None]


def _against_neighbours(block: Array, level: Array) -> Array:
    """Refine levels by the steps between neighbours, in which a busy background cancels."""
    if len(block) < 2:
        return level
    pairs = np.diff(block - level[:, None], axis=0)
    shared = np.isfinite(pairs).sum(axis=1)
    weight = shared / max(shared.max(), 1)
    steps = weight * np.nan_to_num(robust_means(pairs))
    before, after = np.append(0, weight), np.append(weight, 0)
    bands = np.array([-before, before + after + _ANCHOR, -after])
    return level + solve_banded((1, 1), bands, np.append(0, steps) - np.append(steps, 0))


def _contrast(flat: Array, part: Array) -> Array:
    """Half the difference in level between two halves of each traverse; stripes cancel in it."""
    halves = [
        _against_neighbours(flat[:, half], robust_means(flat[:, half])) for half in (part, ~part)
    ]
    return bridged((halves[0] - halves[1]) / 2)


def _drifts(block: Array, width: int, parts: tuple[int, ...]) -> Array:
    """Each traverse's own slope, as far as its two halves bear each other out."""
    count = block.shape[1]
    if count < 12:
        return np.zeros(len(block))

    def slopes(stretch: Array, lags: list[int]) -> Array:
        rises = np.hstack([(stretch[:, lag:] - stretch[:, :-lag]) / lag for lag in lags]) * count
        return robust_means(rises - running_medians(rises, width, 0))

    halves = (block[:, : count // 2], block[:, count // 2 :])
    # Third differences, because the ground too has slopes, but they change slowly.
    first, second = (np.diff(slopes(half, [count // 6]), 3) for half in halves)
    shared = agreement(first, second)
    if not shared:
        return np.zeros(len(block))
    # The whole traverse measures a slope with about an eighth of the variance of a half.
    trust = 8 * shared / (1 + 7 * shared)
    return trust * np.nan_to_num(slopes(block, [count // part for part in parts]))


def _streaks(flat: Array, traverse_bins: float) -> Array:
    """Faint streaks one traverse wide and many long, as when a walker's grip changes.

    They are taken out only where they are everywhere, and never by more than their usual size.
    """
    streaks = np.zeros(flat.shape)
    lag = max(2, round(_STREAK_LAG * traverse_bins))
    if len(flat) < 9 or flat.shape[1] < 3 * lag:
        return streaks
    ripple = np.diff(flat, 4, axis=0) / 16
    halves = np.array_split(ripple[np.isfinite(ripple).any(axis=1)], 2)
    if not all(agreement(half[:, lag:].ravel(), half[:, :-lag].ravel()) for half in halves):
        return streaks
    reach = 2.5 * robust_sigma(ripple)
    for _ in range(4):
        ripple = np.nan_to_num(np.clip(np.diff(flat - streaks, 4, axis=0) / 16, -reach, reach))
        streaks[2:-2] += gaussian_filter1d(ripple, 1.5 * lag, axis=1)
    return np.clip(streaks, -reach, reach)
