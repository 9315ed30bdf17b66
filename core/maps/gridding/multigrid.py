"""Conjugate gradients with a multigrid preconditioner, for a thin plate drawn towards data."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...arrays import Array
from ...parallel import together
from ...progress import Progress
from . import splines
from .blocks import Blocks

_DIRECT_UNKNOWNS = 5_000
# By level. Coarse levels cost little, and are where sparse data make the equations stiff.
_SMOOTHING_STEPS = (1, 2, 4)


@dataclass(frozen=True, eq=False)
class Level:
    """The equations on one size of cell."""

    apply: Callable[[Array], Array]
    inverse_bound: Array
    """One over a diagonal matrix that is nowhere weaker than the equations."""


class Multigrid:
    """An approximate inverse of the equations, from ever coarser copies of them."""

    def __init__(
        self, finest: Level, blocks: Blocks, weights: Array, tension: float, progress: Progress
    ) -> None:
        self._progress = progress
        shapes = [blocks.shape]
        while len(shapes) < 2 or (shapes[-1][0] + 2) * (shapes[-1][1] + 2) > _DIRECT_UNKNOWNS:
            shapes.append((splines.halved(shapes[-1][0]), splines.halved(shapes[-1][1])))
        transfers = [[splines.refinement(cells) for cells in shape] for shape in shapes[:-1]]
        self._transfers = [[p.astype(np.float32) for p in pair] for pair in transfers]
        grams = [[splines.difference_grams(cells) for cells in blocks.shape]]
        for pair in transfers:
            grams.append([[p.T @ gram @ p for gram in axis] for p, axis in zip(pair, grams[-1])])
        moments = splines.merged_moments(blocks, weights, progress.part(0, 0.3))

        def stencil(depth: int, moments: Array) -> Array:
            progress.check()
            # With each level the data outweigh the plate 16 times more, beyond 32 bits' reach.
            is_rough = depth == 1 < len(transfers)
            entries = _plate_stencil(grams[depth], tension, np.float32 if is_rough else np.float64)
            splines.add_data_stencil(entries, moments)
            return entries

        def coarser(moments: Array) -> list[Array]:
            depths = range(2, len(shapes))
            return [stencil(depth, moments := splines.merge_moments(moments)) for depth in depths]

        first, others = together(lambda: stencil(1, moments), lambda: coarser(moments))
        progress.step(0.8)
        *stencils, coarsest = first, *others
        levels, self._solve_coarsest = together(
            lambda: [_level(entries) for entries in stencils], lambda: _factorised(coarsest)
        )
        self._levels = [finest, *levels]

    def cycle(self, load: Array, depth: int = 0) -> Array:
        """Smooth, correct from the next level, and smooth again."""
        if depth == len(self._levels):
            return self._solve_coarsest(load.ravel().astype(float)).reshape(load.shape)
        self._progress.check()
        level = self._levels[depth]
        load = load.astype(level.inverse_bound.dtype, copy=False)
        steps = _SMOOTHING_STEPS[min(depth, 2)]
        solution = _smoothed(level, load, steps)
        residual = load - level.apply(solution)
        solution += self._refined(self.cycle(self._coarsened(residual, depth), depth + 1), depth)
        solution += _smoothed(level, load - level.apply(solution), steps)
        return solution

    def first_guess(self, load: Array, depth: int = 0) -> Array:
        """Solve on the coarsest cells, and improve that on each finer level but the finest."""
        if depth == len(self._levels):
            return self.cycle(load, depth)
        level = self._levels[depth]
        guess = self._refined(self.first_guess(self._coarsened(load, depth), depth + 1), depth)
        for _ in range(min(depth, 2)):
            guess += self.cycle(load - level.apply(guess), depth)
        return guess

    def _coarsened(self, values: Array, depth: int) -> Array:
        down, across = self._transfers[depth]
        return np.ascontiguousarray((across.T @ (down.T @ values).T).T)

    def _refined(self, values: Array, depth: int) -> Array:
        down, across = self._transfers[depth]
        values = values.astype(self._levels[depth].inverse_bound.dtype, copy=False)
        return down @ (across @ values.T).T


def _smoothed(level: Level, load: Array, steps: int) -> Array:
    """Chebyshev steps (of the fourth kind) from zero, which take out the rough part of an error."""
    step: Array = level.inverse_bound * load
    step *= 4 / 3
    solution = step
    for k in range(1, steps):
        load = load - level.apply(step)
        step = (2 * k - 1) / (2 * k + 3) * step + (8 * k + 4) / (2 * k + 3) * (
            level.inverse_bound * load
        )
        solution = solution + step
    return solution


def _plate_stencil(grams: list[list[Any]], tension: float, dtype: Any) -> Array:
    down, across = (np.array([_diagonals(gram) for gram in axis], dtype) for axis in grams)
    bend = 1 - tension
    # The energy's terms, by the order of difference down and across.
    orders = np.array([[0, tension, bend], [tension, 2 * bend, 0], [bend, 0, 0]], dtype)
    across = np.tensordot(orders, across, 1)
    return down.transpose(1, 2, 0)[:, None] @ across.transpose(1, 0, 2)[None]


def _diagonals(gram: Any) -> list[Array]:
    """For offsets -2 to 2, the coupling of each coefficient with the one that far on."""
    return [np.pad(gram.diagonal(k), (max(-k, 0), max(k, 0))) for k in range(-2, 3)]


def _matrix(stencil: Array, diagonals: slice) -> Any:
    rows, columns = stencil.shape[2:]
    # scipy stores diagonals by column, which for a symmetric matrix turns the offsets round.
    offsets = np.array([-(i * columns + j) for i in range(-2, 3) for j in range(-2, 3)])[diagonals]
    entries = stencil.reshape(25, -1)[diagonals]
    if columns < 5:  # so narrow that one row's neighbours share diagonals with the next row's
        offsets, shared = np.unique(offsets, return_inverse=True)
        entries = np.array([entries[shared == at].sum(axis=0) for at in range(len(offsets))])
    return sparse.dia_matrix((entries, offsets), (rows * columns,) * 2)


def _level(stencil: Array) -> Level:
    first, second = _matrix(stencil, slice(13)), _matrix(stencil, slice(13, None))

    def apply(values: Array) -> Array:
        flat = values.ravel()
        halves = together(lambda: first @ flat, lambda: second @ flat)
        return np.add(halves[0], halves[1], out=halves[0]).reshape(values.shape)

    return Level(apply, 1 / sum(np.abs(layer) for row in stencil for layer in row))


def _factorised(stencil: Array) -> Callable[[Array], Array]:
    options = {"SymmetricMode": True}
    factors = splu(
        _matrix(stencil, slice(25)).tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options
    )
    return factors.solve


def conjugate_gradients(
    level: Level,
    multigrid: Multigrid,
    load: Array,
    error_of: Callable[[Array], float],
    most: int,
    progress: Progress,
) -> tuple[Array, int, float]:
    """Iterate until ``error_of`` a step is under 1. Gives the solution, steps and that error."""
    solution = multigrid.first_guess(load)
    residual = load - level.apply(solution)
    direction = np.zeros_like(load)
    last_size, first_error, error = 1.0, math.nan, 0.0
    for steps in range(1, most + 1):
        search = multigrid.cycle(residual)
        size = _dot(residual, search)
        direction *= size / last_size
        direction += search
        response = level.apply(direction)
        curvature = _dot(direction, response)
        if not (size > 0 and curvature > 0):  # nothing is left but rounding
            return solution, steps, 0.0 if steps == 1 else error
        step = direction * (size / curvature)
        solution += step
        residual -= response * (size / curvature)
        last_size, error = size, error_of(step)
        if error < 1:
            break
        first_error = error if steps == 1 else first_error
        progress.step(max(steps / most, 1 - math.log(error + 1) / math.log(first_error + 1)))
    return solution, steps, error


def _dot(first: Array, second: Array) -> float:
    return float(np.einsum("ij,ij->i", first, second).sum(dtype=float))
