"""Vertical sections, and the holes and anomaly arrows that are projected into them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..statistics import round_number
from ..table import Table
from .logged import LoggedHole, layer_frame, layer_positions_m

_LONGEST_ARROW_SHARE = 0.2
_ARROWS_TO_A_HOLE = 30


@dataclass(frozen=True)
class Section:
    """A vertical plane through a point of the frame, running toward an azimuth from its y axis."""

    x_m: float
    y_m: float
    azimuth_deg: float

    @classmethod
    def through(cls, holes: Sequence[LoggedHole], azimuth_deg: float | None = None) -> Section:
        """The section through the middle of the holes' tops; by default the way they lean."""
        x, y, _ = np.mean([hole.position_m[0] for hole in holes], axis=0)
        if azimuth_deg is None:
            azimuth_deg = leaning_azimuth_deg([hole.position_m for hole in holes])
        return cls(float(x), float(y), azimuth_deg)

    @classmethod
    def of_layer(cls, table: Table) -> Section | None:
        """The cross-section that a layer of anomaly vectors was projected into, in its frame."""
        names = ("cross_m", "long_m", "section_azimuth_deg")
        if not all(name in table for name in names):
            return None
        rows = np.column_stack([layer_positions_m(table), *map(table.numbers, names)])
        rows = rows[np.isfinite(rows).all(axis=1)]
        if not len(rows):
            return None
        x, y, _, along, right, azimuth = rows[0].tolist()
        azimuth -= layer_frame(table).convergence_deg
        sin, cos = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
        return cls(x - along * sin - right * cos, y - along * cos + right * sin, azimuth)

    @classmethod
    def between(cls, start_m: Sequence[float], end_m: Sequence[float]) -> Section:
        """The section along a line, with distances counted from its start."""
        azimuth = math.atan2(end_m[0] - start_m[0], end_m[1] - start_m[1])
        return cls(start_m[0], start_m[1], math.degrees(azimuth) % 360)

    def project(self, points_m: Array) -> Array:
        """Distance along the section and elevation, for points of the frame (z down)."""
        return self.project_vectors(points_m - np.array([self.x_m, self.y_m, 0]))

    def project_vectors(self, vectors: Array) -> Array:
        """The parts along the section and upward, for vectors of the frame (z down)."""
        azimuth = math.radians(self.azimuth_deg)
        along = vectors[..., 0] * math.sin(azimuth) + vectors[..., 1] * math.cos(azimuth)
        return np.stack([along, -vectors[..., 2]], axis=-1)

    def offset_m(self, points_m: Array) -> Array:
        """How far points lie off the plane: positive to the right, looking along the azimuth."""
        return self.across().project(points_m)[..., 0]

    def across(self) -> Section:
        """The section at right angles: the long section of a cross-section."""
        return Section(self.x_m, self.y_m, self.azimuth_deg + 90)


def leaning_azimuth_deg(traces_m: Sequence[Array]) -> float:
    """The direction, from 0 to 180, in which holes mostly lean or, if upright, are lined up."""
    reach = np.array([trace[-1] - trace[0] for trace in traces_m])
    spread = reach[:, :2]
    if np.abs(spread).sum() < 0.05 * np.abs(reach).sum():
        spread = np.array([trace[0, :2] - traces_m[0][0, :2] for trace in traces_m])
    # Doubled angles let holes drilled toward each other agree.
    doubled = np.sum((spread[:, 1] + 1j * spread[:, 0]) ** 2)
    return float(np.degrees(np.angle(doubled)) / 2 % 180)


def arrow_scale(holes: Sequence[LoggedHole]) -> float:
    """A round number of nT to the metre at which the arrows suit the size of the holes."""
    sizes = [np.sqrt(np.nansum(hole.anomaly_nt[hole.usable] ** 2, axis=1)) for hole in holes]
    largest_nt = max((float(size.max(initial=0)) for size in sizes), default=0)
    return round_number(max(largest_nt, 1) / max(longest_log_m(holes) * _LONGEST_ARROW_SHARE, 1))


def arrow_spacing_m(holes: Sequence[LoggedHole]) -> float:
    """A round distance between arrows that suits the longest of the holes."""
    return round_number(max(longest_log_m(holes), 1) / _ARROWS_TO_A_HOLE)


def longest_log_m(holes: Sequence[LoggedHole]) -> float:
    """The length of the longest log."""
    return max((float(np.ptp(hole.depth_m)) for hole in holes), default=0)


def arrow_readings(hole: LoggedHole, spacing_m: float | None = None) -> Array:
    """Which readings to draw: those with a whole vector, about evenly spaced down the hole."""
    drawable = np.flatnonzero(hole.usable & np.isfinite(hole.anomaly_nt).all(axis=1))
    spacing_m = spacing_m or arrow_spacing_m([hole])
    return drawable[np.unique(hole.depth_m[drawable] // spacing_m, return_index=True)[1]]


def arrows(
    hole: LoggedHole, nt_per_m: float, spacing_m: float | None = None
) -> tuple[Array, Array]:
    """The tails and the heads of a hole's anomaly arrows, as points of the frame."""
    drawn = arrow_readings(hole, spacing_m)
    return hole.position_m[drawn], hole.position_m[drawn] + hole.anomaly_nt[drawn] / nt_per_m
