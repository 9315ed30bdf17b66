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
from .sources import DIPOLES, PLATE, POLE, ROD

# An end this much further off than the nearest part of a rod still shapes the anomaly.
_END_IN_SIGHT = 1.5
# A side under this many times its distance is aimed at in the middle.
_SHORT_SIDE = 1.5
# The middle of a source that stands in for a solid body is off by about this share of its size.
_SHAPE_SHARE = 0.15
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
    weights: Array | None = None
    """The point is this weighted sum of the fit's points."""
    shape_m: float = math.nan
    """The part of the radius that is owed to the body's unknown shape."""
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
    if fit.source.ends == 1:
        return [_place(fit, [], _pole_name(fit.strength[0]) if fit.source is POLE else "centre")]
    if fit.source in (ROD, PLATE):
        return [_on_extended_source(fit, holes)]
    length, ends = math.dist(*fit.points_m), [distance_m(end, holes) for end in fit.points_m]
    if fit.source is DIPOLES:
        moments = np.linalg.norm(fit.strength.reshape(2, 3), axis=1)
        if length < _ONE_BODY * min(ends):
            return [_place(fit, [moments[1] / moments.sum()], "centre")]
        strongest_first = np.argsort(-moments / np.maximum(ends, 1) ** 3)
        return [_place(fit, [end], "centre") for end in strongest_first]
    if length < min(ends):
        return [_place(fit, [0.5], "centre")]
    near = int(np.argmin(ends))
    return [_place(fit, [near], _pole_name(fit.strength[0] * (1 - 2 * near)))]


def _place(fit: Fit, shares: Sequence[float], part: str, axes: Array | None = None) -> Place:
    """The point that lies these shares of the way from a fit's first point to its others."""
    weights = np.array([1 - sum(shares), *shares], dtype=float)
    radius, shape = fit.radius_m(weights, axes), fit.shape_m
    if part == "centre" and weights.max() < 1:
        shape = _SHAPE_SHARE * math.hypot(*np.ptp(fit.points_m, axis=0))
        radius = math.hypot(radius, shape)
    return Place(weights @ fit.points_m, radius, fit.source.code, part, fit, weights, shape)


def _on_extended_source(fit: Fit, holes: Sequence[LoggedHole]) -> Place:
    """Along each side: the middle if it is short, else its end if in sight, else the nearest."""
    corner, sides = fit.points_m[0], fit.points_m[1:] - fit.points_m[0]
    lengths = np.linalg.norm(sides, axis=1)
    shares = _nearest_shares(corner, sides, holes)
    nearest, middle = (
        distance_m(corner + own @ sides, holes) for own in (shares, 0 * shares + 0.5)
    )
    is_short = lengths < max(_SHORT_SIDE * nearest, middle)
    shares[is_short] = 0.5
    if is_short.all():
        return _place(fit, shares.tolist(), "centre")
    if (~is_short).sum() == 1:
        end = np.where(is_short, shares, shares.round())
        reach, closest = (distance_m(corner + own @ sides, holes) for own in (end, shares))
        if reach < _END_IN_SIGHT * closest:
            return _place(fit, end.tolist(), "end")
    # Sliding along itself does not move a long side, so only the error across it counts.
    sliding = sides[~is_short & (shares > 0) & (shares < 1)]
    across = np.eye(3) - np.linalg.pinv(sliding) @ sliding if len(sliding) else None
    return _place(fit, shares.tolist(), "nearest_part", across)


def _nearest_shares(corner: Array, sides: Array, holes: Sequence[LoggedHole]) -> Array:
    """How far along each of its sides a rod or a plate comes closest to the readings."""
    readings = np.vstack([hole.position_m for hole in holes]) - corner
    free = np.clip(readings @ np.linalg.pinv(sides), 0, 1)
    candidates = [free]
    for at, side in enumerate(sides):
        for fixed in (0.0, 1.0):
            shares = np.full(free.shape, fixed)
            shares[:, at] = 0
            along = (readings - shares @ sides) @ side / max(side @ side, 1e-12)
            shares[:, at] = np.clip(along, 0, 1)
            candidates.append(shares)
    gaps = np.linalg.norm(np.array(candidates) @ sides - readings, axis=2)
    return np.vstack(candidates)[np.argmin(gaps)]


def _pole_name(strength: float) -> str:
    return "negative_pole" if strength < 0 else "positive_pole"
