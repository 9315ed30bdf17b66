"""Better fills for the holes that cut into an anomaly.

A spline flattens a peak that falls in a hole, and every filter spreads that loss far outside it.
A magnetic field is far smoother than a spline assumes, so kriging with the covariance of a layer of
sources rebuilds much of the peak from its flanks.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft, ndimage

from ..arrays import Array
from ..progress import SILENT, Progress
from .gaps import fill_gaps

Skew = Callable[[Array, Array], Array]
"""The relative power of the waves with these cycles per row and per column."""

_MOST_HOLES = 12
_LEAST_CELLS, _MOST_ACROSS = 9, 120
_SAMPLES = 200
# In radii of the hole.
_LENGTHS = (0.8, 1.5, 2.7, 5.0)
_NUGGETS = 10.0 ** np.arange(-8, 0.1, 0.5)


def mend_holes(
    filled: Array,
    missing: Array,
    spacing_m: tuple[float, float],
    skew: Skew | None = None,
    progress: Progress = SILENT,
) -> None:
    """Fill again, in place, the holes of modest size where the field varies most."""
    labels, _ = ndimage.label(missing)
    holes = []
    for number, box in enumerate(progress.part(0, 0.2).each(ndimage.find_objects(labels)), 1):
        sides = [part.stop - part.start for part in box]
        if min(sides) >= 3 and max(sides) <= _MOST_ACROSS:
            holes.append((float(np.ptp(filled[box])) * min(sides), number, box))
    for _, number, box in progress.part(0.2, 1).each(sorted(holes, reverse=True)[:_MOST_HOLES]):
        margin = max(5, min(part.stop - part.start for part in box) // 2)
        around = tuple(slice(max(part.start - margin, 0), part.stop + margin) for part in box)
        hole = labels[around] == number
        if hole.sum() >= _LEAST_CELLS and (~missing[around]).sum() >= 4 * _LEAST_CELLS:
            _krige(filled[around], missing[around], hole, spacing_m, skew)


def _krige(
    values: Array, missing: Array, hole: Array, spacing_m: tuple[float, float], skew: Skew | None
) -> None:
    radius_m = ndimage.distance_transform_edt(hole, spacing_m).max()
    outward = ndimage.distance_transform_edt(~hole, spacing_m) / radius_m
    cells = np.argwhere(~missing)
    chosen = _spread(cells * spacing_m, 1 / (0.5 + outward[~missing]))
    cells, data = cells[chosen], values[~missing][chosen].astype(float)
    if not np.ptp(data) > 0:
        return
    shape = [fft.next_fast_len(3 * size, real=True) for size in values.shape]
    down, across = fft.fftfreq(shape[0])[:, None], fft.rfftfreq(shape[1])
    radial = 2 * np.pi * np.hypot(down / spacing_m[0], across / spacing_m[1])
    strength = 1.0 if skew is None else skew(down, across)
    spectra = [strength * np.exp(-np.minimum(radial * radius_m * n, 40)) for n in _LENGTHS]
    spectrum, weights = _likeliest(spectra, shape, cells, data - data.mean())
    spikes = np.zeros(shape)
    spikes[cells[:, 0], cells[:, 1]] = weights
    rebuilt = fft.irfft2(fft.rfft2(spikes) * spectrum, shape)[: len(hole), : hole.shape[1]]
    # What kriging misses at the rim is carried inward, so that the patch has no seam.
    seam = np.where(hole, np.nan, values - rebuilt)
    values[hole] = (rebuilt + fill_gaps(seam, spacing_m, min(spacing_m)))[hole]


def _spread(places: Array, densities: Array) -> list[int]:
    """Points far from each other, closer together where the density is high."""
    points = places[:, 0] + 1j * places[:, 1]
    chosen, nearest = [int(densities.argmax())], np.full(len(points), np.inf)
    for _ in range(min(_SAMPLES, len(points)) - 1):
        nearest = np.minimum(nearest, np.abs(points - points[chosen[-1]]))
        chosen.append(int(np.argmax(nearest * densities)))
    return chosen


def _likeliest(
    spectra: list[Array], shape: list[int], cells: Array, data: Array
) -> tuple[Array, Array]:
    """The power spectrum that best explains the data, and the kriging weights that go with it."""
    down, across = (at[:, None] - at for at in cells.T)
    options = []
    for spectrum in spectra:
        covariance = fft.irfft2(spectrum, shape)
        sizes, axes = np.linalg.eigh(covariance[down, across])
        parts, variances = axes.T @ data, np.abs(sizes) + covariance[0, 0] * _NUGGETS[:, None]
        costs = np.log(np.sum(parts**2 / variances, axis=1)) + np.log(variances).mean(axis=1)
        options.append((costs.min(), spectrum, axes @ (parts / variances[costs.argmin()])))
    return min(options, key=lambda option: option[0])[1:]
