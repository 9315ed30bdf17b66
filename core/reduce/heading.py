"""The heading error: what the operator or the vehicle adds, by direction of travel."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import Line, survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from .directions import line_chords
from .traverses import Traverses, consensus, require_directions


def correct_heading(
    readings: Readings,
    facing_nt: Sequence[float] | None = None,
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Subtract ``heading_nt``, estimated or from a test facing north, east, south and west."""
    if facing_nt is not None and len(facing_nt) != 4:
        raise MagSurveyError(tr("Give all four readings of the heading test, or none of them."))
    readings = readings.without("heading_nt").with_flags(no_heading=False)
    readings.require_usable(2)
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.5))
    require_directions(readings, lines)
    chords = line_chords(readings, lines)
    azimuths = np.where(chords == 0, np.nan, np.arctan2(chords.real, chords.imag))
    if facing_nt is None:
        errors_nt = _estimated(readings, lines, azimuths, progress.part(0.5, 0.9))
    else:
        north, east, south, west = facing_nt
        true = azimuths + math.radians(readings.frame.convergence_deg)
        errors_nt = (north - south) / 2 * np.cos(true) + (east - west) / 2 * np.sin(true)
        errors_nt += (north + south - east - west) / 4 * np.cos(2 * true)
    amounts_nt = np.full(len(readings), np.nan)
    for line, error_nt in zip(lines, errors_nt):
        amounts_nt[line.rows] = error_nt
    missed = np.isnan(amounts_nt)
    if missed.any():
        progress.warn(
            tr(
                "{count:,} readings have no direction of travel. They are flagged no_heading and "
                "have no value."
            ).format(count=int(missed.sum()))
        )
    progress.step(0.9)
    return readings.corrected("heading_nt", amounts_nt).with_flags(no_heading=missed)


def _estimated(readings: Readings, lines: list[Line], azimuths: Array, progress: Progress) -> Array:
    traverses = Traverses.of(readings, lines, progress)
    pairs = traverses.comparisons(readings.name)
    halves_nt = np.array([np.median(pair.own_nt - pair.others_nt) / 2 for pair in pairs])
    error_nt = consensus(halves_nt * [pair.sense for pair in pairs], "nT", progress)
    forward = math.atan2(traverses.axis.real, traverses.axis.imag)
    if error_nt:
        progress.info(
            tr(
                "Heading error: {error:+.2f} nT toward {azimuth:.0f}° on the map, and the opposite "
                "on the way back."
            ).format(error=error_nt, azimuth=round(math.degrees(forward)) % 360)
        )
    return error_nt * np.cos(azimuths - forward)
