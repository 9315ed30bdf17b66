"""Cutting lines of text into cells, a line at a time or a block at a time."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

SPACES = " "
"""As a delimiter: any run of spaces and tabs."""
WIDEST = 48
"""Longer cells are held as objects, so that one long remark does not pad a whole column."""

# Inside quotes, the delimiter and the line break are hidden behind these until cells are cut.
_HIDDEN_DELIMITER, _HIDDEN_BREAK = b"\x01", b"\x02"
_FEED, _SPACE, _QUOTE = 10, 32, 34


def split_line(line: str, delimiter: str) -> list[str]:
    """The trimmed cells of one line. This is the plain form of ``Cells``."""
    data = line.encode() + b"\n"
    if '"' in line:
        data = _unquote_each(data, delimiter)
    parts = data.split() if delimiter == SPACES else data.split(delimiter.encode())
    table = _reveal_table(delimiter)
    return [part.strip().translate(table).decode("utf-8", "replace") for part in parts]


@dataclass(frozen=True, eq=False)
class Cells:
    """Where each cell of a block of lines starts and ends."""

    data: bytes
    delimiter: str
    starts: Array
    lengths: Array
    firsts: Array
    """The index of each line's first cell."""
    counts: Array
    """The number of cells in each line."""
    breaks: Array
    """Where each line ends."""

    @classmethod
    def of(cls, block: bytes, delimiter: str) -> Cells:
        """Cut up a block that ends with a line feed."""
        if b'"' in block:
            block = _unquote(block, delimiter)
        if delimiter != "\t" and b"\t" in block:
            block = block.replace(b"\t", b" ")
        codes = np.frombuffer(block, np.uint8)
        breaks = np.flatnonzero(codes == _FEED)
        if delimiter == SPACES:
            edges = np.flatnonzero(np.diff((codes != _SPACE) & (codes != _FEED), prepend=False))
            starts, ends = edges[0::2], edges[1::2]
        else:
            ends = np.flatnonzero((codes == ord(delimiter)) | (codes == _FEED))
            starts = np.concatenate([[0], ends[:-1] + 1])
        after = np.searchsorted(starts, breaks, side="right")
        counts = np.diff(after, prepend=0)
        if delimiter != SPACES and b" " in block:
            starts, ends = _trimmed(codes, starts, ends)
        padded = block + bytes(WIDEST)
        return cls(padded, delimiter, starts, ends - starts, after - counts, counts, breaks)

    @property
    def codes(self) -> Array:
        """The block's bytes as numbers."""
        return np.frombuffer(self.data, np.uint8)

    def line_offsets(self) -> Array:
        """Each line's place among the file's lines, of which a quoted cell may span several."""
        offsets = np.arange(len(self.breaks) + 1)
        if _HIDDEN_BREAK in self.data:
            offsets[1:] += np.searchsorted(np.flatnonzero(self.codes == 2), self.breaks)
        return offsets

    def per_line(self, marked: Array) -> Array:
        """How many of each line's cells are marked."""
        total = np.concatenate([[0], np.cumsum(marked, dtype=np.int32)])
        return total[self.firsts + self.counts] - total[self.firsts]

    def line(self, index: int) -> list[str]:
        """One line's cells."""
        start = self.breaks[index - 1] + 1 if index else 0
        data = self.data[start : self.breaks[index]]
        parts = data.split() if self.delimiter == SPACES else data.split(self.delimiter.encode())
        table = _reveal_table(self.delimiter)
        return [part.strip().translate(table).decode("utf-8", "replace") for part in parts]

    def column(self, index: int, lines: Array) -> Array:
        """The bytes of one cell from each of these lines; empty where a line is too short."""
        present = self.counts[lines] > index
        which = self.firsts[lines[present]] + index
        found = self._gather(self.starts[which], self.lengths[which])
        if present.all():
            return found
        column = np.full(len(lines), b"", dtype=found.dtype)
        column[present] = found
        return column

    def _gather(self, starts: Array, lengths: Array) -> Array:
        width = max(1, int(lengths.max(initial=0)))
        table = _reveal_table(self.delimiter)
        if width > WIDEST:
            cells = np.full(len(starts), b"", dtype=object)
            for row in np.flatnonzero(lengths).tolist():
                cells[row] = self.data[starts[row] : starts[row] + lengths[row]].translate(table)
            return cells
        shape = (len(self.data) - width + 1,)
        cells = np.ndarray(shape, f"S{width}", self.data, strides=(1,))[starts]
        codes = cells.view(np.uint8).reshape(-1, width)
        if lengths.min(initial=width) < width:
            codes *= np.tri(width + 1, width, -1, dtype=np.uint8).take(lengths, axis=0)
        if self._has_hidden:
            codes[:] = np.frombuffer(table, np.uint8)[codes]
        return cells

    @functools.cached_property
    def _has_hidden(self) -> bool:
        return _HIDDEN_DELIMITER in self.data or _HIDDEN_BREAK in self.data


def _trimmed(codes: Array, starts: Array, ends: Array) -> tuple[Array, Array]:
    leading = np.flatnonzero(codes[starts] == _SPACE)
    trailing = np.flatnonzero(codes[ends - 1] == _SPACE)
    if leading.size or trailing.size:
        edges = np.flatnonzero(np.diff(codes == _SPACE, prepend=False))
        opens, closes = edges[0::2], edges[1::2]
        starts[leading] = closes[np.searchsorted(opens, starts[leading])]
        ends[trailing] = opens[np.searchsorted(closes, ends[trailing])]
    return starts, np.maximum(starts, ends)


def _reveal_table(delimiter: str) -> bytes:
    return bytes.maketrans(_HIDDEN_DELIMITER + _HIDDEN_BREAK, delimiter.encode() + b"\n")


def _unquote(block: bytes, delimiter: str) -> bytes:
    """Drop the quotes around cells: in bulk if they all sit plainly at the edges of cells."""
    codes = np.frombuffer(block, np.uint8)
    is_quote = codes == _QUOTE
    quotes = np.flatnonzero(is_quote)
    opens, closes = quotes[0::2], quotes[1::2]
    edges = [ord(delimiter), _FEED]
    if len(opens) == len(closes) and (delimiter != SPACES or (closes - opens > 1).all()):
        inside = np.logical_xor.accumulate(is_quote)
        at_edges = np.isin(codes[opens - 1], edges) & np.isin(codes[closes + 1], edges)
        if at_edges.all() and not (inside & (codes == _FEED)).any():
            hidden = np.where(inside & (codes == edges[0]), np.uint8(1), codes)
            return bytes(hidden[~is_quote].tobytes())
    return _unquote_each(block, delimiter)


def _unquote_each(block: bytes, delimiter: str) -> bytes:
    """A quote that does not enclose a whole cell, such as a seconds sign, is ordinary text."""
    hide = bytes.maketrans(delimiter.encode() + b"\n", _HIDDEN_DELIMITER + _HIDDEN_BREAK)
    nothing = b"*" if delimiter == SPACES else b""
    return _quoted(delimiter).sub(
        lambda found: found[1].replace(b'""', b'"').translate(hide) or nothing, block
    )


@functools.cache
def _quoted(delimiter: str) -> re.Pattern[bytes]:
    edge = rb" \t\n" if delimiter == SPACES else re.escape(delimiter.encode()) + rb"\n"
    pad = b"" if delimiter == SPACES else b" {0,40}"
    cell = rb'"((?:[^"]|""){0,4000})"'
    return re.compile(b"(?<![^" + edge + b"])" + pad + cell + pad + b"(?=[" + edge + b"])")
