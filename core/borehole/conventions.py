"""Units, dips and norths: what the user told, what a heading states, or what the numbers show."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import DEGREES, METRES, Heading
from ..frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from .choices import Dip, North
from .columns import measurements

_FROM_VERTICAL_NAMES = ("zenith", "vertical", "dev", "drift", "tilt", "顶角", "井斜")
_ANGLE_UNITS = {**DEGREES, "gon": 0.9}


@dataclass(frozen=True)
class Conventions:
    """What the user told about the tables. The rest is worked out and logged."""

    metres_per_length: float | None = None
    """For lengths whose heading states no unit."""
    dip: Dip = Dip.DETECT
    north: North = North.DETECT
    declination_deg: Callable[[], float] | None = None
    """Magnetic north from the frame's y axis. It is asked for only when azimuths need it."""


def lengths_m(
    table: Table, column: Heading, told: float | None, frame: Frame, progress: Progress
) -> Array:
    """A column of lengths in its stated unit, else in the one told, else in that of the CRS."""
    unit = METRES.get(column.unit) or told or frame.metres_per_unit
    if column.unit not in METRES and told is None:
        progress.warn(
            tr(
                "{name}: '{column}' states no unit and was read as {unit}. If that is wrong, set "
                "the length unit."
            ).format(name=table.name, column=column.name, unit=unit_name(unit))
        )
    elif unit != 1:
        progress.info(
            tr("{name}: '{column}' was read as {unit}.").format(
                name=table.name, column=column.name, unit=unit_name(unit)
            )
        )
    return measurements(table, column) * unit


def unit_name(metres: float) -> str:
    """A unit of length in words."""
    if abs(metres - 0.3048) < 1e-4:
        return tr("feet")
    return tr("metres") if metres == 1 else tr("units of {metres:g} m").format(metres=metres)


def dips_deg(
    table: Table, column: Heading, tops: Array, told: Dip, progress: Progress
) -> tuple[Array, Dip]:
    """Dips positive down, and the convention used. ``tops`` is each hole's shallowest row."""
    angles = measurements(table, column) * column.factor(_ANGLE_UNITS)
    convention, is_sure = (told, True) if told else _detect_dip(column, angles, angles[tops])
    text = tr("{name}: '{column}' was read as: {convention}.").format(
        name=table.name, column=column.name, convention=convention.label()
    )
    if is_sure:
        progress.info(text)
    else:
        progress.warn(
            text + " " + tr("The values allow another reading; set the dip convention to be sure.")
        )
    return convention.positive_down(angles), convention


def _detect_dip(column: Heading, angles: Array, tops: Array) -> tuple[Dip, bool]:
    """The convention under which most holes start steeply downward, and whether that is safe."""
    if any(word in column.keys[0] for word in _FROM_VERTICAL_NAMES):
        return Dip.FROM_VERTICAL, True
    tops = tops[np.isfinite(tops)]
    if not tops.size:
        return Dip.POSITIVE_DOWN, True
    below, above = np.sum(tops < 0), np.sum(tops > 0)
    if below and below >= above:
        return Dip.NEGATIVE_DOWN, not above
    typical = float(np.median(np.abs(tops)))
    if below or np.any(angles < 0):
        return Dip.POSITIVE_DOWN, False
    if column.keys[0].startswith("inc"):
        # Oil wells state inclination from the vertical, many mines from the horizontal.
        return (Dip.FROM_VERTICAL, typical < 20) if typical < 45 else (Dip.POSITIVE_DOWN, False)
    return (Dip.FROM_VERTICAL, False) if typical < 25 else (Dip.POSITIVE_DOWN, typical >= 45)


def map_azimuths_deg(
    table: Table, column: Heading, frame: Frame, told: Conventions, progress: Progress
) -> Array:
    """A column of azimuths, from the frame's y axis."""
    north = told.north or _stated_north(column)
    if north is North.TRUE:
        turn = -frame.convergence_deg
    elif north is North.GRID:
        turn = _grid_north_deg(frame)
    elif told.declination_deg is None:
        raise MagSurveyError(tr("Magnetic azimuths need a declination. Enter one."))
    else:
        turn = told.declination_deg()
    progress.info(
        tr("{name}: '{column}' is measured from: {north}. Turned {turn:+.2f}° to the map.").format(
            name=table.name, column=column.name, north=north.label(), turn=turn + 0.0
        )
    )
    azimuths = measurements(table, column) * column.factor(_ANGLE_UNITS)
    return np.where(np.abs(azimuths) <= 720, azimuths + turn, np.nan)


def _stated_north(column: Heading) -> North:
    if "grid" in column.keys[0] or "坐标" in column.keys[0]:
        return North.GRID
    return North.MAGNETIC if "mag" in column.keys[0] or "磁" in column.keys[0] else North.TRUE


def _grid_north_deg(frame: Frame) -> float:
    """The collars' own grid north. It is not the frame's when they had to be reprojected."""
    if not frame.is_reprojected or projection.describe(frame.source_crs or "").is_geographic:
        return 0.0
    x, y = projection.transform(
        frame.lon_deg, frame.lat_deg, projection.WGS84, frame.source_crs or ""
    )
    east, north = frame.to_metres(x + np.zeros(2), y + np.array([0.0, 10.0]))
    return float(np.degrees(np.arctan2(east[1] - east[0], north[1] - north[0])))
