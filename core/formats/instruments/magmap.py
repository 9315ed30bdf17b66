"""Exports of Geometrics MagMap: a table with READING_1 or TOP_RDG, and the month first."""

from __future__ import annotations

import re
from dataclasses import replace

from ...progress import Progress
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..roles import field_role, matching
from ..text import TextFile
from . import delimited

_HEADER = re.compile(
    r"(?i:\b(READING_1|TOP_RDG|BOTTOM_RDG)\b|\bREADING\b.*\bLINE\b.*\bMARK\b)"
    r"|\bTIME +DATE +LINE( +MARK)? *$"
)


def _recognises(text: TextFile) -> bool:
    return any(map(_HEADER.search, text.head[:10]))


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    dump = delimited.read(text, options, progress)
    roles = field_role(dump.names, "reading1?|toprdg", "bottomrdg")
    # A spreadsheet may have turned the dates round since: only MagMap's own form is trusted.
    dates = [cell for name in matching(dump.names, "date") for cell in dump.sheet.sample(name)]
    is_own = all(re.fullmatch(r"(0?\d|1[012])/\d\d?/\d+", cell) for cell in dates)
    return replace(dump, roles=roles, date_order="mdy" if is_own else "")


READER = Reader(_recognises, _read)
