"""The normal field that is taken off a log: the main field, or that of a quiet interval."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import listed
from ..language import tr
from ..mainfield import MainField
from ..progress import Progress

_RESTLESS_NT = 200.0


@dataclass(frozen=True, eq=False)
class Measured:
    """One hole's field along the frame's axes. Where not ``oriented``, x and y may be turned."""

    depth_m: Array
    field_nt: Array
    oriented: Array


@dataclass(frozen=True)
class QuietInterval:
    """Depths between which the rock adds nothing: in one hole, or else in each."""

    from_m: float = 0.0
    to_m: float = math.inf
    hole: str = ""


def normal_fields_nt(
    logs: Mapping[str, Measured],
    main_field: Callable[[], MainField],
    quiet: QuietInterval | None,
    progress: Progress,
) -> dict[str, Array]:
    """Each hole's normal field along the frame's axes. The main field is asked for if needed."""
    if quiet is None:
        main = main_field()
        return dict.fromkeys(logs, main.intensity_nt * main.direction)
    is_any_oriented = any(log.oriented.any() for log in logs.values())
    found = {}
    for name, log in logs.items():
        rows = (log.depth_m >= quiet.from_m) & (log.depth_m <= quiet.to_m)
        rows &= np.isfinite(log.field_nt[:, 2])
        if rows.any() and quiet.hole.strip().casefold() in ("", name.casefold()):
            needs_north = is_any_oriented and not log.oriented[rows].any()
            declination_deg = main_field().declination_deg if needs_north else 0.0
            found[name] = _typical_nt(name, log, rows, declination_deg, progress)
    if not found:
        raise MagSurveyError(
            tr(
                "The quiet interval holds no reading. Give depths in metres that were logged, in "
                "one of these holes: {holes}."
            ).format(holes=listed(list(logs)))
        )
    others = [name for name in logs if name not in found]
    if others and not quiet.hole:
        progress.warn(
            tr(
                "These holes have no reading in the quiet interval, and take the normal field of "
                "the others: {holes}."
            ).format(holes=listed(others))
        )
    return {**dict.fromkeys(others, np.median(list(found.values()), axis=0)), **found}


def _typical_nt(
    name: str, log: Measured, rows: Array, declination_deg: float, progress: Progress
) -> Array:
    """The median field of some readings; the declination is for those that have no azimuth."""
    x, y, z = log.field_nt[rows].T
    level, down = float(np.median(np.hypot(x, y))), float(np.median(z))
    azimuth = math.radians(declination_deg)
    if log.oriented[rows].any():
        azimuth = math.atan2(*np.median(log.field_nt[rows & log.oriented, :2], axis=0))
    progress.info(
        tr(
            "Hole {hole}: the normal field from {count} quiet readings is H {level:.0f} nT, "
            "Z {down:.0f} nT."
        ).format(hole=name, count=len(z), level=level, down=down)
    )
    swing = float(np.ptp(np.percentile(z, [10, 90])))
    if swing > _RESTLESS_NT:
        progress.warn(
            tr(
                "Hole {hole}: Z changes by {swing:.0f} nT within the quiet interval. Choose a "
                "quieter one."
            ).format(hole=name, swing=swing)
        )
    return np.array([level * math.sin(azimuth), level * math.cos(azimuth), down])
