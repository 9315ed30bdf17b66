"""Times of day held as numbers, and the midnights between them."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import tr
from .columns import Heading
from .dates import SPREADSHEET_EPOCH
from .sheet import Sheet
from .stamps import calendar_days

DAY_S = 86_400.0

_BY_UNIT = {
    **dict.fromkeys(("s", "sec", "secs", "seconds", "sod", "秒"), "seconds"),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "dechours", "decimalhours"), "hours"),
    **dict.fromkeys(("min", "minutes"), "minutes"),
    "ms": "milliseconds",
    "hhmm": "hhmm",
    "hhmmss": "hhmmss",
}
_SECONDS_IN = {"milliseconds": 1e-3, "seconds": 1.0, "minutes": 60.0, "hours": 3600.0}
_GLITCH_S = 600


def time_format(sheet: Sheet, column: Heading, values: Array) -> str:
    """What the numbers in a time column most likely count."""
    known = values[np.isfinite(values)]
    middle, top = np.percentile(known[:: len(known) // 10_000 | 1], [50, 99])
    if middle > 1e8:
        return "yyyymmddhhmmss" if 1.9e13 < middle < 2.2e13 else "unix"
    stated = next((_BY_UNIT[key] for key in (column.unit, *column.keys) if key in _BY_UNIT), "")
    if stated and not (stated == "hours" and top > 48):
        return stated
    known = known[:100_000]
    is_padded = any(len(cell.split(".")[0]) > 5 for cell in sheet.sample(column.name))
    is_fine = (np.abs(known * 1000 - np.round(known * 1000)) > 1e-3).any()
    step = np.median(np.abs(np.diff(known))) if len(known) > 1 else 0
    if not is_padded and is_fine and (top <= 1 or (20_000 < middle < 70_000 and step < 0.05)):
        return "days"
    if not is_padded and top < 30 and (known % 1).any():
        return "hours" if known[0] else "seconds"
    if np.isnan(_sexagesimal(known)).mean() > 0.05:
        return "hhmm" if _is_hhmm(known) else "seconds"
    return "hhmm" if not is_padded and _is_hhmm(known) else "hhmmss"


def _is_hhmm(known: Array) -> bool:
    """Field days are not spent wholly between 00:04 and 00:24."""
    return bool(((known >= 400) & (known < 2400) & (known % 100 < 60) & (known % 1 == 0)).all())


def format_name(kind: str) -> str:
    """A time format, for the log."""
    return {
        "milliseconds": tr("milliseconds"),
        "seconds": tr("seconds"),
        "minutes": tr("minutes"),
        "hours": tr("decimal hours"),
        "days": tr("spreadsheet days"),
        "unix": tr("time since 1970"),
    }.get(kind, kind)


def numbered_times(values: Array, kind: str) -> tuple[Array | None, Array]:
    """The days, if the numbers hold them, and the seconds since midnight."""
    values = np.where((values >= 0) & (values < 1e19), values, np.nan)
    if kind in ("hhmmss", "hhmm"):
        return None, _sexagesimal(values * (100 if kind == "hhmm" else 1))
    if kind in _SECONDS_IN:
        return None, values * _SECONDS_IN[kind] % DAY_S
    if kind == "yyyymmddhhmmss":
        days = calendar_days(values // 1e10, values // 1e8 % 100, values // 1e6 % 100)
        return days, _sexagesimal(values % 1e6)
    if kind == "days" and not (values > 366).any():
        return None, values % 1 * DAY_S
    if kind == "days":
        epoch, seconds = SPREADSHEET_EPOCH, values * DAY_S
    else:
        epoch, seconds = np.datetime64("1970-01-01"), values
        while (seconds > 1e10).sum() > np.isfinite(seconds).sum() / 2:
            seconds = seconds / 1000
    known = (seconds > 1e8) & (seconds < 1e10)
    days = epoch + np.where(known, seconds // DAY_S, 0).astype(np.int64)
    return np.where(known, days, np.datetime64("NaT")), np.where(known, seconds % DAY_S, np.nan)


def _sexagesimal(values: Array) -> Array:
    hours, minutes = np.floor(values / 10_000), np.floor(values / 100)
    seconds = values - 100 * minutes
    minutes -= 100 * hours
    exists = (values <= 240_000) & (minutes < 60) & (seconds <= 60)
    return np.where(exists, hours * 3600 + minutes * 60 + seconds, np.nan)


def midnights_passed(seconds: Array) -> Array:
    """For each time of day, how many midnights lie between the earliest reading and it."""
    steps = np.diff(seconds)
    jumps = np.flatnonzero(np.abs(steps) > DAY_S / 2)
    if not jumps.size:
        return np.zeros(len(seconds), np.int32)
    small = np.delete(steps, jumps)
    forward, back = int((small > 0).sum()), int((small < 0).sum())
    if min(forward, back) > 0.25 * (forward + back):
        return _round_the_clock(seconds)
    if back > forward:
        return midnights_passed(seconds[::-1])[::-1]
    # One wild time makes two jumps, and the clock then carries on from where it was.
    is_pair = np.abs(seconds[jumps[1:] + 1] - seconds[jumps[:-1]]) < _GLITCH_S
    is_pair &= np.diff(jumps) <= 20
    jumps = jumps[~(np.append(is_pair, False) | np.insert(is_pair, 0, False))]
    change = np.zeros(len(seconds), np.int32)
    # A long step forward is a pause, unless it is all but a day: then it is a step back.
    change[jumps + 1] = np.where(steps[jumps] < 0, 1, -1 * (steps[jumps] > 20 * 3600))
    passed = np.cumsum(change, dtype=np.int32)
    return passed - passed.min()


def _round_the_clock(seconds: Array) -> Array:
    """Rows in no order: the survey started after the longest pause of the 24 hours."""
    ordered = np.sort(seconds)
    pauses = np.diff(ordered, prepend=ordered[-1] - DAY_S)
    start = ordered[pauses.argmax()] if pauses.max() > 3600 else 0
    return (seconds < start).astype(np.int32)
