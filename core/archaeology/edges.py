"""Bringing squares to one level along their shared edges."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import rms, robust_sigma
from .rows import medians, robust_means
from .traverses import Seams, spans

_LEAST_CELLS = 3
_DEPTH = 3


def match_edges(grid: Grid, seams: Seams, progress: Progress = SILENT) -> Grid:
    """The raster with a constant taken off each square; squares that touch keep their mean."""
    bands = spans(seams.rows, grid.values.shape[0])
    parts = spans(seams.columns, grid.values.shape[1])
    number = np.arange(len(bands) * len(parts)).reshape(len(bands), len(parts))
    edges = np.array(
        _edges(grid.values, bands, seams.columns, number, progress.part(0, 0.4))
        + _edges(grid.values.T, parts, seams.rows, number.T, progress.part(0.4, 0.8))
    )
    if not edges.size:
        progress.warn(tr("No two squares share an edge with readings, so nothing was changed."))
        return grid
    before, after = edges[:, :2].T.astype(int)
    levels = _levels(before, after, edges[:, 2], edges[:, 3], number.size)
    progress.info(
        tr("Matched {count} edges. The RMS step fell from {before:.3g} to {after:.3g}.").format(
            count=len(edges),
            before=rms(edges[:, 2]),
            after=rms(edges[:, 2] - levels[after] + levels[before]),
        )
    )
    values = np.array(grid.values, dtype=float)
    for band, row in zip(bands, levels.reshape(number.shape)):
        values[band] -= np.repeat(row, [part.stop - part.start for part in parts])
    return grid.with_values(values)


def _edges(
    values: Array, bands: list[slice], cuts: tuple[int, ...], number: Array, progress: Progress
) -> list[tuple[int, int, float, float]]:
    """The squares on either side of each edge, the step beyond the ground's slope, and a weight."""
    edges = []
    for row, band in enumerate(progress.each(bands)):
        for column, cut in enumerate(cuts):
            steps = values[band, cut] - values[band, cut - 1]
            count = int(np.isfinite(steps).sum())
            if count < _LEAST_CELLS:
                continue
            # Cells two apart were walked the same way, so heading error is not taken for slope.
            sides = values[band, max(cut - _DEPTH, 0) : cut], values[band, cut : cut + _DEPTH]
            slopes = np.hstack([(side[:, 2:] - side[:, :-2]) / 2 for side in sides])
            step = robust_means(steps) - np.nan_to_num(medians(slopes.ravel()))
            edges.append((number[row, column], number[row, column + 1], float(step), count**0.5))
    return edges


def _levels(before: Array, after: Array, steps: Array, weight: Array, count: int) -> Array:
    """Least squares, reweighted so that a wall or a pipe along one edge does not tilt the rest."""
    rows = np.tile(np.arange(len(steps)), 2)
    signs = np.repeat([-1.0, 1.0], len(steps))
    design = sparse.csr_matrix((signs, (rows, np.append(before, after))), (len(steps), count))
    trust = weight
    for _ in range(12):
        weighted = design.T @ sparse.diags(trust)
        normal = weighted @ design + 1e-7 * sparse.identity(count)
        levels = spsolve(normal.tocsc(), weighted @ steps)
        misfit = steps - design @ levels
        scale = max(2 * robust_sigma(misfit), 1e-3 * rms(steps), 1e-9)
        trust = weight / (1 + (misfit / scale) ** 2) + 1e-4
    return levels
