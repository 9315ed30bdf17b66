"""The row of controls over the profile."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QButtonGroup, QFormLayout, QVBoxLayout, QWidget

from ...core.language import tr
from .. import roles
from ..state import Saved
from ..widgets.buttons import Button
from ..widgets.choosers import LayerBox, Stepper, narrow_box
from ..widgets.flow import group
from .channels import ChannelList


class Controls:
    """Only the widgets: the view and its source give them their work."""

    def __init__(self, backdrop: Button) -> None:
        self.layer = LayerBox(tr("The layer of readings"), tr("No readings"), roles.readings, 10)
        self.lines = Stepper(
            tr("The line in view"), tr("Previous line (←)"), tr("Next line (→)"), 6
        )
        self.click = Button("click", tr("Click a survey line on the map"))
        self.draw = Button("draw", tr("Draw a line across the rasters on the map"))
        self.feature = Button("feature", tr("Plot the rasters along the selected line feature"))
        self.channels = ChannelList()
        self.base = LayerBox(tr("The base station's readings"), tr("None"), roles.base, 12)
        self.channel_button = Button("channels", tr("Choose what to plot"), tr("Channels"))
        self.channel_button.open_menu(self._channel_form())
        self.axis = narrow_box(tr("Plot against distance or time"), 5)
        self.axis.addItems([tr("Distance"), tr("Time")])
        self.depth = Button("depth", tr("Drag across an anomaly to find its depth"), tr("Depth"))
        self.select = Button("select", tr("Drag to select readings (Shift)"), tr("Select"))
        self.pan = Button("pan", tr("Drag to move along the line (right button)"))
        self.flag = Button(
            "flag", tr("Flag the selected readings as bad, or take the flag off (F)"), tr("Flag")
        )
        self.whole = Button("whole", tr("Show the whole line (Home)"))
        self._modes = QButtonGroup(self.depth)
        for button in (self.depth, self.select, self.pan):
            button.setCheckable(True)
            self._modes.addButton(button)
        self.depth.setChecked(True)
        self.mode_changed = self._modes.buttonClicked
        self.groups = (
            group(self.layer),
            group(self.lines, self.click, self.draw, self.feature),
            group(self.channel_button, backdrop, self.axis),
            group(self.depth, self.select, self.flag, self.pan, self.whole),
        )

    @property
    def is_time(self) -> bool:
        """Whether to plot against time."""
        return self.axis.isEnabled() and self.axis.currentIndex() == 1

    def allow_time(self, is_allowed: bool) -> None:
        """Offer the time axis only for readings that have times."""
        self.axis.setEnabled(is_allowed)

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        return {
            "layer": self.layer.wanted,
            "base": self.base.wanted,
            "channels": self.channels.state(),
            "is_time": self.axis.currentIndex() == 1,
            "mode": self._modes.checkedButton().objectName(),
        }

    def restore(self, saved: Saved) -> None:
        """Take saved choices."""
        self.layer.wanted, self.base.wanted = saved.layer("layer"), saved.layer("base")
        self.channels.restore(saved.part("channels"))
        self.axis.setCurrentIndex(int(saved.get("is_time", False)))
        modes = {button.objectName(): button for button in self._modes.buttons()}
        modes.get(saved.get("mode", ""), self.depth).setChecked(True)

    def _channel_form(self) -> QWidget:
        form, base = QWidget(), QFormLayout()
        base.addRow(tr("Base station"), self.base)
        column = QVBoxLayout(form)
        column.setContentsMargins(6, 6, 6, 6)
        column.addWidget(self.channels)
        column.addLayout(base)
        return form
