"""The profile view: it shows the source's scene, and links it with the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from matplotlib.figure import Figure
from qgis.core import (
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QBoxLayout, QWidget

from ...core.depth.slopemethods import METHODS
from ...core.language import tr
from ...core.table import Table
from ..maptools import ClickTool, LineTool
from ..markers import MapLine, MapMarker
from ..places import Places
from ..plot.panels import kept_within
from ..plot.theme import LIGHT, theme_of
from ..state import Saved
from ..view import Surroundings, View
from ..widgets.choosers import project_layers
from .controls import Controls
from .cursor import Cursor
from .depth.tool import DepthTool
from .depth.words import FIT
from .figure import ProfileFigure
from .gestures import Gestures
from .numbers import scene_table
from .scene import Scene
from .selection import Selection
from .source import DrawnLine, Source

_NARROW_SHARE = 0.25


class ProfileView(View):
    """Channels along a survey line or a drawn one."""

    def __init__(self, around: Surroundings, switch: QWidget) -> None:
        super().__init__(around, switch)
        self.controls = controls = Controls(self.backdrop_button())
        self.add_controls(*controls.groups, guide=_guide())
        self.offer_algorithm("surveytomap", tr("Survey to map…"))
        self.figure = ProfileFigure(self.plot.figure, theme_of(self))
        self.plot.arrange = self.figure.arrange
        self.source = Source(controls, around.backdrop, self.worker)
        self._subject: tuple[object, ...] | None = None
        self._view_before: tuple[float, float] | None = None
        self._line, self._marker = MapLine(self.map), MapMarker(self.map)
        self._pick = MapMarker(self.map, LIGHT.construction)
        self.map_items = [self._line, self._marker, self._pick]
        self.tools = [
            ClickTool(self.map, controls.click, self._clicked),
            LineTool(self.map, controls.draw, self._drew),
        ]
        self.pointer = Cursor(self.plot, self.figure, self.status, self._marker)
        self.selection = Selection(self.source, self.status)
        self.depth = DepthTool(self.source, around.backdrop, self.worker, self.status)
        self.body.addWidget(self.depth.panel)
        self._connect(Gestures(self.plot, self.figure, controls, self.pointer))

    def _connect(self, gestures: Gestures) -> None:
        controls, keys = self.controls, Qt.Key
        gestures.brushed.connect(self.selection.brush)
        gestures.window_chosen.connect(self.depth.measure)
        gestures.window_chosen.connect(self._close_in)
        gestures.handle_moved.connect(self.depth.move_handle)
        gestures.handle_dropped.connect(self.repaint_soon.request)
        for changed in (self.source.changed, self.selection.changed, self.depth.changed):
            changed.connect(self.repaint_soon.request)
        controls.feature.clicked.connect(self._take_feature)
        self.selection.edited.connect(self._make_active)
        self.depth.edited.connect(self._make_active)
        controls.flag.clicked.connect(self.selection.flag)
        controls.whole.clicked.connect(gestures.show_all)
        controls.mode_changed.connect(self._show_hint)
        controls.lines.used.connect(self.plot.setFocus)
        self.plot.keys = {
            **controls.lines.keys(),
            keys.Key_Home: gestures.show_all,
            keys.Key_Plus: partial(gestures.zoom, 2),
            keys.Key_Minus: partial(gestures.zoom, -2),
            keys.Key_F: controls.flag.click,
            keys.Key_Escape: self.depth.clear,
            keys.Key_Return: self.depth.panel.save.click,
            keys.Key_Enter: self.depth.panel.save.click,
        }

    @property
    def scene(self) -> Scene | None:
        """The source's scene, with the selection and the work on an anomaly."""
        scene = self.source.scene
        if scene is None:
            return None
        return replace(scene, is_selected=self.selection.mask(), sketch=self.depth.sketch())

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        self.source.offer(layers)

    def state(self) -> dict[str, Any]:
        return {**self.source.state(), "depth": self.depth.state()}

    def restore(self, saved: Saved) -> None:
        self.source.restore(saved)
        self.depth.restore(saved.part("depth"))

    def set_active(self, is_active: bool) -> None:
        super().set_active(is_active)
        self.source.set_active(is_active)

    def close_down(self) -> None:
        self.source.close_down()
        self.selection.close_down()
        super().close_down()

    def show_scene(self) -> None:
        scene, source, controls = self.scene, self.source, self.controls
        self.pointer.hide()
        self.figure.show(scene, theme_of(self))
        is_new = scene is None or source.subject != self._subject
        self._subject = None if scene is None else source.subject
        if is_new:
            self.figure.view, self._view_before = self.figure.first_view, None
            self.status.say("")
        if self._view_before is not None and self.depth.window is None:
            self.figure.view, self._view_before = self._view_before, None
        if scene is not None and source.problem:
            self.status.complain(source.problem)
        self.show_plot(scene is not None)
        controls.click.setEnabled(source.survey is not None)
        selected = None if scene is None else scene.is_selected
        controls.flag.setEnabled(selected is not None and bool(selected.any()))
        controls.select.setEnabled(source.ids is not None)
        controls.depth.setEnabled(scene is not None and not scene.track.is_time)
        for button in (controls.pan, controls.whole):
            button.setEnabled(scene is not None)
        self._show_hint()
        if scene is None:
            self.clear_map()
            self.show_welcome(
                source.problem,
                controls.layer.layer,
                tr("See your survey lines against the map"),
                tr("Import a survey or add a layer of readings, or draw a line across a raster."),
            )
        else:
            self.plot.draw_idle()
            self._show_on_map(scene)

    def follow_map(self, point: QgsPointXY) -> None:
        scene = self.figure.scene
        if scene is not None:
            x_m, y_m, pixel_m = Places(self.map, scene.track.route.frame).pointer(point)
            sample, away_m = scene.track.nearest_on_map(x_m, y_m)
            if away_m <= max(self.HOVER_PX * pixel_m, scene.track.step_m(sample)):
                self.pointer.show(sample)
            elif self.pointer.sample is not None:
                self.pointer.hide()

    def draw_on(self, figure: Figure) -> None:
        copy = ProfileFigure(figure, LIGHT)
        copy.view = self.figure.view
        copy.show(self.scene, LIGHT)
        copy.arrange()

    def table(self) -> Table:
        scene = self.scene
        return Table({}) if scene is None else scene_table(scene)

    def title(self) -> str:
        name = self.controls.lines.box.currentText()
        return name if self.source.is_drawn else tr("Line {line}").format(line=name)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        is_wide = self.is_wide
        directions = QBoxLayout.Direction
        self.body.setDirection(directions.LeftToRight if is_wide else directions.TopToBottom)
        self.depth.panel.stand(is_wide, self.body.geometry().height())

    def _make_active(self, layer: QgsVectorLayer) -> None:
        # QGIS's Undo and Save act on the active layer.
        self.around.iface.setActiveLayer(layer)

    def _close_in(self, _channel: str, start_m: float, end_m: float) -> None:
        """Zoom to a window that is too narrow to work in, until the user is done with it."""
        figure, width_m = self.figure, end_m - start_m
        if width_m < _NARROW_SHARE * (figure.view[1] - figure.view[0]):
            self._view_before = self._view_before or figure.view
            figure.view = kept_within(
                (start_m - 0.6 * width_m, end_m + 0.6 * width_m), figure.whole
            )

    def _show_on_map(self, scene: Scene) -> None:
        if not self.is_active:
            return
        places, pick = Places(self.map, scene.track.route.frame), self.depth.pick
        self._line.show(places, [scene.track.path_m()])
        if pick is None:
            self._pick.clear()
        else:
            self._pick.show(places, pick.x_m, pick.y_m)

    def _show_hint(self, *_signal_arguments: object) -> None:
        scene, controls = self.figure.scene, self.controls
        if scene is None:
            hint = ""
        elif scene.sketch is not None and self.depth.method == FIT:
            hint = tr("Change the body's values and the curve follows.")
        elif scene.sketch is not None:
            hint = tr("Drag the round handles to set the baseline, the square ones to measure.")
            if self.depth.method in METHODS:
                hint += "  " + tr("The dotted curve is the anomaly made symmetric.")
        elif controls.pan.isChecked():
            hint = tr("Drag to move along the line. The wheel zooms.")
        elif controls.depth.isChecked() and not scene.track.is_time:
            hint = tr("Drag across an anomaly to find its depth. ← and → change line.")
        else:
            hint = tr("Drag to select readings. Shift adds and Ctrl takes away.")
        if scene is not None and scene.track.left_out:
            missing = tr("Readings with no place on this axis: {count:,}.")
            hint = f"{hint}  {missing.format(count=scene.track.left_out)}"
        self.status.show_hint(hint)

    def _clicked(self, point: QgsPointXY) -> None:
        survey = self.source.survey
        if survey is not None:
            x_m, y_m, pixel_m = Places(self.map, survey.readings.frame).pointer(point)
            name = survey.line_near(x_m, y_m, 2 * self.HOVER_PX * pixel_m)
            if name is None:
                self.status.complain(tr("There is no survey line there. Click nearer to one."))
            else:
                self.status.say("")
                self.controls.lines.box.setCurrentText(name)

    def _drew(self, points: list[QgsPointXY]) -> None:
        crs = self.map.mapSettings().destinationCrs()
        self.source.draw(DrawnLine(QgsGeometry.fromPolylineXY(points), crs))

    def _take_feature(self) -> None:
        for layer in (self.around.iface.activeLayer(), *project_layers()):
            if not isinstance(layer, QgsVectorLayer) or not layer.selectedFeatureCount():
                continue
            if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
                line = layer.getFeature(min(layer.selectedFeatureIds())).geometry()
                if line.length() > 0:
                    self.source.draw(DrawnLine.longest_part(line, layer.crs()))
                    return
        self.status.complain(tr("No line is selected. Select a line feature on the map first."))


def _guide() -> str:
    return tr(
        "Drag across an anomaly: its depth. Enter saves the pick, Esc clears it.\n"
        "Shift and drag: select readings. F flags them as bad.\n"
        "← and →: the previous and the next line.\n"
        "Wheel, + and −: zoom. Right button: pan. Home or double click: the whole line.\n\n"
        "A red cross is a flagged reading; a red triangle is one that is off the scale."
    )
