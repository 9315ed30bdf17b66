"""Styles for rasters."""

from __future__ import annotations

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.grid import Grid
from ...core.maps.colours import ColourScale, equalised_scale
from . import Style


def anomaly_style(grid: Grid) -> Style:
    """Histogram-equalised colours."""
    return lambda layer: scale_style(equalised_scale(grid.values), grid.units)(layer)


def scale_style(scale: ColourScale, units: str) -> Style:
    """Colours blended between stops. The legend lists the stops, since they are uneven."""

    def apply(layer: QgsRasterLayer) -> None:
        low, high = scale.stops[0], scale.stops[-1]
        ramp = QgsColorRampShader(low, high)
        ramp.setColorRampType(QgsColorRampShader.Type.Interpolated)
        labels = scale.labels(units)
        labels[0], labels[-1] = "≤ " + labels[0], "≥ " + labels[-1]
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(stop, QColor(colour), label)
                for stop, colour, label in zip(scale.stops, scale.colours, labels)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)
        ramp.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)
        layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())

    return apply
