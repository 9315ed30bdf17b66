"""Scintrex ENVI dumps: ``/!`` key lines, one of which names the columns, and decimal hours."""

from __future__ import annotations

import re
from dataclasses import replace

from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ..dates import text_day
from ..layout import detect_layout
from ..options import ImportOptions
from ..reader import Dump, Reader, carried_down
from ..roles import field_role
from ..rows import read_rows, warn_of_strays
from ..sheet import Sheet
from ..text import TextFile

_COLUMNS = re.compile(r"mag_data\s*:\s*([^\s,;\"]+(?: / [^\s,;\"]+)*)", re.I)
_LINE = re.compile(r"\bline_*\s*:\s*(-?\d+(?:\.\d*)?)\s*([NSEW]?)\b", re.I)
_DATE = re.compile(r"\bdate_*\s*:\s*(\d+[-/.]\d+[-/.]\d+)", re.I)


def _recognises(text: TextFile) -> bool:
    return any(map(_COLUMNS.search, text.head[:80]))


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    layout = replace(detect_layout(text.head, options.table.delimiter), names=(), header=())
    sheet = replace(read_rows(text, layout, progress), decimal=options.table.decimal)
    warn_of_strays(sheet)
    sheet = sheet.renamed(options.table.names or _names(sheet))
    lines = [
        (note.row, f"{float(found[1]):.10g}{found[2].upper()}")
        for note in sheet.notes
        if (found := _LINE.search(note.text))
    ]
    days = [
        (note.row, text_day(found[1], options.date_order or _order(found[1])))
        for note in sheet.notes
        if (found := _DATE.search(note.text))
    ]
    return Dump(
        sheet,
        roles=field_role(sheet.names, "totfld"),
        lines=carried_down(len(sheet), lines, "O"),
        days=carried_down(len(sheet), days, "M8[D]"),
        time_format="hours",
        is_total_field=True,
    )


def _order(date: str) -> str:
    """The instrument writes yy/mm/dd; any other date must show its own order."""
    return "" if re.search(r"\d{4}", date) or text_day(date, "ymd") is None else "ymd"


def _names(sheet: Sheet) -> list[str]:
    stated = {found[1] for note in sheet.notes if (found := _COLUMNS.search(note.text))}
    if len(stated) != 1:
        raise MagSurveyError(
            tr(
                "{name} must have one kind of Mag_Data line, which names its columns, and has "
                "{count}. Split the file, or give the column names (COLUMN_NAMES)."
            ).format(name=sheet.name, count=len(stated))
        )
    return [name.rpartition("=")[2].strip() for name in stated.pop().split("/")]


READER = Reader(_recognises, _read)
