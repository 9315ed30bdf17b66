"""Spreadsheets through GDAL, turned into the text that the table reader takes."""

from __future__ import annotations

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from .text import TextFile, check_unpacked, checked_size, unreadable

MAX_UNPACKED_BYTES = 1 << 30

_DATE_CELL = re.compile(rb"(?<![^\t\n])(19[1-9]\d|20\d\d)/(0[1-9]|1[012])/(\d\d)")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_spreadsheet(path: Path) -> bool:
    """Whether a file starts as Excel's and LibreOffice's do, whatever it is called."""
    checked_size(path)
    try:
        with path.open("rb") as file:
            return file.read(4) in (_ZIP, _OLD_EXCEL)
    except OSError as error:
        raise unreadable(path, error) from None


def spreadsheet_text(path: Path, sheet: str = "", progress: Progress = SILENT) -> TextFile:
    """The named sheet, or else the longest, as tab-separated text."""
    from osgeo import gdal

    driver, source = _driver(path)
    # Headers are found as in any table, so GDAL is asked to give every row as it stands.
    setting = f"OGR_{driver}_HEADERS"
    before = gdal.GetThreadLocalConfigOption(setting, None)
    gdal.SetThreadLocalConfigOption(setting, "DISABLE")
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        book = gdal.OpenEx(source, gdal.OF_VECTOR, allowed_drivers=[driver])
        if book is None or not book.GetLayerCount():
            raise _not_a_spreadsheet(path)
        layer = _chosen_sheet(book, path, sheet, progress)
        content = "".join(_lines(layer, progress)).encode("utf-8", "replace")
    except (RuntimeError, UnicodeError):
        raise _not_a_spreadsheet(path) from None
    finally:
        gdal.PopErrorHandler()
        gdal.SetThreadLocalConfigOption(setting, before)
    if driver == "XLSX" and _counts_from_1904(path):
        text = tr("{name} counts days from 1904, so its dates were moved on by 1,462 days.")
        progress.warn(text.format(name=path.name))
        content = _DATE_CELL.sub(_from_1904, content)
    return TextFile(path, "utf-8", len(content), content)


def _driver(path: Path) -> tuple[str, str]:
    if not zipfile.is_zipfile(path):
        return "XLS", str(path)
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile) as error:
        raise unreadable(path, error) from None
    unpacked = sum(member.file_size for member in members)
    check_unpacked(path, checked_size(path), unpacked, MAX_UNPACKED_BYTES)
    driver = "ODS" if any(member.filename == "content.xml" for member in members) else "XLSX"
    return driver, str(path)


def _counts_from_1904(path: Path) -> bool:
    """Books made on older Macs do, and GDAL takes no notice."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as book:
            return bool(re.search(rb"date1904=[\"'](1|true)", book.read(1 << 16)))
    except (OSError, KeyError, RuntimeError, EOFError, zlib.error, zipfile.BadZipFile) as error:
        raise unreadable(path, error) from None


def _from_1904(found: re.Match[bytes]) -> bytes:
    year, month, day = map(int, found.groups())
    moved = datetime.date(year, month, 1) + datetime.timedelta(day - 1 + 1462)
    return moved.isoformat().encode()


def _chosen_sheet(book: Any, path: Path, wanted: str, progress: Progress) -> Any:
    layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
    sheets = {layer.GetName(): layer for layer in layers}
    if wanted:
        for name, layer in sheets.items():
            if name.casefold() == wanted.strip().casefold():
                return layer
        raise MagSurveyError(
            tr("{name} has no sheet '{sheet}'. Its sheets are: {sheets}.").format(
                name=path.name, sheet=wanted, sheets=", ".join(sheets)
            )
        )
    longest = max(layers, key=lambda layer: layer.GetFeatureCount())
    filled = [name for name, layer in sheets.items() if layer.GetFeatureCount()]
    if len(filled) > 1:
        progress.warn(
            tr(
                "{name} has several sheets ({sheets}). Only the longest, '{sheet}', was read; "
                "name another as the sheet (SHEET) to read that."
            ).format(name=path.name, sheets=", ".join(filled), sheet=longest.GetName())
        )
    return longest


def _lines(layer: Any, progress: Progress) -> Iterator[str]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    count, written = max(1, layer.GetFeatureCount()), 0
    for index, feature in enumerate(layer):
        if not index % 1000:
            progress.step(index / count)
        # Blank rows are put back, so that messages give the spreadsheet's own row numbers.
        blank = min(max(0, feature.GetFID() - 1 - written), 1000)
        written += blank + 1
        cells = (" ".join(feature.GetFieldAsString(column).split()) for column in columns)
        yield "\n" * blank + "\t".join(map(_quoted, cells)) + "\n"


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if cell.startswith('"') else cell


def _not_a_spreadsheet(path: Path) -> MagSurveyError:
    return MagSurveyError(
        tr(
            "{name} cannot be read as a spreadsheet. If it is an archive, unpack it; otherwise "
            "save it again as .xlsx, .ods or CSV."
        ).format(name=path.name)
    )
