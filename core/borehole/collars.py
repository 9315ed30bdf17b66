"""The collar table: where each hole starts, and which rows of the other tables are its own."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import METRES, Heading, listed
from ..frame import Frame
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, factorize, group_rows
from . import columns
from .conventions import lengths_m, unit_name

_SAME_COLLAR_M = 0.1


@dataclass(frozen=True, eq=False)
class Collars:
    """The usable collars, in a frame's metres with z down."""

    table: Table
    names: list[str]
    position_m: Array
    length_m: Array
    frame: Frame


def read_collars(
    table: Table, metres_per_length: float | None = None, progress: Progress = SILENT
) -> Collars:
    """Collars from points, or from a table with coordinate columns in the table's CRS."""
    if not len(table):
        raise MagSurveyError(tr("{name} has no rows.").format(name=table.name))
    table, frame = _placed(table, metres_per_length, progress)
    x, y = frame.to_metres(np.asarray(table.x), np.asarray(table.y))
    position = np.column_stack([x, y, -_elevations_m(table, frame, metres_per_length, progress)])
    length_column = columns.find(table, "length")
    length = np.full(len(table), np.nan)
    if length_column:
        length = lengths_m(table, length_column, metres_per_length, frame, progress)
    if len(table) > 1 and not columns.find(table, "label"):
        columns.require(table, "hole", "hole")
    kept = {
        name: rows[0]
        for name, rows in rows_by_hole(table, progress=progress).items()
        if _is_usable(name, position[rows], progress)
    }
    if not kept:
        raise MagSurveyError(
            tr("{name} has no collar with a name, a position and an elevation.").format(
                name=table.name
            )
        )
    rows = np.array(list(kept.values()))
    length = np.where(length > 0, length, np.nan)
    return Collars(table.take(rows), list(kept), position[rows], length[rows], frame)


def rows_by_hole(
    table: Table, known: Sequence[str] | None = None, progress: Progress = SILENT
) -> dict[str, Array]:
    """The rows of each hole. With ``known`` names, other holes are reported and left out."""
    column = _hole_column(table, known)
    if column is None:
        return {_only_hole(table, known, progress): np.arange(len(table))}
    codes, labels = factorize(
        _filled_down(table, column, progress) if known else table.labels(column.name)
    )
    matcher = _Names(known or ())
    found: dict[str, list[Array]] = {}
    strangers = []
    for label, rows in zip(labels, group_rows(codes)):
        name = label.strip() if known is None else matcher.match(label.strip())
        if not label.strip():
            progress.warn(
                tr("{name}: {count} rows name no hole and were left out.").format(
                    name=table.name, count=len(rows)
                )
            )
        elif name is None:
            strangers.append(label)
        else:
            found.setdefault(name, []).append(rows)
    if strangers:
        progress.warn(
            tr(
                "{name}: these holes are not among the usable ones and were left out: {holes}."
            ).format(name=table.name, holes=listed(strangers))
        )
    return {name: np.sort(np.concatenate(parts)) for name, parts in found.items()}


def _filled_down(table: Table, column: Heading, progress: Progress) -> Array:
    """A sheet with merged cells names each hole once, on its first row."""
    labels = table.labels(column.name)
    named = np.flatnonzero(labels != "")
    if len(named) == len(labels) or 0 not in named or len(set(labels[named])) < len(named):
        return labels
    progress.warn(
        tr("{name}: rows that name no hole were taken to be of the hole above them.").format(
            name=table.name
        )
    )
    return labels[named[np.cumsum(labels != "") - 1]]


def _hole_column(table: Table, known: Sequence[str] | None) -> Heading | None:
    """A column such as ``id`` may only number the rows, so it must name a known hole to count."""
    column, label = columns.find(table, "hole"), columns.find(table, "label")
    if column or label is None or known is None:
        return column or label
    labels, matcher = set(table.labels(label.name)), _Names(known)
    matched = sum(matcher.match(each.strip()) is not None for each in labels)
    return label if matched and (len(labels) < len(table) or 2 * matched > len(labels)) else None


class _Names:
    """Matches "dh 01" to "DH-1", but only where no other hole could be meant."""

    def __init__(self, known: Sequence[str]) -> None:
        self._exact = set(known)
        self._loose: dict[tuple[str, ...], str | None] = {}
        for name in known:
            self._loose[self._key(name)] = None if self._key(name) in self._loose else name

    def match(self, label: str) -> str | None:
        return label if label in self._exact else self._loose.get(self._key(label))

    @staticmethod
    def _key(name: str) -> tuple[str, ...]:
        return tuple(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", name.casefold()))


def _only_hole(table: Table, known: Sequence[str] | None, progress: Progress) -> str:
    """The hole of a table that names none: the one it is named after, or the only one there is."""
    stem = PurePath(table.name).stem or "1"
    if known is None:
        return stem
    name = known[0] if len(known) == 1 else _Names(known).match(stem)
    if name is None:
        raise MagSurveyError(
            tr(
                "{name} does not say which hole its rows belong to. Add a column 'hole', or name "
                "the file after the hole."
            ).format(name=table.name)
        )
    progress.info(tr("{name} was taken to be of hole {hole}.").format(name=table.name, hole=name))
    return name


def _placed(table: Table, told: float | None, progress: Progress) -> tuple[Table, Frame]:
    """The table with a point for each row, and its frame."""
    east = columns.find(table, "east")
    stated = METRES.get(east.unit) if east else None
    if table.x is None or not np.isfinite(table.x).any():
        east = columns.require(table, "east", "easting")
        north = columns.require(table, "north", "northing")
        x, y = columns.measurements(table, east), columns.measurements(table, north)
        progress.info(
            tr("{name}: '{east}' was taken for the easting and '{north}' for the northing.").format(
                name=table.name, east=east.name, north=north.name
            )
        )
        if east.keys[-1] == "x" and re.search("[一-鿿]", "".join(table.columns)):
            progress.warn(
                tr(
                    "On Gauss-Krüger grids X is the northing. If it is here, rename X to "
                    "'northing' and Y to 'easting'."
                )
            )
        crs = table.crs
        if east.keys[-1] in ("longitude", "lon", "long", "经度"):
            if not crs or not projection.describe(crs).is_geographic:
                progress.info(tr("Longitudes and latitudes were taken to be on WGS 84."))
                crs = projection.WGS84
        elif crs and stated and not projection.describe(crs).is_geographic:
            x, y = (axis * _stated_in_crs_units(stated, crs) for axis in (x, y))
        table = replace(table, x=x, y=y, z=None, crs=crs)
    if table.crs:
        return table, table.frame
    frame = Frame(metres_per_unit=stated or told or 1.0)
    progress.info(
        tr("{name} has no CRS, so it is a local grid in {unit} with y to the north.").format(
            name=table.name, unit=unit_name(frame.metres_per_unit)
        )
    )
    return table, frame


def _stated_in_crs_units(stated: float, crs: str) -> float:
    ratio = stated / projection.describe(crs).metres_per_unit
    # "ft" over a state plane coordinate means that system's own foot.
    return 1.0 if abs(ratio - 1) < 1e-4 else ratio


def _elevations_m(table: Table, frame: Frame, told: float | None, progress: Progress) -> Array:
    column = columns.find(table, "elevation")
    if column:
        return lengths_m(table, column, told, frame, progress)
    if table.z is not None and np.isfinite(table.z).any():
        progress.info(
            tr("{name}: elevations are the points' Z, in {unit}.").format(
                name=table.name, unit=unit_name(frame.metres_per_unit)
            )
        )
        return table.z * frame.metres_per_unit
    progress.warn(
        tr("{name} has no column 'elevation_m', so every collar was put at elevation 0.").format(
            name=table.name
        )
    )
    return np.zeros(len(table))


def _is_usable(name: str, position_m: Array, progress: Progress) -> bool:
    if not np.isfinite(position_m).all():
        problem = tr("Hole {hole} was left out: its collar has no position or no elevation.")
    elif np.ptp(position_m, axis=0).max() > _SAME_COLLAR_M:
        problem = tr("Hole {hole} was left out: it has several collars in different places.")
    else:
        return True
    progress.warn(problem.format(hole=name))
    return False
