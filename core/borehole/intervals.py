"""The tables of a susceptibility log: its magnetic intervals, and its corrected readings."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..language import tr
from ..models.demagnetisation import SHEET, apparent_susceptibility
from ..progress import SILENT, Progress
from ..table import Table, repeated_text, text_column
from .grade import Regression
from .logged import map_coordinates, point_table
from .path import Hole, directions
from .rock import magnetic_threshold_si
from .susceptibility import KappaLog

_NUMBERS = [
    "from_m",
    "to_m",
    "thickness_m",
    "true_thickness_m",
    "apparent_si",
    "kappa_si",
    "kappa_max_si",
    "kappa_across_si",
    "fe_pct",
    "fe_error_pct",
]


@dataclass(frozen=True)
class Picking:
    """What counts as a magnetic interval."""

    threshold_si: float | None = None
    least_m: float = 0.0
    bridged_m: float = 0.0
    layering_deg: tuple[float, float] | None = None
    """The dip of the layers, and its direction from true north."""


def interval_table(
    logs: Sequence[KappaLog],
    holes: Mapping[str, Hole],
    frame: Frame,
    picking: Picking,
    grade: Regression | None,
    progress: Progress = SILENT,
) -> tuple[Table, list[Array]]:
    """A row for each interval, and its 3D line in map coordinates if the holes are known."""
    everything = np.concatenate([log.kappa_si for log in logs])
    threshold = picking.threshold_si or magnetic_threshold_si(everything)
    progress.info(tr("Rock over {threshold:.3g} SI is magnetic.").format(threshold=threshold))
    names, rows, flags, lines = [], [], [], []
    for log in progress.each(logs):
        iron = grade.iron_pct(log.kappa_si) if grade else np.full(len(log.depth_m), np.nan)
        for top, bottom in log.intervals(threshold, picking.least_m, picking.bridged_m):
            row = _interval(log, iron, top, bottom)
            row["fe_error_pct"] = grade.error_pct if grade else math.nan
            if log.hole in holes:
                path = _path_m(holes[log.hole], top, bottom)
                row["true_thickness_m"] = _true_thickness_m(path[-1] - path[0], picking, frame)
                lines.append(map_coordinates(path, frame))
            names.append(log.hole)
            rows.append(row)
            flags.append(_flag(log, row, grade))
    if not rows:
        progress.warn(tr("No interval is magnetic. Lower the threshold, or check the unit."))
    numbers = {name: np.array([row.get(name, math.nan) for row in rows]) for name in _NUMBERS}
    fields = {"hole": text_column(names), **numbers, "flag": text_column(flags)}
    return Table(fields, crs=frame.crs), lines


def reading_table(
    logs: Sequence[KappaLog], holes: Mapping[str, Hole], frame: Frame, grade: Regression | None
) -> Table:
    """Every reading, corrected and with its grade; as 3D points if the holes are known."""
    fields = {
        "hole": np.concatenate([repeated_text(log.hole, len(log.depth_m)) for log in logs]),
        **{
            name: np.concatenate([getattr(log, name) for log in logs])
            for name in ("depth_m", "apparent_si", "kappa_si")
        },
    }
    kappa = fields["kappa_si"]
    fields["fe_pct"] = grade.iron_pct(kappa) if grade else np.full(len(kappa), np.nan)
    flag = np.where(grade.is_extrapolated(kappa) if grade else False, "extrapolated", "")
    flag = np.where(np.isnan(kappa), "saturated", flag)
    fields["flag"] = text_column(
        np.where(np.isnan(fields["apparent_si"]), "no_reading", flag).tolist()
    )
    if not holes:
        return Table(fields)
    return point_table(
        fields, np.vstack([holes[g.hole].position_at(g.depth_m) for g in logs]), frame
    )


def _interval(log: KappaLog, iron_pct: Array, top_m: float, bottom_m: float) -> dict[str, float]:
    kappa = log.mean(log.kappa_si, top_m, bottom_m)[0]
    within = (log.depth_m >= top_m) & (log.depth_m <= bottom_m)
    return {
        "from_m": top_m,
        "to_m": bottom_m,
        "thickness_m": bottom_m - top_m,
        "apparent_si": log.mean(log.apparent_si, top_m, bottom_m)[0],
        "kappa_si": kappa,
        "kappa_max_si": float(np.fmax.reduce(log.kappa_si[within], initial=np.nan)),
        "kappa_across_si": apparent_susceptibility(kappa, SHEET[2]),
        "fe_pct": log.mean(iron_pct, top_m, bottom_m)[0],
    }


def _flag(log: KappaLog, row: Mapping[str, float], grade: Regression | None) -> str:
    reasons = {
        "open": row["from_m"] <= log.top_m[0] or row["to_m"] >= log.bottom_m[-1],
        "incomplete": log.mean(log.kappa_si, row["from_m"], row["to_m"])[1] < 0.999,
        "extrapolated": grade is not None and grade.is_extrapolated(row["kappa_si"]),
    }
    return ",".join(reason for reason, applies in reasons.items() if applies)


def _path_m(hole: Hole, top_m: float, bottom_m: float) -> Array:
    depths = hole.drawing_depths_m(bottom_m)
    return hole.position_at(np.append(top_m, depths[depths > top_m]))


def _true_thickness_m(chord_m: Array, picking: Picking, frame: Frame) -> float:
    if picking.layering_deg is None:
        return math.nan
    dip, toward = picking.layering_deg
    normal = directions(np.array(toward - frame.convergence_deg + 180), np.array(90 - dip))
    return abs(float(chord_m @ normal))
