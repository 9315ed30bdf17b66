"""How well a layer fits each role in the dock: below 0 not at all, 0 possibly, above 0 likely."""

from __future__ import annotations

import re

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ..core.readings import CORRECTIONS, RAW, VALUE

_Shape = QgsWkbTypes.GeometryType
_UNFIT = -1.0
_MAGNETIC = re.compile(
    r"(^|[^a-z])(nt|tmi|tfa|t?mag\w*|total\w*|field|reading\w*|anom\w*)|磁", re.I
)
_GEOLOGY = re.compile(r"geol|litho|bedrock|formation|地质|岩性|地层", re.I)
_FAULTS = re.compile(r"fault|structur|shear|断层|断裂|构造", re.I)
_TERRAIN = re.compile(r"(^|[^a-z])(dem|dtm|dsm)([^a-z]|$)|terrain|elevation|srtm|地形|高程", re.I)
_BASE = re.compile(r"(^|[^a-z])base([^a-z]|$)|基站|日变", re.I)


def number_fields(layer: QgsVectorLayer) -> list[str]:
    """The fields that can be plotted, the likeliest magnetic channel first."""
    keys = layer.primaryKeyAttributes()
    names = [f.name() for at, f in enumerate(layer.fields()) if f.isNumeric() and at not in keys]
    return sorted(
        names,
        key=lambda name: (name != VALUE, name != RAW, not is_magnetic(name), name in CORRECTIONS),
    )


def is_magnetic(field: str) -> bool:
    """Whether a field's name suggests a magnetic reading."""
    return bool(_MAGNETIC.search(field))


def readings(layer: QgsMapLayer) -> float:
    """Points with numbers. The more corrected a survey is, the likelier."""
    if not _is(layer, _Shape.PointGeometry) or not number_fields(layer):
        return _UNFIT
    if _has(layer, "depth_m") or _BASE.search(layer.name()):
        return 0.0
    if _has(layer, VALUE):
        return 2.0 + sum(_has(layer, name) for name in CORRECTIONS)
    return float(is_magnetic(number_fields(layer)[0]))


def base(layer: QgsMapLayer) -> float:
    """Timed readings, usually with no positions."""
    if not (_has(layer, "time") and number_fields(layer)):
        return _UNFIT
    is_named = bool(_BASE.search(layer.name()))
    return float(_has(layer, VALUE) and (is_named or not layer.isSpatial()))


def geology(layer: QgsMapLayer) -> float:
    """Polygons."""
    if not _is(layer, _Shape.PolygonGeometry) or layer.renderer() is None:
        return _UNFIT
    return 2.0 * bool(_GEOLOGY.search(layer.name())) + (
        layer.renderer().type() == "categorizedSymbol"
    )


def faults(layer: QgsMapLayer) -> float:
    """Lines."""
    if not _is(layer, _Shape.LineGeometry) or layer.renderer() is None:
        return _UNFIT
    return float(bool(_FAULTS.search(layer.name())))


def is_grid(layer: QgsMapLayer) -> bool:
    """Whether a layer is a raster of values, unlike a web map or a photograph."""
    is_file = isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
    return bool(is_file and layer.bandCount() == 1)


def terrain(layer: QgsMapLayer) -> float:
    """A raster of elevations."""
    return float(bool(_TERRAIN.search(layer.name()))) if is_grid(layer) else _UNFIT


def picks(layer: QgsMapLayer) -> float:
    """Points with a depth."""
    if not (_is(layer, _Shape.PointGeometry) and _has(layer, "depth_m")) or _has(layer, "dz_nt"):
        return _UNFIT
    return float(_has(layer, "method", "depth_min_m", "depth_max_m"))


def holes(layer: QgsMapLayer) -> float:
    """3D lines, or the 3D points of a log."""
    if not (isinstance(layer, QgsVectorLayer) and QgsWkbTypes.hasZ(layer.wkbType())):
        return _UNFIT
    if _is(layer, _Shape.LineGeometry):
        return 2.0 * (_has(layer, "hole") and not _has(layer, "depth_m"))
    return 1.0 if vectors(layer) > 0 else _UNFIT


def vectors(layer: QgsMapLayer) -> float:
    """Anomaly vectors down holes."""
    is_fit = _is(layer, _Shape.PointGeometry) and _has(layer, "depth_m", "dn_nt", "de_nt", "dz_nt")
    return 1.0 if is_fit else _UNFIT


def sources(layer: QgsMapLayer) -> float:
    """Sources located from holes."""
    is_fit = _is(layer, _Shape.PointGeometry) and _has(layer, "distance_m", "hole")
    return 1.0 if is_fit and QgsWkbTypes.hasZ(layer.wkbType()) else _UNFIT


def _is(layer: QgsMapLayer, shape: QgsWkbTypes.GeometryType) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == shape


def _has(layer: QgsMapLayer, *fields: str) -> bool:
    return isinstance(layer, QgsVectorLayer) and set(fields) <= set(layer.fields().names())
