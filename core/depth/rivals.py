"""A check on the choice of body, which moves a depth far more than noise does."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from .shapes import ASIDE, BREADTH, LOG_DEPTH, RIVALS, Shape, size_m
from .solver import Problem, Solutions, solve
from .sources import Sources

# A misfit under this share of the amplitude leaves no room for a better body.
_LEAST_MISFIT = 0.002
_THIN = math.log(1 + 0.4**2)


def better_bodies(sources: Sources, rows: Array, problem: Problem) -> tuple[Array, Array]:
    """For each source, another body that fits plainly better, and its depth below the sensor.

    They are "" and NaN where there is none. ``problem`` is that of these rows.
    """
    best, variance = sources.best.take(rows), problem.noise_nt**2
    names, distance_m = np.full(len(rows), "", dtype=object), np.full(len(rows), math.nan)
    is_free = np.array([variant.name == "free" for variant in sources.shape.variants])[best.variant]
    is_doubted = is_free | (sources.misfit_nt[rows] > _LEAST_MISFIT * sources.amplitude_nt[rows])
    # With its magnetisation free a compact body mimics others, so it loses a tie.
    clearly = np.minimum(0.5 * best.cost, best.cost - 25 * variance)
    to_beat = np.where(is_free, best.cost + 6 * variance, clearly)
    for shape in RIVALS:
        is_open = is_doubted & (best.source[:, ASIDE] == 0)
        at = np.flatnonzero(is_open & (shape.is_elongated | (problem.windows.view[:, 3] > 0.99)))
        if _is_covered(shape, sources.shape) or not at.size:
            continue
        start = best.source[at]
        scale = shape.depth_per_width / sources.shape.depth_per_width
        start[:, LOG_DEPTH] = np.log(size_m(start) * min(scale, 2))
        rival = solve(replace(problem.take(at), shape=shape), start, is_rough=True)
        wins = rival.cost < to_beat[at]
        names[at[wins]] = _names(shape.name, rival)[wins]
        distance_m[at[wins]] = np.exp(rival.source[wins, LOG_DEPTH])
        to_beat[at[wins]] = rival.cost[wins] - 6 * variance[at[wins]]
    is_same = names == sources.shape.name
    return np.where(is_same, "", names), np.where(is_same, math.nan, distance_m)


def _is_covered(rival: Shape, own: Shape) -> bool:
    return rival.kernel is own.kernel and set(rival.variants) <= set(own.variants)


def _names(name: str, rival: Solutions) -> Array:
    is_thin = (name == "thick_dyke") & (rival.source[:, BREADTH] < _THIN)
    return np.where(is_thin, "thin_dyke", name)
