"""Which way a section looks."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes

from ...core.language import tr
from .panels import Panels


def compass_point(azimuth_deg: float) -> str:
    """The nearest of the eight points of the compass."""
    points = (tr("N"), tr("NE"), tr("E"), tr("SE"), tr("S"), tr("SW"), tr("W"), tr("NW"))
    return points[round(azimuth_deg / 45) % 8]


def write_ends(panels: Panels, axes: Axes, azimuth_deg: float) -> None:
    """Name the two ends of an x axis that runs along an azimuth, in the top right corner."""
    ends = f"{compass_point(azimuth_deg + 180)} → {compass_point(azimuth_deg)}"
    place: dict[str, Any] = {"xycoords": "axes fraction", "ha": "right", "va": "top"}
    panels.write(axes, ends, (1, 1), panels.theme.faint, (-0.2, -0.2), **place)
