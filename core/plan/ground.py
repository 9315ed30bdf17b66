"""The plane on which a survey is set out: metres as a tape measures them, y to true north."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import projection
from ..arrays import Array
from ..frame import Frame

_STEP_M = 100.0


@dataclass(frozen=True)
class Ground:
    """A transverse Mercator plane of scale 1, centred on the site.

    A map's metre is not the ground's: UTM is out by up to 3 cm in a 30 m square, and an equal-area
    map also shears it. Layouts are therefore drawn here and only then carried to the map. On a
    local grid the two are the same.
    """

    frame: Frame
    anchor: tuple[float, float]
    """The plane's origin, in the CRS of the outputs."""
    plane: str | None = None
    drift: tuple[float, float] = (0.0, 0.0)
    """What a datum shift there and back adds to the anchor; taken off, so that it stays exact."""

    @classmethod
    def at(cls, crs: str | None, x: float, y: float) -> Ground:
        """The plane whose origin is this point of ``crs``."""
        frame = Frame.around(crs, x, y)
        east, north = map(float, frame.to_map(*frame.to_metres(np.array(x), np.array(y))))
        if frame.is_local or not frame.crs:
            return cls(frame, (east, north))
        plane = (
            f"+proj=tmerc +lat_0={frame.lat_deg:.12f} +lon_0={frame.lon_deg:.12f} +k=1 "
            "+datum=WGS84 +units=m +type=crs"
        )
        back_x, back_y = projection.transform(0.0, 0.0, plane, frame.crs)
        return cls(frame, (east, north), plane, (float(back_x) - east, float(back_y) - north))

    @property
    def crs(self) -> str | None:
        """The projected CRS of the outputs."""
        return self.frame.crs

    def to_map(self, east_m: Array, north_m: Array) -> tuple[Array, Array]:
        """Coordinates in the CRS of the outputs."""
        if self.plane is None or self.crs is None:
            x, y = self.frame.to_map(east_m, north_m)
            return x + self.anchor[0], y + self.anchor[1]
        x, y = projection.transform(east_m, north_m, self.plane, self.crs)
        return x - self.drift[0], y - self.drift[1]

    def from_map(self, x: Array, y: Array, crs: str | None = None) -> tuple[Array, Array]:
        """Ground metres from coordinates in ``crs``, by default that of the outputs."""
        if self.plane is None or self.crs is None:
            return self.frame.to_metres(x - self.anchor[0], y - self.anchor[1], self.crs)
        x, y = projection.transform(x, y, crs or self.crs, self.crs)
        x, y = projection.transform(x, y, self.crs, self.plane)
        anchor_x, anchor_y = projection.transform(*self.anchor, self.crs, self.plane)
        return x - anchor_x, y - anchor_y

    def to_degrees(self, x: Array, y: Array) -> tuple[Array, Array]:
        """WGS 84 longitude and latitude of output coordinates; NaN on a local grid."""
        if self.plane is None or self.crs is None:
            return np.full(np.shape(x), np.nan), np.full(np.shape(x), np.nan)
        return projection.transform(x, y, self.crs, projection.WGS84)

    def grid_azimuth(self, true_deg: float) -> float:
        """The azimuth on the output map of a true one."""
        angle = math.radians(true_deg)
        reach = np.array([0.0, _STEP_M])
        x, y = self.to_map(reach * math.sin(angle), reach * math.cos(angle))
        return azimuth_of(x[1] - x[0], y[1] - y[0])

    def true_azimuth(self, grid_deg: float) -> float:
        """The true azimuth of one on the output map."""
        angle = math.radians(grid_deg)
        reach = np.array([0.0, _STEP_M])
        east, north = self.from_map(
            self.anchor[0] + reach * math.sin(angle), self.anchor[1] + reach * math.cos(angle)
        )
        return azimuth_of(east[1] - east[0], north[1] - north[0])


@dataclass(frozen=True)
class Axes:
    """A survey's own axes on the ground: ahead along a true azimuth, and to the right of it."""

    azimuth_deg: float
    east_m: float = 0.0
    north_m: float = 0.0

    def to_ground(self, right_m: Array | float, ahead_m: Array | float) -> tuple[Array, Array]:
        """East and north of points on these axes."""
        sin, cos = self._turn
        return (
            self.east_m + np.multiply(right_m, cos) + np.multiply(ahead_m, sin),
            self.north_m - np.multiply(right_m, sin) + np.multiply(ahead_m, cos),
        )

    def from_ground(self, east_m: Array, north_m: Array) -> tuple[Array, Array]:
        """Right and ahead of points on the ground."""
        sin, cos = self._turn
        east, north = east_m - self.east_m, north_m - self.north_m
        return east * cos - north * sin, east * sin + north * cos

    def moved(self, right_m: float, ahead_m: float) -> Axes:
        """Parallel axes with their origin at this point."""
        east, north = self.to_ground(right_m, ahead_m)
        return Axes(self.azimuth_deg, float(east), float(north))

    @property
    def _turn(self) -> tuple[float, float]:
        angle = math.radians(self.azimuth_deg)
        return math.sin(angle), math.cos(angle)


def azimuth_of(east: float, north: float) -> float:
    """Degrees clockwise from north, from 0 up to but never at 360."""
    return round(math.degrees(math.atan2(east, north)), 7) % 360
