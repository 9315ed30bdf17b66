"""The tails of anomalies that run off a map, modelled by a few deep dipoles.

A Fourier filter has to guess what lies beyond the edge, and takes a tail for a regional trend.
Reduction to the pole amplifies both mistakes. Dipoles that match the map's rim carry the tails to
infinity and can be reduced exactly, which leaves the filter a remainder that is level at the edge.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.interpolate import CubicSpline

from ..arrays import Array
from ..grid import Grid
from ..statistics import rms

_BLOCKS = 48
_SAMPLES_PER_BLOCK = 5
# Above this share, anomalies at the edge cost reduction to the pole 5 to 35 % over the whole map.
_MAX_EDGE_SHARE = 0.4
_LEAST_CELLS = 24
# Shares of the map's width: of the rim, and of the sources' distance from the outline and depth.
_RIM, _INSET, _DEPTH = 0.12, 0.22, 0.15
_SOURCE_STEP = 4
_DAMPING = 0.02
_MAX_UNEXPLAINED = 0.1


@dataclass(frozen=True, eq=False)
class FarField:
    """Dipoles under the middle of a raster, at fractional rows and columns."""

    grid: Grid
    cells: Array
    depth_m: float
    moments: Array

    @classmethod
    def fit(cls, grid: Grid, measured: Array, magnetisation: Array) -> FarField | None:
        """The dipoles that, with a plane, match the rim; none if it has anomalies of its own."""
        if min(grid.values.shape) < _LEAST_CELLS:
            return None
        cells, means = _block_means(grid.values)
        inside = np.pad(ndimage.binary_fill_holes(np.isfinite(means)), 1)
        inward = ndimage.distance_transform_edt(inside)[1:-1, 1:-1]
        inward /= max(2 * inward.max(), 1)
        rim = np.isfinite(means) & (inward < _RIM)
        lattice = np.s_[_SOURCE_STEP // 2 :: _SOURCE_STEP, _SOURCE_STEP // 2 :: _SOURCE_STEP]
        sources = cells[lattice][inward[lattice] > _INSET]
        if not 0 < 3 * len(sources) < rim.sum():
            return None
        depth_m = _DEPTH * grid.width_m
        fields = cls(grid, sources, depth_m, np.ones(0))._each(cells[rim], measured, magnetisation)
        plane = np.linalg.qr(np.column_stack([np.ones(rim.sum()), cells[rim]]))[0]
        fields, data = (part - plane @ (plane.T @ part) for part in (fields, means[rim]))
        left, sizes, right = np.linalg.svd(fields, full_matrices=False)
        moments = right.T @ (left.T @ data * sizes / (sizes**2 + (_DAMPING * sizes[0]) ** 2))
        if not np.sum((data - fields @ moments) ** 2) < _MAX_UNEXPLAINED * np.sum(data**2):
            return None
        return cls(grid, sources, depth_m, moments)

    def values(self, measured: Array, magnetisation: Array) -> Array:
        """The field on every cell. It is smooth, so it is computed coarsely and interpolated."""
        shape = self.grid.values.shape
        knots = [np.linspace(0, size - 1, _BLOCKS) for size in shape]
        cells = np.stack(np.meshgrid(*knots, indexing="ij"), axis=-1).reshape(-1, 2)
        coarse = self._each(cells, measured, magnetisation) @ self.moments
        down, across = (
            CubicSpline(at, np.eye(_BLOCKS))(np.arange(size)) for at, size in zip(knots, shape)
        )
        return down @ coarse.reshape(_BLOCKS, _BLOCKS) @ across.T

    def _each(self, cells: Array, measured: Array, magnetisation: Array) -> Array:
        """The field of each unit dipole (columns) at these cells (rows)."""
        level = (cells[:, None] - self.cells) @ np.array(self.grid.steps_m) / self.depth_m
        offset = np.concatenate([level, -np.ones((*level.shape[:2], 1))], axis=-1)
        square = np.sum(offset**2, axis=-1)
        along = 3 * (offset @ measured) * (offset @ magnetisation) / square
        return (along - measured @ magnetisation) / square**1.5


def runs_off_edge(values: Array) -> bool:
    """Whether anomalies along the data's outline are strong against those of the whole map."""
    cells, means = _block_means(values)
    known = np.isfinite(means)
    outline = (known & ~ndimage.binary_erosion(ndimage.binary_fill_holes(known)))[known]
    if outline.sum() < _LEAST_CELLS:
        return False
    design, data = np.column_stack([np.ones(known.sum()), cells[known]]), means[known]
    rest = data - design @ np.linalg.lstsq(design[outline], data[outline], rcond=None)[0]
    rounding = np.finfo(np.float32).eps * abs(data).max()
    return bool(rms(rest) > rounding and rms(rest[outline]) > _MAX_EDGE_SHARE * rms(rest))


def _block_means(values: Array) -> tuple[Array, Array]:
    """The (row, column) of the middle of each block, and its mean; NaN if it touches a gap."""
    picks = []
    for size in values.shape:
        each = min(_SAMPLES_PER_BLOCK, max(1, size // _BLOCKS))
        picks.append(np.rint(np.linspace(0, size - 1, _BLOCKS * each)).astype(int))
    sample = values[np.ix_(*picks)].astype(float)
    sample[np.isinf(sample)] = np.nan
    means = sample.reshape(_BLOCKS, -1, _BLOCKS, len(picks[1]) // _BLOCKS).mean(axis=(1, 3))
    middles = [pick.reshape(_BLOCKS, -1).mean(axis=1) for pick in picks]
    return np.stack(np.meshgrid(*middles, indexing="ij"), axis=-1), means
