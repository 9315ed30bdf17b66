"""Depth from the vertical gradient, or from readings at two heights.

Seen from s higher, a source at depth d gives the same anomaly, wider by r = 1 + s / d and weaker by
r^n. Over the peak that is the rule d = s / ((T_low / T_high)^(1/n) - 1), and as s shrinks it is
d = n T / G. Fitting it to the whole anomaly needs no base level and holds at any inclination.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline, make_lsq_spline
from scipy.optimize import least_squares

from ..arrays import Array
from ..progress import SILENT, Progress
from .euler.picks import LEAST_SAMPLES, WRONG_INDEX, profile_sources
from .gradiometry import GradientLine
from .picks import Pick

DETAILS: Mapping[str, type] = {
    "along_m": float,
    "structural_index": float,
    "best_index": float,
    "peak_nt": float,
    "gradient_nt_m": float,
    "peak_depth_m": float,
}

# Lengths in depths.
_HALF_WINDOW, _KNOT, _BACKGROUND, _APART = 2.5, 0.3, 8.0, 3.0
_LEAST_WINDOW = 7
_LEAST_ERROR, _MOST_ERROR = 0.03, 0.25
_LEAST_EXPLAINED = 0.8


@dataclass(frozen=True)
class _Fit:
    at_m: float
    depth_m: float
    index: float
    error_m: float
    explained: float


def gradient_depths(
    lines: Sequence[GradientLine],
    index: float,
    sensor_height_m: float = 0.0,
    progress: Progress = SILENT,
) -> list[Pick]:
    """A pick for each anomaly whose two measurements agree with one source under the line."""
    picks = []
    for line in progress.each(lines):
        found: list[tuple[_Fit, _Fit]] = []
        for at_m, depth_m in _starts(line, index):
            progress.check()
            fits = _measure(line, _Fit(at_m, depth_m, index, 0.0, 0.0))
            if fits and all(abs(fits[0].at_m - f.at_m) > 0.7 * f.depth_m for f, _ in found):
                found.append(fits)
        for fit, free in found:
            crowded = sum(abs(f.at_m - fit.at_m) < _APART * fit.depth_m for f, _ in found) > 1
            picks.append(_pick(line, fit, free, crowded, sensor_height_m))
    return picks


def _starts(line: GradientLine, index: float) -> list[tuple[float, float]]:
    """The place and rough depth of each anomaly. A short line is taken to hold one."""
    sources, cell_m = profile_sources(line.lower, index)
    if sources or len(line.lower) > 4 * LEAST_SAMPLES:
        return [(source.x_m, max(source.depth_m, cell_m)) for source in sources]
    size = np.abs(line.gradient_nt_m - np.median(line.gradient_nt_m))
    width_m = cell_m * np.count_nonzero(size > size.max() / 3)
    return [(float(line.lower.distance_m[size.argmax()]), max(width_m, cell_m))]


def _measure(line: GradientLine, fit: _Fit) -> tuple[_Fit, _Fit] | None:
    """The fit with the given index and with a free one; none if the data do not bear it out."""
    distance_m = line.lower.distance_m
    for _ in range(2):
        apart_m = np.abs(distance_m - fit.at_m)
        reach_m = max(_HALF_WINDOW * fit.depth_m, np.sort(apart_m)[_LEAST_WINDOW - 1])
        near = apart_m <= reach_m
        curve = _curve(distance_m[near], line.lower.values[near], fit.depth_m)
        data = distance_m[near], line.gradient_nt_m[near], curve, line.separation_m
        fit = _fit(*data, fit, is_free=False)
    is_sound = fit.error_m < _MOST_ERROR * fit.depth_m and fit.explained > _LEAST_EXPLAINED
    is_resolved = fit.depth_m > 0.5 * np.median(np.diff(distance_m[near]))
    if is_sound and is_resolved and distance_m[0] <= fit.at_m <= distance_m[-1]:
        return fit, _fit(*data, fit, is_free=True)
    return None


def _curve(distance_m: Array, values: Array, depth_m: float) -> Callable[[Array], Array]:
    """A smooth curve through the readings that keeps all that a source this deep can make."""
    every = int(_KNOT * depth_m / np.median(np.diff(distance_m)))
    if every < 2:
        return CubicSpline(distance_m, values - values[0])
    inner = distance_m[every + 1 : -every - 1 : every]
    knots = np.concatenate([[distance_m[0]] * 4, inner, [distance_m[-1]] * 4])
    return make_lsq_spline(distance_m, values - values[0], knots)


def _fit(
    distance_m: Array,
    gradient: Array,
    curve: Callable[[Array], Array],
    separation_m: float,
    start: _Fit,
    is_free: bool,
) -> _Fit:
    """Least squares between the measured gradient and the one that the field implies."""
    unit_m, lower = start.depth_m, curve(distance_m)
    step_m = separation_m or 1e-3 * unit_m
    shapes = _broad_shapes((distance_m - start.at_m) / unit_m)
    size = float(np.linalg.norm(shapes.T @ gradient)) or 1.0

    def source(guess: Array) -> tuple[float, float, float]:
        index = guess[2] - 1 + start.index if is_free else start.index
        return start.at_m + (guess[0] - 1) * unit_m, guess[1] * unit_m, index

    def misfit(guess: Array) -> Array:
        at_m, depth_m, index = source(guess)
        ratio = 1 + step_m / depth_m
        upper = curve(at_m + (distance_m - at_m) / ratio) / ratio**index
        return shapes.T @ (gradient - (lower - upper) / step_m) / size

    count = 3 if is_free else 2
    limits = np.array([[-1, 0.1, 0.99 - start.index], [3, 5, 5 - start.index]])[:, :count]
    best = least_squares(misfit, np.ones(count), bounds=limits, xtol=1e-4, max_nfev=30)
    variance = 2 * best.cost / max(shapes.shape[1] - count, 1)
    spread = np.linalg.inv(best.jac.T @ best.jac + 1e-12 * np.eye(count))[1, 1]
    explained = 1 - 2 * best.cost if np.ptp(gradient) else 0.0
    return _Fit(*source(best.x), unit_m * math.sqrt(abs(variance * spread)), explained)


def _broad_shapes(offsets: Array) -> Array:
    """Orthonormal shapes about a depth wide, for comparing curves at these offsets in depths.

    They leave out a straight line, which is the regional and the sensors' offsets, and the
    ripples of noise in the field, whose slopes would otherwise push the source deeper.
    """
    middles = np.linspace(offsets[0], offsets[-1], min(9, len(offsets) - 2) + 2)[1:-1]
    bumps = np.exp(-(((offsets[:, None] - middles) / (middles[1] - middles[0])) ** 2) / 2)
    return np.linalg.qr(np.column_stack([np.vander(offsets, 2), bumps]))[0][:, 2:]


def _pick(line: GradientLine, fit: _Fit, free: _Fit, crowded: bool, height_m: float) -> Pick:
    distance_m, depth_m = line.lower.distance_m, fit.depth_m
    near = np.abs(distance_m - fit.at_m) <= _HALF_WINDOW * depth_m
    doubts = {
        "cut_off": min(fit.at_m - distance_m[0], distance_m[-1] - fit.at_m) < 1.5 * depth_m,
        "undersampled": near.sum() < 2 * _HALF_WINDOW * 2,
        "overlapped": crowded,
        "wrong_index": abs(free.index - fit.index) > max(WRONG_INDEX, 6 * free.error_m / depth_m),
        "above_ground": depth_m < height_m,
    }
    share = _LEAST_ERROR * (4 if doubts["undersampled"] or crowded else 1)
    error_m = math.hypot(2.5 * fit.error_m, share * depth_m)
    other_m = free.depth_m if abs(free.depth_m - depth_m) > 2 * free.error_m else depth_m
    x_m, y_m = map(float, line.lower.position_m(fit.at_m))
    working, amplitude_nt = _peak_rule(line, fit)
    working["peak_depth_m"] -= height_m
    indices = {"structural_index": fit.index, "best_index": round(max(free.index, 0), 2)}
    return Pick(
        x_m,
        y_m,
        depth_m - height_m,
        min(depth_m - error_m, other_m) - height_m,
        max(depth_m + error_m, other_m) - height_m,
        "two_heights" if line.separation_m else "gradient",
        amplitude_nt,
        line.lower.line,
        tuple(reason for reason, holds in doubts.items() if holds),
        {"along_m": fit.at_m, **indices, **working},
    )


def _peak_rule(line: GradientLine, fit: _Fit) -> tuple[dict[str, float], float]:
    """The textbook rule at the single highest reading, as a check, and the anomaly's range."""
    apart = np.abs(line.lower.distance_m - fit.at_m) / fit.depth_m
    wide = apart <= max(_BACKGROUND, np.sort(apart)[_LEAST_WINDOW - 1])
    field, gradient = (
        _above_ends(line.lower.distance_m[wide], values[wide])
        for values in (line.lower.values, line.gradient_nt_m)
    )
    near = apart[wide] <= max(_HALF_WINDOW, apart.min())
    top = np.argmax(np.abs(field) * near)
    peak, slope, depth_m = float(field[top]), float(gradient[top]), math.nan
    upper = peak - line.separation_m * slope
    if fit.index > 0 and peak * slope > 0 and peak * upper > 0:
        depth_m = fit.index * peak / slope
        if line.separation_m and upper != peak:
            depth_m = line.separation_m / math.expm1(math.log(peak / upper) / fit.index)
    working = {"peak_nt": peak, "gradient_nt_m": slope, "peak_depth_m": depth_m}
    return working, float(np.ptp(field[near]))


def _above_ends(distance_m: Array, values: Array) -> Array:
    """The values less the straight line through the outer sixth on each side."""
    count = max(1, len(values) // 6)
    ends = np.r_[:count, -count:0]
    along = distance_m - distance_m.mean()
    return values - np.polyval(np.polyfit(along[ends], values[ends], 1), along)
