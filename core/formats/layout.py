"""Working out a table's delimiter, header and first row from its first lines."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from .cells import SPACES, split_line
from .columns import UNITS
from .numbers import MISSING
from .roles import role_count

COMMENT_MARKS = "/#%!"
MARKER = re.compile(
    r"/?\s*(line|tie|trend|test|base|random)(?:[\s,;:=]+|(?=\d))([^\s,;]+)[\s,;]*", re.I
)
"""A row that names the line of the readings after it."""

_DELIMITERS = ("\t", ";", ",", "|", SPACES)
_VALUE = re.compile(
    r"PT\d+H\d+M[\d.]+S|"
    r"['+−-]?[.,]?\d[\d\s.,:/'\"°′″+TZNSEWe年月日时分秒度-]*(?:nT|m|[AaPp][Mm])?|\(\d[\d., ]*\)"
)
_REMARKS = re.compile(r"(remarks?|notes?|comments?|flag|mark|备注)", re.I)
_TWO_WORDS = re.compile(
    r"\b(total|magnetic|mag|line|station|gps|utc|local|signal|vertical|utm|sample|hole) "
    r"(magnetic )?(field|intensity|anomaly|no\.?|number|id|name|quality|gradient)(?![^\s\0(\[])"
    r"|\btime (utc|gmt|local)\b|\b(utc|gps|local) (time|date)\b",
    re.I,
)
_CLOCK_UNIT = re.compile(r"[hmsdy]{2,8}([:/.-][hmsdy]+)*")
_SAMPLE_ROWS = 120


@dataclass(frozen=True)
class Layout:
    """How a file's rows are laid out."""

    delimiter: str
    names: tuple[str, ...] = ()
    """Empty if the file has no header."""
    first_line: int = 0
    """The number of lines above the first row."""
    width: int = 0
    """The usual number of cells in a row."""
    numeric: tuple[int, ...] = ()
    """The columns that usually hold numbers, dates or times."""
    header: tuple[str, ...] = ()
    """The header's cells as written, to know it when it comes again."""


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, a date, a time or an angle."""
    return bool(_VALUE.fullmatch(cell))


def is_comment(first_cell: str) -> bool:
    """Whether a line that starts so is a comment; ``#N/A`` is only an empty cell."""
    return first_cell.startswith(tuple(COMMENT_MARKS)) and not (
        len(first_cell) > 1 and first_cell.lower() in MISSING
    )


def detect_layout(lines: Sequence[str], delimiter: str = "") -> Layout:
    """The layout that explains the lines best."""
    declared = re.fullmatch(r'"?sep=([\t;,|])"?\s*', lines[0], re.I)
    delimiter = delimiter or (declared[1] if declared else "")
    body = [
        line
        for line in lines
        if re.search(r"\d", line) and not is_comment(line.lstrip()[:8].split(",")[0])
        if not _is_setting(line)
    ]
    # The later lines, since titles can outnumber the rows of a short file.
    body = body[len(body) // 2 if len(body) > 5 else 0 :]
    body = body[:: max(1, len(body) // _SAMPLE_ROWS)]
    options = [delimiter] if delimiter else _possible_delimiters(body)
    return max((_tried(lines, body, each) for each in options), key=lambda tried: tried[0])[1]


def _possible_delimiters(body: list[str]) -> list[str]:
    return [
        each
        for each in _DELIMITERS
        if each == SPACES or sum(each in line for line in body) >= max(1, len(body) / 2)
    ]


def _tried(lines: Sequence[str], body: list[str], delimiter: str) -> tuple[float, Layout]:
    """The layout that a delimiter gives, and a score for it."""
    rows = [split_line(line, delimiter) for line in body]
    # Not the very most, which may be a garbled line's.
    values = sorted(filter(None, (sum(map(is_value, row)) for row in rows))) or [0]
    most = values[-1 - len(values) // 5]
    rows = [row for row in rows if sum(map(is_value, row)) * 3 >= most] if most else []
    if not rows:
        return -1.0, Layout(delimiter, first_line=len(lines))
    width, usual = Counter(len(row) for row in reversed(rows)).most_common(1)[0]
    numeric = tuple(
        column
        for column in range(width)
        if sum(len(row) > column and is_value(row[column]) for row in rows) > len(rows) / 2
    )
    first, header, names = _find_header(lines, Layout(delimiter, width=width, numeric=numeric))
    filled = [cell for row in rows for cell in row if cell]
    unsplit = sum(bool(re.search(r"[\t;|]|\d\.\d+[ ,]+-?\d+\.\d", cell)) for cell in filled)
    score = (
        2.0 * (width > 1)
        + usual / len(rows)
        + 1.0 * bool(names)
        + 0.5 * (abs(len(names) - width) < 1)
        + (sum(map(is_value, filled)) - 4 * unsplit) / len(filled)
        - 0.02 * _DELIMITERS.index(delimiter)
    )
    return score, Layout(delimiter, tuple(names), first, width, numeric, tuple(header))


def _find_header(lines: Sequence[str], layout: Layout) -> tuple[int, list[str], list[str]]:
    """Where the rows start, then the header's cells and the names that they give."""
    first = _next_row(lines, 0, layout)
    header, names = _header_above(lines, first, layout)
    # A faulty first row would pass for a title, but titles do not stand under the header.
    for at in range(max(0, first - 40), first) if len(names) == layout.width else ():
        if split_line(lines[at], layout.delimiter) == header:
            below = (split_line(line, layout.delimiter) for line in lines[at + 1 : first])
            first = next(
                (n for n, row in enumerate(below, at + 1) if any(map(is_value, row))), first
            )
    if len(names) < layout.width:
        # A title with numbers in it can pass for a row.
        for at in range(first + 1, min(first + 12, len(lines) - 1)):
            if _is_plain_header(lines[at], layout):
                later = _next_row(lines, at + 1, layout)
                if later < len(lines) and split_line(lines[at], layout.delimiter) != header:
                    return later, *_header_above(lines, later, layout)
    return first, header, names


def _next_row(lines: Sequence[str], start: int, layout: Layout) -> int:
    for at in range(start, len(lines)):
        cells = split_line(lines[at], layout.delimiter)
        if not cells or is_comment(cells[0]) or _is_setting(lines[at]):
            continue
        wanted = [cells[column] for column in layout.numeric if column < len(cells)]
        values = sum(map(is_value, wanted))
        words = sum(map(_is_name, wanted))
        if values > 2 * words and values >= min(2, len(layout.numeric)) and values:
            return at
    return len(lines)


def _header_above(lines: Sequence[str], first: int, layout: Layout) -> tuple[list[str], list[str]]:
    best: tuple[list[str], list[str]] = ([], [])
    fitting: list[tuple[list[str], list[str]]] = []
    units: list[str] = []
    for at in range(first - 1, max(-1, first - 40), -1):
        line = lines[at].lstrip(" ")
        if _is_setting(line):
            continue
        cells = split_line(line.lstrip(COMMENT_MARKS), layout.delimiter)
        words = sum(map(_is_name, cells))
        if words < max(min(2, layout.width), len(layout.numeric) / 2, sum(map(is_value, cells))):
            continue
        is_under_header = at > 0 and _is_plain_header(lines[at - 1], layout)
        if any(map(is_value, cells)) and is_under_header:
            continue
        if not units and not best[1] and _is_units(cells, 0.7 if is_under_header else 1):
            units = cells
            best = (cells, cells) if first - at == 1 and at == 0 else best
            continue
        names = _spaced_names(line, cells, layout) if layout.delimiter == SPACES else cells
        if len(units) == len(names):
            names = [_with_unit(name, unit) for name, unit in zip(names, units)]
        if names and not is_comment(line):
            fitting = fitting or [(cells, names)]
            break
        if len(names) == layout.width:
            fitting.append((cells, names))
        best = best if best[1] else (cells, names)
    # A remark under the header can have as many words as there are columns.
    if len(fitting) > 1:
        return max(fitting, key=lambda each: role_count(each[1]))
    return fitting[0] if fitting else best


def _is_setting(line: str) -> bool:
    """Whether a line is like ``Line 10`` or ``Grid size = 20``."""
    is_marker = MARKER.fullmatch(line.strip()) and re.search(r"\d", line)
    return bool(is_marker or re.match(r"[^\d,;\t]{1,40} = ", line))


def _is_plain_header(line: str, layout: Layout) -> bool:
    cells = split_line(line, layout.delimiter)
    return len(cells) == layout.width > 1 and all(map(_is_name, cells))


def _is_name(cell: str) -> bool:
    return cell.lower() not in MISSING and not is_value(cell) and any(map(str.isalpha, cell))


def _is_units(cells: list[str], share: float) -> bool:
    """Whether at least this share of the cells are units or blank."""
    bare = [cell.strip("()[] ").casefold() for cell in cells]
    return any(bare) and share * len(bare) <= sum(
        unit in UNITS or unit in MISSING or bool(_CLOCK_UNIT.fullmatch(unit)) for unit in bare
    )


def _with_unit(name: str, unit: str) -> str:
    bare = unit.strip("()[] ")
    return name if bare.lower() in MISSING else f"{name} ({bare})"


def _spaced_names(line: str, cells: list[str], layout: Layout) -> list[str]:
    """Names may hold the spaces that part them. No names are safer than shifted ones."""
    if len(cells) == layout.width:
        return cells
    line = line.lstrip(COMMENT_MARKS).strip()
    kept = re.sub(r"\s*[(\[][^)\]]{0,30}[)\]]", lambda unit: unit[0].replace(" ", "\0"), line)
    paired = _TWO_WORDS.sub(lambda words: words[0].replace(" ", "\0"), kept)
    for parts in (re.split(r"\s{2,}|\t", line), kept.split(), paired.split()):
        names = [part.replace("\0", " ") for part in parts]
        if len(names) - bool(names and _REMARKS.fullmatch(names[-1])) == layout.width:
            return names
        if len(names) == layout.width:
            return names
    # One name can stand over a date and a time.
    stamps = [at for at, name in enumerate(names) if re.search("time|时间", name, re.I)]
    if len(names) == layout.width - 1 and len(stamps) == 1 and "date" not in map(str.lower, names):
        return [*names[: stamps[0]], "date", "time", *names[stamps[0] + 1 :]]
    if len(names) == layout.width - 1 and _REMARKS.fullmatch(names[-1]):
        return names
    return []
