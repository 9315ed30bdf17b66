"""Longitude and latitude columns, however their minutes, seconds and hemispheres are written."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..language import tr
from .columns import heading
from .reader import Dump
from .sheet import Sheet
from .values import typical, without_dummies

_MINUTES = r".*(?:min|minutes?|minutos|分|['′])\W*(?:_2)?|(?:.*[\W_]|lat|long?)?mm?\W*(?:_2)?"
_SECONDS = r".*(?:sec|seconds?|seg|segundos|秒|[\"″])\W*(?:_2)?|(?:.*[\W_]|lat|long?)?ss?\W*(?:_2)?"
_POINT_AFTER_DEGREES = re.compile(r"d\.mm|度\.?分秒|dms", re.I)


def read_degrees(dump: Dump, names: Sequence[str], dummies: Sequence[float]) -> list[Array]:
    """Two columns as decimal degrees. They are judged together, since one may be near zero."""
    if any(name in dump.numbers for name in names):
        return [dump.values(name) for name in names]
    sheet, columns = dump.sheet, []
    for name in names:
        written = sheet.angles(name)
        sheet.warn_of_unread(name, written)
        columns.append(without_dummies(written, dummies))
    if all(sheet.is_numeric(name) for name in names):
        columns = _unpacked(sheet, names, columns)
    return [_with_neighbours(sheet, name, degrees) for name, degrees in zip(names, columns)]


def _unpacked(sheet: Sheet, names: Sequence[str], columns: list[Array]) -> list[Array]:
    """Numbers such as 4743.697, 474341.8 and 47.43418, which all stand for 47°43'41.8"."""
    largest = np.fmax.reduce([typical(np.abs(values)) for values in columns])
    if largest > 18_000:
        form, scale = "ddmmss.s", 1
    elif largest > 360:
        form, scale = "ddmm.mmm", 1
    elif all(map(_POINT_AFTER_DEGREES.search, names)):
        form, scale = "dd.mmss", 10_000
    else:
        return columns
    unpacked = []
    for values in columns:
        whole, last = np.divmod(np.round(np.abs(values) * scale, 7), 100)
        degrees, minutes, seconds = (
            (whole, last, 0) if form == "ddmm.mmm" else (*np.divmod(whole, 100), last)
        )
        if np.any((minutes >= 60) | (seconds >= 60) | (degrees > 360)):
            return columns
        unpacked.append(np.sign(values) * (degrees + minutes / 60 + seconds / 3600))
    text = tr("{name}: '{x}' and '{y}' are read as degrees and minutes run together ({form}).")
    sheet.progress.warn(text.format(name=sheet.name, x=names[0], y=names[1], form=form))
    return unpacked


def _with_neighbours(sheet: Sheet, name: str, degrees: Array) -> Array:
    """Whole degrees go on in columns of minutes and seconds; then may come the hemisphere."""
    after = sheet.names[sheet.names.index(name) + 1 :]
    for pattern, parts in ((_MINUTES, 60), (_SECONDS, 3600)):
        is_next = after and re.fullmatch(pattern, after[0], re.I) and sheet.is_numeric(after[0])
        if not is_next or (parts == 60 and (degrees % 1 > 0).any()):
            break
        part = sheet.numbers(after.pop(0))
        size = np.abs(degrees) + np.where(np.abs(part) <= 60, np.abs(part), np.nan) / parts
        degrees = np.where(np.signbit(degrees) | (part < 0), -size, size)
    if heading(name).unit.lstrip("°") in ("w", "s", "west", "south"):
        return -np.abs(degrees)
    if after and {cell.upper() for cell in sheet.sample(after[0])} <= set("NSEW"):
        is_negative = np.isin(sheet.cells[after[0]], [b"S", b"W", b"s", b"w"])
        return np.where(is_negative, -np.abs(degrees), degrees)
    return degrees
