"""Where a route runs through a layer's polygons or crosses its lines, in the layer's colours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsLineString,
    QgsProject,
    QgsRenderContext,
    QgsSimpleFillSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Array
from ...core.progress import Progress
from .model import Route, Stretch

_VERTICES = 1024
# A walked track may turn back over itself. Short pieces do not, so a point has one place on each.
_PIECE = 64


class FeatureCutter:
    """A copy of a layer's features and style, taken on the window's thread for use on another."""

    def __init__(self, layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self._fields = layer.fields()
        self._is_area = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        self._renderer = layer.renderer().clone()
        self._legend = {item.ruleKey(): item.label() for item in self._renderer.legendSymbolItems()}
        self._name, self._layer_name = QgsExpression(layer.displayExpression()), layer.name()
        self._context = QgsRenderContext()
        self._context.setExpressionContext(
            QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        )
        self._request = QgsFeatureRequest()
        if crs.isValid() and layer.crs().isValid():
            self._request.setDestinationCrs(crs, QgsProject.instance().transformContext())

    def cut(self, route: Route, progress: Progress) -> list[Stretch]:
        """The stretches of the route on features that the map shows, in drawing order."""
        pieces = list(_pieces(route.thinned(_VERTICES)))
        if not pieces:
            return []
        box = QgsGeometry.collectGeometry([line for line, _, _ in pieces]).boundingBox()
        box.grow(0.01 * max(box.width(), box.height()))
        found: list[Stretch] = []
        self._renderer.startRender(self._context, self._fields)
        try:
            for feature in self._source.getFeatures(self._request.setFilterRect(box)):
                progress.check()
                self._context.expressionContext().setFeature(feature)
                if not self._renderer.willRenderFeature(feature, self._context):
                    continue
                spans = self._spans(feature.geometry(), pieces)
                symbols = self._renderer.originalSymbolsForFeature(feature, self._context)
                if spans and symbols:
                    look = Stretch(0, 0, self._label(feature), self._colour(symbols[0]).getRgbF())
                    found += [replace(look, start=start, end=end) for start, end in spans]
        finally:
            self._renderer.stopRender(self._context)
        return _joined(found, 1e-6 * float(np.ptp(route.along)))

    def _spans(
        self, shape: QgsGeometry, pieces: list[tuple[QgsGeometry, Array, Array]]
    ) -> list[tuple[float, float]]:
        spans = []
        for line, lengths, along in pieces:
            if not shape.boundingBoxIntersects(line):
                continue
            shared = line.intersection(shape)
            if shared.lastError():
                # Field maps are full of polygons that cross themselves.
                shape = shape.makeValid()
                shared = line.intersection(shape)
            for part in shared.asGeometryCollection():
                points = [QgsGeometry(point) for point in part.vertices()]
                ends = [line.lineLocatePoint(point) for point in points[:1] + points[-1:]]
                places = np.interp(sorted(ends), lengths, along).tolist()
                if not self._is_area:
                    spans += [(place, place) for place in set(places)]
                elif len(points) > 1:
                    spans.append((places[0], places[1]))
        return spans

    def _label(self, feature: QgsFeature) -> str:
        """The legend's name for the feature's class, or else the feature's own name."""
        keys = self._renderer.legendKeysForFeature(feature, self._context)
        classes: list[str] = sorted(filter(None, (self._legend.get(key) for key in keys)))
        if classes:
            return str(classes[0])
        name = self._name.evaluate(self._context.expressionContext())
        return name if isinstance(name, str) and name else str(self._layer_name)

    def _colour(self, symbol: QgsSymbol) -> QColor:
        colour = QColor(symbol.color())
        for part in symbol.symbolLayers()[:1]:
            is_hollow = isinstance(part, QgsSimpleFillSymbolLayer) and (
                part.brushStyle() == Qt.BrushStyle.NoBrush or not colour.alpha()
            )
            if is_hollow:
                colour = QColor(part.strokeColor())
            keys = QgsSymbolLayer.Property
            is_fill = self._is_area and not is_hollow
            colour, _ = part.dataDefinedProperties().valueAsColor(
                keys.PropertyFillColor if is_fill else keys.PropertyStrokeColor,
                self._context.expressionContext(),
                colour,
            )
        # Transparency is for seeing the map beneath, and the strip has nothing beneath it.
        colour.setAlpha(255)
        return colour


def _pieces(route: Route) -> Iterator[tuple[QgsGeometry, Array, Array]]:
    """Short lines in the frame's CRS, with the length and the place on the axis at each vertex."""
    x, y = route.frame.to_map(route.x_m, route.y_m)
    for start in range(0, len(x) - 1, _PIECE):
        part = slice(start, start + _PIECE + 1)
        lengths = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x[part]), np.diff(y[part])))])
        if lengths[-1] > 0:
            line = QgsGeometry(QgsLineString(x[part].tolist(), y[part].tolist()))
            yield line, lengths, route.along[part]


def _joined(stretches: list[Stretch], tolerance: float) -> list[Stretch]:
    """One stretch for each run of those that touch and look the same."""
    kinds: dict[tuple[object, ...], list[Stretch]] = {}
    for stretch in stretches:
        kinds.setdefault((stretch.label, stretch.colour), []).append(stretch)
    joined: list[Stretch] = []
    for alike in kinds.values():
        first, *others = sorted(alike, key=lambda stretch: stretch.start)
        joined.append(first)
        for stretch in others:
            if stretch.start <= joined[-1].end + tolerance:
                joined[-1] = replace(joined[-1], end=max(stretch.end, joined[-1].end))
            else:
                joined.append(stretch)
    return joined
