"""Geoplot composites: a ``.cmp`` of 32-bit floats, a traverse to a row, and a ``.cmd`` header."""

from __future__ import annotations

import math
import re
from pathlib import Path

import numpy as np

from ...archaeology.traverses import survey_tags
from ...errors import MagSurveyError
from ...grid import Grid, check_size
from ...language import tr
from ...progress import Progress
from ..text import TextFile
from .damage import wrong_length

DUMMY = 2047.5
"""An empty cell, in Geoplot and in Bartington's loggers."""

# The header has one quoted item to a line; these are their places.
_DIRECTION, _LENGTH, _WIDTH, _TRAVERSE_STEP, _READING_STEP = 4, 5, 6, 7, 8
_SQUARE_LENGTH, _SQUARE_WIDTH, _UNITS = 12, 13, 17
_METRES = re.compile(r"(\d{0,9}[.,]?\d{1,9})\s*m?", re.ASCII | re.IGNORECASE)


def recognises(path: Path, start: bytes) -> bool:
    """Whether this is either file of a composite."""
    return path.suffix.lower() in (".cmp", ".cmd")


def read(path: Path, progress: Progress) -> Grid:
    """The composite as Geoplot shows it, on a local grid with its origin at the lower left."""
    header, data = _partner(path, ".cmd"), _partner(path, ".cmp")
    items = [line.strip().strip('"').strip() for line in TextFile.open(header).head]
    items += [""] * (_UNITS + 1)
    length_m, width_m, traverse_m, reading_m = (
        _required_metres(items, at, header)
        for at in (_LENGTH, _WIDTH, _TRAVERSE_STEP, _READING_STEP)
    )
    rows, columns = round(width_m / traverse_m), round(length_m / reading_m)
    check_size(rows, columns, data.name)
    if not rows * columns or data.stat().st_size != 4 * rows * columns:
        raise wrong_length(data, data.stat().st_size, rows, columns)
    values = np.frombuffer(data.read_bytes(), "<f4").reshape(rows, columns).astype(float)
    values[values == DUMMY] = np.nan
    progress.info(
        tr(
            "{name} is a Geoplot composite on a local grid. Its first traverse is the top row, "
            "walked to the right, which the header calls '{direction}'. Two known pegs will "
            "place it on the map."
        ).format(name=data.name, direction=items[_DIRECTION])
    )
    square = _metres(items[_SQUARE_WIDTH]) / traverse_m, _metres(items[_SQUARE_LENGTH]) / reading_m
    shape = (round(square[0]), round(square[1])) if all(size >= 1 for size in square) else None
    transform = (0.0, reading_m, 0.0, rows * traverse_m, 0.0, -traverse_m)
    tags = survey_tags(values.shape, shape)
    return Grid(values, transform, units=items[_UNITS][:16] or "nT", tags=tags)


def _partner(path: Path, suffix: str) -> Path:
    """The composite's file with this suffix. DOS changed the case of names freely."""
    if path.suffix.lower() == suffix:
        return path
    wanted = (path.stem + suffix).lower()
    for other in sorted(path.parent.iterdir(), key=lambda other: other.stem != path.stem):
        if other.name.lower() == wanted and other.is_file():
            return other
    raise MagSurveyError(
        tr(
            "A Geoplot composite is two files, and {partner} is missing. Put it beside {name}."
        ).format(partner=path.stem + suffix, name=path.name)
    )


def _metres(item: str) -> float:
    found = _METRES.fullmatch(item)
    return float(found[1].replace(",", ".")) if found else math.nan


def _required_metres(items: list[str], at: int, header: Path) -> float:
    metres = _metres(items[at])
    if not metres > 0:
        raise MagSurveyError(
            tr(
                "{name}, line {line}: '{value}' is not a length in metres, so this is not the "
                "header of a Geoplot composite. Save the composite again in Geoplot."
            ).format(name=header.name, line=at + 1, value=items[at][:40])
        )
    return metres
