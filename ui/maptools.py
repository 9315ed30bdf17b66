"""Map tools that take one click or one line from the user, then give the map back."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractButton

from .markers import MapLine

_DRAG_PX = 8


class ButtonTool(QgsMapTool):
    """A tool that is in use while its button is down. Esc or a right click puts it away."""

    def __init__(self, canvas: QgsMapCanvas, button: QAbstractButton) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setButton(button)
        self._previous: QgsMapTool | None = None
        button.setCheckable(True)
        button.clicked.connect(self._switch)

    def put_away(self) -> None:
        """Return the map to the tool that was in use before."""
        canvas, previous, self._previous = self.canvas(), self._previous, None
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            if previous is not None and not sip.isdeleted(previous):
                canvas.setMapTool(previous)

    def close_down(self) -> None:
        """Leave the canvas, which would otherwise own the tool for ever."""
        if not sip.isdeleted(self):
            self.put_away()
            sip.delete(self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.put_away()
        else:
            event.ignore()

    def _switch(self, is_on: bool) -> None:
        if not is_on:
            self.put_away()
            return
        current = self.canvas().mapTool()
        self._previous = current._previous if isinstance(current, ButtonTool) else current
        self.canvas().setMapTool(self)
        self.canvas().setFocus()


class ClickTool(ButtonTool):
    """Reports each left click, in the map's CRS."""

    def __init__(
        self, canvas: QgsMapCanvas, button: QAbstractButton, clicked: Callable[[QgsPointXY], None]
    ) -> None:
        super().__init__(canvas, button)
        self._clicked = clicked

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(event.mapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self.put_away()


class LineTool(ButtonTool):
    """Takes a line: one drag, or clicks ended by a right click, a double click or Enter."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        button: QAbstractButton,
        drawn: Callable[[list[QgsPointXY]], None],
        is_straight: bool = False,
    ) -> None:
        super().__init__(canvas, button)
        self._drawn, self._is_straight = drawn, is_straight
        self._points: list[QgsPointXY] = []
        self._is_first_press = True
        self._sketch = MapLine(canvas, is_dashed=True)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and not self._points:
            self._points = [event.mapPoint()]

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._points:
            self._sketch.show_points([[*self._points, event.mapPoint()]])

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._finish()
        elif event.button() == Qt.MouseButton.LeftButton and self._points:
            was_drag, self._is_first_press = self._is_first_press, False
            moved = event.mapPoint().distance(self._points[-1]) / self.canvas().mapUnitsPerPixel()
            if moved > _DRAG_PX:
                self._points.append(event.mapPoint())
                if was_drag or self._is_straight:
                    self._finish()

    def canvasDoubleClickEvent(self, _event: QgsMapMouseEvent) -> None:
        if len(self._points) > 1:
            self._finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        else:
            super().keyPressEvent(event)

    def activate(self) -> None:
        self._is_first_press = True
        super().activate()

    def deactivate(self) -> None:
        self._points = []
        self._sketch.clear()
        super().deactivate()

    def _finish(self) -> None:
        points = self._points
        self.put_away()
        if len(points) > 1:
            self._drawn(points)
