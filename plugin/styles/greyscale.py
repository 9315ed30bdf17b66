"""The archaeologist's greyscale."""

from __future__ import annotations

from qgis.core import QgsContrastEnhancement, QgsRasterLayer, QgsSingleBandGrayRenderer

from ...core.archaeology.greys import grey_range
from ...core.grid import Grid
from . import Style


def greyscale_style(grid: Grid, limits: tuple[float, float] | None = None) -> Style:
    """Black positive, between ``limits`` or symmetrically about the background."""

    def apply(layer: QgsRasterLayer) -> None:
        low, high = limits or grey_range(grid.values)
        provider = layer.dataProvider()
        stretch = QgsContrastEnhancement(provider.dataType(1))
        stretch.setContrastEnhancementAlgorithm(
            QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum
        )
        stretch.setMinimumValue(low)
        stretch.setMaximumValue(high)
        renderer = QgsSingleBandGrayRenderer(provider, 1)
        renderer.setGradient(QgsSingleBandGrayRenderer.Gradient.WhiteToBlack)
        renderer.setContrastEnhancement(stretch)
        layer.setRenderer(renderer)

    return apply
