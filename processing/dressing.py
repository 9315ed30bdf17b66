"""Giving an output its style and history, and keeping them with its file."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ..plugin.crs import crs_text, qgis_crs
from ..plugin.history import set_history
from ..plugin.styles import Style

# Processing holds a post-processor only as a C++ pointer, so its Python half is kept alive here.
_WAITING: list[Any] = []


def open_layer(layer_class: Any, path: str) -> QgsMapLayer:
    """A file as a layer, with no style loaded and no question asked about a missing CRS."""
    options = layer_class.LayerOptions()
    options.loadDefaultStyle, options.skipCrsValidation = False, True
    return layer_class(path, "", "ogr" if layer_class is QgsVectorLayer else "gdal", options)


def dress(layer: QgsMapLayer, style: Style | None, history: list[str]) -> None:
    """Apply the style and the history."""
    set_history(layer, history)
    if style is not None and layer.isSpatial():
        style(layer)


def store_dress(layer: QgsMapLayer) -> None:
    """Save both inside a GeoPackage, or beside any other file."""
    layer.saveDefaultMetadata()
    if not layer.isSpatial():
        return
    if isinstance(layer, QgsVectorLayer) and layer.storageType() == "GPKG":
        layer.saveStyleToDatabase("MagSurvey", "", True, "")
    else:
        layer.saveDefaultStyle()


def drop_stand_in_crs(layer: QgsMapLayer) -> None:
    """A GeoPackage on a local grid names a CRS that is none; the layer should have none."""
    if layer.crs().isValid() and crs_text(layer.crs()) is None:
        layer.setCrs(qgis_crs(None))


def refresh(layer_class: Any, path: str, context: Any) -> None:
    """Make QGIS let go of an older file at this path, whose rows it would go on showing."""
    for layer in context.temporaryLayerStore().mapLayers().values():
        if layer.source() == path:
            layer.setDataSource(path, layer.name(), layer.providerType())
    if layer_class is QgsVectorLayer:
        layer = open_layer(layer_class, path)
        if layer.isValid():
            layer.dataProvider().reloadData()


def dress_on_load(details: Any) -> None:
    """Processing loads a file without its stored style; have it put on afterwards."""
    _WAITING.append(_Dresser())
    details.setPostProcessor(_WAITING[-1])


def _sink_below(raster: QgsMapLayer, context: Any) -> None:
    """Before QGIS 3.32 layers load in the order of their names; a grid must not hide the rest."""
    node = context.project().layerTreeRoot().findLayer(raster)
    if node is None:
        return
    group = node.parent()
    siblings = group.children()
    below = position = siblings.index(node)
    for at, sibling in enumerate(siblings):
        other = sibling.layer() if QgsLayerTree.isLayer(sibling) else None
        if isinstance(other, QgsVectorLayer) and any(
            map(context.willLoadLayerOnCompletion, (other.id(), other.source()))
        ):
            below = max(below, at)
    if below > position:
        group.insertChildNode(below + 1, node.clone())
        group.removeChildNode(node)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        # If the path was in the project already, this is that layer, still on the older file.
        layer.setDataSource(layer.source(), layer.name(), layer.providerType())
        drop_stand_in_crs(layer)
        layer.loadDefaultStyle()
        if isinstance(layer, QgsVectorLayer):
            layer.setMetadata(layer.dataProvider().layerMetadata())
        layer.loadDefaultMetadata()
        layer.triggerRepaint()
        if not isinstance(layer, QgsVectorLayer) and context.project():
            _sink_below(layer, context)
        if self in _WAITING:
            _WAITING.remove(self)
