"""What the dock draws on the map. An item is in the canvas's scene only while it shows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..core.arrays import Array
from .places import Places

# Dark on a white halo shows on every colour of an anomaly map, in either theme.
_INK = "#14181d"
_HALO = "#ffffff"
_CURSOR = "#ffd400"
_MOST_VERTICES = 500


class MapItem:
    """Something drawn over the map."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self._item: QgsMapCanvasItem | None = None

    def clear(self) -> None:
        """Take the item off the map."""
        item, self._item = self._item, None
        if item is not None and not sip.isdeleted(item):
            sip.delete(item)


class MapLine(MapItem):
    """Lines with a halo."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        colour: str = _INK,
        width_px: int = 2,
        is_dashed: bool = False,
    ) -> None:
        super().__init__(canvas)
        self._colour, self._width_px, self._is_dashed = colour, width_px, is_dashed

    def show(self, places: Places, lines_m: Sequence[tuple[Array, Array]]) -> None:
        """Show lines given as x and y in a frame's metres."""
        lines = []
        for x_m, y_m in lines_m:
            some = np.linspace(0, len(x_m) - 1, min(len(x_m), _MOST_VERTICES)).astype(int)
            lines.append(places.on_map(x_m[some], y_m[some]))
        self.show_points(lines)

    def show_points(self, lines: list[list[QgsPointXY]]) -> None:
        """Show lines given in the map's CRS."""
        lines = [line for line in lines if len(line) > 1]
        if not lines:
            self.clear()
            return
        if self._item is None:
            self._item = QgsRubberBand(self.canvas, QgsWkbTypes.GeometryType.LineGeometry)
            self._item.setStrokeColor(QColor(self._colour))
            self._item.setSecondaryStrokeColor(QColor(_HALO))
            self._item.setWidth(self._width_px)
            if self._is_dashed:
                self._item.setLineStyle(Qt.PenStyle.DashLine)
        self._item.setToGeometry(QgsGeometry.fromMultiPolylineXY(lines), None)


class MapMarker(MapItem):
    """A dot; by default the one that follows the plot's cursor."""

    def __init__(self, canvas: QgsMapCanvas, colour: str = _CURSOR) -> None:
        super().__init__(canvas)
        self._colour = colour

    def show(self, places: Places, x_m: float, y_m: float) -> None:
        """Put the dot at a place in a frame's metres."""
        points = places.on_map(np.array([x_m]), np.array([y_m]))
        if not points:
            self.clear()
            return
        if self._item is None:
            self._item = QgsVertexMarker(self.canvas)
            self._item.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
            self._item.setIconSize(12)
            self._item.setPenWidth(2)
            self._item.setColor(QColor(_INK))
            self._item.setFillColor(QColor(self._colour))
            self._item.setZValue(100)
        self._item.setCenter(points[0])
