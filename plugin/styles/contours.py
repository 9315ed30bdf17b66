"""The styles of contour lines and filled bands."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsHashedLineSymbolLayer,
    QgsLabeling,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...core.grid import Grid
from ...core.language import tr
from ...core.maps.colours import equalised_scale, number_text
from ...core.table import Table
from . import Style
from .labels import label_settings, show_labels

_INK = "#26282b"
_HACHURE_MM = 0.8


def _roomy(millimetres: float) -> str:
    """An expression: are this line's neighbours so far away on the map?"""
    return f'"spacing_m" * 1000 >= {millimetres} * coalesce(@map_scale, 0)'


def contour_style(layer: QgsVectorLayer) -> None:
    """Heavier, labelled index lines, hachures in lows, and thinning where lines would merge."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in (
        (tr("Index contour"), '"is_index"', _line(0.28)),
        (tr("Contour"), f'NOT "is_index" AND {_roomy(0.45)}', _line(0.1)),
        (tr("Closed low"), f'"is_low" AND ({_roomy(1.2)} OR "is_index")', _hachures()),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    labels = label_settings('"level"', QgsPalLayerSettings.Placement.Line, 7.5)
    labels.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Show, QgsProperty.fromExpression('"is_index"')
    )
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    labels.repeatDistance, labels.minFeatureSize = 110, 14
    show_labels(layer, labels)


def _line(width_mm: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": _INK, "width": str(width_mm), "joinstyle": "round"})


def _hachures() -> QgsLineSymbol:
    ticks = QgsHashedLineSymbolLayer()
    ticks.setSubSymbol(_line(0.12))
    ticks.setHashLength(_HACHURE_MM)
    ticks.setInterval(2.2)
    # Lines run with the low side on their left, where QGIS counts offsets as negative.
    ticks.setOffset(-_HACHURE_MM / 2)
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, ticks)
    return symbol


def bands_style(bands: Table, grid: Grid) -> Style:
    """Each band in the colour that the grid has at its middle."""

    def apply(layer: QgsVectorLayer) -> None:
        scale = equalised_scale(grid.values)
        categories = []
        for low, high in np.unique([bands["level_min"], bands["level_max"]], axis=1).T.tolist():
            fill = {"color": scale.colour_at((low + high) / 2), "outline_style": "no"}
            label = tr("{low} to {high}").format(low=number_text(low), high=number_text(high))
            categories.append(QgsRendererCategory(low, QgsFillSymbol.createSimple(fill), label))
        layer.setRenderer(QgsCategorizedSymbolRenderer("level_min", categories))

    return apply
