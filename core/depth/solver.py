"""Least squares for many anomalies at once.

The regional and the mixture of component curves are linear and are solved for exactly. Position,
depth and width follow by Levenberg and Marquardt's method, with every anomaly in step.
"""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Array
from ..models.sensor import Sensor
from .rows import Rows
from .shapes import ALONG, ASIDE, BREADTH, EDGES, LOG_DEPTH, Shape, Variant, size_m
from .windows import Windows, without

_ITERATIONS = 20
_NUDGE = 1e-4
_BREADTHS = (0.002, 7.0)
_TRIAL_BREADTHS = (0.7, 2.5)
_TRIAL_DEPTHS = (-0.8, 0.0, 0.6)


@dataclass(eq=False)
class Solutions(Rows):
    """The best curve for each anomaly."""

    source: Array
    mixture: Array
    variant: Array
    cost: Array
    """The weighted sum of squared residuals."""
    leverage: Array
    """The standard error of log(depth) for readings with a noise of 1."""

    def put(self, rows: Array, other: Solutions) -> None:
        """Replace these rows."""
        for item in fields(self):
            getattr(self, item.name)[rows] = getattr(other, item.name)


@dataclass(frozen=True, eq=False)
class Problem:
    """Windows to be explained by a shape and by trends."""

    shape: Shape
    sensor: Sensor
    windows: Windows
    trends: Array
    noise_nt: Array
    is_crowded: Array
    """Which windows hold part of another anomaly, that extra freedom would only absorb."""
    moves_aside: bool = False
    """Whether the windows span several lines, and so fix the source's distance from them."""

    def take(self, rows: Array) -> Problem:
        """Some of the anomalies."""
        parts = (
            self.windows.take(rows),
            self.trends[rows],
            self.noise_nt[rows],
            self.is_crowded[rows],
        )
        return Problem(self.shape, self.sensor, *parts, self.moves_aside)

    def components(self, source: Array) -> Array:
        """The shape's curves at the nodes."""
        nodes = self.windows
        return self.shape.components(source, nodes.along_m, nodes.aside_m, nodes.view, self.sensor)

    def detrended(self, curves: Array) -> Array:
        """Curves by anomaly, component and node: weighted, and without the trends."""
        return without(curves * self.windows.weights[:, None], self.trends)


def solve(problem: Problem, start: Array, is_rough: bool = False) -> Solutions:
    """The best of the shape's variants. From a rough start, other depths are tried first."""
    best, *others = (
        _descend(problem, number, start, is_rough) for number in range(len(problem.shape.variants))
    )
    penalties = np.array([variant.penalty for variant in problem.shape.variants])
    nodes = np.maximum((problem.windows.weights > 0).sum(axis=1) - 6, 2)
    for other in others:
        # Where nothing fits to the noise, a small gain proves nothing.
        caution = np.where(problem.is_crowded & (not problem.shape.is_elongated), 25, 2)
        variance = np.maximum(problem.noise_nt**2, caution * other.cost / nodes)
        extra = penalties[other.variant] - penalties[best.variant]
        better = np.flatnonzero(other.cost + extra * variance < best.cost)
        best.put(better, other.take(better))
    return best


def _descend(problem: Problem, number: int, start: Array, is_rough: bool) -> Solutions:
    variant = problem.shape.variants[number]
    data = problem.detrended(problem.windows.values[:, None])
    source = _best_start(problem, variant, data, start, is_rough)
    free = [ALONG, LOG_DEPTH] + [BREADTH] * (variant.edges == 2) + [ASIDE] * problem.moves_aside
    low, high = _bounds(problem.windows, source)
    source = np.clip(source, low, high)
    state = _evaluate(problem, variant, data, source)
    damping, leverage = np.full(len(source), 1e-3), np.zeros(len(source))
    rows = np.arange(len(source))
    for _ in range(_ITERATIONS):
        part, now = problem.take(rows), [item[rows] for item in state]
        normal, gradient, units = _linearise(part, source[rows], free, now)
        leverage[rows] = np.sqrt(abs(np.linalg.inv(_damped(normal, 1e-9))[:, 1, 1]))
        is_held = np.where(
            gradient > 0, (source >= high)[rows][:, free], (source <= low)[rows][:, free]
        )
        matrix = _damped(normal, damping[rows, None] + 1e9 * is_held)
        step = np.linalg.solve(matrix, gradient[:, :, None])[:, :, 0]
        gain = (step * gradient).sum(axis=1)
        trial = source[rows]
        trial[:, free] += units * step / np.maximum(abs(step).max(axis=1, keepdims=True) / 0.7, 1)
        trial = np.clip(trial, low[rows], high[rows])
        new = _evaluate(part, variant, data[rows], trial)
        is_better = new[0] < now[0]
        source[rows[is_better]] = trial[is_better]
        for item, value in zip(state, new):
            item[rows[is_better]] = value[is_better]
        damping[rows] *= np.where(is_better, 0.2, 20)
        rows = rows[
            (gain > (0.03 if is_rough else 0.004) * now[0]) & (abs(step).max(axis=1) > 1e-3)
        ]
        if not rows.size:
            break
    return Solutions(source, state[1], np.full(len(source), number), state[0], leverage)


def _best_start(
    problem: Problem, variant: Variant, data: Array, start: Array, is_rough: bool
) -> Array:
    first = start.copy()
    first[:, EDGES] = variant.edges
    first[:, BREADTH] = np.maximum(start[:, BREADTH], _BREADTHS[0]) * (variant.edges == 2)
    if not is_rough:
        return first
    trials: list[Array] = []
    for breadth in _TRIAL_BREADTHS if variant.edges == 2 else (0.0,):
        for change in _TRIAL_DEPTHS:
            trials.append(first.copy())
            trials[-1][:, BREADTH] = breadth
            trials[-1][:, LOG_DEPTH] += change - max(breadth - 1, 0) / 2
    costs = [_evaluate(problem, variant, data, trial)[0] for trial in trials]
    return np.stack(trials)[np.argmin(costs, axis=0), np.arange(len(start))]


def _bounds(windows: Windows, source: Array) -> tuple[Array, Array]:
    """Wide limits, which only keep a hopeless fit from running away."""
    first, last = windows.along_m.min(axis=1), windows.along_m.max(axis=1)
    span = np.maximum(last - first, 1e-6)
    low, high = source.copy(), source.copy()
    low[:, ALONG], high[:, ALONG] = first - span / 4, last + span / 4
    step = span * windows.view[:, 3] / np.maximum((windows.weights**2).sum(axis=1), 1)
    low[:, LOG_DEPTH], high[:, LOG_DEPTH] = np.log(step / 4), np.log(span)
    low[:, ASIDE], high[:, ASIDE] = source[:, ASIDE] - span, source[:, ASIDE] + span
    is_dyke = source[:, EDGES] == 2
    low[is_dyke, BREADTH], high[is_dyke, BREADTH] = _BREADTHS
    return low, high


def _evaluate(problem: Problem, variant: Variant, data: Array, source: Array) -> list[Array]:
    """The cost, the best mixture, its curve, the residual, and the detrended curves allowed."""
    components = problem.components(source)
    mixtures = variant.mixtures(problem.windows.view[:, :3], components.shape[1])
    basis = problem.detrended(mixtures @ components)
    shares = _regress(basis, data)
    residual = data[:, 0] - (shares @ basis)[:, 0]
    mixture = shares @ mixtures
    cost = (residual * residual).sum(axis=1)
    return [cost, mixture[:, 0], (mixture @ components)[:, 0], residual, basis]


def _linearise(
    problem: Problem, source: Array, free: list[int], state: list[Array]
) -> tuple[Array, Array, Array]:
    """The normal matrix and the gradient, and the units in which they count each parameter."""
    _, mixture, curve, residual, basis = state
    units = np.ones((len(source), len(free)))
    slopes = np.empty((len(source), len(free), curve.shape[1]))
    for at, column in enumerate(free):
        if column in (ALONG, ASIDE):
            units[:, at] = size_m(source) / problem.windows.view[:, 3]
        nudged = source.copy()
        nudged[:, column] += _NUDGE * units[:, at]
        slopes[:, at] = ((mixture[:, None] @ problem.components(nudged))[:, 0] - curve) / _NUDGE
    slopes = problem.detrended(slopes)
    slopes -= _regress(basis, slopes) @ basis
    return slopes @ slopes.transpose(0, 2, 1), (slopes @ residual[:, :, None])[:, :, 0], units


def _regress(basis: Array, curves: Array) -> Array:
    """The share of each basis curve in each of the curves."""
    across = basis.transpose(0, 2, 1)
    normal, products = _damped(basis @ across, 1e-9), curves @ across
    if basis.shape[1] == 1:
        return products / normal
    return np.linalg.solve(normal, products.transpose(0, 2, 1)).transpose(0, 2, 1)


def _damped(normal: Array, damping: Array | float) -> Array:
    """A matrix with its diagonal raised, so that it can always be solved."""
    diagonal = np.einsum("bii->bi", normal)
    extra = damping * diagonal + 1e-12 * diagonal.max(axis=1, keepdims=True) + 1e-100
    return normal + extra[:, :, None] * np.eye(normal.shape[1])
