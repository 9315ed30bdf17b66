"""Sources that another body explains better, kept so that their neighbours can be rid of them."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..models.sensor import Sensor
from .shapes import RIVALS, Shape
from .solver import Solutions


class StandIns:
    """A row for each source, which may hold the curve of one of the rival shapes."""

    def __init__(self, count: int) -> None:
        self._rival = np.full(count, -1)
        self._source, self._mixture = np.zeros((count, 5)), np.zeros((count, 3))
        self.is_set = np.zeros(count, dtype=bool)

    def put(self, rows: Array, shape: Shape, solutions: Solutions) -> None:
        """Let these solutions stand in for these sources."""
        self._rival[rows], self._source[rows] = RIVALS.index(shape), solutions.source
        self._mixture[rows, : solutions.mixture.shape[1]] = solutions.mixture
        self.is_set[rows] = True

    def curves(self, rows: Array, along_m: Array, views: Array, sensor: Sensor) -> Array:
        """Each stand-in's anomaly at its own row of distances. ``views`` are those of all rows."""
        curves = np.zeros(along_m.shape)
        for rival in np.unique(self._rival[rows]):
            at = self._rival[rows] == rival
            source, view = self._source[rows[at]], views[rows[at]]
            view[:, 3] = 1  # they were fitted before any strike was known
            parts = RIVALS[rival].components(source, along_m[at], np.zeros(1), view, sensor)
            curves[at] = (self._mixture[rows[at], None, : parts.shape[1]] @ parts)[:, 0]
        return curves
