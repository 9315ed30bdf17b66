"""A file's rows as columns of cells, which become numbers or text when asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..table import factorize, text_column
from .cells import WIDEST
from .columns import distinct_names
from .numbers import MISSING, Marks, evident_marks, parse_angle, parse_number, parse_plain

BLOCK_ROWS = 1 << 16
_SAMPLE = 300


@dataclass(frozen=True)
class Note:
    """A line that is not a row: a title, a comment, a marker or a repeated header."""

    row: int
    """The row that follows it."""
    line_number: int
    text: str
    is_stray: bool = False
    """Whether it lies among the rows with nothing to say that it is a comment."""


@dataclass(frozen=True, eq=False)
class Sheet:
    """Columns of UTF-8 byte strings, and what else the file said."""

    name: str
    cells: Mapping[str, Array]
    line_numbers: Array
    """Each row's line in the file, from 1."""
    counts: Array
    """The number of cells in each row."""
    notes: Sequence[Note] = ()
    delimiter: str = ","
    has_header: bool = True
    decimal: str = ""
    """The decimal mark, if the user gave it."""
    progress: Progress = SILENT
    _numbers: dict[str, Array] = field(default_factory=dict, init=False)

    def __len__(self) -> int:
        return len(self.line_numbers)

    @property
    def names(self) -> list[str]:
        """The columns' names, in order."""
        return list(self.cells)

    def renamed(self, names: Sequence[str]) -> Sheet:
        """The same cells under other names; columns beyond them are numbered."""
        padded = [*names, *[""] * len(self.cells)][: len(self.cells)]
        cells = dict(zip(distinct_names(padded), self.cells.values()))
        return replace(self, cells=cells, has_header=True)

    def take(self, rows: Array | slice) -> Sheet:
        """The rows chosen by a mask or a slice, with the notes still in their places."""
        numbers = self.line_numbers[rows]
        places = np.searchsorted(numbers, [note.line_number for note in self.notes]).tolist()
        return replace(
            self,
            cells={name: cells[rows] for name, cells in self.cells.items()},
            line_numbers=numbers,
            counts=self.counts[rows],
            notes=[replace(note, row=row) for note, row in zip(self.notes, places)],
        )

    def cell(self, name: str, row: int) -> str:
        """One cell as written."""
        return _decoded(self.cells[name][row])

    def sample(self, name: str) -> list[str]:
        """Some cells that are not blank, from all through a column."""
        cells = self.cells[name]
        # An odd stride, so as not to fall in step with a GPS fix on every tenth row.
        picked = cells[:: len(cells) // _SAMPLE | 1]
        if (picked != b"").sum() < min(len(cells), _SAMPLE) / 10:
            cells = cells[cells != b""]
            picked = cells[:: len(cells) // _SAMPLE | 1]
        texts = map(_decoded, picked.tolist())
        return [text for text in texts if text.lower() not in MISSING]

    def is_numeric(self, name: str, share: float = 0.6) -> bool:
        """Whether at least this share of a column's cells that are not blank are numbers."""
        sample = self.sample(name)
        marks = evident_marks(sample) or Marks()
        numbers = np.isfinite([parse_number(cell, marks) for cell in sample])
        return bool(sample) and bool(numbers.mean() >= share)

    def numbers(self, name: str) -> Array:
        """A column as floats; NaN where a cell is no number."""
        if name not in self._numbers:
            marks = self.marks(name)
            self._numbers[name] = self._parsed(name, marks, lambda text: parse_number(text, marks))
        return self._numbers[name]

    def angles(self, name: str) -> Array:
        """A column as degrees, from decimals or from degrees, minutes and seconds."""
        comma = any("," in cell for cell in self.sample(name))
        return self._parsed(name, Marks("," if comma else "."), _angle)

    def text(self, name: str) -> Array:
        """A column as written; ``None`` where it is blank."""
        return self.mapped(name, lambda text: text or None)

    def mapped(self, name: str, convert: Callable[[str], object]) -> Array:
        """An object column made by converting each distinct cell."""
        cells = self.cells[name]
        column = np.empty(len(cells), dtype=object)
        for rows in self.blocks():
            codes, distinct = factorize(cells[rows])
            column[rows] = text_column([convert(_decoded(cell)) for cell in distinct])[codes]
        return column

    def unread(self, name: str, values: Array) -> Array:
        """The rows whose cell says something that did not give one of these values."""
        rows = np.flatnonzero(np.isnan(values) & (self.cells[name] != b""))
        codes, distinct = factorize(self.cells[name][rows])
        said = np.array([_decoded(cell).lower() not in MISSING for cell in distinct], dtype=bool)
        return rows[said[codes]]

    def warn_of_unread(self, name: str, values: Array) -> None:
        """Count the cells that should have given one of these values and did not."""
        unread = self.unread(name, values)
        if unread.size:
            self.progress.warn(
                tr(
                    "{name}: {count:,} cells of column '{column}' are not numbers. The first is "
                    "'{value}' on line {line}."
                ).format(
                    name=self.name,
                    count=unread.size,
                    column=name,
                    value=self.cell(name, unread[0])[:40],
                    line=self.line_numbers[unread[0]],
                )
            )

    def typed(self, name: str) -> Array:
        """A column as numbers if that loses nothing, and otherwise as text."""
        sample = self.sample(name)
        is_code = any(len(cell) > 15 and cell.isdigit() for cell in sample)
        if (self.is_numeric(name, 1.0) or not sample) and not is_code:
            values = self.numbers(name)
            if not self.unread(name, values).size:
                return values
        return self.text(name)

    def blocks(self) -> Iterator[slice]:
        """The rows in pieces that fit the processor's cache, with a chance to cancel between."""
        for at in range(0, len(self), BLOCK_ROWS):
            self.progress.check()
            yield slice(at, at + BLOCK_ROWS)

    def marks(self, name: str) -> Marks:
        """A column's decimal mark: by its own cells, else by the rest of the file's."""
        if self.decimal:
            return Marks(self.decimal, grouped=True)
        sample = self.sample(name)
        own = evident_marks(sample)
        doubtful = next((cell for cell in sample if "," in cell or "." in cell), None)
        if own or doubtful is None:
            return own or Marks()
        others = evident_marks(cell for other in self.cells for cell in self.sample(other)[:40])
        if others:
            return Marks(others.decimal, grouped=True)
        if "," not in doubtful or np.isnan(parse_number(doubtful)):
            return Marks()
        if self.delimiter in ",;":
            return Marks("," if self.delimiter == ";" else ".")
        raise MagSurveyError(
            tr(
                "In {name}, the comma of '{value}' in column '{column}' could mark decimals or "
                "thousands. Set the decimal mark (DECIMAL), or save the file with decimal points."
            ).format(name=self.name, value=doubtful, column=name)
        )

    def _parsed(self, name: str, marks: Marks, parse: Callable[[str], float]) -> Array:
        column = self.cells[name]
        values = np.empty(len(column))
        for rows in self.blocks():
            found, odd = parse_plain(narrow(column[rows]), marks.decimal)
            codes, distinct = factorize(column[rows][odd])
            found[odd] = np.array([parse(_decoded(cell)) for cell in distinct])[codes]
            values[rows] = found
        return values


def narrow(cells: Array) -> Array:
    """Cells as one block of bytes. Those too long to be a number or a time become ``?``."""
    if cells.dtype.kind == "O":
        return np.array([cell if len(cell) <= WIDEST else b"?" for cell in cells.tolist()], "S")
    return np.ascontiguousarray(cells)


def _decoded(cell: bytes) -> str:
    return cell.decode("utf-8", "replace").strip()


def _angle(text: str) -> float:
    value = parse_number(text, Marks("," if "," in text else "."))
    return parse_angle(text) if np.isnan(value) else value
