"""Euler solutions gathered into one source for each body."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...arrays import Array
from ...progress import SILENT, Progress
from ...table import group_rows
from .windows import Solutions

# A body on a map shows in this many windows; noise on the flank of another seldom does.
_WELL_FOUND = 3
_PROMINENT = 8.0
# A solution is an echo if the sources already found account for this share of its signal.
_EXPLAINED = 0.4
# Below this share of the strongest anomaly lie the ripples of gridding and of the transform.
_FAINTEST = 1e-3
_SAME_PLACE = 0.7
_SAME_DEPTH = 1.6
_LEAST_ERROR = 0.03
# Closer than this many depths of the deeper one, two bodies share each other's windows.
_OVERLAP = 2.0
_NEIGHBOURS = 8
_FAINT_NEIGHBOUR = 0.1


@dataclass(frozen=True)
class Source:
    """A body. Depths are below the sensor."""

    x_m: float
    y_m: float
    depth_m: float
    depth_min_m: float
    depth_max_m: float
    free_index: float
    amplitude: float
    strike_deg: float
    length_m: float
    cover: float
    solutions: Array
    """The rows of the solutions that found it."""
    is_overlapped: bool = False


def gather(
    solutions: Solutions, cell_m: float, is_map: bool, progress: Progress = SILENT
) -> list[Source]:
    """One source for each compact body and each unbroken stretch of a long one, strongest first."""
    if not len(solutions):
        return []
    seeds, owners = _seeds(solutions, cell_m, progress.part(0, 0.7))
    bodies = np.append(_chains(solutions, seeds, owners), -1)[owners]
    sources = [
        _source(solutions, rows, cell_m)
        for rows in progress.part(0.7, 1).each(group_rows(bodies))
        if not is_map or len(rows) >= _WELL_FOUND or solutions.prominence[rows].max() > _PROMINENT
    ]
    faintest = _FAINTEST * max((source.amplitude for source in sources), default=0)
    # What lies within half a cell of the sensor is a spike in the data.
    kept = [s for s in sources if s.amplitude > faintest and s.depth_m > 0.5 * cell_m]
    return sorted(_with_overlaps(kept), key=lambda source: -source.amplitude)


def _with_overlaps(sources: list[Source]) -> list[Source]:
    if len(sources) < 2:
        return sources
    places = np.array([(source.x_m, source.y_m) for source in sources])
    depth_m = np.array([source.depth_m for source in sources])
    ranks = range(2, min(_NEIGHBOURS, len(sources)) + 1)
    apart_m, near = cKDTree(places).query(places, ranks)
    is_close = apart_m < _OVERLAP * np.maximum(depth_m[:, None], depth_m[near])
    # A faint neighbour, such as a nail above an ore body, does not move the depth.
    amplitude = np.array([source.amplitude for source in sources])
    is_close &= amplitude[near] > _FAINT_NEIGHBOUR * amplitude[:, None]
    return [replace(s, is_overlapped=bool(close.any())) for s, close in zip(sources, is_close)]


def _seeds(found: Solutions, cell_m: float, progress: Progress) -> tuple[Array, Array]:
    """The solutions that each bring a new source, and the seed that each one joins, or -1.

    Small windows go first. A large one sees a group of shallow bodies as one deep body, so it
    counts only where those already found fall well short of its signal.
    """
    depth = np.maximum(found.free_depth_m, cell_m)
    long, height = np.isfinite(found.strike_deg), found.height_m
    reach = found.free_depth_m + height
    columns = np.array([found.x_m, found.y_m, depth, found.signal, reach, found.free_index, long])
    known, seeds = np.empty_like(columns), list[int]()
    owners = np.full(len(found), -1)
    for at, row in enumerate(np.lexsort((-found.signal, found.scale_m)).tolist()):
        if at % 256 == 0:
            progress.step(at / len(found))
        x, y, deep, signal, far, index, is_long = known[:, : len(seeds)]
        apart = (x - found.x_m[row]) ** 2 + (y - found.y_m[row]) ** 2
        near = np.flatnonzero(apart < (_SAME_PLACE * np.minimum(deep, depth[row])) ** 2)
        near = near[np.abs(np.log(deep[near] / depth[row])) < math.log(_SAME_DEPTH)]
        if near.size:
            owners[row] = near[apart[near].argmin()]
            continue
        share = far**2 / (apart + np.maximum(deep + height[row], far) ** 2)
        # Distant sources add nothing, and powers are slow.
        felt = np.flatnonzero(signal * share > 1e-3 * found.signal[row])
        echoes = signal[felt] * share[felt] ** ((index[felt] + 1) / 2)
        # The seeds along one long body all stand for the same field, so only one of them counts.
        compact = is_long[felt] == 0
        echo = echoes[compact].sum() + echoes[~compact].max(initial=0)
        if echo < _EXPLAINED * found.signal[row] or _continues(found, row, seeds, felt):
            owners[row] = len(seeds)
            known[:, len(seeds)] = columns[:, row]
            seeds.append(row)
    return np.array(seeds, dtype=int), owners


def _continues(found: Solutions, row: int, seeds: list[int], felt: Array) -> bool:
    """Whether a solution carries a long body on along its strike."""
    if math.isnan(found.strike_deg[row]):
        return False
    others = np.array([seeds[at] for at in felt.tolist()], dtype=int)
    return bool(_linked(found, others, np.full(len(others), row)).any())


def _link_m(found: Solutions, rows: Array) -> Array:
    return np.maximum(found.window_m[rows], 3 * found.free_depth_m[rows])


def _linked(found: Solutions, first: Array, second: Array) -> Array:
    """Which pairs lie at like depths, close together and along the strike of one of them."""
    east, north = found.x_m[second] - found.x_m[first], found.y_m[second] - found.y_m[first]
    apart = np.hypot(east, north)
    depths = np.array(
        [np.maximum(found.free_depth_m[r], found.scale_m[r]) for r in (first, second)]
    )
    strikes = np.radians([found.strike_deg[first], found.strike_deg[second]])
    aside = np.fmin(*np.abs(east * np.cos(strikes) - north * np.sin(strikes)))
    return (
        (apart < np.maximum(_link_m(found, first), _link_m(found, second)))
        & (depths.max(axis=0) < _SAME_DEPTH * depths.min(axis=0))
        & (aside < 0.3 * depths.min(axis=0) + 0.2 * apart)
    )


def _chains(found: Solutions, seeds: Array, owners: Array) -> Array:
    """A body number for each seed; those along one dyke or contact share it."""
    long = np.flatnonzero(np.isfinite(found.strike_deg) & (owners >= 0))
    if not long.size:
        return np.arange(len(seeds))
    places = np.column_stack([found.x_m, found.y_m])
    near = cKDTree(places[seeds]).query_ball_point(places[long], _link_m(found, long))
    rows, others = np.repeat(long, list(map(len, near))), np.concatenate(near).astype(int)
    linked = _linked(found, rows, seeds[others])
    links = (np.ones(linked.sum()), (owners[rows[linked]], others[linked]))
    return connected_components(sparse.coo_matrix(links, (len(seeds),) * 2), directed=False)[1]


def _source(solutions: Solutions, rows: Array, cell_m: float) -> Source:
    """Weigh a body's solutions by their misfit.

    The range covers their scatter, their misfit, and the depth for the index that fits best.
    """
    found = solutions.take(rows)
    floor_m = 0.01 * np.maximum(found.free_depth_m, cell_m)
    weights = 1 / (found.misfit_m**2 + np.median(floor_m) ** 2)
    low, depth, high = _quantiles(found.depth_m, weights, (0.1, 0.5, 0.9))
    free_depth, index, misfit = (
        _quantiles(column, weights, (0.5,))[0]
        for column in (found.free_depth_m, found.free_index, found.misfit_m)
    )
    error = math.hypot(0.5 * misfit, _LEAST_ERROR * depth, 0.1 * cell_m)
    doubt = 0.2 * abs(free_depth - depth)
    places = np.column_stack([found.x_m, found.y_m])
    middle, strike, length = weights @ places / weights.sum(), math.nan, math.nan
    long = np.isfinite(found.strike_deg)
    if 2 * long.sum() > len(long):
        # The mean of a curved body's places is off the body.
        central = int(np.argmin(np.hypot(*(places[long] - middle).T)))
        middle, strike = places[long][central], float(found.strike_deg[long][central])
        end = places[np.argmax(np.hypot(*(places - middle).T))]
        length = float(np.hypot(*(places - end).T).max())
    finest = found.scale_m == found.scale_m.min()
    return Source(
        x_m=float(middle[0]),
        y_m=float(middle[1]),
        depth_m=depth,
        depth_min_m=min(low, free_depth - doubt, depth - error),
        depth_max_m=max(high, free_depth + doubt, depth + error),
        free_index=index,
        amplitude=float(found.amplitude[finest].max()),
        strike_deg=strike,
        length_m=length,
        cover=float(np.median(found.cover[finest])),
        solutions=rows,
    )


def _quantiles(values: Array, weights: Array, shares: tuple[float, ...]) -> list[float]:
    order = np.argsort(values)
    below = (np.cumsum(weights[order]) - weights[order] / 2) / weights.sum()
    return [float(value) for value in np.interp(shares, below, values[order])]
