"""Well logs in the Log ASCII Standard, versions 1.2 and 2.0, wrapped or not."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, repeated_text
from .columns import distinct_names
from .numbers import MISSING
from .tables import LINE_NUMBER
from .text import TextFile

# The unit runs from the first dot to a space, and the description follows the last colon.
_ITEM = re.compile(r"([^.]*)\.(\S*)(.*)")
_UNITS = {"f": "ft", "dega": "deg", "degs": "deg"}
_RUN_TOGETHER = re.compile(r"(?<=\d)-(?=[\d.])")
_NO_NAME = ("", "well", "well name", "unknown")

Lines = list[tuple[int, str]]


@dataclass(frozen=True)
class _Item:
    name: str
    unit: str
    value: str
    description: str


def is_las(text: TextFile) -> bool:
    """Whether a file opens with a section of a LAS file, whatever it is called."""
    lines = (line.strip() for line in text.head[:200])
    first = next((line for line in lines if line and not line.startswith("#")), "")
    return first[:2].upper() in ("~V", "~W")


def read_las(text: TextFile, progress: Progress = SILENT) -> Table:
    """The curves as columns such as ``DEPT (ft)``, with ``hole`` and ``date`` from the header."""
    sections = _sections(text, progress)
    version, well = _values(sections.get("V", [])), _items(sections.get("W", []))
    if version.get("VERS", "").startswith("3"):
        raise MagSurveyError(
            tr("{name} is LAS 3.0. Export it as LAS 2.0 or as text.").format(name=text.name)
        )
    curves = _items(sections.get("C", []))
    if not curves or not sections.get("A"):
        raise MagSurveyError(
            tr(
                "{name} has no curve section (~C) or no data (~A). It may be cut short; export it "
                "again."
            ).format(name=text.name)
        )
    is_wrapped = version.get("WRAP", "").upper().startswith("Y")
    values, line_numbers = _rows(text.name, sections["A"], len(curves), is_wrapped, progress)
    facts = {item.name.upper(): item for item in well}
    if "NULL" in facts:
        values[values == _number(facts["NULL"].value or facts["NULL"].unit)] = np.nan
    columns = dict(zip(_headings(curves, facts), values.T))
    is_old = version.get("VERS", "").startswith("1")
    hole = _well_name(facts, is_old)
    if hole:
        columns = {"hole": repeated_text(hole, len(values)), **columns}
    if "DATE" in facts and "date" not in map(str.lower, columns):
        day = facts["DATE"].description if is_old else facts["DATE"].value
        columns["date"] = repeated_text(day or None, len(values))
    progress.info(tr("{name}: {count:,} rows (LAS).").format(name=text.name, count=len(values)))
    return Table({**columns, LINE_NUMBER: line_numbers}, name=text.name)


def _sections(text: TextFile, progress: Progress) -> dict[str, Lines]:
    sections: dict[str, Lines] = {}
    current: Lines = []
    number = 0
    for block in text.blocks(progress):
        for raw in block.decode("utf-8", "replace").removesuffix("\n").split("\n"):
            number, line = number + 1, raw.strip()
            if line.startswith("~"):
                letter = line[1:2].upper()
                if letter == "C" and sections.get("C"):
                    raise MagSurveyError(
                        tr(
                            "{name}, line {line}: a second log starts here. Save each log as a "
                            "file of its own."
                        ).format(name=text.name, line=number)
                    )
                current = sections.setdefault(letter, [])
            elif line and not line.startswith("#"):
                current.append((number, line))
    return sections


def _items(lines: Lines) -> list[_Item]:
    items = []
    for _, line in lines:
        body, _, description = line.rpartition(":") if ":" in line else (line, "", "")
        found = _ITEM.fullmatch(body)
        name, unit, value = found.groups() if found else (body, "", "")
        items.append(_Item(name.strip(), unit, value.strip(), description.strip()))
    return items


def _values(lines: Lines) -> dict[str, str]:
    return {item.name.upper(): item.value or item.unit for item in _items(lines)}


def _headings(curves: list[_Item], facts: dict[str, _Item]) -> list[str]:
    units = [curve.unit for curve in curves]
    units[0] = units[0] or (facts["STRT"].unit if "STRT" in facts else "")
    names = [
        f"{curve.name} ({_UNITS.get(unit.lower(), unit)})" if unit else curve.name
        for curve, unit in zip(curves, units)
    ]
    return distinct_names(names, taken=["hole"])


def _well_name(facts: dict[str, _Item], is_old: bool) -> str:
    """Version 1.2 writes a name where 2.0 has its description."""
    for item in (facts[name] for name in ("WELL", "UWI") if name in facts):
        name = item.description if is_old else f"{item.unit} {item.value}".strip()
        if name.lower() not in _NO_NAME:
            return name
    return ""


def _rows(
    name: str, lines: Lines, width: int, is_wrapped: bool, progress: Progress
) -> tuple[Array, Array]:
    """The values, and the line at which each row starts."""
    rows: list[list[float]] = []
    starts: list[int] = []
    for block in progress.slices(len(lines), 20_000):
        for number, line in lines[block]:
            if not rows or len(rows[-1]) == width:
                rows.append([])
                starts.append(number)
            rows[-1] += [_value(cell, name, number) for cell in _cells(line, width)]
            if len(rows[-1]) > width or (len(rows[-1]) < width and not is_wrapped):
                raise _miscounted(name, number, len(rows[-1]), width)
    if len(rows[-1]) < width:
        raise _miscounted(name, starts[-1], len(rows[-1]), width)
    return np.array(rows), np.array(starts, dtype=np.int64)


def _cells(line: str, width: int) -> list[str]:
    """Wide numbers can fill their columns and touch, and some programs write commas between."""
    cells = _RUN_TOGETHER.sub(" -", line).replace(", ", " ").split()
    return cells[0].split(",") if len(cells) == 1 and line.count(",") == width - 1 else cells


def _number(cell: str) -> float:
    try:
        return float(cell.replace(",", ".").replace("−", "-"))
    except ValueError:
        return np.nan


def _value(cell: str, name: str, line: int) -> float:
    value = _number(cell)
    if value != value and cell.lower() not in MISSING and cell.strip("*"):
        raise MagSurveyError(
            tr(
                "{name}, line {line}: '{value}' is not a number. Correct it, or put the file's "
                "null value in its place."
            ).format(name=name, line=line, value=cell[:40])
        )
    return value


def _miscounted(name: str, line: int, count: int, width: int) -> MagSurveyError:
    return MagSurveyError(
        tr(
            "{name}, line {line}: the row has {count} values, but the file lists {width} curves. "
            "Correct or remove the row."
        ).format(name=name, line=line, count=count, width=width)
    )
