"""The picks and the holes that lie near a route."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.progress import Progress
from ..places import frame_crs
from .model import HoleTrace, Route

_MOST_HOLES = 40


class Neighbours:
    """A copy of a layer of picks or holes, taken on the window's thread for use on another."""

    def __init__(self, layer: QgsVectorLayer, frame: Frame) -> None:
        self._source, self._frame = QgsVectorLayerFeatureSource(layer), frame
        self._fields = layer.fields()
        self._request = QgsFeatureRequest()
        crs = frame_crs(frame)
        if crs.isValid() and layer.crs().isValid():
            self._request.setDestinationCrs(crs, QgsProject.instance().transformContext())
        # Our 3D layers give elevations in the unit of their CRS, so that 3D views are true.
        self._metres_per_z = 1.0
        if layer.crs().isValid() and not layer.crs().isGeographic():
            metres = QgsUnitTypes.DistanceUnit.DistanceMeters
            self._metres_per_z = QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), metres)

    def picks(self, guide: Route, reach_m: float, progress: Progress) -> tuple[Array, Array]:
        """Rows of place on the axis, depth, least and greatest; and which picks are flagged."""
        rows = []
        for feature in self._near(guide, reach_m, progress):
            point = feature.geometry().vertexAt(0)
            depths = [self._number(feature, f"depth{end}_m") for end in ("", "_min", "_max")]
            rows.append([point.x(), point.y(), *depths, bool(self._text(feature, "flag"))])
        table = np.array(rows, dtype=float).reshape(-1, 6)
        along, away_m = guide.locate(*table[:, :2].T * self._frame.metres_per_unit)
        kept = (away_m <= reach_m) & np.isfinite(table[:, 2])
        return np.column_stack([along, table[:, 2:5]])[kept], table[kept, 5] > 0

    def holes(self, guide: Route, reach_m: float, progress: Progress) -> list[HoleTrace]:
        """The nearest holes, from 3D lines or from 3D points that are named after their hole."""
        # The whole of a hole is drawn, and its points may lead far from the part that is near.
        holes: dict[str, list[tuple[float, ...]]] = {}
        for feature in self._near(guide, reach_m + 2000, progress):
            name = self._text(feature, "hole") or self._text(feature, "name") or str(feature.id())
            depth_m = self._number(feature, "depth_m")
            points = [(p.x(), p.y(), p.z(), depth_m) for p in feature.geometry().vertices()]
            holes.setdefault(name, []).extend(points)
        traces = []
        for name, places in holes.items():
            progress.check()
            x, y, z, depth = np.array(places).T
            order = np.argsort(depth, kind="stable")
            along, away_m = guide.locate(*_filled(x[order], y[order]) * self._frame.metres_per_unit)
            if away_m.min() <= reach_m and np.isfinite(z).all():
                place = along[: len(x)], z[order] * self._metres_per_z
                traces.append(HoleTrace(name, *place, float(away_m.min())))
        return sorted(traces, key=lambda trace: trace.offset_m)[:_MOST_HOLES]

    def _near(self, guide: Route, reach_m: float, progress: Progress) -> Iterator[QgsFeature]:
        x, y = self._frame.to_map(guide.x_m, guide.y_m)
        box = QgsRectangle(x.min(), y.min(), x.max(), y.max())
        box = box.buffered(reach_m / self._frame.metres_per_unit)
        for feature in self._source.getFeatures(self._request.setFilterRect(box)):
            progress.check()
            if not feature.geometry().isEmpty():
                yield feature

    def _number(self, feature: QgsFeature, field: str) -> float:
        at = self._fields.lookupField(field)
        value = feature.attribute(at) if at >= 0 else None
        return float(value) if isinstance(value, (int, float)) else math.nan

    def _text(self, feature: QgsFeature, field: str) -> str:
        at = self._fields.lookupField(field)
        value = feature.attribute(at) if at >= 0 else None
        return str(value) if isinstance(value, (str, int)) else ""


def _filled(x: Array, y: Array) -> Array:
    """The vertices, then places between them: a hole may cross a line far from its ends."""
    between = np.linspace(0, len(x) - 1, 200)
    return np.array([np.append(axis, np.interp(between, range(len(x)), axis)) for axis in (x, y)])
