"""The dock's line icons, drawn when needed in the colour of the window's text."""

from __future__ import annotations

from qgis.PyQt.QtCore import QByteArray, Qt
from qgis.PyQt.QtGui import QIcon, QPainter, QPixmap
from qgis.PyQt.QtSvg import QSvgRenderer

# SVG path data on a 16 by 16 square.
_PATHS = {
    "previous": "M10 3.5 5.5 8l4.5 4.5",
    "next": "M6 3.5 10.5 8 6 12.5",
    "click": "M6 5v9l2.5-2.3 1.7 3.3 1.5-.8-1.6-3.2H13.5zM1 4l3-1.2M7.5 1.8 15 1",
    "draw": "M1.5 11.5h3v3h-3zM11.5 1.5h3v3h-3zM4.5 11.5 7 6.5l3 1.5 1.8-3.5",
    "feature": "M1.5 4V1.5H4M12 1.5h2.5V4M14.5 12v2.5H12M4 14.5H1.5V12M4 11l3-5 2.5 3L12 5",
    "channels": "M1 7c3 0 3-5 5-5s2 5 4 5 2-2 5-2M1 13c3 0 3-2.5 5-2.5s2 3.5 4 3.5 2-2 5-2",
    "layers": "M8 2 1.5 5.5 8 9l6.5-3.5zM1.5 8.5 8 12l6.5-3.5M1.5 11.5 8 15l6.5-3.5",
    "depth": "M1 9c4.5 0 4.5-7.5 7-7.5S10.5 9 15 9M5.5 6h5M8 9v5.5M6 12.5l2 2 2-2",
    "select": "M4.5 2v12M11.5 2v12M1 10l3.5-1L8 5l3.5 4L15 8",
    "pan": "M1.5 8h13M4.5 5l-3 3 3 3M11.5 5l3 3-3 3",
    "flag": "M3.5 14.5V2M3.5 2.5h9l-2 3 2 3h-9",
    "whole": "M1.5 3v10M14.5 3v10M4 8h8M6 6 4 8l2 2M10 6l2 2-2 2",
    "export": "M2.5 10v3.5h11V10M8 2v8M5 7.5l3 3 3-3",
    "help": "M8 1.5a6.5 6.5 0 1 0 .01 0zM6 6.3c0-2.6 4-2.6 4 0C10 7.7 8 7.7 8 9.5M8 11.7v.1",
    "close": "M4 4l8 8M12 4l-8 8",
    "locate": "M8 3.5a4.5 4.5 0 1 0 .01 0zM8 1v4M8 11v4M1 8h4M11 8h4",
    "settings": "M2 4.5h12M2 11.5h12M5.5 2.5v4M10.5 9.5v4",
    "profile": "M1 10c4 0 3.5-8 6-8s2 12 4.5 12c1.5 0 1.5-4 3.5-4",
    "borehole": "M1.5 2.5h13M5 2.5 7 14.5M5.7 6.5 12 8.5M6.4 11l5.6-.8",
}


def icon(name: str, colour: str) -> QIcon:
    """An icon at enough sizes to be sharp on any screen."""
    drawing = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">'
        f'<path d="{_PATHS[name]}" fill="none" stroke="{colour}" stroke-width="1.3" '
        'stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
    renderer = QSvgRenderer(QByteArray(drawing.encode()))
    result = QIcon()
    for size in (16, 32, 48):
        picture = QPixmap(size, size)
        picture.fill(Qt.GlobalColor.transparent)
        painter = QPainter(picture)
        renderer.render(painter)
        painter.end()
        result.addPixmap(picture)
    return result
