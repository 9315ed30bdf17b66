"""Geosoft XYZ: ``/`` comments, one of them the column names, and Line and Tie markers."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from ...progress import Progress
from ..layout import MARKER
from ..numbers import parse_number
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..text import TextFile
from . import delimited


def _recognises(text: TextFile) -> bool:
    head = [line.strip() for line in text.head[:300]]
    return any(line.startswith("/") for line in head) and any(
        MARKER.fullmatch(line) and not line.startswith("/") for line in head
    )


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    dump = delimited.read(text, options, progress)
    titles = "\n".join(note.text for note in dump.sheet.notes if not note.row)
    stated = re.findall(r"^/\s*dummy[\s/:=]+(\S+)", titles, re.I | re.M)
    crs = re.search(r"^/\s*CRS: (EPSG:\d+)$", titles, re.M)
    dummies = tuple(filter(math.isfinite, map(parse_number, stated)))
    return replace(dump, dummies=dummies, crs=crs[1] if crs else None)


READER = Reader(_recognises, _read)
