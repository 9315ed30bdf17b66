"""A text file in any usual encoding, as blocks of whole UTF-8 lines."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress

MAX_FILE_BYTES = 8 << 30
MAX_LINE_BYTES = 1 << 16
MAX_PACKING = 100

_ALWAYS_UNPACKED_BYTES = 1 << 24
_HEAD_BYTES = 1 << 18
_BLOCK_BYTES = 1 << 22
_GZIP = b"\x1f\x8b"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Serial captures and DOS programs leave control codes among the text.
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))
_ODD_SPACES = (("\ufeff", ""), ("\u200b", ""), ("\xa0", " "), ("\u3000", " "), ("\u202f", " "))
_WIDE_MARKS = (("，", ","), ("；", ";"))
_READ_ERRORS = (OSError, EOFError, zlib.error)


@dataclass(frozen=True)
class TextFile:
    """A file to be read as text. ``content`` stands in for the bytes of a spreadsheet's cells."""

    path: Path
    encoding: str
    size: int
    content: bytes | None = None
    mend: Callable[[bytes], bytes] = bytes
    """Applied to each block of lines, to part cells that a format runs together."""

    @classmethod
    def open(cls, path: str | Path, encoding: str = "") -> TextFile:
        """Check that a file is text, and find its encoding unless one is given."""
        path = Path(path)
        size = checked_size(path)
        try:
            with path.open("rb") as raw:
                start = _unpacked(raw).read(_HEAD_BYTES)
        except _READ_ERRORS as error:
            raise unreadable(path, error) from None
        text = cls(path, _known(encoding) if encoding else detect_encoding(start), size)
        sample = start.decode(text.encoding, "replace").rstrip("\0").encode("utf-8", "replace")
        if len(sample) - len(sample.translate(None, _CONTROLS)) > 4 + 0.05 * len(sample):
            raise MagSurveyError(
                tr(
                    "{name} is a binary file, not text. Export it as text from the instrument's "
                    "software. If it is a grid, use Import grid."
                ).format(name=path.name)
            )
        return text

    @property
    def name(self) -> str:
        """The file's name, for messages."""
        return self.path.name

    @cached_property
    def head(self) -> list[str]:
        """The first lines: enough to tell the format and the layout."""
        lines: list[str] = []
        for block in self.blocks(size=_HEAD_BYTES):
            lines += _lines(block)
            if len(lines) > 50:
                break
        if not any(line.strip() for line in lines):
            raise empty(self.path)
        return lines[:3000]

    def mended(self, changes: Iterable[tuple[re.Pattern[bytes], bytes]]) -> TextFile:
        """The text with these replacements made, of those that its first rows have need of."""
        rows = "\n".join(self.head[-20:]).encode()
        needed = [change for change in changes if change[0].search(rows)]

        def mend(block: bytes) -> bytes:
            for pattern, replacement in needed:
                block = pattern.sub(replacement, block)
            return block

        return replace(self, mend=mend) if needed else self

    def blocks(self, progress: Progress = SILENT, size: int = _BLOCK_BYTES) -> Iterator[bytes]:
        """Whole lines ending in a line feed; only an unfinished last line comes without one."""
        rest = b""
        for piece in self._pieces(progress, size):
            data = rest + piece
            # A carriage return at the very end may be half of a line break.
            held = len(data) - len(data.rstrip(b"\r")) if b"\n" in data else data.endswith(b"\r")
            data, tail = _line_feeds(data[: len(data) - held]), data[len(data) - held :]
            cut = data.rfind(b"\n") + 1
            rest = data[cut:] + tail
            self._check_lines(data)
            if cut:
                yield self.mend(data[:cut])
        if rest:
            yield self.mend(_line_feeds(rest))

    def _pieces(self, progress: Progress, size: int) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(self.encoding)("replace")
        unpacked = 0
        try:
            with self.path.open("rb") if self.content is None else io.BytesIO(self.content) as raw:
                stream = _unpacked(raw)
                while data := stream.read(size):
                    unpacked += len(data)
                    check_unpacked(self.path, self.size, unpacked, MAX_FILE_BYTES)
                    progress.step(raw.tell() / max(self.size, 1))
                    yield _cleaned(self._decoded(decoder, data))
        except (*_READ_ERRORS, UnicodeError) as error:
            raise unreadable(self.path, error) from None

    def _decoded(self, decoder: codecs.IncrementalDecoder, data: bytes) -> str:
        text = decoder.decode(data)
        if self.encoding == "utf-8" and "\ufffd" in text:
            # The first accent of a file in a code page can come long after its start.
            return data.decode(_code_page(data), "replace") if _is_legacy(text) else text
        return text

    def _check_lines(self, data: bytes) -> None:
        at = 0
        while at + MAX_LINE_BYTES < len(data):
            found = data.rfind(b"\n", at, at + MAX_LINE_BYTES + 1)
            if found < 0:
                raise MagSurveyError(
                    tr(
                        "{name} has a line of more than {limit:,} characters, so it is not a "
                        "table of readings. Check that this is the right file."
                    ).format(name=self.name, limit=MAX_LINE_BYTES)
                )
            at = found + 1


def checked_size(path: Path) -> int:
    """The size of a file that exists, is not empty and is within the limit."""
    try:
        size = path.stat().st_size if path.is_file() else None
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if size is None:
        raise MagSurveyError(tr("There is no file at {path}. Check the path.").format(path=path))
    if size > MAX_FILE_BYTES:
        raise too_large(path, MAX_FILE_BYTES)
    if not size:
        raise empty(path)
    return size


def check_unpacked(path: Path, packed: int, unpacked: int, limit_bytes: int) -> None:
    """Refuse a compressed file that grows past a limit, or far more than any table does."""
    limit_bytes = min(limit_bytes, max(MAX_PACKING * packed, _ALWAYS_UNPACKED_BYTES))
    if unpacked > limit_bytes:
        raise too_large(path, limit_bytes)


def empty(path: Path) -> MagSurveyError:
    """The error for a file with nothing in it."""
    return MagSurveyError(
        tr("{name} is empty. Download or export it again.").format(name=path.name)
    )


def too_large(path: Path, limit_bytes: int) -> MagSurveyError:
    """The error for a file past a limit."""
    return MagSurveyError(
        tr(
            "{name} holds more than {limit:,} MB, which is the limit for a file of this kind. "
            "Split it into smaller text files."
        ).format(name=path.name, limit=limit_bytes >> 20)
    )


def unreadable(path: Path, error: object) -> MagSurveyError:
    """The error for a file that is locked or damaged."""
    return MagSurveyError(
        tr(
            "{name} cannot be read ({problem}). Close it in other programs, or copy it again."
        ).format(name=path.name, problem=error)
    )


def detect_encoding(start: bytes) -> str:
    """The encoding of a file that starts with these bytes."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 5:
        return "utf-16-le" if odd > even else "utf-16-be"
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(start)
    return _code_page(start) if _is_legacy(text) else "utf-8"


def _is_legacy(text: str) -> bool:
    """Whether text read as UTF-8 is too damaged to be UTF-8 with a stray byte in it."""
    damaged = text.count("\ufffd")
    return damaged > 0 and damaged >= (len(text) - len(text.encode("ascii", "ignore"))) / 3


def _code_page(data: bytes) -> str:
    """Chinese takes its high bytes in pairs, where Western accents mostly stand alone."""
    runs = re.findall(rb"[\x80-\xff]+", data)
    paired = sum(len(run) for run in runs if len(run) > 1)
    text = codecs.getincrementaldecoder("gb18030")("replace").decode(data)
    if paired > 0.6 * sum(map(len, runs)) and text.count("\ufffd") <= paired / 50:
        return "gb18030"
    return "cp1252"


def _known(encoding: str) -> str:
    try:
        b"1234".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise MagSurveyError(
            tr("'{encoding}' is not an encoding. Try UTF-8, GBK, Big5 or cp1252.").format(
                encoding=encoding
            )
        ) from None
    return codecs.lookup(encoding).name


def _unpacked(raw: io.BufferedIOBase) -> io.BufferedIOBase:
    packed = raw.read(2) == _GZIP
    raw.seek(0)
    return gzip.GzipFile(fileobj=raw) if packed else raw


def _cleaned(text: str) -> bytes:
    if not text.isascii():
        for odd, plain in _ODD_SPACES + _WIDE_MARKS:
            text = text.replace(odd, plain)
    if "\x1b" in text:  # a terminal's colours
        text = re.sub(r"\x1b\[[\d;]{0,20}[A-Za-z]", "", text)
    return text.encode("utf-8", "replace").translate(None, _CONTROLS)


def _line_feeds(data: bytes) -> bytes:
    if b"\r" not in data:
        return data
    return data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _lines(block: bytes) -> list[str]:
    return block.decode("utf-8", "replace").removesuffix("\n").split("\n")
