"""The matplotlib canvas, with a cursor that is painted over the last rendering."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

# Qt is imported before matplotlib's backend so that it chooses the binding that QGIS uses.
from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen, QWheelEvent

# isort: split
from matplotlib.axes import Axes
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure

from ...core.report.figures import fit_fonts
from ..connections import Soon

_LEFT = Qt.MouseButton.LeftButton


@dataclass(frozen=True)
class Dot:
    """A mark of the overlay at a point of some axes."""

    axes: Axes
    x: float
    y: float
    colour: str


@dataclass(frozen=True)
class Rule:
    """A line of the overlay right across some axes, at an x or at a y; a band if it has an end."""

    axes: Axes
    at: float
    colour: str
    end: float | None = None
    is_level: bool = False


class PlotCanvas(FigureCanvasQTAgg):
    """Renders only when the figure changes. Positions in its signals are the widget's own."""

    pressed = pyqtSignal(QPointF, object, object)
    dragged = pyqtSignal(QPointF)
    released = pyqtSignal(QPointF, object)
    hovered = pyqtSignal(QPointF)
    left = pyqtSignal()
    double_clicked = pyqtSignal()
    scrolled = pyqtSignal(QPointF, float)

    def __init__(self) -> None:
        super().__init__(Figure())
        self.arrange: Callable[[], object] = bool
        """Called before each rendering, to fit the figure to the canvas's size."""
        self.keys: dict[int, Callable[[], object]] = {}
        self.overlay: list[Dot | Rule] = []
        self.redraw = Soon(self, self.draw)
        self.setMinimumSize(160, 110)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def sizeHint(self) -> QSize:
        return QSize(380, 230)

    def draw_idle(self) -> None:
        # matplotlib's own timer would outlive the widget and fire on a deleted object.
        if hasattr(self, "redraw"):
            self.redraw.request()

    def _draw_idle(self) -> None:
        if self.redraw.isActive():
            self.draw()

    def draw(self) -> None:
        self.redraw.stop()
        if self.width() > 0 and self.height() > 0:
            self.arrange()
            fit_fonts(self.figure)
            super().draw()
            self.update()

    def show_overlay(self, marks: list[Dot | Rule]) -> None:
        """Paint these over the curves, which are copied from the last rendering."""
        self.overlay = marks
        self.update()

    def to_data(self, axes: Axes, position: QPointF) -> tuple[float, float]:
        """The data coordinates of a place in the widget."""
        ratio = self.device_pixel_ratio
        pixel = position.x() * ratio, self.figure.bbox.height - position.y() * ratio
        x, y = axes.transData.inverted().transform(pixel)
        return float(x), float(y)

    def to_widget(self, axes: Axes, x: float, y: float) -> QPointF:
        """The place in the widget of data coordinates."""
        return self._from_pixels(*axes.transData.transform((x, y)))

    def box(self, axes: Axes) -> QRectF:
        """The rectangle that some axes cover in the widget."""
        left, bottom, right, top = axes.bbox.extents
        return QRectF(self._from_pixels(left, top), self._from_pixels(right, bottom))

    def _from_pixels(self, x: float, y: float) -> QPointF:
        ratio = self.device_pixel_ratio
        return QPointF(x / ratio, (self.figure.bbox.height - y) / ratio)

    def paintEvent(self, event: QEvent) -> None:
        super().paintEvent(event)
        painter = QPainter(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for mark in self.overlay:
                if isinstance(mark, Dot):
                    self._paint_dot(painter, mark)
                else:
                    self._paint_rule(painter, mark)
        finally:
            painter.end()

    def _paint_dot(self, painter: QPainter, dot: Dot) -> None:
        centre = self.to_widget(dot.axes, dot.x, dot.y)
        if self.box(dot.axes).adjusted(-1, -1, 1, 1).contains(centre):
            painter.setPen(QPen(QColor.fromRgbF(*self.figure.get_facecolor()), 1.5))
            painter.setBrush(QColor(dot.colour))
            painter.drawEllipse(centre, 4.0, 4.0)

    def _paint_rule(self, painter: QPainter, rule: Rule) -> None:
        box = self.box(rule.axes)
        end = rule.at if rule.end is None else rule.end
        first, last = (self.to_widget(rule.axes, at, at) for at in (rule.at, end))
        if rule.is_level:
            band = QRectF(QPointF(box.left(), first.y()), QPointF(box.right(), last.y()))
        else:
            band = QRectF(QPointF(first.x(), box.top()), QPointF(last.x(), box.bottom()))
        colour = QColor(rule.colour)
        colour.setAlpha(190 if rule.end is None else 55)
        painter.fillRect(band.normalized().adjusted(-0.5, -0.5, 0.5, 0.5).intersected(box), colour)

    def event(self, event: QEvent) -> bool:
        # While the plot has the focus its keys win over QGIS's single-key shortcuts.
        if event.type() == QEvent.Type.ShortcutOverride and self._action(event):
            event.accept()
            return True
        return bool(super().event(event))

    def _action(self, event: QKeyEvent) -> Callable[[], object] | None:
        held = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
        return None if event.modifiers() & held else self.keys.get(event.key())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        action = self._action(event)
        if action is None:
            event.ignore()
        else:
            action()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus()
        self.pressed.emit(QPointF(event.pos()), event.button(), event.modifiers())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        is_drag = event.buttons() != Qt.MouseButton.NoButton
        (self.dragged if is_drag else self.hovered).emit(QPointF(event.pos()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.released.emit(QPointF(event.pos()), event.modifiers())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == _LEFT:
            self.double_clicked.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.scrolled.emit(event.position(), event.angleDelta().y() / 120)

    def enterEvent(self, _event: QEvent) -> None:
        """Do nothing: matplotlib's handler is for its own tools."""

    def leaveEvent(self, _event: QEvent) -> None:
        # matplotlib's handler would also cancel a busy cursor that QGIS had set.
        self.left.emit()
