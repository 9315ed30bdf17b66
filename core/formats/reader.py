"""The interface of a reader: it knows its files, and hands over their cells and what they mean."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .options import ImportOptions
from .sheet import Sheet
from .text import TextFile


@dataclass(frozen=True, eq=False)
class Dump:
    """A file's rows, and what its format adds. The rest is worked out from the columns' names."""

    sheet: Sheet
    roles: Mapping[str, str] = field(default_factory=dict)
    """Columns whose role the format fixes; "" for a role that no column has."""
    numbers: Mapping[str, Array] = field(default_factory=dict)
    """Columns that the reader worked out, in addition to the sheet's or in place of them."""
    texts: Mapping[str, Array] = field(default_factory=dict)
    lines: Array | None = None
    """Line labels that stand between the rows."""
    days: Array | None = None
    """The date that the headers give for each row."""
    seconds: Array | None = None
    """Times of day that the reader worked out."""
    date_order: str = ""
    time_format: str = ""
    stated_offset_h: Array | float | None = None
    """How far the headers say that the clock is ahead of UTC."""
    is_utc: bool = False
    """Whether the format allows no other clock."""
    crs: str | None = None
    dummies: tuple[float, ...] = ()
    is_total_field: bool = False
    flags: Mapping[str, Array] = field(default_factory=dict)
    """The rows that the reader has its own reasons to doubt."""

    @property
    def names(self) -> list[str]:
        """Every column, the sheet's first."""
        return list({**self.sheet.cells, **self.numbers, **self.texts})

    def values(self, name: str) -> Array:
        """A column as floats."""
        return self.numbers[name] if name in self.numbers else self.sheet.numbers(name)

    def is_numeric(self, name: str) -> bool:
        """Whether a column is mostly numbers."""
        return name in self.numbers or (name not in self.texts and self.sheet.is_numeric(name))


@dataclass(frozen=True)
class Reader:
    """One format."""

    recognises: Callable[[TextFile], bool]
    read: Callable[[TextFile, ImportOptions, Progress], Dump]


def carried_down(count: int, stated: Sequence[tuple[int, object]], dtype: str) -> Array | None:
    """A column from (row, value) pairs, each of which holds until the next. Null above them."""
    if not stated:
        return None
    values = np.array([None, *(value for _, value in stated)], dtype=dtype)
    return np.repeat(values, np.diff([0, *(row for row, _ in stated), count]))
