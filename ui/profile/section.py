"""The panel under the profile: terrain, picks, holes and the fitted body."""

from __future__ import annotations

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.text import Annotation

from ...core.arrays import Array
from ...core.language import tr
from ..ground.drawing import draw_crossings, draw_terrain
from ..plot.panels import Panels, limits, shortened, text_width
from .scene import Scene, Sketch


class SectionPanel:
    """In elevations where there is terrain, and otherwise in depths below level ground."""

    def __init__(self, panels: Panels, scene: Scene) -> None:
        self._panels, self._ground = panels, scene.ground
        self.axes = panels.take("section")
        self._has_terrain = scene.ground.terrain is not None
        self._shown: list[tuple[Array, Array]] = []
        self._hole_names: list[Annotation] = []
        self._is_distance = not scene.track.is_time
        if scene.ground.terrain is not None:
            draw_terrain(panels, self.axes, scene.ground)
            self._shown.append(scene.ground.terrain)
        else:
            self.axes.axhspan(0, 1e6, color=panels.theme.earth, lw=0, zorder=0.2)
            self.axes.axhline(0, color=panels.theme.faint, lw=1.0)
        draw_crossings(panels, self.axes, scene.ground, is_named=True)
        self._draw_holes(scene)
        buried = scene.buried
        for is_doubtful, face in ((False, panels.theme.ink), (True, panels.theme.paper)):
            picks_m = buried.picks_m[buried.is_doubtful == is_doubtful]
            self._draw_depths("picks", picks_m, panels.theme.ink, face)
        if scene.sketch is not None:
            self._draw_sketch(scene.sketch)
        self._scale_note = panels.write(
            self.axes, "", (1, 0), panels.theme.faint, (-0.3, 0.8), xycoords="axes fraction"
        )
        self._scale_note.set_ha("right")

    @property
    def title(self) -> str:
        """The label of the vertical axis."""
        return tr("Elev. (m)") if self._has_terrain else tr("Depth (m)")

    def fit(self, view: tuple[float, float]) -> None:
        """Show this part of the axis, once the panel is placed."""
        width, height = self._panels.extent(self.axes)
        seen = [y[(x >= view[0]) & (x <= view[1])] for x, y in self._shown]
        seen.append(self._height(np.array(view), np.zeros(2)))
        top, bottom = min((1.8 if self._hole_names else 0.8) / height, 0.6), 0.15
        if self._has_terrain:
            low, high = limits(seen, bottom, top) or (0, 1)
        else:
            high, low = limits([*seen, np.ones(1)], top, bottom) or (0, 1)
        self.axes.set_xlim(*view)
        self.axes.set_ylim(low, high)
        taken: list[tuple[float, float]] = []
        for name in self._hole_names:
            at, half = name.xy[0], text_width(name.get_text()) / 2 * (view[1] - view[0]) / width
            name.set_visible(all(abs(at - other) > half + room for other, room in taken))
            taken += [(at, half)] * name.get_visible()
        stretch = (view[1] - view[0]) / width / (abs(high - low) / height)
        note = tr("vertical scale ×{times:g}").format(times=float(f"{stretch:.2g}"))
        self._scale_note.set_text(note if self._is_distance else "")

    def _height(self, along: Array, depth_m: Array) -> Array:
        """The place on the vertical axis of depths below the ground."""
        if not self._has_terrain:
            return depth_m
        return self._ground.elevation_m(along, is_filled=True) - depth_m

    def _draw_depths(self, label: str, rows_m: Array, colour: str, face: str) -> None:
        if not len(rows_m):
            return
        along = rows_m[:, 0]
        depth, least, most = (self._height(along, rows_m[:, column]) for column in (1, 2, 3))
        bars = np.stack([np.column_stack([along, least]), np.column_stack([along, most])], axis=1)
        bars = LineCollection(bars, colors=colour, linewidths=0.9, alpha=0.7, zorder=5)
        self.axes.add_collection(bars, autolim=False)
        self.axes.plot(
            along, depth, "o", ms=4.2, color=colour, mfc=face, mew=0.9, zorder=6, label=label
        )
        # A range may be huge where a depth is poorly known, and would squash the rest.
        deepest_m = np.fmin(rows_m[:, 3], 1.5 * rows_m[:, 1])
        self._shown += [(along, depth), (along, self._height(along, deepest_m))]

    def _draw_holes(self, scene: Scene) -> None:
        theme = self._panels.theme
        for hole in scene.buried.holes:
            y = hole.elevation_m if self._has_terrain else hole.elevation_m[0] - hole.elevation_m
            self.axes.plot(hole.along, y, color=theme.curve(2), lw=1.4, zorder=4, label="hole")
            name = shortened(hole.name, 14)
            if hole.offset_m >= 1:
                name = tr("{name} ({offset:.0f} m off)").format(name=name, offset=hole.offset_m)
            at = hole.along[0], y[0]
            self._hole_names.append(
                self._panels.write(self.axes, name, at, theme.curve(2), (0, 0.7), ha="center")
            )
            # A deep hole would leave no room to see the body that is being worked on.
            if scene.sketch is None or scene.sketch.source_m is None:
                self._shown.append((hole.along, y))

    def _draw_sketch(self, sketch: Sketch) -> None:
        colour = self._panels.theme.construction
        if sketch.source_m is None:
            return
        along, depth_m = sketch.source_m[:2]
        self._draw_depths("source", np.array([sketch.source_m]), colour, colour)
        at = np.array([along])
        height = float(self._height(at, np.array([depth_m]))[0])
        text = tr("{depth:.3g} m").format(depth=depth_m) if depth_m < 999 else f"{depth_m:.0f} m"
        self._panels.write(self.axes, text, (along, height), colour, (0.8, 0))
        if sketch.outline_m is not None:
            x_m, down_m = sketch.outline_m
            y = self._height(np.full(len(x_m), along), down_m)
            self.axes.fill(x_m, y, color=colour, alpha=0.3, lw=0.8, zorder=3, label="body")
            self._shown.append((at, self._height(at, np.minimum([down_m.max()], 2.2 * depth_m))))
