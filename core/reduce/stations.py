"""Finding the stations that were read more than once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Array
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..spacing import line_spacing
from ..table import factorize
from .series import measured

_SAME_PLACE_M = 0.001
_LOGGING_S = 3.0
_PAUSE_S = 300.0
# More repeated labels than this are a logger's counter, not stations that anyone went back to.
_MOST_LABELLED = 300_000
_STATION_FIELDS = ("station", "station_id", "stn", "点号", "测点")


@dataclass(frozen=True, eq=False)
class Visits:
    """The visits to repeated stations, station by station and then in order of time.

    Readings logged one after another without moving are one visit, with their mean value.
    """

    station: Array
    """A number from 0 for each station."""
    rows: Array
    """The first reading of each visit."""
    seconds: Array
    values_nt: Array

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, chosen: Array) -> Visits:
        """The visits chosen by a mask or indices."""
        station = np.unique(self.station[chosen], return_inverse=True)[1]
        return Visits(station, self.rows[chosen], self.seconds[chosen], self.values_nt[chosen])

    @property
    def returns(self) -> Array:
        """The visits that are followed by another to the same station."""
        return np.flatnonzero(np.diff(self.station) == 0)


def station_labels(readings: Readings) -> Array | None:
    """Each reading's station label, if the layer has them."""
    names = {name.lower(): name for name in readings.columns}
    field = next((names[name] for name in _STATION_FIELDS if name in names), None)
    labels = None if field is None else readings.labels(field)
    return labels if labels is not None and (labels != "").any() else None


def find_visits(
    readings: Readings, tolerance_m: float | None = None, progress: Progress = SILENT
) -> Visits:
    """The repeated stations among the measured readings.

    Readings are of one station if they have the same coordinates, or the same label and nearly
    the same place. With a tolerance, labels are ignored. With no positions, labels alone count.
    """
    rows = np.flatnonzero(measured(readings))
    return visits_to(readings, rows, _stations(readings, rows, tolerance_m, progress))


def visits_to(readings: Readings, rows: Array, station: Array) -> Visits:
    """The visits that these rows make to their stations, where a station has two or more."""
    repeated = (station >= 0) & (np.bincount(station + 1)[station + 1] > 1)
    rows, station = rows[repeated], station[repeated]
    seconds = readings.seconds[rows]
    order = np.lexsort((seconds, station))
    rows, station, seconds = rows[order], station[order], seconds[order]
    # An instrument that logs by itself reads on through every pause, which is no new visit.
    is_logging = np.mean(np.append(np.abs(np.diff(readings.seconds[:5000])) < _LOGGING_S, 0)) > 0.5
    stays = (np.diff(station) == 0) & (np.diff(seconds) < (_PAUSE_S if is_logging else _LOGGING_S))
    is_new = np.append(True, ~stays)[: len(rows)]
    visit = np.cumsum(is_new) - 1
    counts = np.bincount(visit)
    visits = Visits(
        station[is_new],
        rows[is_new],
        np.bincount(visit, seconds) / counts,
        np.bincount(visit, readings.values[rows]) / counts,
    )
    return visits.take(np.bincount(visits.station)[visits.station] > 1)


def _stations(
    readings: Readings, rows: Array, tolerance_m: float | None, progress: Progress
) -> Array:
    """A number for the station of each row; -1 where it cannot be told."""
    x_m, y_m = (axis[rows] for axis in readings.positions_m)
    placed = np.isfinite(x_m + y_m)
    labels = station_labels(readings)
    station = np.full(len(rows), -1)
    progress.step(0.2)
    if not placed.any():
        if labels is None:
            return station
        codes = factorize(labels[rows])[0]
        if "line" in readings:
            codes = factorize(factorize(readings.labels("line")[rows])[0] * len(rows) + codes)[0]
        return np.where(labels[rows] == "", -1, codes)
    x_m, y_m, rows = x_m[placed], y_m[placed], rows[placed]
    if tolerance_m:
        station[placed] = _clusters(x_m, y_m, np.zeros(len(rows)), tolerance_m, progress)
        return station
    found = _same_cell(x_m, y_m, _SAME_PLACE_M, progress)
    progress.step(0.5)
    if labels is not None:
        found = _joined_by_label(found, labels[rows], x_m, y_m, progress)
    station[placed] = found
    return station


def _same_cell(x_m: Array, y_m: Array, cell_m: float, progress: Progress) -> Array:
    progress.check()
    east, north = (np.round((axis - axis[0]) / cell_m).astype(np.int64) for axis in (x_m, y_m))
    keys = east * (2**32 + 15) + north
    progress.check()
    order = np.argsort(keys)
    progress.check()
    cell = np.zeros(len(keys), dtype=np.intp)
    cell[order[1:]] = np.cumsum(np.diff(keys[order]) != 0)
    return cell


def _joined_by_label(
    station: Array, labels: Array, x_m: Array, y_m: Array, progress: Progress
) -> Array:
    """GPS never gives one place twice, and station numbers start again on every line."""
    codes = factorize(labels)[0]
    at = np.flatnonzero((labels != "") & (np.bincount(codes)[codes] > 1))
    if not 0 < len(at) <= _MOST_LABELLED:
        return station
    firsts = np.unique(codes, return_index=True)[1]
    reach_m = 0.4 * line_spacing(x_m[firsts], y_m[firsts]).line_m
    if not reach_m > 0:
        return station
    progress.info(
        tr("Readings with one station label within {reach:.3g} m count as one station.").format(
            reach=reach_m
        )
    )
    near = _clusters(x_m[at], y_m[at], codes[at], reach_m, progress)
    at, near, count = at[near >= 0], near[near >= 0], station.max() + 1
    return _components(station[at], count + near, count + len(labels))[station]


def _clusters(x_m: Array, y_m: Array, kind: Array, reach_m: float, progress: Progress) -> Array:
    """Groups of one kind within reach of each other; -1 for a chain that wanders off."""
    # One point for each small cell, or standing still would make millions of pairs.
    cell = _same_cell(x_m, y_m, reach_m / 4, progress) * (int(kind.max()) + 1) + kind.astype(
        np.int64
    )
    _, first, cell = np.unique(cell, return_index=True, return_inverse=True)
    progress.check()
    points = np.column_stack([x_m[first], y_m[first], 2 * reach_m * kind[first]])
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    progress.check()
    pairs = tree.query_pairs(reach_m, output_type="ndarray")
    group = _components(pairs[:, 0], pairs[:, 1], len(first))
    progress.check()
    off_m = np.hypot(
        *(axis - (np.bincount(group, axis) / np.bincount(group))[group] for axis in points.T[:2])
    )
    return np.where(np.bincount(group, off_m > 1.5 * reach_m)[group] > 0, -1, group)[cell]


def _components(first: Array, second: Array, count: int) -> Array:
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]
