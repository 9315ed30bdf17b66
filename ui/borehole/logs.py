"""The panels of one hole: its logs against depth, and ΔZ against ΔH."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.text import Annotation

from ...core.arrays import Array
from ...core.language import tr
from ...core.statistics import round_number
from ..plot import decimate
from ..plot.panels import Panels, limits, to_scale
from .scene import Scene

_COLOURS = {"ΔZ": 0, "ΔH∥": 1, "ΔH⊥": 2, "ΔH′": 3}
_MOST_SEGMENTS = 3000


class LogPanels:
    """Components and susceptibility. The field inside magnetic rock does not set the scale."""

    def __init__(self, panels: Panels, scene: Scene) -> None:
        self._panels, self._hole = panels, scene.hole
        hole, theme = scene.hole, panels.theme
        self.components = panels.take("logs")
        self.kappa = panels.take("kappa") if np.isfinite(hole.kappa_si).any() else None
        self.curves: list[tuple[Axes, str, Array, str]] = []
        """The axes, name, values and colour of each log."""
        for name, values in scene.logs().items():
            colour = theme.curve(_COLOURS[name]) if name in _COLOURS else theme.faint
            self.curves.append((self.components, name, values, colour))
        panels.key(self.components, [(c[1], c[3]) for c in self.curves], is_column=True)
        self.components.axvline(0, color=theme.rule, lw=0.7)
        if self.kappa is not None:
            self.curves.append((self.kappa, "κ", hole.kappa_si, theme.curve(4)))
        self._lines = [
            axes.plot([], [], color=colour, lw=1.4 if name == "ΔZ" else 0.9, label=name)[0]
            for axes, name, _, colour in self.curves
        ]
        self._faint_lines = [
            axes.plot([], [], color=colour, lw=0.5, alpha=0.25)[0]
            for axes, *_, colour in self.curves
        ]
        self._breaks = decimate.find_breaks(hole.depth_m)
        edges = np.flatnonzero(np.diff(hole.in_rock, prepend=False, append=False)).reshape(-1, 2)
        bands = [
            [(0, top), (1, top), (1, bottom), (0, bottom)]
            for top, bottom in hole.depth_m[edges - [0, 1]]
        ]
        for axes in self.all_axes:
            look = {"color": theme.curve(4), "alpha": 0.18, "lw": 0, "label": "magnetic_rock"}
            shading = PolyCollection(bands, transform=axes.get_yaxis_transform(), **look)
            axes.add_collection(shading, autolim=False)

    @property
    def all_axes(self) -> list[Axes]:
        """The components' axes, and the susceptibility's if it was logged."""
        return [self.components] + [self.kappa] * (self.kappa is not None)

    def fit(self, depths_m: tuple[float, float]) -> None:
        """Show these depths, once the panels are placed."""
        hole = self._hole
        seen = (hole.depth_m >= depths_m[0]) & (hole.depth_m <= depths_m[1])
        sound = seen & hole.usable if (seen & hole.usable).any() else seen
        rows = max(int(self.components.bbox.height), 16)
        for line, faint, (axes, _, values, _) in zip(self._lines, self._faint_lines, self.curves):
            outside = np.where(hole.in_rock & (axes is self.components), np.nan, values)
            for each, log in ((line, outside), (faint, values)):
                each.set_data(
                    *decimate.drawable(hole.depth_m, log, self._breaks, depths_m, rows)[::-1]
                )
        shown = [values[sound] for axes, _, values, _ in self.curves if axes is self.components]
        key_share = min(3.2 / self._panels.extent(self.components)[0], 0.4)
        self.components.set_xlim(*(limits(shown, key_share, 0.05) or (-1, 1)))
        self._panels.label_x(self.components, tr("Anomaly (nT)"), 5.0)
        self._panels.label_y(self.components, tr("Hole depth (m)"), 4.0)
        for axes in self.all_axes:
            axes.set_ylim(depths_m[1], depths_m[0])
        if self.kappa is not None:
            self.kappa.set_xlim(*(limits([hole.kappa_si[seen], np.zeros(1)]) or (0, 1)))
            self._panels.label_x(self.kappa, tr("κ (SI)"), 4.5)
            self._panels.label_y(self.kappa, None)


class Hodograph:
    """ΔZ against ΔH, to scale, darkening with depth. Down is positive, as it is in the section."""

    def __init__(self, panels: Panels, scene: Scene) -> None:
        self._panels = panels
        self.axes = axes = panels.take("hodograph")
        hole, theme = scene.hole, panels.theme
        self.name, horizontal = scene.horizontal()
        self.points = np.column_stack([horizontal, hole.anomaly_nt[:, 2]])
        self.points[~hole.usable] = np.nan
        some = slice(None, None, len(hole.depth_m) // _MOST_SEGMENTS + 1)
        points = self.points[some]
        shades = LinearSegmentedColormap.from_list("depth", [theme.curve(5), theme.construction])
        curve = LineCollection(np.stack([points[:-1], points[1:]], axis=1), cmap=shades, lw=1.3)
        curve.set(array=hole.depth_m[some][1:], label="hodograph", capstyle="round")
        axes.add_collection(curve, autolim=False)
        axes.axhline(0, color=theme.rule, lw=0.7)
        axes.axvline(0, color=theme.rule, lw=0.7)
        self._names: list[Annotation] = []
        [self._dots] = axes.plot([], [], "o", ms=2.8, color=theme.ink, mew=0, zorder=5)
        self._name_depths(hole.depth_m)

    def fit(self) -> None:
        """Show the whole curve, once the panel is placed."""
        across, down = (
            limits([axis, np.zeros(1)], 0.16, 0.16) or (-1, 1) for axis in self.points.T
        )
        across, down = to_scale(across, down, self._panels.extent(self.axes))
        apart_nt = 4.2 * (across[1] - across[0]) / self._panels.extent(self.axes)[0]
        named: list[Array] = []
        for name in self._names:
            name.set_visible(all(math.dist(name.xy, other) > apart_nt for other in named))
            named += [name.xy] * name.get_visible()
        self._dots.set_data(*np.reshape(named, (-1, 2)).T)
        self.axes.set_xlim(*across)
        self.axes.set_ylim(down[1], down[0])
        self._panels.label_x(self.axes, f"{self.name} (nT)", 5.0)
        self._panels.label_y(self.axes, "ΔZ (nT)", 5.0)

    def _name_depths(self, depth_m: Array) -> None:
        """Label round depths, those furthest from the origin first."""
        known = np.flatnonzero(np.isfinite(self.points).all(axis=1))
        if len(known) < 2:
            return
        step_m = round_number(max(float(np.ptp(depth_m[known])), 1e-3) / 20, (1, 2, 5))
        firsts = known[np.unique(depth_m[known] // step_m, return_index=True)[1][1:]]
        for at in firsts[np.argsort(-np.hypot(*self.points[firsts].T))]:
            text, ink = tr("{depth:.4g} m").format(depth=depth_m[at]), self._panels.theme.ink
            name = self._panels.write(self.axes, text, self.points[at], ink, (0, 0.8), ha="center")
            self._names.append(name)
