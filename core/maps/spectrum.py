"""The radially averaged power spectrum, and the depths that its slopes imply."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from .fourier import Transform, levelled

SOURCE_POWERS = (0.0, 2.0, -1.0, -3.0)
"""The power of wavenumber in the spectrum of pipes, compact bodies, dykes and contacts."""

_TAPER = 0.12
_STRIKES = 360
_MOST_RINGS = 400
_LEAST_RINGS = 5
_ABOVE_FLOOR = 5.0
# Below this share of the peak lie the leaks from edges and gaps.
_DYNAMIC_RANGE = 1e-7
_LEAST_ERROR = 0.05


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Mean power density, in the raster's units squared times m², in rings of wavenumber."""

    wavenumber_rad_m: Array
    power: Array
    counts: Array

    @property
    def wavelength_m(self) -> Array:
        """The wavelength of each ring."""
        return 2 * np.pi / self.wavenumber_rad_m

    @property
    def floor(self) -> float:
        """The level of the shortest waves, which is taken as noise."""
        return float(np.median(self.power[-max(1, len(self.power) // 4) :]))


@dataclass(frozen=True, eq=False)
class Slope:
    """A straight stretch of the spectrum. Depths are below the sensor."""

    rings: slice
    depth_m: float
    depth_min_m: float
    depth_max_m: float
    fitted_power: Array
    misfit: float


def radial_spectrum(grid: Grid, progress: Progress = SILENT) -> Spectrum:
    """Rings from the raster's shorter side down to two of its longer cell sides."""
    transform = _tapered(grid, progress.part(0, 0.7))
    highest = np.pi / max(grid.spacing_m)
    step = max(2 * np.pi / grid.width_m, highest / (5 * _MOST_RINGS))
    # Rings widen where they hold many waves, so that the long waves keep their detail.
    edges = [step / 2]
    while edges[-1] < highest:
        edges.append(edges[-1] + max(step, 4 * edges[-1] / _MOST_RINGS))
    sums = np.zeros((3, len(edges) + 1))
    for rows in progress.part(0.7, 1).slices(len(transform.coefficients), 128):
        radial = transform.wavenumbers(rows).radial.ravel()
        ring = np.searchsorted(edges, radial)
        power = np.abs(transform.coefficients[rows]).ravel().astype(float) ** 2
        sums += [np.bincount(ring, part, len(edges) + 1) for part in (None, radial, power)]
    counts, radial, power = sums[:, 1:-2][:, sums[0, 1:-2] > 0]
    if len(counts) < _LEAST_RINGS or not power.min() > 0:
        raise MagSurveyError(
            tr("{name} is too small or too even to have a spectrum.").format(
                name=grid.name or tr("The raster")
            )
        )
    cell_m2 = abs(np.linalg.det(np.array(grid.steps_m)))
    density = power / counts * cell_m2
    return Spectrum(radial / counts, density, counts.astype(np.int64))


def dominant_strike_deg(grid: Grid, progress: Progress = SILENT) -> float:
    """The strike, from the frame's y axis, that holds the most power of the gradient."""
    transform = _tapered(grid, progress.part(0, 0.7))
    totals = np.zeros(_STRIKES)
    for rows in progress.part(0.7, 1).slices(len(transform.coefficients), 128):
        k = transform.wavenumbers(rows)
        strikes = np.rint(np.arctan2(-k.y, k.x) / np.pi * _STRIKES).astype(int) % _STRIKES
        power: Array = np.abs(transform.coefficients[rows] * k.radial).astype(float) ** 2
        # Only one of each pair of opposite waves is stored, except in the first column.
        power[:, 0] /= 2
        totals += np.bincount(strikes.ravel(), power.ravel(), _STRIKES)
    return float(np.argmax(gaussian_filter1d(totals, 4, mode="wrap"))) * 180 / _STRIKES


def spectral_depths(
    spectrum: Spectrum,
    source_power: float = 0.0,
    shortest_m: float | None = None,
    longest_m: float | None = None,
) -> list[Slope]:
    """The slope in a band of wavelengths; with none given, one or two slopes above the noise."""
    if shortest_m or longest_m:
        above = _above_noise(spectrum, source_power)
        start = int(np.sum(spectrum.wavelength_m > longest_m)) if longest_m else above.start
        stop = int(np.sum(spectrum.wavelength_m >= shortest_m)) if shortest_m else above.stop
        if stop - start < 3:
            raise MagSurveyError(
                tr(
                    "The band holds fewer than three rings of the spectrum, which runs from "
                    "{short:.3g} m to {long:.3g} m. Widen it."
                ).format(short=spectrum.wavelength_m[-1], long=spectrum.wavelength_m[0])
            )
        slopes = [_slope(spectrum, slice(start, stop), source_power)]
    else:
        slopes = _one_or_two(spectrum, _above_noise(spectrum, source_power), source_power)
    return [slope for slope in slopes if slope.depth_m > 0]


def _tapered(grid: Grid, progress: Progress) -> Transform:
    """The transform for each cell with data, faded at the edges: padding would add long waves."""
    trend, values, missing = levelled(grid, progress)
    ramps = (np.minimum(np.arange(n) + 0.5, n - 0.5 - np.arange(n)) / n for n in values.shape)
    down, across = (np.sin(np.pi / 2 * np.minimum(ramp / _TAPER, 1)) ** 2 for ramp in ramps)
    window = np.outer(down, across).astype(values.dtype)
    values = (values - values[~missing].mean()) * window / np.linalg.norm(window[~missing])
    return Transform(grid, trend, fft.rfft2(values, workers=-1), (len(down), len(across)), missing)


def _above_noise(spectrum: Spectrum, source_power: float) -> slice:
    """From the peak to where the power nears the floor. The first ring is lost to detrending."""
    peak = int(np.argmax(spectrum.power))
    least = max(_ABOVE_FLOOR * spectrum.floor, _DYNAMIC_RANGE * spectrum.power[peak])
    low = np.flatnonzero(spectrum.power[peak:] < least)
    start = 1 if source_power > 0 else max(peak, 1)
    return slice(start, peak + int(low[0]) if low.size else len(spectrum.power))


def _one_or_two(spectrum: Spectrum, band: slice, source_power: float) -> list[Slope]:
    if band.stop - band.start < _LEAST_RINGS:
        return []
    whole = _slope(spectrum, band, source_power)
    pairs = [
        [
            _slope(spectrum, part, source_power)
            for part in (slice(band.start, at), slice(at, band.stop))
        ]
        for at in range(band.start + _LEAST_RINGS, band.stop - _LEAST_RINGS + 1)
    ]
    if pairs:
        deep, shallow = min(pairs, key=lambda pair: pair[0].misfit + pair[1].misfit)
        is_better = deep.misfit + shallow.misfit < 0.4 * whole.misfit
        if is_better and deep.depth_m > 1.5 * shallow.depth_m:
            return [deep, shallow]
    return [whole]


def _slope(spectrum: Spectrum, rings: slice, source_power: float) -> Slope:
    """Fit power = C k^p exp(-2 k depth). The range allows for p being wrong by two."""
    k = spectrum.wavenumber_rad_m[rings]
    shape = np.log(spectrum.power[rings]) - source_power * np.log(k)
    line = np.polyfit(k, shape, 1)
    misfit = float(np.sum((shape - np.polyval(line, k)) ** 2))
    depth_m = -line[0] / 2
    scatter_m = math.sqrt(misfit / (len(k) - 2) / np.sum((k - k.mean()) ** 2))
    error_m = math.hypot(scatter_m, np.polyfit(k, np.log(k), 1)[0], _LEAST_ERROR * depth_m)
    fitted = np.exp(np.polyval(line, k)) * k**source_power
    return Slope(rings, depth_m, max(depth_m - error_m, 0), depth_m + error_m, fitted, misfit)
