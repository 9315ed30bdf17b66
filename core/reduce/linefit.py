"""The level errors of all lines at once, from the misfits where they cross."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..arrays import Array
from ..progress import Progress
from ..statistics import rms
from .crossovers import Crossovers

_ROUNDS = 14
_HUBER = 1.345
_CAUCHY = 2.385
_MEDIAN_TO_SIGMA = 1.4826


class LineFit:
    """Robust least squares for two terms a line: the offset, and the drift from middle to end."""

    def __init__(
        self, found: Crossovers, along: Array, is_tie: Array, drift: bool, hold_ties: bool
    ) -> None:
        count = len(found)
        columns = np.concatenate([2 * found.lines, 2 * found.lines + 1])
        entries = np.concatenate([np.ones((2, count)), along]) * np.array([[1], [-1], [1], [-1]])
        design = sparse.csc_matrix(
            (entries.ravel(), (np.tile(np.arange(count), 4), columns.ravel())),
            shape=(count, 2 * len(is_tie)),
        )
        crossings = np.bincount(found.lines.ravel(), minlength=len(is_tie))
        moves = ~(is_tie & hold_ties)
        self.is_free = np.column_stack([moves & (crossings > 0), moves & (crossings > 1) & drift])
        self.design = design[:, np.flatnonzero(self.is_free)].tocsr()
        self.kind = (2 * is_tie[:, None] + np.arange(2))[self.is_free]
        # Any two crossovers fit a drift, so where most lines have more, two prove little.
        self.witnesses = 3 if np.median(crossings[moves & (crossings > 0)]) >= 3 else 0
        self.lines = found.lines
        # On a gradient a small error of position is a large misfit.
        usual = float(np.median(found.gradient_nt_m))
        self.doubt = np.hypot(1, found.gradient_nt_m / (2 * usual)) if usual else np.ones(count)

    def solve(self, misfits_nt: Array, noise_nt: float, progress: Progress) -> tuple[Array, Array]:
        """The terms of each line, and the weight from 0 to 1 that each crossover ended with."""
        weights = self.doubt**-2
        sigma_nt = noise_nt
        spread_nt = np.full(len(self.kind), max(rms(misfits_nt), noise_nt))
        for turn in progress.each(range(_ROUNDS)):
            weighted = self.design.T.multiply(weights).tocsr()
            damping = sparse.diags(np.maximum((sigma_nt / spread_nt) ** 2, 1e-9))
            solution = spsolve((weighted @ self.design + damping).tocsc(), weighted @ misfits_nt)
            left_nt = np.abs(misfits_nt - self.design @ solution)
            left = left_nt / self.doubt
            sigma_nt = max(self._sigma_nt(left), noise_nt)
            spread_nt = self._spread_nt(solution, sigma_nt, left_nt < 3 * sigma_nt)
            # Huber's weights have one solution; from there Cauchy's shed the outliers.
            if turn < _ROUNDS // 2:
                trust = 1 / np.maximum(left / (_HUBER * sigma_nt), 1)
            else:
                trust = 1 / (1 + (left / (_CAUCHY * sigma_nt)) ** 2)
            weights = trust / self.doubt**2
        terms = np.zeros(self.is_free.shape)
        terms[self.is_free] = solution
        return terms, weights

    def _sigma_nt(self, left_nt: Array) -> float:
        """The scatter of the misfits left, without the smallest, which the terms absorb."""
        if len(left_nt) <= len(self.kind):
            return 0.0
        return _MEDIAN_TO_SIGMA * float(np.median(np.sort(left_nt)[len(self.kind) // 2 :]))

    def _spread_nt(self, solution: Array, sigma_nt: float, agrees: Array) -> Array:
        """How large each term may well be, going by its own size and by others of its kind.

        This holds a drift that the crossovers cannot fix near nil, and it settles the level and
        the tilt of the whole survey, which no crossover sees. A drift may be far larger than the
        others only if enough crossovers agree on it.
        """
        typical = np.zeros(len(solution))
        for kind in np.unique(self.kind):
            members = self.kind == kind
            typical[members] = _MEDIAN_TO_SIGMA * np.median(np.abs(solution[members]))
        agreeing = np.bincount(self.lines[:, agrees].ravel(), minlength=len(self.is_free))
        is_unchecked = np.outer(agreeing < self.witnesses, [False, True])[self.is_free]
        own = np.where(is_unchecked, 2 * typical, solution)
        return np.maximum(np.hypot(typical, own), np.where(self.kind % 2, 1, 3) * sigma_nt)
