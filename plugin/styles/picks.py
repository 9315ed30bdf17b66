"""The style of depth picks."""

from __future__ import annotations

from qgis.core import (
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.language import tr
from . import Style
from .labels import label_settings, show_labels

_IS_SOUND = "coalesce(\"flag\", '') = ''"
_INK, _DOUBT = "#1d2227", "#5d666f"

DEPTH_LABEL = (
    'format_number("depth_m", if(abs("depth_m") < 1, 2, if(abs("depth_m") < 20, 1, 0))) || \' m\''
    f" || if({_IS_SOUND}, '', '?')"
)
"""The depth to about the digits that it is good to, with a question mark if it is flagged."""


def picks_style(label: str = DEPTH_LABEL) -> Style:
    """Solid dots for sound picks and small open ones for flagged picks, labelled by an expression.

    Where a pick has a strike that was given or traced, a bar shows it.
    """

    def apply(layer: QgsVectorLayer) -> None:
        has_strike = layer.fields().lookupField("strike_from") >= 0
        sound, doubted = _dot(_INK, "white", 2.6), _dot("white", _DOUBT, 1.8)
        if has_strike:
            sound.insertSymbolLayer(0, _strike_bar())
        _show(layer, [(sound, _IS_SOUND, tr("Depth pick")), (doubted, "ELSE", tr("Flagged"))])
        _label(layer, label)

    return apply


def ranking_style() -> Style:
    """The best body of each anomaly, by name and depth; the others are in the table."""

    def apply(layer: QgsVectorLayer) -> None:
        _show(layer, [(_dot(_INK, "white", 2.6), '"rank" = 1', tr("Best body"))])
        _label(layer, f"replace(\"model\", '_', ' ') || ', ' || {DEPTH_LABEL}")

    return apply


def _dot(fill: str, outline: str, size_mm: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": fill, "outline_color": outline, "outline_width": "0.35", "size": str(size_mm)}
    )


def _strike_bar() -> QgsSymbolLayer:
    symbol = QgsMarkerSymbol.createSimple(
        {"name": "line", "outline_color": _INK, "outline_width": "0.45", "size": "6.5"}
    )
    bar, properties = symbol.symbolLayer(0).clone(), QgsSymbolLayer.Property
    is_known = QgsProperty.fromExpression("coalesce(\"strike_from\", '') IN ('given', 'traced')")
    bar.setDataDefinedProperty(properties.PropertyLayerEnabled, is_known)
    bar.setDataDefinedProperty(properties.PropertyAngle, QgsProperty.fromField("strike_deg"))
    return bar


def _show(layer: QgsVectorLayer, rules: list[tuple[QgsMarkerSymbol, str, str]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, test, name in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, name))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _label(layer: QgsVectorLayer, expression: str) -> None:
    settings = label_settings(expression, colour=_INK)
    settings.dist = 1.6
    properties, keys = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    # Where labels compete for room, those of sound picks win.
    properties.setProperty(keys.Priority, QgsProperty.fromExpression(f"if({_IS_SOUND}, 8, 3)"))
    colour = f"if({_IS_SOUND}, '{_INK}', '{_DOUBT}')"
    properties.setProperty(keys.Color, QgsProperty.fromExpression(colour))
    settings.setDataDefinedProperties(properties)
    show_labels(layer, settings)
