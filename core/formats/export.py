"""Writing readings as Geosoft XYZ and as CSV."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from .. import projection
from ..arrays import Array
from ..progress import SILENT, Progress
from ..safetext import inert_cell
from ..table import Table, factorize, text_column
from .columns import distinct_names

_BLOCK_ROWS = 20_000


def write_csv(table: Table, path: Path, progress: Progress = SILENT) -> None:
    """UTF-8 with a byte-order mark, which Excel needs to show Chinese and accents."""
    columns = _columns(table, progress.part(0, 0.1))
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write(",".join(map(_csv_cell, columns)) + "\r\n")
        for rows in progress.part(0.1, 1).slices(len(table), _BLOCK_ROWS):
            cells = [_cells(values[rows], "", _csv_cell) for values in columns.values()]
            file.writelines(",".join(row) + "\r\n" for row in zip(*cells))


def write_xyz(table: Table, path: Path, progress: Progress = SILENT) -> None:
    """Rows under a ``Line`` or ``Tie`` marker for each run of one label, with ``*`` for null."""
    columns = {}
    for name, values in _columns(table, progress.part(0, 0.1)).items():
        is_stamp = name == "time" and values.dtype.kind == "M"
        columns.update(_date_and_time(values, table) if is_stamp else {name: values})
    markers = dict(_markers(table))
    with path.open("w", encoding="utf-8", newline="") as file:
        if table.crs and re.fullmatch(r"EPSG:\d+", table.crs):
            file.write(f"/ CRS: {table.crs}\r\n")
        file.write("/ " + " ".join(distinct_names(map(_word, columns))) + "\r\n")
        for rows in progress.part(0.1, 1).slices(len(table), _BLOCK_ROWS):
            cells = [_cells(values[rows], "*", _word) for values in columns.values()]
            file.writelines(
                markers.get(at, "") + " ".join(row) + "\r\n"
                for at, row in enumerate(zip(*cells), rows.start)
            )


def _columns(table: Table, progress: Progress) -> dict[str, Array]:
    """The points' coordinates, in degrees too if they are on Earth, and then the fields."""
    places = {}
    if table.x is not None and table.y is not None:
        facts = projection.describe(table.crs) if table.crs else None
        if not (facts and facts.is_geographic):
            axes = ("easting", "northing") if facts else ("x", "y")
            places = dict(zip(axes, (np.round(table.x, 4), np.round(table.y, 4))))
        if table.crs and facts and facts.is_on_earth:
            degrees = projection.transform(table.x, table.y, table.crs, projection.WGS84, progress)
            places |= dict(zip(("longitude", "latitude"), np.round(degrees, 9)))
    fields = {name: values for name, values in table.columns.items() if name.lower() != "fid"}
    names = ["file_" + name if name.casefold() in places else name for name in fields]
    return places | dict(zip(distinct_names(names, places), fields.values()))


def _date_and_time(times: Array, table: Table) -> dict[str, Array]:
    """Geosoft keeps the two apart."""
    days = times.astype("M8[D]")
    codes, distinct = factorize(days.astype(np.int64))
    dates = text_column([str(np.int64(day).view("M8[D]")).replace("-", "/") for day in distinct])
    name = "utc_date" if "date" in map(str.lower, table.columns) else "date"
    return {name: np.where(np.isnat(times), "", dates[codes]), "time": times - days}


def _markers(table: Table) -> Iterator[tuple[int, str]]:
    """Geosoft's lines are numbered, so other labels get a number and stay in their column."""
    if "line" not in table or not len(table):
        yield 0, "Line 0\r\n"
        return
    codes, labels = factorize(table.labels("line"))
    if not all(re.fullmatch(r"\d+(\.\d+)?", label) for label in labels):
        labels = [str(number + 1) for number in range(len(labels))]
    kinds = table.labels("line_type") if "line_type" in table else None
    for row in np.flatnonzero(np.diff(codes, prepend=-1)).tolist():
        is_tie = kinds is not None and kinds[row].upper() == "TIE"
        yield row, f"{'Tie' if is_tie else 'Line'} {labels[codes[row]]}\r\n"


def _cells(values: Array, null: str, safe: Callable[[str], str]) -> Sequence[str]:
    kind = values.dtype.kind
    if kind == "f":
        # Fifteen digits keep what was measured, and drop the dust that subtraction leaves.
        return [f"{v:.15g}" if v - v == 0 else null for v in np.round(values, 10).tolist()]
    if kind == "M":
        texts = np.datetime_as_string(values, "ms", "UTC").tolist()
        return [null if text.startswith("NaT") else text for text in texts]
    if kind == "m":
        texts = np.datetime_as_string(np.datetime64(0, "ms") + values, "ms").tolist()
        return [text[11:] or null for text in texts]
    codes, distinct = factorize(values)
    cells = [null if each is None or each == "" else safe(str(each)) for each in distinct]
    return list(text_column(cells)[codes])


def _csv_cell(text: str) -> str:
    text = inert_cell(text)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _word(text: str) -> str:
    """One cell of a row that spaces and commas both part, and that must not open a comment."""
    return re.sub(r'^[/#%!]|[\s"]', "_", inert_cell(text).replace(",", ";"))
