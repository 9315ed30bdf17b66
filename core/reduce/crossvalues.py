"""The value of a line at a crossover, with the noise of single readings averaged out."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..progress import SILENT, Progress
from ..readings import Readings
from .crossovers import Crossovers
from .series import Series

_HALF_WINDOWS = (5, 12, 30)
_TERMS = 4


def steady_misfits(
    readings: Readings,
    series: Series,
    found: Crossovers,
    noise_nt: float,
    progress: Progress = SILENT,
) -> Array:
    """The misfits, from a cubic through as many readings as one fits to within the noise.

    Where none fits, as on a sharp anomaly, the two nearest readings are interpolated.
    """
    values = readings.values
    plain_nt = found.sample(values)
    steady_nt = plain_nt.copy()
    index = np.zeros(len(readings), dtype=np.int32)
    index[series.rows] = np.arange(len(series.rows))
    starts = np.append(np.flatnonzero(series.is_start), len(series.rows))
    for part in progress.slices(len(found), 10_000):
        here = found.x_m[part] + 1j * found.y_m[part]
        for side in (0, 1):
            at = index[found.before[side, part]]
            stretch = np.searchsorted(starts, at, "right")
            first, end = starts[stretch - 1], starts[stretch]
            for half in _HALF_WINDOWS:
                chosen = np.flatnonzero(end - first >= 2 * half)
                low = np.clip(at - half + 1, first, end - 2 * half)[chosen]
                rows = series.rows[low[:, None] + np.arange(2 * half)]
                centre_nt = plain_nt[side, part][chosen]
                change_nt, scatter_nt = _cubic(
                    readings, rows, here[chosen], values[rows] - centre_nt[:, None]
                )
                fits = (scatter_nt < 1.3 * noise_nt) & (np.abs(change_nt) < 3 * noise_nt)
                steady_nt[side, part][chosen[fits]] = (centre_nt + change_nt)[fits]
    return steady_nt[0] - steady_nt[1]


def _cubic(readings: Readings, rows: Array, here: Array, values: Array) -> tuple[Array, Array]:
    """For each row of readings, a cubic's value ``here`` and the scatter about it."""
    x_m, y_m = readings.positions_m
    places = x_m[rows] + 1j * y_m[rows] - here[:, None]
    chords = places[:, -1:] - places[:, :1]
    along = (places * chords.conj()).real / np.maximum(np.abs(chords) ** 2, 1e-9)
    is_placed = np.isfinite(along).all(axis=1)
    along = np.clip(np.nan_to_num(along), -2, 2)
    design = np.stack([np.ones_like(along), along, along * along, along * along * along], axis=1)
    normal = design @ design.transpose(0, 2, 1) + 1e-9 * np.eye(_TERMS)
    terms = np.linalg.solve(normal, design @ values[..., None])
    squares = np.sum((values - np.sum(design * terms, axis=1)) ** 2, axis=1)
    return terms[:, 0, 0], np.where(is_placed, np.sqrt(squares / (rows.shape[1] - _TERMS)), np.inf)
