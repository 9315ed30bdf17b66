"""A box for a number with a unit."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QDoubleSpinBox


class NumberBox(QDoubleSpinBox):
    """Shows as many digits as the value needs. ``unset`` is the name of its lowest value."""

    def __init__(
        self, tip: str, unit: str, least: float, most: float, unset: str = "", step: float = 0.0
    ) -> None:
        super().__init__()
        self.setDecimals(9)
        self.setRange(least, most)
        self.setSuffix(unit)
        self.setSpecialValueText(unset)
        self.setToolTip(tip)
        self.setAccessibleName(tip)
        self.setKeyboardTracking(False)
        if step:
            self.setSingleStep(step)
        else:
            self.setStepType(QAbstractSpinBox.StepType.AdaptiveDecimalStepType)
        if unset:
            self.setValue(least)

    @property
    def given(self) -> float | None:
        """The value; ``None`` while it is unset."""
        return None if self.specialValueText() and self.value() == self.minimum() else self.value()

    def show_value(self, value: float | None) -> None:
        """Show a value without announcing it."""
        self.blockSignals(True)
        self.setValue(self.minimum() if value is None else value)
        self.blockSignals(False)

    def stepBy(self, steps: int) -> None:
        # An adaptive step from zero would be the ninth decimal.
        if self.value() == 0 and self.stepType() != QAbstractSpinBox.StepType.DefaultStepType:
            self.setValue(steps)
        else:
            super().stepBy(steps)

    def textFromValue(self, value: float) -> str:
        decimals = min(max(3 - math.floor(math.log10(abs(value) or 1)), 0), 9)
        text = f"{value + 0.0:.{decimals}f}"
        text = text.rstrip("0").rstrip(".") if decimals else text
        return text.replace(".", self.locale().decimalPoint())

    def sizeHint(self) -> QSize:
        widest = max(self.specialValueText(), "0.0000" + self.suffix(), key=len)
        return QSize(self.fontMetrics().horizontalAdvance(widest) + 28, super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()
