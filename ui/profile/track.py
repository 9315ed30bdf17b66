"""The samples of the line in view, in the order of the plot's axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.frame import Frame
from ...core.language import tr
from ...core.lines import Line, distance_along
from ...core.readings import Readings
from ..ground.model import Route

_DRAWN_SAMPLES = (2, 50_000)
_SEARCHED = 4000
# A position this many times further out than the line's body is a bad fix, not part of it.
_STRAY = 10.0


@dataclass(frozen=True, eq=False)
class Track:
    """A survey line against distance or time, or a line drawn on the map."""

    label: str
    route: Route
    """Against time, a reading with no position is NaN here."""
    guide: Route | None
    """The straight legs on which distance is measured; ``None`` against time."""
    rows: Array | None = None
    """Each sample's row in the readings; ``None`` for a drawn line."""
    is_turn: Array | None = None
    left_out: int = 0
    """How many of the line's readings have no place on this axis."""

    @property
    def along(self) -> Array:
        """Metres, or seconds since 1970."""
        return self.route.along

    @property
    def is_time(self) -> bool:
        """Whether the axis is time."""
        return self.guide is None

    def nearest(self, along: float) -> int:
        """The sample nearest to a place on the axis."""
        after = min(int(np.searchsorted(self.along, along)), len(self.along) - 1)
        before = max(after - 1, 0)
        return before if along - self.along[before] < self.along[after] - along else after

    def nearest_on_map(self, x_m: float, y_m: float) -> tuple[int, float]:
        """The sample nearest to a place, and its distance in metres."""

        def best(samples: Array) -> tuple[int, float]:
            away_m = np.hypot(self.route.x_m[samples] - x_m, self.route.y_m[samples] - y_m)
            at = int(np.argmin(np.nan_to_num(away_m, nan=np.inf)))
            return int(samples[at]), float(away_m[at])

        count = len(self.along)
        stride = count // _SEARCHED + 1
        rough, _ = best(np.arange(0, count, stride))
        return best(np.arange(max(rough - 4 * stride, 0), min(rough + 4 * stride, count)))

    def step_m(self, sample: int) -> float:
        """The distance from a sample to its nearest neighbour."""
        near = slice(max(sample - 1, 0), sample + 2)
        steps_m = np.hypot(np.diff(self.route.x_m[near]), np.diff(self.route.y_m[near]))
        return float(min(steps_m[np.isfinite(steps_m)], default=0.0))

    def path_m(self) -> tuple[Array, Array]:
        """x and y of the line as the map should show it."""
        if self.rows is None and self.guide is not None:
            return self.guide.x_m, self.guide.y_m
        is_line = slice(None) if self.is_turn is None or self.is_turn.all() else ~self.is_turn
        return self.route.x_m[is_line], self.route.y_m[is_line]

    def between(self, start: float, end: float) -> slice:
        """The samples in a window of the axis."""
        first, last = np.searchsorted(self.along, start), np.searchsorted(self.along, end, "right")
        return slice(int(first), int(last))


def line_track(readings: Readings, line: Line, is_time: bool, usual_azimuth_deg: float) -> Track:
    """A survey line. Distance runs the same way on every line, however each was walked."""
    rows = line.rows
    x_m, y_m = (axis[rows] for axis in readings.positions_m)
    is_turn = np.zeros(len(rows), dtype=bool) if line.is_turn is None else line.is_turn
    is_placed = _is_placed(x_m, y_m)
    x_m, y_m = np.where(is_placed, x_m, np.nan), np.where(is_placed, y_m, np.nan)
    guide = None
    if is_time:
        times = readings.times[rows]
        along = np.where(np.isnat(times), np.nan, times.astype(np.int64) / 1e3)
    elif is_placed.any():
        is_body = is_placed & ~is_turn if (is_placed & ~is_turn).sum() > 1 else is_placed
        along, guide = _distances(x_m, y_m, is_body, usual_azimuth_deg, readings.frame)
    else:
        along = x_m
    kept = np.argsort(along, kind="stable")[: int(np.isfinite(along).sum())]
    if not kept.size:
        problem = (
            tr("Line {line} has no times. Plot it against distance.")
            if is_time
            else tr("Line {line} has no positions. Plot it against time.")
        )
        raise MagSurveyError(problem.format(line=line.label))
    route = Route(along[kept], x_m[kept], y_m[kept], readings.frame)
    return Track(line.label, route, guide, rows[kept], is_turn[kept], len(rows) - len(kept))


def drawn_track(label: str, x_m: Array, y_m: Array, frame: Frame, step_m: float) -> Track:
    """Even samples along a line of straight legs."""
    corners_m = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x_m), np.diff(y_m)))])
    if not 0 < corners_m[-1] < math.inf:
        raise MagSurveyError(tr("The profile has no length. Draw it between two distinct points."))
    is_new = np.diff(corners_m, prepend=-1) > 0
    guide = Route(corners_m[is_new], x_m[is_new], y_m[is_new], frame)
    count = int(np.clip(math.ceil(corners_m[-1] / step_m) + 1, *_DRAWN_SAMPLES))
    return Track(label, guide.at(np.linspace(0, corners_m[-1], count)), guide)


def azimuth_deg(x_m: Array, y_m: Array) -> float:
    """The direction from the first place to the last."""
    return math.degrees(math.atan2(x_m[-1] - x_m[0], y_m[-1] - y_m[0])) % 360


def _is_placed(x_m: Array, y_m: Array) -> Array:
    known = np.flatnonzero(np.isfinite(x_m) & np.isfinite(y_m))
    if not known.size:
        return np.zeros(len(x_m), dtype=bool)
    some = known[:: len(known) // _SEARCHED + 1]
    away_m = np.hypot(x_m - np.median(x_m[some]), y_m - np.median(y_m[some]))
    body_m = np.sort(away_m[some])[int(0.9 * (len(some) - 1))]
    # A long pause shrinks the body, so nothing within walking distance counts as a stray.
    return away_m <= max(_STRAY * body_m, 2000.0)


def _distances(
    x_m: Array, y_m: Array, is_body: Array, usual_azimuth_deg: float, frame: Frame
) -> tuple[Array, Route]:
    """Every place's distance on the straight line through the body, and that line."""
    body = np.flatnonzero(is_body)
    body = body[:: len(body) // _SEARCHED + 1]
    x0_m, y0_m = x_m[body].mean(), y_m[body].mean()
    travelled = distance_along(x_m[body], y_m[body])
    heading = math.atan2(travelled @ (x_m[body] - x0_m), travelled @ (y_m[body] - y0_m))
    # The turning point lies between the usual lines and their ties, where few lines run.
    if (math.degrees(heading) - usual_azimuth_deg + 45) % 360 >= 180:
        heading += math.pi
    east, north = math.sin(heading), math.cos(heading)
    along = (x_m - x0_m) * east + (y_m - y0_m) * north
    ends = np.array([along[is_body].min(), along[is_body].max()])
    ends[1] = max(ends[1], ends[0] + 1e-3)
    return along - ends[0], Route(ends - ends[0], x0_m + ends * east, y0_m + ends * north, frame)
