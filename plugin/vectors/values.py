"""Attribute values as columns of arrays, and back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core.arrays import Array
from ...core.readings import UNDATED
from ...core.table import text_column

_JULIAN_1970 = 2_440_588
_DAY_MS = 86_400_000
_NAT = np.iinfo(np.int64).min
_WHOLE = (QVariant.Int, QVariant.UInt, QVariant.LongLong, QVariant.ULongLong)


def to_column(field: QgsField, values: Sequence[Any]) -> Array:
    """One field's values as a ``Table`` column."""
    kind = field.type()
    values = [None if isinstance(value, QVariant) else value for value in values]
    if kind == QVariant.DateTime:
        return np.array([_milliseconds(value) for value in values], np.int64).view("M8[ms]")
    if kind == QVariant.Date:
        return np.array([_milliseconds(v) for v in values], np.int64).view("M8[ms]").astype("M8[D]")
    try:
        if kind == QVariant.Double:
            return np.array(values, dtype=float)
        if kind in _WHOLE or kind == QVariant.Bool:
            nulls = [value is None for value in values]
            whole = np.array([value or 0 for value in values], np.int64 if kind in _WHOLE else bool)
            return np.ma.array(whole, mask=nulls) if any(nulls) else whole
    except (TypeError, ValueError, OverflowError):
        # Memory layers and SQLite let any value into any field.
        return text_column([_text(value) for value in values])
    return text_column([_text(value) for value in values])


def parsed_times(column: Array) -> Array:
    """Times that a format without a time type (shapefile, CSV) kept as text; else the column."""
    if column.dtype.kind != "O":
        return column
    texts = [(text or "").strip().replace("/", "-").removesuffix("+00") for text in column.tolist()]
    first = next(filter(None, texts), "")
    if first[2:3] == ":":
        texts = [text and f"{UNDATED.astype('M8[D]')}T{text}" for text in texts]
    elif not (first[4:5] == "-" and first[13:14] == ":"):
        return column
    if any("+" in text or "-" in text[11:] for text in texts):
        stamps = [QDateTime.fromString(t.replace(" ", "T"), Qt.DateFormat.ISODate) for t in texts]
        return np.array([_milliseconds(stamp) for stamp in stamps], np.int64).view("M8[ms]")
    try:
        return np.array([text.removesuffix("Z") for text in texts], dtype="M8[ms]")
    except ValueError:
        return column


def to_field(name: str, column: Array) -> QgsField:
    """The field that holds a column."""
    kind = column.dtype.kind
    if kind == "M":
        return QgsField(name, QVariant.Date if column.dtype == "M8[D]" else QVariant.DateTime)
    if kind in "iu":
        return QgsField(name, QVariant.LongLong)
    return QgsField(name, {"f": QVariant.Double, "b": QVariant.Bool}.get(kind, QVariant.String))


def to_values(column: Array) -> list[Any]:
    """A column as attribute values, with ``None`` for null."""
    if column.dtype.kind == "f":
        return [value if value == value else None for value in column.tolist()]
    if column.dtype == "M8[D]":
        return [day and QDate(day) for day in column.tolist()]
    if column.dtype.kind == "M":
        stamps = column.astype("M8[ms]").astype(np.int64).tolist()
        utc = Qt.TimeSpec.UTC
        return [None if ms == _NAT else QDateTime.fromMSecsSinceEpoch(ms, utc) for ms in stamps]
    values: list[Any] = column.tolist()
    return values


def _milliseconds(value: Any) -> int:
    if isinstance(value, str):
        value = QDateTime.fromString(value.replace(" ", "T"), Qt.DateFormat.ISODate)
    if isinstance(value, QDate) and value.isValid():
        return int(value.toJulianDay() - _JULIAN_1970) * _DAY_MS
    if not isinstance(value, QDateTime) or not value.date().isValid():
        return int(_NAT)
    if value.timeSpec() != Qt.TimeSpec.LocalTime:
        return int(value.toMSecsSinceEpoch())
    # QGIS labels a time with no zone as local. Its digits are UTC; the computer's zone is not used.
    return _milliseconds(value.date()) + int(value.time().msecsSinceStartOfDay())


def _text(value: Any) -> str | None:
    if isinstance(value, QTime):
        return str(value.toString("HH:mm:ss.zzz")) or None
    return value if value is None or isinstance(value, str) else str(value)
