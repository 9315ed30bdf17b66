"""The colours of the plots, for light and dark windows."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QLabel, QWidget


@dataclass(frozen=True)
class Theme:
    """Colours by their job. The curves' colours stay apart for the colour-blind."""

    paper: str
    ink: str
    faint: str
    rule: str
    grid: str
    curves: tuple[str, ...]
    flagged: str
    selected: str
    construction: str
    earth: str
    font_pt: float = 8.0

    def curve(self, index: int) -> str:
        """The colour of the n-th curve."""
        return self.curves[index % len(self.curves)]


LIGHT = Theme(
    paper="#ffffff",
    ink="#20262d",
    faint="#5f6b78",
    rule="#b4bcc5",
    grid="#e9ecef",
    curves=("#1565b0", "#d96c06", "#12866a", "#7a55b8", "#8c6d1f", "#2a9bc1"),
    flagged="#d62839",
    selected="#f2b705",
    construction="#c2187a",
    earth="#f3ede2",
)
DARK = Theme(
    paper="#23272c",
    ink="#e6e9ec",
    faint="#a6b0ba",
    rule="#5b646e",
    grid="#33393f",
    curves=("#62b0f5", "#ffa24a", "#4fd1ab", "#b79bf0", "#d9bf6b", "#7fd8f0"),
    flagged="#ff6b76",
    selected="#ffd84d",
    construction="#ff7cc4",
    earth="#39362f",
)


def theme_of(widget: QWidget) -> Theme:
    """The theme that suits a widget's colours and font, whether a palette or a sheet set them."""
    # QGIS's dark style sheet colours the text of labels, but not that of plain widgets.
    label = QLabel()
    label.ensurePolished()
    inks = (each.palette().color(QPalette.ColorRole.WindowText) for each in (widget, label))
    is_dark = any(ink.lightness() > 140 for ink in inks)
    points = widget.fontInfo().pointSizeF()
    return replace(DARK if is_dark else LIGHT, font_pt=min(max(0.85 * points, 7.5), 14.0))
