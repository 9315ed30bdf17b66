"""A log table's numbers in metres, nT and SI, hole by hole."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import Heading, listed
from ..formats.dates import text_day
from ..formats.tables import LINE_NUMBER
from ..frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from . import columns
from .collars import rows_by_hole
from .conventions import lengths_m
from .path import Hole

# Pure magnetite comes to about this.
_MOST_MAGNETIC_SI = 20.0


@dataclass(frozen=True)
class LogUnits:
    """The units of columns whose headings state none, where the user told them."""

    metres: float | None = None
    nanotesla: float | None = None
    kappa_si: float | None = None


@dataclass(frozen=True, eq=False)
class HoleLog:
    """A hole's three-component readings from the top down, in the probe's own frame."""

    hole: Hole
    depth_m: Array
    xyz_nt: Array
    kappa_si: Array
    rows: Table

    @cached_property
    def direction(self) -> Array:
        """The way the hole runs at each reading."""
        return self.hole.direction_at(self.depth_m)


def hole_logs(
    holes: Sequence[Hole],
    tables: Sequence[Table],
    frame: Frame,
    units: LogUnits,
    swaps_xy: bool,
    progress: Progress,
) -> list[HoleLog]:
    """The log of each hole that has one. Tables after the first may hold susceptibility alone."""
    by_name = {hole.name: hole for hole in holes}
    logs: dict[str, HoleLog] = {}
    kappas: dict[str, tuple[Array, Array]] = {}
    for table in tables:
        progress.check()
        kappa_column = columns.find(table, "kappa")
        has_field = table is tables[0] or not kappa_column or columns.find(table, "field_x")
        xyz = components_nt(table, units.nanotesla, progress) if has_field else None
        depth, own_rows = depths_by_hole(table, list(by_name), units.metres, frame, progress)
        kappa = np.full(len(table), np.nan)
        if kappa_column:
            kappa = _optional_kappa_si(table, kappa_column, units.kappa_si, progress)
        for name, rows in own_rows.items():
            if xyz is None:
                kappas[name] = depth[rows], kappa[rows]
            elif np.isnan(xyz[rows]).all():
                progress.warn(
                    tr("Hole {hole} was left out: no row of {name} has all of X, Y and Z.").format(
                        hole=name, name=table.name
                    )
                )
            elif is_first_log(name, table, logs, progress):
                own = xyz[rows][:, [1, 0, 2]] if swaps_xy else xyz[rows]
                logs[name] = HoleLog(by_name[name], depth[rows], own, kappa[rows], table.take(rows))
    if not logs:
        raise no_hole_error(tables, list(by_name))
    for name in logs.keys() & kappas.keys():
        kappa = np.interp(logs[name].depth_m, *kappas[name], left=np.nan, right=np.nan)
        logs[name] = replace(logs[name], kappa_si=kappa)
    return list(logs.values())


def is_first_log(name: str, table: Table, found: Container[str], progress: Progress) -> bool:
    """Whether a hole has no log yet. Two runs are not merged, since their levels may differ."""
    if name in found:
        progress.warn(
            tr("Hole {hole} already has a log, so its rows in {name} were left out.").format(
                hole=name, name=table.name
            )
        )
    return name not in found


def _optional_kappa_si(
    table: Table, column: Heading, told_si: float | None, progress: Progress
) -> Array:
    """The vectors do not depend on the susceptibility, so an unknown unit only sets it aside."""
    try:
        return susceptibility_si(table, column, told_si, progress)
    except MagSurveyError as error:
        progress.warn(str(error))
        return np.full(len(table), np.nan)


def depths_by_hole(
    log: Table, known: Sequence[str] | None, told: float | None, frame: Frame, progress: Progress
) -> tuple[Array, dict[str, Array]]:
    """Every row's depth, and each hole's rows from the top down."""
    if not len(log):
        raise MagSurveyError(tr("{name} has no rows.").format(name=log.name))
    if is_sampled_in_lengths(log):
        depth = np.mean(from_and_to_m(log, told, frame, progress), axis=0)
    else:
        depth = lengths_m(log, columns.require(log, "depth", "depth_m"), told, frame, progress)
    ordered = {}
    for name, rows in rows_by_hole(log, known, progress).items():
        placed = rows[depth[rows] >= 0]
        if len(placed) < len(rows):
            progress.warn(
                tr(
                    "Hole {hole}: {count} rows of {name} have a missing or negative depth and were "
                    "left out."
                ).format(hole=name, count=len(rows) - len(placed), name=log.name)
            )
        if placed.size:
            ordered[name] = placed[np.argsort(depth[placed], kind="stable")]
    return depth, ordered


def is_sampled_in_lengths(log: Table) -> bool:
    """Whether rows stand for lengths of core, with from and to in place of a depth."""
    return bool(columns.find(log, "from") and columns.find(log, "to"))


def from_and_to_m(
    table: Table, told: float | None, frame: Frame, progress: Progress
) -> tuple[Array, Array]:
    """The depths at which each row's length of hole starts and ends."""
    top, bottom = (columns.require(table, end, f"{end}_m") for end in ("from", "to"))
    return lengths_m(table, top, told, frame, progress), lengths_m(
        table, bottom, told, frame, progress
    )


def logged_date(tables: Sequence[Table]) -> np.datetime64 | None:
    """The middle one of the dates that the tables state beyond doubt."""
    days = []
    for table in tables:
        column = columns.find(table, "date")
        texts = set(table.labels(column.name)[:: len(table) // 200 + 1]) if column else set()
        days += [day for day in map(text_day, texts - {""}) if day is not None]
    return sorted(days)[len(days) // 2] if days else None


def no_hole_error(logs: Sequence[Table], known: Sequence[str]) -> MagSurveyError:
    """The error for logs that have no row in any of the holes."""
    return MagSurveyError(
        tr(
            "{name} has no reading at a depth in any of the holes ({holes}). Give the holes the "
            "same names in every table, with depths positive down the hole."
        ).format(name=", ".join(log.name for log in logs), holes=listed(known))
    )


def components_nt(log: Table, told_nt: float | None, progress: Progress) -> Array:
    """X, Y and Z, one reading to a row; all NaN where one is missing or all are zero."""
    found = [columns.require(log, f"field_{axis}", f"{axis}_nt") for axis in "xyz"]
    units = [column.factor(columns.FIELD_UNITS, told_nt or 1.0) for column in found]
    progress.info(
        tr("{name}: X, Y and Z are the columns {columns}, in units of {unit:g} nT.").format(
            name=log.name, columns=", ".join(column.name for column in found), unit=units[0]
        )
    )
    xyz = np.column_stack([columns.measurements(log, column) for column in found]) * units
    is_read = np.isfinite(xyz).all(axis=1) & xyz.any(axis=1)
    return np.where(is_read[:, None], xyz, np.nan)


def susceptibility_si(
    log: Table, column: Heading, told_si: float | None, progress: Progress
) -> Array:
    """A column of susceptibilities in its stated unit, else in the one told, else in SI."""
    unit_si = columns.kappa_unit_si(column) or told_si
    kappa = columns.measurements(log, column) * (unit_si or 1.0)
    if unit_si:
        return kappa
    if column.unit or np.any(kappa > _MOST_MAGNETIC_SI):
        raise MagSurveyError(
            tr(
                "{name}: the unit of '{column}' is not known, and it does not look like SI. Set "
                "the susceptibility unit."
            ).format(name=log.name, column=column.name)
        )
    progress.warn(
        tr(
            "{name}: '{column}' states no unit and was read as SI. If that is wrong, set the "
            "susceptibility unit."
        ).format(name=log.name, column=column.name)
    )
    return kappa


def other_columns(logs: Sequence[HoleLog], taken: Sequence[str]) -> dict[str, Array]:
    """The logs' own columns, but for the ``taken`` names and those that repeat hole and depth."""
    repeated = [columns.find(log.rows, role) for log in logs for role in ("hole", "depth")]
    seen = {name.lower() for name in (*taken, "fid", LINE_NUMBER, *(c.name for c in repeated if c))}
    shared = [name for name in logs[0].rows.columns if all(name in log.rows for log in logs)]
    kept = {}
    for name in shared:
        parts = [log.rows[name] for log in logs]
        if name.lower() not in seen and len({part.dtype.kind for part in parts}) == 1:
            join = np.ma.concatenate if any(map(np.ma.isMaskedArray, parts)) else np.concatenate
            kept[name] = join(parts)
    return kept
