"""The list in which the channels to plot are ticked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsMapLayer, QgsMapLayerModel, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QFrame, QListWidget, QListWidgetItem

from ...core.language import tr
from ...core.readings import RAW, VALUE
from .. import roles
from ..ground.facts import Facts
from ..state import Saved

BASE = "base record"
"""The key of the base station's channel."""

_KEY = Qt.ItemDataRole.UserRole
_MOST_ROWS = 18


@dataclass(frozen=True)
class Channel:
    """A field of the readings, or a raster."""

    key: str
    """The field's name, or the layer's id."""
    name: str
    facts: Facts
    is_raster: bool = False


def field_channel(layer: QgsVectorLayer, field: str) -> Channel:
    """A field, in the units that its name implies."""
    names = {VALUE: tr("Value"), RAW: tr("Raw reading"), "gradient_nt_m": tr("Gradient")}
    lower, units = field.lower(), ""
    if lower.endswith(("nt_m", "nt/m")) or ("grad" in lower and not lower.endswith("_nt")):
        units = "nT/m"
    elif lower.endswith("_m"):
        units = "m"
    elif roles.is_magnetic(field):
        units = "nT"
    alias = layer.attributeAlias(layer.fields().indexOf(field))
    return Channel(field, alias or names.get(field, field), Facts(units))


class ChannelList(QListWidget):
    """Survey lines and drawn lines each keep their own choice."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setIconSize(QSize(16, 16))
        self._offered: dict[str, Channel] = {}
        self._ticked: dict[str, list[str]] = {"survey": [], "drawn": []}
        self._mode, self._usual = "survey", ""
        self.itemChanged.connect(self._toggled)

    @property
    def chosen(self) -> list[Channel]:
        """The channels in the order in which they were ticked; the likeliest if there are none."""
        keys = [key for key in self._ticked[self._mode] if key in self._offered]
        if not set(keys) - {BASE} and self._usual:
            keys.insert(0, self._usual)
        return [self._offered[key] for key in keys]

    def offer(
        self, readings: QgsVectorLayer | None, layers: Sequence[QgsMapLayer], has_base: bool
    ) -> None:
        """List the fields of the readings, and the rasters. A drawn line has no readings."""
        self._mode = "drawn" if readings is None else "survey"
        fields = [] if readings is None else roles.number_fields(readings)
        channels = [field_channel(readings, field) for field in fields]
        if has_base and fields:
            channels.insert(min(len(channels), 2), Channel(BASE, tr("Base record"), Facts("nT")))
        grids = {layer.id(): layer for layer in layers if roles.is_grid(layer)}
        channels += [Channel(key, g.name(), Facts(), True) for key, g in grids.items()]
        self._offered = {channel.key: channel for channel in channels}
        self._usual = fields[0] if fields else max(grids, key=_prominence, default="")
        self.blockSignals(True)
        self.clear()
        for channel in channels:
            is_renamed = channel.key in fields and channel.name != channel.key
            item = QListWidgetItem(
                f"{channel.name} ({channel.key})" if is_renamed else channel.name
            )
            item.setData(_KEY, channel.key)
            if channel.is_raster:
                item.setIcon(QgsMapLayerModel.iconForLayer(grids[channel.key]))
            self.addItem(item)
        self.blockSignals(False)
        self._show_ticks()
        height = sum(map(self.sizeHintForRow, range(min(self.count(), _MOST_ROWS))))
        self.setFixedSize(QSize(min(max(self.sizeHintForColumn(0) + 30, 220), 480), height + 6))

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        return dict(self._ticked)

    def restore(self, saved: Saved) -> None:
        """Take saved choices."""
        self._ticked = {mode: saved.items(mode, str) for mode in self._ticked}

    def mousePressEvent(self, event: QMouseEvent) -> None:
        # The whole row is the tick box.
        item = self.itemAt(event.pos())
        if item is not None and event.button() == Qt.MouseButton.LeftButton:
            is_on = item.checkState() == Qt.CheckState.Checked
            item.setCheckState(Qt.CheckState.Unchecked if is_on else Qt.CheckState.Checked)

    def _toggled(self, item: QListWidgetItem) -> None:
        key = item.data(_KEY)
        keys = [channel.key for channel in self.chosen if channel.key != key]
        self._ticked[self._mode] = keys + [key] * (item.checkState() == Qt.CheckState.Checked)
        self._show_ticks()
        self.changed.emit()

    def _show_ticks(self) -> None:
        keys = {channel.key for channel in self.chosen}
        self.blockSignals(True)
        for item in map(self.item, range(self.count())):
            is_on = item.data(_KEY) in keys
            item.setCheckState(Qt.CheckState.Checked if is_on else Qt.CheckState.Unchecked)
        self.blockSignals(False)


def _prominence(layer_id: str) -> tuple[bool, bool]:
    """The raster that the user sees on the map is the one that a drawn line is meant for."""
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(layer_id)
    return not roles.terrain(project.mapLayer(layer_id)), node is not None and node.isVisible()
