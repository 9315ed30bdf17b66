"""A small site whose every number has a closed form, with each layer in a different CRS.

Places are metres east and north of ORIGIN. Six lines run north, 40 m apart, walked zigzag, over a
thin dyke that strikes east. Three holes lean north past a dipole.
"""

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsProject,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from magsurvey.core.table import Table, repeated_text, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.write import memory_layer

UTM = QgsCoordinateReferenceSystem("EPSG:32650")
# On the zone's central meridian, so that grid north is true north.
ORIGIN = np.array([500_000.0, 4_420_000.0])
DYKE_NORTH_M, DYKE_DEPTH_M = 220.0, 15.0
CONTACT_NORTH_M, FAULT_NORTH_M = 150.0, 300.0
START = np.datetime64("2025-06-01T02:00:00", "ms")
DIPOLE_M = np.array([100.0, 130.0, 10.0])
"""East, north and depth below sea level."""
COLLARS = {"ZK1": (100.0, 40.0), "ZK2": (110.0, 100.0), "ZK3": (400.0, 40.0)}


def dyke_nt(north_m):
    x, h, angle = north_m - DYKE_NORTH_M, DYKE_DEPTH_M, np.radians(35)
    return 6000 * (h * np.cos(angle) - x * np.sin(angle)) / (x**2 + h**2)


def terrain_m(east_m, north_m):
    return 100 + 0.05 * north_m + 0.02 * east_m


def base_nt(seconds):
    return 54_000 + 0.01 * seconds


def dipole_nt(places_m):
    offset, moment = places_m - DIPOLE_M, np.array([0.0, 1e5, 2e5])
    r = np.linalg.norm(offset, axis=1, keepdims=True)
    return 100 * (3 * (offset @ moment)[:, None] * offset / r**5 - moment / r**3)


def add(layer):
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def points(name, table):
    return add(memory_layer(name, Features.points(table)))


def readings_table():
    north = np.arange(0, 401, 2.0)
    y = np.concatenate([north[:: -1 if line % 2 else 1] for line in range(6)])
    x = np.repeat(np.arange(6) * 40.0, len(north))
    seconds = np.arange(len(y)) * 2
    value = dyke_nt(y) + np.random.default_rng(7).normal(0, 0.5, len(y))
    columns = {
        "line": text_column([f"L{1 + int(east // 40)}" for east in x]),
        "time": START + seconds.astype("m8[s]"),
        "field_nt": value + base_nt(seconds),
        "value_nt": value,
        "gradient_nt_m": value / 10,
        "flag": repeated_text("", len(y)),
    }
    return Table(columns, x + ORIGIN[0], y + ORIGIN[1], crs="EPSG:32650")


def readings():
    return points("Readings", readings_table())


def base():
    seconds = np.arange(-60, 3000, 20)
    columns = {"time": START + seconds.astype("m8[s]"), "value_nt": base_nt(seconds)}
    return points("Base", Table(columns))


def shapes(name, kind, crs, features):
    """A layer in a CRS, from names and WKT in the site's metres."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=name:string", name, "memory")
    for label, text in features.items():
        feature, shape = QgsFeature(layer.fields()), QgsGeometry.fromWkt(text)
        shape.translate(*ORIGIN)
        shape.transform(QgsCoordinateTransform(UTM, layer.crs(), QgsProject.instance()))
        feature.setGeometry(shape)
        feature.setAttributes([label])
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return add(layer)


def geology():
    def band(south, north):
        return f"Polygon((-300 {south},700 {south},700 {north},-300 {north},-300 {south}))"

    units = {"gr": band(-300, CONTACT_NORTH_M), "sch": band(CONTACT_NORTH_M, 700)}
    layer = shapes("Geology", "Polygon", "EPSG:4326", units)
    looks = ("gr", "#f4a6a0", "Granite"), ("sch", "#3d7a55", "Schist")
    classes = [
        QgsRendererCategory(code, QgsFillSymbol.createSimple({"color": colour}), label)
        for code, colour, label in looks
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("name", classes))
    return layer


def faults():
    line = f"LineString(-100 {FAULT_NORTH_M},400 {FAULT_NORTH_M})"
    layer = shapes("Faults", "LineString", "EPSG:3857", {"F1": line})
    layer.renderer().symbol().setColor(QColor("#cc0000"))
    return layer


def raster(path, name, surface, cell_m=2.0, hole=None):
    east, north = np.meshgrid(np.arange(-100, 500, cell_m), np.arange(500, -100, -cell_m))
    values = surface(east + cell_m / 2, north - cell_m / 2)
    if hole:
        values[(north > hole[0]) & (north < hole[1])] = -99999.9
    file = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    file.SetGeoTransform([ORIGIN[0] - 100, cell_m, 0, ORIGIN[1] + 500, 0, -cell_m])
    file.SetProjection(UTM.toWkt())
    file.GetRasterBand(1).SetNoDataValue(-99999.9)
    file.GetRasterBand(1).WriteArray(values)
    del file
    return add(QgsRasterLayer(str(path), name))


def dem(folder):
    return raster(folder / "dem.tif", "DEM", terrain_m, 10.0)


def anomaly_grid(folder, hole=None):
    return raster(folder / "anomaly.tif", "Anomaly", lambda _, north: dyke_nt(north), 1.0, hole)


def hole_places_m(name, depth_m):
    """East, north and down in a straight hole that dips 70° to the north."""
    east, north = COLLARS[name]
    direction = np.array([0, np.cos(np.radians(70)), np.sin(np.radians(70))])
    return np.array([east, north, -terrain_m(east, north)]) + np.outer(depth_m, direction)


def vectors_table():
    depth = np.arange(0, 201, 2.0)
    places = np.vstack([hole_places_m(name, depth) for name in COLLARS])
    east, north, down = dipole_nt(places).T
    columns = {
        "hole": text_column(np.repeat(list(COLLARS), len(depth)).tolist()),
        "depth_m": np.tile(depth, len(COLLARS)),
        "dn_nt": north,
        "de_nt": east,
        "dz_nt": down,
        "dh_modulus_nt": north,
        "kappa_si": np.tile(0.002 + 0.001 * np.sin(depth / 9), len(COLLARS)),
        "flag": repeated_text("", len(places)),
    }
    x, y = (places[:, :2] + ORIGIN).T
    return Table(columns, x, y, -places[:, 2], "EPSG:32650")


def vectors():
    return points("Vectors", vectors_table())
