"""Which way each line runs, and which lines are ties."""

from __future__ import annotations

import math
from fnmatch import fnmatchcase

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import Line
from ..progress import SILENT, Progress
from ..readings import Readings
from ..spacing import main_azimuth_deg

_TIE_ANGLE_DEG = 30.0
_TYPE_FIELDS = ("line_type", "linetype", "type")


def line_chords(readings: Readings, lines: list[Line]) -> Array:
    """Each line's length and direction of travel, as ``east + 1j * north``; 0 for a point."""
    (x_m, y_m), seconds = readings.positions_m, readings.seconds
    chords = np.zeros(len(lines), dtype=complex)
    for number, line in enumerate(lines):
        rows = line.straight_rows
        rows = rows[:: max(1, len(rows) // 200)]
        # Some instruments dump their newest reading first.
        rows = rows[np.argsort(seconds[rows], kind="stable")]
        places = x_m[rows] + 1j * y_m[rows]
        places = places[np.isfinite(places)]
        if len(places) > 1:
            places -= places.mean()
            axis = np.exp(0.5j * np.angle(np.sum(places**2)))
            along = (places / axis).real
            chords[number] = axis * math.copysign(np.ptp(along), along @ np.arange(len(along)))
    return chords


def traverse_axis(chords: Array) -> complex:
    """The unit vector of the commonest line direction, by length walked."""
    azimuth = math.radians(main_azimuth_deg(chords, np.abs(chords)))
    return complex(math.sin(azimuth), math.cos(azimuth))


def find_ties(
    readings: Readings, lines: list[Line], names: str = "", progress: Progress = SILENT
) -> Array:
    """Which lines are ties: those named, else those typed so, else those that run across."""
    stated = stated_ties(readings, lines, names, progress)
    return running_across(line_chords(readings, lines), progress) if stated is None else stated


def stated_ties(
    readings: Readings, lines: list[Line], names: str, progress: Progress
) -> Array | None:
    """The ties that the user or the layer names, if any."""
    patterns = [name.strip().lower() for name in names.replace(";", ",").split(",") if name.strip()]
    if patterns:
        return _named(lines, patterns)
    field = next((name for name in readings.columns if name.lower() in _TYPE_FIELDS), None)
    if field is not None:
        kinds = readings[field][[line.rows[0] for line in lines]].tolist()
        is_tie = np.array([str(kind).strip().lower() in ("tie", "t") for kind in kinds], bool)
        if is_tie.any() and not is_tie.all():
            progress.info(tr("Ties are taken from the field '{field}'.").format(field=field))
            return is_tie
    return None


def running_across(chords: Array, progress: Progress) -> Array:
    """Which lines run across the main direction."""
    if not chords.any():
        return np.zeros(len(chords), dtype=bool)
    axis = traverse_axis(chords)
    progress.info(
        tr(
            "The traverses run at {azimuth:.0f}° on the map. Lines over {angle:.0f}° from that "
            "are taken as ties."
        ).format(
            azimuth=round(math.degrees(math.atan2(axis.real, axis.imag))) % 180,
            angle=_TIE_ANGLE_DEG,
        )
    )
    return np.abs((chords / axis).imag) > math.sin(math.radians(_TIE_ANGLE_DEG)) * np.abs(chords)


def _named(lines: list[Line], patterns: list[str]) -> Array:
    is_tie = np.zeros(len(lines), dtype=bool)
    labels = [(line.label.lower(), line.label.lower().rsplit("/", 1)[0]) for line in lines]
    for pattern in patterns:
        found = [any(fnmatchcase(label, pattern) for label in both) for both in labels]
        if not any(found):
            raise MagSurveyError(
                tr("No line is called '{name}'. The lines are: {lines}.").format(
                    name=pattern, lines=label_list(lines)
                )
            )
        is_tie |= found
    return is_tie


def label_list(lines: list[Line]) -> str:
    """The labels of the first few lines, for a message."""
    return ", ".join([line.label for line in lines[:12]] + ["…"] * (len(lines) > 12))
