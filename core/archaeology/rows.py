"""Robust statistics of the rows of a matrix with gaps. A row with no values gives NaN."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array

_CLIP_MADS = 3.0
_WINDOW_SAMPLES = 21


def medians(values: Array) -> Array:
    """The median along the last axis; far quicker than ``nanmedian``, and silent."""
    if not values.shape[-1]:
        return np.full(values.shape[:-1], np.nan)
    ordered = np.sort(values, axis=-1)
    count = np.count_nonzero(ordered == ordered, axis=-1)[..., None]
    low, high = (np.take_along_axis(ordered, at, -1) for at in ((count - 1) // 2, count // 2))
    return (low[..., 0] + high[..., 0]) / 2


def means(values: Array) -> Array:
    """The mean along the last axis."""
    return ratio(np.nansum(values, axis=-1), np.count_nonzero(values == values, axis=-1))


def robust_means(values: Array) -> Array:
    """Means that outliers hardly move, and that are nearly as precise as plain ones."""
    centre = medians(values)[..., None]
    reach = 2 * _CLIP_MADS * medians(np.abs(values - centre))[..., None] + 1e-12
    for _ in range(2):
        offset = np.nan_to_num(values - centre, nan=np.inf)
        near = np.abs(offset) < reach
        offset = np.where(near, offset, 0)
        weight = near * (1 - (offset / reach) ** 2) ** 2
        centre = centre + ratio((weight * offset).sum(axis=-1), weight.sum(axis=-1))[..., None]
    return centre[..., 0]


def running_medians(values: Array, width: int, axis: int) -> Array:
    """Medians over about ``width`` cells along one axis of a matrix; the window shrinks at ends."""
    stride = -(-width // _WINDOW_SAMPLES)
    half = width // (2 * stride) * stride
    padding = [(half, half) if at == axis else (0, 0) for at in range(values.ndim)]
    padded = np.pad(values, padding, constant_values=np.nan)
    return medians(sliding_window_view(padded, 2 * half + 1, axis)[..., ::stride])


def binned(values: Array, most: int) -> Array:
    """The means of at most ``most`` nearly equal stretches of each row."""
    count = min(most, values.shape[1])
    starts = np.arange(count) * values.shape[1] // count
    known = np.isfinite(values)
    sums = np.add.reduceat(np.where(known, values, 0), starts, axis=1, dtype=float)
    return ratio(sums, np.add.reduceat(known, starts, axis=1, dtype=int))


def ratio(above: Array, below: Array) -> Array:
    """A quotient that is NaN where the divisor is zero."""
    return above / np.where(below == 0, np.nan, below)


def bridged(series: Array) -> Array:
    """A series with straight lines across its gaps; zeros if it is all gap."""
    known = np.flatnonzero(np.isfinite(series))
    if not known.size:
        return np.zeros(len(series))
    return np.interp(np.arange(len(series)), known, series[known])


def agreement(first: Array, second: Array) -> float:
    """How much two independent estimates of one series share: their clipped correlation.

    It is zero unless it is far beyond chance.
    """
    both = np.isfinite(first) & np.isfinite(second)
    if both.sum() < 12:
        return 0.0
    pair = np.array([first[both], second[both]])
    pair -= medians(pair)[:, None]
    reach = _CLIP_MADS * medians(np.abs(pair))[:, None]
    pair = np.clip(pair, -reach, reach)
    scale = float(np.sqrt(np.prod(np.sum(pair**2, axis=1))))
    shared = float(pair[0] @ pair[1]) / scale if scale else 0.0
    return shared if shared > min(4 / np.sqrt(both.sum()), 0.8) else 0.0
