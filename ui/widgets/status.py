"""The line under a plot: the cursor's readout, or what just happened, or what to do next."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPalette
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QSizePolicy, QWidget

from ..connections import Soon
from ..plot.theme import theme_of

# Work that ends sooner than this is not worth a flicker of the progress bar.
_BUSY_DELAY_MS = 250


class StatusLine(QWidget):
    """Plain text that is cut to fit. A message stays in sight while the readout changes."""

    def __init__(self) -> None:
        super().__init__()
        self.hint = self.message = self.readout = ""
        self.is_problem = False
        self._busy = QProgressBar()
        self._busy.setRange(0, 0)
        self._busy.setFixedSize(60, 8)
        self._busy.hide()
        self._show_busy = Soon(self, self._busy.show, _BUSY_DELAY_MS)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 6, 0)
        row.addStretch()
        row.addWidget(self._busy)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(self.fontMetrics().height() + 4)

    def show_hint(self, text: str) -> None:
        """Set what is shown when there is nothing else to say."""
        self.hint = text
        self._changed()

    def show_readout(self, text: str) -> None:
        """Show the values under the cursor; "" when it has left."""
        self.readout = text
        self.update()

    def say(self, text: str, is_problem: bool = False) -> None:
        """Report the outcome of an action; "" withdraws it."""
        self.message, self.is_problem = text, is_problem
        self._changed()

    def complain(self, text: str) -> None:
        """Report why an action failed."""
        self.say(text, is_problem=True)

    def set_busy(self, is_busy: bool) -> None:
        """Show that work is going on in the background."""
        if not is_busy:
            self._show_busy.stop()
            self._busy.hide()
        elif not self._show_busy.isActive():
            self._show_busy.request()

    def _changed(self) -> None:
        self.setToolTip(f"<p>{escape(self.message or self.hint)}</p>")
        self.update()

    def paintEvent(self, _event: QEvent) -> None:
        theme, metrics = theme_of(self), self.fontMetrics()
        ink = self.palette().color(QPalette.ColorRole.WindowText)
        parts = [(self.message, QColor(theme.flagged) if self.is_problem else ink)]
        parts.insert(len(parts) if self.is_problem else 0, (self.readout, ink))
        parts = [part for part in parts if part[0]] or [(self.hint, QColor(theme.faint))]
        area = self.rect().adjusted(6, 0, -72 if self._busy.isVisible() else -6, 0)
        painter = QPainter(self)
        for text, colour in parts:
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, max(area.width(), 0))
            painter.setPen(colour)
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, shown)
            area.setLeft(area.left() + metrics.horizontalAdvance(shown) + 30)
        painter.end()


def reading_text(name: str, value: float, units: str) -> str:
    """A named value, with the digits that an instrument gives."""
    digits = f"{value:.1f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{name} {digits.replace('-', '−', 1)} {units}".strip()
