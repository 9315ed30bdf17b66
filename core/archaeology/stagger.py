"""Measuring the stagger of zigzag traverses, to a fraction of a cell.

Each traverse is correlated with the next. Whatever the features and their slant, the curve summed
over the even pairs has the shape of that over the odd pairs, displaced by twice the stagger.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.ndimage import gaussian_filter1d

from ..arrays import Array

_CHANCE_SIGMAS = 4.0
_STRONG_PERCENTILE = 98
_MOSTLY = 0.7


@dataclass(frozen=True)
class Shift:
    """How many cells the first traverse lies beyond the second, and the standard error."""

    cells: float = 0.0
    error: float = np.inf

    @property
    def is_clear(self) -> bool:
        """Whether the stagger is certainly not zero."""
        return abs(self.cells) > 2 * self.error


def texture(values: Array, smooth_cells: float) -> Array:
    """The slope along the traverses, which no stripe affects, with iron's spikes subdued."""
    slope = np.diff(values, axis=1, append=np.nan)
    known = np.isfinite(slope)
    slope = gaussian_filter1d(np.where(known, slope, 0), smooth_cells, axis=1, mode="constant")
    strong = np.percentile(np.abs(slope[known]), _STRONG_PERCENTILE) if known.any() else 0.0
    scale = max(float(strong), 0.1 * float(np.std(slope)), 1e-12)
    return np.arcsinh(slope / scale) * known


def correlations(slopes: Array, reach: int) -> Array:
    """Each traverse against the next, at lags from ``-reach`` to ``reach``; the last has zeros."""
    rows, count = slopes.shape
    size = next_fast_len(count + reach + 1, real=True)
    spectra = rfft(slopes, size)
    found = np.zeros((rows, 2 * reach + 1))
    found[:-1] = irfft(spectra[:-1] * spectra[1:].conj(), size)[:, np.arange(-reach, reach + 1)]
    return found


def best_shift(squares: list[Array], least_likeness: float = 0.7) -> Shift:
    """The stagger that squares share, from their correlations; up to half their reach."""
    pairs = [curves[:-1] for curves in squares]
    even, odd = (sum(curves[side::2].sum(axis=0) for curves in pairs) for side in (0, 1))
    chance = np.percentile(np.sqrt(sum(np.sum(curves**2, axis=0) for curves in pairs) / 2), 25)
    if not min(even.max(), odd.max()) > max(_CHANCE_SIGMAS * chance, 1e-9):
        return Shift()
    reach = len(even) // 2
    kept = slice(reach, 3 * reach + 1)
    overlap = np.correlate(even, odd, "full")[kept]
    # Near the peak, allow for what the curves' ends cut off.
    ones = np.ones(len(even))
    energy = np.correlate(even**2, ones, "full") * np.correlate(ones, odd**2, "full")
    likeness = overlap / np.sqrt(np.maximum(energy[kept], 1e-300))
    top = int(np.argmax(overlap))
    while 0 < top < 2 * reach and likeness[top - 1 : top + 2].max() > likeness[top]:
        top += int(np.argmax(likeness[top - 1 : top + 2])) - 1
    if not 0 < top < 2 * reach or likeness[top] < least_likeness:
        return Shift()
    offset, height, sharpness = _cosine_peak(likeness[top - 1 : top + 2])
    misfit = max(1 / height**2 - 1, 0)
    return Shift((top - reach + offset) / 2, max(math.sqrt(misfit / 8) / sharpness, 0.02))


def row_lags(slopes: Array, reach: int) -> Array:
    """How far each traverse lies beyond its two neighbours; NaN where it is unlike them."""
    pairs = correlations(slopes, reach)
    curves = pairs[1:-1] + pairs[:-2, ::-1]
    energy = np.sum(slopes**2, axis=1)
    least = 0.8 * np.sqrt(energy[1:-1] * (energy[:-2] + energy[2:]) / 2)
    lags = np.full(len(slopes), np.nan)
    for row, top in enumerate(np.argmax(curves, axis=1).tolist()):
        if 0 < top < 2 * reach and curves[row, top] > least[row]:
            lags[row + 1] = top - reach + _cosine_peak(curves[row, top - 1 : top + 2])[0]
    return lags


def has_padded_start(values: Array, rows: Array, cells: float) -> bool:
    """Whether these traverses, and not their neighbours, start with about so many filler cells.

    A program that slides a traverse fills the gap with empty cells or with one repeated value.
    """
    excess = _excess_filler(values, rows)
    return bool(np.sum((excess >= 1) & (np.abs(excess - cells) <= 1.5)) > _MOSTLY * len(excess))


def has_even_start(values: Array, rows: Array) -> bool:
    """Whether these traverses start with no more filler cells than their neighbours."""
    excess = _excess_filler(values, rows)
    return bool(np.sum(excess < 1) > _MOSTLY * len(excess))


def _excess_filler(values: Array, rows: Array) -> Array:
    is_filler = np.isnan(values) | (np.diff(values, axis=1, append=np.nan) == 0)
    count = np.argmin(is_filler, axis=1).astype(float)
    count[is_filler.all(axis=1)] = np.nan
    excess = (count[1:-1] - (count[:-2] + count[2:]) / 2)[rows[1:-1]]
    return excess[np.isfinite(excess)]


def _cosine_peak(samples: Array) -> tuple[float, float, float]:
    """The offset, height and wavenumber of the cosine through a peak and its two neighbours."""
    low, mid, high = samples.tolist()
    wavenumber = math.acos(min(max((low + high) / (2 * mid), -0.9), 1 - 1e-12))
    phase = math.atan((high - low) / (2 * mid * math.sin(wavenumber)))
    return phase / wavenumber, mid / math.cos(phase), wavenumber
