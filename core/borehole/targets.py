"""Located sources as tables, each with a plain verdict."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import rms
from ..table import Table, text_column
from .anatomy import describe
from .choices import Method
from .locate import POOR_FIT_SHARE, UNCERTAIN_SHARE, Solution
from .logged import LoggedHole, map_coordinates, point_table
from .places import Place, Sighting, sighting
from .section import Section

_SIGHTING = [
    "target",
    "hole",
    "verdict",
    "depth_m",
    "distance_m",
    "bearing_deg",
    "plunge_deg",
    "beyond_m",
    "off_axis_m",
    "halfwidth_distance_m",
    "summary",
]
_SOURCE = [
    "uncertainty_m",
    "shape_error_m",
    "distance_error_m",
    "method",
    "part",
    "holes",
    "moment_a_m2",
    "moment_inclination_deg",
    "moment_azimuth_deg",
    "pole_a_m",
    "axis_azimuth_deg",
    "axis_plunge_deg",
    "dip_direction_deg",
    "dip_deg",
    "rms_nt",
    "explained_pct",
    "flag",
]
_TEXT = ("hole", "verdict", "summary", "method", "part", "holes", "flag")
# However clean its log, a hole's own path is known no better than this share of a distance.
_SURVEY_SHARE = 0.01

Row = dict[str, Any]


def target_table(solutions: Sequence[Solution], frame: Frame, progress: Progress = SILENT) -> Table:
    """A 3D point for each source, described from the nearest hole. Verdicts go to the log too."""
    rows = [_row(number, *found, frame) for number, found in _numbered(solutions)]
    for row in rows:
        progress.info(tr("Target {number}: {summary}").format(number=row["target"], **row))
        _warn(row, progress)
    return _points(rows, frame)


def alternative_table(solutions: Sequence[Solution], frame: Frame) -> Table:
    """The point that each method gives, under the number of its solution's first target."""
    first = {id(solution): number for number, (solution, _) in reversed(_numbered(solutions))}
    rows = [
        _row(first[id(solution)], solution, place, frame)
        for solution in solutions
        for place in (solution.alternatives if solution.targets else ())
    ]
    return _points(rows, frame)


def pointers(solutions: Sequence[Solution], frame: Frame) -> tuple[Table, list[Array]]:
    """A 3D line from each hole to each of its targets, with that hole's own verdict."""
    rows, lines = [], []
    for number, (solution, place) in _numbered(solutions):
        for hole in () if solution.upright_of else solution.holes:
            rows.append(_seen_from(hole, number, solution, place, frame))
            ends = [hole.position_at(rows[-1]["depth_m"]), place.point_m]
            lines.append(map_coordinates(np.array(ends), frame))
    return Table(_columns(rows, _SIGHTING), crs=frame.crs), lines


def in_section(targets: Table, section: Section) -> Table:
    """Targets as points of a section, each with its distance off the plane."""
    position = np.column_stack([targets["x_m"], targets["y_m"], -targets["elevation_m"]])
    along, elevation = section.project(position).T
    return Table({**targets.columns, "off_section_m": section.offset_m(position)}, along, elevation)


def _numbered(solutions: Sequence[Solution]) -> list[tuple[int, tuple[Solution, Place]]]:
    return list(enumerate(((own, place) for own in solutions for place in own.targets), 1))


def _row(number: int, solution: Solution, place: Place, frame: Frame) -> Row:
    hole = min(solution.holes, key=lambda hole: hole.nearest(place.point_m)[1])
    row = _seen_from(hole, number, solution, place, frame)
    error = _distance_error_m(hole, solution, place)
    radius = math.hypot(place.radius_m, _SURVEY_SHARE * row["distance_m"])
    row.update(point=place.point_m, uncertainty_m=radius, distance_error_m=error)
    row.update(method=place.method, part=place.part, shape_error_m=place.shape_m)
    row.update(holes=", ".join(each.name for each in solution.holes))
    flags = ["uncertain"] if error > UNCERTAIN_SHARE * row["distance_m"] else []
    if place.fit:
        left = solution.unexplained(solution.holes[0], place.fit)
        row.update(rms_nt=rms(place.fit.residual_nt), explained_pct=100 * (1 - left))
        row.update(describe(place, frame, has_bearing=not solution.upright_of))
        flags += ["poor_fit"] if left > POOR_FIT_SHARE else []
    if solution.upright_of:
        real = solution.upright_of
        past_m = row["depth_m"] - np.clip(row["depth_m"], real.depth_m[0], real.depth_m[-1])
        on_axis = real.position_at(row["depth_m"]) + np.array([0, 0, past_m])
        row.update(point=on_axis, uncertainty_m=row["off_axis_m"] + error)
        flags.append("no_bearing")
    elif not flags and place.radius_m > UNCERTAIN_SHARE * row["distance_m"]:
        flags.append("uncertain")
    return {**row, "flag": ",".join(flags)}


def _distance_error_m(hole: LoggedHole, solution: Solution, place: Place) -> float:
    """The part of the uncertainty that lies toward the hole."""
    if place.fit is None:
        return place.radius_m
    depth, distance = hole.nearest(place.point_m)
    toward = (place.point_m - hole.position_at(depth)) / max(distance, 1e-9)
    gaps = [abs(hole.nearest(other)[1] - distance) for other in place.rivals_m]
    error = math.hypot(place.fit.radius_m(place.weights, toward[None]), max(gaps, default=0))
    if solution.upright_of is None:
        return math.hypot(min(error, place.radius_m), _SURVEY_SHARE * distance)
    real = solution.upright_of
    lean = np.ptp(real.position_m[:, :2], axis=0).max() / np.ptp(real.depth_m)
    return math.hypot(error, (lean + _SURVEY_SHARE) * distance)


def _seen_from(
    hole: LoggedHole, number: int, solution: Solution, place: Place, frame: Frame
) -> Row:
    seen = sighting(hole, place.point_m)
    bearing = math.nan if solution.upright_of else (seen.bearing_deg + frame.convergence_deg) % 360
    seen = replace(seen, bearing_deg=bearing)
    error = _distance_error_m(hole, solution, place)
    return {
        **vars(seen),
        "target": number,
        "halfwidth_distance_m": solution.half_width_distance_m(hole, solution.targets[0]),
        "summary": _summary(seen, error),
    }


def _summary(seen: Sighting, error_m: float) -> str:
    where = {
        "beside": tr(
            "Beside hole {hole} at {depth_m:.0f} m, {distance_m:.1f} ± {error:.1f} m away."
        ),
        "in_hole": tr("In the magnetic rock that hole {hole} cuts at {depth_m:.0f} m."),
        "below_end": tr(
            "Below the end of the log of hole {hole}, {distance_m:.1f} ± {error:.1f} m away. "
            "Drilled on straight, it would pass {off_axis_m:.1f} m off at {depth_m:.0f} m."
        ),
        "above_start": tr(
            "Above the start of the log of hole {hole}, {distance_m:.1f} ± {error:.1f} m away. It "
            "may be casing or steel at the surface."
        ),
    }[seen.verdict]
    way = tr("Bearing {bearing_deg:03.0f}°, plunge {plunge_deg:.0f}°.")
    if math.isnan(seen.bearing_deg):
        way = tr("A vertical hole gives no bearing, so the point is drawn on the hole.")
    return f"{where} {way}".format(**vars(seen), error=error_m)


def _warn(row: Row, progress: Progress) -> None:
    doubts = {
        "poor_fit": tr(
            "Target {target} is doubtful: the source ({source}) explains only {share:.0f} % of the "
            "anomaly. Fit one anomaly at a time by giving a range of depths."
        ),
        "uncertain": tr(
            "Target {target} is poorly located: its uncertainty is over half its distance. Log "
            "deeper, or add a hole."
        ),
    }
    source = Method[row["method"].upper()].label()
    for flag, text in doubts.items():
        if flag in row["flag"]:
            progress.warn(
                text.format(target=row["target"], source=source, share=row.get("explained_pct"))
            )


def _columns(rows: Sequence[Row], names: Sequence[str]) -> dict[str, Array]:
    return {
        name: text_column([row[name] for row in rows])
        if name in _TEXT
        else np.array([row.get(name, math.nan) for row in rows], int if name == "target" else float)
        for name in names
    }


def _points(rows: Sequence[Row], frame: Frame) -> Table:
    position = np.array([row["point"] for row in rows]).reshape(-1, 3)
    return point_table(_columns(rows, _SIGHTING + _SOURCE), position, frame)
