"""A colour bar that shows the colours a raster is really drawn in."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientFillSymbolLayer,
    QgsGradientStop,
    QgsLayoutItemShape,
    QgsRasterLayer,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor

from ...core.maps.colours import number_text
from .sheet import Box, Sheet

Shading = tuple[list[float], Callable[[float], QColor]]
"""The values to mark, which are given equal room, and the colour of any value."""

_MOST_MARKS = 13
_SAMPLES = 12


def shading(layer: QgsRasterLayer) -> Shading | None:
    """How a layer is coloured; ``None`` unless each colour stands for a value of band 1."""
    renderer = layer.renderer()
    if renderer is None or renderer.usesBands() != [1]:
        return None
    found = None
    if isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader():
        found = _ramp(renderer)
    elif isinstance(renderer, QgsSingleBandGrayRenderer) and renderer.contrastEnhancement():
        found = _greys(renderer)
    return found if found and len(found[0]) > 1 and np.isfinite(found[0]).all() else None


def add_colour_bar(sheet: Sheet, colours: Shading, box: Box) -> None:
    """Add the bar, highest value at the top, and its values."""
    marks, colour_of = colours
    steps = len(marks) - 1
    places = (np.arange(steps)[:, None] + np.linspace(1e-3, 1 - 1e-3, _SAMPLES)).ravel()
    values = np.interp(places, np.arange(steps + 1), marks).tolist()
    stops = [QgsGradientStop(at / steps, colour_of(value)) for at, value in zip(places, values)]
    fill = QgsGradientFillSymbolLayer()
    fill.setGradientColorType(QgsGradientFillSymbolLayer.GradientColorType.ColorRamp)
    fill.setColorRamp(QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops))
    fill.setReferencePoint1(QPointF(0.5, 1))
    fill.setReferencePoint2(QPointF(0.5, 0))
    bar = sheet.place(QgsLayoutItemShape(sheet.layout), box._replace(width=7))
    bar.setId("colour bar")
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, fill)
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor("black"), 0.15))
    bar.setSymbol(symbol)
    texts = [number_text(float(f"{mark:.6g}")) for mark in marks]
    texts[0], texts[-1] = "≤ " + texts[0], "≥ " + texts[-1]
    for at, text in enumerate(texts):
        middle = box.bottom - box.height * at / steps
        label = sheet.text("– " + text, Box(box.left + 7, middle - 3, box.width - 7, 6), 7.5)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)


def _ramp(renderer: QgsSingleBandPseudoColorRenderer) -> Shading | None:
    ramp = renderer.shader().rasterShaderFunction()
    if not isinstance(ramp, QgsColorRampShader):
        return None
    values = [item.value for item in ramp.colorRampItemList()]
    if ramp.colorRampType() == QgsColorRampShader.Type.Discrete:
        # Each item is the top of its class.
        values += [renderer.classificationMin(), renderer.classificationMax()]
    marks = sorted({value for value in values if np.isfinite(value)})
    if len(marks) > _MOST_MARKS:
        marks = [marks[at] for at in np.linspace(0, len(marks) - 1, 9).round().astype(int)]
    return marks, lambda value: QColor(*ramp.shade(value)[1:])


def _greys(renderer: QgsSingleBandGrayRenderer) -> Shading:
    stretch = renderer.contrastEnhancement()
    is_inverted = renderer.gradient() == QgsSingleBandGrayRenderer.Gradient.WhiteToBlack

    def colour_of(value: float) -> QColor:
        grey = min(max(stretch.enhanceContrast(value), 0), 255)
        return QColor(*[255 - grey if is_inverted else grey] * 3)

    return np.unique(
        np.linspace(stretch.minimumValue(), stretch.maximumValue(), 5)
    ).tolist(), colour_of
