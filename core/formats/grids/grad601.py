"""One walked square: a Bartington Grad601 download, or a bare matrix with a traverse to a row.

``Key = value`` lines stand at the top or in a ``.hdr`` beside the file. The readings follow as two
coordinates and a value, as a matrix, or as one column in walking order.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ..cells import SPACES, split_line
from ..numbers import MISSING, Marks, evident_marks, parse_number
from ..tables import TableOptions, open_text
from ..text import too_large
from .geoplot import DUMMY

MAX_SQUARE_BYTES = 32 << 20

_LOGGER_DUMMY = 32702.0
_SETTING = re.compile(r'[\s"]*([A-Za-z][A-Za-z ]*?)[\s",;]*=(.*)')
_NUMBER = re.compile(r"\d{1,9}(?:[.,]\d{1,9})?", re.ASCII)
_COMMENT = re.compile(r'[\s"]*(#(?!N/A|[A-Z/0]+!)|//|%)')
_VALUE_NAMES = ("value", "z", "reading", "gradient", "nt")
_COMPASS = ("n", "ne", "e", "se", "s", "sw", "w", "nw")


@dataclass(frozen=True, eq=False)
class SquareFile:
    """A file's rows of numbers, and what its header says; ``None`` where it is silent."""

    name: str
    numbers: Array
    size_m: tuple[float, float] | None = None
    traverse_m: float | None = None
    reading_m: float | None = None
    is_zigzag: bool | None = None
    azimuth_deg: float | None = None
    """The compass direction of the first traverse."""

    @property
    def has_coordinates(self) -> bool:
        """Whether each row is a place and a value."""
        return self.numbers.shape[1] == 3


def read_square(path: Path, dummy: float | None = None) -> SquareFile:
    """The square in a file, with NaN for the usual dummies and for ``dummy``."""
    lines = _lines(path)
    beside = (path.with_suffix(suffix) for suffix in (".hdr", ".HDR", ".Hdr"))
    header = next((_lines(other) for other in beside if other.is_file()), [])
    found = (_SETTING.match(line[:200]) for line in header + lines[:60])
    settings = {" ".join(item[1].lower().split()): item[2].lower() for item in found if item}
    numbers = _numbers(lines, path.name)
    values = numbers[:, 2:] if numbers.shape[1] == 3 else numbers
    dummies = [DUMMY, _LOGGER_DUMMY if "grid size" in settings else DUMMY]
    values[np.isin(values, dummies) | (values == dummy) | (np.abs(values) > 1e30)] = np.nan
    size, traverse, sampling = (
        _positive(settings.get(key, "")) for key in ("grid size", "line spacing", "sampling")
    )
    method = re.sub("[^a-z]", "", settings.get("method of collection", ""))
    return SquareFile(
        path.name,
        numbers,
        (size[0], size[-1]) if size else None,
        traverse[0] if traverse else None,
        1 / sampling[0] if sampling else None,
        {"zigzag": True, "parallel": False}.get(method),
        _azimuth(settings.get("starting direction", "")),
    )


def _lines(path: Path) -> list[str]:
    data = bytearray()
    for block in open_text(path, TableOptions()).blocks():
        data += block
        if len(data) > MAX_SQUARE_BYTES:
            raise too_large(path, MAX_SQUARE_BYTES)
    return data.decode("utf-8", "replace").split("\n")


def _positive(text: str) -> list[float]:
    numbers = [float(number.replace(",", ".")) for number in _NUMBER.findall(text)]
    return numbers if all(numbers) else []


def _azimuth(text: str) -> float | None:
    letters = re.sub("orth|ast|outh|est|[^a-z]", "", text)
    return 45.0 * _COMPASS.index(letters) if letters in _COMPASS else None


def _numbers(lines: list[str], name: str) -> Array:
    """The rows of numbers. Words may stand above them, but not among them."""
    numbered = [
        (at, line)
        for at, line in enumerate(lines, 1)
        if line.strip(' \t,;"') and "=" not in line and not _COMMENT.match(line)
    ]
    delimiter = _delimiter([line for _, line in numbered[-20:]])
    rows = [(at, split_line(line, delimiter)) for at, line in numbered]
    sample = [cell for _, cells in rows[-200:] for cell in cells[:20]]
    marks = evident_marks(sample) or Marks("," if any("," in cell for cell in sample) else ".")
    first = next((at for at, (_, cells) in enumerate(rows) if _is_data(cells, marks)), None)
    if first is None:
        raise MagSurveyError(
            tr("{name} holds no rows of numbers. Choose the squares' data files.").format(name=name)
        )
    titles = [cells for _, cells in rows[:first]]
    rows = [row for row in rows[first:] if row[1] not in titles]
    if titles:
        rows = _named_columns(titles[-1], rows)
    if all(not cells[-1] for _, cells in rows):
        rows = [(at, cells[:-1]) for at, cells in rows]
    width = Counter(len(cells) for _, cells in rows).most_common(1)[0][0]
    return np.array([_row(cells, width, marks, name, at) for at, cells in rows])


def _named_columns(
    header: list[str], rows: list[tuple[int, list[str]]]
) -> list[tuple[int, list[str]]]:
    """Just x, y and the value, if a header names them among others or in another order."""
    names = [re.split(r"[\W_]", cell.lower())[0] for cell in header]
    others = [name for name in names if name not in ("x", "y")]
    values = [name for name in others if name in _VALUE_NAMES or len(others) == 1]
    if len(names) - len(others) != 2 or len(values) != 1 or not {"x", "y"} <= set(names):
        return rows
    chosen = [names.index(name) for name in ("x", "y", *values)]
    return [(at, [cells[k] for k in chosen if k < len(cells)]) for at, cells in rows]


def _delimiter(lines: list[str]) -> str:
    for mark in ";\t|":
        if sum(mark in line.strip() for line in lines) > len(lines) / 2:
            return mark
    text = "\n".join(line.strip() for line in lines)
    is_comma = "," in text and not re.search(r"[\d\"] +[-+\d\"]", text)
    # One column with decimal commas looks like two columns, and no square has two.
    return "," if is_comma and any(line.count(",") > 1 for line in lines) else SPACES


def _is_data(cells: list[str], marks: Marks) -> bool:
    numbers = sum(math.isfinite(parse_number(cell, marks)) for cell in cells)
    blanks = sum(cell.lower() in MISSING for cell in cells)
    return numbers + blanks > 0.6 * len(cells) and (numbers > 0 or blanks == len(cells) > 3)


def _row(cells: list[str], width: int, marks: Marks, name: str, line: int) -> list[float]:
    if len(cells) != width:
        raise MagSurveyError(
            tr(
                "{name}, line {line}: {count} values, where the other lines have {width}. The "
                "file is cut short or damaged: download the square again, or fill the line with "
                "2047.5."
            ).format(name=name, line=line, count=len(cells), width=width)
        )
    values = [parse_number(cell, marks) for cell in cells]
    for cell, value in zip(cells, values):
        if value != value and cell.lower() not in MISSING:
            raise MagSurveyError(
                tr("{name}, line {line}: '{value}' is not a number. Correct or clear it.").format(
                    name=name, line=line, value=cell[:40]
                )
            )
    return values
