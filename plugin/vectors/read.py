"""Reading any vector layer into a table, feature by feature."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.progress import SILENT, Progress
from ...core.table import Table
from ..crs import crs_text
from .bulkread import BulkSource, read_bulk
from .values import parsed_times, to_column

_BLOCK = 20_000
_NOWHERE = (math.nan, math.nan, math.nan)


def read_layer(layer: QgsVectorLayer, fields: Collection[str] | None = None) -> Table:
    """A whole layer as a table, with its filter and unsaved edits."""
    return read_features(layer, fields, bulk=BulkSource.of(layer))[0]


def read_features(
    source: Any,
    fields: Collection[str] | None = None,
    progress: Progress = SILENT,
    bulk: BulkSource | None = None,
) -> tuple[Table, Array]:
    """The rows of a layer or feature source, and their feature ids.

    Only those of ``fields`` that exist are read. Points give x, y and z; other geometries give
    their centroid. ``bulk`` says that the same rows can be had straight from a GeoPackage.
    """
    names = [n for n in source.fields().names() if fields is None or n in fields]
    found = read_bulk(bulk, names, progress) if bulk else None
    table, ids = found or _read_each(source, names, progress)
    # A file's row number is not data, and would clash with that of the next file written.
    columns = {name: values for name, values in table.columns.items() if name != "fid"}
    if "fid" in table and not np.array_equal(table["fid"], ids):
        columns = dict(table.columns)
    if "time" in columns:
        columns["time"] = parsed_times(columns["time"])
    crs = None if table.x is None else crs_text(source.sourceCrs())
    return replace(table, columns=columns, crs=crs, name=source.sourceName()), ids


def read_shapes(source: Any, progress: Progress = SILENT) -> tuple[Table, list[QgsGeometry]]:
    """The rows of a line or polygon layer, and the geometry of each, in the table's CRS."""
    table, _ = read_features(source, progress=progress)
    return table, [feature.geometry() for feature in _features(source, QgsFeatureRequest())]


def line_parts(geometry: QgsGeometry) -> list[Array]:
    """Each part of a line as an (n, 2) array; curves become segments."""
    if geometry.isEmpty():
        return []
    return [_vertices(part) for part in geometry.constParts()]


def polygon_parts(geometry: QgsGeometry) -> list[list[Array]]:
    """Each part of a polygon as its closed rings, the outer one first."""
    if geometry.isEmpty():
        return []
    return [
        [_vertices(part.exteriorRing())]
        + [_vertices(part.interiorRing(at)) for at in range(part.numInteriorRings())]
        for part in geometry.constParts()
    ]


def _vertices(curve: Any) -> Array:
    line = curve.curveToLine()
    return np.array([(line.xAt(at), line.yAt(at)) for at in range(line.numPoints())])


def _features(source: Any, request: QgsFeatureRequest) -> Any:
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return source.getFeatures(request, unchecked)
    return source.getFeatures(request)


def _read_each(source: Any, names: list[str], progress: Progress) -> tuple[Table, Array]:
    fields = source.fields()
    indices = [fields.indexOf(name) for name in names]
    is_spatial = source.wkbType() != QgsWkbTypes.Type.NoGeometry
    total: int = max(int(source.featureCount()), 1)
    ids: list[int] = []
    rows, places = [], []
    for feature in _features(source, QgsFeatureRequest().setSubsetOfAttributes(indices)):
        if len(ids) % _BLOCK == 0:
            progress.step(0.8 * len(ids) / total)
        ids.append(feature.id())
        rows.append(feature.attributes())
        if is_spatial:
            places.append(_place(feature.geometry()))
    # A selection comes in no particular order, and readings must stay in theirs.
    order = np.argsort(np.where(np.less(ids, 0), np.max(ids, initial=0) - np.array(ids), ids))
    rows = [rows[at] for at in order.tolist()]
    columns = {
        fields[at].name(): to_column(fields[at], [r[at] if at < len(r) else None for r in rows])
        for at in progress.part(0.8, 1).each(indices)
    }
    table = Table(columns)
    if is_spatial:
        x, y, z = np.array(places, dtype=float).reshape(-1, 3)[order].T.copy()
        table = Table(columns, x, y, z if QgsWkbTypes.hasZ(source.wkbType()) else None)
    return table, np.array(ids, dtype=np.int64)[order]


def _place(geometry: QgsGeometry) -> tuple[float, float, float]:
    if geometry.isEmpty():
        return _NOWHERE
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        geometry = geometry.centroid()
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()
