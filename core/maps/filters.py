"""Continuation, derivatives, edge maps and wavelength filters. z is down."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from .farfield import runs_off_edge
from .fourier import Kernel, Transform, Wavenumbers, apply_kernel

# exp(-30) is nothing, and numbers that underflow are very slow.
_MAX_EXPONENT = 30


def upward(k: Wavenumbers, height_m: float) -> Array:
    """The kernel of upward continuation."""
    return np.exp(-np.minimum(k.radial * height_m, _MAX_EXPONENT))


def continue_upward(grid: Grid, height_m: float, progress: Progress = SILENT) -> Grid:
    """The field as it would be measured ``height_m`` higher."""
    _check_height(height_m)
    raised = apply_kernel(grid, lambda k: upward(k, height_m), progress=progress)
    if height_m and runs_off_edge(grid.values):
        progress.warn(
            tr(
                "Strong anomalies run off the edge of the data. Within two or three heights of "
                "that edge, the result depends on their missing parts."
            )
        )
    return raised


def vertical_derivative(
    grid: Grid, order: float = 1.0, height_m: float = 0.0, progress: Progress = SILENT
) -> Grid:
    """The downward derivative, positive over a high, at a height; the order may be a fraction."""
    _check_height(height_m)
    _check_order(order)
    units = _per_metre(grid.units, order)
    return apply_kernel(grid, lambda k: k.radial**order * upward(k, height_m), units, progress)


def horizontal_derivative(
    grid: Grid,
    azimuth_deg: float,
    order: float = 1.0,
    height_m: float = 0.0,
    progress: Progress = SILENT,
) -> Grid:
    """The derivative toward an azimuth from the frame's y axis, the regional slope included."""
    _check_height(height_m)
    _check_order(order)
    if order != int(order):
        raise MagSurveyError(tr("The order of a horizontal derivative must be a whole number."))
    transform = Transform.of(grid, progress.part(0, 0.5))
    values = transform.filtered(
        lambda k: (1j * k.along(azimuth_deg)) ** int(order) * upward(k, height_m),
        progress.part(0.5, 1),
    )
    if order == 1:
        values += Wavenumbers(*transform.trend_gradient).along(azimuth_deg)
    return transform.to_grid(values, units=_per_metre(grid.units, order))


@dataclass(frozen=True, eq=False)
class Gradient:
    """The derivatives of a field along x, y and down, per metre."""

    x: Array
    y: Array
    z: Array

    @classmethod
    def of(cls, transform: Transform, kernel: Kernel, progress: Progress = SILENT) -> Gradient:
        """The gradient of what a kernel gives, without the trend."""
        return cls(
            transform.filtered(lambda k: 1j * (k.x * kernel(k)), progress.part(0, 1 / 3)),
            transform.filtered(lambda k: 1j * (k.y * kernel(k)), progress.part(1 / 3, 2 / 3)),
            transform.filtered(lambda k: k.radial * kernel(k), progress.part(2 / 3, 1)),
        )

    @property
    def amplitude(self) -> Array:
        """The length of the gradient: the analytic signal."""
        return np.sqrt(self.x**2 + self.y**2 + self.z**2)


def analytic_signal(grid: Grid, height_m: float = 0.0, progress: Progress = SILENT) -> Grid:
    """The length of the gradient, with the regional slope left out."""
    transform, gradient = _gradient(grid, height_m, progress)
    return transform.to_grid(gradient.amplitude, units=_per_metre(grid.units, 1))


def horizontal_gradient(grid: Grid, height_m: float = 0.0, progress: Progress = SILENT) -> Grid:
    """The steepest level slope, with the regional slope left out."""
    transform, gradient = _gradient(grid, height_m, progress)
    return transform.to_grid(np.hypot(gradient.x, gradient.y), units=_per_metre(grid.units, 1))


def tilt(grid: Grid, height_m: float = 0.0, progress: Progress = SILENT) -> Grid:
    """The gradient's angle below the level, from -90° to 90°, with the regional slope left out."""
    transform, gradient = _gradient(grid, height_m, progress)
    angle = np.arctan2(gradient.z, np.sqrt(gradient.x**2 + gradient.y**2))
    return transform.to_grid(np.degrees(angle), units="°")


def band_pass(
    grid: Grid,
    shortest_m: float | None,
    longest_m: float | None,
    order: int = 8,
    progress: Progress = SILENT,
) -> Grid:
    """Keep the wavelengths between two limits, either of which may be open.

    Each side is a Butterworth response 1 / (1 + ratio^order), so it is a half at the limit and a
    low-pass and a high-pass at one limit add up to the input.
    """
    if shortest_m and longest_m and shortest_m >= longest_m:
        raise MagSurveyError(
            tr("The shortest wavelength to keep must be less than the longest. Swap them.")
        )

    def longer_than(k: Wavenumbers, wavelength_m: float) -> Array:
        ratio = np.clip(k.radial * (wavelength_m / (2 * math.pi)), 0, 10 ** (12 / order))
        return 1 / (1 + ratio**order)

    def kernel(k: Wavenumbers) -> Array:
        kept = longer_than(k, shortest_m) if shortest_m else np.ones_like(k.radial)
        return kept * (1 - longer_than(k, longest_m)) if longest_m else kept

    return apply_kernel(grid, kernel, progress=progress)


def usual_band_m(grid: Grid) -> tuple[float, float]:
    """Wavelengths that leave out the noise from cell to cell, and the regional."""
    shortest_m = 4 * max(grid.spacing_m)
    return shortest_m, max(grid.width_m / 4, 4 * shortest_m)


def directional(
    grid: Grid, strike_deg: float, width_deg: float, keep: bool, progress: Progress = SILENT
) -> Grid:
    """Remove, or keep alone, the features of one strike, measured from the frame's y axis.

    The response is a Gaussian in the sine of the angle from that strike, and a half at
    ``width_deg`` to either side. The two choices add up to the input.
    """
    if not 0 < width_deg < 90:
        raise MagSurveyError(tr("The half-width of the fan must be between 0° and 90°."))
    sharpness = math.log(2) / math.sin(math.radians(width_deg)) ** 2

    def kernel(k: Wavenumbers) -> Array:
        # A feature's wavenumbers are at right angles to its strike. The level has no strike.
        sine = k.along(strike_deg) / np.where(k.radial > 0, k.radial, 1)
        fan = np.exp(-np.minimum(sharpness * sine**2, _MAX_EXPONENT)) * (k.radial > 0)
        return fan if keep else 1 - fan

    return apply_kernel(grid, kernel, progress=progress)


def _gradient(grid: Grid, height_m: float, progress: Progress) -> tuple[Transform, Gradient]:
    _check_height(height_m)
    transform = Transform.of(grid, progress.part(0, 0.3))
    return transform, Gradient.of(transform, lambda k: upward(k, height_m), progress.part(0.3, 1))


def _per_metre(units: str, order: float) -> str:
    if units.endswith("/m"):
        units, order = units[:-2], order + 1
    return f"{units or 'nT'}/m" + {1.0: "", 2.0: "²", 3.0: "³"}.get(order, f"^{order:g}")


def _check_height(height_m: float) -> None:
    if not 0 <= height_m < math.inf:
        raise MagSurveyError(
            tr("The height must be zero or more: continuing downward blows up the noise.")
        )


def _check_order(order: float) -> None:
    if not 0 < order <= 4:
        raise MagSurveyError(tr("The order of a derivative must be above 0 and at most 4."))
