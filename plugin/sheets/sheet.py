"""A print layout with a title, a map, a side panel and a footer. Positions are millimetres."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt

from ...core.errors import MagSurveyError
from ...core.language import tr

PAPERS = {
    "A4": (210.0, 297.0),
    "A3": (297.0, 420.0),
    "A2": (420.0, 594.0),
    "A1": (594.0, 841.0),
    "A0": (841.0, 1189.0),
    "Letter": (215.9, 279.4),
    "Tabloid": (279.4, 431.8),
}
"""In the order of the ``PAPER`` choices."""
MARGIN = 12.0
PANEL = 48.0
HEAD = 16.0

_MM_PER_POINT = 25.4 / 72
# Generous for the usual sans-serif fonts, in units of the font's size.
_LETTER_WIDTH, _LINE_HEIGHT = 0.6, 1.45


class Box(NamedTuple):
    """A place on a page, from its top left corner."""

    left: float
    top: float
    width: float
    height: float
    page: int = 0

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def inset(self, gap: float) -> Box:
        """The room that is left inside a margin."""
        return Box(self.left + gap, self.top + gap, self.width - 2 * gap, self.height - 2 * gap)


def fitted(item: Any, box: Box) -> Any:
    """Move a layout item into a box."""
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.left, box.top), page=box.page)
    return item


def text_format(size_pt: float, bold: bool = False) -> QgsTextFormat:
    """The sheets' one typeface."""
    text = QgsTextFormat()
    font = text.font()
    font.setBold(bold)
    font.setPointSizeF(size_pt)
    text.setFont(font)
    text.setSize(size_pt)
    return text


def text_height(text: str, width: float, size_pt: float) -> float:
    """Room enough for text that wraps at this width."""
    size = size_pt * _MM_PER_POINT
    lines = sum(
        math.ceil(_letters(line) * _LETTER_WIDTH * size / width) or 1 for line in text.split("\n")
    )
    return lines * _LINE_HEIGHT * size


def literal(text: str) -> str:
    """Text that a layout will not run as an expression; a zero-width space breaks the opener."""
    return text.replace("[%", "[\u200b%").replace("$CURRENT_DATE", "$\u200bCURRENT_DATE")


class Sheet:
    """Built item by item, then exported, and perhaps kept in the project."""

    def __init__(self, project: QgsProject, title: str, paper: str, is_wide: bool) -> None:
        self.width, self.height = sorted(PAPERS[paper], reverse=is_wide)
        self.title = title
        self.layout = QgsPrintLayout(project)
        self.layers: list[QgsMapLayer] = []
        """Those that the layout refers to, from the top down."""
        self._panel_top = MARGIN + HEAD
        self.new_page(title)

    def new_page(self, heading: str) -> Box:
        """Add a page, and give the room under its heading."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(self.width, self.height))
        self.layout.pageCollection().addPage(page)
        number, width = self.layout.pageCollection().pageCount() - 1, self.width - 2 * MARGIN
        fitting_pt = width / (max(_letters(heading), 1) * 1.2 * _LETTER_WIDTH * _MM_PER_POINT)
        size_pt = max(min(fitting_pt, 16), 7)
        self.text(heading, Box(MARGIN, MARGIN - 2, width, 10, number), size_pt, bold=True)
        return Box(MARGIN, MARGIN + 10, width, self.height - 2 * MARGIN - 10, number)

    def subtitle(self, text: str) -> None:
        """Add a line under the title."""
        self.text(text, Box(MARGIN, MARGIN + 7, self.width - 2 * MARGIN, 7), 8)

    def map_box(self, footer: float) -> Box:
        """The room for the map, above a footer of this height."""
        width, height = self.width - 2 * MARGIN - PANEL - 6, self.height - 2 * MARGIN - HEAD
        return Box(MARGIN, MARGIN + HEAD, width, height - footer)

    def panel_box(self, height: float) -> Box:
        """The next room in the side panel."""
        box = Box(self.width - MARGIN - PANEL, self._panel_top, PANEL, height)
        self._panel_top = box.bottom + 3
        return box

    def panel_text(self, text: str, size_pt: float = 8, bold: bool = False) -> None:
        """Add text to the side panel."""
        self.text(text, self.panel_box(text_height(text, PANEL, size_pt)), size_pt, bold)

    def place(self, item: Any, box: Box) -> Any:
        """Add an item to the layout."""
        self.layout.addLayoutItem(item)
        return fitted(item, box)

    def text(self, text: str, box: Box, size_pt: float = 8, bold: bool = False) -> Any:
        """Add plain text, which wraps."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(text))
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(text_format(size_pt, bold))
        else:  # before QGIS 3.24
            label.setFont(text_format(size_pt, bold).font())
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        return self.place(label, box)

    def text_pages(self, heading: str, paragraphs: Sequence[str], size_pt: float) -> None:
        """Add as many pages as the paragraphs need."""
        box = Box(0, 0, self.width - 2 * MARGIN, 0)
        for paragraph in paragraphs:
            height = text_height(paragraph, box.width, size_pt) + 1
            if height > box.height:
                box = self.new_page(heading)
            self.text(paragraph, box._replace(height=height), size_pt)
            box = box._replace(top=box.top + height, height=box.height - height)

    def export(self, path: Path, is_on_earth: bool) -> None:
        """Write the PDF; one with a CRS is georeferenced."""
        exporter, settings = QgsLayoutExporter(self.layout), QgsLayoutExporter.PdfExportSettings()
        settings.dpi = 300 if self.width * self.height < 130_000 else 150
        settings.appendGeoreference, settings.exportMetadata = is_on_earth, False
        if exporter.exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
            raise MagSurveyError(
                tr("{name} could not be written. Check the disk, or use smaller paper.").format(
                    name=path.name
                )
            )

    def keep(self) -> str:
        """Put the layout and its layers in the project, under a name not yet in use."""
        project = self.layout.project()
        name, copy = self.title, 1
        while project.layoutManager().layoutByName(name):
            copy += 1
            name = f"{self.title} ({copy})"
        new = [layer for layer in self.layers if project.mapLayer(layer.id()) is None]
        if new:
            group = project.layerTreeRoot().insertGroup(0, name)
            for layer in new:
                group.addLayer(project.addMapLayer(layer, False))
        self.layout.setName(name)
        project.layoutManager().addLayout(self.layout)
        return name


def _letters(text: str) -> int:
    """The width of text, counting a Chinese character as two letters."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)
