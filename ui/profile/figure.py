"""The profile's figure: curves, base record, residual, geology strip and section, on one axis."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from ...core.language import tr
from ...core.readings import is_undated
from ...core.statistics import rms
from ..ground.drawing import STRIP_HEIGHT, Strip, draw_crossings
from ..plot import decimate
from ..plot.compass import write_ends
from ..plot.panels import Panels, kept_within, limits
from ..plot.theme import Theme
from .curves import CurvePanel
from .scene import Curve, Scene, Sketch
from .section import SectionPanel
from .track import azimuth_deg

_LEFT, _RIGHT, _TOP, _BOTTOM, _GAP = 5.2, 1.6, 0.6, 3.2, 0.45
# A figure lower than this writes the axis's unit on its numbers, and saves the row of its title.
_LOW, _LOW_BOTTOM = 27.0, 1.7
_TIME_STEPS_S = (0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200)
_STROKES: dict[str, dict[str, Any]] = {
    "baseline": {"lw": 0.9, "ls": (0, (4, 2))},
    "measure": {"lw": 1.2},
    "derived": {"lw": 1.1, "ls": (0, (1, 1.3)), "zorder": 3},
    "model": {"lw": 3.2, "alpha": 0.55, "zorder": 3},
}


class ProfileFigure:
    """Draws a scene on any figure, on screen or for export."""

    def __init__(self, figure: Figure, theme: Theme) -> None:
        self.panels = Panels(figure, theme)
        self.scene: Scene | None = None
        self.view = (0.0, 1.0)
        self.held_limits: tuple[float, float] | None = None
        """Keeps the scale of the sketch's panel still while a handle is dragged."""
        self.curve_panels: list[CurvePanel] = []
        self.sketch_panel: CurvePanel | None = None
        self._residual: Axes | None = None
        self._strip: Strip | None = None
        self._section: SectionPanel | None = None

    @property
    def stack(self) -> list[Axes]:
        """The axes from the top down."""
        parts = [panel.axes for panel in self.curve_panels] + [self._residual]
        parts += [part.axes for part in (self._strip, self._section) if part is not None]
        return [axes for axes in parts if axes is not None]

    @property
    def whole(self) -> tuple[float, float]:
        """The view that holds the whole track."""
        ends = [] if self.scene is None else [self.scene.track.along[[0, -1]]]
        return limits(ends, 0.008, 0.008) or (0.0, 1.0)

    @property
    def first_view(self) -> tuple[float, float]:
        """The whole track, unless stray flagged readings would make the sound ones look small."""
        curves, whole = [] if self.scene is None else self.scene.curves, self.whole
        if self.scene is None or not curves or curves[0].is_flagged is None:
            return whole
        sound = limits([self.scene.track.along[curves[0].is_sound]], 0.02, 0.02) or whole
        is_most = curves[0].is_sound.mean() > 0.9
        return (
            kept_within(sound, whole) if is_most and np.ptp(sound) < 0.6 * np.ptp(whole) else whole
        )

    def show(self, scene: Scene | None, theme: Theme) -> None:
        """Make the artists of a scene. ``arrange`` must follow before the figure is rendered."""
        panels = self.panels
        panels.begin(theme)
        self.scene, self.curve_panels = scene, []
        self.sketch_panel = self._residual = self._strip = self._section = None
        if scene is None:
            return
        scales: dict[object, list[tuple[Curve, str]]] = {}
        for at, curve in enumerate(scene.curves):
            scales.setdefault(curve.scale, []).append((curve, theme.curve(at)))
        for at, curves in enumerate(scales.values()):
            self.curve_panels.append(CurvePanel(panels, f"curves{at}", scene, curves))
        if scene.base is not None:
            self.curve_panels.append(CurvePanel(panels, "base", scene, [(scene.base, theme.faint)]))
        for panel in self.curve_panels[:1]:
            draw_crossings(panels, panel.axes, scene.ground, is_named=False)
        if scene.sketch is not None:
            self._draw_sketch(scene.sketch)
        if scene.ground.has_strip:
            self._strip = Strip(panels, scene.ground)
        has_source = scene.sketch is not None and scene.sketch.source_m is not None
        if scene.ground.terrain is not None or scene.buried.has_section or has_source:
            self._section = SectionPanel(panels, scene)
        guide = scene.track.guide
        if guide is not None and self.stack:
            write_ends(panels, self.stack[0], azimuth_deg(guide.x_m, guide.y_m))

    def arrange(self) -> None:
        """Fit the panels to the figure's size, and the curves to the part in view."""
        if self.scene is None or not self.stack:
            return
        self._place()
        for panel in self.curve_panels:
            panel.fit(self.view, self.held_limits if panel is self.sketch_panel else None)
            self.panels.label_y(panel.axes, panel.curves[0][0].units, _LEFT - 0.3)
        if self._residual is not None:
            self._residual.set_xlim(*self.view)
            has_room = self.panels.extent(self._residual)[1] > 2.5
            self.panels.label_y(self._residual, "" if has_room else None, _LEFT - 0.3)
        if self._strip is not None:
            self._strip.fit(*self.view)
        if self._section is not None:
            self._section.fit(self.view)
            self.panels.label_y(self._section.axes, self._section.title, _LEFT - 0.3)
        *upper, lowest = self.stack
        is_low = self.panels.size[1] < _LOW
        for axes in upper:
            self.panels.label_x(axes, None)
        if self.scene.track.is_time:
            self._label_time(lowest)
        else:
            self.panels.label_x(lowest, tr("Distance (m)"), unit=" m" * is_low)
        lowest.xaxis.label.set_visible(not is_low)

    def _place(self) -> None:
        width, height = self.panels.size
        shares = {"curves0": 3.0, "base": 1.1, "residual": 0.7, "strip": 0.0, "section": 1.9}
        weights = [shares.get(axes.get_label(), 1.9) for axes in self.stack]
        room = (
            height - _TOP - (_LOW_BOTTOM if height < _LOW else _BOTTOM) - _GAP * (len(weights) - 1)
        )
        room -= STRIP_HEIGHT if self._strip is not None else 0
        top = _TOP
        for axes, weight in zip(self.stack, weights):
            tall = room * weight / sum(weights) if weight else STRIP_HEIGHT
            self.panels.place(axes, _LEFT, top, width - _LEFT - _RIGHT, tall)
            top += tall + _GAP

    def _label_time(self, axes: Axes) -> None:
        start = np.datetime64(int(self.view[0] / 2 + self.view[1] / 2), "s")
        title = tr("Time (UTC)")
        if not is_undated(np.array([start]))[0]:
            title = tr("Time (UTC), {date}").format(date=start.astype("M8[D]"))
        self.panels.label_x(axes, title)
        least_s = (self.view[1] - self.view[0]) * 7 / self.panels.extent(axes)[0]
        step_s = next((s for s in _TIME_STEPS_S if s >= least_s), 21600 * (least_s // 21600 + 1))
        shown = slice(5, 16) if step_s > 7200 else slice(11, 16 if step_s >= 60 else 19)
        shown = slice(11, 21) if step_s < 1 else shown
        axes.xaxis.set_major_locator(MultipleLocator(step_s))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: clock(value)[shown]))

    def _draw_sketch(self, sketch: Sketch) -> None:
        for panel in self.curve_panels:
            if any(curve.key == sketch.channel for curve, _ in panel.curves):
                self.sketch_panel = panel
        if self.sketch_panel is None:
            return
        axes, theme = self.sketch_panel.axes, self.panels.theme
        colour = theme.construction
        axes.axvspan(*sketch.window_m, color=colour, alpha=0.06, lw=0, zorder=0.3)
        for stroke in sketch.strokes:
            style = _STROKES[stroke.kind]
            axes.plot(
                stroke.x_m, stroke.values, color=colour, label=stroke.kind, **{"zorder": 6, **style}
            )
            if stroke.kind in ("derived", "baseline"):
                self.sketch_panel.also_shown.append(stroke.values)
        look = {"mew": 1.3, "color": colour, "mfc": theme.paper, "zorder": 10}
        if sketch.marks:
            axes.plot(*np.transpose(sketch.marks), "s", label="marks", ms=4.5, **look)
        if sketch.baseline is not None:
            axes.plot(sketch.window_m, sketch.baseline, "o", label="handles", ms=6.5, **look)
            self.sketch_panel.also_shown.append(np.array(sketch.baseline))
        if sketch.residual is not None:
            self._residual = below = self.panels.take("residual")
            series, span = sketch.residual, sketch.window_m
            x, y = decimate.drawable(series.along, series.values, series.breaks, span, 2000)
            below.axhline(0, color=theme.rule, lw=0.6)
            below.plot(x, y, color=colour, lw=0.9, label="residual")
            below.set_ylim(*(limits([y, -y]) or (-1, 1)))
            name = tr("Residual, RMS {rms:.3g}").format(rms=rms(series.values))
            is_left = sum(sketch.window_m) > sum(self.view)
            place: dict[str, Any] = {
                "xycoords": "axes fraction",
                "ha": "left" if is_left else "right",
            }
            self.panels.write(below, name, (0.005 if is_left else 0.995, 0.5), colour, **place)


def clock(seconds: float) -> str:
    """A time as ``2025-06-01 12:30:05.250``."""
    return str(np.datetime64(round(seconds * 1e3), "ms")).replace("T", " ")
