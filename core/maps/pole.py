"""Reduction to the pole that stays stable near the magnetic equator."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from .farfield import FarField, runs_off_edge
from .fourier import Transform, Wavenumbers

MAX_GAIN = 25.0
"""Enough for the exact operator down to an inclination of 11.5°."""

# Gains up to this are harmless, so they are never damped: the operator is exact above 45°.
_SAFE_GAIN = 2.0
# Geology is seldom this many times stronger along the magnetic meridian than across it.
_MAX_ANISOTROPY = 30.0
_NEARLY_VERTICAL = math.sin(math.radians(80)) ** 2
_RINGS_PER_OCTAVE = 2
_SAMPLED_ROWS = 150
_DOWN = np.array([0.0, 0.0, 1.0])


@dataclass(frozen=True, eq=False)
class _Skew:
    """The factor by which inclined directions change the spectrum of the field at the pole."""

    measured: Array
    magnetisation: Array

    def __call__(self, k: Wavenumbers) -> Array:
        length = np.where(k.radial > 0, k.radial, 1)
        east, north = k.x / length, k.y / length
        first, second = (
            float(z) + 1j * (float(x) * east + float(y) * north)
            for x, y, z in (self.measured, self.magnetisation)
        )
        return first * second

    @cached_property
    def least(self) -> float:
        """The smallest size of the factor in any direction."""
        angles = np.radians(np.arange(0, 180, 0.1))
        return float(np.abs(self(Wavenumbers(np.sin(angles), np.cos(angles)))).min())


def reduce_to_pole(
    grid: Grid,
    measured: Array,
    magnetisation: Array,
    max_gain: float = MAX_GAIN,
    progress: Progress = SILENT,
) -> Grid:
    """The anomaly that the same sources would give with field and magnetisation vertical.

    ``measured`` is the unit vector of the measured component (the main field's, for total-field
    data) and ``magnetisation`` that of the sources. The level and trend pass through unchanged.
    """
    is_cut = runs_off_edge(grid.values)
    tails = FarField.fit(grid, measured, magnetisation)
    if tails is not None:
        grid = grid.with_values(grid.values - tails.values(measured, magnetisation))
    skew = _Skew(measured, magnetisation)
    transform = Transform.of(grid, progress.part(0, 0.5), skew)
    _report(skew.least, max_gain, is_cut, progress)
    rings, damping = _damping(transform, skew)

    def kernel(k: Wavenumbers) -> Array:
        factor = skew(k)
        power = factor.real**2 + factor.imag**2 + 1e-12
        divisor = power
        if skew.least < 1 / _SAFE_GAIN:
            wiener = power + np.interp(k.radial, rings, damping).astype(power.dtype)
            divisor = np.minimum(wiener, np.maximum(power, np.sqrt(power) / _SAFE_GAIN))
        result = factor.conj() / np.maximum(divisor, max_gain**-2)
        result[k.radial == 0] = 1
        return result

    reduced = transform.filtered(kernel, progress.part(0.5, 1))
    if tails is not None:
        reduced += tails.values(_DOWN, _DOWN)
    return transform.to_grid(reduced, trend_gain=1)


def _damping(transform: Transform, skew: _Skew) -> tuple[Array, Array]:
    """Wavenumbers, and Wiener's ratio of noise to signal at the pole for each.

    Noise is the white floor of the spectrum, or, if larger, the power in the directions of
    highest gain that no source could have put there: line stripes and cut-off anomalies.
    """
    radial, size, power, weight = _sample(transform, skew)
    white = np.median(power[radial >= np.quantile(radial, 0.7)]) / math.log(2)
    ring = (_RINGS_PER_OCTAVE * np.log2(radial / radial.min())).astype(int)
    weak = size < max(2 * skew.least, 0.08)

    def mean(values: Array, chosen: Array | bool = True) -> Array:
        total = np.bincount(ring, weight * chosen)
        return np.bincount(ring, weight * chosen * values) / np.where(total > 0, total, 1)

    used = np.bincount(ring) > 0
    signal = np.maximum(mean(power, ~weak) - white, 0) / np.maximum(mean(size**2, ~weak), 1e-6)
    excess = mean(power, weak) - _MAX_ANISOTROPY * signal * mean(size**2, weak)
    noise = np.maximum(white, excess)
    ratio = noise / np.maximum(signal, np.maximum(noise, 1e-300))
    return mean(radial)[used], ratio[used]


def _sample(transform: Transform, skew: _Skew) -> tuple[Array, Array, Array, Array]:
    """Wavenumber, size of the skew, power and weight: all long waves, and some of the short."""
    count = len(transform.coefficients)
    stride = max(1, count // _SAMPLED_ROWS)
    from_zero = np.minimum(np.arange(count), count - np.arange(count))
    rows = np.flatnonzero((from_zero <= 2 * stride) | (from_zero % stride == 0))
    k = transform.wavenumbers(rows)
    weight = np.where(from_zero[rows] <= 2 * stride, 1.0, stride)[:, None] * np.ones(k.x.shape)
    power = np.abs(transform.coefficients[rows]).astype(float) ** 2
    waves = k.radial > 0
    return k.radial[waves], np.abs(skew(k))[waves], power[waves], weight[waves]


def _report(least: float, max_gain: float, is_cut: bool, progress: Progress) -> None:
    if is_cut and least < _NEARLY_VERTICAL:
        progress.warn(
            tr(
                "Strong anomalies run off the edge of the data. Their missing parts leave broad "
                "false highs and lows, of a tenth of the signal or more at low inclinations. "
                "Trust sharp features away from the edges, or reduce a wider area."
            )
        )
    if least * max_gain < 1:
        progress.warn(
            tr(
                "This close to the magnetic equator, features that strike along the magnetic "
                "meridian leave almost no anomaly and cannot be restored. The gain is limited to "
                "{gain:g}, so expect weak highs with side lobes. Compare with the analytic signal."
            ).format(gain=max_gain)
        )
    elif least * _SAFE_GAIN < 1:
        progress.info(
            tr(
                "Features that strike along the magnetic meridian are amplified up to {gain:.1f} "
                "times, and less at wavelengths where noise outweighs them. Distrust streaks that "
                "run that way from a gap or an edge."
            ).format(gain=1 / least)
        )
