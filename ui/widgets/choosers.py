"""Lists to choose from: a layer of the project, or a line or hole with arrows to step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.core import QgsMapLayer, QgsMapLayerModel, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from .buttons import Button

Rank = Callable[[QgsMapLayer], float]
"""How well a layer fits a role: below 0 not at all, 0 if the user says so, above 0 likely."""


def narrow_box(tip: str, letters: int) -> QComboBox:
    """A drop-down list that stays narrow, however long its entries are."""
    box = QComboBox()
    _narrow(box, tip, letters)
    return box


def _narrow(box: QComboBox, tip: str, letters: int) -> None:
    box.setToolTip(tip)
    box.setAccessibleName(tip)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(letters)
    box.setMaxVisibleItems(20)
    box.setStyleSheet("QComboBox { combobox-popup: 0; }")


def widen_list(box: QComboBox) -> None:
    """Let the open list show its longest entry in full."""
    longest = max((box.itemText(at) for at in range(box.count())), key=len, default="")
    box.view().setMinimumWidth(min(box.fontMetrics().horizontalAdvance(longest) + 56, 600))


def project_layers() -> list[QgsMapLayer]:
    """The layers that can be read, from the top of the legend down."""
    project = QgsProject.instance()
    listed = [node.layerId() for node in project.layerTreeRoot().findLayers()]
    layers = project.mapLayers()
    in_order = dict.fromkeys([*listed, *layers])
    return [layers[key] for key in in_order if key in layers and layers[key].isValid()]


class LayerBox(QComboBox):
    """The layer that plays one role. Until the user chooses, the likeliest is taken."""

    layer_changed = pyqtSignal()

    def __init__(self, tip: str, none: str, rank: Rank, letters: int = 18) -> None:
        super().__init__()
        _narrow(self, tip, letters)
        self._none, self._rank = none, rank
        self.wanted: str | None = None
        """A layer's id; "" when the user wants none; ``None`` leaves it to the ranking."""
        self._guess: str | None = None
        self._id = ""
        self.currentIndexChanged.connect(self._chosen)
        self.offer([])

    @property
    def layer(self) -> QgsMapLayer | None:
        """The chosen layer."""
        return QgsProject.instance().mapLayer(self._id) if self._id else None

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        """List those that fit. The choice is kept for as long as its layer is among them."""
        ranks = {layer.id(): self._rank(layer) for layer in layers}
        fitting = [layer for layer in layers if ranks[layer.id()] >= 0]
        best = max(ranks, key=ranks.__getitem__, default="")
        rank = ranks.get(self.wanted or "", -1)
        is_outranked = self.wanted == self._guess and ranks.get(best, -1) > rank
        if self.wanted != "" and (rank < 0 or is_outranked):
            self.wanted = self._guess = best if best and ranks[best] > 0 else None
        self.blockSignals(True)
        self.clear()
        self.addItem(self._none, "")
        for layer in fitting:
            self.addItem(QgsMapLayerModel.iconForLayer(layer), layer.name(), layer.id())
        self.setCurrentIndex(max(self.findData(self.wanted or ""), 0))
        self.blockSignals(False)
        widen_list(self)
        self._announce()

    def choose(self, layer: QgsMapLayer) -> None:
        """Take this layer."""
        self.wanted = layer.id()
        self.offer(project_layers())

    def _chosen(self) -> None:
        self.wanted, self._guess = self.currentData(), None
        self._announce()

    def _announce(self) -> None:
        if self.currentData() != self._id:
            self._id = self.currentData()
            self.layer_changed.emit()


class Stepper(QWidget):
    """A list between a previous and a next button."""

    chosen = pyqtSignal()
    used = pyqtSignal()
    """The user has clicked here, and may want to go on with the keys."""

    def __init__(self, tip: str, previous_tip: str, next_tip: str, letters: int) -> None:
        super().__init__()
        self.box = narrow_box(tip, letters)
        self._previous = Button("previous", previous_tip, clicked=lambda: self.step(-1))
        self._next = Button("next", next_tip, clicked=lambda: self.step(1))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for widget in (self._previous, self.box, self._next):
            row.addWidget(widget)
        self.box.currentIndexChanged.connect(self._enable)
        self.box.currentIndexChanged.connect(self.chosen)
        for signal in (self._previous.clicked, self._next.clicked, self.box.activated):
            signal.connect(self.used)
        self._enable()

    def offer(self, names: Sequence[str], current: str) -> None:
        """List these names, without announcing a choice."""
        self.box.blockSignals(True)
        self.box.clear()
        self.box.addItems(names)
        self.box.setCurrentIndex(names.index(current) if current in names else 0)
        self.box.blockSignals(False)
        widen_list(self.box)
        self._enable()

    def step(self, count: int) -> None:
        """Move along the list, stopping at its ends."""
        if self.box.count():
            wanted = self.box.currentIndex() + count
            self.box.setCurrentIndex(min(max(wanted, 0), self.box.count() - 1))

    def keys(self) -> dict[int, Callable[[], None]]:
        """The keys that step, for a plot to take."""
        back = (Qt.Key.Key_Left, Qt.Key.Key_Up, Qt.Key.Key_PageUp)
        onward = (Qt.Key.Key_Right, Qt.Key.Key_Down, Qt.Key.Key_PageDown)
        return {key: partial(self.step, 1 if key in onward else -1) for key in back + onward}

    def _enable(self) -> None:
        at, count = self.box.currentIndex(), self.box.count()
        self.box.setEnabled(count > 0)
        self._previous.setEnabled(at > 0)
        self._next.setEnabled(at < count - 1)
