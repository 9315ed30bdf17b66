"""The form for what depths rest on: the sensor, the strike and the main field."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QWidget

from ....core.depth.setting import Setting
from ....core.errors import MagSurveyError
from ....core.frame import Frame
from ....core.language import tr
from ....core.models.sensor import Sensor
from ....core.progress import SILENT
from ....core.reduce.sitefield import site_field
from ...ground.facts import Facts
from ...state import Saved
from ...widgets.numbers import NumberBox


class Conditions(QWidget):
    """What is left unset is worked out."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        form, igrf = QFormLayout(self), tr("IGRF")
        self.boxes: dict[str, NumberBox] = {}
        shape: list[Any]
        for key, label, *shape in (
            ("height_m", tr("Sensor height"), " m", 0, 1e4, "", 0.1),
            ("strike_deg", tr("Strike, from true north"), "°", -1, 360, tr("Square to line"), 1),
            ("separation_m", tr("Gradiometer separation"), " m", 0, 100, tr("True gradient"), 0.05),
            ("inclination_deg", tr("Field inclination"), "°", -91, 90, igrf, 1),
            ("declination_deg", tr("Field declination"), "°", -181, 180, igrf, 1),
            ("intensity_nt", tr("Field intensity"), " nT", 0, 1e5, igrf, 1000),
        ):
            self.boxes[key] = box = NumberBox(label, *shape)
            box.valueChanged.connect(self.changed)
            form.addRow(label, box)
        self.vertical = QCheckBox(tr("The instrument reads the vertical component"))
        self.textbook = QCheckBox(tr("Use the textbook factors"))
        for option in (self.vertical, self.textbook):
            option.toggled.connect(self.changed)
            form.addRow(option)

    def setting(self, frame: Frame, facts: Facts) -> Setting:
        """The setting for a channel at a place."""
        given = {key: box.given for key, box in self.boxes.items()}
        field = given["inclination_deg"], given["declination_deg"], given["intensity_nt"]
        if facts.is_at_pole:
            field = 90.0, 0.0, field[2]
        if frame.is_local and None in field:
            raise MagSurveyError(
                tr(
                    "This survey has no CRS, so the Earth's field there is not known. Give its "
                    "inclination, declination and intensity under Settings."
                )
            )
        main = site_field(frame, facts.date, field, SILENT)
        quantity = "vertical" if self.vertical.isChecked() else "total"
        quantity += "_gradient" * (facts.units == "nT/m")
        sensor = Sensor(quantity, self.boxes["height_m"].value(), given["separation_m"] or 0.0)
        strike_deg = given["strike_deg"]
        strike_deg = None if strike_deg is None else strike_deg - frame.convergence_deg
        return Setting(main, sensor, strike_deg, self.textbook.isChecked())

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        options = {
            "is_vertical": self.vertical.isChecked(),
            "is_textbook": self.textbook.isChecked(),
        }
        return {**{key: box.given for key, box in self.boxes.items()}, **options}

    def restore(self, saved: Saved) -> None:
        """Take saved choices."""
        for key, box in self.boxes.items():
            box.show_value(saved.get(key, box.minimum()))
        self.vertical.setChecked(saved.get("is_vertical", False))
        self.textbook.setChecked(saved.get("is_textbook", False))
