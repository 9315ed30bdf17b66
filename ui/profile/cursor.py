"""The cursor: one sample, marked on the curves, in the status line and on the map."""

from __future__ import annotations

import math

import numpy as np

from ...core.language import tr
from ..markers import MapMarker
from ..places import Places
from ..plot.canvas import Dot, PlotCanvas, Rule
from ..widgets.status import StatusLine, reading_text
from .figure import ProfileFigure, clock
from .scene import Scene


class Cursor:
    """Moving it never draws the figure again."""

    def __init__(
        self, plot: PlotCanvas, figure: ProfileFigure, status: StatusLine, marker: MapMarker
    ) -> None:
        self._plot, self._figure, self._status, self._marker = plot, figure, status, marker
        self.sample: int | None = None

    def show(self, sample: int) -> None:
        """Put the cursor on a sample of the track."""
        figure, scene = self._figure, self._figure.scene
        if scene is None:
            return
        self.sample, route = sample, scene.track.route
        along = float(route.along[sample])
        marks: list[Dot | Rule] = [Rule(a, along, figure.panels.theme.faint) for a in figure.stack]
        for panel in figure.curve_panels:
            for curve, colour in panel.curves:
                if math.isfinite(curve.values[sample]):
                    marks.append(Dot(panel.axes, along, curve.values[sample], colour))
        self._plot.show_overlay(marks)
        self._status.show_readout("    ".join(_words(scene, sample)))
        places = Places(self._marker.canvas, route.frame)
        self._marker.show(places, route.x_m[sample], route.y_m[sample])

    def hide(self) -> None:
        """Take the cursor away."""
        self.sample = None
        self._plot.show_overlay([])
        self._status.show_readout("")
        self._marker.clear()


def _words(scene: Scene, sample: int) -> list[str]:
    along = scene.track.along[sample : sample + 1]
    place = tr("{distance:.1f} m").format(distance=along[0])
    words = [f"{clock(along[0])[11:21]} UTC" if scene.track.is_time else place]
    words += [
        reading_text(curve.name, curve.values[sample], curve.units)
        for curve in scene.all_curves
        if math.isfinite(curve.values[sample])
    ]
    if scene.flags is not None and scene.flags[sample]:
        words.append(tr("flagged: {reasons}").format(reasons=scene.flags[sample]))
    words += filter(None, scene.ground.unit_at(along))
    elevation_m = scene.ground.elevation_m(along)
    if np.isfinite(elevation_m).all():
        words.append(reading_text(tr("Ground"), elevation_m[0], "m"))
    return words
