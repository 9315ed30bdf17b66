"""The place to drill for in a fitted source, and how it lies from a hole."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from .fit import Fit
from .logged import LoggedHole
from .path import azimuth_and_dip
from .sources import DIPOLES, EDGE, POLE, POLES

# An end this much further off than the nearest part of a rod still shapes the anomaly.
_END_IN_SIGHT = 1.5
# Two dipoles closer together than this many times their distance describe one body.
_ONE_BODY = 1.5


@dataclass(frozen=True, eq=False)
class Place:
    """A point of a source, with the radius within which it lies at 95 % confidence."""

    point_m: Array
    radius_m: float
    method: str
    part: str
    """centre, negative_pole, positive_pole, end or nearest_part."""
    fit: Fit | None = None
    share: float = 0.0
    """How far the point lies from the fit's first end toward its second."""
    rivals_m: tuple[Array, ...] = ()
    """Where other solutions that the readings cannot rule out would put it."""


@dataclass(frozen=True)
class Sighting:
    """How a point lies from the logged part of a hole."""

    hole: str
    verdict: str
    """beside, in_hole, below_end or above_start."""
    depth_m: float
    """Of the nearest reading, or past the ends of the log, along the hole carried on straight."""
    distance_m: float
    beyond_m: float
    off_axis_m: float
    bearing_deg: float
    """From the frame's y axis."""
    plunge_deg: float


def places(fit: Fit, holes: Sequence[LoggedHole]) -> list[Place]:
    """A fit's one place, or two for two bodies. Each radius reaches to the fit's rivals."""
    found = _own_places(fit, holes)
    others = [_own_places(rival, holes) for rival in fit.rivals]
    widened = []
    for place in found:
        gap_m = partial(math.dist, place.point_m)
        rivals = tuple(min((each.point_m for each in other), key=gap_m) for other in others)
        radius = math.hypot(place.radius_m, max(map(gap_m, rivals), default=0))
        widened.append(replace(place, radius_m=radius, rivals_m=rivals))
    return widened


def sighting(hole: LoggedHole, point_m: Array) -> Sighting:
    """Whether a point is beside the log or beyond one of its ends, how far, and which way."""
    depth, distance = hole.nearest(point_m)
    offset = point_m - hole.position_at(depth)
    verdict, beyond = "beside", 0.0
    for end, outward, name in ((-1, 1, "below_end"), (0, -1, "above_start")):
        if abs(depth - hole.depth_m[end]) < 1e-6:
            axis = hole.position_at(depth) - hole.position_at(depth - outward)
            beyond = max(float(offset @ axis / max(math.hypot(*axis), 1e-9)), 0.0)
            verdict, depth = name, depth + outward * beyond
            break
    reading = np.argmin(np.abs(hole.depth_m - depth))
    if verdict == "beside" and hole.in_rock[reading] and distance < _rock_m(hole, reading) / 2:
        verdict = "in_hole"
    bearing, plunge = map(float, azimuth_and_dip(offset))
    off_axis = math.sqrt(max(distance**2 - beyond**2, 0))
    return Sighting(hole.name, verdict, depth, distance, beyond, off_axis, bearing, plunge)


def distance_m(point_m: Array, holes: Sequence[LoggedHole]) -> float:
    """From a point to the nearest of the logs."""
    return min(hole.nearest(point_m)[1] for hole in holes)


def _rock_m(hole: LoggedHole, reading: np.intp) -> float:
    """The length of the interval of magnetic rock around a reading."""
    run = np.cumsum(~hole.in_rock)
    return float(np.ptp(hole.depth_m[hole.in_rock & (run == run[reading])]))


def _own_places(fit: Fit, holes: Sequence[LoggedHole]) -> list[Place]:
    first, last = fit.points_m[0], fit.points_m[-1]

    def at(share: float, part: str, axes: Array | None = None) -> Place:
        point = first + share * (last - first)
        return Place(point, fit.radius_m(share, axes), fit.source.code, part, fit, share)

    if fit.source.ends == 1:
        return [at(0, _pole_name(fit.strength[0]) if fit.source is POLE else "centre")]
    length, ends = math.dist(first, last), [distance_m(end, holes) for end in fit.points_m]
    near = int(np.argmin(ends))
    if fit.source is DIPOLES:
        moments = np.linalg.norm(fit.strength.reshape(2, 3), axis=1)
        if length < _ONE_BODY * min(ends):
            return [at(moments[1] / moments.sum(), "centre")]
        return [at(end, "centre") for end in np.argsort(-moments / np.maximum(ends, 1) ** 3)]
    if length < min(ends):
        return [at(0.5, "centre")]
    if fit.source is POLES:
        return [at(near, _pole_name(fit.strength[0] * (1 - 2 * near)))]
    share = _nearest_share(first, last, holes)
    closest = distance_m(first + share * (last - first), holes)
    if fit.source is not EDGE and ends[near] < _END_IN_SIGHT * closest:
        return [at(near, "end")]
    # Sliding along itself does not move a line, so only the error across it counts.
    across = np.eye(3) - np.outer(last - first, last - first) / length**2
    return [at(share, "nearest_part", across if 0 < share < 1 else None)]


def _nearest_share(first: Array, last: Array, holes: Sequence[LoggedHole]) -> float:
    """How far along a line it passes closest to the readings."""
    readings = np.vstack([hole.position_m for hole in holes])
    line = last - first
    shares = np.clip((readings - first) @ line / (line @ line), 0, 1)
    gaps = np.linalg.norm(first + shares[:, None] * line - readings, axis=1)
    return float(shares[np.argmin(gaps)])


def _pole_name(strength: float) -> str:
    return "negative_pole" if strength < 0 else "positive_pole"
