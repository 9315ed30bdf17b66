"""Dates and times written as text.

Cells that differ only in their digits share a shape, such as ``00/00/0000 0:00 pm``. Each shape is
matched once, and the digits of all its cells are then read together.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..table import factorize, group_rows
from .sheet import Sheet, narrow

ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_MONTHS = (
    "jan|ene|gen",
    "feb|fev|fév",
    "mar|mär|mrz",
    "apr|abr|avr",
    "may|mai|mag",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|ago|ao",
    "sep|set",
    "oct|okt|out|ott",
    "nov",
    "dec|dez|dic|déc",
)
_NAME = r"(?P<name>[a-z][a-z\x80-\xbf\xc3]{0,9})"
_DAY = r"(?P<day>00?)(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>0000|00)"
_DATES = (
    rf"(?P<year>0000) ?(?:[-/._ ]|年) ?(?:(?P<month>00?)|{_NAME}) ?(?:[-/._ ]|月) ?{_DAY}"
    r" ?(?:日|号)?",
    r"(?P<year>00)年(?P<month>00?)月(?P<day>00?)(?:日|号)?",
    r"(?P<year>0000)(?P<month>00)(?P<day>00)",
    rf"(?P<day>00?)(?P<open>[-/. ]) ?(?P<month>00?)[-/. ] ?{_YEAR}",
    rf"{_DAY}[-/. ]*(?:de |of )?{_NAME}[-/., ]*(?:de )?{_YEAR}",
    rf"{_NAME}[-/. ]*{_DAY}[-/., ]+{_YEAR}",
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
_FRACTION = r"(?:[.,](?P<fraction>0+))?"
_CLOCK = (
    r"(?:pt)?(?P<before>上午|下午)? ?(?P<hour>00?)(?::|时|点|h) ?(?P<minute>00?)"
    rf"(?:(?::|分|m) ?(?P<second>00?){_FRACTION})?(?:秒|分|s)? ?(?P<after>[ap]\.? ?m\.?)?"
)
_RUN_TOGETHER = rf"(?P<hour>00)[-.]?(?P<minute>00)[-.]?(?P<second>00){_FRACTION}"
_DOTTED = rf"(?P<hour>00?)[-.](?P<minute>00)[-.](?P<second>00){_FRACTION}"
_ZONE = r" ?(?P<utc>z|utc|gmt)? ?(?:(?P<sign>[-+])(?P<zone_h>00?):?(?P<zone_m>00)?)?"
_WIDE = b"\xef\xbc"


@dataclass(frozen=True, eq=False)
class Stamps:
    """The parts of a column's dates and times."""

    year: Array
    """As written, so perhaps of two digits; -1 where there is no date."""
    month: Array
    day: Array
    separator: Array
    """The mark in a date such as 03/04/2025, whose order is open; otherwise 0."""
    seconds: Array
    """Since midnight; NaN where there is no time."""
    zone_h: Array
    """NaN where no zone is written."""

    @classmethod
    def blank(cls, count: int) -> Stamps:
        """Stamps that say nothing."""
        year, month, day = np.full((3, count), -1, np.int16)
        zone_h = np.full(count, np.nan, np.float32)
        return cls(year, month, day, np.zeros(count, np.uint8), np.full(count, np.nan), zone_h)

    def days(self, order: str) -> Array:
        """The dates, with the open ones taken in this order; NaT for those that do not exist."""
        year, month, day = self.year, self.month, self.day
        is_open = self.separator > 0
        if order == "mdy":
            month, day = np.where(is_open, day, month), np.where(is_open, month, day)
        elif order == "ymd":
            is_open &= year < 100
            year, day = np.where(is_open, day, year), np.where(is_open, year, day)
        return calendar_days(year, month, day)


def calendar_days(year: Array, month: Array, day: Array) -> Array:
    """Days from their parts. Years 00 to 59 are in this century. Impossible dates are NaT."""
    changed = (np.diff(year) != 0) | (np.diff(month) != 0) | (np.diff(day) != 0)
    firsts = np.flatnonzero(np.concatenate([[True], changed]))
    lengths = np.diff(firsts, append=len(year))
    year, month, day = (
        np.clip(np.nan_to_num(part[firsts], nan=-1), -1, 9999).astype(np.int64)
        for part in (year, month, day)
    )
    year = np.where((year >= 0) & (year < 100), year + np.where(year < 60, 2000, 1900), year)
    months = ((year - 1970) * 12 + month - 1).astype("M8[M]")
    days = months.astype("M8[D]") + (day - 1)
    # Spreadsheets put a time with no date on the last days of 1899, or the first of 1900.
    exists = (year > 1900) & (year < 2200) & (month >= 1) & (month <= 12)
    days[~exists | (days.astype("M8[M]") != months)] = np.datetime64("NaT")
    return np.repeat(days, lengths)


def read_stamps(sheet: Sheet, name: str, is_time: bool) -> Stamps:
    """A column's dates and times. ``10.11.12`` is a time if ``is_time``, and otherwise a date."""
    stamps = Stamps.blank(len(sheet))
    for rows in sheet.blocks():
        _fill(stamps, rows.start, narrow(sheet.cells[name][rows]), is_time)
    return stamps


def text_stamp(text: str) -> Stamps:
    """The date and time in one piece of text."""
    stamps = Stamps.blank(1)
    _fill(stamps, 0, np.array([" ".join(text.split()).encode()[:60]]), False)
    return stamps


def _fill(stamps: Stamps, start: int, cells: Array, is_time: bool) -> None:
    if _WIDE in cells.tobytes():
        texts = (cell.decode("utf-8", "replace") for cell in cells.tolist())
        cells = np.array([unicodedata.normalize("NFKC", text).encode() for text in texts])
    codes = cells.view(np.uint8).reshape(len(cells), -1)
    digits = codes - np.uint8(48)
    kinds, shapes = factorize((codes - digits * (digits < 10)).view(cells.dtype).ravel())
    for shape, rows in zip(shapes, group_rows(kinds)):
        found = _match(shape.lower(), is_time)
        if found:
            places = digits if len(shapes) == 1 else digits[rows]
            _fill_date(stamps, rows + start, found, places)
            _fill_time(stamps, rows + start, found, places)


def _fill_date(stamps: Stamps, rows: Array, found: re.Match[bytes], digits: Array) -> None:
    parts = found.groupdict()
    month = _month(parts["name"]) if parts.get("name") else _number(found, "month", digits)
    if parts.get("year"):
        stamps.year[rows] = _number(found, "year", digits)
        stamps.month[rows] = month
        stamps.day[rows] = _number(found, "day", digits)
        stamps.separator[rows] = ord(parts.get("open") or b"\0")


def _fill_time(stamps: Stamps, rows: Array, found: re.Match[bytes], digits: Array) -> None:
    parts = found.groupdict()
    if not parts.get("hour"):
        return
    hour, minute, second = (_number(found, name, digits) for name in ("hour", "minute", "second"))
    half = parts.get("before") or parts.get("after")
    if half:
        hour = hour % 12 + 12 * half.startswith((b"p", "下".encode()))
    fraction = _number(found, "fraction", digits) / 10.0 ** len((parts["fraction"] or b"")[:9])
    seconds = hour * 3600 + minute * 60 + second + fraction
    exists = (seconds <= 86_401) & (minute < 60) & (second <= 60)
    stamps.seconds[rows] = np.where(exists, seconds, np.nan)
    if parts["utc"] or parts["sign"]:
        zone_h = _number(found, "zone_h", digits) + _number(found, "zone_m", digits) / 60
        stamps.zone_h[rows] = -zone_h if parts["sign"] == b"-" else zone_h


def _number(found: re.Match[bytes], group: str, digits: Array) -> Array:
    total = np.zeros(len(digits), np.int32)
    if group in found.re.groupindex:
        for place in range(*found.span(group))[:9]:
            total = total * 10 + digits[:, place]
    return total


def _month(name: bytes) -> int:
    text = name.decode("utf-8", "replace")
    if text in ROMAN_MONTHS:
        return ROMAN_MONTHS.index(text) + 1
    return next((at for at, starts in enumerate(_MONTHS, 1) if re.match(starts, text)), -1)


def _match(shape: bytes, is_time: bool) -> re.Match[bytes] | None:
    return next(filter(None, (each.fullmatch(shape) for each in _patterns(is_time))), None)


@functools.cache
def _patterns(is_time: bool) -> list[re.Pattern[bytes]]:
    clocks = [_CLOCK + _ZONE, *([_DOTTED + _ZONE] if is_time else [])]
    after = ("", rf"(?:t|,? +|_|(?<=[\x80-\xff])){_CLOCK}{_ZONE}", f"[t _]?{_RUN_TOGETHER}{_ZONE}")
    dated = [_WEEKDAY + date + clock for clock in after for date in _DATES]
    before = [f"{_CLOCK}{_ZONE},? +{date}" for date in _DATES]
    return [re.compile(f"'?{each}".encode()) for each in clocks + dated + before]
