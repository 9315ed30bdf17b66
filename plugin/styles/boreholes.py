"""The styles of holes, anomaly arrows, sections, targets and magnetic intervals."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMapUnitScale,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.borehole.choices import Method
from ...core.language import tr
from ...core.readings import Readings
from ...core.table import Table
from . import Style
from .labels import label_settings, show_labels
from .readings import readings_style

_INK, _GRID, _MUTED = "#1d2227", "#dde1e5", "#5b646d"
_ARROW, _DZ, _DH, _ROCK, _TARGET = "#c8402f", "#2b62c0", "#1b8a5a", "#6b3fa0", "#ffd23f"
_METHOD_COLOURS = ("#c8402f", "#2b62c0", "#55c3dd", "#1b8a5a", "#6b3fa0", "#f4833a", "#1d2227")


def trace_style(layer: QgsVectorLayer) -> None:
    """A line from a named ring at the collar; the ring is all that a vertical hole shows."""
    layer.setRenderer(QgsSingleSymbolRenderer(_trace()))
    show_labels(layer, _label_at('"hole"', "start", 0, -3.5, 9))


def values_style(table: Table, field: str) -> Style:
    """Dots coloured by a field. A flag on a borehole reading does not void it, so none is shown."""
    return readings_style(Readings({field: table[field]}, field=field))


def plan_style(layer: QgsVectorLayer) -> None:
    """Traces, horizontal vectors and the scale arrow."""
    kinds = {
        "trace": (tr("Logged hole"), _trace()),
        "arrow": (tr("Horizontal anomaly"), _arrow(_ARROW)),
        "scale": (tr("Scale"), _arrow(_INK)),
    }
    _by_value(layer, "kind", kinds)
    _label_kinds(layer, {"trace": ("start", 0, -3.5, 9), "scale": ("end", 8, 0, 8)})


def section_style(layer: QgsVectorLayer) -> None:
    """A whole section drawing; each part can be turned off in the legend."""
    kinds = {
        "elevation": (tr("Elevation"), _line(_GRID, 0.15)),
        "distance": (tr("Distance"), _line(_GRID, 0.15)),
        "title": (tr("Title"), _line(_GRID, 0.15)),
        "dz": (tr("dZ, positive to the right"), _line(_DZ, 0.3)),
        "dh_modulus": (tr("dH', positive to the right"), _line(_DH, 0.3, "dash")),
        "arrow": (tr("Anomaly in the section"), _arrow(_ARROW)),
        "trace": (tr("Logged hole"), _trace()),
        "magnetic_rock": (tr("Magnetic rock"), _line(_ROCK, 1.6)),
        "depth": (tr("Depth along the hole (m)"), _line(_INK, 0.25)),
        "scale": (tr("Scale"), _arrow(_INK)),
    }
    _by_value(layer, "kind", kinds)
    layer.renderer().setUsingSymbolLevels(True)
    for level, symbol in enumerate(layer.renderer().symbols(QgsRenderContext())):
        for part in symbol.symbolLayers():
            part.setRenderingPass(level)
    places = {
        "trace": ("start", 0, -3.5, 9),
        "depth": ("end", -3, 0, 7),
        "elevation": ("start", -6, 0, 7, _MUTED),
        "distance": ("start", 0, 2.5, 7, _MUTED),
        "title": ("middle", 0, -3.5, 10),
        "scale": ("end", 8, 0, 8),
    }
    _label_kinds(layer, places)


def target_style(metres_per_unit: float) -> Style:
    """A star in its circle of uncertainty; hollow if the target is flagged."""

    def apply(layer: QgsVectorLayer) -> None:
        kinds = {
            "sure": (tr("Target"), _star(_TARGET, metres_per_unit)),
            "flagged": (tr("Target, in doubt"), _star("white", metres_per_unit)),
        }
        _by_value(layer, "if(\"flag\" <> '', 'flagged', 'sure')", kinds)
        settings = label_settings("""'T' || "target" || '  z ' || round("elevation_m") || ' m'""")
        settings.dist, settings.displayAll = 3, True
        show_labels(layer, settings)

    return apply


def pointer_style(layer: QgsVectorLayer) -> None:
    """Dashed lines, labelled with their length in three dimensions."""
    layer.setRenderer(QgsSingleSymbolRenderer(_line(_MUTED, 0.3, "dash")))
    along = QgsPalLayerSettings.Placement.Line
    show_labels(layer, label_settings("""round("distance_m") || ' m'""", along, 7, _MUTED))


def solution_style(layer: QgsVectorLayer) -> None:
    """A colour for each method."""
    methods = [method for method in Method if method is not Method.BEST]
    kinds = {
        method.code: (method.label(), _marker("diamond", colour, 2.8))
        for method, colour in zip(methods, _METHOD_COLOURS)
    }
    _by_value(layer, "method", kinds)


def interval_style(intervals: Table) -> Style:
    """Thick lines, with a dot so that those of vertical holes show, and their grade or strength."""

    def apply(layer: QgsVectorLayer) -> None:
        symbol = _marked(_line(_ROCK, 1.6), _marker("circle", _ROCK, 2), "centralpoint")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        has_grade = np.isfinite(intervals["fe_pct"]).any()
        value = (
            """round("fe_pct") || ' % Fe'""" if has_grade else """round("kappa_si", 2) || ' SI'"""
        )
        text = f"""concat(round("thickness_m", 1), ' m, ', {value})"""
        show_labels(layer, _label_at(text, "middle", 13, 0, 7, _ROCK))

    return apply


def _line(colour: str, width_mm: float, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width_mm), "line_style": dashes, "capstyle": "flat"}
    )


def _marker(shape: str, colour: str, size_mm: float, outline: str = _INK) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size_mm), "outline_color": outline}
    )


def _marked(line: QgsLineSymbol, marker: QgsMarkerSymbol, placement: str) -> QgsLineSymbol:
    markers = QgsMarkerLineSymbolLayer.create({"placement": placement, "rotate": "1"})
    markers.setSubSymbol(marker)
    line.appendSymbolLayer(markers)
    return line


def _trace() -> QgsLineSymbol:
    return _marked(_line(_INK, 0.4), _marker("circle", "white", 2.2), "firstvertex")


def _arrow(colour: str) -> QgsLineSymbol:
    head = _marker("filled_arrowhead", colour, 2.2, colour)
    # The head of a short arrow shrinks with it, or quiet rock would bristle with heads.
    head.setDataDefinedSize(QgsProperty.fromExpression("0.6 * length($geometry)"))
    largest = QgsMapUnitScale()
    largest.maxSizeMMEnabled, largest.maxSizeMM = True, 2.2
    head.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
    head.setSizeMapUnitScale(largest)
    return _marked(_line(colour, 0.22), head, "lastvertex")


def _star(colour: str, metres_per_unit: float) -> QgsMarkerSymbol:
    circle = QgsGeometryGeneratorSymbolLayer.create(
        {
            "geometryModifier": f'buffer($geometry, "uncertainty_m" / {metres_per_unit}, 16)',
            "SymbolType": "Fill",
        }
    )
    circle.setSubSymbol(
        QgsFillSymbol.createSimple({"color": "255,210,63,70", "outline_color": _MUTED})
    )
    star = _marker("star", colour, 5)
    star.insertSymbolLayer(0, circle)
    return star


def _by_value(layer: QgsVectorLayer, field: str, kinds: Mapping[str, tuple[str, Any]]) -> None:
    categories = [QgsRendererCategory(code, look, name) for code, (name, look) in kinds.items()]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))


def _label_at(
    text: str, end: str, right_mm: float, down_mm: float, size_pt: float, colour: str = _INK
) -> QgsPalLayerSettings:
    """A label set off from the start, the middle or the end of a line."""
    settings = label_settings(text, QgsPalLayerSettings.Placement.OverPoint, size_pt, colour)
    function = "centroid" if end == "middle" else f"{end}_point"
    settings.geometryGenerator, settings.geometryGeneratorEnabled = f"{function}($geometry)", True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.xOffset, settings.yOffset = right_mm, down_mm
    return settings


def _label_kinds(layer: QgsVectorLayer, places: Mapping[str, tuple[Any, ...]]) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for kind, place in places.items():
        rule = QgsRuleBasedLabeling.Rule(_label_at('"label"', *place))
        rule.setFilterExpression(f"\"kind\" = '{kind}'")
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
