"""Rows held as columns of arrays, with or without a point for each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from .arrays import Array
from .errors import MagSurveyError
from .frame import Frame
from .language import tr

AnyTable = TypeVar("AnyTable", bound="Table")


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of one length. Arrays are shared between tables, so never change one in place.

    A column is float (NaN is null), integer or boolean (a masked array if it has nulls),
    ``datetime64[ms]`` in UTC (NaT is null) or text (an object array; ``None`` is null).
    ``x``, ``y`` and ``z`` are in ``crs``: NaN for a row with no position, ``None`` for a plain
    table. No ``crs`` means a local grid in metres.
    """

    columns: Mapping[str, Array]
    x: Array | None = None
    y: Array | None = None
    z: Array | None = None
    crs: str | None = None
    name: str = ""
    """The file or layer that the rows came from, for messages."""

    def __len__(self) -> int:
        if self.x is not None:
            return len(self.x)
        return next(map(len, self.columns.values()), 0)

    def __contains__(self, column: str) -> bool:
        return column in self.columns

    def __getitem__(self, column: str) -> Array:
        if column not in self.columns:
            raise MagSurveyError(
                tr("{name} has no field '{field}'. Its fields are: {fields}.").format(
                    name=self.name or tr("The layer"), field=column, fields=", ".join(self.columns)
                )
            )
        return self.columns[column]

    def numbers(self, column: str) -> Array:
        """A column as floats; NaN for nulls, infinities and text that is no number."""
        values = self[column]
        if values.dtype.kind in "OUS":
            values = np.array([_number(value) for value in values.tolist()], dtype=float)
        elif values.dtype.kind == "M":
            return np.where(np.isnat(values), np.nan, values.astype("M8[ms]").astype(float) / 1e3)
        floats = np.ma.filled(values.astype(float, copy=False), np.nan)
        infinite = np.isinf(floats)
        return np.where(infinite, np.nan, floats) if infinite.any() else floats

    def labels(self, column: str) -> Array:
        """A column as text, with "" for null and whole numbers written without a point."""
        codes, values = factorize(self[column])
        return text_column([_label(value) for value in values])[codes]

    def with_columns(self: AnyTable, **columns: Array) -> AnyTable:
        """A table with these columns added or replaced."""
        return replace(self, columns={**self.columns, **columns})

    def take(self: AnyTable, rows: Array | slice) -> AnyTable:
        """The rows chosen by a mask, indices or a slice."""
        x, y, z = (None if axis is None else axis[rows] for axis in (self.x, self.y, self.z))
        columns = {name: values[rows] for name, values in self.columns.items()}
        return replace(self, columns=columns, x=x, y=y, z=z)

    @cached_property
    def frame(self) -> Frame:
        """The metric frame of the points."""
        if self.x is None or self.y is None:
            return Frame()
        return Frame.around(self.crs, self.x, self.y)

    @cached_property
    def positions_m(self) -> tuple[Array, Array]:
        """x and y in the frame's metres; NaN where a row has no position."""
        if self.x is None or self.y is None:
            return np.full(len(self), np.nan), np.full(len(self), np.nan)
        return self.frame.to_metres(self.x, self.y)


def text_column(values: Any) -> Array:
    """A text column from a sequence of strings and ``None``."""
    column = np.empty(len(values), dtype=object)
    column[:] = values
    return column


def repeated_text(text: str | None, count: int) -> Array:
    """A text column that holds one shared string; ``np.full`` would copy it for every row."""
    column = np.empty(count, dtype=object)
    column.fill(text)
    return column


def factorize(values: Array) -> tuple[Array, list[Any]]:
    """A code for each row, and the distinct values in order of first appearance (null: ``None``).

    Labels come in long runs, so only the first row of each run is looked up.
    """
    if not len(values):
        return np.zeros(0, dtype=np.intp), []
    changed = np.ma.filled(values[1:] != values[:-1], True)
    starts = np.concatenate([[0], np.flatnonzero(changed) + 1])
    seen: dict[Any, int] = {}
    codes = [
        seen.setdefault(value if value == value else None, len(seen))
        for value in values[starts].tolist()
    ]
    return np.repeat(codes, np.diff(starts, append=len(values))), list(seen)


def group_rows(codes: Array) -> list[Array]:
    """The row numbers of each code from 0 up, in their order; negative codes are left out."""
    order = np.argsort(codes, kind="stable")
    edges = np.searchsorted(codes[order], np.arange(codes.max(initial=-1) + 2))
    return [order[edges[at] : edges[at + 1]] for at in range(len(edges) - 1)]


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return np.nan


def _label(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)
