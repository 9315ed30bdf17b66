"""Depth from an anomaly's width at half its height.

The width is measured on the readings. The factor that turns it into a depth, and the distance
from the peak to the source, come from the body's own curve in this field and on this line.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..models.body import Body
from ..profile import Profile
from . import anomaly as anomalies
from .anomaly import Anomaly
from .construction import Construction, Point, checked_marks, climbed, crossings, summit
from .search import window_anomaly
from .setting import Setting
from .shapes import shape_of

DETAILS: dict[str, type] = {
    "model": str,
    "half_width_m": float,
    "factor": float,
    "peak_offset_m": float,
    "magnetisation": str,
    **anomalies.DETAILS,
}

TEXTBOOK_FACTORS = {"sphere": 2.0, "pipe": 1.3, "cylinder": 2.0, "thin_dyke": 1.0}
"""The manuals' rules, which hold in a vertical field."""

_PLACES = np.linspace(-6, 6, 361)  # sizes from the source
_SMOOTHING = 0.2


def half_width(
    window: Profile,
    kind: type[Body],
    setting: Setting,
    baseline_nt: tuple[float, float] | None = None,
    points_m: Sequence[float] | None = None,
) -> Construction:
    """The depth of the anomaly in a window.

    ``baseline_nt`` replaces the regional by its values at the window's two ends, and ``points_m``
    the distances of the two half-height points.
    """
    anomaly = window_anomaly(window, shape_of(kind), setting, baseline_nt)
    return measure_half_width(anomaly, kind, points_m)


def measure_half_width(
    anomaly: Anomaly, kind: type[Body], points_m: Sequence[float] | None = None
) -> Construction:
    """The construction on an anomaly that was found with this kind of body's shape."""
    x = anomaly.along_m + anomaly.size_m * _PLACES
    model = anomaly.mixture @ anomaly.components(x)
    curve = model + anomaly.smooth_residual_nt(x, _SMOOTHING * anomaly.size_m)
    is_read = (x >= anomaly.node_m[0]) & (x <= anomaly.node_m[-1])
    top = int(np.argmax(abs(model) * (is_read + 0.1)))
    sign = math.copysign(1, model[top])
    _, ideal = _half_height(x, sign * model, top)
    (peak_m, peak_nt), marks = _half_height(x, sign * curve, top)
    flags, (first_m, last_m) = anomaly.flags, anomaly.line_ends_m
    if points_m is not None:
        marks = tuple(sorted(checked_marks(points_m, 2)[0].tolist()))
    elif "cut_off" not in flags and (marks[0] < first_m or marks[1] > last_m):
        flags += ("cut_off",)
    width_m = (marks[1] - marks[0]) / 2
    across_m = width_m * anomaly.crossing
    own_factor = 2 * anomaly.distance_m / ((ideal[1] - ideal[0]) * anomaly.crossing)
    factor = (
        TEXTBOOK_FACTORS.get(kind.code, own_factor) if anomaly.setting.is_textbook else own_factor
    )
    source_m = (sum(marks) - 2 * width_m * (sum(ideal) - 2 * anomaly.along_m) / np.ptp(ideal)) / 2
    details = {
        "model": kind.code,
        "half_width_m": width_m,
        "factor": factor,
        "peak_offset_m": peak_m - source_m,
        "magnetisation": None if kind.is_elongated else anomaly.magnetisation,
    }
    disagreement = math.log(factor * across_m / anomaly.distance_m)
    error = math.hypot(anomaly.error, 0.7 * disagreement)
    pick = anomaly.pick(
        "half_width", factor * across_m, details, along_m=source_m, error=error, flags=flags
    )
    baseline = anomaly.background_nt(x)
    *feet, foot = np.interp([*marks, peak_m], x, baseline).tolist()
    left, right = ((mark, base + sign * peak_nt / 2) for mark, base in zip(marks, feet))
    segments = (left, right), ((peak_m, foot), (peak_m, foot + sign * peak_nt))
    drawn = x[is_read], (curve + baseline)[is_read], baseline[is_read]
    return Construction(anomaly, pick, *drawn, (left, right), segments)


def _half_height(x: Array, values: Array, near: int) -> tuple[Point, tuple[float, ...]]:
    """The peak near a sample, and where the values fall to half of it."""
    top = climbed(values, near, 15)
    peak = summit(x, values, top)
    if peak[1] <= 0:  # a residual that swamps the anomaly leaves nothing to measure
        return peak, (float(x[0]), float(x[-1]))
    return peak, crossings(x, values, top, peak[1] / 2)
