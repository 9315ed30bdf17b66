"""The style of readings."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsVectorLayer,
)

from ...core.language import tr
from ...core.maps.colours import equalised_scale, number_text
from ...core.readings import FLAG, Readings
from . import Style

_CLASSES = 9
_FAR = 1e12
_SAMPLE = 200_000


def readings_style(readings: Readings) -> Style:
    """Dots in equalised colours, and crosses for flagged readings."""

    def apply(layer: QgsVectorLayer) -> None:
        if layer.fields().lookupField(readings.field) < 0:
            return
        sample = readings.take(slice(None, None, max(1, len(readings) // _SAMPLE)))
        scale = equalised_scale(np.where(sample.good, sample.values, np.nan), _CLASSES + 1)
        inner = scale.stops[1:-1]
        edges, texts = [-_FAR, *inner, _FAR], ["", *map(number_text, inner), ""]
        colours = equalised_scale(np.arange(100.0), max(len(edges) - 1, 2)).colours
        size = 2.0 if len(readings) < 2_000 else 1.2 if len(readings) < 200_000 else 0.7
        ranges = [
            QgsRendererRange(low, high, _dot(colour, size), _label(low_text, high_text))
            for low, high, low_text, high_text, colour in zip(
                edges, edges[1:], texts, texts[1:], colours
            )
        ]
        ranges.append(QgsRendererRange(2 * _FAR, 4 * _FAR, _cross(), tr("Flagged")))
        value = QgsExpression.quotedColumnRef(readings.field)
        doubt = f"{value} IS NULL" + (f" OR \"{FLAG}\" <> ''" if FLAG in readings else "")
        layer.setRenderer(
            QgsGraduatedSymbolRenderer(f"if({doubt}, {3 * _FAR:.0f}, {value})", ranges)
        )

    return apply


def track_style(readings: Readings) -> Style:
    """Faint dots that leave a grid beneath them visible, and crosses for flagged readings."""

    def apply(layer: QgsVectorLayer) -> None:
        dot = _dot("#30343a", 1.0 if len(readings) < 1_000 else 0.35)
        dot.setOpacity(0.6)
        categories = [
            QgsRendererCategory(0, dot, tr("Reading")),
            QgsRendererCategory(1, _cross(), tr("Flagged")),
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(f"if(\"{FLAG}\" <> '', 1, 0)", categories))

    return apply


def _cross() -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": "cross2", "outline_color": "#333333", "size": "1.6", "outline_width": "0.2"}
    )


def _dot(colour: str, size_mm: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "size": str(size_mm), "outline_style": "no"}
    )


def _label(low: str, high: str) -> str:
    if low and high:
        return tr("{low} to {high}").format(low=low, high=high)
    return f"> {low}" if low else f"≤ {high}" if high else tr("Readings")
