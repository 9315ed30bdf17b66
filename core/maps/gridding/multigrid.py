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
from ...progress import Progress
from . import splines
from .blocks import Blocks

_DIRECT_UNKNOWNS = 5_000
_SMOOTHING_STEPS = 2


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
        self._levels, self._transfers, self._progress = [finest], [], progress
        shape, moments = blocks.shape, splines.merged_moments(blocks, weights)
        grams = [splines.difference_grams(cells) for cells in shape]
        while True:
            progress.check()
            transfers = [splines.refinement(cells) for cells in shape]
            grams = [[p.T @ gram @ p for gram in axis] for p, axis in zip(transfers, grams)]
            shape = moments.shape[1:]
            is_last = (shape[0] + 2) * (shape[1] + 2) <= _DIRECT_UNKNOWNS
            # With each level the data outweigh the plate 16 times more, beyond 32 bits' reach.
            dtype = np.float32 if len(self._levels) == 1 and not is_last else np.float64
            self._transfers.append([p.astype(finest.inverse_bound.dtype) for p in transfers])
            stencil = _plate_stencil(grams, tension, dtype)
            splines.add_data_stencil(stencil, moments)
            matrix = _matrix(stencil)
            if is_last:
                self._solve_coarsest = _factorised(matrix)
                return
            bound = sum(np.abs(layer) for row in stencil for layer in row)
            self._levels.append(Level(_product(matrix), 1 / bound))
            moments = splines.merge_moments(moments)

    def cycle(self, load: Array, depth: int = 0) -> Array:
        """Smooth, correct from the next level, and smooth again."""
        if depth == len(self._levels):
            return self._solve_coarsest(load.ravel().astype(float)).reshape(load.shape)
        self._progress.check()
        level = self._levels[depth]
        load = load.astype(level.inverse_bound.dtype, copy=False)
        solution = _smoothed(level, load)
        residual = load - level.apply(solution)
        solution += self._refined(self.cycle(self._coarsened(residual, depth), depth + 1), depth)
        solution += _smoothed(level, load - level.apply(solution))
        return solution

    def first_guess(self, load: Array, depth: int = 0) -> Array:
        """Solve on the coarsest cells, and improve that on each finer level but the finest."""
        if depth == len(self._levels):
            return self.cycle(load, depth)
        level = self._levels[depth]
        guess = self._refined(self.first_guess(self._coarsened(load, depth), depth + 1), depth)
        for _ in range(2 * depth):
            guess += self.cycle(load - level.apply(guess), depth)
        return guess

    def _coarsened(self, values: Array, depth: int) -> Array:
        down, across = self._transfers[depth]
        return np.ascontiguousarray((down.T @ values) @ across)

    def _refined(self, values: Array, depth: int) -> Array:
        down, across = self._transfers[depth]
        values = values.astype(self._levels[depth].inverse_bound.dtype, copy=False)
        return down @ (values @ across.T)


def _smoothed(level: Level, load: Array) -> Array:
    """Chebyshev steps (of the fourth kind) from zero, which take out the rough part of an error."""
    step = level.inverse_bound * load
    step *= 4 / 3
    solution = step
    for k in range(1, _SMOOTHING_STEPS):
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


def _matrix(stencil: Array) -> Any:
    rows, columns = stencil.shape[2:]
    # scipy stores diagonals by column, which for a symmetric matrix turns the offsets round.
    offsets = np.array([-(i * columns + j) for i in range(-2, 3) for j in range(-2, 3)])
    diagonals = stencil.reshape(25, -1)
    if columns < 5:  # so narrow that one row's neighbours share diagonals with the next row's
        offsets, shared = np.unique(offsets, return_inverse=True)
        diagonals = np.array([diagonals[shared == at].sum(axis=0) for at in range(len(offsets))])
    return sparse.dia_matrix((diagonals, offsets), (rows * columns,) * 2)


def _product(matrix: Any) -> Callable[[Array], Array]:
    return lambda values: (matrix @ values.ravel()).reshape(values.shape)


def _factorised(matrix: Any) -> Callable[[Array], Array]:
    options = {"SymmetricMode": True}
    factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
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
    direction, last_size, first_error, error = 0 * load, 1.0, math.nan, 0.0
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
