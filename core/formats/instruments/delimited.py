"""Any table: delimited text or a spreadsheet, with a header or without."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ..layout import MARKER
from ..options import ImportOptions
from ..positions import looks_like_degrees
from ..reader import Dump, Reader, carried_down
from ..roles import matching, stamp_columns
from ..sheet import Sheet
from ..tables import read_sheet
from ..text import TextFile
from ..values import is_earthlike, typical


def read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    """A table, with the labels of any ``Line 10`` rows in it."""
    sheet = read_sheet(text, options.table, progress)
    lines, kinds = marked_lines(sheet)
    return Dump(
        sheet,
        roles={} if sheet.has_header else _unnamed_roles(sheet, options),
        numbers=_total_of_components(sheet),
        texts={} if kinds is None else {"line_type": kinds},
        lines=lines,
        flags={"misaligned": _misaligned(sheet)},
    )


def _misaligned(sheet: Sheet) -> Array:
    """Rows that gained or lost a cell, so that their numbers stand under the wrong names."""
    counts, names = sheet.counts, sheet.names
    width = int(np.bincount(counts).argmax())
    shifted = np.zeros(len(sheet), dtype=bool)
    if width > len(names) or (counts == width).all():
        return shifted
    if width < len(names) and names[width].startswith("column_"):
        shifted |= np.isfinite(sheet.numbers(names[width])) & sheet.is_numeric(names[width - 1])
    # A short row may only lack its last cells. If not, it ends with a value of the last column.
    last = typical(sheet.numbers(names[width - 1]))
    for count in set(np.unique(counts[counts < width]).tolist()) - {0}:
        values = sheet.numbers(names[count - 1])
        own = typical(values[counts == width])
        shifted |= (counts == count) & (np.abs(values - last) < np.abs(values - own))
    if shifted.any():
        sheet.progress.warn(
            tr(
                "{name}: {count:,} rows have too few or too many cells and are flagged misaligned. "
                "The first is line {line}."
            ).format(
                name=sheet.name, count=shifted.sum(), line=sheet.line_numbers[shifted.argmax()]
            )
        )
    return shifted


def marked_lines(sheet: Sheet) -> tuple[Array | None, Array | None]:
    """Each row's line from the markers above it, and its kind if not all are plain lines."""
    markers = [
        (note.row, found[1].upper(), _plain_label(found[2]))
        for note in sheet.notes
        if (found := MARKER.fullmatch(re.sub(r"(,,|;;|\t\t).*", "", note.text)))
        if re.search(r"\d", found[2])
        if found[1].upper() != "BASE" or note.row
    ]
    traverses = {label for _, kind, label in markers if kind == "LINE"}
    labels = [
        (row, kind[0] + label if kind != "LINE" and label in traverses else label)
        for row, kind, label in markers
    ]
    kinds = [(row, kind) for row, kind, _ in markers]
    is_mixed = any(kind != "LINE" for _, kind in kinds)
    return carried_down(len(sheet), labels, "O"), carried_down(len(sheet), kinds * is_mixed, "O")


def _plain_label(label: str) -> str:
    """Line 000022 is line 22, as it would be after a trip through a spreadsheet."""
    return re.sub(r"^0+(?=\d)|\.0+$", "", label)


def _total_of_components(sheet: Sheet) -> dict[str, Array]:
    """A three-axis sensor's total, unless the file has one."""
    axes = [matching(sheet.names, f"(?:b|mag){axis}") for axis in "xyz"]
    if not all(axes) or matching(sheet.names, "[fbt]|mag|tmi|.*(?:total|field|abs).*"):
        return {}
    unit = re.sub(r"(?i)^(b|mag)[_ ]?x", "", axes[0][0])
    return {"total" + unit: np.sqrt(sum(sheet.numbers(names[0]) ** 2 for names in axes))}


def _unnamed_roles(sheet: Sheet, options: ImportOptions) -> dict[str, str]:
    """Roles by content, for the layouts that leave little doubt."""
    numeric = [name for name in sheet.names if sheet.is_numeric(name)]
    roles = stamp_columns(sheet, sheet.names)
    for name in sheet.names:
        for cell in sheet.sample(name)[:1] if name not in numeric else ():
            if "°" in cell and (side := re.search("[NSEW]", cell)):
                roles["lat" if side[0] in "NS" else "lon"] = name
    if len(numeric) > 3 and len(sheet) > 5 and (np.diff(sheet.numbers(numeric[0])) == 1).all():
        roles["station"] = numeric.pop(0)
    if len(numeric) > 2 and typical(last := sheet.numbers(numeric[-1])) == np.nanmax(last) == 99:
        roles["quality"] = numeric.pop()
    earthlike = [name for name in numeric if is_earthlike(sheet.numbers(name))]
    if len(earthlike) == 1 or len(numeric) in (1, 2, 3):
        roles["field"] = earthlike[0] if len(earthlike) == 1 else numeric[-1]
        roles |= _unnamed_places(sheet, [name for name in numeric if name != roles["field"]], roles)
    elif not options.columns.get("field"):
        raise MagSurveyError(
            tr(
                "{name} has {count} columns and no header that names them all. Add one, or in "
                "Import survey give the column names (COLUMN_NAMES), such as: x, y, time, field."
            ).format(name=sheet.name, count=len(sheet.names))
        )
    if not options.columns.get("field"):
        sheet.progress.warn(
            tr(
                "{name} has no header, so its columns were guessed: {columns}. If that is wrong, "
                "give the column names (COLUMN_NAMES) in Import survey."
            ).format(name=sheet.name, columns=", ".join(f"{k} = {v}" for k, v in roles.items()))
        )
    return roles


def _unnamed_places(sheet: Sheet, names: list[str], roles: dict[str, str]) -> dict[str, str]:
    if len(names) == 1 and "time" not in roles:
        values = sheet.numbers(names[0])
        is_clock = typical(values) > 40_000 and not (values % 100 >= 60).any()
        return {"time" if is_clock else "distance": names[0]}
    pairs = list(zip(names, names[1:])) if "lat" not in roles else []
    for first, second in pairs:
        x, y = sheet.numbers(first), sheet.numbers(second)
        if looks_like_degrees(x, y) or 1e5 < typical(x) < 1e6 < typical(y):
            return {"x": first, "y": second}
        if looks_like_degrees(y, x):
            return {"x": second, "y": first}
    return dict(zip("xy", pairs[0])) if pairs else {}


READER = Reader(lambda _: True, read)
