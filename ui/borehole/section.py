"""The section through the holes, drawn to scale so that the arrows point where they should."""

from __future__ import annotations

import numpy as np
from matplotlib.artist import Artist
from matplotlib.patches import Circle

from ...core.arrays import Array
from ...core.borehole.logged import LoggedHole
from ...core.language import tr
from ...core.statistics import round_number
from ..ground.drawing import draw_crossings, draw_terrain
from ..plot.compass import write_ends
from ..plot.panels import Panels, limits, shortened, to_scale
from .scene import Scene, Target

Box = tuple[tuple[float, float], tuple[float, float]]


class SectionPanel:
    """The chosen hole stands out from its neighbours."""

    def __init__(self, panels: Panels, scene: Scene) -> None:
        self._panels, self._scene = panels, scene
        self.axes = panels.take("section")
        self._shown = [scene.corners_m]
        self._scale: list[Artist] = []
        draw_terrain(panels, self.axes, scene.ground)
        draw_crossings(panels, self.axes, scene.ground, is_named=True)
        self._collars: dict[str, Array] = {}
        for trace in scene.traces:
            look = {"color": panels.theme.faint, "lw": 0.8, "label": "trace"}
            self.axes.plot(trace.along, trace.elevation_m, **look)
            self._collars[trace.name] = np.array([trace.along[0], trace.elevation_m[0]])
        for hole in reversed(scene.holes):
            self._draw_hole(hole)
        for name, collar in self._collars.items():
            self._name(name, collar, panels.theme.faint)
        for target in scene.targets:
            self._draw_target(target)
        write_ends(panels, self.axes, scene.azimuth_deg)

    def fit(self, box: Box | None) -> None:
        """Show at least this box, or everything, once the panel is placed."""
        width, height = self._panels.extent(self.axes)
        is_whole = box is None
        if box is None:
            along, up = np.vstack(self._shown).T
            ground_m = self._scene.ground.elevation_m(np.linspace(along.min(), along.max(), 30))
            box = (
                limits([along], 2.5 / width, 2.5 / width) or (0, 1),
                limits([up, ground_m], 0.06, min(2.0 / height, 0.5)) or (0, 1),
            )
        across, upward = to_scale(*box, (width, height))
        sky_m = upward[1] - box[1][1]  # Spare height is of more use below the ground.
        upward = (upward[0] - sky_m, upward[1] - sky_m) if is_whole else upward
        self.axes.set_xlim(*across)
        self.axes.set_ylim(*upward)
        title = tr("Distance toward {azimuth:03.0f}° (m)")
        self._panels.label_x(self.axes, title.format(azimuth=round(self._scene.azimuth_deg) % 360))
        self._panels.label_y(self.axes, tr("Elevation (m)"), 4.2)
        self._draw_scale(across[1], upward[0], (across[1] - across[0]) / width)

    def _draw_hole(self, hole: LoggedHole) -> None:
        scene, theme = self._scene, self._panels.theme
        is_chosen = hole is scene.hole
        ink = theme.ink if is_chosen else theme.faint
        trace = scene.section.project(hole.position_m)
        self.axes.plot(*trace.T, color=ink, lw=1.8 if is_chosen else 1.1, zorder=4, label="hole")
        if hole.in_rock.any():
            rock = np.where(hole.in_rock[:, None], trace, np.nan)
            self.axes.plot(*rock.T, color=theme.curve(4), lw=5, solid_capstyle="butt", zorder=3.9)
        collar = self._collars.pop(hole.name, trace[0])
        self._shown.append(collar[None])
        self._name(hole.name, collar, ink)
        tails, heads = map(scene.section.project, scene.arrows(hole))
        self._arrows(tails, heads, "arrows", 1.0 if is_chosen else 0.45)

    def _name(self, name: str, collar: Array, ink: str) -> None:
        self.axes.plot(*collar, marker="v", ms=4.5, color=ink, mew=0, zorder=5)
        name = shortened(name, 14)
        self._panels.write(self.axes, name, collar, ink, (0, 0.9), ha="center", clip_on=True)

    def _arrows(self, tails: Array, heads: Array, label: str, alpha: float = 1.0) -> Artist:
        return self.axes.quiver(
            *tails.T,
            *(heads - tails).T,
            angles="xy",
            scale_units="xy",
            scale=1,
            units="inches",
            width=0.012,
            headwidth=4.5,
            minlength=0,
            color=self._panels.theme.curve(0),
            alpha=alpha,
            zorder=3,
            label=label,
        )

    def _draw_target(self, target: Target) -> None:
        colour, section = self._panels.theme.construction, self._scene.section
        centre = section.project(target.position_m)
        look = {"marker": "*", "ms": 11, "mec": self._panels.theme.paper, "mew": 0.6, "zorder": 7}
        self.axes.plot(*centre, color=colour, label="source", **look)
        if target.radius_m > 0:
            self.axes.add_patch(Circle(centre, target.radius_m, color=colour, alpha=0.13, lw=0))
        offset_m = abs(float(section.offset_m(target.position_m)))
        name = tr("Doubtful source") if target.flag else tr("Source")
        if "no_bearing" in target.flag:
            name = tr("Source, bearing unknown")
        elif offset_m >= 1:
            name = tr("{name} ({offset:.0f} m off)").format(name=name, offset=offset_m)
        hole = self._scene.hole
        beside = section.project(hole.position_at(hole.nearest(target.position_m)[0]))
        side, way = ("left", 1) if centre[0] >= beside[0] else ("right", -1)
        self._panels.write(self.axes, name, centre, colour, (0.9 * way, 0), ha=side, clip_on=True)

    def _draw_scale(self, right_m: float, bottom_m: float, em_m: float) -> None:
        """An arrow of a round length in nT, in the lower right corner."""
        for artist in self._scale:
            artist.remove()
        size_nt = round_number(4 * em_m * self._scene.nt_per_m, (1, 2, 5))
        head = np.array([[right_m - 0.7 * em_m, bottom_m + 0.8 * em_m]])
        tail = head - [size_nt / self._scene.nt_per_m, 0]
        text, colour = f"{size_nt:,.10g} nT", self._panels.theme.curve(0)
        self._scale = [
            self._arrows(tail, head, "scale"),
            self._panels.write(self.axes, text, head[0], colour, (0, 0.9), ha="right"),
        ]
