"""Which cells are near enough to a reading to be given a value."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ...progress import Progress
from .blocks import Blocks

_BLOCK = 200_000


def cells_within(blocks: Blocks, distance: float, progress: Progress) -> Array:
    """Cells that hold a reading, or are centred within ``distance`` cells of a block's place."""
    if distance >= math.hypot(*blocks.shape):
        return np.ones(blocks.shape, dtype=bool)
    occupied = blocks.occupied
    # Squares inside and around the circle settle nearly every cell without measuring.
    near = _widened(occupied, math.floor(distance / math.sqrt(2) - 0.5))
    if near.all():
        return near
    doubtful = _widened(occupied, math.floor(distance + 0.5)) & ~near
    progress.step(0.2)
    if doubtful.any():
        from scipy.spatial import cKDTree

        relevant = _widened(doubtful, math.floor(distance + 0.5))[blocks.row, blocks.column]
        tree = cKDTree(blocks.places[relevant], balanced_tree=False, compact_nodes=False)
        cells = np.argwhere(doubtful)
        for part in progress.part(0.3, 1).slices(len(cells), _BLOCK):
            found = tree.query(cells[part], distance_upper_bound=distance + 1e-6, workers=2)[0]
            near[tuple(cells[part].T)] = np.isfinite(found)
    return near


def trimmed(near: Array, blocks: Blocks, distance: float) -> Array:
    """Take ``distance`` cells off the outline, leaving the gaps between readings filled."""
    if distance <= 0 or near.all():
        return near
    return (ndimage.distance_transform_edt(near) > distance) | blocks.occupied


def _widened(cells: Array, reach: int) -> Array:
    return ndimage.maximum_filter(cells, 2 * max(reach, 0) + 1, mode="constant")
