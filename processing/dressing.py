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
from ..plugin.history import read_history, set_history
from ..plugin.styles import Style

# Processing holds a post-processor only as a C++ pointer, so its Python half is kept alive here.
_WAITING: list[Any] = []
_RASTER_DEPTH = 9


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
        layer.saveNamedStyle(layer.styleURI())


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


def finish_on_load(details: Any, is_file: bool) -> None:
    """Have a result put in its place once it is loaded, and a file given its stored style."""
    _WAITING.append(_Finisher(is_file))
    details.setPostProcessor(_WAITING[-1])


def _depth(layer: QgsMapLayer) -> tuple[int, int]:
    """From the top: points, lines and polygons, few over many; then rasters, the latest first."""
    if not isinstance(layer, QgsVectorLayer):
        return _RASTER_DEPTH, -len(read_history(layer))
    return int(layer.geometryType()), layer.featureCount()


def _arrange(layer: QgsMapLayer, context: Any) -> None:
    """Layers load in the order of their names; no result of a run may hide another."""
    node = context.project().layerTreeRoot().findLayer(layer)
    if node is None:
        return
    group = node.parent()
    results = {
        at: child
        for at, child in enumerate(group.children())
        if QgsLayerTree.isLayer(child) and _is_result(child.layer(), context)
    }
    ordered = sorted(results.values(), key=lambda child: _depth(child.layer()))
    moves = [(at, new.clone()) for at, new in zip(results, ordered) if new is not results[at]]
    # A layer with no node left would leave the project, so the old nodes go last.
    for at, clone in reversed(moves):
        group.insertChildNode(at, clone)
    for at, _ in moves:
        group.removeChildNode(results[at])


def _is_result(layer: QgsMapLayer | None, context: Any) -> bool:
    return layer is not None and any(
        map(context.willLoadLayerOnCompletion, (layer.id(), layer.source()))
    )


def _restore(layer: QgsMapLayer) -> None:
    # If the path was in the project already, this is that layer, still on the older file.
    layer.setDataSource(layer.source(), layer.name(), layer.providerType())
    drop_stand_in_crs(layer)
    layer.loadDefaultStyle()
    if isinstance(layer, QgsVectorLayer) and layer.storageType() == "GPKG":
        # A file beside it would be that of a raster with the same name.
        layer.setMetadata(layer.dataProvider().layerMetadata())
    else:
        layer.loadDefaultMetadata()
    layer.triggerRepaint()


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, is_file: bool) -> None:
        super().__init__()
        self._is_file = is_file

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        if self._is_file:
            _restore(layer)
        if context.project():
            _arrange(layer, context)
        if self in _WAITING:
            _WAITING.remove(self)
