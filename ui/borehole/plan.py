"""The holes on the map: their traces, their horizontal anomaly arrows, and the section's line."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsMapCanvas

from ...core.arrays import Array
from ..markers import MapItem, MapLine, MapMarker
from ..places import Places
from ..plot.theme import LIGHT
from .scene import Scene

_HEAD_PX = 7.0
_BARB = np.exp(1j * np.radians(155))


class Plan:
    """The arrows have the scale of those in the section."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.line = MapLine(canvas, width_px=1, is_dashed=True)
        self.trace = MapLine(canvas, width_px=3)
        self.arrows = MapLine(canvas, LIGHT.curve(0), width_px=1)
        self.source = MapMarker(canvas, LIGHT.construction)

    @property
    def items(self) -> list[MapItem]:
        """All that may be on the map."""
        return [self.line, self.trace, self.arrows, self.source]

    def show(self, scene: Scene) -> None:
        """Draw the scene's holes. Arrowheads are sized in pixels, so do it again after a zoom."""
        places, line = Places(self._canvas, scene.frame), scene.line()
        self.line.show(places, [(line.x_m, line.y_m)])
        self.trace.show(places, [(scene.hole.position_m[:, 0], scene.hole.position_m[:, 1])])
        head_m = _HEAD_PX * np.nan_to_num(places.pointer(self._canvas.center())[2])
        strokes = []
        for hole in scene.holes:
            tails, heads = (ends[:, 0] + 1j * ends[:, 1] for ends in scene.arrows(hole))
            strokes += [_arrow(*ends, head_m) for ends in zip(tails, heads) if ends[0] != ends[1]]
        self.arrows.show(places, strokes)
        self.source.clear()
        for target in scene.targets[:1]:
            self.source.show(places, *target.position_m[:2])


def _arrow(tail: complex, head: complex, head_m: float) -> tuple[Array, Array]:
    barb = (head - tail) * min(head_m / abs(head - tail), 0.4)
    points = np.array([tail, head, head + barb * _BARB, head, head + barb / _BARB])
    return points.real, points.imag
