"""Reading a whole GeoPackage layer of points at once, through OGR's Arrow stream."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant

from ...core.arrays import Array
from ...core.progress import Progress
from ...core.table import Table, factorize, text_column
from .features import NO_GEOMETRY, POINT, Z
from .sql import quoted

# Booleans are left to the feature loop: GDAL 3.6 scrambles them.
_DTYPES = {
    QVariant.Double: "f8",
    QVariant.Int: "i8",
    QVariant.LongLong: "i8",
    QVariant.DateTime: "M8[ms]",
    QVariant.String: "O",
}
_END_IDS = "SELECT (SELECT MIN({key}) FROM {table}), (SELECT MAX({key}) FROM {table})"
_PLAIN_STREAM = "OGR_GPKG_STREAM_BASE_IMPL"


@dataclass(frozen=True)
class BulkSource:
    """A layer whose rows are exactly those in its file. It can be handed to another thread."""

    path: str
    layer: str | int
    kind: int
    dtypes: dict[str, str | None]

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> BulkSource | None:
        """``None`` if the layer is filtered, edited, joined, or anything but GeoPackage points."""
        if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
            return None
        fields = layer.fields()
        stored = QgsFields.FieldOrigin.OriginProvider
        if (
            layer.subsetString()
            or layer.isModified()
            or layer.dataProvider().transaction()
            or any(fields.fieldOrigin(at) != stored for at in range(len(fields)))
        ):
            return None
        types = QgsWkbTypes.Type
        kinds = {types.Point: POINT, types.PointZ: POINT + Z, types.NoGeometry: NO_GEOMETRY}
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        if layer.wkbType() not in kinds or parts.get("geometryType"):
            return None
        name = parts.get("layerName") or parts.get("layerId") or 0
        dtypes = {field.name(): _DTYPES.get(field.type()) for field in fields}
        return cls(parts["path"], name, kinds[layer.wkbType()], dtypes)


def read_bulk(
    source: BulkSource, names: list[str], progress: Progress
) -> tuple[Table, Array] | None:
    """The table and feature ids, or ``None`` where the feature loop must do the reading."""
    from osgeo import gdal

    dataset = gdal.OpenEx(source.path, gdal.OF_VECTOR | gdal.OF_READONLY)
    layer: Any = dataset.GetLayer(source.layer) if dataset else None
    if not hasattr(layer, "GetArrowStreamAsNumPy") or not all(map(source.dtypes.get, names)):
        return None
    key, geometry = layer.GetFIDColumn(), layer.GetGeometryColumn()
    layer.SetIgnoredFields([name for name in source.dtypes if name not in (*names, key)])
    total = layer.GetFeatureCount()
    blocks: dict[str, list[Array]] = {name: [] for name in (*names, key)}
    places, count = [], 0
    for batch in _batches(dataset, layer):
        progress.step(count / max(total, 1))
        for name, done in blocks.items():
            done.append(_column(batch[name], source.dtypes.get(name) or "i8"))
        count += len(batch[key])
        if source.kind != NO_GEOMETRY:
            places.append(_places(batch[geometry], source.kind))
    if count != total or not count or any(block is None for block in places):
        return None
    columns = {name: _joined(blocks.pop(name)) for name in list(blocks)}
    ids = columns[key] if key in names else columns.pop(key)
    axes = [np.concatenate(axis) for axis in zip(*places)]
    return Table(columns, *axes), ids


def _batches(dataset: Any, layer: Any) -> Iterator[Any]:
    """Where rows were deleted, GDAL before 3.11.4 reads on a thread that corrupts memory."""
    from osgeo import gdal

    key, name = (quoted(text) for text in (layer.GetFIDColumn(), layer.GetName()))
    found = dataset.ExecuteSQL(_END_IDS.format(key=key, table=name))
    row = found.GetNextFeature() if found else None
    has_gaps = row is None or (row[0], row[1]) != (1, layer.GetFeatureCount())
    dataset.ReleaseResultSet(found)
    gdal.SetThreadLocalConfigOption(_PLAIN_STREAM, "YES" if has_gaps else None)
    try:
        yield from layer.GetArrowStreamAsNumPy()
    finally:
        gdal.SetThreadLocalConfigOption(_PLAIN_STREAM, None)


def _column(values: Array, dtype: str) -> Array:
    """A copy, since the stream reuses its buffers."""
    nulls = np.ma.getmaskarray(values)
    values = np.ma.getdata(values)
    if dtype == "O":
        codes, texts = factorize(values)
        decoded = [t.decode("utf-8", "replace") if isinstance(t, bytes) else t for t in texts]
        column = text_column(decoded)[codes]
    else:
        column = values.astype(dtype)
    if not nulls.any():
        return column
    if dtype == "i8":
        return np.ma.array(column, mask=nulls.copy())
    column[nulls] = {"f8": np.nan, "O": None}.get(dtype, np.datetime64("NaT"))
    return column


def _joined(blocks: list[Array]) -> Array:
    has_nulls = any(np.ma.isMaskedArray(block) for block in blocks)
    column: Array = (np.ma.concatenate if has_nulls else np.concatenate)(blocks)
    return column


def _places(shapes: Array, kind: int) -> Any:
    """x, y and perhaps z as rows, or ``None`` if the points are not all of the usual form."""
    axes = 2 + (kind > Z)
    record = np.dtype([("order", "u1"), ("kind", "<u4"), ("at", "<f8", axes)])
    placed = ~np.ma.getmaskarray(shapes)
    packed = b"".join(np.ma.getdata(shapes)[placed].tolist())
    if len(packed) != record.itemsize * placed.sum():
        return None
    points = np.frombuffer(packed, record)
    if (points["kind"] != kind).any():
        return None
    places = np.full((axes, len(shapes)), np.nan)
    places[:, placed] = points["at"].T
    return places
