"""The selected readings of the line in view."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.language import tr
from ..connections import Connections
from ..widgets.status import StatusLine
from .edits import toggle_flag
from .source import Source


class Selection(QObject):
    """The layer's own selection, so the map and the attribute table share it."""

    changed = pyqtSignal()
    edited = pyqtSignal(QgsVectorLayer)

    def __init__(self, source: Source, status: StatusLine) -> None:
        super().__init__(source)
        self._source, self._status = source, status
        self._ids: Array | None = None
        self._watched = Connections()
        source.readings.box.layer_changed.connect(self._watch)

    def mask(self) -> Array | None:
        """Which samples of the line are selected."""
        layer = self._source.readings.layer
        if layer is None or self._source.ids is None:
            return None
        if self._ids is None:
            self._ids = np.array(layer.selectedFeatureIds(), dtype=np.int64)
        return np.isin(self._source.ids, self._ids)

    def brush(self, start: float, end: float, modifiers: Qt.KeyboardModifier) -> None:
        """Select the readings between two places on the axis, or the one nearest to a place."""
        scene, ids, layer = self._source.scene, self._source.ids, self._source.readings.layer
        if scene is None or ids is None or layer is None:
            return
        track, ways = scene.track, QgsVectorLayer.SelectBehavior
        samples = track.between(start, end) if end > start else [track.nearest(start)]
        way = ways.SetSelection
        if modifiers & Qt.KeyboardModifier.ControlModifier:
            way = ways.RemoveFromSelection
        elif modifiers & Qt.KeyboardModifier.ShiftModifier:
            way = ways.AddToSelection
        layer.selectByIds(ids[samples].tolist(), way)
        mask = self.mask()
        count = 0 if mask is None else int(mask.sum())
        self._status.say(tr("Readings selected on this line: {count:,}.").format(count=count))

    def flag(self) -> None:
        """Flag the selected readings of this line, or take the flag off if they all have it."""
        layer, mask = self._source.readings.layer, self.mask()
        if layer is None or mask is None or self._source.ids is None or not mask.any():
            return
        try:
            self._status.say(toggle_flag(layer, self._source.ids[mask].tolist()))
        except MagSurveyError as error:
            self._status.complain(str(error))
        else:
            layer.removeSelection()
            self.edited.emit(layer)

    def close_down(self) -> None:
        """Let go of the layer."""
        self._watched.release()

    def _watch(self) -> None:
        self._watched.release()
        if self._source.readings.layer is not None:
            self._watched.add(self._source.readings.layer, self._forget, "selectionChanged")
        self._forget()

    def _forget(self, *_signal_arguments: object) -> None:
        self._ids = None
        self.changed.emit()
