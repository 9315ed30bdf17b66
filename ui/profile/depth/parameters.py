"""The boxes in which a fitted body is changed by hand."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ....core.language import tr
from ...widgets.numbers import NumberBox

if TYPE_CHECKING:
    from ....core.depth.fit import BodyFit

_WIDTHS = ("width_m", "thickness_m", "radius_m")


class Parameters(QWidget):
    """Only those that the body has are shown. One that the readings leave open has a "?"."""

    edited = pyqtSignal(str, float)

    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.boxes: dict[str, NumberBox] = {}
        self._labels: dict[str, QLabel] = {}
        self._shown: list[str] = []
        self._columns = 1
        dip_tip = tr("Dip, down from the direction of rising distance; over 90° dips back")
        shape: list[Any]
        for key, name, tip, *shape in (
            ("along_m", tr("Position"), tr("Distance along the line"), " m", -1e7, 1e7, "", 1),
            (
                "depth_m",
                tr("Depth"),
                tr("To the top, or to a round body's centre"),
                " m",
                -1e4,
                1e6,
            ),
            ("width_m", tr("Width"), "", " m", 1e-3, 1e7),
            ("thickness_m", tr("Thickness"), "", " m", 1e-3, 1e7),
            ("radius_m", tr("Radius"), "", " m", 1e-3, 1e7),
            ("length_m", tr("Length"), tr("Along the strike"), " m", 1e-3, 1e8),
            ("dip_deg", tr("Dip"), dip_tip, "°", 1, 179, "", 2),
            ("susceptibility_si", "κ", tr("Susceptibility contrast"), " SI", -1e3, 1e3),
            (
                "remanence_a_m",
                "M",
                tr("Magnetisation, in the direction that was fitted"),
                " A/m",
                0,
                1e7,
            ),
        ):
            self.boxes[key] = box = NumberBox(tip or name, *shape)
            box.valueChanged.connect(partial(self.edited.emit, key))
            self._labels[key] = QLabel(name, self)
            self._labels[key].setProperty("name", name)
            box.setParent(self)
        self._arrange()

    def show_fit(self, fit: BodyFit, found: BodyFit) -> None:
        """Show a body's values; ``found`` is the fit before any change by hand."""
        body, rock = fit.body, fit.rock
        values = {"along_m": fit.along_m, "depth_m": body.depth_m}
        values.update({key: getattr(body, key) for key in (body.strength, *body.fitted) if key})
        strength = "susceptibility_si" if found.rock.susceptibility_si else "remanence_a_m"
        values[strength] = getattr(rock, strength)
        unresolved = found.pick.details.get("unresolved", "").split(",")
        for key, value in values.items():
            self.boxes[key].show_value(value)
            kind = "width" if key in _WIDTHS else "susceptibility" if key == strength else key
            is_open = kind.split("_")[0] in unresolved
            label = self._labels[key]
            label.setText(label.property("name") + " ?" * is_open)
            label.setToolTip(tr("The readings do not fix this value.") if is_open else "")
        self.boxes["along_m"].setSingleStep(float(f"{found.anomaly.size_m / 20:.1g}"))
        if list(values) != self._shown:
            self._shown = list(values)
            self._arrange()

    def use_columns(self, count: int) -> None:
        """Stand in one column beside the table, or in two beneath it."""
        if count != self._columns:
            self._columns = count
            self._arrange()

    def _arrange(self) -> None:
        for key, box in self.boxes.items():
            for offset, widget in enumerate((self._labels[key], box)):
                self._grid.removeWidget(widget)
                widget.setVisible(key in self._shown)
                if key in self._shown:
                    row, column = divmod(self._shown.index(key), self._columns)
                    self._grid.addWidget(widget, row, 2 * column + offset)
