"""The borehole figure: logs, section and the ΔZ–ΔH curve, side by side or stacked."""

from __future__ import annotations

from matplotlib.figure import Figure

from ..ground.drawing import STRIP_HEIGHT, Strip
from ..plot.panels import Panels, limits
from ..plot.theme import Theme
from .logs import Hodograph, LogPanels
from .scene import Scene
from .section import Box, SectionPanel

_LEFT, _RIGHT, _TOP, _BOTTOM, _GAP = 4.8, 1.0, 0.6, 3.2, 0.8
_WIDE = 1.7


class BoreholeFigure:
    """Draws a scene on any figure, on screen or for export."""

    def __init__(self, figure: Figure, theme: Theme) -> None:
        self.panels = Panels(figure, theme)
        self.scene: Scene | None = None
        self.depths_m: tuple[float, float] | None = None
        """The part of the logs in view; ``None`` for all."""
        self.box: Box | None = None
        """The part of the section in view; ``None`` for all."""
        self.logs: LogPanels
        self.section: SectionPanel
        self.hodograph: Hodograph
        self.strip: Strip | None = None

    @property
    def all_depths_m(self) -> tuple[float, float]:
        """The range of the whole log."""
        return (self.scene and limits([self.scene.hole.depth_m], 0.01, 0.01)) or (0.0, 1.0)

    def show(self, scene: Scene | None, theme: Theme) -> None:
        """Make the artists of a scene. ``arrange`` must follow before the figure is rendered."""
        self.panels.begin(theme)
        self.scene = scene
        if scene is not None:
            self.logs = LogPanels(self.panels, scene)
            self.section = SectionPanel(self.panels, scene)
            self.hodograph = Hodograph(self.panels, scene)
            self.strip = Strip(self.panels, scene.ground) if scene.ground.has_strip else None

    def arrange(self) -> None:
        """Fit the panels to the figure's size."""
        if self.scene is None:
            return
        width, height = self.panels.size
        width -= _RIGHT
        if width > _WIDE * height:
            logs, curve = 0.29 * width, min(0.25 * width, height + _LEFT)
            self._place_logs(0, 0, logs, height)
            self._place_section(logs + _GAP, 0, width - logs - curve - 2 * _GAP, height)
            self._place_hodograph(width - curve, 0, curve, height)
        else:
            upper, logs = 0.52 * height, 0.58 * width
            self._place_section(0, 0, width, upper)
            self._place_logs(0, upper, logs, height - upper)
            self._place_hodograph(logs + _GAP, upper, width - logs - _GAP, height - upper)

    def _place_logs(self, left: float, top: float, width: float, height: float) -> None:
        top, height, room = top + _TOP, height - _TOP - _BOTTOM, width - _LEFT
        narrow = 0.0 if self.logs.kappa is None else 0.27 * room
        self.panels.place(self.logs.components, left + _LEFT, top, room - narrow, height)
        if self.logs.kappa is not None:
            self.panels.place(
                self.logs.kappa, left + width - narrow + _GAP, top, narrow - _GAP, height
            )
        self.logs.fit(self.depths_m or self.all_depths_m)

    def _place_section(self, left: float, top: float, width: float, height: float) -> None:
        left, width, bottom, top = left + _LEFT, width - _LEFT, top + height - _BOTTOM, top + _TOP
        if self.strip is not None:
            self.panels.place(self.strip.axes, left, top, width, STRIP_HEIGHT)
            top += STRIP_HEIGHT + 0.2
        self.panels.place(self.section.axes, left, top, width, bottom - top)
        self.section.fit(self.box)
        if self.strip is not None:
            self.strip.fit(*self.section.axes.get_xlim())

    def _place_hodograph(self, left: float, top: float, width: float, height: float) -> None:
        axes = self.hodograph.axes
        self.panels.place(axes, left + _LEFT, top + _TOP, width - _LEFT, height - _TOP - _BOTTOM)
        self.hodograph.fit()
