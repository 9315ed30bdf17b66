"""Geometrics G-856 and G-857 .stn: line, day of the year, time, station and tenths of nT."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ...readings import UNDATED
from ..cells import SPACES
from ..dates import day_in_name, days_of_year
from ..layout import Layout
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..rows import read_rows, warn_of_strays
from ..sheet import Sheet
from ..text import TextFile

_ROW = re.compile(
    r"\s*\*\s*\d+\s+\d{1,3}\s+[\d:]{1,8}\s+\d+[\s?]+\d{1,7}(\.\d)?(\s+\d+)?\s*"
    r"|\s*\d{1,3}\s+[0-3]?\d?\d\s+[012]\d[0-5]\d[0-5]\d\s+\d{1,5}[\s?]+[2-9]\d{5}\s*"
)
_PARTED = bytes.maketrans(b"*?,;", b"    ")
_NAMES = ("line", "day_of_year", "time", "station", "field (0.1nT)")


def _recognises(text: TextFile) -> bool:
    head = [line for line in text.head[:20] if line.strip()]
    # With no stars, only the lack of a header tells it from any other table of five numbers.
    if head and not _ROW.fullmatch(head[0]):
        head = [line if "*" in line else "" for line in head]
    rows = sum(bool(_ROW.fullmatch(re.sub("[,;]", " ", line[:200]))) for line in head)
    return 2 * rows >= max(len(head), 1)


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    text = replace(text, mend=lambda block: block.translate(_PARTED))
    sheet = read_rows(text, Layout(SPACES, _NAMES, 0, 5, tuple(range(5))), progress)
    warn_of_strays(sheet)
    if any("." in cell for cell in sheet.sample(_NAMES[-1])):
        sheet = sheet.renamed([*_NAMES[:-1], "field (nT)"])
    roles = {"field": sheet.names[len(_NAMES) - 1]}
    days = _days(sheet, options)
    return Dump(sheet, roles, days=days, time_format="hhmmss", is_total_field=True)


def _days(sheet: Sheet, options: ImportOptions) -> Array:
    """The file has no year: that comes from the user or the file's name."""
    day = sheet.numbers("day_of_year")
    new_years = np.cumsum(np.diff(day, prepend=day[0]) < -300)
    known = options.day if options.day is not None else day_in_name(sheet.name)
    in_name = re.search(r"(?<!\d)(19[89]|20[0-4])\d(?!\d)", sheet.name)
    if known is not None:
        year = int(str(known)[:4]) - (new_years[-1] > 0 and str(known)[5:7] < "07")
        return days_of_year(year + new_years, day)
    if in_name:
        return days_of_year(int(in_name[0]) + new_years, day)
    days = days_of_year(2000 + (not (day == 366).any()) + new_years, day)
    elapsed = days - days[np.isnat(days).argmin()]
    if (np.abs(elapsed) > np.timedelta64(5, "D")).any():
        raise MagSurveyError(
            tr("{name} spans many days but has no year. Give any date of that year (DATE).").format(
                name=sheet.name
            )
        )
    sheet.progress.warn(
        tr(
            "{name} has no year, so its first day is put on 1970-01-01. It can be corrected "
            "against a base that starts on the same day; for the IGRF, give the date (DATE)."
        ).format(name=sheet.name)
    )
    return UNDATED.astype("M8[D]") + elapsed


READER = Reader(_recognises, _read)
