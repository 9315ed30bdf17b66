"""Filling a raster's no-data cells with a smooth surface."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import cg, splu

from ..arrays import Array
from ..progress import SILENT, Progress

_DIRECT_CELLS = 12_000
_STRIP_CELLS = 1_000_000
# A coarse fill is wrong mainly within this many cells of the data.
_BAND = 6
_ITERATIONS = 40


def fill_gaps(
    values: Array,
    spacing: tuple[float, float] = (1.0, 1.0),
    reach: float | None = None,
    progress: Progress = SILENT,
) -> Array:
    """``values`` with each NaN replaced by a spline in tension; the data are left as they are.

    The fill meets the data in value and slope, and levels off over about ``reach``, so take a
    strong trend off first. ``spacing`` is between rows, then columns, in the units of ``reach``.
    An array with no gaps, or no data, is returned itself.
    """
    missing = ~np.isfinite(values)
    if not missing.any() or missing.all():
        return values
    if reach is None:
        reach = slope_reach(values.shape, spacing)
    filled = np.where(missing, 0, values).astype(np.result_type(values, np.float32), copy=False)
    _fill(filled, missing, (reach / spacing[0], reach / spacing[1]), progress)
    return filled


def slope_reach(shape: tuple[int, ...], spacing: tuple[float, float]) -> float:
    """How far beyond the data their slope is trusted."""
    sizes = [count * step for count, step in zip(shape, spacing) if count > 1]
    return max(2 * min(spacing), 0.04 * min(sizes, default=0.0))


def _fill(values: Array, missing: Array, reach: tuple[float, float], progress: Progress) -> None:
    """Fill in place: exactly if the gaps are few, else from a coarser copy, mended at the rim."""
    if np.count_nonzero(missing) <= _DIRECT_CELLS:
        progress.check()
        if missing.any():
            _relax(values, missing, reach, exact=True)
        return
    coarse, coarse_missing = _halved(values, missing)
    _fill(coarse, coarse_missing, (reach[0] / 2, reach[1] / 2), progress.part(0, 0.4))
    rows, columns = values.shape
    np.copyto(values, _doubled(_doubled(coarse.T).T)[:rows, :columns], where=missing)
    band = missing & _grown(~missing, _BAND)
    for strip in progress.part(0.4, 1).slices(rows, max(8 * _BAND, _STRIP_CELLS // columns)):
        start = max(strip.start - 2 * _BAND, 0)
        unknown = band[start : strip.stop + 2].copy()
        # Rows at a cut are held, because the strip does not see what lies beyond them.
        unknown[: 2 if start else 0] = unknown[strip.stop - start :] = False
        if unknown.any():
            _relax(values[start : strip.stop + 2], unknown, reach, exact=False)


def _relax(values: Array, unknown: Array, reach: tuple[float, float], exact: bool) -> None:
    """Solve (L² + L) u = 0 in place at the unknown cells; L is minus the Laplacian, in reaches."""
    weights = (reach[0] ** 2, reach[1] ** 2)
    cells = np.flatnonzero(unknown)
    rows = _laplacian_rows(cells, values.shape, weights)
    near = np.flatnonzero(_grown(unknown, 1))
    around = _laplacian_rows(near, values.shape, weights)
    flat = values.ravel()
    to_near = rows[:, near]
    residual = -(to_near @ (around @ flat + flat[near]))
    matrix = to_near @ to_near.T + rows[:, cells]
    if exact:
        options = {"SymmetricMode": True}
        factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
        values[unknown] += factors.solve(residual)
    elif residual.any():
        values[unknown] += cg(matrix, residual, maxiter=_ITERATIONS, atol=0.0)[0]


def _laplacian_rows(cells: Array, shape: tuple[int, ...], weights: tuple[float, float]) -> Any:
    """The rows of L for these flat indices. At the border a cell stands in for its neighbour."""
    row, column = np.divmod(cells, shape[1])
    neighbours = [
        cells - shape[1] * (row > 0),
        cells - (column > 0),
        cells,
        cells + (column < shape[1] - 1),
        cells + shape[1] * (row < shape[0] - 1),
    ]
    stencil = [-weights[0], -weights[1], 2 * sum(weights), -weights[1], -weights[0]]
    entries = np.tile(stencil, len(cells)), np.column_stack(neighbours).ravel()
    starts = np.arange(0, 5 * len(cells) + 1, 5)
    return sparse.csr_matrix((*entries, starts), shape=(len(cells), shape[0] * shape[1]))


def _halved(values: Array, missing: Array) -> tuple[Array, Array]:
    """Means of blocks of 2 by 2, and which of them are missing."""

    def block_sums(cells: Array) -> Array:
        if cells.shape[0] % 2 or cells.shape[1] % 2:
            cells = np.pad(cells, [(0, size % 2) for size in cells.shape], mode="edge")
        pairs = cells[::2] + cells[1::2]
        return pairs[:, ::2] + pairs[:, 1::2]

    count = block_sums((~missing).view(np.uint8))
    full = count == 4
    # The mean of a part-filled block is off centre, so it serves only where there is no better.
    known = full | ((count > 0) & ~_grown(full, 1))
    return np.where(known, block_sums(values) / np.maximum(count, 1), 0), ~known


def _doubled(values: Array) -> Array:
    """Twice the rows, by linear interpolation."""
    doubled = np.repeat(values, 2, axis=0)
    quarter = np.diff(values, axis=0) / 4
    doubled[1:-1:2] += quarter
    doubled[2::2] -= quarter
    return doubled


def _grown(mask: Array, cells: int) -> Array:
    """A mask widened by this many cells each way. Shifts are far quicker than scipy's filters."""
    grown = mask.copy()
    for view in (grown, grown.T):
        for _ in range(cells):
            view[1:] |= view[:-1]
            view[:-1] |= view[1:]
    return grown
