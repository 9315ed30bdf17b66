"""Where the anomalies on a line are, and roughly how wide.

The line is filtered at many widths with the analytic signal of its smoothed second derivative.
That ignores a linear regional, and makes one hill of each source however lopsided its anomaly.
The summits over position and width that stand clear of the noise are the candidates.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import fft

from ..arrays import Array
from ..profile import Profile
from ..statistics import robust_sigma

LEAST_READINGS = 9
"""Fewer cannot fix a regional, a body and the noise."""

# White noise passes this many standard deviations about once in ten million tries.
_THRESHOLD = 5.7
_OUTSTANDING = 4.5
_WIDTH_RATIO = math.sqrt(2)
_RAYLEIGH_QUARTILE = 0.7585
# Instruments smooth their output, so noise may be this much stronger than neighbours show.
_MOST_COLOUR = 8.0
_COLOUR_ROW = 4
_CELLS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Candidates:
    """The possible anomalies of one line, in order of distance."""

    profile: Profile
    """The line without its spikes."""
    noise_nt: float
    colour: float
    """How much stronger the noise may be over several readings than from one to the next."""
    distance_m: Array
    width_m: Array
    strength_nt: Array
    is_weak: Array
    """Whether the rest of the line is about as disturbed, at this width, as the candidate."""


def find_candidates(profile: Profile, sharpness: float = 0.25) -> Candidates:
    """A greater ``sharpness`` favours narrow features, such as the two edges of a wide body."""
    profile, noise_nt = _without_spikes(profile)
    length_m = profile.distance_m[-1] - profile.distance_m[0]
    step_m = max(float(np.median(np.diff(profile.distance_m))), length_m / (4 * len(profile)))
    steps = fft.next_fast_len(max(round(length_m / step_m), LEAST_READINGS))
    even_m = np.linspace(profile.distance_m[0], profile.distance_m[-1], steps + 1)
    widths, response = _responses(np.interp(even_m, profile.distance_m, profile.values))
    colour = _colour(response, widths, noise_nt)
    floor = _THRESHOLD * noise_nt * colour * _noise_gain(widths)
    row, column, is_shoulder = _summits(response, (widths**-sharpness).astype(np.float32), floor)
    kept = _standing_apart(column, widths[row], is_shoulder)
    row, column = row[kept], column[kept]
    kept = _distinct(column, widths[row], response[row, column] * widths[row] ** -sharpness)
    row, column = row[kept], column[kept]
    width_m, strength = widths[row] * length_m / steps, response[row, column]
    # On a short line the anomaly itself is most of the background.
    is_weak = (strength < _OUTSTANDING * _quiet(response[:, ::3])[row]) & (width_m < length_m / 15)
    return Candidates(profile, noise_nt, colour, even_m[column], width_m, strength, is_weak)


def _without_spikes(profile: Profile) -> tuple[Profile, float]:
    """The line without lone readings that their neighbours know nothing of, and its noise."""
    x, values = profile.distance_m, profile.values - profile.values[0]
    count = len(x)
    shifts = [slice(at, count - 4 + at) for at in (0, 1, 3, 4)]
    apart = [x[shift] - x[2:-2] for shift in shifts]
    # The misfit to the cubic through four neighbours is free of signal at any spacing.
    product = apart[0] * apart[1] * apart[2] * apart[3]
    misfit, gain = values[2:-2].copy(), np.ones(count - 4)
    for at, shift in enumerate(shifts):
        first, second, third = (apart[other] - apart[at] for other in range(4) if other != at)
        weight = product / (apart[at] * first * second * third)
        misfit -= weight * values[shift]
        gain += weight * weight
    levels = np.diff(np.unique(values))
    rounding_nt = float(levels.min()) / math.sqrt(12) if len(levels) else 1.0
    least_nt = max(1e-5 * float(np.ptp(values)), 1e-7 * abs(float(profile.values[0])))
    noise_nt = max(robust_sigma(misfit / np.sqrt(gain)), min(rounding_nt, 1.0), least_nt)
    odd = np.flatnonzero(misfit * misfit > 36 * noise_nt**2 * gain)
    if not odd.size or count < 2 * LEAST_READINGS:
        return profile, noise_nt
    slope = (values[odd + 4] - values[odd]) / (x[odd + 4] - x[odd])
    before, middle, after = (
        abs(values[odd + step] - values[odd] - slope * (x[odd + step] - x[odd]))
        for step in (1, 2, 3)
    )
    beside = np.maximum(before, after)
    is_kept = np.ones(count, dtype=bool)
    is_kept[odd[(beside < 4 * noise_nt + 0.01 * middle) & (middle > 3 * beside)] + 2] = False
    return (profile.take(is_kept) if is_kept.sum() >= LEAST_READINGS else profile), noise_nt


def _responses(values: Array) -> tuple[Array, Array]:
    """The filters' widths in samples, and the size of their output by width and sample."""
    steps = len(values) - 1
    # Turned about its ends, the line runs on with no step and no kink.
    level = values - np.linspace(_end_value(values), _end_value(values[::-1]), steps + 1)
    spectrum = fft.rfft(np.concatenate([level, -level[-2:0:-1]]).astype(np.float32))
    count = max(2, int(math.log(steps / 5) / math.log(_WIDTH_RATIO)) + 1)
    response = np.empty((count, steps + 1), dtype=np.float32)
    rows = max(1, _CELLS_AT_ONCE // steps)
    for first in range(0, count, rows):
        gains = _filters(steps, first, min(first + rows, count))
        response[first : first + rows] = abs(fft.ifft(gains * spectrum, 2 * steps)[:, : steps + 1])
    return _WIDTH_RATIO ** np.arange(count), response


@lru_cache(maxsize=4)
def _filters(steps: int, first: int, last: int) -> Array:
    phase = np.outer(_WIDTH_RATIO ** np.arange(first, last), np.linspace(0, math.pi, steps + 1))
    squared = np.minimum(phase * phase, 60).astype(np.float32)
    return 2 * squared * np.exp(-squared / 2)


def _end_value(values: Array) -> float:
    """The first value, as the straight line through the first few gives it."""
    count = min(max(len(values) // 40, 2), 12)
    weights = (4 * count - 2 - 6 * np.arange(count)) / (count * (count + 1))
    return float(weights @ values[:count])


def _noise_gain(widths: Array) -> Array:
    """The standard deviation of either part of a filter's output, for unit white noise."""
    return np.sqrt(3 / (8 * math.sqrt(math.pi) * widths))


def _quiet(response: Array) -> Array:
    """The standard deviation of the noise that would give a filter's quietest quarter."""
    quarter = response.shape[-1] // 4
    return np.partition(response, quarter)[..., quarter] / _RAYLEIGH_QUARTILE


def _colour(response: Array, widths: Array, noise_nt: float) -> float:
    """How much stronger the noise is over several readings than from one to the next."""
    count = response.shape[1]
    row = min(_COLOUR_ROW, int(np.searchsorted(widths, count / 70)) - 1)
    if row < 0:
        return 1.0
    colour = float(_quiet(response[row]) / (noise_nt * _noise_gain(widths[row])))
    return min(colour, _MOST_COLOUR) if colour > 1.5 else 1.0


def _summits(response: Array, favour: Array, floor: Array) -> tuple[Array, Array, Array]:
    """The row and column of the top of each ridge that rises above the noise.

    Also whether each is a shoulder: a ridge that runs into the side of a greater hill.
    """
    count, samples = response.shape
    is_crest = response > floor[:, None].astype(np.float32)
    is_crest[:, 1:] &= response[:, 1:] >= response[:, :-1]
    is_crest[:, :-1] &= response[:, :-1] > response[:, 1:]
    row, column = np.divmod(np.flatnonzero(is_crest), samples)

    def around(rows: Array, offsets: Array) -> Array:
        columns = column[:, None] + np.rint(_WIDTH_RATIO ** row[:, None] * offsets).astype(int)
        return response[rows[:, None], np.clip(columns, 0, samples - 1)]

    # A ripple of noise on a flank is a crest too, but the ground does not fall away from it.
    offsets = np.array([0.7, 1.4, 2.1, 3.0])
    for sign in (1, -1):
        is_end = abs(column - (samples - 1) * (sign > 0)) < 2 * _WIDTH_RATIO**row
        falls = response[row, column] - around(row, sign * offsets).min(axis=1) > 0.4 * floor[row]
        row, column = row[falls | is_end], column[falls | is_end]
    height, wins = response[row, column] * favour[row], []
    for step in (1, -1):
        other = np.clip(row + step, 0, count - 1)
        rival = around(other, np.linspace(-0.6, 0.6, 5)).max(axis=1)
        wins.append((height >= rival * favour[other]) | (rival < floor[other]) | (other == row))
    # Rows are in order, so a ridge goes on if the next row's keys hold one near its column.
    keys, reach = row * 3 * samples + column, _WIDTH_RATIO ** (row + 1)
    first, last = (np.searchsorted(keys, keys + 3 * samples + side * reach) for side in (-1, 1))
    is_top = wins[1] & (wins[0] | (first == last))
    return row[is_top], column[is_top], ~wins[0][is_top]


def _standing_apart(column: Array, width: Array, is_shoulder: Array) -> Array:
    """Which summits are not shoulders of another's own anomaly, like the edges of a dyke."""
    is_apart = ~is_shoulder
    for at in np.flatnonzero(is_shoulder):
        is_near = abs(column - column[at]) < np.where(width > 4 * width[at], 1.5, 2.5) * width
        is_apart[at] = not (is_near & ~is_shoulder).any()
    return np.flatnonzero(is_apart)


def _distinct(column: Array, width: Array, strength: Array) -> Array:
    """In order of distance, the summits that are no echo of another and no blur of several."""
    order = np.argsort(column, kind="stable")
    column, width, strength = column[order], width[order], strength[order]
    is_kept = np.ones(len(order), dtype=bool)
    firsts = np.searchsorted(column, column - 2.5 * width)
    lasts = np.searchsorted(column, column + 2.5 * width, "right")
    crowded = np.flatnonzero(lasts - firsts > 1)
    for at in crowded[np.argsort(width[crowded], kind="stable")]:
        near = np.arange(firsts[at], lasts[at])
        near = near[is_kept[near] & (near != at) & (width[near] <= width[at])]
        is_close = abs(column[near] - column[at]) < 1.2 * width[at]
        is_alike = is_close & (width[near] > width[at] / 3)
        is_part = strength[near] > 0.6 * strength[at]
        if is_part.sum() > 1 or (is_close & (strength[near] > strength[at])).any():
            is_kept[at] = False
        else:
            is_kept[near[is_alike]] = False
    return order[is_kept]
