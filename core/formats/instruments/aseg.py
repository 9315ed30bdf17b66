"""ASEG-GDF2: a .dat of records, and beside it a .dfn that defines their fields."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ..cells import SPACES
from ..columns import UNITS
from ..layout import Layout
from ..numbers import parse_number
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..rows import MAX_COLUMNS, read_rows, warn_of_strays
from ..text import MAX_LINE_BYTES, TextFile

_RECORD = re.compile(r"DEFN\s*\d*\s*ST\s*=\s*\w+\s*,\s*RT\s*=\s*(\w*)\s*;(.*)", re.I)
_FIELD = re.compile(r"\s*([^:]+?)\s*:\s*(\d{0,4})([AIFEDL])(\d{1,4})(?:\.\d+)?\s*(?::(.*))?", re.I)
_OTHER_RECORDS = re.compile(rb"^(COMM|PROJ|TRNS).*", re.M)


@dataclass(frozen=True)
class _Field:
    name: str
    width: int
    is_text: bool
    null: float


def data_file(path: Path) -> Path:
    """The .dat that a .dfn describes; any other file as it is."""
    return (_beside(path, ".dat") or path) if path.suffix.lower() == ".dfn" else path


def _beside(path: Path, suffix: str) -> Path | None:
    others = (path.with_suffix(each) for each in (suffix, suffix.upper()))
    return next((other for other in others if other.is_file()), None)


def _recognises(text: TextFile) -> bool:
    return text.path.suffix.lower() in (".dat", ".dfn") and _beside(text.path, ".dfn") is not None


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    definition = _beside(text.path, ".dfn")
    fields = _fields(definition) if definition and definition != text.path else []
    if not fields or len(fields) > MAX_COLUMNS or sum(f.width for f in fields) > MAX_LINE_BYTES:
        raise MagSurveyError(
            tr(
                "{name}: ASEG-GDF2 needs a .dat and a .dfn of the same name in one folder, and the "
                ".dfn must define the data's fields."
            ).format(name=text.name)
        )
    rows = [line for line in text.head if line.strip() and not _OTHER_RECORDS.match(line.encode())]
    # The record type is often defined and then left out of the data.
    if fields[0].name.upper() == "RT" and rows and not re.match(r"[A-Za-z]|\s{4}", rows[0]):
        fields = fields[1:]
    text, delimiter, fields = _parted(text, rows[:200], fields)
    numeric = tuple(at for at, field in enumerate(fields) if not field.is_text)
    names = tuple(field.name for field in fields)
    sheet = read_rows(text, Layout(delimiter, names, 0, len(names), numeric), progress)
    warn_of_strays(sheet)
    numbers = {}
    for name, field in zip(sheet.names, fields):
        if not field.is_text and np.isfinite(field.null):
            values = sheet.numbers(name)
            if (values == field.null).any():
                numbers[name] = np.where(values == field.null, np.nan, values)
    return Dump(sheet, numbers=numbers)


def _parted(
    text: TextFile, rows: list[str], fields: list[_Field]
) -> tuple[TextFile, str, list[_Field]]:
    """By the widths if the rows have them. Many files are delimited in spite of their .dfn."""
    widths = [field.width for field in fields]
    fits = sum(sum(widths[:-1]) < len(row.rstrip()) <= sum(widths) for row in rows)
    if 2 * fits > len(rows) and not any("\t" in row for row in rows):
        return replace(text, mend=functools.partial(_cut, widths=widths)), "\t", fields
    delimiter = "," if rows and "," in rows[0] else SPACES
    count = max((len(row.replace(",", " , ").split()) for row in rows), default=0)
    count = rows[0].count(",") + 1 if delimiter == "," else count
    if fields[0].name.upper() == "RT" and count == len(fields) - 1:
        fields = fields[1:]
    if count != len(fields):
        raise MagSurveyError(
            tr(
                "The rows of {name} have {cells} cells, but its .dfn defines {count} fields. Check "
                "that the two files belong together."
            ).format(name=text.name, cells=count, count=len(fields))
        )
    return replace(text, mend=lambda block: _OTHER_RECORDS.sub(b"", block)), delimiter, fields


def _cut(block: bytes, widths: list[int]) -> bytes:
    """Put a tab after each field. A field that a short line stops in is dropped."""
    lines = _OTHER_RECORDS.sub(b"", block).replace(b"\t", b" ").removesuffix(b"\n").split(b"\n")
    ends = np.cumsum(widths)
    whole = np.concatenate([[0], ends])
    if not block.endswith(b"\n"):
        lines[-1] = lines[-1][: whole[whole <= len(lines[-1])][-1]]
    pieces = []
    step = max(1, (1 << 22) // int(ends[-1] + 1))
    for at in range(0, len(lines), step):
        codes = np.array(lines[at : at + step], f"S{ends[-1]}").view(np.uint8).reshape(-1, ends[-1])
        marks = [9] * (len(ends) - 1) + [10]
        pieces.append(np.insert(np.maximum(codes, 32), ends, marks, axis=1).tobytes())
    return b"".join(pieces)


def _fields(definition: Path) -> list[_Field]:
    fields: list[_Field] = []
    for record in filter(None, map(_RECORD.search, TextFile.open(definition).head)):
        if record[1].upper() in ("COMM", "PROJ", "TRNS"):
            continue
        for found in filter(None, map(_FIELD.fullmatch, record[2].split(";"))):
            name, repeats, kind, width, rest = found.groups("")
            said = {k.upper(): v for k, v in re.findall(r"(\w+)\s*=\s*([^,:\s]+)", rest)}
            unit = said.get("UNIT", said.get("UNITS", ""))
            unit = f" ({unit})" if unit.lower() in UNITS - _PLAIN_UNITS else ""
            count, null = min(int(repeats or 1), MAX_COLUMNS), parse_number(said.get("NULL", ""))
            names = [name] if count == 1 else [f"{name}_{at + 1}" for at in range(count)]
            is_text = kind.upper() in "AL"
            fields += [_Field(each + unit, max(1, int(width)), is_text, null) for each in names]
    return fields


# Names are kept as defined, unless the unit is one that has to be converted.
_PLAIN_UNITS = {"m", "metre", "metres", "meter", "meters", "nt", "deg", "degree", "degrees"}
READER = Reader(_recognises, _read)
