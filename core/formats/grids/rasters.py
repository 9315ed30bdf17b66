"""The grid formats that GDAL decodes: Surfer, GXF, ER Mapper, GeoTIFF, Esri ASCII and netCDF.

GDAL is given one driver, chosen here by the file's signature. It pads some short files with zeros
and misplaces a rotated GXF, so both are seen to here.
"""

from __future__ import annotations

import codecs
import math
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...grid import Grid, check_size
from ...language import tr
from ...progress import Progress
from ..text import TextFile, detect_encoding
from .damage import damaged, wrong_length
from .geosoft import node_transform

_SIGNATURES = (
    ("GSAG", rb"\ADSAA\s"),
    ("GSBG", rb"\ADSBB"),
    ("GS7BG", rb"\ADSRB"),
    ("GTiff", rb"\A(II[*+]\0|MM\0[*+])"),
    ("netCDF", rb"\A(CDF[\1\2]|\x89HDF)"),
    ("ERS", rb"(?i)\A\s*DatasetHeader\s+Begin"),
    ("AAIGrid", rb"(?i)\A\s*ncols\s"),
    ("GXF", rb"(?i)(\A|[\r\n])#(POINTS|ROWS)\s"),
)
_HEADER_BYTES = 1 << 16
_STRIP_CELLS = 2_000_000
# What comes before the values, in the formats that write them as text.
_TEXT_BODIES = {
    "GSAG": rb"DSAA(\s+\S+){8}",
    "AAIGrid": rb"(?i)(\s*[a-z_]{2,}[ \t]+\S+){5,8}(?=\s+(nan|[^a-z\s]))",
    "GXF": rb"(?is).*?[\r\n]#GRID[^\r\n]*",
}
_NO_NUMBER = re.compile(rb"[^-+.\deE\s\x1a]")
_OPTIONS = {"GXF_DATATYPE": "Float64", "AAIGRID_DATATYPE": "Float64"}


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file has one of the signatures, or is the data file of an ERS header."""
    return _driver(_as_utf8(start)) is not None or _ers_header(path) is not None


def read(path: Path, progress: Progress) -> Grid:
    """The first band, with its scale and offset applied."""
    from osgeo import gdal

    start = _start(path)
    if _as_utf8(start) != start or start.startswith((b"DSAA ", b"DSAA\t")):
        return _read_resaved(path, progress)
    if _driver(start) is None:
        path = _ers_header(path) or path
        start = _start(path)
    driver = _driver(start)
    if driver == "ERS" and re.search(rb"(?i)DataSetType\s*=\s*\"?Translated", start):
        raise MagSurveyError(
            tr("{name} only points to another file. Import that file itself.").format(
                name=path.name
            )
        )
    try:
        with _quiet(gdal):
            dataset = gdal.OpenEx(str(path), gdal.OF_RASTER, allowed_drivers=[driver])
            if dataset is None:
                raise damaged(path, gdal.GetLastErrorMsg() or driver)
            _check(dataset, path, start, progress)
            grid = _grid(dataset, path, progress)
    except (RuntimeError, UnicodeError) as error:
        raise damaged(path, error) from None
    return _placed_gxf(grid, start, path) if driver == "GXF" else grid


def _as_utf8(start: bytes) -> bytes:
    """The start of a text grid that has a byte-order mark, without it; any other as it is."""
    if not start.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return start
    text = start.decode(detect_encoding(start), "ignore").lstrip("\ufeff").encode()
    return text if _driver(text) in _TEXT_BODIES else start


def _read_resaved(path: Path, progress: Progress) -> Grid:
    """A text grid that went through an editor, by way of a copy in the plain form GDAL needs."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name
        with copy.open("wb") as file:
            for block in TextFile.open(path).blocks(progress.part(0, 0.3)):
                file.write(re.sub(rb"\ADSAA[ \t]+\n?", b"DSAA\n", block))
        return read(copy, progress.part(0.3, 1))


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEADER_BYTES)


def _driver(start: bytes) -> str | None:
    return next((name for name, pattern in _SIGNATURES if re.search(pattern, start)), None)


def _ers_header(path: Path) -> Path | None:
    headers = (path.with_name(path.name + suffix) for suffix in (".ers", ".ERS"))
    return next((at for at in headers if at.is_file() and _driver(_start(at)) == "ERS"), None)


@contextmanager
def _quiet(gdal: Any) -> Iterator[None]:
    """Keep GDAL's complaints for our own message, and its text readers at full precision."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _OPTIONS}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        for key, value in _OPTIONS.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
        gdal.PopErrorHandler()


def _check(dataset: Any, path: Path, start: bytes, progress: Progress) -> None:
    from osgeo import gdal

    driver, bands = dataset.GetDriver(), dataset.RasterCount
    if not bands:
        raise MagSurveyError(
            tr(
                "{name} holds several grids or none. If it is an ERS header, put its data file "
                "beside it; otherwise add the grid you want as a raster layer."
            ).format(name=path.name)
        )
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    check_size(rows, columns, path.name)
    if driver.ShortName == "ERS":
        files = [Path(name) for name in dataset.GetFileList()[1:]]
        found = max((file.stat().st_size for file in files if file.is_file()), default=0)
        offset = re.search(rb"(?i)HeaderOffset\s*=\s*(\d{1,12})", start)
        cell_bytes = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
        if found < rows * columns * bands * cell_bytes + (int(offset[1]) if offset else 0):
            raise wrong_length(path, found, rows, columns)
    elif driver.ShortName in _TEXT_BODIES and not re.search(rb"(?i)#GTYPE\s+[1-9]", start):
        _check_text(path, _TEXT_BODIES[driver.ShortName], (rows, columns), progress)
    progress.info(tr("{name}: {format}.").format(name=path.name, format=driver.LongName))
    if bands > 1:
        progress.warn(
            tr("{name} has {count} bands; the first is used.").format(name=path.name, count=bands)
        )


def _check_text(path: Path, header: bytes, shape: tuple[int, int], progress: Progress) -> None:
    """GDAL reads a word as zero and a decimal comma as two numbers, so look for such first."""
    found = re.match(header, _start(path))
    if found is None:
        raise damaged(path, tr("its header makes no sense"))
    line, count = found[0].count(b"\n") + 1, 0
    with path.open("rb") as file:
        file.seek(found.end())
        while block := file.read(_STRIP_CELLS) + file.readline(_STRIP_CELLS):
            progress.check()
            block = block.lower().replace(b"nan", b"0")
            if stray := _NO_NUMBER.search(block):
                raise MagSurveyError(
                    tr(
                        "{name}, line {line}: a value is not a plain number. Export the grid "
                        "again, with a point as the decimal mark."
                    ).format(name=path.name, line=line + block.count(b"\n", 0, stray.start()))
                )
            line += block.count(b"\n")
            count += len(block.replace(b"\x1a", b"").split())
    if count != shape[0] * shape[1]:
        raise wrong_length(path, path.stat().st_size - found.end(), *shape)


def _grid(dataset: Any, path: Path, progress: Progress) -> Grid:
    from osgeo import gdal

    band = dataset.GetRasterBand(1)
    values = np.empty((dataset.RasterYSize, dataset.RasterXSize))
    rows, columns = values.shape
    for strip in progress.slices(rows, max(1, _STRIP_CELLS // columns)):
        data = band.ReadRaster(
            0, strip.start, columns, strip.stop - strip.start, buf_type=gdal.GDT_Float64
        )
        if data is None:
            raise damaged(path, gdal.GetLastErrorMsg())
        values[strip] = _blanked(np.frombuffer(data).reshape(-1, columns), band.GetNoDataValue())
    values *= band.GetScale() or 1.0
    values += band.GetOffset() or 0.0
    transform = dataset.GetGeoTransform(can_return_null=True)
    if transform is None:
        progress.warn(
            tr("{name} does not say where it lies. Its cells are taken as 1 by 1.").format(
                name=path.name
            )
        )
        transform = (0.0, 1.0, 0.0, float(rows), 0.0, -1.0)
    crs = dataset.GetProjection()
    return Grid(values, tuple(transform), None if crs.startswith("LOCAL_CS") else crs or None)


def _blanked(values: Array, dummy: float | None) -> Array:
    """A dummy is written in decimal, and the cells may hold its nearest 32-bit float."""
    if dummy is None:
        return values
    return np.where((values == dummy) | (values == float(np.float32(dummy))), np.nan, values)


def _placed_gxf(grid: Grid, start: bytes, path: Path) -> Grid:
    """The origin of a GXF is its lower left node, whichever corner the data start from."""

    def number(key: bytes, default: float) -> float:
        found = re.search(rb"(?i)#" + key + rb"[^\r\n]*\s+([^\s,]+)", start)
        try:
            value = float(found[1]) if found else default
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise damaged(path, "#" + key.decode())
        return value

    steps = number(b"PTSEP", 1.0), number(b"RWSEP", 1.0)
    origin = number(b"XORIG", 0.0), number(b"YORIG", 0.0)
    transform = node_transform(*origin, steps, len(grid.values), number(b"ROTAT", 0.0))
    return replace(grid, transform=transform)
