"""The borehole view: its controls, and the scene that they ask for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from matplotlib.figure import Figure
from qgis.core import QgsMapLayer, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.language import tr
from ...core.table import Table
from .. import roles
from ..connections import Soon
from ..feed import Feed
from ..ground.backdrop import BackdropReader
from ..maptools import ClickTool, LineTool
from ..markers import MapMarker
from ..places import Places
from ..plot.theme import LIGHT, theme_of
from ..state import Saved
from ..view import Surroundings, View
from ..widgets.buttons import Button
from ..widgets.choosers import LayerBox, Stepper
from ..widgets.flow import group
from ..widgets.numbers import NumberBox
from .building import Choices, build_scene, drawn_section
from .figure import BoreholeFigure
from .plan import Plan
from .pointer import Pointer
from .scene import Drilling, Scene, Target, nearest_in_plan, section_route
from .targets import located_targets, scene_table


class BoreholeView(View):
    """One hole's logs, with a section through it or along a line drawn on the map."""

    def __init__(self, around: Surroundings, switch: QWidget) -> None:
        super().__init__(around, switch)
        self.scene: Scene | None = None
        self._choices = Choices()
        self._located: list[Target] = []
        self._build_controls()
        self.figure = BoreholeFigure(self.plot.figure, theme_of(self))
        self.plot.arrange = self.figure.arrange
        self.plan, marker = Plan(self.map), MapMarker(self.map)
        self.map_items = [*self.plan.items, marker]
        self.pointer = Pointer(self.plot, self.figure, self.status, marker, self._choose)
        self.plot.keys = {**self.holes.keys(), Qt.Key.Key_Home: self.pointer.show_all}
        self._vectors = Feed(self.layer, self.worker, Drilling.of)
        self._sources = Feed(around.backdrop.boxes["sources"], self.worker, lambda *_: None)
        self._rebuild = Soon(self, self._build)
        self._vectors.changed.connect(self._forget_located)
        self._vectors.changed.connect(self._list_holes)
        self._sources.changed.connect(self._forget_located)
        self._sources.changed.connect(self._rebuild.request)
        around.backdrop.changed.connect(self._rebuild.request)
        self.connections.add(self.map, self._show_plan, "scaleChanged")
        self.offer_algorithm("boreholevectors", tr("Borehole anomaly vectors…"))

    def _build_controls(self) -> None:
        self.layer = LayerBox(tr("The layer of anomaly vectors"), tr("No holes"), roles.vectors, 10)
        self.holes = Stepper(
            tr("The hole in view"), tr("Previous hole (←)"), tr("Next hole (→)"), 5
        )
        click = Button("click", tr("Click a collar on the map"))
        draw = Button("draw", tr("Draw a section line on the map, to gather the holes near it"))
        self.tools = [
            ClickTool(self.map, click, self._clicked),
            LineTool(self.map, draw, self._drew, is_straight=True),
        ]
        self.azimuth = NumberBox(tr("The section's direction from true north"), "°", 0, 360, step=5)
        self.azimuth.setWrapping(True)
        self.scale = NumberBox(
            tr("The anomaly that one metre of arrow stands for"), " nT/m", 1e-4, 1e6
        )
        whole = Button(
            "whole", tr("Reset the azimuth, the arrows and the zoom"), clicked=self._reset
        )
        locate = Button(
            "locate", tr("Locate the source from the holes in view"), tr("Locate"), self._locate
        )
        self._need_holes: list[QWidget] = [click, draw, locate, self.azimuth, self.scale, whole]
        self.layer.activated.connect(self._reset)
        self.holes.chosen.connect(self._hole_chosen)
        self.holes.used.connect(self.plot.setFocus)
        self.azimuth.valueChanged.connect(lambda value: self._change(azimuth_deg=value, drawn_m=()))
        self.scale.valueChanged.connect(lambda value: self._change(nt_per_m=value))
        self.add_controls(
            group(self.layer),
            group(self.holes, click, draw),
            group(self.backdrop_button()),
            group(QLabel(tr("Section")), self.azimuth, spacing_px=4),
            group(QLabel(tr("Arrows")), self.scale, whole, spacing_px=4),
            group(locate),
            guide=tr(
                "Move over a log to follow the hole in the section and on the map.\n"
                "Click a hole in the section to see its logs, or step with ← and →.\n"
                "The wheel zooms, a drag pans, and a double click shows everything.\n\n"
                "ΔZ is positive down. ΔH∥ is along the section and ΔH⊥ to its right.\n"
                "ΔH′ is the change in the horizontal field's strength; ΔT is the vector's length."
            ),
        )

    @property
    def _drilling(self) -> Drilling | None:
        return None if self._vectors.rows is None else self._vectors.rows.prepared

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        self.layer.offer(layers)
        self._list_holes()

    def state(self) -> dict[str, Any]:
        return {"layer": self.layer.wanted, **asdict(self._choices)}

    def restore(self, saved: Saved) -> None:
        self.layer.wanted, self._choices = saved.layer("layer"), Choices.restored(saved)

    def set_active(self, is_active: bool) -> None:
        super().set_active(is_active)
        self._vectors.set_active(is_active)
        self._sources.set_active(is_active)
        self._rebuild.request()

    def close_down(self) -> None:
        self._vectors.close_down()
        self._sources.close_down()
        super().close_down()

    def show_scene(self) -> None:
        self.pointer.hide()
        self.figure.show(self.scene, theme_of(self))
        self.show_plot(self.scene is not None)
        for widget in self._need_holes:
            widget.setEnabled(self.scene is not None)
        if self.scene is None:
            self.clear_map()
            self.status.show_hint("")
            self.show_welcome(
                self._vectors.problem,
                self.layer.layer,
                tr("See where the magnetic body lies from the hole"),
                tr("Make anomaly vectors from your collars, surveys and three-component logs."),
            )
            return
        verdicts = [target.verdict for target in self.scene.targets if target.verdict]
        self.status.show_hint(
            verdicts[0] if verdicts else tr("Move over a log to follow the hole.")
        )
        self.azimuth.show_value(round(self.scene.azimuth_deg, 1) % 360)
        self.scale.show_value(self.scene.nt_per_m)
        self.plot.draw_idle()
        self._show_plan()

    def follow_map(self, point: QgsPointXY) -> None:
        scene = self.figure.scene
        if scene is not None:
            x_m, y_m, pixel_m = Places(self.map, scene.frame).pointer(point)
            at, away_m = nearest_in_plan(scene.hole, x_m, y_m)
            if away_m <= self.HOVER_PX * pixel_m:
                self.pointer.show_reading(at)
            elif self.plot.overlay:
                self.pointer.hide()

    def draw_on(self, figure: Figure) -> None:
        copy = BoreholeFigure(figure, LIGHT)
        copy.depths_m, copy.box = self.figure.depths_m, self.figure.box
        copy.show(self.scene, LIGHT)
        copy.arrange()

    def table(self) -> Table:
        return Table({}) if self.scene is None else scene_table(self.scene)

    def title(self) -> str:
        return tr("Hole {hole}").format(hole=self._choices.hole)

    def _show_plan(self, *_signal_arguments: object) -> None:
        if self.is_active and self.scene is not None:
            self.plan.show(self.scene)

    def _list_holes(self) -> None:
        drilling = self._drilling
        self.holes.offer([] if drilling is None else list(drilling.holes), self._choices.hole)
        if drilling is None:
            self.worker.cancel("scene")
            self._take(None)
        else:
            self._change(hole=self.holes.box.currentText())

    def _change(self, **choices: Any) -> None:
        self._choices = replace(self._choices, **choices)
        if choices.keys() & {"drawn_m", "azimuth_deg"}:
            self.figure.box = None
        self._rebuild.request()

    def _choose(self, name: str) -> None:
        self.holes.box.setCurrentText(name)

    def _hole_chosen(self) -> None:
        name = self.holes.box.currentText()
        is_in_view = self.scene is not None and any(hole.name == name for hole in self.scene.holes)
        self.figure.depths_m = None
        self.status.say("")
        self._change(hole=name, drawn_m=self._choices.drawn_m if is_in_view else ())

    def _reset(self, *_signal_arguments: object) -> None:
        self.figure.depths_m = None
        self._change(drawn_m=(), azimuth_deg=None, nt_per_m=None)

    def _clicked(self, point: QgsPointXY) -> None:
        drilling = self._drilling
        if drilling is not None:
            x_m, y_m, pixel_m = Places(self.map, drilling.frame).pointer(point)
            hole = drilling.hole_near(x_m, y_m, 2 * self.HOVER_PX * pixel_m)
            if hole is None:
                self.status.complain(tr("There is no logged hole there. Click nearer to a collar."))
            else:
                self.status.say("")
                self._choose(hole.name)

    def _drew(self, points: list[QgsPointXY]) -> None:
        drilling = self._drilling
        if drilling is None:
            return
        x_m, y_m = Places(self.map, drilling.frame).in_metres([points[0], points[-1]])
        drawn_m = tuple(float(value) for value in (x_m[0], y_m[0], x_m[1], y_m[1]))
        section, length_m = drawn_section(drawn_m)
        line = section_route(section, 0, length_m, drilling.frame)
        near = drilling.gathered(line, self.around.backdrop.reach.value()) if length_m > 0 else []
        if not near:
            self.status.complain(
                tr("No hole is near that line. Draw it closer, or gather from further off.")
            )
            return
        if all(hole.name != self._choices.hole for hole in near):
            self._choose(near[0].name)
        self.status.say("")
        self._change(drawn_m=drawn_m)

    def _locate(self) -> None:
        if self.scene is not None:
            work = partial(located_targets, self.scene.holes, self.scene.frame)
            self.status.say(tr("Locating the source…"))
            self.worker.start("locate", work, self._take_located, self.status.complain)

    def _take_located(self, targets: list[Target]) -> None:
        self._located = targets
        self.status.say("")
        self._rebuild.request()

    def _forget_located(self) -> None:
        self.worker.cancel("locate")
        self._located = []
        self.status.say("")

    def _build(self) -> None:
        drilling = self._drilling
        if drilling is None or not self.is_active:
            return
        reader, rows = BackdropReader(self.around.backdrop, drilling.frame), self._sources.rows
        sources = self._located if self._located or rows is None else rows.table
        work = partial(build_scene, drilling, self._choices, reader, sources)
        self.worker.start("scene", work, self._take, self._fail)

    def _fail(self, problem: str) -> None:
        self._take(None)
        self.show_welcome(problem, None, "", "")

    def _take(self, scene: Scene | None) -> None:
        self.scene = scene
        self.show_scene()
