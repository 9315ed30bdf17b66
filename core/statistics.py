"""Robust statistics and round numbers."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array

_MAD_TO_SIGMA = 1.4826


def robust_sigma(values: Array) -> float:
    """The standard deviation that the median absolute deviation implies; NaNs are ignored."""
    finite = values[np.isfinite(values)]
    if not finite.size:
        return math.nan
    return _MAD_TO_SIGMA * float(np.median(np.abs(finite - np.median(finite))))


def noise_sigma(series: Array) -> float:
    """The white noise on a smooth series, from third differences, which cancel the signal."""
    finite = series[np.isfinite(series)]
    return robust_sigma(np.diff(finite, 3)) / math.sqrt(20) if finite.size > 4 else 0.0


def rms(values: Array) -> float:
    """Root mean square; NaNs are ignored."""
    finite = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(finite**2))) if finite.size else math.nan


def round_number(value: float, steps: tuple[float, ...] = (1, 2, 2.5, 5)) -> float:
    """The nearest of ``steps`` times a power of ten to a positive value, by ratio."""
    power = 10.0 ** math.floor(math.log10(value))
    nearest = min((*steps, 10), key=lambda step: abs(math.log(step * power / value)))
    return float(f"{nearest * power:.6g}")
