"""Changes to the user's layers. Each is one step in the layer's edit buffer, so Undo works."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QVariant

from ...core.errors import MagSurveyError
from ...core.frame import Frame
from ...core.language import tr
from ...core.readings import FLAG, Readings
from ...core.table import Table, text_column
from ..places import frame_crs

BY_HAND = "manual"
"""The reason given to a reading that the user flags."""

_Can = QgsVectorDataProvider.Capability


def toggle_flag(layer: QgsVectorLayer, ids: list[int]) -> str:
    """Flag readings, or unflag them if all were flagged by hand, and say which was done."""
    field = layer.fields().indexOf(FLAG)
    if field >= 0 and layer.fields().at(field).type() != QVariant.String:
        raise MagSurveyError(
            tr("The field 'flag' of {layer} is not text. Rename it, and flag again.").format(
                layer=layer.name()
            )
        )
    old = _flags(layer, ids, field)
    before = Readings({FLAG: text_column(list(old.values()))})
    is_on = not before.flagged(BY_HAND).all()
    after = before.with_flags(**{BY_HAND: np.full(len(old), is_on)}).flags.tolist()
    with _one_step(layer, tr("Flag readings"), _Can.ChangeAttributeValues):
        if field < 0:
            _require(layer.addAttribute(QgsField(FLAG, QVariant.String)), layer)
            field = layer.fields().indexOf(FLAG)
        for (feature_id, was), now in zip(old.items(), after):
            if now != (was or ""):
                _require(layer.changeAttributeValue(feature_id, field, now, was), layer)
    done = (
        tr("Readings flagged: {count:,}. Save the layer's edits to keep this; Undo takes it back.")
        if is_on
        else tr("Readings no longer flagged by hand: {count:,}.")
    )
    return done.format(count=len(old))


def add_pick(layer: QgsVectorLayer, pick: Table, frame: Frame) -> None:
    """Add a one-row table of picks, with those of its fields that the layer has."""
    move = QgsCoordinateTransform(frame_crs(frame), layer.crs(), QgsProject.instance())
    try:
        point = move.transform(QgsPointXY(*np.array([pick.x, pick.y]).ravel().tolist()))
    except QgsCsException:
        raise MagSurveyError(
            tr("The pick lies outside the CRS of {layer}. Choose another picks layer.").format(
                layer=layer.name()
            )
        ) from None
    values = {}
    for name, column in pick.columns.items():
        field, value = layer.fields().lookupField(name), column.tolist()[0]
        if (
            field >= 0
            and value is not None
            and not (isinstance(value, float) and math.isnan(value))
        ):
            values[field] = value
    shape = QgsGeometry.fromPointXY(point).coerceToType(layer.wkbType())[0]
    with _one_step(layer, tr("Save pick"), _Can.AddFeatures):
        _require(layer.addFeature(QgsVectorLayerUtils.createFeature(layer, shape, values)), layer)


def _flags(layer: QgsVectorLayer, ids: list[int], field: int) -> dict[int, str | None]:
    if field < 0:
        return dict.fromkeys(ids)
    request = QgsFeatureRequest().setFilterFids(ids).setSubsetOfAttributes([field])
    features = layer.getFeatures(request.setFlags(QgsFeatureRequest.Flag.NoGeometry))
    return {row.id(): row[field] if isinstance(row[field], str) else None for row in features}


@contextlib.contextmanager
def _one_step(layer: QgsVectorLayer, name: str, needed: int) -> Iterator[None]:
    _require(bool(layer.dataProvider().capabilities() & needed), layer)
    _require(layer.isEditable() or layer.startEditing(), layer)
    layer.beginEditCommand(name)
    try:
        yield
    except MagSurveyError:
        layer.destroyEditCommand()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def _require(is_done: bool, layer: QgsVectorLayer) -> None:
    if not is_done:
        raise MagSurveyError(
            tr("{layer} cannot be edited. Export it to a GeoPackage, and use that layer.").format(
                layer=layer.name()
            )
        )
