"""Extending a raster so that it wraps round smoothly, as the Fourier transform takes it to."""

from __future__ import annotations

import math

import numpy as np
from scipy import fft

from ..arrays import Array
from ..statistics import robust_sigma
from .gaps import slope_reach

_NOISE_ROWS = 64


def pad(values: Array, spacing_m: tuple[float, float]) -> Array:
    """The values in the corner of a larger array that wraps round smoothly."""
    rows, columns = values.shape
    longest_m = max(rows * spacing_m[0], columns * spacing_m[1])
    shape = [_padded_length(n, longest_m / step) for n, step in zip(values.shape, spacing_m)]
    padded = np.zeros(shape, values.dtype)
    padded[:rows, :columns] = values
    reach_m = slope_reach(values.shape, spacing_m)
    _bridge(padded[:, :columns], rows, spacing_m, reach_m)
    _bridge(padded.T, columns, spacing_m[::-1], reach_m)
    return padded


def _padded_length(count: int, longest: float) -> int:
    """Small rasters are doubled. Large ones hold their anomalies well inside, and need less."""
    if count == 1:
        return 1
    return int(fft.next_fast_len(count + int(max(min(longest, 256), count / 8, 16)), real=True))


def _bridge(padded: Array, count: int, spacing_m: tuple[float, float], reach_m: float) -> None:
    """Fill the rows from ``count`` on, leading from the last row of data round to the first.

    Each edge is carried outward as a spline in tension, which has a closed form for each wave
    along the edge: value and slope are kept, and short waves die quickly instead of streaking.
    """
    gap, width = len(padded) - count, padded.shape[1]
    if not gap:
        return
    steps = np.arange(1, gap + 1, dtype=padded.dtype)[:, None]
    wave = (np.pi * np.arange(width) / width * spacing_m[0] / spacing_m[1]).astype(padded.dtype)
    extra = np.hypot(wave, spacing_m[0] / reach_m) - wave
    # Exponents are capped because numbers that underflow are very slow.
    decay = np.exp(-np.minimum(wave * steps, 30)) * np.cos(np.pi / 2 * steps / (gap + 1)) ** 2
    swing = -np.expm1(-np.minimum(extra * steps, 30)) / extra
    waves = np.zeros((gap, width), padded.dtype)
    for order in (1, -1):
        value, slope = _edge_waves(padded[:count][::-order], reach_m / spacing_m[0])
        slope += np.minimum(wave, 1) * value
        waves += (decay * (value + slope * swing))[::order]
    padded[count:] = fft.idct(waves, axis=1, norm="ortho", workers=-1)


def _edge_waves(inward: Array, reach: float) -> tuple[Array, Array]:
    """The value and the outward slope of each wave along the first row.

    The last step is the true slope, but carries the noise far out. Where it is no clearer than
    the noise, the mean slope over the reach serves.
    """
    far = max(1, min(round(reach), len(inward) - 1))
    value, inside, deep = fft.dct(inward[[0, 1, far]], axis=1, norm="ortho")
    near = inward[:_NOISE_ROWS, :: 1 + inward.shape[1] // 200]
    noise = robust_sigma(np.diff(near, 3, axis=0)) / math.sqrt(10) if len(near) > 4 else 0.0
    steady = (value - deep) / far
    change = value - inside - steady
    return value, steady + change * (np.abs(change) > 3 * noise)
