"""Holes from their collars and deviation surveys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import listed
from ..formats.tables import column_numbers
from ..frame import Frame
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, text_column
from . import columns
from .collars import Collars, rows_by_hole
from .conventions import Conventions, dips_deg, lengths_m, map_azimuths_deg
from .logged import map_coordinates
from .path import Hole, azimuth_and_dip, bend_rad, directions

# Deeper than any hole. Databases end surveys at such a depth, or at 9999, to mean "to the end".
_BEYOND_ANY_HOLE_M = 15_000
_SAME_DIRECTION_RAD = np.radians(1.0)
_REVERSAL_RAD = np.radians(150)
_SHARP_BEND_DEG = 20
_DOGLEG_LENGTH_M = 30
_DOWN = np.array([0.0, 0.0, 1.0])


@dataclass(frozen=True, eq=False)
class _Stations:
    """The rows of a survey; a direction is NaN where the row gives none."""

    depth_m: Array
    direction: Array
    is_open_end: Array

    def take(self, rows: Array) -> _Stations:
        return _Stations(self.depth_m[rows], self.direction[rows], self.is_open_end[rows])


def desurvey(
    collars: Collars, surveys: Table | None, told: Conventions, progress: Progress = SILENT
) -> list[Hole]:
    """A hole for each collar. One whose survey is unusable is reported and left out."""
    stations, told = _survey_stations(collars, surveys, told, progress)
    at_collar = np.full((len(collars.names), 3), np.nan)
    if len(stations) < len(collars.names) or any(s.depth_m.min() > 0 for s in stations.values()):
        at_collar = _collar_directions(collars, told, progress)
    holes, problems = [], []
    for row in progress.each(range(len(collars.names))):
        name = collars.names[row]
        start = at_collar[row] if np.isfinite(at_collar[row]).all() else None
        hole = Hole(name, collars.position_m[row], np.zeros(1), _DOWN[None], collars.length_m[row])
        try:
            holes.append(_surveyed(hole, stations.get(name), start, progress))
        except MagSurveyError as error:
            problems.append(tr("Hole {hole} was left out: {why}").format(hole=name, why=error))
            progress.warn(problems[-1])
    if not holes:
        raise MagSurveyError(tr("No hole could be desurveyed.") + " " + problems[0])
    _report(holes, progress)
    return holes


def _survey_stations(
    collars: Collars, surveys: Table | None, told: Conventions, progress: Progress
) -> tuple[dict[str, _Stations], Conventions]:
    """Each hole's stations, and the conventions with that of the dips settled."""
    if surveys is None or not len(surveys):
        return {}, told
    depth_column = columns.require(surveys, "depth", "depth_m")
    azimuth_column = columns.require(surveys, "azimuth", "azimuth_deg")
    dip_column = columns.require(surveys, "dip", "dip_deg")
    rows = rows_by_hole(surveys, collars.names, progress)
    if not rows:
        raise MagSurveyError(
            tr(
                "No hole of {surveys} is in {collars}, which has: {holes}. Give the holes the same "
                "names in both."
            ).format(surveys=surveys.name, collars=collars.table.name, holes=listed(collars.names))
        )
    depth = lengths_m(surveys, depth_column, told.metres_per_length, collars.frame, progress)
    tops = np.array([own[np.argsort(depth[own])[0]] for own in rows.values()])
    dip, convention = dips_deg(surveys, dip_column, tops, told.dip, progress)
    azimuth = map_azimuths_deg(surveys, azimuth_column, collars.frame, told, progress)
    written = column_numbers(surveys, depth_column.name, strict=False)
    is_open_end = (depth > _BEYOND_ANY_HOLE_M) | np.isin(written, (9999, 99999, 999999))
    everything = _Stations(depth, _directions(azimuth, dip), is_open_end)
    return {name: everything.take(own) for name, own in rows.items()}, replace(told, dip=convention)


def _collar_directions(collars: Collars, told: Conventions, progress: Progress) -> Array:
    """The directions in which the holes were started, where the collar table gives them."""
    table = collars.table
    azimuth_column, dip_column = columns.find(table, "azimuth"), columns.find(table, "dip")
    if azimuth_column is None or dip_column is None:
        return np.full((len(table), 3), np.nan)
    dip, _ = dips_deg(table, dip_column, np.arange(len(table)), told.dip, progress)
    return _directions(map_azimuths_deg(table, azimuth_column, collars.frame, told, progress), dip)


def _directions(azimuth_deg: Array, dip_deg: Array) -> Array:
    # A vertical station needs no azimuth, and is often given none.
    return directions(np.where(np.abs(dip_deg) == 90, 0, azimuth_deg), dip_deg)


def _surveyed(
    hole: Hole, stations: _Stations | None, start: Array | None, progress: Progress
) -> Hole:
    """The hole with its survey. Without one it follows the collar's direction, or is vertical."""
    if stations is None:
        if start is None:
            return replace(hole, flags=("no_survey",))
        return replace(hole, station_direction=start[None])
    depth, direction, flags = _in_order(hole.name, stations, progress)
    if depth[0] > 0:
        depth = np.append(0, depth)
        direction = np.vstack([direction[0] if start is None else start, direction])
    bends = bend_rad(direction[:-1], direction[1:])
    if np.any(bends > _REVERSAL_RAD):
        raise MagSurveyError(
            tr("it turns back on itself above {depth:.1f} m. Check the signs of its dips.").format(
                depth=depth[1 + np.argmax(bends)]
            )
        )
    if np.any(
        np.degrees(bends) > _SHARP_BEND_DEG * np.maximum(np.diff(depth) / _DOGLEG_LENGTH_M, 1)
    ):
        flags += ("sharp_bend",)
    if direction[0, 2] < -1e-9:
        flags += ("upward",)
    length = hole.length_m
    if np.isnan(length) or depth[-1] > length + 1:
        flags += () if np.isnan(length) else ("survey_past_end",)
        length = depth[-1] or np.nan
    return Hole(hole.name, hole.collar_m, depth, direction, length, flags)


def _in_order(
    name: str, stations: _Stations, progress: Progress
) -> tuple[Array, Array, tuple[str, ...]]:
    """The usable stations from the top down, each depth once, and flags for what was dropped."""
    aimed = np.isfinite(stations.direction).all(axis=1)
    real = aimed & (stations.depth_m >= 0) & ~stations.is_open_end
    flags: tuple[str, ...] = ("open_end",) if stations.is_open_end.any() else ()
    if not real.any():
        if not np.any(aimed & stations.is_open_end):
            raise MagSurveyError(
                tr("none of its stations has a depth from 0 up, an azimuth and a possible dip.")
            )
        return np.zeros(1), stations.direction[aimed & stations.is_open_end][:1], flags
    dropped = ~real & ~stations.is_open_end
    if dropped.any():
        flags += ("bad_station",)
        progress.warn(
            tr(
                "Hole {hole}: stations with a missing or impossible depth, azimuth or dip were "
                "skipped (depths in metres: {depths})."
            ).format(hole=name, depths=listed([f"{d:.1f}" for d in stations.depth_m[dropped]]))
        )
    kept = stations.take(np.flatnonzero(real)[np.argsort(stations.depth_m[real], kind="stable")])
    repeats = np.diff(kept.depth_m) < 1e-6
    clashes = repeats & (bend_rad(kept.direction[:-1], kept.direction[1:]) > _SAME_DIRECTION_RAD)
    if clashes.any():
        flags += ("repeated_station",)
        progress.warn(
            tr(
                "Hole {hole} has stations at {depth:.1f} m that disagree. The later row was used."
            ).format(hole=name, depth=kept.depth_m[np.argmax(clashes)])
        )
    kept = kept.take(np.append(~repeats, True))
    return kept.depth_m, kept.direction, flags


def _report(holes: Sequence[Hole], progress: Progress) -> None:
    complaints = {
        "no_survey": tr("These holes have no survey and were taken to be vertical: {holes}."),
        "upward": tr("These holes start upward; check the signs of their dips: {holes}."),
        "sharp_bend": tr("These holes bend by over 20° in 30 m; check their surveys: {holes}."),
        "survey_past_end": tr(
            "These holes are surveyed past their total depth, and end at the last station: {holes}."
        ),
        "open_end": tr(
            "These surveys end at a placeholder depth such as 9999 or 90000, which was not taken "
            "for the hole's length: {holes}."
        ),
    }
    for flag, complaint in complaints.items():
        names = [hole.name for hole in holes if flag in hole.flags]
        if names:
            progress.warn(complaint.format(holes=listed(names)))


def traces(
    holes: Sequence[Hole], frame: Frame, stub_m: float, progress: Progress = SILENT
) -> tuple[Table, list[Array]]:
    """A row and a 3D line in map coordinates for each hole. One of unknown length is a stub."""
    lengths = np.array([hole.length_m for hole in holes])
    unknown = np.isnan(lengths)
    if unknown.any():
        progress.warn(
            tr(
                "The length of these holes is not known, so they are drawn {length:g} m long and "
                "flagged no_length. Add a column 'total_depth_m' to the collars: {holes}."
            ).format(length=stub_m, holes=listed([holes[i].name for i in np.flatnonzero(unknown)]))
        )
    paths = [
        hole.position_at(hole.drawing_depths_m(length))
        for hole, length in zip(holes, np.where(unknown, stub_m, lengths))
    ]
    top_m = np.array([path[0] for path in paths])
    reach_m = np.where(unknown[:, None], np.nan, np.array([path[-1] for path in paths]) - top_m)
    azimuth, dip = azimuth_and_dip(np.array([hole.station_direction[0] for hole in holes]))
    flags = [(*hole.flags, "no_length") if no else hole.flags for hole, no in zip(holes, unknown)]
    fields = {
        "hole": text_column([hole.name for hole in holes]),
        "length_m": lengths,
        "azimuth_deg": np.where(abs(dip) > 89.999, np.nan, (azimuth + frame.convergence_deg) % 360),
        "dip_deg": dip,
        "elevation_m": -top_m[:, 2],
        "vertical_depth_m": reach_m[:, 2],
        "departure_m": np.hypot(reach_m[:, 0], reach_m[:, 1]),
        "flag": text_column([",".join(own) for own in flags]),
    }
    return Table(fields, crs=frame.crs), [map_coordinates(path, frame) for path in paths]
