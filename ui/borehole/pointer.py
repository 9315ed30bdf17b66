"""The mouse over the borehole figure: the depth cursor, zooming and panning."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from qgis.PyQt.QtCore import QPointF

from ...core.language import tr
from ..markers import MapMarker
from ..places import Places
from ..plot.canvas import Dot, PlotCanvas, Rule
from ..plot.panels import kept_within, zoomed
from ..widgets.status import StatusLine, reading_text
from .figure import BoreholeFigure

_CLICK_PX = 4


class Pointer:
    """One reading is marked in every panel and on the map, without drawing the figure again."""

    def __init__(
        self,
        plot: PlotCanvas,
        figure: BoreholeFigure,
        status: StatusLine,
        marker: MapMarker,
        choose_hole: Callable[[str], None],
    ) -> None:
        self._plot, self._figure, self._status, self._marker = plot, figure, status, marker
        self._choose_hole = choose_hole
        self._start = self._last = QPointF()
        plot.hovered.connect(self._hover)
        plot.left.connect(self.hide)
        plot.pressed.connect(self._press)
        plot.dragged.connect(self._drag)
        plot.released.connect(self._release)
        plot.scrolled.connect(self._scroll)
        plot.double_clicked.connect(self.show_all)

    def show_reading(self, at: int) -> None:
        """Put the cursor on a reading of the chosen hole."""
        figure, scene = self._figure, self._figure.scene
        if scene is None:
            return
        theme, depth_m = figure.panels.theme, float(scene.hole.depth_m[at])
        position_m = scene.hole.position_m[at]
        marks: list[Dot | Rule] = [
            Rule(axes, depth_m, theme.faint, is_level=True) for axes in figure.logs.all_axes
        ]
        words = [tr("{depth:.1f} m").format(depth=depth_m)]
        for axes, name, values, colour in figure.logs.curves:
            if math.isfinite(values[at]):
                marks.append(Dot(axes, values[at], depth_m, colour))
                units = "SI" if axes is figure.logs.kappa else "nT"
                words.append(reading_text(name, values[at], units))
        if scene.hole.in_rock[at]:
            words.append(tr("inside magnetic rock"))
        for axes, (x, y) in (
            (figure.section.axes, scene.section.project(position_m)),
            (figure.hodograph.axes, figure.hodograph.points[at]),
        ):
            marks.append(Dot(axes, x, y, theme.selected))
        self._plot.show_overlay(marks)
        self._status.show_readout("    ".join(words))
        self._marker.show(Places(self._marker.canvas, scene.frame), *position_m[:2])

    def hide(self) -> None:
        """Take the cursor away."""
        self._plot.show_overlay([])
        self._status.show_readout("")
        self._marker.clear()

    def show_all(self) -> None:
        """Undo zooming and panning."""
        self._figure.depths_m = self._figure.box = None
        self._plot.draw_idle()

    def _axes_at(self, position: QPointF) -> Axes | None:
        figure = self._figure
        if figure.scene is None:
            return None
        choices = [*figure.logs.all_axes, figure.section.axes, figure.hodograph.axes]
        return next((axes for axes in choices if self._plot.box(axes).contains(position)), None)

    def _hover(self, position: QPointF) -> None:
        axes, figure, scene = self._axes_at(position), self._figure, self._figure.scene
        if axes is None or scene is None:
            self.hide()
            return
        place = np.array(self._plot.to_data(axes, position))
        if axes is figure.section.axes:
            away = np.hypot(*(scene.section.project(scene.hole.position_m) - place).T)
        elif axes is figure.hodograph.axes:
            away = np.nan_to_num(np.hypot(*(figure.hodograph.points - place).T), nan=np.inf)
        else:
            away = np.abs(scene.hole.depth_m - place[1])
        self.show_reading(int(np.argmin(away)))

    def _press(self, position: QPointF, _button: object, _modifiers: object) -> None:
        self._start = self._last = QPointF(position)

    def _drag(self, position: QPointF) -> None:
        axes = self._axes_at(self._start)
        if axes is not None:
            x, y = np.subtract(
                self._plot.to_data(axes, self._last), self._plot.to_data(axes, position)
            )
            (left, right), (low, high) = axes.get_xlim(), sorted(axes.get_ylim())
            self._look(axes, (left + x, right + x), (low + y, high + y))
        self._last = QPointF(position)

    def _release(self, position: QPointF, _modifiers: object) -> None:
        """A click in the section chooses the nearest hole."""
        axes, scene = self._axes_at(position), self._figure.scene
        is_click = (position - self._start).manhattanLength() < _CLICK_PX
        if is_click and scene is not None and axes is self._figure.section.axes:
            place = self._plot.to_data(axes, position)
            away_m = {
                hole.name: np.hypot(*(scene.section.project(hole.position_m) - place).T).min()
                for hole in scene.holes
            }
            self._choose_hole(min(away_m, key=away_m.__getitem__))

    def _scroll(self, position: QPointF, steps: float) -> None:
        axes = self._axes_at(position)
        if axes is not None:
            x, y = self._plot.to_data(axes, position)
            low, high = sorted(axes.get_ylim())
            self._look(axes, zoomed(axes.get_xlim(), x, steps), zoomed((low, high), y, steps))

    def _look(self, axes: Axes, across: tuple[float, float], upward: tuple[float, float]) -> None:
        figure = self._figure
        if axes is figure.section.axes and 0.1 < upward[1] - upward[0] < 1e5:
            figure.box = (across[0], across[1]), (upward[0], upward[1])
        elif axes in figure.logs.all_axes:
            figure.depths_m = kept_within(upward, figure.all_depths_m)
        figure.arrange()
        self._plot.draw_idle()
