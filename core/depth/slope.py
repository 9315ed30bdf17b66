"""Depth from the length of an anomaly's flanks: half-slope, straight slope and tangent.

The rules assume a symmetric anomaly, so its phase is corrected first. Lengths are measured on the
readings; the index that turns them into a depth is that of a dyke as wide as this one.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..profile import Profile
from . import anomaly as anomalies
from .anomaly import Anomaly
from .construction import Construction, Point, checked_marks, climbed, crossings, summit
from .search import window_anomaly
from .setting import Setting
from .shapes import BLOCK

DETAILS: dict[str, type] = {
    "model": str,
    "length_m": float,
    "factor": float,
    "width_m": float,
    "phase_deg": float,
    **anomalies.DETAILS,
}

TEXTBOOK_FACTORS = {"half_slope": 1 / 1.6, "straight_slope": 1.0, "tangent": 0.5}
"""Depth over length, as the manuals give it."""

# A flank counts as straight while its slope is at least this share of the steepest.
_SHARES = {"half_slope": 0.5, "straight_slope": 0.8}
_SMOOTHING = 0.5  # depths
_SAMPLES_PER_DEPTH = 16
_REACH = 6.0  # depths beyond a dyke's edges


@dataclass(frozen=True)
class Flank:
    """One side of a symmetric anomaly."""

    steepest: Point
    slope_nt_m: float
    marks_m: tuple[float, float]


def slope_depth(
    window: Profile,
    method: str,
    setting: Setting,
    baseline_nt: tuple[float, float] | None = None,
    points_m: Sequence[float] | None = None,
) -> Construction:
    """The depth of the anomaly in a window, by one of ``slopemethods.METHODS``.

    ``baseline_nt`` replaces the regional by its values at the window's two ends, and ``points_m``
    the distances of the construction's points: two for each flank.
    """
    return measure_slope(window_anomaly(window, BLOCK, setting, baseline_nt), method, points_m)


def measure_slope(
    anomaly: Anomaly, method: str, points_m: Sequence[float] | None = None
) -> Construction:
    """The construction on an anomaly that was found with the shape of a dyke or a contact."""
    x, model, curve, phase = _symmetric(anomaly)
    sides = _sides_read(anomaly)
    ideal, flanks = (measure_flanks(x, values, method, sides, model) for values in (model, curve))
    marks = np.array([flank.marks_m for flank in flanks])
    if points_m is not None:
        marks = checked_marks(points_m, marks.size)
    length_m = float(abs(np.diff(marks)).mean())
    ideal_m = float(np.diff([flank.marks_m for flank in ideal]).mean())
    own_factor = anomaly.distance_m / (ideal_m * anomaly.crossing)
    factor = TEXTBOOK_FACTORS[method] if anomaly.setting.is_textbook else own_factor
    distance_m = factor * length_m * anomaly.crossing
    is_wide = anomaly.width_m > 0.8 * anomaly.distance_m
    details = {
        "model": "contact" if anomaly.is_step else "thick_dyke" if is_wide else "thin_dyke",
        "length_m": length_m,
        "factor": factor,
        "width_m": anomaly.width_m if is_wide else None,
        "phase_deg": math.degrees(np.angle(phase)),
    }
    error = math.hypot(anomaly.error, 0.7 * math.log(distance_m / anomaly.distance_m))
    pick = anomaly.pick(method, distance_m, details, error=error)
    # Drawn the way up that the anomaly mostly is, so that the curve lies close to the readings.
    sign, baseline = math.copysign(1, phase.real), anomaly.background_nt(x)

    def plotted(along_m: float, value_nt: float) -> Point:
        return along_m, sign * value_nt + float(np.interp(along_m, x, baseline))

    pairs = [_lines(x, curve, flank, pair, method) for flank, pair in zip(flanks, marks.tolist())]
    points = tuple(plotted(*point) for ends, _ in pairs for point in ends)
    segments = tuple((plotted(*a), plotted(*b)) for _, lines in pairs for a, b in lines)
    is_read = (x >= anomaly.node_m[0]) & (x <= anomaly.node_m[-1])
    drawn = x[is_read], (sign * curve + baseline)[is_read], baseline[is_read]
    return Construction(anomaly, pick, *drawn, points, segments)


def measure_flanks(
    x: Array, values: Array, method: str, sides: Sequence[int], guide: Array
) -> list[Flank]:
    """The rising (1) and falling (-1) flanks of a high, each near the steepest part of a guide."""
    slopes, guiding = np.gradient(values, x[1] - x[0]), np.diff(guide)
    flanks = []
    for side in sides:
        at = climbed(side * slopes, int(np.argmax(side * guiding)), _SAMPLES_PER_DEPTH // 2)
        along_m, steepness = summit(x, side * slopes, at)
        steepness = max(steepness, 0.1 * float(abs(guiding).max() / (x[1] - x[0])))
        value_nt = float(np.interp(along_m, x, values))
        if method in _SHARES:
            marks = crossings(
                x, side * slopes, at, _SHARES[method] * min(steepness, side * slopes[at])
            )
        else:
            levels = values[int(np.argmin(guide))], values[int(np.argmax(guide))]
            first, last = sorted(
                along_m + side * (level - value_nt) / steepness for level in levels
            )
            marks = float(first), float(last)
        marks = marks[0], max(marks[1], marks[0] + float(x[1] - x[0]))
        flanks.append(Flank((along_m, value_nt), side * steepness, marks))
    return flanks


def _symmetric(anomaly: Anomaly) -> tuple[Array, Array, Array, complex]:
    """Distances; the fitted and measured curves as a vertical field would draw them; the phase."""
    depth_m = anomaly.distance_m / anomaly.crossing
    reach_m = _REACH * depth_m + anomaly.width_m / 2 / anomaly.crossing
    count = 32 * math.ceil(reach_m / depth_m * _SAMPLES_PER_DEPTH / 16)
    x = anomaly.along_m + np.linspace(-reach_m, reach_m, count)
    phase = complex(*anomaly.mixture)
    model = abs(phase) * anomaly.components(x)[0]
    residual = anomaly.smooth_residual_nt(x, _SMOOTHING * depth_m)
    spectrum = np.fft.rfft(residual, 2 * count) * phase / abs(phase)
    return x, model, model + np.fft.irfft(spectrum)[:count], phase


def _sides_read(anomaly: Anomaly) -> list[int]:
    """The flanks that lie on the line: a contact has one, and a cut-off dyke may have one."""
    if anomaly.is_step:
        return [1]
    reach_m = anomaly.size_m
    room_m = {1: anomaly.along_m - anomaly.node_m[0], -1: anomaly.node_m[-1] - anomaly.along_m}
    return [side for side, room in room_m.items() if room > reach_m] or [1, -1]


def _lines(
    x: Array, curve: Array, flank: Flank, marks_m: list[float], method: str
) -> tuple[list[Point], list[tuple[Point, Point]]]:
    """The marks of a flank, its steepest tangent, and the lines that locate the marks."""

    def through(point: Point, slope: float, start_m: float, end_m: float) -> tuple[Point, Point]:
        first, last = ((at, point[1] + slope * (at - point[0])) for at in (start_m, end_m))
        return first, last

    length_m = abs(marks_m[1] - marks_m[0])
    tangent = through(flank.steepest, flank.slope_nt_m, *marks_m)
    if method == "tangent":
        levels = [through(end, 0, end[0] - length_m / 2, end[0] + length_m / 2) for end in tangent]
        return list(tangent), [tangent, *levels]
    points = [(mark, float(np.interp(mark, x, curve))) for mark in marks_m]
    if method == "straight_slope":
        return points, [tangent]
    halves = [
        through(point, flank.slope_nt_m / 2, point[0] - length_m / 3, point[0] + length_m / 3)
        for point in points
    ]
    return points, [tangent, *halves]
