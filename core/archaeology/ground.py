"""Telling the ground from the stripes in the levels of successive traverses.

How the ground's level varies across the traverses is known from how the halves of each traverse
differ, since a stripe cancels there. A Wiener filter gives that much of each wavelength back.
"""

from __future__ import annotations

import numpy as np
from scipy.fft import dct, idct
from scipy.ndimage import uniform_filter1d

from ..arrays import Array
from ..statistics import robust_sigma

_LEAST = 6
# What each term must explain, in variances of the stripes, to be believed.
_STEP_GAIN = 16.0
_CURVE_GAINS = (8.0, 2.0)  # on level ground, and on rolling ground
_SQUARE_GAIN = 5.0
_TREND_GAINS = (13.0, 20.0, 20.0)
_MEDIAN_POWER = 0.455  # of a squared normal variable, as a share of its mean


def find_steps(level: Array, ground: Array) -> Array:
    """The staircase of lasting jumps, as between days or squares, too sharp to be the ground's.

    Gridding spreads a jump over the cells between two traverses, so it is sought on every few.
    """
    if len(level) < 2 * _LEAST:
        return np.zeros(len(level))
    stride, at = _cells_to_a_traverse(level), np.arange(len(level))
    picks = [slice(first, None, stride) for first in range(stride)]
    found = [np.interp(at, at[pick], _staircase(level[pick], ground[:, pick])) for pick in picks]
    return max(found, key=np.ptp)


def _cells_to_a_traverse(level: Array) -> int:
    """The lag at which the levels stop being smooth: 1, unless the raster was interpolated."""
    bends = [
        robust_sigma(level[2 * lag :] - 2 * level[lag:-lag] + level[: -2 * lag])
        for lag in range(1, min(len(level) // (2 * _LEAST), 16) + 1)
    ]
    # A smooth series bends as the square of the lag, and an independent one alike at any lag.
    for lag, (bend, wider) in enumerate(zip(bends, bends[1:]), 1):
        if not wider > bend * ((lag + 1) / lag) ** (1.0 if lag == 1 else 0.6):
            return lag
    return 1


def _staircase(level: Array, ground: Array) -> Array:
    """Steps and curves can stand in for each other, so the simplest fit of several is taken."""
    count = len(level)
    if count < 2 * _LEAST:
        return np.zeros(count)
    rises = level[2:] - level[:-2]
    rises -= np.median(rises)
    scatter = max(float(np.mean(np.minimum(rises**2, 9 * robust_sigma(rises) ** 2))) / 2, 1e-12)
    is_rolling = bool(np.median(ground**2) / _MEDIAN_POWER * count > 3 * scatter)
    most = _largest_steps(level, ground, scatter, is_rolling)
    fits = []
    for degree in (0, 1, 3, 6)[: count // 10 + 1 if is_rolling else 2]:
        fixed = np.column_stack([_curves(count, degree), np.arange(count) % 2])
        steps = _greedy_steps(level, fixed, most, _STEP_GAIN * scatter)
        sizes, rest = _fit(level, np.column_stack([steps, fixed]))
        # Against a ground that wanders, only a far larger step means anything.
        noise = _slow_power(rest)
        if noise > 2 * scatter:
            steps = _greedy_steps(level, fixed, most, _STEP_GAIN * noise)
            sizes, rest = _fit(level, np.column_stack([steps, fixed]))
        cost = (
            rest @ rest / scatter
            + _STEP_GAIN * steps.shape[1]
            + _CURVE_GAINS[int(is_rolling)] * degree
        )
        stairs = steps @ sizes[: steps.shape[1]]
        # A step that needs a curve to cancel it is most likely neither.
        fits.append((cost + _STEP_GAIN * (np.var(level - stairs) > np.var(level)), stairs))
    return min(fits, key=lambda fit: fit[0])[1]


def _largest_steps(level: Array, ground: Array, scatter: float, is_rolling: bool) -> Array:
    """The largest step that may start at each traverse; none where the ground is as steep."""
    jumps = np.convolve(np.pad(level, 2, "edge"), [0.5, 0.5, -0.5, -0.5], "valid")[: len(level)]
    white = robust_sigma(np.convolve(level, [1, -2, 0, 2, -1], "valid")) ** 2 / 10
    rough = uniform_filter1d(np.abs(np.diff(ground, prepend=ground[:, :1])).max(axis=0), 7)
    rough = np.maximum(rough, 0.6 * np.sqrt(max(scatter - 2 * white, 0)))
    is_step = np.abs(jumps) > np.hypot(5.5 * rough, 5 * np.sqrt(white) * is_rolling)
    if is_rolling:  # a flank spreads its rise over several traverses
        is_step &= np.diff(level, prepend=level[0]) * jumps > 0.75 * jumps**2
    is_step[:4] = is_step[-3:] = False  # a few odd traverses at the edge are just stripes
    return np.where(is_step, 2 * np.abs(jumps) + 2 * np.sqrt(scatter), 0)


def find_trend(level: Array, seams: Array, usual_slope: float = 0.0) -> Array:
    """The slope or gentle curve across the traverses, if it stands clear of the stripes.

    Squares, which start at ``seams``, may each have a level of their own that must not pass for
    it. A slope is believed more readily if the ground has a ``usual_slope`` along the traverses.
    """
    count = len(level)
    if count < 2 * _LEAST:
        return np.zeros(count)
    at = np.arange(count)
    # Squares of a few traverses could follow any curve.
    square = np.searchsorted(seams, at, "right") * (_LEAST * len(np.unique(seams)) < count)
    models = (np.ones(count), square[:, None] == np.unique(square))
    curves = _curves(count, 3)[:, 1:]
    fits = []
    for fixed in (np.column_stack([model, at % 2]) for model in models):
        axes, scales = np.linalg.qr(_fit(curves, fixed)[1])
        shares, rest = _fit(_fit(level, fixed)[1], axes)
        fits.append((shares, scales, rest, fixed.shape[1]))
    noise = _slow_power(fits[1][2])
    # On a few traverses the noise itself is poorly known.
    gains = np.multiply(_TREND_GAINS, 1 + (25 / count) ** 2)
    square_gain = _SQUARE_GAIN
    if usual_slope**2 * count**3 / 12 > 2 * noise:
        gains[:], square_gain = _CURVE_GAINS[1], _STEP_GAIN
    trends = []
    for shares, scales, rest, terms in fits:
        costs = np.append(0, np.cumsum(gains - shares**2 / noise))
        kept = slice(int(np.argmin(costs)))
        cost = (rest @ rest + shares @ shares) / noise + costs.min() + square_gain * terms
        trends.append((cost, curves[:, kept] @ (np.linalg.pinv(scales[kept, kept]) @ shares[kept])))
    return min(trends, key=lambda trend: trend[0])[1]


def ground_part(level: Array, ground: Array) -> Array:
    """The part of the levels, about their mean, that the ground accounts for."""
    count = len(level)
    if count < _LEAST:
        return np.zeros(count)
    spectrum = dct(level - level.mean(), norm="ortho")
    ground = ground - np.median(ground, axis=1, keepdims=True)
    own = _smoothed(np.mean(dct(ground, norm="ortho") ** 2, axis=0))
    # What differs from one traverse to the very next is the walker, even if it does not last.
    own = np.maximum(own - 2 * own[count // 2 :].mean(), 0)
    power = spectrum**2
    white = np.median((power / _MEDIAN_POWER - 2 * own)[count // 3 :])
    # A lone peak, as from heading error or a cart's row of sensors, is not smoothed away.
    total = np.maximum(_smoothed(power), power / 4)
    # The longest waves are too few for their power to be known well.
    margin = 5 + 40 / (2 + np.arange(count))
    stripes = np.maximum(total - margin * own, max(white, 0.0))
    return idct(spectrum * own / np.maximum(own + stripes, 1e-30), norm="ortho")


def _curves(count: int, degree: int) -> Array:
    return np.polynomial.legendre.legvander((np.arange(count) + 0.5) / count * 2 - 1, degree)


def _fit(series: Array, terms: Array) -> tuple[Array, Array]:
    """Least-squares sizes of the terms, and what they leave."""
    sizes = np.linalg.lstsq(terms, series, rcond=None)[0]
    return sizes, series - terms @ sizes


def _slow_power(rest: Array) -> float:
    """The variance that counts for slow terms: that of the longest waves left after a fit."""
    power = dct(rest, norm="ortho")[4:] ** 2
    return float(max(power[:12].mean(), np.median(power) / _MEDIAN_POWER, 1e-18))


def _greedy_steps(level: Array, fixed: Array, most_size: Array, least_gain: float) -> Array:
    """Unit steps, as columns, each placed where it explains the most."""
    count = len(level)
    at = np.arange(count)
    axes = np.linalg.qr(fixed)[0]
    starts: list[int] = []
    for _ in range(min(count // 10, 60)):
        rest = np.cumsum((level - axes @ (axes.T @ level))[::-1])[::-1]
        room = count - at - np.sum(np.cumsum(axes[::-1], axis=0)[::-1] ** 2, axis=1)
        size = rest / np.maximum(room, 1e-6)
        gain = np.where((np.abs(size) < most_size) & (room > 0.1), rest * size, 0)
        if not gain.max() > least_gain:
            break
        starts.append(int(np.argmax(gain)))
        step = (at >= starts[-1]) - axes @ axes[starts[-1] :].sum(axis=0)
        axes = np.column_stack([axes, step / np.linalg.norm(step)])
    return (at[:, None] >= np.array(starts)).astype(float)


def _smoothed(power: Array) -> Array:
    """Means over bands that widen with the wavenumber, leaving out the constant term."""
    at = np.arange(len(power))
    half = 1 + at // 4
    low, high = np.maximum(at - half, 1), np.minimum(at + half + 1, len(power))
    # Summed from the weak end, so that strong long waves do not swamp the short in rounding.
    tail = np.append(np.cumsum(power[::-1])[::-1], 0)
    return (tail[low] - tail[high]) / (high - low)
