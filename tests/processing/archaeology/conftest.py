import itertools

import numpy as np
import pytest
from osgeo import gdal, osr

from magsurvey.core.grid import Grid


@pytest.fixture
def raster(tmp_path):
    """Write values as another program would: a plain GeoTIFF with none of our metadata."""
    numbers = itertools.count()

    def write(values, transform=(500_000, 0.25, 0, 5_700_000, 0, -1), epsg=32630):
        path = str(tmp_path / f"raster{next(numbers)}.tif")
        dataset = gdal.GetDriverByName("GTiff").Create(
            path, *values.shape[::-1], 1, gdal.GDT_Float64
        )
        dataset.SetGeoTransform(transform)
        if epsg:
            crs = osr.SpatialReference()
            crs.ImportFromEPSG(epsg)
            dataset.SetSpatialRef(crs)
        dataset.GetRasterBand(1).SetNoDataValue(2047.5)
        dataset.GetRasterBand(1).WriteArray(np.nan_to_num(values, nan=2047.5))
        return path

    return write


@pytest.fixture
def result(run):
    """Run an algorithm and read its raster with GDAL alone."""

    def read(name, source, **parameters):
        path = run(name, INPUT=source, **parameters)["OUTPUT"]
        dataset = gdal.Open(path)
        band = dataset.GetRasterBand(1)
        values = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan)
        crs = dataset.GetProjection() or None
        return Grid(values.astype(float), dataset.GetGeoTransform(), crs, name=path)

    return read


@pytest.fixture
def site():
    """The field over 60 m by 60 m of pits, a ring ditch and an oblique ditch."""

    def field(x, y, seed=0):
        total = 5 * np.exp(-((np.hypot(x - 36, y - 42) - 10) ** 2))
        total += 4 * np.exp(-(((x - 18) * 0.9 + (y - 30) * 0.43) ** 2) / 1.3)
        pits = np.random.default_rng(seed).uniform([3, 0, 0, 0.6], [15, 60, 60, 3], (10, 4))
        for height, pit_x, pit_y, size in pits:
            total += height * np.exp(-((x - pit_x) ** 2 + (y - pit_y) ** 2) / size)
        return total

    return field
