"""A hole's path by minimum curvature: a circular arc between each pair of survey stations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array

_DRAWN_BEND_RAD = np.radians(0.5)


@dataclass(frozen=True, eq=False)
class Hole:
    """A hole in a frame's metres: x east, y north, z down, so z is minus the elevation.

    Stations start at depth 0 and go strictly deeper. Past the last one the hole runs straight.
    """

    name: str
    collar_m: Array
    station_depth_m: Array
    station_direction: Array
    """Unit vectors down the hole, one to a station."""
    length_m: float = np.nan
    """NaN when neither the collar table nor the survey tells."""
    flags: tuple[str, ...] = ()

    def position_at(self, depth_m: Array) -> Array:
        """The points at these depths along the hole, one to a row."""
        station, along_m = self._leg(depth_m)
        chord = _chord(self.station_direction[station], self.direction_at(depth_m), along_m)
        return self._station_position_m[station] + chord

    def direction_at(self, depth_m: Array) -> Array:
        """Unit vectors down the hole at these depths."""
        station, along_m = self._leg(depth_m)
        following = np.minimum(station + 1, len(self.station_depth_m) - 1)
        leg_m = self.station_depth_m[following] - self.station_depth_m[station]
        share = np.clip(along_m / np.where(leg_m > 0, leg_m, np.inf), 0, 1)[:, None]
        start, end = self.station_direction[station], self.station_direction[following]
        turns = bend_rad(start, end)[:, None] / np.pi
        # Written with sinc, the interpolation on the sphere also holds for a straight leg.
        mixed = (1 - share) * np.sinc((1 - share) * turns) * start
        mixed += share * np.sinc(share * turns) * end
        return mixed / np.linalg.norm(mixed, axis=1, keepdims=True)

    def drawing_depths_m(self, length_m: float) -> Array:
        """The stations down to a length, and enough depths between them to follow the arcs."""
        corners = np.append(self.station_depth_m[self.station_depth_m < length_m], length_m)
        directions = self.direction_at(corners)
        pieces = 1 + (bend_rad(directions[:-1], directions[1:]) / _DRAWN_BEND_RAD).astype(int)
        return np.interp(np.arange(pieces.sum() + 1), np.append(0, np.cumsum(pieces)), corners)

    def _leg(self, depth_m: Array) -> tuple[Array, Array]:
        """The station above each depth, and the distance from it."""
        station = np.maximum(np.searchsorted(self.station_depth_m, depth_m, side="right") - 1, 0)
        return station, depth_m - self.station_depth_m[station]

    @cached_property
    def _station_position_m(self) -> Array:
        directions = self.station_direction
        chords = _chord(directions[:-1], directions[1:], np.diff(self.station_depth_m))
        return self.collar_m + np.vstack([np.zeros(3), np.cumsum(chords, axis=0)])


def directions(azimuth_deg: Array, dip_deg: Array) -> Array:
    """Unit vectors for azimuths from the y axis and dips positive down."""
    azimuth, dip = np.radians(azimuth_deg), np.radians(dip_deg)
    level = np.cos(dip)
    return np.stack([level * np.sin(azimuth), level * np.cos(azimuth), np.sin(dip)], axis=-1)


def azimuth_and_dip(vectors: Array) -> tuple[Array, Array]:
    """Azimuths from the y axis (0 to 360) and dips positive down, in degrees."""
    x, y, z = np.moveaxis(vectors, -1, 0)
    return np.degrees(np.arctan2(x, y)) % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def turned(vectors: Array, clockwise_deg: Array | float) -> Array:
    """Vectors whose azimuths are greater by an angle. An unknown x or y leaves z known."""
    x, y, z = np.moveaxis(vectors, -1, 0)
    sin, cos = np.sin(np.radians(clockwise_deg)), np.cos(np.radians(clockwise_deg))
    return np.stack([x * cos + y * sin, y * cos - x * sin, z], axis=-1)


def bend_rad(start: Array, end: Array) -> Array:
    """The angles between unit vectors, accurate when small."""
    return 2 * np.arctan2(np.linalg.norm(end - start, axis=1), np.linalg.norm(end + start, axis=1))


def _chord(start: Array, end: Array, arc_m: Array) -> Array:
    half = bend_rad(start, end) / 2
    return (start + end) * (arc_m / 2 * np.sinc(half / np.pi) / np.cos(half))[:, None]
