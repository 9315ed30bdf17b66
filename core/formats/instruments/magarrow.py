"""Geometrics MagArrow CSV: every row has a position, but only GPS rows have a height."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...progress import Progress
from ..fixes import filled
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..roles import field_role, has_header, matching
from ..text import TextFile
from . import delimited

_ROWS_BETWEEN_FIXES = 2000  # two seconds at the full rate


def _recognises(text: TextFile) -> bool:
    return any(has_header(text.head[:10], "counter", flag) for flag in ("magvalid", "mag1valid"))


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    dump = delimited.read(text, options, progress)
    rows = np.arange(len(dump.sheet), dtype=float)
    valid = matching(dump.names, "mag1?valid")
    return replace(
        dump,
        roles=field_role(dump.names, "mag1?|mag1data"),
        numbers={
            name: filled(dump.values(name), rows, _ROWS_BETWEEN_FIXES)
            for name in matching(dump.names, "altitude")
        },
        flags={**dump.flags, "dropout": dump.values(valid[0]) == 0} if valid else dump.flags,
        is_total_field=True,
    )


READER = Reader(_recognises, _read)
