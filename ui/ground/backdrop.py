"""The map layers that both views are drawn against, and the form that chooses them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.errors import MagSurveyError
from ...core.frame import Frame
from ...core.language import tr
from ...core.progress import Progress
from .. import roles
from ..connections import DATA_SIGNALS, STYLE_SIGNALS, Connections, Soon
from ..places import frame_crs
from ..state import Saved
from ..widgets.choosers import LayerBox
from ..widgets.numbers import NumberBox
from .buried import Neighbours
from .features import FeatureCutter
from .model import Buried, Ground, HoleTrace, Route
from .rasters import RasterSampler

_TERRAIN_SAMPLES = 1200
# A hole is worth seeing from further off than a pick, which belongs to its own line.
_HOLE_REACH_SHARE = 0.1


class Backdrop(QWidget):
    """Says when any of the layers, or its data or style, has changed."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, LayerBox] = {}
        self._watched = Connections()
        self._announce = Soon(self, self.changed.emit, 30)
        form = QFormLayout(self)
        for key, label, rank, tip in (
            ("geology", tr("Geology"), roles.geology, tr("Polygons to show as a coloured strip")),
            ("faults", tr("Faults"), roles.faults, tr("Lines to mark where they cross")),
            ("terrain", tr("Terrain"), roles.terrain, tr("A raster of elevations in metres")),
            ("picks", tr("Picks"), roles.picks, tr("Depth picks to show, and to save into")),
            ("holes", tr("Holes"), roles.holes, tr("Drill holes, as 3D lines or points")),
            ("sources", tr("Located sources"), roles.sources, tr("Sources found from the holes")),
        ):
            self.boxes[key] = box = LayerBox(tip, tr("None"), rank, 22)
            box.setObjectName(key)
            box.layer_changed.connect(self._watch)
            form.addRow(label, box)
        self.reach = NumberBox(
            tr("How far from the line a pick or a hole may be"), " m", 0, 1e6, tr("Automatic")
        )
        self.reach.valueChanged.connect(self._announce.request)
        form.addRow(tr("Gather within"), self.reach)

    def layer(self, role: str) -> QgsMapLayer | None:
        """The layer in a role."""
        return self.boxes[role].layer

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        """List the project's layers."""
        for box in self.boxes.values():
            box.offer(layers)

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        return {"reach_m": self.reach.value(), **{k: box.wanted for k, box in self.boxes.items()}}

    def restore(self, saved: Saved) -> None:
        """Take saved choices; ``offer`` must follow."""
        self.reach.setValue(saved.get("reach_m", 0.0))
        for key, box in self.boxes.items():
            box.wanted = saved.layer(key)

    def close_down(self) -> None:
        """Let go of the layers."""
        self._watched.release()
        self._announce.stop()

    def _watch(self) -> None:
        self._watched.release()
        for layer in {box.layer for box in self.boxes.values()} - {None}:
            self._watched.add(layer, self._announce.request, *DATA_SIGNALS, *STYLE_SIGNALS)
        self._announce.request()


class BackdropReader:
    """Copies of the backdrop's layers, taken on the window's thread for use on another."""

    def __init__(self, backdrop: Backdrop, frame: Frame) -> None:
        def copy(role: str, kind: Any, *arguments: object) -> Any:
            layer = backdrop.layer(role)
            return None if layer is None else kind(layer, *arguments)

        self._geology = copy("geology", FeatureCutter, frame_crs(frame))
        self._faults = copy("faults", FeatureCutter, frame_crs(frame))
        self._terrain, self._problem = None, None
        try:
            self._terrain = copy("terrain", RasterSampler)
        except MagSurveyError as error:
            self._problem = error  # raised with the work, where it is reported
        self._picks = copy("picks", Neighbours, frame)
        self._holes = copy("holes", Neighbours, frame)
        self.reach_m = backdrop.reach.value()

    def ground(self, route: Route, progress: Progress) -> Ground:
        """The units, crossings and terrain along a route."""
        if self._problem is not None:
            raise self._problem
        units, crossings = (
            [] if cutter is None else cutter.cut(route, progress)
            for cutter in (self._geology, self._faults)
        )
        terrain, placed = None, route.thinned(_TERRAIN_SAMPLES)
        if self._terrain is not None and len(placed.along):
            even = placed.at(np.linspace(placed.along[0], placed.along[-1], _TERRAIN_SAMPLES))
            elevation_m = self._terrain.sample(even, progress)
            terrain = (even.along, elevation_m) if np.isfinite(elevation_m).any() else None
        has_strip = self._geology is not None or self._faults is not None
        return Ground(units, crossings, terrain, has_strip)

    def holes(self, guide: Route, usual_reach_m: float, progress: Progress) -> list[HoleTrace]:
        """The holes near the straight legs of a line."""
        if self._holes is None:
            return []
        return self._holes.holes(guide, self.reach_m or usual_reach_m, progress)

    def buried(self, guide: Route, pick_reach_m: float, progress: Progress) -> Buried:
        """The picks and holes near the straight legs of a line."""
        picks = Buried()
        if self._picks is not None:
            picks = Buried(*self._picks.picks(guide, self.reach_m or pick_reach_m, progress))
        usual_m = max(pick_reach_m, _HOLE_REACH_SHARE * float(np.ptp(guide.along)))
        holes = self.holes(guide, usual_m, progress)
        has_section = self._picks is not None or bool(holes)
        return Buried(picks.picks_m, picks.is_doubtful, holes, has_section)
