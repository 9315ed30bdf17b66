"""A depth read off a curve with ruler and pencil, kept so that it can be drawn and adjusted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .anomaly import Anomaly
from .picks import Pick

Point = tuple[float, float]
"""A distance along the line, and a value as the instrument reads it."""


@dataclass(frozen=True, eq=False)
class Construction:
    """Everything is in the coordinates of the profile's own plot."""

    anomaly: Anomaly
    pick: Pick
    distance_m: Array
    curve_nt: Array
    """What was measured, at ``distance_m``: the denoised readings, made symmetric for a slope."""
    baseline_nt: Array
    """The regional, at ``distance_m``."""
    points: tuple[Point, ...]
    """The marks whose distances apart give the depth, in pairs."""
    segments: tuple[tuple[Point, Point], ...]
    """The straight lines of the construction."""


def checked_marks(points_m: Sequence[float], count: int) -> Array:
    """A user's marks as rows of pairs."""
    marks = np.array(points_m, dtype=float)
    if marks.size != count or not (abs(np.diff(marks.reshape(-1, 2))) > 0).all():
        raise MagSurveyError(
            tr("This method needs {count} marks, in pairs that lie apart.").format(count=count)
        )
    return marks.reshape(-1, 2)


def crossings(x: Array, values: Array, start: int, level: float) -> tuple[float, float]:
    """Where values first fall to a level, before and after a sample; else the ends of ``x``."""
    below = np.flatnonzero(values <= level)
    at = int(np.searchsorted(below, start))

    def between(first: int) -> float:
        rise = values[first + 1] - values[first]
        share = (level - values[first]) / rise if rise else 0.0
        return float(x[first] + share * (x[first + 1] - x[first]))

    before = between(below[at - 1]) if at else float(x[0])
    return before, between(below[at] - 1) if at < len(below) else float(x[-1])


def summit(x: Array, values: Array, at: int) -> Point:
    """The top of the parabola through a sample and its neighbours, which are evenly spaced."""
    if not 0 < at < len(x) - 1:
        return float(x[at]), float(values[at])
    before, middle, after = values[at - 1 : at + 2].tolist()
    bend = before - 2 * middle + after
    shift = max(-1.0, min(1.0, (before - after) / (2 * bend))) if bend < 0 else 0.0
    return float(x[at] + shift * (x[1] - x[0])), middle + (after - before) * shift / 4


def climbed(values: Array, near: int, reach: int) -> int:
    """The highest sample within a reach of another."""
    first = max(near - reach, 0)
    return first + int(np.argmax(values[first : near + reach + 1]))
