"""Writing features to any QGIS sink or to a memory layer, one by one."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.progress import SILENT, Progress
from ...core.safetext import inert_cell
from ...core.table import factorize, text_column
from ..crs import qgis_crs
from .features import Features
from .values import to_field, to_values

_BLOCK = 10_000


def layer_schema(features: Features) -> tuple[QgsFields, Any, Any]:
    """The fields, geometry type and CRS of a layer for these features."""
    fields = QgsFields()
    for name, column in features.table.columns.items():
        fields.append(to_field(name, column))
    return fields, QgsWkbTypes.Type(features.kind), qgis_crs(features.table.crs)


def for_format(features: Features, suffix: str, progress: Progress) -> Features:
    """The features as a format other than GeoPackage can safely hold them."""
    columns = dict(features.table.columns)
    if suffix.lower() == ".csv":
        for name, column in columns.items():
            if column.dtype.kind in "OU":
                codes, texts = factorize(column)
                columns[name] = text_column([text and inert_cell(text) for text in texts])[codes]
        columns = {inert_cell(name): column for name, column in columns.items()}
        for axis in ("x", "y", "z"):
            values = getattr(features.table, axis)
            if values is not None and not features.shapes:
                columns.setdefault(axis, values)
    cut = [name for name in columns if len(name.encode()) > 10 and suffix.lower() == ".shp"]
    if cut:
        progress.warn(
            tr(
                "A shapefile cuts these field names short, and later steps will not know them: "
                "{fields}. A GeoPackage keeps them."
            ).format(fields=", ".join(cut))
        )
    return replace(features, table=replace(features.table, columns=columns))


def memory_layer(name: str, features: Features, progress: Progress = SILENT) -> QgsVectorLayer:
    """A scratch layer that holds the features."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, *layer_schema(features))
    layer.setCrs(qgis_crs(features.table.crs))
    fill_sink(layer.dataProvider(), features, progress)
    layer.updateExtents()
    return layer


def fill_sink(sink: QgsFeatureSink, features: Features, progress: Progress = SILENT) -> None:
    """Add the features to a sink that was made from ``layer_schema``."""
    fields = layer_schema(features)[0]
    for rows in progress.slices(len(features), _BLOCK):
        columns = [to_values(column[rows]) for column in features.table.columns.values()]
        block = []
        for shape, *values in zip(features.geometries(rows), *columns):
            feature = QgsFeature(fields)
            feature.setAttributes(values)
            if shape:
                geometry = QgsGeometry()
                geometry.fromWkb(shape)
                feature.setGeometry(geometry)
            block.append(feature)
        done = sink.addFeatures(block, QgsFeatureSink.Flag.FastInsert)
        if not (done[0] if isinstance(done, tuple) else done):
            raise MagSurveyError(
                tr("The output could not be written ({problem}). Save it as a GeoPackage.").format(
                    problem=sink.lastError()
                )
            )
