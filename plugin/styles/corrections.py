"""The styles of misfits and of stacked profiles."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsVectorLayer,
)

from ...core.arrays import Array
from ...core.language import tr
from ...core.statistics import round_number
from . import Style

_HIGH, _LOW = "#c9302c", "#2c6fb7"
_FAR = 1e12


def misfit_style(field: str, misfits_nt: Array) -> Style:
    """Small pale dots where readings agree; larger red and blue ones where they do not."""
    usual_nt = float(np.median(np.abs(misfits_nt))) if len(misfits_nt) else 0.0
    near = round_number(max(2 * usual_nt, 0.1), (1, 2, 5))
    far = 5 * near
    between = tr("{low} to {high}")
    classes = [
        (-_FAR, -far, _LOW, 3.6, f"≤ {-far:g} nT"),
        (-far, -near, "#9dc1e6", 2.6, between.format(low=f"{-far:g}", high=f"{-near:g} nT")),
        (-near, near, "#f4f4f4", 1.6, f"± {near:g} nT"),
        (near, far, "#eda6a1", 2.6, between.format(low=f"{near:g}", high=f"{far:g} nT")),
        (far, _FAR, _HIGH, 3.6, f"> {far:g} nT"),
    ]

    def apply(layer: QgsVectorLayer) -> None:
        ranges = []
        for low, high, colour, size_mm, label in classes:
            look = {"color": colour, "size": str(size_mm), "outline_color": "#444444"}
            ranges.append(QgsRendererRange(low, high, QgsMarkerSymbol.createSimple(look), label))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return apply


def lobe_style(level_nt: float) -> Style:
    """Red above the level and blue below it, thin enough to show a neighbour through."""

    def apply(layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(
                sign,
                QgsFillSymbol.createSimple({"color": "#a6" + colour[1:], "outline_style": "no"}),
                f"{mark} {level_nt:.1f} nT",
            )
            for sign, colour, mark in (("positive", _HIGH, ">"), ("negative", _LOW, "<"))
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("sign", categories))

    return apply


def wiggle_style(scale_nt_m: float) -> Style:
    """A dark curve on a faint baseline, with the scale in the legend."""

    def apply(layer: QgsVectorLayer) -> None:
        kinds = (
            ("profile", "#222222", "0.18", tr("Profile, {scale:g} nT/m").format(scale=scale_nt_m)),
            ("baseline", "#999999", "0.1", tr("Survey line")),
        )
        categories = [
            QgsRendererCategory(
                kind, QgsLineSymbol.createSimple({"color": colour, "width": width_mm}), label
            )
            for kind, colour, width_mm, label in kinds
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))

    return apply
