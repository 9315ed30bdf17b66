"""Everything that the borehole figure shows, and which holes belong in a section."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Array
from ...core.borehole.logged import LoggedHole, layer_frame, logged_holes
from ...core.borehole.section import (
    Section,
    arrow_scale,
    arrow_spacing_m,
    arrows,
    leaning_azimuth_deg,
)
from ...core.errors import MagSurveyError
from ...core.frame import Frame
from ...core.language import tr
from ...core.progress import Progress
from ...core.table import Table
from ..ground.model import Ground, HoleTrace, Route

_MOST_HOLES = 25
_REACH_SHARE = 0.3
_UPRIGHT = 0.09
# The section is drawn to scale, so a wide panel sees this many times its height to each side.
_GROUND_SPANS = 4.0


@dataclass(frozen=True, eq=False)
class Drilling:
    """The holes of a layer of anomaly vectors."""

    holes: dict[str, LoggedHole]
    frame: Frame

    @classmethod
    def of(cls, table: Table, _progress: Progress) -> Drilling:
        """Gather the rows into holes."""
        holes = logged_holes(table) if len(table) else []
        if not holes:
            raise MagSurveyError(
                tr("{name} has no readings. Choose another layer, or clear its filter.").format(
                    name=table.name
                )
            )
        return cls({hole.name: hole for hole in holes}, layer_frame(table))

    def hole_near(self, x_m: float, y_m: float, reach_m: float) -> LoggedHole | None:
        """The hole whose plan passes nearest to a place, if any is within reach."""
        nearest = min(self.holes.values(), key=lambda hole: nearest_in_plan(hole, x_m, y_m)[1])
        return nearest if nearest_in_plan(nearest, x_m, y_m)[1] <= reach_m else None

    @property
    def reach_m(self) -> float:
        """How far from a section a hole may be, unless the user says."""
        return _REACH_SHARE * max(float(hole.depth_m[-1]) for hole in self.holes.values())

    def azimuth_deg(self, hole: LoggedHole) -> float:
        """The way a hole leans, in the frame; for an upright one, the way of all the holes."""
        reach_m = hole.position_m[-1] - hole.position_m[0]
        is_upright = np.hypot(*reach_m[:2]) <= _UPRIGHT * abs(reach_m[2])
        holes = self.holes.values() if is_upright else [hole]
        true_deg = leaning_azimuth_deg([h.position_m for h in holes]) + self.frame.convergence_deg
        return round(true_deg) - self.frame.convergence_deg

    def gathered(self, line: Route, reach_m: float) -> list[LoggedHole]:
        """The holes that come near a line, the nearest first. A reach of 0 is worked out."""
        reach_m = reach_m or self.reach_m
        away_m = {
            name: float(line.locate(*hole.position_m[:, :2].T)[1].min())
            for name, hole in self.holes.items()
        }
        near = sorted((name for name in away_m if away_m[name] <= reach_m), key=away_m.__getitem__)
        return [self.holes[name] for name in near[:_MOST_HOLES]]


def nearest_in_plan(hole: LoggedHole, x_m: float, y_m: float) -> tuple[int, float]:
    """The reading nearest to a place on the map, and its distance."""
    away_m = np.hypot(hole.position_m[:, 0] - x_m, hole.position_m[:, 1] - y_m)
    return int(np.argmin(away_m)), float(away_m.min())


def section_route(section: Section, start_m: float, end_m: float, frame: Frame) -> Route:
    """The section's line on the ground, between two distances."""
    along, azimuth = np.array([start_m, end_m]), np.radians(section.azimuth_deg)
    x_m, y_m = section.x_m + along * np.sin(azimuth), section.y_m + along * np.cos(azimuth)
    return Route(along, x_m, y_m, frame)


@dataclass(frozen=True, eq=False)
class Target:
    """A located source."""

    position_m: Array
    radius_m: float
    """Of its uncertainty; NaN if that is not known."""
    holes: tuple[str, ...]
    """The names of those that it was located from."""
    verdict: str
    flag: str


@dataclass(frozen=True, eq=False)
class Scene:
    """One hole's logs, and a section with that hole and its neighbours."""

    hole: LoggedHole
    holes: list[LoggedHole]
    section: Section
    frame: Frame
    nt_per_m: float
    length_m: float | None = None
    """Of a section that was drawn on the map."""
    targets: list[Target] = field(default_factory=list)
    ground: Ground = field(default_factory=Ground)
    traces: list[HoleTrace] = field(default_factory=list)
    """Whole holes from the collar down, logged or not."""

    @classmethod
    def of(
        cls,
        drilling: Drilling,
        hole: LoggedHole,
        section: Section,
        length_m: float | None,
        reach_m: float,
    ) -> Scene:
        """The section with the holes near it, and arrows at a scale that suits them."""
        half_m = max(1.5 * float(hole.depth_m[-1]), 1.0)
        start_m, end_m = (-half_m, half_m) if length_m is None else (0.0, length_m)
        near = drilling.gathered(section_route(section, start_m, end_m, drilling.frame), reach_m)
        holes = [hole, *(other for other in near if other is not hole)]
        return cls(hole, holes, section, drilling.frame, arrow_scale(holes), length_m)

    @property
    def azimuth_deg(self) -> float:
        """The section's direction from true north."""
        return (self.section.azimuth_deg + self.frame.convergence_deg) % 360

    @property
    def corners_m(self) -> Array:
        """The least and the greatest distance and elevation of the holes and sources, by row."""
        points = [hole.position_m for hole in self.holes]
        places = self.section.project(np.vstack(points + [t.position_m for t in self.targets]))
        if self.length_m is not None:
            places = np.vstack([places, [[0, places[0, 1]], [self.length_m, places[0, 1]]]])
        return np.array([places.min(axis=0), places.max(axis=0)])

    def line(self, is_wide: bool = False) -> Route:
        """The section on the ground: as it is marked on the map, or as far as a plot may show."""
        if self.length_m is not None and not is_wide:
            return section_route(self.section, 0, self.length_m, self.frame)
        low, high = self.corners_m
        margin_m = (_GROUND_SPANS if is_wide else 0.3) * max(float((high - low).max()), 1.0)
        return section_route(self.section, low[0] - margin_m, high[0] + margin_m, self.frame)

    def arrows(self, hole: LoggedHole) -> tuple[Array, Array]:
        """The tails and the heads of a hole's arrows, at the scene's scale."""
        return arrows(hole, self.nt_per_m, arrow_spacing_m(self.holes))

    def logs(self) -> dict[str, Array]:
        """The hole's components by their symbols; those that are not known are left out.

        The horizontal anomaly is split along the section and square to it, as the arrows are.
        """
        vectors = self.hole.anomaly_nt
        logs = {
            "ΔZ": vectors[:, 2],
            "ΔH∥": self.section.project_vectors(vectors)[:, 0],
            "ΔH⊥": self.section.across().project_vectors(vectors)[:, 0],
            "ΔH′": self.hole.dh_modulus_nt,
            "ΔT": np.linalg.norm(vectors, axis=1),
        }
        return {name: log for name, log in logs.items() if np.isfinite(log).any()}

    def horizontal(self) -> tuple[str, Array]:
        """What ΔZ is plotted against: the modulus difference, where the probe had no azimuth."""
        logs = self.logs()
        is_oriented = np.isfinite(self.hole.anomaly_nt[:, 0]).mean() >= 0.5
        name = "ΔH∥" if is_oriented or "ΔH′" not in logs else "ΔH′"
        return name, logs.get(name, np.full(len(self.hole.depth_m), np.nan))
