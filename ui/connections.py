"""Connections to objects that outlive the dock, kept so that every one can be undone."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer

ROW_SIGNALS = (
    "dataChanged",
    "dataSourceChanged",
    "crsChanged",
    "subsetStringChanged",
    "updatedFields",
    "featureAdded",
    "featureDeleted",
    "geometryChanged",
    "afterCommitChanges",
    "afterRollBack",
)
"""A layer's signals after which it must be read again."""
DATA_SIGNALS = (*ROW_SIGNALS, "attributeValueChanged")
STYLE_SIGNALS = ("rendererChanged", "styleChanged", "repaintRequested")


class Connections:
    """A set of signal connections that are released together."""

    def __init__(self) -> None:
        self._made: list[tuple[QObject, str, Callable[..., Any]]] = []

    def add(self, sender: QObject, slot: Callable[..., Any], *signals: str) -> None:
        """Connect the named signals. Those that this kind of sender lacks are passed over."""
        for name in signals:
            if hasattr(sender, name):
                getattr(sender, name).connect(slot)
                self._made.append((sender, name, slot))

    def release(self) -> None:
        """Disconnect them all."""
        made, self._made = self._made, []
        for sender, name, slot in made:
            if not sip.isdeleted(sender):
                getattr(sender, name).disconnect(slot)


class Soon(QTimer):
    """Calls a function once after a burst of requests, such as a signal for each edited row."""

    def __init__(self, parent: QObject, call: Callable[[], None], delay_ms: int = 0) -> None:
        super().__init__(parent)
        self.setSingleShot(True)
        self.timeout.connect(call)
        self._delay_ms = delay_ms

    def request(self, *_signal_arguments: object) -> None:
        """Ask for the call; any signal can be connected here."""
        self.start(self._delay_ms)
