"""Geometrics G-858 .stn: readings of one or two sensors, placed between the operator's marks."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ...table import Table
from ..cells import SPACES
from ..fixes import between_fixes
from ..layout import Layout
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..rows import read_rows, warn_of_strays
from ..sheet import Sheet
from ..stamps import read_stamps
from ..text import TextFile

_READING = re.compile(r"\s*0(\s+-?\d+\.\d+){1,2}\s+\d\d?:\d\d:\d\d\.\d+\s+\d\d/\d\d/\d\d\s+\d+\s*")
_MARK = ("type", "x", "y", "time", "date", "readings", "line", "mark", "code")
_END_OF_LINE = 5


def _recognises(text: TextFile) -> bool:
    head = [line.split() for line in text.head[:60] if line.strip()]
    is_typed = all(cells[0].isdigit() for cells in head[3:])
    is_titled = any("time" in cell.lower() for cells in head[:3] for cell in cells)
    return is_typed and not is_titled and any(map(_READING.fullmatch, text.head[:60]))


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    rows = read_rows(text, Layout(SPACES, _MARK, 0, 6, (0, 1, 2)), progress)
    warn_of_strays(rows)
    kinds = rows.numbers("type")
    if not (kinds == 0).any():
        raise MagSurveyError(
            tr("{name} has no readings of a G-858. Check the file and FORMAT.").format(
                name=rows.name
            )
        )
    sheet = rows.take(kinds == 0)
    sensors = ["sensor_1_nt", "sensor_2_nt"][: 1 + (np.median(sheet.counts) > 5)]
    names = [*sensors, "time", "date", "status"]
    sheet = replace(sheet, cells=dict(zip(names, list(sheet.cells.values())[1:])))
    dump = Dump(sheet, {"field": sensors[0]}, date_order="mdy", is_total_field=True)
    if len(sensors) > 1 and not sheet.numbers(sensors[0]).any():
        dump = replace(dump, roles={"field": sensors[1]})
    return _placed(dump, rows.take(kinds == 3)) if (kinds == 3).any() else dump


def _placed(dump: Dump, marks: Sheet) -> Dump:
    """Walking is taken as steady between two marks of one line."""
    at, marked_at = _seconds(dump.sheet), _seconds(marks)
    order = np.argsort(marked_at, kind="stable")
    order = order[np.isfinite(marked_at[order])]
    if not order.size:
        return dump
    marked_at = marked_at[order]
    x, y, line, code = (marks.numbers(name)[order] for name in ("x", "y", "line", "code"))
    is_joined = (np.diff(line) == 0) & (code[:-1] != _END_OF_LINE)
    before = np.maximum(np.searchsorted(marked_at, at, side="right") - 1, 0)
    text = tr("{name}: positions are interpolated between {count:,} marks.")
    marks.progress.info(text.format(name=marks.name, count=len(order)))
    return replace(
        dump,
        numbers={
            "x": between_fixes(at, marked_at, x, is_joined),
            "y": between_fixes(at, marked_at, y, is_joined),
        },
        lines=Table({"line": line}).labels("line")[before],
    )


def _seconds(sheet: Sheet) -> Array:
    days = read_stamps(sheet, "date", is_time=False).days("mdy")
    seconds = read_stamps(sheet, "time", is_time=True).seconds
    return np.where(np.isnat(days), np.nan, days.astype(np.int64) * 86_400.0 + seconds)


READER = Reader(_recognises, _read)
