"""Styles for the tilt angle, contacts, gradient vectors, Euler solutions and targets."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.language import tr
from ...core.maps.colours import ColourScale, equalised_scale
from ...core.table import Table
from . import Style
from .grids import scale_style
from .labels import label_settings, show_labels
from .picks import DEPTH_LABEL

_INK = "#1d2227"
_IN_DOUBT = "coalesce(\"flag\", '') <> ''"


def tilt_style() -> Style:
    """A fixed scale that is pale at zero, where the edges are."""
    colours = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
    return scale_style(ColourScale((-90, -45, 0, 45, 90), colours), "°")


def contacts_style(layer: QgsVectorLayer) -> None:
    """Contacts with ticks on the magnetic side, and heavy dykes; dashed where in doubt."""
    categories = []
    for value, label, dashes in (
        ("contact", tr("Contact, ticks on the magnetic side"), "solid"),
        ("contact?", tr("Contact, in doubt"), "dash"),
        ("dyke", tr("Dyke axis"), "solid"),
        ("dyke?", tr("Dyke axis, in doubt"), "dash"),
    ):
        if value.startswith("dyke"):
            symbol = _line("#5a0f52", 0.9, dashes)
        else:
            tick = {"name": "line", "size": "1.4", "offset": "0,0.7", "outline_width": "0.3"}
            symbol = _line(_INK, 0.4, dashes)
            symbol.appendSymbolLayer(_markers(tick, {"interval": "3"}))
        categories.append(QgsRendererCategory(value, symbol, label))
    kind = f"\"kind\" || if({_IN_DOUBT}, '?', '')"
    layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
    settings = label_settings(DEPTH_LABEL, QgsPalLayerSettings.Placement.Line)
    settings.dist = 1.5
    show_labels(layer, settings)


def arrows_style(arrows: Table) -> Style:
    """Thin arrows, whose heads shrink with the short ones."""
    strongest = float(arrows.numbers("size_nt_m").max()) or 1.0

    def apply(layer: QgsVectorLayer) -> None:
        symbol = _line(_INK, 0.2)
        head = _markers({"name": "arrowhead", "size": "1.6"}, {"placement": "lastvertex"})
        size = QgsProperty.fromExpression(f'min(1.6, 6 * "size_nt_m" / {strongest:.6g})')
        head.subSymbol().setDataDefinedSize(size)
        symbol.appendSymbolLayer(head)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return apply


def solutions_style(solutions: Table) -> Style:
    """Dots from red for shallow to blue for deep."""

    def apply(layer: QgsVectorLayer) -> None:
        depths = solutions.numbers("depth_m")
        scale = equalised_scale(depths, 7)
        edges = [
            np.min(depths, initial=scale.stops[0]),
            *scale.stops[1:-1],
            np.max(depths, initial=scale.stops[-1]),
        ]
        ranges = [
            QgsRendererRange(low, high, _ring(colour, 1.8), f"{low:.4g} – {high:.4g} m")
            for low, high, colour in zip(edges, edges[1:], scale.colours[-2::-1])
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer("depth_m", ranges))

    return apply


def targets_style(layer: QgsVectorLayer) -> None:
    """Numbered rings, yellow unless in doubt."""
    categories = [
        QgsRendererCategory("sound", _ring("#ffe600", 2.6), tr("Target")),
        QgsRendererCategory("doubt", _ring("#ffffff", 2.0), tr("Target, in doubt")),
    ]
    kind = f"if({_IN_DOUBT}, 'doubt', 'sound')"
    layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
    settings = label_settings(f"\"target\" || ': ' || {DEPTH_LABEL}")
    settings.dist = 1.6
    show_labels(layer, settings)


def _line(colour: str, width_mm: float, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"line_color": colour, "line_width": str(width_mm), "line_style": dashes}
    )


def _markers(marker: dict[str, str], placing: dict[str, str]) -> QgsMarkerLineSymbolLayer:
    markers = QgsMarkerLineSymbolLayer.create(placing)
    markers.setSubSymbol(QgsMarkerSymbol.createSimple({"outline_color": _INK, **marker}))
    return markers


def _ring(colour: str, size_mm: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "size": str(size_mm), "outline_color": _INK, "outline_width": "0.2"}
    )
