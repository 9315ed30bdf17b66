"""The UTC time of each row, from its columns, the headers, the user or the file's name."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..readings import UNDATED
from .clock import DAY_S, format_name, midnights_passed, numbered_times, time_format
from .columns import heading
from .dates import day_in_name, days_in_notes, days_of_year, numbered_days, ordered_days
from .options import ImportOptions
from .reader import Dump
from .sheet import Sheet
from .stamps import calendar_days, read_stamps
from .values import typical

_STEP_BACK_S = 3600


@dataclass(frozen=True, eq=False)
class _Clock:
    """What a file's columns say. Any part may be unknown."""

    days: Array | None = None
    seconds: Array | None = None
    zone_h: Array | None = None


def read_times(dump: Dump, roles: Mapping[str, str], options: ImportOptions) -> Array:
    """``datetime64[ms]`` in UTC; NaT where a row has no time.

    Rows with a date and no time of day at all are put at noon, which dates them for the IGRF.
    """
    sheet = dump.sheet
    clock = _from_columns(dump, roles, options)
    if clock.seconds is None:
        days = _stated_days(dump, options) if clock.days is None else clock.days
        if days is None:
            return np.full(len(sheet), np.datetime64("NaT", "ms"))
        sheet.progress.warn(
            tr(
                "{name} has a date but no times of day. Its readings are put at 12:00 UTC, which "
                "serves the IGRF but not a diurnal correction."
            ).format(name=sheet.name)
        )
        return days.astype("M8[ms]") + np.timedelta64(12, "h")
    days = clock.days
    if days is None:
        days = _stated_days(dump, options)
        days = _past_midnights(sheet, _undated(sheet) if days is None else days, clock.seconds)
    else:
        days = _late_dates(sheet, days, clock.seconds)
    milliseconds = (clock.seconds - 3600 * _offset_h(dump, clock, options)) * 1000
    unknown = np.isnan(milliseconds)
    milliseconds[unknown] = 0
    times = days.astype("M8[ms]") + np.rint(milliseconds).astype(np.int64)
    times[unknown] = np.datetime64("NaT")
    return times


def _from_columns(dump: Dump, roles: Mapping[str, str], options: ImportOptions) -> _Clock:
    clock = _Clock(seconds=dump.seconds)
    if "time" in roles:
        clock = _column(dump, roles["time"], options, is_time=True)
    elif "hour" in roles:
        parts = (("hour", 3600), ("minute", 60), ("second", 1))
        seconds = sum(dump.values(roles[role]) * size for role, size in parts if role in roles)
        clock = _Clock(seconds=np.where(np.abs(seconds) <= DAY_S, seconds, np.nan))
    if "date" in roles and clock.days is None:
        dated = _column(dump, roles["date"], options, is_time=False)
        return dated if clock.seconds is None else replace(clock, days=dated.days)
    if "year" in roles and clock.days is None:
        year, day = dump.values(roles["year"]), dump.values(roles["day"])
        if "month" in roles:
            return replace(clock, days=calendar_days(year, dump.values(roles["month"]), day))
        return replace(clock, days=days_of_year(year, day))
    return clock


def _column(dump: Dump, name: str, options: ImportOptions, is_time: bool) -> _Clock:
    sheet, order = dump.sheet, options.date_order or dump.date_order
    hint = options.day if options.day is not None else day_in_name(sheet.name)
    days: Array | None
    seconds = zone_h = None
    if not dump.is_numeric(name):
        stamps = read_stamps(sheet, name, is_time)
        days = ordered_days(sheet, name, stamps, order, hint)
        seconds, zone_h = stamps.seconds, stamps.zone_h
    elif is_time or (dump.values(name) > 1e8).any():
        days, seconds = _numbered(dump, name, options)
    else:
        values = dump.values(name)
        days = numbered_days(sheet, name, values, order, hint)
        if ((values > 20_000) & (values % 1 > 0)).any():
            seconds = values % 1 * DAY_S
    clock = _Clock(
        None if days is None or np.isnat(days).all() else days,
        None if seconds is None or np.isnan(seconds).all() else seconds,
        None if zone_h is None or np.isnan(zone_h).all() else zone_h,
    )
    if name not in dump.numbers:
        _check_read(sheet, name, clock, is_time)
    return clock


def _numbered(dump: Dump, name: str, options: ImportOptions) -> tuple[Array | None, Array]:
    sheet, values = dump.sheet, dump.values(name)
    kind = options.time_format or dump.time_format
    if not kind:
        kind = time_format(sheet, heading(name), values)
        is_odd = kind == "hhmm" or (kind == "seconds" and typical(values) > DAY_S)
        say = sheet.progress.warn if is_odd else sheet.progress.info
        say(
            tr("{name}: column '{column}' is read as {format} (TIME_FORMAT changes this).").format(
                name=sheet.name, column=name, format=format_name(kind)
            )
        )
    return numbered_times(values, kind)


def _check_read(sheet: Sheet, name: str, clock: _Clock, is_time: bool) -> None:
    """Count the cells that gave nothing, and stop if that is most of them."""
    read = np.full(len(sheet), np.nan)
    if clock.days is not None:
        read[~np.isnat(clock.days)] = 0
    if clock.seconds is not None and is_time:
        read = clock.seconds if clock.days is None else read + clock.seconds
    unread = sheet.unread(name, read)
    if not unread.size:
        return
    text = tr(
        "{name}: {count:,} cells of column '{column}' are not a date or a time. The first is "
        "'{value}' on line {line}."
    ).format(
        name=sheet.name,
        count=unread.size,
        column=name,
        value=sheet.cell(name, unread[0])[:40],
        line=sheet.line_numbers[unread[0]],
    )
    if unread.size > np.isfinite(read).sum():
        advice = tr(
            "Write them as 2025-04-17 and 14:30:05, or in Import survey set DATE_ORDER or "
            "TIME_FORMAT, or name another column as TIME_FIELD or DATE_FIELD (- for none)."
        )
        raise MagSurveyError(f"{text} {advice}")
    sheet.progress.warn(text)


def _stated_days(dump: Dump, options: ImportOptions) -> Array | None:
    """The date from the headers, else from the user, else from the file's name."""
    sheet, order = dump.sheet, options.date_order or dump.date_order
    days = days_in_notes(sheet, order) if dump.days is None else dump.days
    day = options.day if options.day is not None else day_in_name(sheet.name, options.date_order)
    if days is not None and not np.isnat(days).all():
        first = days[np.isnat(days).argmin()]
        if first > UNDATED + np.timedelta64(7, "D") or first < UNDATED:
            text = tr("{name}: the date, {date}, comes from the file's header.")
            sheet.progress.info(text.format(name=sheet.name, date=first))
        if options.day is not None and not (days == options.day).any():
            text = tr("{name} states its own date, {date}, so the date you gave is not used.")
            sheet.progress.warn(text.format(name=sheet.name, date=first))
        return np.where(np.isnat(days), first if day is None else day, days)
    if day is None:
        return None
    if options.day is None:
        text = tr("{name}: the date, {date}, comes from the file's name (DATE changes this).")
    else:
        text = tr("{name}: the date, {date}, is the one you gave.")
    sheet.progress.info(text.format(name=sheet.name, date=day))
    if day_in_name(sheet.name) not in (None, day):
        text = tr(
            "The name of {name} holds another date than {date}. Clear DATE to use the name's."
        )
        sheet.progress.warn(text.format(name=sheet.name, date=day))
    return np.full(len(sheet), day)


def _undated(sheet: Sheet) -> Array:
    sheet.progress.warn(
        tr(
            "{name} has no date, so its times of day are put on 1970-01-01. It can be corrected "
            "against a base of the same day; for the IGRF, give the date (DATE)."
        ).format(name=sheet.name)
    )
    return np.full(len(sheet), UNDATED.astype("M8[D]"))


def _past_midnights(sheet: Sheet, days: Array, seconds: Array) -> Array:
    """Each stated date is that of the first reading under it."""
    days = days.copy()
    timed = np.flatnonzero(np.isfinite(seconds))
    for rows in np.split(timed, np.flatnonzero(np.diff(days[timed]).astype(bool)) + 1):
        passed = midnights_passed(seconds[rows])
        days[rows] += passed
        if passed.any():
            sheet.progress.info(
                tr("{name} runs past midnight: {count:,} readings are on a later day.").format(
                    name=sheet.name, count=int((passed > 0).sum())
                )
            )
        _warn_of_steps_back(sheet, rows, seconds[rows] + DAY_S * passed)
    return days


def _warn_of_steps_back(sheet: Sheet, rows: Array, seconds: Array) -> None:
    steps = np.diff(seconds)
    back = np.flatnonzero(steps[:-1] < -_STEP_BACK_S)
    back = back[steps[back + 1] < _STEP_BACK_S]
    if back.size and (steps < 0).mean() < 0.25:
        sheet.progress.warn(
            tr(
                "{name}: the clock goes back by {hours:.1f} h at line {line}, and the date is "
                "taken to be the same. If another day starts there, split the file."
            ).format(
                name=sheet.name,
                hours=-steps[back[0]] / 3600,
                line=sheet.line_numbers[rows[back[0] + 1]],
            )
        )


def _late_dates(sheet: Sheet, days: Array, seconds: Array) -> Array:
    """Mend a date column that is written only where it changes, or that misses midnight."""
    blank = np.isnat(days)
    if blank.mean() > 0.5:
        above = np.maximum.accumulate(np.where(blank, 0, np.arange(len(days))))
        return _past_midnights(sheet, days[above], seconds)
    steps = np.diff(seconds)
    missed = (steps < _STEP_BACK_S - DAY_S) & (days[1:] == days[:-1])
    if missed.sum() == 1 and (steps < 0).sum() == 1 and (days == days[0]).all():
        sheet.progress.warn(
            tr(
                "{name}: the clock passes midnight at line {line} but the date does not change. "
                "The later readings are put on the next day."
            ).format(name=sheet.name, line=sheet.line_numbers[missed.argmax() + 1])
        )
        return days + (np.arange(len(days)) > missed.argmax())
    return days


def _offset_h(dump: Dump, clock: _Clock, options: ImportOptions) -> Array | float:
    name, progress, given_h = dump.sheet.name, dump.sheet.progress, options.utc_offset_h
    if dump.is_utc or clock.zone_h is not None:
        if given_h:
            text = tr("{name} states the time zone of its times, so UTC_OFFSET is not used.")
            progress.warn(text.format(name=name))
        if clock.zone_h is None:
            return 0.0
        return np.where(np.isnan(clock.zone_h), given_h or 0.0, clock.zone_h.astype(float))
    if given_h is None and dump.stated_offset_h is not None and np.any(dump.stated_offset_h):
        progress.warn(
            tr(
                "{name} says that its clock is UTC{hours:+g}, and its times were changed to UTC. "
                "Give the same UTC_OFFSET for other files on that clock that do not say so."
            ).format(name=name, hours=np.ravel(dump.stated_offset_h)[-1])
        )
        return dump.stated_offset_h
    progress.info(
        tr("{name}: the clock is taken as UTC{hours:+g} (UTC_OFFSET changes this).").format(
            name=name, hours=given_h or 0
        )
    )
    return given_h or 0.0
