"""From the user's choices and the project's layers to a scene."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.progress import Progress
from ...core.readings import FLAG
from ...plugin.crs import crs_text
from .. import roles
from ..connections import Connections, Soon
from ..feed import Feed
from ..ground.backdrop import Backdrop, BackdropReader
from ..ground.facts import raster_facts
from ..ground.model import Buried, Ground
from ..ground.rasters import RasterSampler
from ..state import Saved
from ..widgets.choosers import project_layers
from ..worker import Worker
from .building import DIURNAL, Recipe, drawn_scene, line_scene
from .channels import BASE
from .controls import Controls
from .scene import Scene
from .survey import Survey, base_record

# The curves wait this long for the ground under them, so that a new line appears all at once.
_PATIENCE_MS = 120


@dataclass(frozen=True, eq=False)
class DrawnLine:
    """A line from the map."""

    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def longest_part(cls, line: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> DrawnLine:
        """The main part of a feature, in straight legs."""
        line = QgsGeometry(line.constGet().segmentize())
        parts = (line.mergeLines() if line.isMultipart() else line).asGeometryCollection()
        return cls(max(parts, key=QgsGeometry.length), crs)

    def vertices(self, crs: QgsCoordinateReferenceSystem) -> tuple[Array, Array]:
        """x and y in a CRS. Like the map, it takes a layer without one as it stands."""
        line = QgsGeometry(self.geometry)
        try:
            line.transform(QgsCoordinateTransform(self.crs, crs, QgsProject.instance()))
        except QgsCsException:
            raise MagSurveyError(tr("The line lies outside the raster's CRS.")) from None
        x, y = np.array([(point.x(), point.y()) for point in line.vertices()]).T
        return x, y


class Source(QObject):
    """Builds the scene again whenever a choice or a layer behind it changes."""

    changed = pyqtSignal()
    """The scene should be drawn."""
    curves_changed = pyqtSignal()

    def __init__(self, controls: Controls, backdrop: Backdrop, worker: Worker) -> None:
        super().__init__(worker)
        self._controls, self._backdrop, self._worker = controls, backdrop, worker
        self.readings = Feed(controls.layer, worker, Survey.of, _is_incidental)
        self._base = Feed(controls.base, worker, base_record)
        self.scene: Scene | None = None
        self.ids: Array | None = None
        """The feature id of each sample of a survey line."""
        self.subject: tuple[object, ...] = ()
        """Equal for scenes of the same line on the same axis."""
        self.problem = ""
        self._drawn: DrawnLine | None = None
        self._line = ""
        self._is_active = False
        self._rasters = Connections()
        self._rebuild = Soon(self, self._build)
        self._announce = Soon(self, self.changed.emit, _PATIENCE_MS)
        self.readings.changed.connect(self._list_lines)
        controls.layer.activated.connect(self._leave_drawn_line)
        controls.lines.chosen.connect(self._line_chosen)
        controls.base.layer_changed.connect(self._list_channels)
        for signal in (self._base.changed, controls.channels.changed, controls.axis.activated):
            signal.connect(self._rebuild.request)
        backdrop.changed.connect(self._read_backdrop)
        backdrop.boxes["terrain"].layer_changed.connect(self._rebuild.request)

    @property
    def survey(self) -> Survey | None:
        """The lines of the readings layer, once it has been read."""
        return None if self.readings.rows is None else self.readings.rows.prepared

    @property
    def is_drawn(self) -> bool:
        """Whether the line in view came from the map."""
        return self._drawn is not None and not self._line

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        """List the project's layers."""
        self._controls.layer.offer(layers)
        self._controls.base.offer(layers)
        self._list_lines()

    def set_active(self, is_active: bool) -> None:
        """Work only while the view is open."""
        self._is_active = is_active
        self.readings.set_active(is_active)
        self._rebuild.request()

    def draw(self, line: DrawnLine) -> None:
        """Show the rasters along a line from the map."""
        self._drawn, self._line = line, ""
        self._list_lines()

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        state = {"line": self._line, **self._controls.state()}
        if self._drawn is not None:
            state.update(drawn=self._drawn.geometry.asWkt(), crs=self._drawn.crs.toWkt())
        return state

    def restore(self, saved: Saved) -> None:
        """Take saved choices; ``offer`` must follow."""
        self._controls.restore(saved)
        line = QgsGeometry.fromWkt(saved.get("drawn", ""))
        crs = QgsCoordinateReferenceSystem.fromWkt(saved.get("crs", ""))
        self._drawn = DrawnLine(line, crs) if line.length() > 0 else None
        self._line = saved.get("line", "")

    def close_down(self) -> None:
        """Let go of the layers."""
        self._is_active = False
        self.readings.close_down()
        self._base.close_down()
        self._rasters.release()

    def _list_lines(self) -> None:
        names = [] if self.survey is None else self.survey.names
        if self._drawn is not None:
            names = [tr("Drawn line"), *names]
        first = names[self._drawn is not None :][:1] if not self.is_drawn else []
        if first and self._line not in names:
            self._line = first[0]
        self._controls.lines.offer(names, self._line)
        if self.readings.rows is None and not self.is_drawn:
            self._fail("")
        self._list_channels()

    def _line_chosen(self) -> None:
        box, was_drawn = self._controls.lines.box, self.is_drawn
        self._line = "" if self._drawn and box.currentIndex() == 0 else box.currentText()
        if self.is_drawn != was_drawn:
            self._list_channels()
        self._rebuild.request()

    def _leave_drawn_line(self) -> None:
        if self.is_drawn and self.readings.layer is not None:
            self._drawn = None
            self._list_lines()

    def _list_channels(self) -> None:
        layer = None if self.is_drawn else self.readings.layer
        has_base = self._base.layer is not None or (layer and DIURNAL in layer.fields().names())
        self._controls.channels.offer(layer, project_layers(), bool(has_base))
        has_times = self.survey is not None and self.survey.has_times and not self.is_drawn
        self._controls.allow_time(has_times)
        self._rebuild.request()

    def _recipe(self) -> Recipe:
        channels, project = self._controls.channels.chosen, QgsProject.instance()
        layers = {each.key: project.mapLayer(each.key) for each in channels if each.is_raster}
        self._rasters.release()
        for layer in layers.values():
            signals = ("dataChanged", "dataSourceChanged", "crsChanged", "repaintRequested")
            self._rasters.add(layer, self._rebuild.request, *signals)
        self._base.set_active(any(channel.key == BASE for channel in channels))
        base = None if self._base.rows is None else self._base.rows.prepared
        terrain = self._backdrop.layer("terrain")
        facts = {key: raster_facts(layer, layer is terrain) for key, layer in layers.items()}
        channels = [replace(each, facts=facts.get(each.key, each.facts)) for each in channels]
        return Recipe(channels, {key: RasterSampler(layer) for key, layer in layers.items()}, base)

    def _build(self) -> None:
        if not self._is_active:
            return
        try:
            self._start(self._recipe())
        except MagSurveyError as error:
            self._fail(str(error))

    def _start(self, recipe: Recipe) -> None:
        rows, is_time = self.readings.rows, self._controls.is_time
        if self._drawn is not None and self.is_drawn:
            work = _drawn_work(self._drawn, recipe)
            done = partial(self._take, (self._drawn,), None)
        elif rows is not None:
            line = rows.prepared.names.index(self._line)
            work = partial(line_scene, rows.prepared, rows.table, line, is_time, recipe)
            done = partial(self._take, (self.readings.box.wanted, self._line, is_time), rows.ids)
        else:
            self._fail(self.readings.problem)
            return
        self._worker.cancel("backdrop")
        self._worker.start("curves", work, done, self._fail)

    def _take(self, subject: tuple[object, ...], ids: Array | None, scene: Scene) -> None:
        if self.scene is not None and subject == self.subject:
            scene = replace(scene, ground=self.scene.ground, buried=self.scene.buried)
        self.scene, self.subject, self.problem = scene, subject, self._base.problem
        self.ids = None if ids is None else ids[scene.track.rows]
        self.curves_changed.emit()
        self._announce.request()
        self._read_backdrop()

    def _fail(self, problem: str) -> None:
        self._worker.cancel("curves", "backdrop")
        self.scene, self.ids, self.problem = None, None, problem
        self.curves_changed.emit()
        self.changed.emit()

    def _read_backdrop(self) -> None:
        if self.scene is None or not self._is_active:
            return
        track = self.scene.track
        reader = BackdropReader(self._backdrop, track.route.frame)
        spacing_m = 0.0 if self.survey is None else self.survey.spacing_m

        def read(progress: Progress) -> tuple[Ground, Buried]:
            ground = reader.ground(track.route, progress)
            if track.guide is None:
                return ground, Buried()
            reach_m = 0.5 * spacing_m or 0.03 * float(np.ptp(track.guide.along))
            return ground, reader.buried(track.guide, reach_m, progress)

        self._worker.start("backdrop", read, self._take_backdrop, self._lack_backdrop)

    def _take_backdrop(self, found: tuple[Ground, Buried], problem: str = "") -> None:
        if self.scene is not None:
            self.scene = replace(self.scene, ground=found[0], buried=found[1])
            self.problem = problem or self._base.problem
        self._announce.stop()
        self.changed.emit()

    def _lack_backdrop(self, problem: str) -> None:
        self._take_backdrop((Ground(), Buried()), problem)


def _drawn_work(line: DrawnLine, recipe: Recipe) -> Callable[[Progress], Scene]:
    if not recipe.rasters:
        raise MagSurveyError(
            tr("There is no raster along this line. Grid the readings, or add a raster.")
        )
    crs = QgsProject.instance().mapLayer(next(iter(recipe.rasters))).crs()
    return partial(drawn_scene, tr("Drawn line"), crs_text(crs), *line.vertices(crs), recipe)


def _is_incidental(field: str) -> bool:
    return field == FLAG or roles.is_magnetic(field)
