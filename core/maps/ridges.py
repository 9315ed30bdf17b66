"""The crests of a surface, traced into lines."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..progress import SILENT, Progress

_REACH_CELLS = 3.0
_NEIGHBOURS = 10
_LEAST_ALIGNMENT = 0.75


def crest_cells(heights: Array, normals: Array, allowed: Array) -> tuple[Array, Array]:
    """The fractional (row, column) of every crest, and the flat index of its cell.

    ``normals`` holds, for each cell, whether the crest there is better crossed down a column than
    along a row. Looking one way only gives a crest a single point in each row or column.
    """
    places, cells = [], []
    for axis, chosen in ((0, normals), (1, ~normals)):
        before, after = (np.roll(heights, shift, axis) for shift in (1, -1))
        is_crest = allowed & chosen & (heights >= before) & (heights > after)
        np.moveaxis(is_crest, axis, 0)[[0, -1]] = False
        low, top, high = (part[is_crest].astype(float) for part in (before, heights, after))
        at = np.argwhere(is_crest).astype(float)
        at[:, axis] += 0.5 * (high - low) / (2 * top - low - high)
        places.append(at)
        cells.append(np.flatnonzero(is_crest))
    return np.concatenate(places), np.concatenate(cells)


def link(places: Array, directions: Array, progress: Progress = SILENT) -> list[Array]:
    """The points of each line in order; a closed line ends on its first point.

    Places are in cells, and directions are unit vectors along the crest, of either sign. Two
    points are joined if each is the other's best neighbour on that side.
    """
    count = len(places)
    if count < 2:
        return []
    apart, near = cKDTree(places).query(places, _NEIGHBOURS, distance_upper_bound=_REACH_CELLS)
    is_real = np.isfinite(apart) & (apart > 0)
    near, apart = np.where(is_real, near, 0), np.where(is_real, apart, 1)
    ahead = np.einsum("nkd,nd->nk", places[near] - places[:, None], directions) / apart
    parallel = np.abs(np.einsum("nkd,nd->nk", directions[near], directions))
    cost = apart * (3 - 2 * np.abs(ahead))
    is_real &= parallel > _LEAST_ALIGNMENT
    points, best = np.arange(count), np.empty((count, 2), dtype=int)
    for side, sign in enumerate((1, -1)):
        # Points almost on top of each other lie in any direction.
        fits = is_real & (sign * ahead > np.where(apart < 0.7, 0, _LEAST_ALIGNMENT))
        choice = np.argmin(np.where(fits, cost, np.inf), axis=1)
        best[:, side] = np.where(fits.any(axis=1), near[points, choice], -1)
    is_mutual = (best >= 0) & (best[best] == points[:, None, None]).any(axis=2)
    return _walk(np.where(is_mutual, best, -1), progress)


def _walk(links: Array, progress: Progress) -> list[Array]:
    """Follow the links from each loose end, and then round what is left, which are rings."""
    degree = (links >= 0).sum(axis=1)
    starts = [*np.flatnonzero(degree == 1).tolist(), *np.flatnonzero(degree == 2).tolist()]
    neighbours, seen, paths = links.tolist(), [False] * len(links), []
    for start in starts:
        if seen[start]:
            continue
        progress.check()
        path, here = [], start
        while here >= 0:
            path.append(here)
            seen[here] = True
            here = next((other for other in neighbours[here] if other >= 0 and not seen[other]), -1)
        is_ring = len(path) > 2 and start in neighbours[path[-1]]
        paths.append(np.array([*path, start] if is_ring else path))
    return paths
