"""The stretches of line that lie inside the windows a user has drawn."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..profile import Profile
from ..progress import SILENT, Progress


def profiles_within(
    profiles: Sequence[Profile], polygons: Sequence[Sequence[Array]], progress: Progress = SILENT
) -> list[Profile]:
    """For each line and polygon that meet, the readings inside. A polygon is its closed rings."""
    corners = np.array([[*rings[0].min(axis=0), *rings[0].max(axis=0)] for rings in polygons])
    west, south, east, north = corners.reshape(-1, 4).T
    windows = []
    for profile in progress.each(profiles):
        x_m, y_m = profile.x_m, profile.y_m
        meets = (west <= x_m.max()) & (east >= x_m.min())
        meets &= (south <= y_m.max()) & (north >= y_m.min())
        for at in np.flatnonzero(meets):
            is_inside = _is_inside(x_m, y_m, polygons[at])
            if is_inside.any():
                windows.append(profile.take(is_inside))
    return windows


def _is_inside(x_m: Array, y_m: Array, rings: Sequence[Array]) -> Array:
    """A point is inside if a ray from it crosses an odd number of sides."""
    is_inside = np.zeros(len(x_m), dtype=bool)
    for ring in rings:
        for (x0, y0), (x1, y1) in zip(ring[:-1], ring[1:]):
            if y0 != y1:
                is_left = x_m < x0 + (y_m - y0) * (x1 - x0) / (y1 - y0)
                is_inside ^= ((y0 > y_m) != (y1 > y_m)) & is_left
    return is_inside
