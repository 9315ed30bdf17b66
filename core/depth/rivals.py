"""A check on the choice of body, which moves a depth far more than noise does."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .shapes import ASIDE, BREADTH, LOG_DEPTH, RIVALS, Shape, size_m
from .solver import Problem, Solutions, solve
from .sources import Sources

# A misfit under this share of the amplitude leaves no room for a better body.
_LEAST_MISFIT = 0.002
_TURNS = 2
_THIN = math.log(1 + 0.4**2)


def better_bodies(sources: Sources, rows: Array) -> tuple[Array, Array]:
    """For each source, another body that fits plainly better, and its depth below the sensor.

    They are "" and NaN where there is none. Bodies differ most on the far flanks, so they are
    compared over the widest window.
    """
    names, distance_m = np.full(len(rows), "", dtype=object), np.full(len(rows), math.nan)
    is_doubted = sources.misfit_nt[rows] > _LEAST_MISFIT * sources.amplitude_nt[rows]
    is_doubted |= (sources.limits_m[rows] != sources.wide_limits_m[rows]).any(axis=1)
    is_doubted |= _is_free(sources.shape, sources.best.variant[rows]) | (sources.terms[rows] > 2)
    is_doubted |= sources.is_crowded(rows)
    # A body that explains several lines at once has no rival on one of them.
    is_proven = sources.misfit_nt[rows] < 0.01 * sources.amplitude_nt[rows]
    at = np.flatnonzero(is_doubted & ~(is_proven & (sources.best.source[rows, ASIDE] != 0)))
    if at.size:
        problem = sources.problem(rows[at], is_wide=True)
        for shape, wins, rival in _contest(problem, sources.best.source[rows[at]]):
            names[at[wins]] = _names(shape.name, rival)
            distance_m[at[wins]] = np.exp(rival.source[:, LOG_DEPTH])
    is_same = names == sources.shape.name
    return np.where(is_same, "", names), np.where(is_same, math.nan, distance_m)


def allow_for_other_bodies(sources: Sources, progress: Progress) -> None:
    """Where a close neighbour is another kind of body, take it off as that, and fit again."""
    for turn in range(_TURNS):
        rows, part = sources.rows, progress.part(turn / _TURNS, (turn + 1) / _TURNS)
        rows = rows[sources.is_crowded(rows)]
        is_explained = sources.misfit_nt <= _LEAST_MISFIT * sources.amplitude_nt
        sources.stand_ins.is_set[is_explained] = False
        rows = rows[~is_explained[rows]]
        for batch in sources.batches(rows, part.part(0, 0.7)):
            problem = sources.problem(batch)
            sources.stand_ins.is_set[batch] = False
            for shape, wins, rival in _contest(problem, sources.best.source[batch]):
                sources.stand_ins.put(batch[wins], shape, rival)
        sources.fit(rows, part.part(0.7, 1))


def _contest(problem: Problem, start: Array) -> Iterator[tuple[Shape, Array, Solutions]]:
    """Each rival in turn, the rows where it beats all before it, and its solutions there."""
    own, variance = solve(problem, start), problem.noise_nt**2
    # With its magnetisation free a compact body mimics others, so it loses a tie.
    clearly = np.minimum(0.6 * own.cost, own.cost - 25 * variance)
    to_beat = np.where(_is_free(problem.shape, own.variant), own.cost + 6 * variance, clearly)
    for shape in RIVALS:
        at = np.flatnonzero(shape.is_elongated | (problem.windows.view[:, 3] > 0.99))
        if _is_covered(shape, problem.shape) or not at.size:
            continue
        first = own.source[at]
        scale = shape.depth_per_width / problem.shape.depth_per_width
        first[:, LOG_DEPTH] = np.log(size_m(first) * min(scale, 2))
        rival = solve(replace(problem.take(at), shape=shape), first, is_rough=True)
        wins = rival.cost < to_beat[at]
        to_beat[at[wins]] = rival.cost[wins] - 6 * variance[at[wins]]
        yield shape, at[wins], rival.take(wins)


def _is_free(shape: Shape, variant: Array) -> Array:
    return np.array([item.name == "free" for item in shape.variants])[variant]


def _is_covered(rival: Shape, own: Shape) -> bool:
    return rival.kernel is own.kernel and set(rival.variants) <= set(own.variants)


def _names(name: str, rival: Solutions) -> Array:
    is_thin = (name == "thick_dyke") & (rival.source[:, BREADTH] < _THIN)
    return np.where(is_thin, "thin_dyke", name)
