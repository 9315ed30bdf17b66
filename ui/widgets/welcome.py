"""What a view shows while it has nothing to plot."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget


class Welcome(QWidget):
    """A heading, the first step to take, and buttons that take it."""

    def __init__(self) -> None:
        super().__init__()
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.heading, self.text = QLabel(), QLabel()
        font = self.heading.font()
        font.setPointSizeF(1.3 * self.fontInfo().pointSizeF())
        font.setBold(True)
        self.heading.setFont(font)
        self._buttons = QWidget()
        self._row = QHBoxLayout(self._buttons)
        self._row.setContentsMargins(0, 6, 0, 0)
        self._row.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(self)
        column.addStretch()
        for label in (self.heading, self.text):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(label)
        column.addWidget(self._buttons)
        column.addStretch()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def offer(self, name: str, text: str, clicked: Callable[[], object]) -> QPushButton:
        """Add a button."""
        button = QPushButton(text)
        button.setObjectName(name)
        button.clicked.connect(lambda: clicked())
        self._row.addWidget(button)
        return button

    def say(self, heading: str, text: str, has_buttons: bool = False) -> None:
        """Set the words."""
        self.heading.setText(heading)
        self.text.setText(text)
        self._buttons.setVisible(has_buttons)
