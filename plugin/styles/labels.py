"""Labels in the plugin's one manner: small dark text with a pale halo."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor


def label_settings(
    expression: str, placement: Any = None, size_pt: float = 8, colour: str = "#1d2227"
) -> QgsPalLayerSettings:
    """Settings for labels made by an expression; adjust them, then call ``show_labels``."""
    text = QgsTextFormat()
    text.setSize(size_pt)
    text.setColor(QColor(colour))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setColor(QColor("white"))
    halo.setOpacity(0.8)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    if placement is not None:
        settings.placement = placement
    settings.setFormat(text)
    return settings


def show_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    """Label a layer."""
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
