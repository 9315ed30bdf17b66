"""Raster layers as grids, and grids as raster files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsRasterFileWriter, QgsRasterLayer

from ..core.arrays import Array
from ..core.errors import MagSurveyError
from ..core.grid import Grid, check_size
from ..core.language import tr
from ..core.progress import SILENT, Progress
from .crs import crs_text, crs_wkt

NO_DATA = float(np.finfo(np.float32).min)
HISTORY_TAG = "MAGSURVEY_HISTORY"
DATE_TAG = "MAGSURVEY_DATE"
_TAG = "MAGSURVEY_TAG_"
_BLOCK_CELLS = 4_000_000


class RasterBand:
    """One band of a raster file. It holds nothing of the layer, so another thread may read it."""

    def __init__(self, layer: QgsRasterLayer, band: int = 1) -> None:
        self._dataset = dataset = open_raster(layer)
        if dataset is None or not 1 <= band <= dataset.RasterCount:
            raise MagSurveyError(
                tr(
                    "{name} is not a raster file with a band {band}. Export it as a GeoTIFF and "
                    "use that."
                ).format(name=layer.name(), band=band)
            )
        self._source = dataset.GetRasterBand(band)
        self._blanks = [(s.min(), s.max()) for s in layer.dataProvider().userNoDataValues(band)]
        self.shape: tuple[int, int] = dataset.RasterYSize, dataset.RasterXSize
        items = dataset.GetMetadata()
        date = items.get(DATE_TAG, "")
        self.empty_grid = Grid(
            np.zeros((0, 0)),
            # QGIS shows a raster with no georeferencing downward from the origin.
            dataset.GetGeoTransform(can_return_null=True) or (0.0, 1.0, 0.0, 0.0, 0.0, -1.0),
            crs_text(layer.crs()),
            np.datetime64(date) if re.fullmatch(r"\d{4}-\d\d-\d\d", date) else None,
            self._source.GetUnitType() or "nT",
            layer.name(),
            {key[len(_TAG) :]: text for key, text in items.items() if key.startswith(_TAG)},
        )

    def window(self, rows: slice, columns: slice) -> Grid:
        """Some of the cells, in their place."""
        x, y = self.empty_grid.centres(rows.start - 0.5, columns.start - 0.5)
        _, x_column, x_row, _, y_column, y_row = self.empty_grid.transform
        transform = float(x), x_column, x_row, float(y), y_column, y_row
        return replace(self.empty_grid, values=self._values(rows, columns), transform=transform)

    def _values(self, rows: slice, columns: slice) -> Array:
        source = self._source
        window = columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start
        try:
            stored = source.ReadAsArray(*window)
        except RuntimeError:
            stored = None
        if stored is None:
            raise MagSurveyError(
                tr("{name} is damaged near row {row}. Make or copy the file again.").format(
                    name=self.empty_grid.name, row=rows.start + 1
                )
            )
        blank = ~np.isfinite(stored) | (source.GetMaskBand().ReadAsArray(*window) == 0)
        values: Array = np.where(blank, np.nan, stored).astype(float)
        scale, offset = source.GetScale() or 1.0, source.GetOffset() or 0.0
        if (scale, offset) != (1.0, 0.0):
            values = values * scale + offset
        for span in self._blanks:
            low, high = np.array(span, dtype=np.result_type(stored, "f4"))
            values[~((values < low) | (values > high))] = np.nan
        return values


def read_grid(layer: QgsRasterLayer, band: int = 1, progress: Progress = SILENT) -> Grid:
    """One band on the file's own cells, rotated or not, in the CRS that the layer is set to."""
    source = RasterBand(layer, band)
    rows, columns = source.shape
    check_size(rows, columns, layer.name())
    values = np.empty((rows, columns))
    for block in progress.slices(rows, max(1, _BLOCK_CELLS // columns)):
        values[block] = source.window(block, slice(0, columns)).values
    return source.empty_grid.with_values(values)


def open_raster(layer: QgsRasterLayer) -> Any:
    """The GDAL dataset behind a layer, or ``None``."""
    from osgeo import gdal

    try:
        return gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    except RuntimeError:
        return None


def write_grid(
    path: Path, grid: Grid, history: Sequence[str] = (), progress: Progress = SILENT
) -> None:
    """Write 32-bit values in the format that the extension names."""
    from osgeo import gdal

    driver = QgsRasterFileWriter.driverForExtension(path.suffix.lower())
    is_tiff = driver == "GTiff"
    rows, columns = grid.values.shape
    try:
        dataset = gdal.GetDriverByName("GTiff" if is_tiff else "MEM").Create(
            str(path) if is_tiff else "", columns, rows, 1, gdal.GDT_Float32
        )
        if dataset is None or not driver or not _fill(dataset, grid, history, progress):
            raise RuntimeError(gdal.GetLastErrorMsg() or path.suffix)
        if not is_tiff and not gdal.GetDriverByName(driver).CreateCopy(str(path), dataset):
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise MagSurveyError(
            tr(
                "{name} could not be written ({problem}). Save it as a .tif file on a disk with "
                "free space."
            ).format(name=path.name, problem=error)
        ) from None
    finally:
        dataset = None  # closes the file, even while an error holds on to this frame


def _fill(dataset: Any, grid: Grid, history: Sequence[str], progress: Progress) -> bool:
    dataset.SetGeoTransform([float(term) for term in grid.transform])
    if grid.crs:
        dataset.SetProjection(crs_wkt(grid.crs))
    dataset.SetMetadataItem(HISTORY_TAG, "\n".join(history))
    if grid.date is not None:
        dataset.SetMetadataItem(DATE_TAG, str(grid.date.astype("M8[D]")))
    for key, text in grid.tags.items():
        dataset.SetMetadataItem(_TAG + key, text)
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(NO_DATA)
    band.SetUnitType(grid.units)
    rows, columns = grid.values.shape
    for block in progress.slices(rows, max(1, _BLOCK_CELLS // columns)):
        values = grid.values[block].astype(np.float32)
        values[~np.isfinite(values)] = NO_DATA
        if band.WriteArray(values, 0, block.start):
            return False
    return not band.FlushCache()
