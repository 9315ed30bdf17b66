"""Extending a raster so that it wraps round smoothly, as the Fourier transform takes it to."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..arrays import Array
from .gaps import slope_reach

_EDGE_ROWS = 6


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
    # Exponents are capped because numbers that underflow are very slow.
    decay = np.exp(-np.minimum(wave * steps, 30)) * np.cos(np.pi / 2 * steps / (gap + 1)) ** 2
    waves = np.zeros((gap, width), padded.dtype)
    for order in (1, -1):
        value, slope, reach = _edge_waves(padded[:count][::-order], reach_m / spacing_m[0])
        extra = reach**-2 / (np.hypot(wave, 1 / reach) + wave)
        swing = -np.expm1(-np.minimum(extra * steps, 30)) / extra
        slope += np.minimum(wave, 1) * value
        waves += (decay * (value + slope * swing))[::order]
    padded[count:] = fft.idct(waves, axis=1, norm="ortho", workers=-1)


def _edge_waves(inward: Array, most_reach: float) -> tuple[Array, Array, Array]:
    """Each wave along the first row: its value, its outward slope, and the rows that this lasts.

    Noise, or stripes along the edge, have steep slopes that turn at once. Carried far out, they
    would become a broad false anomaly.
    """
    waves = fft.dct(inward[:_EDGE_ROWS], axis=1, norm="ortho")
    slopes, bends = (np.linalg.norm(np.diff(waves, order, axis=0), axis=0) for order in (1, 2))
    reach = np.clip(slopes / (bends + 1e-20), 0.3, most_reach)
    return waves[0], waves[0] - waves[1], reach
