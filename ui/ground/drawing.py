"""Drawing the geology strip and the terrain."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from ..plot.panels import Panels, shortened, text_width
from .model import Ground, Stretch

STRIP_HEIGHT = 1.55
_MOST_NAMED_CROSSINGS = 8


class Strip:
    """The units as coloured bars, named where there is room, with a tick for each crossing."""

    def __init__(self, panels: Panels, ground: Ground) -> None:
        self._panels, self._ground = panels, ground
        self.axes = axes = panels.take("strip")
        axes.grid(False)
        for spine in axes.spines.values():
            spine.set_visible(False)
        axes.set_ylim(0, 1)
        theme, units, crossings = panels.theme, ground.units, ground.crossings
        axes.axhspan(0, 1, facecolor=theme.grid, linewidth=0)
        bars = [[(u.start, 0), (u.end, 0), (u.end, 1), (u.start, 1)] for u in units]
        colours = [unit.colour for unit in units]
        axes.add_collection(
            PolyCollection(bars, facecolors=colours, linewidths=0, label="units"), autolim=False
        )
        ticks = [[(crossing.start, 0), (crossing.start, 1)] for crossing in crossings]
        for colours, width in (([(1.0, 1.0, 1.0, 1.0)], 3.6), ([c.colour for c in crossings], 1.8)):
            lines = LineCollection(ticks, colors=colours, linewidths=width, zorder=9)
            axes.add_collection(lines, autolim=False)
        lines.set_label("crossings")

    def fit(self, start: float, end: float) -> None:
        """Show this part of the axis, once the strip is placed."""
        self.axes.set_xlim(start, end)
        for name in list(self.axes.texts):
            name.remove()
        per_em = (end - start) / self._panels.extent(self.axes)[0]
        for index, unit in enumerate(self._ground.units):
            cover = self._ground.units[index + 1 : index + 40] + self._ground.crossings[:40]
            left, right = _widest_clear(max(unit.start, start), min(unit.end, end), cover)
            room = (right - left) / per_em - 0.6
            if room > 3 or room > text_width(unit.label):
                most = int(len(unit.label) * room / max(text_width(unit.label), 0.1))
                red, green, blue, _ = unit.colour
                is_pale = 0.3 * red + 0.59 * green + 0.11 * blue > 0.52
                self._panels.write(
                    self.axes,
                    shortened(unit.label, most),
                    ((left + right) / 2, 0.46),
                    "#14181d" if is_pale else "#ffffff",
                    ha="center",
                    path_effects=[],
                )


def _widest_clear(start: float, end: float, cover: list[Stretch]) -> tuple[float, float]:
    """The widest part of a span that later units and ticks leave clear."""
    best, left = (start, start), start
    for stretch in sorted(cover, key=lambda stretch: stretch.start):
        if stretch.end > left and stretch.start < end:
            if stretch.start - left > best[1] - best[0]:
                best = left, stretch.start
            left = stretch.end
    return (left, end) if end - left > best[1] - best[0] else best


def draw_terrain(panels: Panels, axes: Axes, ground: Ground) -> None:
    """The ground's surface, with earth beneath it."""
    if ground.terrain is None:
        return
    along, elevation_m = ground.terrain
    floor_m = float(np.nanmin(elevation_m)) - 1e5
    axes.fill_between(along, elevation_m, floor_m, color=panels.theme.earth, lw=0, zorder=0.2)
    axes.plot(along, elevation_m, color=panels.theme.faint, lw=1.0, label="terrain")


def draw_crossings(panels: Panels, axes: Axes, ground: Ground, is_named: bool) -> None:
    """A faint line up a panel at each crossing, to compare with the curves."""
    crossings = ground.crossings
    if not crossings or len(crossings) > _MOST_NAMED_CROSSINGS:
        return
    place = axes.get_xaxis_transform()
    lines = LineCollection(
        [[(crossing.start, 0), (crossing.start, 1)] for crossing in crossings],
        colors=panels.theme.faint,
        linewidths=0.6,
        linestyles=[(0, (2, 3))],
        transform=place,
    )
    axes.add_collection(lines, autolim=False)
    for crossing in crossings if is_named else ():
        name = shortened(crossing.label, 22)
        at = crossing.start, 0.001
        panels.write(
            axes, name, at, panels.theme.faint, (0.3, 0.8), xycoords=place, annotation_clip=True
        )
