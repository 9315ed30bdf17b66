"""Susceptibility logs: their correction for demagnetisation, and their magnetic intervals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table
from . import columns, logs
from .rock import runs

# A reading stands for the hole halfway to its neighbours, but not across a gap in the log.
_LONGEST_REACH_STEPS = 1.5
# Nearer than this to the probe's limit of 1 / N, the correction only multiplies errors.
_SATURATED = 0.95


@dataclass(frozen=True, eq=False)
class KappaLog:
    """One hole's readings from the top down, each with the length of hole that it stands for."""

    hole: str
    depth_m: Array
    top_m: Array
    bottom_m: Array
    apparent_si: Array
    kappa_si: Array
    """Corrected; NaN where there is no reading or the probe was saturated."""

    def mean(self, values: Array, top_m: float, bottom_m: float) -> tuple[float, float]:
        """The readings' values averaged by length, and the share of the length that has one."""
        overlap = np.minimum(self.bottom_m, bottom_m) - np.maximum(self.top_m, top_m)
        rows = (overlap > 0) & np.isfinite(values)
        if not rows.any():
            return math.nan, 0.0
        covered = float(overlap[rows].sum())
        return float(values[rows] @ overlap[rows]) / covered, covered / (bottom_m - top_m)

    def intervals(
        self, threshold_si: float, least_m: float = 0.0, bridged_m: float = 0.0
    ) -> list[tuple[float, float]]:
        """Lengths of hole over a threshold, joined across thin partings, without the thin ones."""
        is_saturated = np.isfinite(self.apparent_si) & np.isnan(self.kappa_si)
        found: list[tuple[float, float]] = []
        for start, stop in runs((self.kappa_si > threshold_si) | is_saturated):
            for top, bottom in zip(self.top_m[start:stop], self.bottom_m[start:stop]):
                if found and top <= found[-1][1] + bridged_m + 1e-6:
                    found[-1] = found[-1][0], max(found[-1][1], float(bottom))
                else:
                    found.append((float(top), float(bottom)))
        return [(top, bottom) for top, bottom in found if bottom - top > max(least_m - 1e-6, 0)]


def kappa_logs(
    tables: Sequence[Table],
    known: Sequence[str] | None,
    frame: Frame,
    units: logs.LogUnits,
    factor: float = 0.0,
    progress: Progress = SILENT,
) -> list[KappaLog]:
    """Each hole's log, corrected with the demagnetising factor of the probe in its hole."""
    found: dict[str, KappaLog] = {}
    for table in progress.each(tables):
        column = columns.require(table, "kappa", "kappa_si")
        apparent = logs.susceptibility_si(table, column, units.kappa_si, progress)
        depth, by_hole = logs.depths_by_hole(table, known, units.metres, frame, progress)
        ends = None
        if logs.is_sampled_in_lengths(table):
            ends = np.sort(logs.from_and_to_m(table, units.metres, frame, SILENT), axis=0)
        for name, rows in by_hole.items():
            if logs.is_first_log(name, table, found, progress):
                top, bottom = _reaches_m(depth[rows]) if ends is None else ends[:, rows]
                kappa = _corrected_si(name, apparent[rows], factor, progress)
                found[name] = KappaLog(name, depth[rows], top, bottom, apparent[rows], kappa)
    if not any(np.isfinite(log.apparent_si).any() for log in found.values()):
        raise logs.no_hole_error(tables, known or list(found))
    return list(found.values())


def _reaches_m(depth_m: Array) -> tuple[Array, Array]:
    steps = np.diff(depth_m)
    usual = float(np.median(steps[steps > 0])) if np.any(steps > 0) else 0.0
    half = np.where(steps > 2 * _LONGEST_REACH_STEPS * usual, usual, steps) / 2
    return depth_m - np.append(0, half), depth_m + np.append(half, 0)


def _corrected_si(hole: str, apparent_si: Array, factor: float, progress: Progress) -> Array:
    is_saturated = apparent_si * factor >= _SATURATED
    if is_saturated.any():
        progress.warn(
            tr(
                "Hole {hole}: {count} readings are at or over the most that a probe with this "
                "demagnetising factor can show, and were not corrected. Check the factor and the "
                "unit."
            ).format(hole=hole, count=is_saturated.sum())
        )
    return apparent_si / np.where(is_saturated, np.nan, 1 - factor * apparent_si)
