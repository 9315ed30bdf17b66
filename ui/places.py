"""Between the metres of a frame and the map, whose CRS may be another."""

from __future__ import annotations

import contextlib
import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapCanvas

from ..core.arrays import Array
from ..core.frame import Frame
from ..plugin.crs import qgis_crs


def frame_crs(frame: Frame) -> QgsCoordinateReferenceSystem:
    """The CRS of a frame's work; not valid for a local grid."""
    return qgis_crs(frame.crs)


class Places:
    """Converts with the project's own transforms, so that marks fall where the map draws data."""

    def __init__(self, canvas: QgsMapCanvas, frame: Frame) -> None:
        self._canvas, self.frame = canvas, frame

    def on_map(self, x_m: Array, y_m: Array) -> list[QgsPointXY]:
        """The map's points for places; those that are unknown or off the map are left out."""
        transform = self._transform(frame_crs(self.frame), self._map_crs)
        points = []
        for x, y in zip(*(np.asarray(axis).tolist() for axis in self.frame.to_map(x_m, y_m))):
            if math.isfinite(x) and math.isfinite(y):
                with contextlib.suppress(QgsCsException):
                    points.append(transform.transform(QgsPointXY(x, y)))
        return points

    def in_metres(self, points: list[QgsPointXY]) -> tuple[Array, Array]:
        """x and y of the map's points; NaN for one that the frame's CRS cannot hold."""
        transform = self._transform(self._map_crs, frame_crs(self.frame))
        places = np.full((2, len(points)), np.nan)
        for at, point in enumerate(points):
            with contextlib.suppress(QgsCsException):
                moved = transform.transform(point)
                places[:, at] = moved.x(), moved.y()
        places *= self.frame.metres_per_unit
        return places[0], places[1]

    def pointer(self, point: QgsPointXY) -> tuple[float, float, float]:
        """x and y of the mouse on the map, and the size of a pixel there, all in metres."""
        beside = QgsPointXY(point.x() + self._canvas.mapUnitsPerPixel(), point.y())
        x_m, y_m = self.in_metres([point, beside])
        return float(x_m[0]), float(y_m[0]), math.hypot(x_m[1] - x_m[0], y_m[1] - y_m[0])

    @property
    def _map_crs(self) -> QgsCoordinateReferenceSystem:
        return self._canvas.mapSettings().destinationCrs()

    @staticmethod
    def _transform(
        source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(source, target, QgsProject.instance())
