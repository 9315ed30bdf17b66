"""The same jobs done by other programs, file to file."""

from __future__ import annotations

import subprocess
import warnings
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ...scripts import qgisapp
from .surveys import SOUTH, WEST


def gmt_grid(points: Path, side_m: float, cell_m: float, output: Path) -> None:
    """blockmean and surface, from binary points: the fastest way to feed them."""
    cells = f"-R0/{side_m:g}/0/{side_m:g} -I{cell_m:g} -bi3d"
    command = f"gmt blockmean {points.name} {cells} -bo3d | gmt surface {cells} -G{output.name}"
    subprocess.run(command, shell=True, check=True, cwd=output.parent, stderr=subprocess.DEVNULL)


def qgis_tin(layer: Path, side_m: float, cell_m: float, output: Path) -> None:
    """QGIS's TIN interpolation."""
    field = QgsVectorLayer(str(layer)).fields().indexOf("value_nt")
    west, south, size = WEST - cell_m / 2, SOUTH - cell_m / 2, side_m + cell_m
    given = {
        "INTERPOLATION_DATA": f"{layer}::~::0::~::{field}::~::0",
        "METHOD": 0,
        "EXTENT": f"{west},{west + size},{south},{south + size}",
        "PIXEL_SIZE": cell_m,
        "OUTPUT": str(output),
    }
    qgisapp.start().run("qgis:tininterpolation", given)


def verde_spline(points: Path, side_m: float, cell_m: float, output: Path) -> None:
    """Verde's biharmonic spline. A trace of damping makes it both faster and more accurate."""
    import verde

    x, y, values = np.fromfile(points).reshape(-1, 3).T
    grid = (
        verde.Spline(damping=1e-10).fit((x, y), values).grid((0, side_m, 0, side_m), spacing=cell_m)
    )
    grid.rename(easting="x", northing="y").to_netcdf(output, engine="scipy")


def qgis_import(csv: Path, output: Path) -> None:
    """QGIS's delimited text, saved as a GeoPackage."""
    uri = f"{csv.as_uri()}?type=csv&xField=longitude&yField=latitude&crs=EPSG:4326"
    output.unlink(missing_ok=True)
    given = {"INPUT": QgsVectorLayer(uri, "text", "delimitedtext"), "OUTPUT": str(output)}
    qgisapp.start().run("native:savefeatures", given)


def qgis_field_calculator(layer: Path, output: Path) -> None:
    """One subtraction, into a new field."""
    output.unlink(missing_ok=True)
    formula = {"FIELD_NAME": "less_nt", "FIELD_TYPE": 0, "FORMULA": '"value_nt" - 49000'}
    given = {"INPUT": str(layer), "OUTPUT": str(output), **formula}
    qgisapp.start().run("native:fieldcalculator", given)


def harmonica_filter(name: str, source: Path, output: Path) -> None:
    """Harmonica's filter, with no padding, between GeoTIFFs."""
    import harmonica
    import xarray
    from osgeo import gdal

    warnings.simplefilter("ignore", FutureWarning)
    dataset = gdal.Open(str(source))
    values = dataset.ReadAsArray()[::-1].astype(float)
    axes = {key: np.arange(float(size)) for key, size in zip(("northing", "easting"), values.shape)}
    grid = xarray.DataArray(values, axes)
    filters = {
        "upwardcontinue": lambda: harmonica.upward_continuation(grid, 20),
        "reducetopole": lambda: harmonica.reduction_to_pole(grid, 60, 5),
        "derivative": lambda: harmonica.derivative_upward(grid),
    }
    rows, columns = values.shape
    result = gdal.GetDriverByName("GTiff").Create(str(output), columns, rows, 1, gdal.GDT_Float32)
    result.SetGeoTransform(dataset.GetGeoTransform())
    result.GetRasterBand(1).WriteArray(np.nan_to_num(filters[name]().values[::-1]))
    result.FlushCache()
