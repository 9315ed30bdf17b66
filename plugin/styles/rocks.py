"""The style of specimens that have a place on the map."""

from __future__ import annotations

from qgis.core import QgsGraduatedSymbolRenderer, QgsMarkerSymbol, QgsRendererRange, QgsVectorLayer

_CLASSES = (
    (-1, 1e-3, "#ffffb2", "< 0.001 SI"),
    (1e-3, 1e-2, "#fecc5c", "0.001 – 0.01 SI"),
    (1e-2, 0.1, "#fd8d3c", "0.01 – 0.1 SI"),
    (0.1, 1, "#e31a1c", "0.1 – 1 SI"),
    (1, 1e9, "#67001f", "> 1 SI"),
)


def specimens_style(layer: QgsVectorLayer) -> None:
    """Dots that grow and darken with each tenfold step in susceptibility."""
    ranges = [
        QgsRendererRange(
            low,
            high,
            QgsMarkerSymbol.createSimple({"color": colour, "size": str(2 + at / 2)}),
            label,
        )
        for at, (low, high, colour, label) in enumerate(_CLASSES)
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer('coalesce("kappa_si", -9)', [*ranges, _unknown()]))


def _unknown() -> QgsRendererRange:
    return QgsRendererRange(-10, -1, QgsMarkerSymbol.createSimple({"name": "cross2"}), "?")
