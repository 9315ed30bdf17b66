"""Any table that a person saved, read the same however it was saved."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table
from .cells import SPACES
from .columns import find_columns
from .layout import detect_layout
from .options import TableOptions
from .rows import read_rows, warn_of_strays
from .sheet import Sheet
from .spreadsheet import is_spreadsheet, spreadsheet_text
from .text import TextFile

LINE_NUMBER = "_file_line"
"""The column in which ``read_table`` gives each row's line in the file."""
# Times, dates and angles that hold spaces, and how to close them up so that they stay one cell.
_MONTH = rb"((?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6})"
_SPACED = (
    (re.compile(rb"(:\d\d(?:\.\d+)?) ([AaPp][Mm])\b"), rb"\1\2"),
    (re.compile(rb"(?<![^\s])(\d\d?) " + _MONTH + rb" (\d{4}) "), rb"\1-\2-\3 "),
    (re.compile(rb"(?<![^\s])" + _MONTH + rb" (\d\d?), (\d{4}) "), rb"\1-\2-\3 "),
    (
        re.compile(r"""(\d°) (\d\d?(?:'|′)) ([\d.,]+(?:"|″))(?: ([NSEW])\b)?""".encode()),
        rb"\1\2\3\4",
    ),
)


def open_text(path: str | Path, options: TableOptions, progress: Progress = SILENT) -> TextFile:
    """A text file, or a spreadsheet's cells as one."""
    path = Path(path)
    if is_spreadsheet(path):
        return spreadsheet_text(path, options.sheet, progress)
    return TextFile.open(path, options.encoding)


def read_sheet(text: TextFile, options: TableOptions, progress: Progress = SILENT) -> Sheet:
    """The cells of a table under its header, with titles, comments and blank rows set aside."""
    text = text.mended(_SPACED)
    layout = detect_layout(text.head, "\t" if text.content is not None else options.delimiter)
    sheet = replace(read_rows(text, layout, progress), decimal=options.decimal)
    named = max(len(layout.names), len(options.names))
    extra = [name for name in sheet.names[named : layout.width] if sheet.is_numeric(name)]
    if named and extra and layout.delimiter == ",":
        raise MagSurveyError(
            tr(
                "The rows of {name} have {cells} cells, but there are {names} column names. If "
                "commas mark both columns and decimals, save it with semicolons; otherwise name "
                "every column."
            ).format(name=text.name, cells=layout.width, names=named)
        )
    warn_of_strays(sheet)
    if options.names:
        return sheet.renamed(options.names)
    # A delimiter at the end of each line makes a column with no name and nothing in it.
    blank = {
        name
        for name in sheet.names
        if re.fullmatch(r"column_\d+", name) and not sheet.sample(name) and sheet.has_header
    }
    return replace(sheet, cells={k: v for k, v in sheet.cells.items() if k not in blank})


def describe(text: TextFile, sheet: Sheet) -> str:
    """How a table was saved, for the log."""
    if text.content is not None:
        return tr("spreadsheet")
    delimiter = {SPACES: tr("spaces"), "\t": tr("tabs")}.get(sheet.delimiter)
    return tr("{encoding}, separated by {delimiter}").format(
        encoding=text.encoding, delimiter=delimiter or f"'{sheet.delimiter}'"
    )


def read_table(
    path: str | Path,
    labels: Sequence[str] = (),
    options: TableOptions | None = None,
    progress: Progress = SILENT,
) -> Table:
    """A file's table. Columns of numbers are floats, and the others text.

    Columns that answer to one of ``labels`` stay as written, so hole 007 is not 7.
    """
    options = options or TableOptions()
    text = open_text(path, options, progress.part(0, 0.3))
    sheet = read_sheet(text, options, progress.part(0.3, 1))
    progress.info(
        tr("{name}: {count:,} rows ({details}).").format(
            name=text.name, count=len(sheet), details=describe(text, sheet)
        )
    )
    as_text = {found.name for found in find_columns(sheet.names, labels)}
    columns = {
        name: sheet.text(name) if name in as_text else sheet.typed(name) for name in sheet.names
    }
    return Table({**columns, LINE_NUMBER: sheet.line_numbers.astype(np.int64)}, name=text.name)


def as_sheet(table: Table, names: Sequence[str]) -> Sheet:
    """Columns of any table as cells, so that text from a layer is read as a file's would be."""
    cells = {
        name: np.array([label.strip().encode() for label in table.labels(name).tolist()], object)
        for name in names
    }
    lines = table[LINE_NUMBER] if LINE_NUMBER in table else np.arange(1, len(table) + 1)
    return Sheet(table.name, cells, lines, np.full(len(table), len(cells)), delimiter=";")


def column_numbers(table: Table, name: str, strict: bool = True) -> Array:
    """A column of a file or a layer as floats, even if it is text with decimal commas.

    Blanks are NaN. So is any other text, unless ``strict`` makes it an error that names the row.
    """
    if table[name].dtype.kind not in "OUS":
        return table.numbers(name)
    sheet = as_sheet(table, [name])
    values = sheet.numbers(name)
    unread = sheet.unread(name, values)
    if strict and unread.size:
        raise MagSurveyError(
            tr(
                "{place}: '{value}' in column '{column}' is not a number. Correct or clear it."
            ).format(
                place=place_of(table, unread[0]), value=sheet.cell(name, unread[0]), column=name
            )
        )
    return values


def place_of(table: Table, row: int) -> str:
    """Where a row is, for a message: its file and line, or its layer and row."""
    if LINE_NUMBER in table:
        return tr("{name}, line {line}").format(name=table.name, line=table[LINE_NUMBER][row])
    return tr("{name}, row {row}").format(name=table.name or tr("The layer"), row=row + 1)
