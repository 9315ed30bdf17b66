"""Reducing the field book of a relative instrument: a magnetic balance or a fluxgate."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import find_column
from ..formats.stamps import read_stamps
from ..formats.tables import as_sheet, column_numbers
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import CORRECTIONS, RAW, VALUE, Readings
from ..table import Table
from .clocks import DAY_S
from .drift import DriftOptions, correct_drift
from .stations import station_labels

_ALIASES = {
    "reading": ("reading", "reading_1", "s", "s1", "divisions", "读数", "读数1"),
    "reversed": ("reading_2", "s2", "reversed", "读数2"),
    "temperature": ("temperature", "temperature_c", "temp", "温度"),
    "monitor": ("monitor", "variometer", "日变读数", "日变"),
    "step": ("range", "step", "torsion", "测程", "扭鼓"),
}


@dataclass(frozen=True)
class Book:
    """An instrument's constants and the book's columns. A column left out is looked for."""

    scale_nt: float
    """nT for one division."""
    temperature_nt: float = 0.0
    """How far the reading rises for one degree."""
    monitor_nt: float = 0.0
    step_nt: float = 0.0
    gradient_nt_km: float = 0.0
    """How far the normal field rises for a kilometre north."""
    base_nt: float = 0.0
    """The field at this book's base less that at the main base."""
    base_station: str = ""
    reading: str | None = None
    reversed: str | None = None
    temperature: str | None = None
    monitor: str | None = None
    step: str | None = None


def reduce_book(table: Table, book: Book, progress: Progress = SILENT) -> Readings:
    """Anomalies against the opening reading at the base, with each correction in its column."""
    if not book.scale_nt:
        raise MagSurveyError(tr("The scale value is 0. Give the instrument's nT for one division."))
    ours = (RAW, VALUE, *CORRECTIONS)
    kept = {name: column for name, column in table.columns.items() if name not in ours}
    table = readings = Readings.of(replace(table, columns=kept))
    divisions = _divisions(table, book, progress)
    opening, base_rows = _base(readings, divisions, book.base_station, progress)
    readings = readings.with_columns(**{RAW: book.scale_nt * (divisions - divisions[opening])})
    readings = readings.with_flags(no_drift=False, incomplete=False)
    amounts = {
        name: constant * _change(table, book, role, constant, opening, progress)
        for name, role, constant in (
            ("temperature_nt", "temperature", book.temperature_nt),
            ("diurnal_nt", "monitor", book.monitor_nt),
            ("range_nt", "step", -book.step_nt),
        )
    }
    amounts["normal_gradient_nt"] = _normal_field_nt(readings, book.gradient_nt_km, opening)
    amounts["tie_nt"] = np.full(len(table), -book.base_nt)
    for name in progress.part(0, 0.7).each(list(amounts)):
        readings = readings.corrected(name, amounts[name] + 0.0)
    incomplete = np.isnan(readings.values)
    if incomplete.any():
        progress.warn(
            tr("{count} rows lack a number that is needed, and are flagged incomplete.").format(
                count=int(incomplete.sum())
            )
        )
    return _zero_drift(readings.with_flags(incomplete=incomplete), base_rows, progress.part(0.7, 1))


def _column(table: Table, book: Book, role: str) -> str | None:
    found = find_column(list(table.columns), _ALIASES[role])
    return getattr(book, role) or (found.name if found else None)


def _missing(table: Table, role: str) -> MagSurveyError:
    return MagSurveyError(
        tr("{name} has no field called '{field}'. Choose the right one from: {fields}.").format(
            name=table.name or tr("The layer"),
            field=_ALIASES[role][0],
            fields=", ".join(table.columns),
        )
    )


def _divisions(table: Table, book: Book, progress: Progress) -> Array:
    """The mean of the readings taken 180° apart, or the only one."""
    first, second = _column(table, book, "reading"), _column(table, book, "reversed")
    if first is None:
        raise _missing(table, "reading")
    progress.info(
        tr("Scale readings: {fields}.").format(fields=", ".join(filter(None, (first, second))))
    )
    return (column_numbers(table, first) + column_numbers(table, second or first)) / 2


def _base(
    readings: Readings, divisions: Array, station: str, progress: Progress
) -> tuple[int, Array]:
    """The opening row, and every row read at the base."""
    labels, (x_m, y_m) = station_labels(readings), readings.positions_m
    rows = np.argsort(readings.seconds, kind="stable")
    rows = rows[np.isfinite(divisions[rows])]
    if station:
        rows = rows[labels[rows] == station] if labels is not None else rows[:0]
    if not len(rows):
        raise MagSurveyError(
            tr("{name} has no reading at the base '{station}'. Check its 'station' field.").format(
                name=readings.name or tr("The layer"), station=station
            )
        )
    opening = int(rows[0])
    apart_m = np.hypot(x_m[rows] - x_m[opening], y_m[rows] - y_m[opening])
    if labels is None:
        return opening, rows[(apart_m < 0.01) | (rows == opening)]
    is_base = labels[rows] == labels[opening]
    if not station:
        progress.info(tr("The base is the first station, '{name}'.").format(name=labels[opening]))
        # Station numbers may start again on every line.
        if np.isfinite(apart_m[0]):
            is_base &= ~(apart_m > 5.0)
        elif "line" in readings:
            lines = readings.labels("line")
            is_base &= lines[rows] == lines[opening]
    return opening, rows[is_base]


def _change(
    table: Table, book: Book, role: str, constant: float, opening: int, progress: Progress
) -> Array:
    """A column less its value at the opening reading."""
    name = _column(table, book, role)
    if not constant:
        if name:
            progress.warn(
                tr("The field '{field}' is not used, because its constant is 0.").format(field=name)
            )
        return np.zeros(len(table))
    if name is None:
        raise _missing(table, role)
    values = column_numbers(table, name)
    if np.isnan(values[opening]):
        raise MagSurveyError(
            tr("The opening reading at the base has no '{field}'. Fill it in.").format(field=name)
        )
    return values - values[opening]


def _normal_field_nt(readings: Readings, gradient_nt_km: float, opening: int) -> Array:
    if not gradient_nt_km:
        return np.zeros(len(readings))
    x_m, y_m = readings.positions_m
    if np.isnan(y_m[opening]):
        raise MagSurveyError(
            tr("The normal gradient needs the base's position. Use a point layer, or set it to 0.")
        )
    turn = math.radians(readings.frame.convergence_deg)
    north_m = y_m * math.cos(turn) - x_m * math.sin(turn)
    return gradient_nt_km * (north_m - north_m[opening]) / 1000


def _times(readings: Readings) -> Array:
    """Books give times as text such as 8:30. A time earlier than the last is on the next day."""
    found = find_column(list(readings.columns), ("time", "时间"))
    if found is None:
        return readings.times
    if readings[found.name].dtype.kind == "M":
        return readings[found.name].astype("M8[ms]")
    seconds = read_stamps(as_sheet(readings, [found.name]), found.name, is_time=True).seconds
    timed = np.flatnonzero(np.isfinite(seconds))
    days = np.cumsum(np.diff(seconds[timed], prepend=0) < -3600)
    times = np.full(len(readings), np.datetime64("NaT", "ms"))
    times[timed] = np.round(1000 * (seconds[timed] + DAY_S * days)).astype("M8[ms]")
    return times


def _zero_drift(readings: Readings, base_rows: Array, progress: Progress) -> Readings:
    if np.isfinite(readings.values[base_rows]).sum() < 2:
        progress.warn(tr("The base was read only once, so the zero drift is not corrected."))
        return readings
    times = _times(readings)
    if np.isnat(times).all():
        progress.warn(tr("The book has no times, so the drift is spread evenly over its rows."))
        times = (np.arange(len(readings)) * 10_000).astype("M8[ms]")
    is_base = np.isin(np.arange(len(readings)), base_rows).astype(int)
    loops = Readings(
        {VALUE: readings.values, "time": times, "station": is_base}, name=readings.name
    )
    amounts_nt = correct_drift(loops, DriftOptions("1"), progress)["drift_nt"]
    return readings.corrected("drift_nt", amounts_nt).with_flags(no_drift=np.isnan(amounts_nt))
