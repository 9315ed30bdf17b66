"""The lines of a readings layer, and its base record."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.lines import Line, line_numbers, survey_lines
from ...core.progress import Progress
from ...core.readings import RAW, VALUE, Readings
from ...core.table import Table
from .. import roles

if TYPE_CHECKING:
    from ...core.reduce.base import BaseRecord


@dataclass(frozen=True, eq=False)
class Survey:
    """Where and when the readings were taken. Values and flags are taken from the layer's rows."""

    readings: Readings
    lines: list[Line]
    names: list[str]
    """A distinct name for each line."""
    numbers: Array
    """Each reading's line."""
    azimuth_deg: float
    """The usual direction of the lines, from -45 to 135: they read northward or eastward."""
    spacing_m: float
    has_times: bool
    date: np.datetime64 | None

    @classmethod
    def of(cls, table: Table, progress: Progress) -> Survey:
        """Find the lines."""
        if not len(table):
            raise MagSurveyError(
                tr("{name} has no readings. Choose another layer, or clear its filter.").format(
                    name=table.name
                )
            )
        readings = Readings.of(table)
        lines = survey_lines(readings, progress=progress)
        return cls(
            readings,
            lines,
            _names(lines),
            line_numbers(lines, len(table)),
            *_layout(readings, lines),
            bool((~np.isnat(readings.times)).any()),
            readings.date,
        )

    def line_near(self, x_m: float, y_m: float, reach_m: float) -> str | None:
        """The name of the line that passes nearest to a place, if any is within reach."""
        x, y = self.readings.positions_m
        squared = np.nan_to_num((x - x_m) ** 2 + (y - y_m) ** 2, nan=np.inf)
        row = int(np.argmin(squared))
        is_near = squared[row] <= max(reach_m, 2 * self.spacing_m) ** 2 and self.numbers[row] >= 0
        return self.names[self.numbers[row]] if is_near else None


def _names(lines: list[Line]) -> list[str]:
    """Labels, with the file where several files use the same one."""
    uses = Counter(line.label for line in lines)
    names = [
        f"{line.label} · {line.source}" if uses[line.label] > 1 and line.source else line.label
        for line in lines
    ]
    seen: Counter[str] = Counter()
    for at, name in enumerate(names):
        seen[name] += 1
        names[at] = name if seen[name] == 1 else f"{name} ({seen[name]})"
    return names


def _layout(readings: Readings, lines: list[Line]) -> tuple[float, float]:
    """The lines' usual azimuth, and the usual distance between neighbours."""
    x_m, y_m = readings.positions_m
    spans, middles = [], []
    for line in lines:
        rows = line.straight_rows
        rows = rows[np.isfinite(x_m[rows])]
        if len(rows) > 1:
            first, middle, last = (
                y_m[row] + 1j * x_m[row] for row in rows[[0, len(rows) // 2, -1]]
            )
            spans.append(last - first)
            middles.append(middle)
    if not spans:
        return 0.0, 0.0
    # Doubled angles let lines walked in opposite directions agree.
    doubled = np.array(spans) ** 2
    usual = np.angle(np.sum(doubled / np.sqrt(np.abs(doubled) + 1e-12))) / 2
    is_usual = (doubled * np.exp(-2j * usual)).real > 0
    gaps_m = np.diff(np.sort((np.array(middles)[is_usual] * np.exp(-1j * usual)).imag))
    # Lines walked in several pieces leave gaps of nearly nothing, which weigh nothing here.
    gaps_m = np.sort(gaps_m)[: max(round(0.9 * len(gaps_m)), 1)]
    spacing_m = float(gaps_m @ gaps_m / gaps_m.sum()) if gaps_m.sum() > 0 else 0.0
    return float((np.degrees(usual) + 45) % 180 - 45), spacing_m


def base_record(table: Table, _progress: Progress) -> BaseRecord:
    """A base station's sound readings against time."""
    from ...core.reduce.base import BaseRecord  # scipy, so not until it is needed

    numeric = [name for name, column in table.columns.items() if column.dtype.kind in "fiu"]
    magnetic = [name for name in (VALUE, RAW) if name in table]
    magnetic += filter(roles.is_magnetic, numeric)
    readings = Readings.of(table, (magnetic or numeric[-1:] or [VALUE])[0])
    seconds, values = readings.seconds, readings.values
    # A base station needs no position, so that flag does not count against it.
    readings = readings.with_flags(no_position=False)
    kept = readings.good & np.isfinite(seconds)
    if not kept.any():
        raise MagSurveyError(
            tr("{name} has no timed readings. Choose another base station.").format(name=table.name)
        )
    return BaseRecord.of(seconds[kept], values[kept])
