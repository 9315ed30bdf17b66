"""The value of a line at a crossover: true to its curve, and with its noise averaged out."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import robust_sigma
from .crossovers import Crossovers
from .series import Series

# Readings and terms of each polynomial: those through every reading, then those that average.
_CURVES = ((4, 4), (6, 6))
_AVERAGES = ((10, 4), (24, 6), (24, 4), (60, 6), (60, 4))
_NOISE_ORDER = 6


def line_noise_nt(readings: Readings, series: Series) -> float:
    """The noise of one reading, from high differences, which cancel even a coarse curve."""
    values = readings.values
    patches = np.array_split(series.rows, 1 + len(series.rows) // 20_000)
    gain = math.sqrt(math.comb(2 * _NOISE_ORDER, _NOISE_ORDER))
    noises_nt = [
        robust_sigma(np.diff(values[rows], _NOISE_ORDER)) / gain
        for rows in patches[:: 1 + len(patches) // 10]
    ]
    return max(float(np.median(np.nan_to_num(noises_nt))), 1e-3)


def steady_misfits(
    readings: Readings,
    series: Series,
    found: Crossovers,
    noise_nt: float,
    progress: Progress = SILENT,
) -> Array:
    """The misfits, from polynomials along both lines.

    The straight step between two readings cuts the corner of an anomaly, so a curve takes its
    place where they differ by more than the noise. Where the field is smooth, a polynomial is
    fitted to as many readings as it follows to within the noise.
    """
    values = readings.values
    steady_nt = found.sample(values)
    index = np.zeros(len(readings), dtype=np.int32)
    index[series.rows] = np.arange(len(series.rows))
    starts = np.append(np.flatnonzero(series.is_start), len(series.rows))
    for part in progress.slices(len(found), 2_000):
        here = found.x_m[part] + 1j * found.y_m[part]
        for at, best_nt in zip(index[found.before[:, part]], steady_nt[:, part]):
            stretch = np.searchsorted(starts, at, "right")
            first, end = starts[stretch - 1], starts[stretch]
            for count, terms in _CURVES + _AVERAGES:
                chosen = np.flatnonzero(end - first >= count)
                low = np.clip(at - count // 2 + 1, first, end - count)[chosen]
                rows = series.rows[low[:, None] + np.arange(count)]
                along = _along(readings, rows, here[chosen])
                about_nt = values[rows] - best_nt[chosen, None]
                best_nt[chosen] += _improvement_nt(along, about_nt, terms, noise_nt)
    return steady_nt[0] - steady_nt[1]


def _along(readings: Readings, rows: Array, here: Array) -> Array:
    """The places of each row of readings along their chord, with the crossover at 0."""
    x_m, y_m = readings.positions_m
    places = x_m[rows] + 1j * y_m[rows] - here[:, None]
    chords = places[:, -1:] - places[:, :1]
    return 2 * (places * chords.conj()).real / np.maximum(np.abs(chords) ** 2, 1e-9)


def _improvement_nt(along: Array, values: Array, terms: int, noise_nt: float) -> Array:
    """For each row, a polynomial's value at 0 if it is to be believed, else nil."""
    design = np.polynomial.polynomial.polyvander(np.clip(np.nan_to_num(along), -4, 4), terms - 1)
    across = design.transpose(0, 2, 1)
    ridge = 1e-12 * np.eye(terms)  # for readings taken standing still
    solver = np.linalg.solve((across @ design) * (1 + ridge) + ridge, across)
    solution = solver @ values[..., None]
    change_nt, spare = solution[:, 0, 0], along.shape[1] - terms
    if spare:
        scatter_nt = np.sqrt(np.sum((values - (design @ solution)[..., 0]) ** 2, axis=1) / spare)
        fits = scatter_nt < (1 + 1 / math.sqrt(spare)) * noise_nt
        believed = fits & (np.abs(change_nt) < 3 * noise_nt) & np.isfinite(along).all(axis=1)
    else:
        # A curve through uneven or jittering places swings wildly.
        steps = np.diff(along, axis=1)
        is_even = steps.min(axis=1) > 0.45 * steps.max(axis=1)
        believed = is_even & (np.abs(change_nt) > noise_nt * np.linalg.norm(solver[:, 0], axis=1))
    return np.where(believed, change_nt, 0.0)
