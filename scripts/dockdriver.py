"""A hand on the mouse and the keyboard, for the dock's tests, its benchmark and its pictures."""

from __future__ import annotations

import time
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent, QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QComboBox, QWidget

LEFT, RIGHT, NO_BUTTON = (getattr(Qt.MouseButton, f"{n}Button") for n in ("Left", "Right", "No"))
NO_KEYS = Qt.KeyboardModifier.NoModifier
_PATIENCE_S = 300


class Driver:
    """Each action returns when the dock has finished answering it."""

    def __init__(self, dock: Any, canvas: Any) -> None:
        self.dock, self.canvas = dock, canvas
        self.profile, self.borehole = dock.profile, dock.borehole
        self._timers = dock.findChildren(QTimer)

    @property
    def view(self) -> Any:
        """The view that is showing."""
        return self.dock.widget().currentWidget()

    def settle(self) -> None:
        """Run the event loop until no work or drawing is waiting."""
        deadline = time.monotonic() + _PATIENCE_S
        QApplication.processEvents()
        while any(timer.isActive() for timer in self._timers):
            if time.monotonic() > deadline:
                raise TimeoutError("The dock is still busy.")
            time.sleep(0.002)
            QApplication.processEvents()
        QApplication.processEvents()

    def click(self, button: str | QWidget) -> None:
        """Click a button, or the one of this name in the view."""
        if isinstance(button, str):
            button = self.view.findChild(QAbstractButton, button)
        QTest.mouseClick(button, LEFT)
        self.settle()

    def key(self, key: Qt.Key, widget: QWidget | None = None) -> None:
        """Press a key on the plot, or on another widget."""
        QTest.keyClick(widget or self.view.plot, key)
        self.settle()

    def type_number(self, box: Any, value: float) -> None:
        """Type over the number in a box."""
        box.selectAll()
        QTest.keyClicks(box, f"{value:g}")
        self.key(Qt.Key.Key_Return, box)

    def choose(self, box: QComboBox, text: str) -> None:
        """Open a list and choose an entry."""
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        self.key(Qt.Key.Key_Return, box.view())

    def tick(self, text: str) -> None:
        """Click the channel whose name holds this text."""
        channels = self.profile.controls.channels
        item = channels.findItems(text, Qt.MatchFlag.MatchContains)[0]
        self.click_at(channels.viewport(), QPointF(channels.visualItemRect(item).center()))

    def choose_method(self, method: str) -> None:
        """Click a row of the table of depths."""
        panel = self.profile.depth.panel
        middle = panel.table.visualItemRect(panel.rows[method]).center()
        self.click_at(panel.table.viewport(), QPointF(middle))

    def send(
        self, widget: QWidget, kind: str, at: QPointF, button: Any = NO_BUTTON, keys: Any = NO_KEYS
    ) -> None:
        """One mouse event. QTest cannot move a mouse whose button is down."""
        changed = NO_BUTTON if kind == "Move" else button
        held = NO_BUTTON if kind == "ButtonRelease" else button
        on_screen = QPointF(widget.mapToGlobal(at.toPoint()))
        event = QMouseEvent(
            getattr(QEvent.Type, f"Mouse{kind}"), at, on_screen, changed, held, keys
        )
        QApplication.sendEvent(widget, event)

    def hover(self, widget: QWidget, at: QPointF) -> None:
        """Move the mouse."""
        self.send(widget, "Move", at)
        self.settle()

    def click_at(
        self, widget: QWidget, at: QPointF, button: Any = LEFT, keys: Any = NO_KEYS
    ) -> None:
        """Click a place."""
        for kind in ("ButtonPress", "ButtonRelease"):
            self.send(widget, kind, at, button, keys)
        self.settle()

    def drag(
        self, widget: QWidget, start: QPointF, end: QPointF, button: Any = LEFT, keys: Any = NO_KEYS
    ) -> None:
        """Press, move in two steps, and release."""
        steps = ("ButtonPress", start), ("Move", (start + end) / 2), ("Move", end)
        for kind, at in (*steps, ("ButtonRelease", end)):
            self.send(widget, kind, at, button, keys)
        self.settle()

    def scroll(self, at: QPointF, steps: int) -> None:
        """Turn the wheel over the plot."""
        turn, phase = QPoint(0, 120 * steps), Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(at, at, QPoint(), turn, NO_BUTTON, NO_KEYS, phase, False)
        QApplication.sendEvent(self.view.plot, event)
        self.settle()

    def on_profile(self, along: float, value: float | None = None) -> QPointF:
        """A place in the top panel of the profile; by default half way up it."""
        axes = self.profile.figure.stack[0]
        value = sum(axes.get_ylim()) / 2 if value is None else value
        return self.profile.plot.to_widget(axes, along, value)

    def drag_profile(self, start: float, end: float, keys: Any = NO_KEYS) -> None:
        """Drag between two places on the profile's axis."""
        self.drag(self.profile.plot, self.on_profile(start), self.on_profile(end), keys=keys)

    def on_map(self, x: float, y: float, crs: QgsCoordinateReferenceSystem) -> QPointF:
        """The place in the map's viewport of coordinates in a CRS."""
        target = self.canvas.mapSettings().destinationCrs()
        point = QgsCoordinateTransform(crs, target, QgsProject.instance()).transform(
            QgsPointXY(x, y)
        )
        return self.canvas.getCoordinateTransform().transform(point).toQPointF()
