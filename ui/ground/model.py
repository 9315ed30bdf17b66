"""A line on the ground, and what lies along it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Array
from ...core.frame import Frame


@dataclass(frozen=True, eq=False)
class Route:
    """Places in a frame's metres, each with its sorted place on the plot's axis."""

    along: Array
    x_m: Array
    y_m: Array
    frame: Frame

    def thinned(self, most: int) -> Route:
        """The places that are known, and no more than ``most`` of them."""
        placed = np.flatnonzero(np.isfinite(self.x_m))
        kept = placed[np.linspace(0, len(placed) - 1, min(len(placed), most)).astype(int)]
        return Route(self.along[kept], self.x_m[kept], self.y_m[kept], self.frame)

    def at(self, along: Array) -> Route:
        """The places at other points of the axis."""
        x_m, y_m = (np.interp(along, self.along, axis) for axis in (self.x_m, self.y_m))
        return Route(along, x_m, y_m, self.frame)

    def locate(self, x_m: Array, y_m: Array) -> tuple[Array, Array]:
        """The place on the axis abreast of each point, and the point's distance from the route.

        The first and last legs are carried on, so that a point past an end keeps its true place.
        """
        corners, points = self.x_m + 1j * self.y_m, x_m + 1j * y_m
        along, away_m = np.zeros(len(points)), np.full(len(points), np.inf)
        last = len(corners) - 2
        for at, leg in enumerate(np.diff(corners)):
            share = ((points - corners[at]) / leg).real
            distance_m = np.abs(points - corners[at] - np.clip(share, 0, 1) * leg)
            share = np.clip(share, 0 if at else -np.inf, 1 if at < last else np.inf)
            place = self.along[at] + share * (self.along[at + 1] - self.along[at])
            along = np.where(distance_m < away_m, place, along)
            away_m = np.fmin(distance_m, away_m)
        return along, away_m


@dataclass(frozen=True)
class Stretch:
    """The part of the axis that a map feature covers; a line that crosses has no length."""

    start: float
    end: float
    label: str
    colour: tuple[float, float, float, float]


@dataclass(frozen=True, eq=False)
class Ground:
    """The rock units, crossing lines and terrain under a route."""

    units: list[Stretch] = field(default_factory=list)
    crossings: list[Stretch] = field(default_factory=list)
    terrain: tuple[Array, Array] | None = None
    """Places on the axis, and their elevations; NaN off the DEM."""
    has_strip: bool = False
    """Whether layers were chosen for the strip, even if this line meets nothing in them."""

    def unit_at(self, along: Array) -> list[str]:
        """The topmost unit at each place; "" where there is none."""
        names = np.zeros(len(along), dtype=int)
        for number, unit in enumerate(self.units, 1):
            names[(along >= unit.start) & (along <= unit.end)] = number
        labels = ["", *(unit.label for unit in self.units)]
        return [labels[number] for number in names.tolist()]

    def elevation_m(self, along: Array | float, is_filled: bool = False) -> Array:
        """The terrain at places on the axis. ``is_filled`` carries it over holes and past ends."""
        if self.terrain is None:
            return np.full(np.shape(along), 0.0 if is_filled else np.nan)
        places, heights_m = self.terrain
        if is_filled:
            known = np.isfinite(heights_m)
            return np.asarray(np.interp(along, places[known], heights_m[known]))
        return np.asarray(np.interp(along, places, heights_m, np.nan, np.nan))


@dataclass(frozen=True, eq=False)
class HoleTrace:
    """A hole projected onto a route."""

    name: str
    along: Array
    elevation_m: Array
    offset_m: float
    """The least distance between the hole and the route."""


@dataclass(frozen=True, eq=False)
class Buried:
    """The picks and holes near a route."""

    picks_m: Array = field(default_factory=lambda: np.zeros((0, 4)))
    """A row for each pick: its place on the axis, then depth with its least and greatest."""
    is_doubtful: Array = field(default_factory=lambda: np.zeros(0, dtype=bool))
    holes: list[HoleTrace] = field(default_factory=list)
    has_section: bool = False
    """Whether layers were chosen for the section, so that it stays put from line to line."""
