"""One panel of curves, thinned to the pixels in view."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from ...core.arrays import Array
from ..plot import decimate
from ..plot.panels import Panels, limits
from .scene import Curve, Scene

# With more room than this for each reading, in ems, the readings themselves are marked.
_ROOM_FOR_DOTS = 0.55


class CurvePanel:
    """Channels that share a scale. Only sound readings set it: a dropout must not flatten them."""

    def __init__(
        self, panels: Panels, name: str, scene: Scene, curves: Sequence[tuple[Curve, str]]
    ) -> None:
        self._panels, self._scene = panels, scene
        self.axes: Axes = panels.take(name)
        self.curves = list(curves)
        self.also_shown: list[Array] = []
        """Other values that the scale must hold."""
        theme, along = panels.theme, scene.track.along
        self._lines = [
            self._line(curve.key, colour, lw=1.15, zorder=4 - 0.1 * at, marker="o", ms=2.6, mew=0)
            for at, (curve, colour) in enumerate(curves)
        ]
        self._marks: list[tuple[Line2D, Array, Array]] = []
        self._beyond: list[tuple[Line2D, Line2D, Array, Array]] = []
        for curve, colour in curves:
            if curve.is_flagged is None:
                continue
            is_turn = ~curve.is_sound & ~curve.is_flagged
            line = self._line("turns", colour, ls="", marker=".", ms=2.5, mew=0, alpha=0.45)
            self._marks.append((line, along[is_turn], curve.values[is_turn]))
            flagged = along[curve.is_flagged], curve.values[curve.is_flagged]
            line = self._line("flagged", theme.flagged, ls="", marker="x", ms=4, mew=0.9, zorder=5)
            self._marks.append((line, *flagged))
            above, below = (
                self._line("flagged_off_scale", theme.flagged, ls="", marker=shape, ms=4, mew=0)
                for shape in "^v"
            )
            self._beyond.append((above, below, *flagged))
            if scene.is_selected is not None:
                line = self._line("selected", theme.selected, ls="", marker="o", ms=6, mew=0)
                self._marks.append(
                    (line, along[scene.is_selected], curve.values[scene.is_selected])
                )
        panels.key(self.axes, [(curve.name, colour) for curve, colour in curves])

    def fit(self, view: tuple[float, float], y_limits: tuple[float, float] | None = None) -> None:
        """Show this part of the axis, once the panel is placed."""
        width, height = self._panels.extent(self.axes)
        columns = max(int(self.axes.bbox.width), 16)
        shown = []
        for line, (curve, _) in zip(self._lines, self.curves):
            series = curve.series
            x, y = decimate.drawable(series.along, series.values, series.breaks, view, columns)
            line.set_data(x, y)
            is_sparse = len(x) * _ROOM_FOR_DOTS < width and curve.is_flagged is not None
            line.set_markevery(None if is_sparse else np.flatnonzero(decimate.lone_points(y)))
            shown.append(y)
        for line, along, values in self._marks:
            line.set_data(*decimate.dots(along, values, view, columns))
        margins = min(0.5 / height, 0.2), min(1.9 / height, 0.6)
        low, high = (
            y_limits
            or limits(shown + self.also_shown, *margins)
            or limits([line.get_ydata() for line, _, _ in self._marks], *margins)
            or (0.0, 1.0)
        )
        self.axes.set_xlim(*view)
        self.axes.set_ylim(low, high)
        inset = 0.3 * (high - low) / height
        for above, below, along, values in self._beyond:
            for line, is_out, edge in (
                (above, values > high, high - inset),
                (below, ~(values >= low), low + inset),
            ):
                places = along[is_out]
                line.set_data(*decimate.dots(places, np.full(len(places), edge), view, columns))

    def _line(self, label: str, colour: str, **style: object) -> Line2D:
        line = Line2D([], [], color=colour, label=label, **style)
        self.axes.add_line(line)
        return line
