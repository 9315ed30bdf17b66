"""A log table's numbers in metres, nT and SI, hole by hole."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from . import columns
from .collars import rows_by_hole
from .conventions import lengths_m, listed

# Pure magnetite comes to about this.
_MOST_MAGNETIC_SI = 20.0


def depths_by_hole(
    log: Table, known: Sequence[str] | None, told: float | None, frame: Frame, progress: Progress
) -> tuple[Array, dict[str, Array]]:
    """Every row's depth, and each hole's rows from the top down."""
    if not len(log):
        raise MagSurveyError(tr("{name} has no rows.").format(name=log.name))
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
    units = [column.nanotesla or told_nt or 1.0 for column in found]
    progress.info(
        tr("{name}: X, Y and Z are the columns {columns}, in units of {unit:g} nT.").format(
            name=log.name, columns=", ".join(column.heading for column in found), unit=units[0]
        )
    )
    xyz = np.column_stack([columns.measurements(log, column) for column in found]) * units
    is_read = np.isfinite(xyz).all(axis=1) & xyz.any(axis=1)
    return np.where(is_read[:, None], xyz, np.nan)


def susceptibility_si(
    log: Table, column: columns.Column, told_si: float | None, progress: Progress
) -> Array:
    """A column of susceptibilities in its stated unit, else in the one told, else in SI."""
    kappa = columns.measurements(log, column) * (column.si or told_si or 1.0)
    if column.si or told_si:
        return kappa
    if column.unit or np.any(kappa > _MOST_MAGNETIC_SI):
        raise MagSurveyError(
            tr(
                "{name}: the unit of '{column}' is not known, and it does not look like SI. Set "
                "the susceptibility unit."
            ).format(name=log.name, column=column.heading)
        )
    progress.warn(
        tr(
            "{name}: '{column}' states no unit and was read as SI. If that is wrong, set the "
            "susceptibility unit."
        ).format(name=log.name, column=column.heading)
    )
    return kappa


def other_columns(log: Table, taken: Sequence[str]) -> dict[str, Array]:
    """The log's own columns that do not clash with the ``taken`` names, or repeat hole and depth."""
    repeated = [columns.find(log, role) for role in ("hole", "depth")]
    skipped = {name.lower() for name in (*taken, "fid", *(c.heading for c in repeated if c))}
    return {name: values for name, values in log.columns.items() if name.lower() not in skipped}
