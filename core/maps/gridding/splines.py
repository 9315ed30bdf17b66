"""Quadratic B-splines on square cells, and the matrices of a thin plate made of them.

Along an axis of n cells there are n + 2 coefficients; cell i uses coefficients i, i + 1 and i + 2.
Merging cells in pairs gives a coarser spline that the finer one can represent exactly.
"""

from __future__ import annotations

import itertools
import math
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Array
from ...progress import Progress
from .blocks import Blocks

# The three pieces that are not zero in a cell, as polynomials in the offset from its centre.
_PIECES = np.array([[1 / 8, -1 / 2, 1 / 2], [3 / 4, 0, -1], [1 / 8, 1 / 2, 1 / 2]])
_POWERS = 5
_CACHED_CELLS = 4_000
_TAPS = list(itertools.product(range(3), repeat=2))


def sampling_matrix(blocks: Blocks) -> Any:
    """The matrix that gives the surface's mean over each block's readings.

    It uses their spread as well as their mean place, so averaging does not flatten peaks.
    """
    v, u, covariance = (a.astype("f4") for a in (blocks.down, blocks.across, blocks.covariance))
    down = _mean_pieces(v, blocks.down_variance)
    across = _mean_pieces(u, blocks.across_variance)
    slopes_down = [covariance * slope for slope in (v - 0.5, -2 * v, v + 0.5)]
    slopes_across = u - 0.5, -2 * u, u + 0.5
    weights = np.empty((9, len(v)), np.float32)
    for tap, (i, j) in enumerate(_TAPS):
        weights[tap] = down[i] * across[j] + slopes_down[i] * slopes_across[j]
    width = blocks.shape[1] + 2
    corners = (blocks.row * width + blocks.column).astype(np.int32)
    indices = corners[:, None] + np.array([i * width + j for i, j in _TAPS], np.int32)
    starts = np.arange(0, weights.size + 1, 9, dtype=np.int32)
    shape = len(v), (blocks.shape[0] + 2) * width
    return sparse.csr_matrix((weights.T.ravel(), indices.ravel(), starts), shape)


def _mean_pieces(offset: Array, variance: Array) -> list[Array]:
    square = offset * offset + variance.astype("f4")
    return [a + b * offset + c * square for a, b, c in _PIECES.tolist()]


def centre_values(coefficients: Array) -> Array:
    """The surface at the centre of each cell."""
    rows = coefficients[:-2] + 6 * coefficients[1:-1] + coefficients[2:]
    return (rows[:, :-2] + 6 * rows[:, 1:-1] + rows[:, 2:]) / 64


def halved(cells: int) -> int:
    """The number of cells after merging them in pairs."""
    return (cells + 1) // 2


def refinement(cells: int) -> Any:
    """The matrix from the coefficients of merged cells to those of these cells."""
    fine = np.arange(cells + 2)
    near = np.where(fine % 2, 0.25, 0.75)
    entries = np.append(near, 1 - near), (np.tile(fine, 2), np.append(fine // 2, fine // 2 + 1))
    return sparse.csr_matrix(entries, (cells + 2, halved(cells) + 2))


def difference_grams(cells: int) -> list[Any]:
    """Along one axis, the matrices of the sums of squares of 0th, 1st and 2nd differences."""
    differences = [sparse.identity(cells + 2, format="csr")]
    for _ in range(2):
        differences.append(differences[-1][1:] - differences[-1][:-1])
    return [difference.T @ difference for difference in differences]


def merged_moments(blocks: Blocks, weights: Array, progress: Progress) -> Array:
    """For each cell of twice the size, its blocks' weighted sums of down^a across^b, a, b < 5.

    These hold all that the fit to the data needs, at that size of cell and at every larger one.
    """
    shape = halved(blocks.shape[0]), halved(blocks.shape[1])
    moments = np.zeros((_POWERS, _POWERS, *shape))
    for rows in progress.slices(shape[0], max(1, 16 * _CACHED_CELLS // shape[1])):
        part = slice(*np.searchsorted(blocks.row, [2 * rows.start, 2 * rows.stop]))
        row, column = blocks.row[part], blocks.column[part]
        cells = (row // 2 - rows.start) * shape[1] + column // 2
        summing = sparse.csc_matrix(
            (weights[part].astype(float), cells, np.arange(len(cells) + 1)),
            ((rows.stop - rows.start) * shape[1], len(cells)),
        )
        down = (blocks.down[part] + row % 2 - 0.5) / 2
        across = np.vander((blocks.across[part] + column % 2 - 0.5) / 2, _POWERS, increasing=True)
        for power in range(_POWERS):
            moments[power, :, rows] = (summing @ across).T.reshape(_POWERS, -1, shape[1])
            summing.data *= down
    return moments.reshape(-1, *shape)


def merge_moments(moments: Array) -> Array:
    """The moments of cells twice the size."""
    merged = np.zeros((len(moments), halved(moments.shape[1]), halved(moments.shape[2])))
    for i, j in itertools.product(range(2), repeat=2):
        part = moments[:, i::2, j::2]
        shift = np.kron(_recentring(i), _recentring(j))
        merged[:, : part.shape[1], : part.shape[2]] += np.tensordot(shift, part, 1)
    return merged


def _recentring(half: int) -> Array:
    """Powers of an offset in a cell, from those of the offset in its first or second half."""
    centre = half / 2 - 0.25
    powers = range(_POWERS)
    return np.array(
        [[math.comb(n, k) * 0.5**k * centre ** max(n - k, 0) for k in powers] for n in powers]
    )


def add_data_stencil(stencil: Array, moments: Array) -> None:
    """Add the fit's normal matrix. ``stencil[i, j]`` couples coefficients (i - 2, j - 2) apart."""
    rows, columns = moments.shape[1:]
    products = np.array([[np.convolve(first, second) for second in _PIECES] for first in _PIECES])
    terms = np.array([np.kron(products[i], products[j]) for i, j in _TAPS], stencil.dtype)
    step = max(1, _CACHED_CELLS // columns)
    for top in range(0, rows, step):
        strip = moments[:, top : top + step].astype(stencil.dtype)
        coupled = np.tensordot(terms, strip, 1).reshape(9, 3, 3, *strip.shape[1:])
        for (i, j), entries in zip(_TAPS, coupled):
            down, across = slice(top + i, top + i + strip.shape[1]), slice(j, j + columns)
            stencil[2 - i : 5 - i, 2 - j : 5 - j, down, across] += entries
