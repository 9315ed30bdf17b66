"""IAGA-2002: an observatory's record, to serve as the base station."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ..cells import SPACES
from ..layout import Layout
from ..numbers import parse_number
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..rows import read_rows, warn_of_strays
from ..sheet import Sheet
from ..text import TextFile

_NOT_RECORDED = 88_888  # and 99999 is missing
_HEADER = re.compile(r"\s*DATE\s+TIME\s+DOY\s", re.I)


def _recognises(text: TextFile) -> bool:
    return any(re.match(r"\s*format\s+iaga-?2002", line, re.I) for line in text.head[:10])


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    first = next((at for at, line in enumerate(text.head) if _HEADER.match(line)), None)
    if first is None:
        raise MagSurveyError(
            tr("{name} lacks the DATE TIME DOY line of IAGA-2002. Download it again.").format(
                name=text.name
            )
        )
    names = tuple(text.head[first].replace("|", " ").split())
    layout = Layout(SPACES, names, first + 1, len(names), tuple(range(len(names))), names)
    sheet = read_rows(text, layout, progress)
    # Days joined end to end repeat the header, each line of which ends in a bar.
    sheet = replace(sheet, notes=[note for note in sheet.notes if not note.text.endswith("|")])
    warn_of_strays(sheet)
    numbers = {
        name: np.where(sheet.numbers(name) >= _NOT_RECORDED, np.nan, sheet.numbers(name))
        for name in sheet.names[3:]
    }
    field = _total_field(sheet, numbers, options)
    place = _place("\n".join(text.head[:first]), len(sheet))
    return Dump(sheet, field, {**numbers, **place}, stated_offset_h=0.0, is_utc=True)


def _total_field(sheet: Sheet, numbers: dict[str, Array], options: ImportOptions) -> dict[str, str]:
    """F if it was recorded; otherwise the length of the vector, which is added to ``numbers``."""
    elements = {
        name[-1].upper(): name for name, values in numbers.items() if np.isfinite(values).any()
    }
    if options.columns.get("field"):
        return {}
    if "F" in elements:
        return {"field": elements["F"]}
    axes = next((axes for axes in ("XYZ", "HEZ", "HZ") if set(axes) <= set(elements)), "")
    if not axes:
        raise MagSurveyError(
            tr("{name} holds neither F nor the components that give it.").format(name=sheet.name)
        )
    numbers["total_nt"] = np.sqrt(sum(numbers[elements[axis]] ** 2 for axis in axes))
    sheet.progress.warn(
        tr("{name} has no F, so the total field is worked out from {components}.").format(
            name=sheet.name, components=", ".join(axes)
        )
    )
    return {"field": "total_nt"}


def _place(header: str, count: int) -> dict[str, Array]:
    stated = re.findall(
        r"^\s*(?:geodetic )?(latitude|longitude|elevation)\s+(\S+)", header, re.I | re.M
    )
    values = {name.lower(): parse_number(value) for name, value in stated}
    if not abs(values.get("latitude", np.nan)) + abs(values.get("longitude", np.nan)) > 0:
        return {}
    return {name: np.full(count, value) for name, value in values.items()}


READER = Reader(_recognises, _read)
