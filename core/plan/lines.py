"""A geological survey's baseline, traverses, ties and stations over an area."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..statistics import round_number
from ..table import Table, repeated_text, text_column
from .ground import Axes, Ground
from .region import Region, runs
from .setout import Shapes, marks

MAX_STATIONS = 2_000_000
MAX_LINES = 50_000
TIE_EVERY = 10
"""Traverse spacings between ties, unless told."""

_SCALES = (1_000, 2_000, 5_000, 10_000, 25_000, 50_000)
_CLOSEST_M = (2, 4, 5, 10, 25, 50)
_WIDEST_M = (5, 10, 20, 40, 50, 100)
_USUAL_LINES = 25


@dataclass(frozen=True)
class Spacings:
    """Ground distances between traverses, between stations, and between ties (0 for none)."""

    line_m: float
    station_m: float
    tie_m: float


@dataclass(frozen=True, eq=False)
class _Comb:
    """Stretches of parallel lines: each one's line, as a count from the origin, and its ends."""

    index: Array
    near_m: Array
    far_m: Array

    @classmethod
    def over(cls, region: Region, step_m: float) -> _Comb:
        left, _, right, _ = region.bounds
        first = math.floor(left / step_m)
        count = math.ceil(right / step_m) - first + 1
        _check(count, MAX_LINES)
        line, near_m, far_m = region.spans(first * step_m, step_m, count)
        real = far_m - near_m > 1e-3
        return cls(line[real] + first, near_m[real], far_m[real])

    def stations(self, step_m: float) -> tuple[Array, Array]:
        """The first station of each stretch, counted from the origin, and how many it has."""
        first = np.ceil(self.near_m / step_m - 1e-6)
        count = np.floor(self.far_m / step_m + 1e-6) - first + 1
        _check(count.sum(), MAX_STATIONS)
        return first.astype(int), count.astype(int)


def line_spacing_m(scale: float) -> float:
    """Lines lie 1 cm apart on the finished map."""
    return scale / 100


def station_range_m(scale: float) -> tuple[float, float]:
    """The customary closest and widest station spacing at a map scale; in proportion beyond."""
    within = min(max(scale, _SCALES[0]), _SCALES[-1])
    closest, widest = (
        float(np.interp(within, _SCALES, ends)) * scale / within for ends in (_CLOSEST_M, _WIDEST_M)
    )
    return closest, widest


def station_spacing_m(scale: float) -> float:
    """A round station spacing in the middle of the customary range."""
    closest, widest = station_range_m(scale)
    return min(max(round_number(math.sqrt(closest * widest), (1, 2, 2.5, 4, 5)), closest), widest)


def fitting_scale(region: Region, strike_deg: float) -> float:
    """A round map scale that puts a few dozen traverses on the area."""
    _, near, _, far = region.on(Axes(strike_deg)).bounds
    return round_number(100 * (far - near) / _USUAL_LINES)


def long_axis_deg(region: Region) -> float:
    """The azimuth, under 180, across which the area is narrowest; east if it has no such way."""
    edges = np.round(region.edge_azimuths(24), 6) % 180
    azimuths = np.concatenate([edges, np.arange(180.0)])
    bounds = np.array([region.on(Axes(azimuth)).bounds for azimuth in azimuths])
    widths = bounds[:, 2] - bounds[:, 0]
    narrowest = azimuths[widths <= widths.min() * 1.001]
    return float(narrowest[np.argmin(np.round(np.abs(narrowest - 90) / 20))])


def traverse_axes(region: Region, strike_deg: float, spacing: Spacings, is_fixed: bool) -> Axes:
    """Axes with the traverses running ahead, northward or else eastward, and the baseline right.

    Their origin is the ground's if ``is_fixed``. Otherwise the baseline goes through the middle of
    the area, and the traverses leave equal margins at its two ends.
    """
    axes = Axes(((strike_deg + 90 + 45) % 180 - 45) % 360)
    if is_fixed:
        return axes
    left, near, right, far = region.on(axes).bounds
    count = max(1, round((right - left) / spacing.line_m))
    return axes.moved((left + right - (count - 1) * spacing.line_m) / 2, (near + far) / 2)


def lay_lines(
    region: Region, axes: Axes, spacing: Spacings, ground: Ground
) -> tuple[Shapes, Table]:
    """The lines, cut to the area, and the stations on the traverses.

    Traverses are L1, L2, ... from the left. Station numbers start at 1 at the near edge of the
    area, and one number is one distance from the baseline on every traverse.
    """
    local = region.on(axes)
    comb = _Comb.over(local, spacing.line_m)
    first, count = comb.stations(spacing.station_m)
    if not count.sum():
        raise MagSurveyError(
            tr(
                "No station falls inside the area with lines {line:g} m and stations {station:g} m "
                "apart. Use closer spacings or a larger map scale."
            ).format(line=spacing.line_m, station=spacing.station_m)
        )
    names = text_column([f"L{index - comb.index.min() + 1}" for index in comb.index])
    stretch, step = runs(first, count)
    right_m, ahead_m = comb.index[stretch] * spacing.line_m, step * spacing.station_m
    number = step - step.min() + 1
    columns = {
        "name": names[stretch] + "-" + text_column(list(map(str, number.tolist()))),
        "line": names[stretch],
        "station": number,
        "grid_x_m": np.round(right_m, 4),
        "grid_y_m": np.round(ahead_m, 4),
    }
    stations = marks(columns, right_m, ahead_m, axes, ground)
    offset_m = comb.index * spacing.line_m
    traverses = (names, repeated_text("traverse", len(names)), offset_m, comb.near_m, comb.far_m)
    parts = [np.concatenate(pair) for pair in zip(traverses, _ties(local, spacing))]
    return _shapes(parts, count, axes, ground), stations


def _ties(local: Region, spacing: Spacings) -> tuple[Array, ...]:
    """The baseline, uncut since it is a line of reference, and the ties on either side of it."""
    left, _, right, _ = local.bounds
    rows = [("BL", "baseline", 0.0, left, right)]
    if spacing.tie_m > 0:
        comb = _Comb.over(Region(local.y1, local.x1, local.y0, local.x0), spacing.tie_m)
        order = {index: at for at, index in enumerate(np.setdiff1d(comb.index, [0]).tolist(), 1)}
        rows += [
            (f"T{order[index]}", "tie", index * spacing.tie_m, near_m, far_m)
            for index, near_m, far_m in zip(comb.index.tolist(), comb.near_m, comb.far_m)
            if index
        ]
    names, kinds, *lengths = zip(*rows)
    return (text_column(names), text_column(kinds), *map(np.array, lengths))


def _shapes(parts: list[Array], stations: Array, axes: Axes, ground: Ground) -> Shapes:
    names, kinds, offset_m, near_m, far_m = parts
    is_traverse = kinds == "traverse"
    columns = {
        "line": names,
        "kind": kinds,
        "azimuth_deg": np.round(axes.azimuth_deg + 90 * ~is_traverse, 6) % 360,
        "offset_m": np.round(offset_m, 3),
        "start_m": np.round(near_m, 3),
        "end_m": np.round(far_m, 3),
        "length_m": np.round(far_m - near_m, 3),
        "stations": np.pad(stations, (0, len(names) - len(stations))),
    }
    along_m, across_m = np.column_stack([near_m, far_m]), np.column_stack([offset_m, offset_m])
    right_m = np.where(is_traverse[:, None], across_m, along_m)
    ahead_m = np.where(is_traverse[:, None], along_m, across_m)
    return Shapes.drawn(columns, right_m, ahead_m, axes, ground)


def _check(count: float, limit: int) -> None:
    if count > limit:
        raise MagSurveyError(
            tr(
                "That makes {count:,.0f} lines or stations, over the limit of {limit:,}. Use wider "
                "spacings or a smaller map scale, or plan the area in parts."
            ).format(count=count, limit=limit)
        )
