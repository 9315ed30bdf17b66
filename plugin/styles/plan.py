"""Styles for survey layouts."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.language import tr
from . import Style
from .labels import label_settings, show_labels

_NAVY, _ORANGE, _RED = "#1f3f66", "#c8650a", "#c1272d"


def squares_style(layer: QgsVectorLayer) -> None:
    """Named outlines, with the partial ones tinted."""
    outline = {"outline_color": _NAVY, "outline_width": "0.4"}
    whole = QgsFillSymbol.createSimple({**outline, "style": "no"})
    partial = QgsFillSymbol.createSimple({**outline, "color": "245,176,65,45"})
    _categorise(
        layer, 'if("partial", 1, 0)', [(0, whole, tr("Whole")), (1, partial, tr("Partial"))]
    )
    names = label_settings('"name"', size_pt=11, colour=_NAVY)
    names.priority = 8
    show_labels(layer, names)


def traverses_style(layer: QgsVectorLayer) -> None:
    """Arrows the way they are walked, with each square's first traverse picked out."""
    categories = [
        (1, _arrowed(_RED, 0.45, 2.6), tr("First of a square")),
        (0, _arrowed("#9aa7b3", 0.08, 0.9), tr("Later")),
    ]
    _categorise(layer, 'if("traverse" = 1, 1, 0)', categories)
    order = label_settings('"traverse"', QgsPalLayerSettings.Placement.Line, 6)
    order.scaleVisibility, order.minimumScale = True, 250
    show_labels(layer, order)


def pegs_style(layer: QgsVectorLayer) -> None:
    """Named dots."""
    dot = {"color": "white", "outline_color": "black", "outline_width": "0.35", "size": "1.8"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(dot)))
    names = label_settings('"name"', size_pt=7)
    names.dist = 1.2
    show_labels(layer, names)


def lines_style(layer: QgsVectorLayer) -> None:
    """Named traverses, ties and baseline."""
    kinds = [
        ("baseline", _RED, 0.6, "solid", tr("Baseline")),
        ("tie", _ORANGE, 0.35, "dash", tr("Tie line")),
        ("traverse", _NAVY, 0.2, "solid", tr("Traverse")),
    ]
    categories = [
        (kind, _line(colour, width, line_style=dashes), label)
        for kind, colour, width, dashes, label in kinds
    ]
    _categorise(layer, "kind", categories)
    show_labels(layer, label_settings('"line"', QgsPalLayerSettings.Placement.Line))


def stations_style(spacing_m: float) -> Style:
    """Dots, numbered once the map is zoomed in far enough to read them."""

    def apply(layer: QgsVectorLayer) -> None:
        dot = {"color": _NAVY, "outline_style": "no", "size": "0.7"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(dot)))
        numbers = label_settings('"station"', size_pt=6)
        numbers.dist, numbers.scaleVisibility, numbers.minimumScale = 0.7, True, 250 * spacing_m
        show_labels(layer, numbers)

    return apply


def _categorise(layer: QgsVectorLayer, expression: str, rows: list[tuple[Any, Any, str]]) -> None:
    categories = [QgsRendererCategory(*row) for row in rows]
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, categories))


def _line(colour: str, width_mm: float, **more: str) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), **more})


def _arrowed(colour: str, width_mm: float, head_mm: float) -> QgsLineSymbol:
    head = {"name": "filled_arrowhead", "color": colour, "outline_style": "no"}
    arrow = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    arrow.setSubSymbol(QgsMarkerSymbol.createSimple({**head, "size": str(head_mm)}))
    symbol = _line(colour, width_mm)
    symbol.appendSymbolLayer(arrow)
    return symbol
