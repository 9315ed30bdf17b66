"""The survey's error, from places that were read twice."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..lines import survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import rms
from ..table import Table, repeated_text
from .crossovers import find_crossovers
from .directions import find_ties
from .levelling import crossover_table
from .stations import Visits, find_visits, station_labels


@dataclass(frozen=True)
class Agreement:
    """How well repeated readings of one kind agree. With none, the errors are NaN."""

    count: int
    """The number of differences."""
    error_nt: float
    """The error of one reading: sqrt(sum d² / 2n)."""
    robust_nt: float
    """The same from the median difference, which a few steep places cannot inflate."""


@dataclass(frozen=True, eq=False)
class SurveyError:
    """The two measures, and the places behind them in the frame's CRS."""

    repeats: Agreement
    crossovers: Agreement
    places: Table


def survey_error(
    readings: Readings,
    tolerance_m: float | None = None,
    tie_names: str = "",
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> SurveyError:
    """The error from repeated stations and from crossovers. Having neither is not a fault."""
    visits = find_visits(readings, tolerance_m, progress.part(0, 0.3))
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0.3, 0.6))
    is_tie = find_ties(readings, lines, tie_names, progress)
    found = find_crossovers(readings, lines, is_tie, progress.part(0.6, 1))
    misfits_nt = found.misfits(readings.values)
    first = visits.returns
    changes_nt = visits.values_nt[first + 1] - visits.values_nt[first]
    rows, labels = visits.rows[first], station_labels(readings)
    crossings = crossover_table(readings, lines, found)
    columns = {
        "kind": np.append(
            repeated_text("repeat", len(rows)), repeated_text("crossover", len(found))
        ),
        "label": np.append(
            repeated_text("", len(rows)) if labels is None else labels[rows],
            crossings["line"] + " × " + crossings["tie"],
        ),
        "first_nt": np.append(visits.values_nt[first], crossings["tie_value_nt"]),
        "second_nt": np.append(visits.values_nt[first + 1], crossings["line_value_nt"]),
        "difference_nt": np.append(changes_nt, misfits_nt),
    }
    x_m, y_m = readings.positions_m
    x, y = readings.frame.to_map(np.append(x_m[rows], found.x_m), np.append(y_m[rows], found.y_m))
    return SurveyError(
        Agreement(len(first), _pooled_nt(visits), _robust_nt(changes_nt)),
        Agreement(len(found), rms(misfits_nt) / math.sqrt(2), _robust_nt(misfits_nt)),
        Table(columns, x, y, crs=readings.frame.crs),
    )


def _pooled_nt(visits: Visits) -> float:
    """The scatter about each station's mean. For stations read twice it is sqrt(sum d² / 2n)."""
    if not len(visits):
        return math.nan
    means_nt = np.bincount(visits.station, visits.values_nt) / np.bincount(visits.station)
    squares = np.sum((visits.values_nt - means_nt[visits.station]) ** 2)
    return math.sqrt(squares / (len(visits) - len(means_nt)))


def _robust_nt(differences_nt: Array) -> float:
    if not len(differences_nt):
        return math.nan
    return 1.4826 * float(np.median(np.abs(differences_nt))) / math.sqrt(2)
