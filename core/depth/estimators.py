"""Characteristic estimators: ratios that tell a body's form, whatever its depth and strength."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .construction import crossings, summit


@dataclass(frozen=True)
class Estimators:
    """Measured on an anomaly's main high, or low, once the regional is off."""

    peak_m: float
    width_m: float
    """At a third of the height."""
    slope_ratio: float
    """The steepest slope before the peak over the steepest after it."""
    inflection_ratio: float
    """The distance between those two places over the width."""
    steepness: float
    """Their mean slope, times the width, over the height."""

    def unlikeness(self, other: Estimators) -> float:
        """How far two forms are apart; 0 for anomalies that differ only in scale."""
        return math.hypot(
            math.log(self.slope_ratio / other.slope_ratio),
            3 * math.log(self.inflection_ratio / other.inflection_ratio),
            3 * math.log(self.steepness / other.steepness),
        )


def measure_estimators(x: Array, values: Array) -> Estimators | None:
    """Those of a smooth, evenly sampled curve; none for a step, which has only one flank."""
    top = int(np.argmax(abs(values)))
    if not 2 < top < len(x) - 3:
        return None
    values = values * math.copysign(1, values[top])
    slopes = np.gradient(values, x[1] - x[0])
    peak_m, height = summit(x, values, top)
    rise_m, rise = summit(x, slopes, int(np.argmax(slopes[:top])))
    fall_m, fall = summit(x, -slopes, top + int(np.argmin(slopes[top:])))
    start_m, end_m = crossings(x, values, top, height / 3)
    if min(rise, fall, fall_m - rise_m, end_m - start_m) <= 0:
        return None
    width_m = end_m - start_m
    steepness = (rise + fall) / 2 * width_m / height
    return Estimators(peak_m, width_m, rise / fall, (fall_m - rise_m) / width_m, steepness)
