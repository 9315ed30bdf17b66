"""A dig list: the place, depth, moment and iron mass of each buried object."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...errors import MagSurveyError
from ...grid import Grid
from ...language import tr
from ...mainfield import MainField
from ...models.sensor import Sensor
from ...progress import SILENT, Progress
from ...statistics import robust_sigma, round_number
from ..picks import Pick
from .dipoles import Dipole, Instrument, direction_deg
from .search import Search

DETAILS: Mapping[str, type] = {
    "target": int,
    "easting": float,
    "northing": float,
    "position_error_m": float,
    "moment_a_m2": float,
    "moment_inclination_deg": float,
    "moment_declination_deg": float,
    "angle_to_field_deg": float,
    "mass_min_kg": float,
    "mass_max_kg": float,
    "fit_pct": float,
}

IRON_A_M2_KG = (0.1, 1.0)
"""The least and the most moment that a kilogram of iron usually carries."""

_LEAST_CELLS = 12
_NOISE_FACTOR = 8.0
_FAINTEST = 2e-3
_MOST_CELLS_DEEP = 40
_GOOD_FIT, _FULL_COVER, _LEAST_ERROR = 0.9, 0.75, 0.05


@dataclass(frozen=True)
class Limits:
    """The weakest and the deepest target. What is left out is worked out from the data."""

    least_amplitude: float | None = None
    most_depth_m: float | None = None


@dataclass(frozen=True)
class DigList:
    """The targets, strongest first, and the raster with their anomalies taken off."""

    targets: list[Pick]
    residual: Grid
    least_amplitude: float


def pick_targets(
    grid: Grid,
    main: MainField,
    sensor: Sensor,
    limits: Limits | None = None,
    is_difference: bool = False,
    progress: Progress = SILENT,
) -> DigList:
    """Fit a dipole to each compact anomaly. Amplitudes are from trough to peak.

    ``is_difference`` says that a gradiometer's values were not divided by its separation.
    """
    limits = limits or Limits()
    least_amplitude, most_depth_m = limits.least_amplitude, limits.most_depth_m
    gain = _gain(sensor, is_difference)
    if min(grid.values.shape) < _LEAST_CELLS:
        raise MagSurveyError(
            tr("{name} is under {least} cells across, too few to pick targets on.").format(
                name=grid.name or tr("The raster"), least=_LEAST_CELLS
            )
        )
    if not least_amplitude:
        least_amplitude = _least_amplitude(grid)
        progress.info(
            tr("Least amplitude, from the raster's noise: {value:g} {units}.").format(
                value=least_amplitude, units=grid.units
            )
        )
    if not most_depth_m:
        most_depth_m = round_number(min(_MOST_CELLS_DEEP * max(grid.spacing_m), grid.width_m / 4))
        progress.info(tr("Greatest depth searched: {depth:g} m.").format(depth=most_depth_m))
    instrument = Instrument(sensor, gain * sensor.direction(main))
    search = Search(grid, instrument, least_amplitude, most_depth_m + sensor.height_m)
    search.run(progress.part(0, 0.95))
    found = [
        _target(search, dipole, main) for dipole in progress.part(0.95, 1).each(search.dipoles)
    ]
    found.sort(key=lambda pick: -pick.amplitude_nt)
    targets = [
        replace(pick, details={"target": number, **pick.details})
        for number, pick in enumerate(found, 1)
    ]
    return DigList(targets, grid.with_values(search.residual), least_amplitude)


def _gain(sensor: Sensor, is_difference: bool) -> float:
    """The raster's values for each nT or nT/m."""
    if is_difference and not (sensor.is_gradient and sensor.separation_m):
        raise MagSurveyError(
            tr("For differences between two sensors, choose a gradient and give their separation.")
        )
    return sensor.separation_m if is_difference else 1.0


def _least_amplitude(grid: Grid) -> float:
    """Gridding smooths from cell to cell, so the noise is measured over two cells."""
    values = np.where(np.isfinite(grid.values), grid.values, np.nan)
    noises = [
        robust_sigma(np.diff(lines[::2, :: 1 + lines.size // 500_000], 2, axis=0)) / math.sqrt(6)
        for lines in (values, values.T)
    ]
    known = values[np.isfinite(values)]
    spread = float(np.ptp(np.quantile(known, (0.001, 0.999)))) if known.size else 0.0
    least = max(_FAINTEST * spread, *(_NOISE_FACTOR * n for n in noises if n > 0), 1e-6)
    return float(f"{least:.2g}")


def _target(search: Search, dipole: Dipole, main: MainField) -> Pick:
    grid, height_m = search.grid, search.instrument.sensor.height_m
    window = search.window(dipole.place_m)
    plane = np.column_stack([np.ones(len(window.x_m)), window.x_m, window.y_m])
    left = window.values - plane @ np.linalg.lstsq(plane, window.values, rcond=None)[0]
    explained = search.explained(dipole, window, left)
    doubts = {
        "poor_fit": explained < _GOOD_FIT,
        "cut_off": window.cover < _FULL_COVER,
        "overlapped": len(search.neighbours(dipole.place_m)) > 1,
        "undersampled": dipole.range_m < 1.5 * max(grid.spacing_m),
    }
    error_m = math.hypot(2 * dipole.error_m[2], max(_LEAST_ERROR, 1 - explained) * dipole.range_m)
    depth_m = dipole.range_m - height_m
    doubts["above_ground"] = depth_m + error_m < 0
    x_m, y_m = grid.centres_m(*search.cell_of(dipole.place_m))
    easting, northing = map(float, grid.frame.to_map(x_m, y_m))
    moment = float(np.linalg.norm(dipole.moment_a_m2))
    inclination, declination = direction_deg(dipole.moment_a_m2)
    cosine = np.clip(dipole.moment_a_m2 @ main.direction / moment, -1, 1)
    details = {
        "easting": easting,
        "northing": northing,
        "position_error_m": math.hypot(*2 * dipole.error_m[:2], _LEAST_ERROR * dipole.range_m),
        "moment_a_m2": moment,
        "moment_inclination_deg": inclination,
        "moment_declination_deg": (declination + grid.frame.convergence_deg + 180) % 360 - 180,
        "angle_to_field_deg": math.degrees(math.acos(cosine)),
        "mass_min_kg": moment / IRON_A_M2_KG[1],
        "mass_max_kg": moment / IRON_A_M2_KG[0],
        "fit_pct": round(100 * explained, 1),
    }
    return Pick(
        float(x_m),
        float(y_m),
        depth_m,
        depth_m - error_m,
        depth_m + error_m,
        "dipole",
        float(np.ptp(search.instrument.read(dipole, window.x_m, window.y_m))),
        flags=tuple(reason for reason, holds in doubts.items() if holds),
        details=details,
    )
