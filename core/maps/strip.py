"""A profile as a raster of one row, so that the Fourier routine serves both."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import CubicSpline, PchipInterpolator

from ..arrays import Array
from ..grid import Grid
from ..profile import Profile

_MOST_CELLS = 200_000
# A step this many times the usual one is a gap, which is filled but never interpreted.
_GAP = 5.0
_UNEVEN = 0.25


def strip_of(profile: Profile) -> Grid:
    """Evenly spaced values, with x the distance along the line and NaN in the gaps."""
    distance_m, steps = profile.distance_m, np.diff(profile.distance_m)
    length_m, usual_m = float(distance_m[-1] - distance_m[0]), _usual_step(steps)
    count = min(round(length_m / usual_m) + 1, _MOST_CELLS)
    places, step_m = np.linspace(distance_m[0], distance_m[-1], count, retstep=True)
    # A spline rings between noisy readings that lie close together.
    curve = CubicSpline if steps.min() > _UNEVEN * usual_m else PchipInterpolator
    values = curve(distance_m, profile.values)(places)
    after = np.clip(np.searchsorted(distance_m, places), 1, len(steps))
    nearest_m = np.minimum(places - distance_m[after - 1], distance_m[after] - places)
    values[(steps[after - 1] > _GAP * usual_m) & (nearest_m > step_m / 2)] = np.nan
    cell_m = float(step_m)
    return Grid.north_up(values[None], float(places[0]) - cell_m / 2, cell_m / 2, cell_m)


def _usual_step(steps: Array) -> float:
    """The median step, unless pauses have crowded it with tiny ones."""
    return max(float(np.median(steps)), float(np.quantile(steps, 0.9)) / _GAP)
