"""Geometrics MagArrow CSV: every row has a position, but only GPS rows have a height."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...progress import Progress
from ..fixes import filled
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..roles import field_role, matching
from ..text import TextFile
from . import delimited

_ROWS_BETWEEN_FIXES = 2000  # two seconds at the full rate


def _recognises(text: TextFile) -> bool:
    return any(re.search(r"counter.*latitude.*mag1?valid", line, re.I) for line in text.head[:10])


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    dump = delimited.read(text, options, progress)
    rows = np.arange(len(dump.sheet), dtype=float)
    valid = matching(dump.names, "mag1?valid")
    return replace(
        dump,
        roles=field_role(dump.names, "mag1?"),
        numbers={
            name: filled(dump.values(name), rows, _ROWS_BETWEEN_FIXES)
            for name in matching(dump.names, "altitude")
        },
        dropouts=dump.values(valid[0]) == 0 if valid else None,
        is_total_field=True,
    )


READER = Reader(_recognises, _read)
