"""Which day each reading was taken on."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .reader import carried_down
from .sheet import Sheet
from .stamps import Stamps, calendar_days, text_stamp

SPREADSHEET_EPOCH = np.datetime64("1899-12-30")

_IN_NAME = re.compile(
    r"(?<!\d)((?:19|20)\d\d)(?:([-_. ]|年)(\d\d?)(?:[-_. ]|月)(\d\d?)(?!\d)"
    r"|(\d\d)(\d\d)(?:\d{4}|\d{6})?(?!\d))"
)
_YEAR_LAST = re.compile(r"(?<!\d)(\d\d?)[-_. ]?(\d\d|[a-z]{3,9})[-_. ]?((?:19|20)\d\d)(?!\d)", re.I)
_IN_NOTE = re.compile(
    r"(?:^|[,;\t]|  | (?=[日测观]))[/#%!\s\"]{0,9}(?:survey )?(?:date|fecha|(?:测量|观测)?日期)"
    r"[\s_]*[:：=,;\s][\s\",;]*(.{6,40}?)(?:[\s\",;]*$|[\s\",;]+[^\W\d][^\d:：=]*[:：=])",
    re.I,
)
_SAME_SURVEY = np.timedelta64(14, "D")


def ordered_days(
    sheet: Sheet, name: str, stamps: Stamps, order: str, hint: np.datetime64 | None
) -> Array:
    """A column's dates. The order of day and month is given, proved by the dates, or asked for."""
    is_open = stamps.separator > 0
    if not is_open.any():
        return stamps.days("")
    example = sheet.cell(name, int(is_open.argmax()))
    order = order or _order_in_name(name) or _evident_order(sheet, stamps, is_open, hint)
    if not order:
        raise MagSurveyError(
            tr(
                "In {name}, the date '{value}' in column '{column}' is ambiguous: the day or the "
                "month could come first. Set the date order (DATE_ORDER) in Import survey, or "
                "give the survey's date (DATE)."
            ).format(name=sheet.name, value=example, column=name)
        )
    days = stamps.days(order)
    sheet.progress.info(
        tr("{name}: the date '{value}' is read as {date} (DATE_ORDER changes this).").format(
            name=sheet.name, value=example, date=days[is_open.argmax()]
        )
    )
    return days


def _order_in_name(name: str) -> str:
    found = re.search(r"(dd?|mm?|yy+)[-/.]?(dd?|mm?)[-/.]?(dd?|yy+)", name.lower())
    order = "".join(part[0] for part in found.groups()) if found else ""
    return order if order in ("dmy", "mdy", "ymd") else ""


def _evident_order(sheet: Sheet, stamps: Stamps, is_open: Array, hint: np.datetime64 | None) -> str:
    days = {order: stamps.days(order)[is_open] for order in ("dmy", "mdy", "ymd")}
    days = {order: each[~np.isnat(each)] for order, each in days.items()}
    most = max(len(days["dmy"]), len(days["mdy"]))
    if len(days["ymd"]) > most:
        return "ymd"
    orders = [order for order in days if len(days[order]) == most]
    hinted = [order for order in orders if hint is not None and (days[order] == hint).any()]
    if hinted or not most:
        return (hinted or orders)[0]
    spans = {order: days[order].max() - days[order].min() for order in orders}
    compact = [order for order in orders if spans[order] <= _SAME_SURVEY]
    if compact == ["ymd"]:
        return "ymd"
    if "mdy" not in orders or "dmy" not in orders:
        return orders[0]
    # Nobody writes the month first with points.
    if (days["dmy"] == days["mdy"]).all() or (stamps.separator[is_open] == ord(".")).all():
        return "dmy"
    if ("dmy" in compact) == ("mdy" in compact):
        return ""
    sheet.progress.warn(
        tr(
            "{name}: the day or the month could come first. The order that puts the dates within "
            "two weeks was taken; set DATE_ORDER if that is wrong."
        ).format(name=sheet.name)
    )
    return compact[0]


def numbered_days(
    sheet: Sheet, name: str, values: Array, order: str, hint: np.datetime64 | None
) -> Array:
    """Dates held as numbers: 20250417, 170425, 2025107, 2025.29 or a spreadsheet's 45764."""
    known = np.isfinite(values) & (values > 0) & (values < 1e8)
    whole = np.where(known, values, 0).astype(np.int64)
    middle = float(np.median(values[known])) if known.any() else 0.0
    if 1900 < middle < 2200 and (values[known] % 1).any():
        year = calendar_days(whole, np.ones(len(whole)), np.ones(len(whole)))
        length = np.where(whole % 4, 365, 366)
        return year + (np.where(known, values % 1, 0) * length + 0.01).astype(np.int64)
    if 1_900_000 < middle < 2_200_000 and (whole % 1000 <= 366).all() and not order:
        return days_of_year(whole // 1000, whole % 1000)
    if (
        20_000 < middle < 70_000
        and not order
        and all(cell[0] != "0" for cell in sheet.sample(name))
    ):
        return np.where(known, SPREADSHEET_EPOCH + whole, np.datetime64("NaT"))
    if middle > 1e6:
        days = calendar_days(whole // 10_000, whole // 100 % 100, whole % 100)
        if middle > 1.9e7 and np.isnat(days[known]).mean() < 0.5:
            return days
    digits = 10_000 if middle > 1e6 else 100
    parts = (whole % digits, whole // digits % 100, whole // digits // 100)
    separator = known.astype(np.uint8)
    stamps = Stamps(*parts, separator, values, values)
    if digits == 100 and not (order or _order_in_name(name)):
        # Six digits are yymmdd as often as ddmmyy, so both must be ruled out or agree.
        readings = [stamps.days(each)[known] for each in ("ymd", "dmy", "mdy")]
        valid = [days for days in readings if not np.isnat(days).any()]
        if len(valid) > 1 and not any((days == hint).any() for days in valid if hint is not None):
            raise MagSurveyError(
                tr(
                    "In {name}, the date '{value}' in column '{column}' is ambiguous: the year or "
                    "the day could come first. Set the date order (DATE_ORDER) in Import survey."
                ).format(name=sheet.name, value=sheet.cell(name, int(known.argmax())), column=name)
            )
    return ordered_days(sheet, name, stamps, order, hint)


def days_of_year(year: Array, day: Array) -> Array:
    """Dates from years and the days counted from 1 in them."""
    known = (day >= 1) & (day <= 366)
    first = calendar_days(np.where(known, year, -1), np.ones(len(day)), np.ones(len(day)))
    return first + np.where(known, day - 1, 0).astype(np.int64)


def text_day(text: str, order: str = "") -> np.datetime64 | None:
    """The date that a piece of text gives beyond doubt."""
    stamp = text_stamp(text)
    order = order or ("dmy" if stamp.separator[0] == ord(".") else "")
    days = [stamp.days(each)[0] for each in ([order] if order else ["dmy", "mdy"])]
    found = {day for day in days if not np.isnat(day)}
    return found.pop() if len(found) == 1 else None


def day_in_name(name: str, order: str = "") -> np.datetime64 | None:
    """The date in a file's name, if it is written with its century."""
    texts = [
        f"{found[1]}-{found[3] or found[5]}-{found[4] or found[6]}"
        for found in _IN_NAME.finditer(name)
    ]
    texts += ["-".join(found.groups()) for found in _YEAR_LAST.finditer(name)]
    days = (text_day(text, order) for text in texts)
    return next((day for day in days if day is not None), None)


def days_in_notes(sheet: Sheet, order: str = "") -> Array | None:
    """The dates given by lines such as ``Date: 2025-04-17`` for the rows below them."""
    matches = ((note.row, _IN_NOTE.search(note.text[:150])) for note in sheet.notes)
    stated = [(row, text_day(found[1], order)) for row, found in matches if found]
    return carried_down(len(sheet), [each for each in stated if each[1] is not None], "M8[D]")
