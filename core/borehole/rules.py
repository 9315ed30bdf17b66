"""The graphical rules: where anomaly vectors meet, and the anomaly's half-width down the hole."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.signal import savgol_filter

from ..arrays import Array
from .logged import LoggedHole

_STRONG_SHARE = 0.35
_LEAST_VECTORS = 4
# Vectors that fan out by less than about a degree do not meet anywhere in particular.
_LEAST_FAN = 3e-4


@dataclass(frozen=True, eq=False)
class Meeting:
    """The point nearest to the lines of the strong vectors."""

    point_m: Array
    radius_m: float
    """How far the lines pass from it, raised where they meet at narrow angles."""
    converges: bool
    """Whether the vectors point at it, as they do at a negative pole."""


def vector_intersection(holes: Sequence[LoggedHole]) -> Meeting | None:
    """Where the vectors around each hole's peak meet: at the near end of a long body."""
    picked = [(hole, _around_peak(hole)) for hole in holes]
    position = np.vstack([hole.position_m[rows] for hole, rows in picked])
    anomaly = np.vstack([hole.anomaly_nt[rows] for hole, rows in picked])
    size = np.linalg.norm(anomaly, axis=1)
    if len(size) < _LEAST_VECTORS or not size.all():
        return None
    ray, weight = anomaly / size[:, None], size**2 / (size**2).sum()
    across = np.eye(3) - ray[:, :, None] * ray[:, None, :]
    normal = np.einsum("n,nij->ij", weight, across)
    fan = float(np.linalg.eigvalsh(normal)[0])
    if fan < _LEAST_FAN:
        return None
    point = np.linalg.solve(normal, np.einsum("n,nij,nj->i", weight, across, position))
    miss = math.sqrt(weight @ (np.einsum("nij,nj->ni", across, point - position) ** 2).sum(axis=1))
    toward = weight @ np.sign(((point - position) * ray).sum(axis=1))
    return Meeting(point, miss / math.sqrt(fan), bool(toward > 0))


def half_width_m(depth_m: Array, anomaly_nt: Array) -> float:
    """Half the width of the anomaly's size at half its peak; NaN if the log stops short of that.

    Components that are not known all the way down are left out.
    """
    known = anomaly_nt[:, np.isfinite(anomaly_nt).all(axis=0)]
    rough = _half_width_m(depth_m, np.linalg.norm(known, axis=1))
    window = int(np.nan_to_num(rough) / max(float(np.median(np.diff(depth_m))), 1e-3)) // 2 * 2 + 1
    if not 5 <= window <= len(depth_m):
        return rough
    return _half_width_m(depth_m, np.linalg.norm(savgol_filter(known, window, 3, axis=0), axis=1))


def _half_width_m(depth_m: Array, size_nt: Array) -> float:
    half = size_nt.max() / 2
    high = np.flatnonzero(size_nt > half)
    if not high.size or high[0] == 0 or high[-1] == len(size_nt) - 1:
        return math.nan
    flanks = ([high[0] - 1, high[0]], [high[-1] + 1, high[-1]])
    top, bottom = (float(np.interp(half, size_nt[pair], depth_m[pair])) for pair in flanks)
    return (bottom - top) / 2


def _around_peak(hole: LoggedHole) -> Array:
    """The unbroken run of strong, whole vectors that holds the strongest."""
    rows = np.flatnonzero(hole.usable & np.isfinite(hole.anomaly_nt).all(axis=1))
    if not rows.size:
        return rows
    size = np.linalg.norm(hole.anomaly_nt[rows], axis=1)
    is_strong = size >= _STRONG_SHARE * size.max()
    run = np.cumsum(~is_strong)
    return rows[is_strong & (run == run[np.argmax(size)])]
