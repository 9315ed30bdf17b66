"""What the rock dialogs list. It loads as QGIS starts, so without numpy."""

from __future__ import annotations

from ..language import tr


def shape_labels() -> list[str]:
    """The names of ``shapes.SHAPES`` that users see."""
    return [
        tr("Sphere"),
        tr("Long round cylinder, its axis down the dip"),
        tr("Thin sheet"),
        tr("Elliptic cylinder, endless along the strike (needs extent and thickness)"),
        tr("Spheroid, its axis down the dip (needs extent and thickness)"),
        tr("Ellipsoid (needs extent, length and thickness)"),
    ]
