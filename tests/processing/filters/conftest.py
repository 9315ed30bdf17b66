"""One site, written as the rasters that users bring. The truth is on true north and true metres."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from magsurvey.core.mainfield import unit_vector

# Each is a CRS, the site's longitude and latitude, and the steps to the next column and row.
LAYOUTS = {
    "utm": ("EPSG:32650", 117, 40, (5, 0), (0, -5)),
    "local": (None, 0, 0, (5, 0), (0, -5)),
    "south_up_oblong": ("EPSG:32650", 117, 40, (4, 0), (0, 6)),
    "rotated": ("EPSG:32650", 117, 40, (4, 3), (3, -4)),
    "feet": ("EPSG:2227", -122, 37.5, (16, 0), (0, -16)),
    "degrees": ("EPSG:4326", 20, 60, (1e-4, 0), (0, -5e-5)),
    "turned_25_degrees": ("EPSG:3413", -20, 70, (5, 0), (0, -5)),
    "web_mercator": ("EPSG:3857", 20, 60, (10, 0), (0, -10)),
}


class Site:
    """A raster of 100 by 120 cells round the origin."""

    def __init__(self, folder, layout="utm"):
        self.crs, lon, lat, across, down = LAYOUTS[layout]
        self.folder, self.ground = folder, f"+proj=aeqd +lon_0={lon} +lat_0={lat} +datum=WGS84"
        middle = self._move(0, 0, self.ground, self.crs)
        x0, y0 = (at - 60 * a - 50 * d for at, a, d in zip(middle, across, down))
        self.transform = (x0, across[0], down[0], y0, across[1], down[1])
        row, column = np.indices((100, 120)) + 0.5
        x, y = x0 + column * across[0] + row * down[0], y0 + column * across[1] + row * down[1]
        self.east, self.north = self._move(x, y, self.crs, self.ground)
        self.holes = (np.hypot(row - 40, column - 70) < 5) | (row + column < 20)

    def _move(self, x, y, source, target):
        if not self.crs:
            return x, y
        return pyproj.Transformer.from_crs(source, target, always_xy=True).transform(x, y)

    def dipoles(self, sources, field, magnetisation=None, height=0.0):
        """The closed form, for (east, north, depth) of each, and (inclination, declination)."""
        sensed, moment = unit_vector(*field), 1e4 * unit_vector(*(magnetisation or field))
        total = 0
        for east, north, depth in sources:
            down = np.full(self.east.shape, -depth - height)
            offset = np.stack([self.east - east, self.north - north, down], axis=-1)
            square = np.sum(offset**2, axis=-1)
            along = 3 * (offset @ moment) * (offset @ sensed) / square
            total = total + 100 * (along - moment @ sensed) / square**1.5
        return total

    def body(self, body, field):
        along = unit_vector(*field)
        return np.tensordot(along, body.field(self.east, self.north, 0, along), axes=1)

    def write(self, values, holes=True):
        path = self.folder / f"site{len(list(self.folder.iterdir()))}.tif"
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), 120, 100, 1, gdal.GDT_Float32)
        dataset.SetGeoTransform(self.transform)
        if self.crs:
            dataset.SetProjection(pyproj.CRS(self.crs).to_wkt())
        dataset.GetRasterBand(1).SetNoDataValue(-99999)
        dataset.GetRasterBand(1).WriteArray(np.where(self.holes & holes, -99999, values))
        return str(path)

    def read(self, path):
        """A result, which must lie on the input's cells."""
        dataset = gdal.Open(path)
        assert dataset.GetGeoTransform() == pytest.approx(self.transform)
        band = dataset.GetRasterBand(1)
        return np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan)

    def error(self, path, truth):
        """The RMS of the difference over that of the truth."""
        values = self.read(path)
        assert np.array_equal(np.isnan(values), self.holes)
        return np.linalg.norm((values - truth)[~self.holes]) / np.linalg.norm(truth[~self.holes])

    def rows(self, layer):
        """Each feature's fields, with ``at``: the true east and north of its vertices."""
        layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
        rows = []
        for feature in layer.getFeatures():
            x, y = np.reshape([(v.x(), v.y()) for v in feature.geometry().vertices()], (-1, 2)).T
            at = self._move(x, y, layer.crs().toWkt(), self.ground) if len(x) else (x, y)
            rows.append({**dict(zip(layer.fields().names(), feature)), "at": np.transpose(at)})
        return rows


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)


@pytest.fixture
def local_site(tmp_path):
    return Site(tmp_path, "local")


@pytest.fixture(params=LAYOUTS)
def any_site(request, tmp_path):
    return Site(tmp_path, request.param)


@pytest.fixture(params=["turned_25_degrees", "rotated", "feet"])
def awkward_site(request, tmp_path):
    return Site(tmp_path, request.param)
