"""What the mouse does on the profile."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtCore import QObject, QPointF, Qt, pyqtSignal

from ..plot.canvas import PlotCanvas, Rule
from ..plot.panels import kept_within, zoomed
from .controls import Controls
from .cursor import Cursor
from .figure import ProfileFigure

_CLICK_PX = 4
_GRIP_PX = 8


@dataclass(frozen=True)
class Handle:
    """A part of the construction that can be dragged."""

    kind: str
    """``edge`` of the window, end of the ``baseline``, or ``mark`` of a measurement."""
    index: int


class Gestures(QObject):
    """Turns presses and drags into windows, selections and moves of the view."""

    window_chosen = pyqtSignal(str, float, float)
    """A channel's key, and two distances."""
    brushed = pyqtSignal(float, float, object)
    """Two places on the axis, which are equal for a click, and the keys held."""
    handle_moved = pyqtSignal(object, float, float)
    handle_dropped = pyqtSignal()

    def __init__(
        self, plot: PlotCanvas, figure: ProfileFigure, controls: Controls, cursor: Cursor
    ) -> None:
        super().__init__(plot)
        self._plot, self._figure, self._controls, self._cursor = plot, figure, controls, cursor
        self._doing: str | Handle = ""
        self._start, self._start_view = QPointF(), (0.0, 1.0)
        plot.hovered.connect(self._hover)
        plot.left.connect(cursor.hide)
        plot.pressed.connect(self._press)
        plot.dragged.connect(self._drag)
        plot.released.connect(self._release)
        plot.scrolled.connect(lambda position, steps: self.zoom(steps, position))
        plot.double_clicked.connect(self.show_all)

    def show_all(self) -> None:
        """Show the whole line."""
        self._look(self._figure.whole)

    def zoom(self, steps: float, position: QPointF | None = None) -> None:
        """Zoom about a place in the widget, or about the middle."""
        if self._figure.stack:
            about = sum(self._figure.view) / 2 if position is None else self._along(position)
            self._look(zoomed(self._figure.view, about, steps))

    def _look(self, view: tuple[float, float]) -> None:
        self._figure.view = kept_within(view, self._figure.whole)
        self._plot.draw_idle()

    def _along(self, position: QPointF) -> float:
        box, (start, end) = self._plot.box(self._figure.stack[0]), self._figure.view
        return start + (end - start) * min(max((position.x() - box.left()) / box.width(), 0), 1)

    def _hover(self, position: QPointF) -> None:
        scene = self._figure.scene
        if scene is None or not self._figure.stack:
            return
        self._cursor.show(scene.track.nearest(self._along(position)))
        shapes, handle = Qt.CursorShape, self._handle_at(position)
        if handle is not None:
            shape = shapes.SizeVerCursor if handle.kind == "baseline" else shapes.SizeHorCursor
        else:
            shape = shapes.OpenHandCursor if self._controls.pan.isChecked() else shapes.CrossCursor
        self._plot.setCursor(shape)

    def _handle_at(self, position: QPointF) -> Handle | None:
        scene, panel = self._figure.scene, self._figure.sketch_panel
        if scene is None or scene.sketch is None or panel is None:
            return None
        sketch = scene.sketch
        points = {Handle("mark", at): point for at, point in enumerate(sketch.marks)}
        for at, point in enumerate(zip(sketch.window_m, sketch.baseline or ())):
            points[Handle("baseline", at)] = point
        away_px = {
            handle: (self._plot.to_widget(panel.axes, *point) - position).manhattanLength()
            for handle, point in points.items()
        }
        if min(away_px.values(), default=_GRIP_PX * 2) <= _GRIP_PX * 1.5:
            return min(away_px, key=away_px.__getitem__)
        for at, edge_m in enumerate(sketch.window_m):
            edge = self._plot.to_widget(panel.axes, edge_m, 0).x()
            if abs(edge - position.x()) < _GRIP_PX / 2:
                return Handle("edge", at)
        return None

    def _press(self, position: QPointF, button: Qt.MouseButton, modifiers: object) -> None:
        scene, controls = self._figure.scene, self._controls
        self._doing, self._start, self._start_view = "", QPointF(position), self._figure.view
        if scene is None or not self._figure.stack:
            return
        is_plain = modifiers == Qt.KeyboardModifier.NoModifier
        handle = self._handle_at(position) if is_plain else None
        if button != Qt.MouseButton.LeftButton:
            self._doing = "pan"
        elif handle is not None and self._figure.sketch_panel is not None:
            self._doing = handle
            self._figure.held_limits = self._figure.sketch_panel.axes.get_ylim()
        elif is_plain and controls.pan.isChecked():
            self._doing = "pan"
        elif is_plain and controls.depth.isChecked() and not scene.track.is_time:
            self._doing = "depth"
        else:
            self._doing = "select"

    def _drag(self, position: QPointF) -> None:
        figure, doing = self._figure, self._doing
        if not doing or not figure.stack:
            return
        self._cursor.hide()
        if isinstance(doing, Handle):
            if figure.sketch_panel is not None:
                value = self._plot.to_data(figure.sketch_panel.axes, position)[1]
                self.handle_moved.emit(doing, self._along(position), value)
        elif doing == "pan":
            start, end = self._start_view
            width = self._plot.box(figure.stack[0]).width()
            shift = (self._start.x() - position.x()) / width * (end - start)
            self._look((start + shift, end + shift))
        else:
            theme = figure.panels.theme
            colour = theme.construction if doing == "depth" else theme.selected
            start, end = self._along(self._start), self._along(position)
            self._plot.show_overlay([Rule(axes, start, colour, end) for axes in figure.stack])

    def _release(self, position: QPointF, modifiers: object) -> None:
        doing, self._doing = self._doing, ""
        self._figure.held_limits = None
        if not doing or not self._figure.stack:
            return
        self._plot.show_overlay([])
        start, end = sorted((self._along(self._start), self._along(position)))
        is_click = abs(position.x() - self._start.x()) < _CLICK_PX
        if isinstance(doing, Handle):
            self.handle_dropped.emit()
        elif doing == "select":
            self.brushed.emit(start, start if is_click else end, modifiers)
        elif doing == "depth" and not is_click:
            self.window_chosen.emit(self._channel_at(self._start), start, end)

    def _channel_at(self, position: QPointF) -> str:
        """The first curve of the panel under the mouse, or else of the top panel."""
        panels = self._figure.curve_panels
        under = [panel for panel in panels if self._plot.box(panel.axes).contains(position)]
        return (under or panels)[0].curves[0][0].key if panels else ""
