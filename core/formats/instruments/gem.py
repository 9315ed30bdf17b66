"""GEM Systems GSM-19 dumps: base, mobile, walking and gradiometer, as sent or re-saved."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ...table import factorize
from ..cells import SPACES
from ..columns import key
from ..dates import text_day
from ..fixes import between_fixes
from ..layout import detect_layout, is_value
from ..options import ImportOptions
from ..positions import looks_like_degrees
from ..reader import Dump, Reader, carried_down
from ..roles import field_role, matching, role_column
from ..rows import read_rows, warn_of_strays
from ..sheet import Sheet
from ..text import TextFile
from .delimited import marked_lines

_WORDS = re.compile(r'[^\s,;"]+')
_BANNER = re.compile(r'[\s/",;]*gem[\s,;]+systems', re.I)
_DATE = re.compile(r"/?(?:gem systems .*)?ID .*file .*?(\d\d?) ?([IVX]{1,4}) ?(\d\d|\d{4})", re.I)
_ZONE = re.compile(r"/UTC ?(?:([-+]) ?(\d\d?(?:\.\d+)?)(?::?(\d\d))?)?", re.I)
_UTM = re.compile(r"/(\d\d) ?([C-X])")
_TIME = r"\d\d:?\d\d:?\d\d(?:[.,]\d+)?"
_READING = r"(?P<nT>\d{5,6}[.,]\d{2,3}) (?:(?P<gradient>-?\d{3,5}[.,]\d{2,3}) )?(?P<sq>\d\d)"
_CORRECTED = r"(?P<cor>-?\d{5,6}[.,]\d{2,3}|\*)"
_NUMBER = r"-?[\d.,]+"
_ROWS = (
    rf"(?P<time>{_TIME}) (?:(?P<line>\S+[NSEW]) (?P<station>\S+[NSEW]) )?{_READING}"
    rf"(?: {_CORRECTED})?",
    rf"(?P<X>{_NUMBER}) (?P<Y>{_NUMBER}) (?:(?P<elevation>{_NUMBER}) )?{_READING} {_CORRECTED}"
    rf" (?:(?P<sat>\d\d) )?(?:(?P<fix>[A-Z]) )?(?P<time>{_TIME})(?: (?P<px>\S+) (?P<py>\S+).*)?",
)
_SPELLINGS = {
    "gradient": "nT/m",
    "cor": "cor-nT",
    "fix": "position-type",
    "px": "picket-x",
    "py": "picket-y",
}
# Older firmware puts a space between a line's or a station's number and its direction.
_PEGS = re.compile(
    rb"(?m)^( *[\d:.]{6,} +)(?=[\d.]+ [NSEW] |\S+ +[\d.]+ [NSEW] )([\d.]+) ?([NSEW] +[\d.]+) ?"
)
_MIDNIGHT = [b"00:00:00.0", b"00:00:00", b"0:00:00"]
_VLF = ("khz", "ip", "op", "h1", "h2", "pt")


def _recognises(text: TextFile) -> bool:
    head = [line for line in text.head[:60] if line.strip()]
    # People delete the header's slash, but no other instrument has these columns.
    comments = [line for line in head if re.search(r'^[" ]*/|n\*\[|cor-nT\W+sat', line)]
    if any(map(_BANNER.match, head)) or any("sq" in map(key, _header(line)) for line in comments):
        return True
    return all(map(_names_by_pattern, head[:3]))


def _header(line: str) -> list[str]:
    """The column names, if this is the line that gives them."""
    words = re.split("[,;\t]" if re.search("[,;\t]", line) else " ", line.lstrip('/" '))
    words = list(filter(None, (word.strip('" ') for word in words)))
    lower = set(map(key, words[:40]))
    is_header = lower & {"sq", "time"} and lower & {"nt", "rawmag"}
    return words if is_header and not any(map(is_value, words)) else []


def _names_by_pattern(line: str) -> list[str]:
    for pattern in _ROWS:
        found = re.fullmatch(pattern, " ".join(line[:300].split()))
        if found:
            return [_SPELLINGS.get(name, name) for name, cell in found.groupdict().items() if cell]
    return []


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    text = text.mended([(_PEGS, rb"\1\2\3")])
    sheet = _named(_cells(text, options, progress), options)
    sheet = _with_fix_type(sheet)
    notes = [(note.row, " ".join(_WORDS.findall(note.text[:200]))) for note in sheet.notes]
    dates = [
        (row, text_day(" ".join(found.groups())))
        for row, note in notes
        if (found := _DATE.fullmatch(note))
    ]
    dump = Dump(
        sheet,
        roles=field_role(sheet.names, "nt|rawmag"),
        lines=marked_lines(sheet)[0],
        days=carried_down(len(sheet), dates, "M8[D]"),
        time_format="hhmmss",
        stated_offset_h=_offsets_h(len(sheet), notes),
        is_total_field=True,
    )
    dump = _with_positions(dump, [note for _, note in notes])
    return replace(dump, numbers={**_blanked(dump), **dump.numbers})


def _cells(text: TextFile, options: ImportOptions, progress: Progress) -> Sheet:
    rows = [line for line in text.head if not re.search("[A-Za-z]{3}", line)] or text.head
    is_spaced = all(
        re.fullmatch(r"[^;\t]*\d +\d[^;\t]*", line[:300]) for line in rows[-5:-1] or rows
    )
    delimiter = options.table.delimiter or (SPACES if is_spaced else "")
    layout = detect_layout(rows, "\t" if text.content is not None else delimiter)
    # Rows vary in length and the header may be out of step with them, so neither is relied on.
    first = next((at for at, line in enumerate(text.head) if _is_row(line)), 0)
    layout = replace(layout, names=(), header=(), first_line=first)
    sheet = replace(read_rows(text, layout, progress), decimal=options.table.decimal)
    known = re.compile(r"gem systems|id |datum |append with|.* (sensor|sq)\b", re.I)
    notes = [
        replace(note, is_stray=False) if known.match(note.text) else note for note in sheet.notes
    ]
    sheet = replace(sheet, notes=notes)
    warn_of_strays(sheet)
    return sheet


def _is_row(line: str) -> bool:
    words = _WORDS.findall(line)
    return len(words) > 1 and is_value(words[0]) and is_value(words[1].rstrip("*") or "0")


def _named(sheet: Sheet, options: ImportOptions) -> Sheet:
    # A spreadsheet turns the space that starts each row into an empty column.
    if not sheet.sample(sheet.names[0]):
        sheet = replace(sheet, cells=dict(list(sheet.cells.items())[1:]))
    headers = [(note, names) for note in sheet.notes if (names := _header(note.text))]
    headers = [each for each in headers if each[0].row < len(sheet)]
    headers = [each for each in headers if not each[0].row][-1:] + [e for e in headers if e[0].row]
    for note, names in headers[1:]:
        if names != headers[0][1]:
            raise MagSurveyError(
                tr(
                    "The columns of {name} change at line {line}: it holds surveys of different "
                    "kinds. Split the file there and import the parts."
                ).format(name=sheet.name, line=note.line_number)
            )
    names = list(options.table.names) or (headers[0][1] if headers else _guessed_names(sheet))
    repeated = next((at for at, name in enumerate(names) if name[:2].lower() == "n*"), None)
    if repeated is not None:
        names = names[:repeated] + [f"vlf{n}_{part}" for n in (1, 2, 3) for part in _VLF]
    sheet = sheet.renamed(names)
    spare = [name for name in sheet.names if re.match("vlf|column_", name)]
    empty = {name for name in spare if not sheet.sample(name)}
    return replace(sheet, cells={k: v for k, v in sheet.cells.items() if k not in empty})


def _guessed_names(sheet: Sheet) -> list[str]:
    rows = (
        SPACES.join(sheet.cell(name, row) for name in sheet.names)
        for row in range(min(len(sheet), 200))
    )
    names = max(map(_names_by_pattern, rows), key=len)
    if not names:
        raise MagSurveyError(
            tr(
                "{name} has lost the line that names its columns. Give the column names "
                "(COLUMN_NAMES) in Import survey, such as: X, Y, nT, sq, cor-nT, time."
            ).format(name=sheet.name)
        )
    sheet.progress.info(
        tr("{name} has no header. By their digits, its columns are: {columns}.").format(
            name=sheet.name, columns=", ".join(names)
        )
    )
    return names


def _with_fix_type(sheet: Sheet) -> Sheet:
    """With no GPS fix the position type is blank, and the cells after it move one to the left."""
    for name in matching(sheet.names, "positiontype"):
        moved = sheet.cells[name].astype("S1")
        moved = (moved >= b"0") & (moved <= b"9")
        if moved.any():
            after = sheet.names[sheet.names.index(name) :]
            columns = [np.zeros(len(sheet), "S1"), *(sheet.cells[each] for each in after)]
            shifted = {
                each: np.where(moved, left, own)
                for each, left, own in zip(after, columns, columns[1:])
            }
            if after == [name]:
                shifted["time"] = np.where(moved, columns[1], b"")
            return replace(sheet, cells={**sheet.cells, **shifted})
    return sheet


def _offsets_h(count: int, notes: list[tuple[int, str]]) -> Array | None:
    zones = [
        (row, (-1 if found[1] == "-" else 1) * (float(found[2] or 0) + float(found[3] or 0) / 60))
        for row, note in notes
        if (found := _ZONE.fullmatch(note))
    ]
    offsets_h = carried_down(count, zones, "f8")
    return None if offsets_h is None else np.nan_to_num(offsets_h, nan=zones[0][1])


def _with_positions(dump: Dump, notes: list[str]) -> Dump:
    """X and Y are a local grid's, UTM, or latitude then longitude; or nothing, between pickets."""
    sheet = dump.sheet
    names = [name for axis in "xy" for name in matching(sheet.names, axis)[:1]]
    if len(names) < 2:
        return dump
    x, y = map(sheet.numbers, names)
    has_gps = bool(matching(sheet.names, "sat"))
    is_fine = any(re.search(r"[.,]\d{5}", cell) for cell in sheet.sample(names[0]))
    if (has_gps and is_fine and not (np.abs(x) > 90).any()) or looks_like_degrees(y, x):
        return replace(dump, roles={**dump.roles, "lat": names[0], "lon": names[1]})
    if sheet.is_numeric(names[0]) and len(sheet) > 1 and not (np.abs(x) + np.abs(y) > 0).any():
        return _between_pickets(dump, names)
    zone = next(filter(None, map(_UTM.fullmatch, notes)), None)
    if zone and 1 <= int(zone[1]) <= 60 and (x > 100_000).any():
        is_nad83 = any("NAD83" in note.upper() for note in notes) and int(zone[1]) <= 23
        first = 26900 if is_nad83 else 32600 if zone[2] >= "N" else 32700
        return replace(dump, crs=f"EPSG:{first + int(zone[1])}")
    return dump


def _between_pickets(dump: Dump, names: list[str]) -> Dump:
    sheet = dump.sheet
    pickets = [sheet.numbers(name) for name in matching(sheet.names, "picket[xy]")]
    marks = np.flatnonzero(np.isfinite(sum(pickets))) if len(pickets) == 2 else np.zeros(0, int)
    if not any(np.diff(axis[marks]).any() for axis in pickets):
        return replace(dump, roles={**dump.roles, "x": "", "y": ""})
    lines = np.zeros(len(sheet)) if dump.lines is None else factorize(dump.lines)[0]
    rows, is_joined = np.arange(len(sheet)), np.diff(lines[marks]) == 0
    text = tr("{name}: positions are interpolated between {count:,} marks.")
    sheet.progress.info(text.format(name=sheet.name, count=len(marks)))
    places = (between_fixes(rows, marks, axis[marks], is_joined) for axis in pickets)
    return replace(dump, numbers=dict(zip(names, places)))


def _blanked(dump: Dump) -> dict[str, Array]:
    """The zeros that stand for nothing: no correction, no gradient, and no GPS fix."""
    sheet, blanks = dump.sheet, {}
    for name in matching(sheet.names, "coo?r(?:nt|mag)"):
        blanks[name] = sheet.numbers(name) == 0
    gradient = role_column(sheet.names, "gradient")
    if gradient and "field" in dump.roles:
        blanks[gradient] = sheet.numbers(dump.roles["field"]) == 0
    for place in matching(sheet.names, "lat|x")[:1] if matching(sheet.names, "lat|sat") else ():
        lost = sheet.numbers(place) == 0
        for name in filter(
            None, (role_column(sheet.names, role) for role in ("time", "elevation"))
        ):
            if sheet.is_numeric(name):
                blanks[name] = lost & (sheet.numbers(name) == 0)
            else:
                sheet.cells[name][lost & np.isin(sheet.cells[name], _MIDNIGHT)] = b""
    return {name: np.where(mask, np.nan, sheet.numbers(name)) for name, mask in blanks.items()}


READER = Reader(_recognises, _read)
