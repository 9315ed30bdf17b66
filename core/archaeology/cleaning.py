"""Despiking, clipping and window filters. Empty cells stay empty and take no part."""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import noise_sigma, robust_sigma
from .rows import medians, ratio
from .traverses import Walked

_WIDTH_TO_SIGMA = 1 / math.sqrt(8 * math.log(2))
_BLOCK_CELLS = 4_000_000
_MOST_SPIKE_CELLS = 25


def despike(
    walked: Walked, width_m: float, sigmas: float, blank: bool, progress: Progress = SILENT
) -> Grid:
    """Replace readings that stand out both from their traverse and from those on either side."""
    values = walked.values
    half = int(np.clip(round(width_m / walked.reading_m), 1, _MOST_SPIKE_CELLS)) + 1
    noise = max(float(np.nan_to_num(noise_sigma(values[:: len(values) // 200 + 1].ravel()))), 1e-6)
    padded = np.pad(values, ((1, 1), (half, half)), constant_values=np.nan)
    clean, count = np.array(values, dtype=float), 0
    for rows in progress.slices(len(values), _BLOCK_CELLS // (half * padded.shape[1]) + 1):
        windows = sliding_window_view(padded[rows.start : rows.stop + 2], 2 * half + 1, axis=1)
        usual = medians(windows)
        excess = windows[..., half] - usual
        scatter = 1.4826 * medians(np.abs(windows[1:-1] - usual[1:-1, :, None]))
        own = excess[1:-1]
        # A narrow wall or gully shows on the next traverse too.
        is_spike = np.abs(own) > sigmas * np.maximum(scatter, noise)
        is_spike &= ~(np.fmax(excess[:-2] * own, excess[2:] * own) > 0.5 * own**2)
        clean[rows][is_spike] = np.nan if blank else usual[1:-1][is_spike]
        count += int(is_spike.sum())
    progress.info(
        tr("Removed {count:,} spikes, against a noise of {noise:.3g}.").format(
            count=count, noise=noise
        )
    )
    return walked.result(clean)


def clip(grid: Grid, low: float, high: float, progress: Progress = SILENT) -> Grid:
    """Values beyond the limits set to them."""
    if not low < high:
        raise MagSurveyError(
            tr("The lower limit ({low:g}) must be below the upper ({high:g}).").format(
                low=low, high=high
            )
        )
    progress.info(
        tr("Clipped {count:,} cells to the range from {low:g} to {high:g}.").format(
            count=int(np.sum((grid.values < low) | (grid.values > high))), low=low, high=high
        )
    )
    return grid.with_values(np.clip(grid.values, low, high))


def low_pass(grid: Grid, width_m: float, progress: Progress = SILENT) -> Grid:
    """Gaussian means; ``width_m`` is the window's width at half its height."""
    known = np.isfinite(grid.values)
    sums = np.array([np.where(known, grid.values, 0), known], dtype=float)
    for axis in progress.each((1, 2)):
        sigma = min(width_m * _WIDTH_TO_SIGMA / grid.spacing_m[axis - 1], 10 * sums.shape[axis])
        sums = _blurred(sums, sigma, axis)
    return grid.with_values(np.where(known, ratio(sums[0], sums[1]), np.nan))


def high_pass(grid: Grid, width_m: float, progress: Progress = SILENT) -> Grid:
    """The raster less its background. Strong anomalies are kept out of that, or they get haloes."""
    rest = grid.values - _plane(grid.values)
    stride = rest.size // 500_000 + 1
    background = np.nan_to_num(medians(rest.ravel()[::stride]))
    for turn in range(3):
        reach = 3 * robust_sigma((rest - background).ravel()[::stride])
        quiet = grid.with_values(np.clip(rest, background - reach, background + reach))
        background = low_pass(quiet, width_m, progress.part(turn / 3, (turn + 1) / 3)).values
    return grid.with_values(rest - background)


def _plane(values: Array) -> Array:
    """A robust plane. Left in, a slope would bend the background at the survey's edges."""
    slopes = []
    for view in (values, values.T):
        lag = max(len(view) // 4, 1)
        rises = (view[lag:] - view[:-lag]).ravel()[:: view.size // 200_000 + 1]
        slopes.append(np.nan_to_num(medians(rises)) / lag * np.arange(len(view)))
    return slopes[0][:, None] + slopes[1]


def _blurred(values: Array, sigma: float, axis: int) -> Array:
    if sigma < 0.1:
        return values
    if sigma < 12:
        return gaussian_filter1d(values, sigma, axis, mode="constant")
    # Three boxes are nearly Gaussian, and take no longer however wide they are.
    for _ in range(3):
        values = uniform_filter1d(values, 2 * round(sigma - 0.5) + 1, axis, mode="constant")
    return values
