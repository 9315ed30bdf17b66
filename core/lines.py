"""The lines of a survey, and profiles along them or across a raster."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .errors import MagSurveyError
from .grid import Grid
from .language import tr
from .profile import Profile
from .progress import SILENT, Progress
from .readings import Readings
from .table import Table, factorize, group_rows, text_column
from .tracks import find_runs, walking_order

LINE_FIELDS = ("line", "line_number", "line_no", "line_id", "linenumber", "线号", "测线")
_MAX_SAMPLES = 1_000_000


@dataclass(frozen=True, eq=False)
class Line:
    """The readings of one line, flagged ones included, in walking order."""

    label: str
    """The layer's label. The straight runs of one label are ``22/1``, ``22/2`` and so on."""
    rows: Array
    source: str = ""
    is_turn: Array | None = None
    """Which of ``rows`` were taken between this line and its neighbours, where that is known."""

    @property
    def straight_rows(self) -> Array:
        """The rows without the turns at the ends."""
        return self.rows if self.is_turn is None else self.rows[~self.is_turn]


def survey_lines(
    readings: Readings,
    straight: bool = True,
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> list[Line]:
    """Every line, by source file and label, or from the track where there are no labels.

    Operators often leave one label on for hours. With ``straight``, a label that turns back or
    round a corner is split into its straight runs.
    """
    labels, label_names = _codes(readings, line_field or _line_field(readings))
    progress.check()
    sources, source_names = _codes(readings, "source" if "source" in readings else None)
    groups, keys = factorize(sources * len(label_names) + labels)
    progress.step(0.1)
    x_m, y_m = readings.positions_m
    seconds = readings.seconds if readings.time_field else None
    progress.check()
    order = walking_order(x_m, y_m, seconds, groups)
    progress.step(0.15)
    runs = None
    if straight or "" in label_names:
        runs = find_runs(x_m, y_m, seconds, groups, progress.part(0.15, 0.9))
    lines: list[Line] = []
    for key, members in zip(keys, group_rows(groups[order])):
        rows = order[members]
        source, label = source_names[key // len(label_names)], label_names[key % len(label_names)]
        if runs is None or (label and not (straight and runs.is_track)):
            lines.append(Line(label, rows, source))
            continue
        parts = _parts(rows, runs.number[rows], np.isfinite(x_m[rows]))
        for count, part in enumerate(parts, 1):
            name = f"{label}/{count}" if len(parts) > 1 else label
            name = name if label else str(len(lines) + 1)
            lines.append(Line(name, part, source, runs.is_turn[part]))
    progress.step(1.0)
    return lines


def line_numbers(lines: list[Line], count: int) -> Array:
    """For each of ``count`` rows, the index of its line; -1 for a row in none."""
    numbers = np.full(count, -1, dtype=np.int32)
    for number, line in enumerate(lines):
        numbers[line.rows] = number
    return numbers


def line_profiles(
    readings: Readings,
    lines: list[Line] | None = None,
    least: int = 2,
    progress: Progress = SILENT,
) -> list[Profile]:
    """A profile of the usable readings of each line (by default straight) that has ``least``."""
    if lines is None:
        lines = survey_lines(readings, progress=progress.part(0, 0.7))
    usable, values = readings.usable, readings.values
    profiles = []
    for line in progress.part(0.7, 1).each(lines):
        rows = line.straight_rows
        rows = rows[usable[rows]]
        if len(rows) >= max(least, 1):
            profiles.append(_profile(*readings.positions_m, values, rows, line.label))
    return [profile for profile in profiles if len(profile) >= least]


def distance_along(x_m: Array, y_m: Array) -> Array:
    """Each place's distance along the best straight line, in the direction of travel, from 0.

    Unlike the length of the track, this is not stretched by jitter or pauses.
    """
    if not len(x_m):
        return np.zeros(0)
    places = (x_m - x_m.mean()) + 1j * (y_m - y_m.mean())
    along = (places * np.exp(-0.5j * np.angle(np.sum(places**2)))).real
    if along @ np.arange(len(along)) < 0:
        along = -along
    return along - along.min()


def grid_profile(
    grid: Grid, x_m: Array, y_m: Array, step_m: float | None = None, label: str = ""
) -> Profile:
    """A raster sampled along a polyline given in the metres of ``grid.frame``.

    The default step is the shorter side of a cell. Samples on no-data are left out.
    """
    x_m, y_m = np.asarray(x_m, dtype=float), np.asarray(y_m, dtype=float)
    corners_m = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x_m), np.diff(y_m)))])
    if not 0 < corners_m[-1] < math.inf:
        raise MagSurveyError(tr("The profile has no length. Draw it between two distinct points."))
    steps = math.ceil(corners_m[-1] / (step_m or min(grid.spacing_m)) - 1e-9)
    distance_m = np.linspace(0, corners_m[-1], min(max(steps, 1), _MAX_SAMPLES) + 1)
    x_m, y_m = np.interp(distance_m, corners_m, x_m), np.interp(distance_m, corners_m, y_m)
    values = grid.sample(*grid.frame.to_map(x_m, y_m, grid.crs))
    return Profile(distance_m, values, x_m, y_m, label).take(np.isfinite(values))


def _profile(x_m: Array, y_m: Array, values: Array, rows: Array, label: str) -> Profile:
    """Distances strictly increase: readings repeated at one place are averaged."""
    distance_m = distance_along(x_m[rows], y_m[rows])
    order = np.argsort(distance_m, kind="stable")
    rows, distance_m = rows[order], distance_m[order]
    is_new = np.diff(distance_m, prepend=-1.0) > 1e-6
    place = np.cumsum(is_new) - 1
    means = np.bincount(place, values[rows]) / np.bincount(place)
    rows = rows[is_new]
    return Profile(distance_m[is_new], means, x_m[rows], y_m[rows], label, rows)


def _parts(rows: Array, runs: Array, placed: Array) -> list[Array]:
    """The rows of each run. Unplaced rows at the start would count to the previous label."""
    runs = runs.copy()
    first = int(np.argmax(placed)) if placed.any() else len(rows) - 1
    runs[:first] = runs[first]
    return [rows[members] for members in group_rows(factorize(runs)[0])]


def _line_field(readings: Readings) -> str | None:
    names = {name.lower(): name for name in readings.columns}
    return next((names[name] for name in LINE_FIELDS if name in names), None)


def _codes(readings: Readings, field: str | None) -> tuple[Array, list[str]]:
    if field is None or not len(readings):
        return np.zeros(len(readings), dtype=np.intp), [""]
    # Only the first row of each value is turned into text; values that read alike are merged.
    codes, values = factorize(readings[field])
    distinct = Table({field: text_column(values)})
    merged, labels = factorize(distinct.labels(field))
    return merged[codes], labels
