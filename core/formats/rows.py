"""Reading a text file's rows into a sheet, block by block."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from .cells import Cells, split_line
from .columns import distinct_names, key
from .layout import COMMENT_MARKS, MARKER, Layout, is_comment, is_value
from .numbers import MISSING
from .sheet import Note, Sheet
from .text import TextFile

MAX_COLUMNS = 1000
MAX_CELLS = 1_000_000_000
MAX_NOTES = 500_000

_SPARE_CELLS = 50  # one garbled line must not add hundreds of columns to every row
_STARTS_NUMBER = np.isin(np.arange(256), list(b"0123456789+-."))
_STARTS_COMMENT = np.isin(np.arange(256), list(COMMENT_MARKS.encode()))
_IS_DIGIT = np.isin(np.arange(256), list(b"0123456789"))
_TOTALS = {"total", "totals", "sum", "mean", "average", "count", "合计", "总计", "平均", "平均值"}
_TOTAL_CELLS = [case(word).encode() for word in _TOTALS for case in (str, str.title, str.upper)]


def read_rows(text: TextFile, layout: Layout, progress: Progress = SILENT) -> Sheet:
    """Every row of a file. Lines that are not rows become the sheet's notes."""
    reader = _Reader(text.name, layout, progress)
    for block in text.blocks(progress):
        reader.add(block)
    return reader.finish()


@dataclass
class _Reader:
    name: str
    layout: Layout
    progress: Progress
    columns: list[list[Array]] = field(default_factory=list)
    line_numbers: list[Array] = field(default_factory=list)
    counts: list[Array] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    lines: int = 0
    rows: int = 0

    def add(self, block: bytes) -> None:
        block = self._after_titles(block)
        if block and not block.endswith(b"\n"):
            block = self._last_line(block)
        if not block:
            return
        cells = Cells.of(block, self.layout.delimiter)
        offsets = cells.line_offsets() + self.lines + 1
        is_row, doubtful = self._sort_lines(cells)
        notes = []
        for index in np.flatnonzero(doubtful).tolist():
            self.progress.check()
            line = cells.line(index)
            is_row[index] = self._is_row(line)
            if not is_row[index]:
                notes.append((index, line))
        rows = np.flatnonzero(is_row)
        for index, line in notes:
            self._note(self.rows + int(np.searchsorted(rows, index)), int(offsets[index]), line)
        self._keep(cells, rows, offsets)
        self.lines = int(offsets[-1]) - 1

    def _after_titles(self, block: bytes) -> bytes:
        wanted = self.layout.first_line - self.lines
        if wanted <= 0:
            return block
        lines = block.split(b"\n", wanted)
        for line in lines[:-1]:
            self.lines += 1
            if line.strip():
                text, delimiter = line.decode("utf-8", "replace"), self.layout.delimiter
                text = delimiter.join(split_line(text, delimiter)) if '"' in text else text
                self.notes.append(Note(0, self.lines, text.strip()))
        return lines[-1]

    def _last_line(self, line: bytes) -> bytes:
        """A last line that stops early may stop in mid number, so its last cell is let go."""
        cells = Cells.of(line + b"\n", self.layout.delimiter)
        if not self.counts or not len(self.counts[-1]) or not any(map(is_value, cells.line(0))):
            return line + b"\n"
        count = int(cells.counts[0])
        is_short = count < self.counts[-1][-200:].min()
        if is_comment(cells.line(0)[0]) or not (is_short or self._lacks_decimals(cells.line(0))):
            return line + b"\n"
        self.progress.warn(
            tr("{name} stops in the middle of line {line}: the file may be truncated.").format(
                name=self.name, line=self.lines + 1
            )
        )
        return cells.data[: cells.starts[-1]] + b"\n" if count > 2 else b""

    def _lacks_decimals(self, cells: list[str]) -> bool:
        """Whether the last cell has none, where those above all have the same number of them."""
        if len(cells) > len(self.columns) or not cells[-1].lstrip("-").isdigit():
            return False
        above = self.columns[len(cells) - 1][-1][-200:].tolist()
        decimals = {len(cell.replace(b",", b".").partition(b".")[2]) for cell in above}
        is_padded = len(above) >= 50 or any(cell.endswith(b"0") for cell in above)
        return is_padded and len(decimals) == 1 and 0 not in decimals

    def _sort_lines(self, cells: Cells) -> tuple[Array, Array]:
        """The lines that are plainly rows, and those that need reading one at a time."""
        if not len(cells.starts):
            return cells.counts > 0, cells.counts > 0
        codes, filled = cells.codes, cells.lengths > 0
        leads = codes[cells.starts]
        numeric = filled & _STARTS_NUMBER[leads]
        numeric &= _IS_DIGIT[leads] | _IS_DIGIT[codes[cells.starts + cells.lengths - 1]]
        first = np.minimum(cells.firsts, len(leads) - 1)
        sure = cells.per_line(numeric) >= max(1, (len(self.layout.numeric) + 1) // 2)
        if 0 in self.layout.numeric:
            sure &= numeric[first] | ~filled[first]
        else:
            sure &= ~_STARTS_COMMENT[leads[first]] & (cells.counts >= self.layout.width)
            sure &= cells.per_line(filled) > min(2, self.layout.width - 1)
            sure &= ~np.isin(cells.column(0, np.arange(len(sure))), _TOTAL_CELLS)
        sure &= cells.counts <= self.layout.width + _SPARE_CELLS
        if any(map(is_value, self.layout.header)):
            sure &= cells.column(0, np.arange(len(sure))) != self.layout.header[0].encode()
        return sure, ~sure if sure.all() else ~sure & (cells.per_line(filled) > 0)

    def _is_row(self, cells: list[str]) -> bool:
        layout = self.layout
        if is_comment(cells[0]) or self._is_header(cells):
            return False
        if any(cells[max(layout.width, len(layout.names)) + _SPARE_CELLS :]):
            return False
        if layout.width > 2 and MARKER.fullmatch(" ".join(cells)):
            return False
        wanted = [cells[column] for column in layout.numeric if column < len(cells)]
        values = sum(map(is_value, wanted))
        words = sum(cell.lower() not in MISSING for cell in wanted) - values
        if key(cells[0]) in _TOTALS:
            return False
        if 0 in layout.numeric and not is_value(cells[0]) and cells[0].lower() not in MISSING:
            return values >= max(words, len(layout.numeric) / 2) and len(cells) >= layout.width
        filled = sum(cell.lower() not in MISSING for cell in cells)
        if values:
            return values >= words
        return not words and filled > 1 and len(cells) >= layout.width

    def _is_header(self, cells: list[str]) -> bool:
        return list(filter(None, map(key, cells))) == list(
            filter(None, map(key, self.layout.header))
        )

    def _note(self, row: int, line_number: int, cells: list[str]) -> None:
        text = self.layout.delimiter.join(cells).strip()
        names, header = sorted(map(key, cells)), sorted(map(key, self.layout.header))
        if names == header and any(header) and not self._is_header(cells):
            raise MagSurveyError(
                tr(
                    "The columns of {name} change their order at line {line}. Split the file "
                    "there and import both parts."
                ).format(name=self.name, line=line_number)
            )
        known = is_comment(text) or self._is_header(cells) or MARKER.fullmatch(text)
        self.notes.append(Note(row, line_number, text, not known and any(map(str.isalnum, text))))
        if len(self.notes) > MAX_NOTES:
            raise MagSurveyError(
                tr(
                    "{name} has more than {limit:,} lines that are not rows of a table. Check "
                    "that this is the right file."
                ).format(name=self.name, limit=MAX_NOTES)
            )

    def _keep(self, cells: Cells, rows: Array, line_numbers: Array) -> None:
        counts = cells.counts[rows]
        width = max(int(counts.max(initial=0)), len(self.columns), len(self.layout.names))
        if width > MAX_COLUMNS or width * (self.rows + len(rows)) > MAX_CELLS:
            raise MagSurveyError(
                tr(
                    "{name} has more than {columns:,} columns or {cells:,} cells, which is the "
                    "limit for a table. If it is a grid, use Import grid; otherwise split it."
                ).format(name=self.name, columns=MAX_COLUMNS, cells=MAX_CELLS)
            )
        self.columns += [[np.zeros(self.rows, "S1")] for _ in range(width - len(self.columns))]
        for index, parts in enumerate(self.columns):
            parts.append(cells.column(index, rows))
        self.line_numbers.append(line_numbers[rows].astype(np.uint32))
        self.counts.append(counts.astype(np.uint16))
        self.rows += len(rows)

    def finish(self) -> Sheet:
        if not self.rows:
            raise MagSurveyError(
                tr(
                    "{name} has no rows of numbers. Check that it is the right file, and that it "
                    "was saved as a table or as the instrument's text dump."
                ).format(name=self.name)
            )
        names = [*self.layout.names, *[""] * len(self.columns)]
        cells = {}
        for name, parts in zip(distinct_names(names[: len(self.columns)]), self.columns):
            self.progress.check()
            cells[name] = np.concatenate(parts)
            parts.clear()
        return Sheet(
            self.name,
            cells,
            np.concatenate(self.line_numbers),
            np.concatenate(self.counts),
            self.notes,
            self.layout.delimiter,
            has_header=bool(self.layout.names),
            progress=self.progress,
        )


def warn_of_strays(sheet: Sheet) -> None:
    """Count the lines among the rows that could not be read as rows."""
    strays = [note for note in sheet.notes if note.is_stray]
    if strays:
        sheet.progress.warn(
            tr(
                "{name}: {count:,} lines are not rows of the table and were skipped. The first is "
                "line {line}: {text}"
            ).format(
                name=sheet.name,
                count=len(strays),
                line=strays[0].line_number,
                text=strays[0].text[:80],
            )
        )
