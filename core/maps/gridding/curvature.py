"""Minimum curvature: the smoothest surface through the readings.

The surface is a quadratic spline, so it is fitted where the readings lie, not at the nearest node.
It minimises the bending energy of a thin plate with free edges, plus the squared misfit of each
cell's mean.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import tr
from ...parallel import together
from ...progress import SILENT, Progress
from . import splines
from .blocks import Blocks
from .multigrid import Level, Multigrid, conjugate_gradients

_READING_WEIGHT = 15.0
_MOST_WEIGHT = 200.0
_TOLERANCE = 2e-4
_MOST_STEPS = 300
_CACHED_CELLS = 64_000
# Readings on one straight line leave the plate free to tip about it; this holds it level.
_LEAST_TENSION = 1e-8


def minimum_curvature(
    blocks: Blocks, wanted: Array, tension: float = 0.0, progress: Progress = SILENT
) -> Array:
    """The surface at the cells' centres. Convergence is judged on the ``wanted`` cells."""
    (plane, left), sampling = together(
        lambda: _without_plane(blocks), lambda: splines.sampling_matrix(blocks)
    )
    progress.step(0.03)
    scale = float(np.sqrt(np.mean(left**2)))
    if scale <= 1e-13 * np.abs(blocks.values).max():
        return plane
    tension = max(tension, _LEAST_TENSION)
    weights = _weights(blocks)
    shape = blocks.shape[0] + 2, blocks.shape[1] + 2

    def spread(values: Array) -> Array:
        return (sampling.T @ (weights * values).astype("f4", copy=False)).reshape(shape)

    def apply(coefficients: Array) -> Array:
        forces, pull = together(
            lambda: _plate_forces(coefficients, tension),
            lambda: spread(sampling @ coefficients.ravel()),
        )
        forces += pull
        return forces

    def error_of(step: Array) -> float:
        return float(np.sqrt(np.mean(step[1:-1, 1:-1][wanted] ** 2))) / _TOLERANCE

    level = Level(apply, 1 / (spread(np.ones(len(left))) + (64 - 56 * tension)))
    multigrid = Multigrid(level, blocks, weights, tension, progress.part(0.05, 0.25))
    coefficients, steps, error = conjugate_gradients(
        level, multigrid, spread(left / scale), error_of, _MOST_STEPS, progress.part(0.25, 1)
    )
    progress.info(tr("Minimum curvature took {steps} iterations.").format(steps=steps))
    if not error < 1:
        progress.warn(
            tr(
                "The surface was still moving by {change:.2g} between iterations, so cells far "
                "from readings are uncertain. Use larger cells or some tension."
            ).format(change=error * _TOLERANCE * scale)
        )
    plane += scale * splines.centre_values(coefficients)
    return plane


def _weights(blocks: Blocks) -> Array:
    """How much each cell's misfit counts against the bending.

    Forcing the surface through single readings in touching cells would magnify their noise, so a
    cell counts for more the more readings it has, and the fewer neighbours.
    """
    around = np.pad(blocks.occupied, 1).astype(np.uint8)
    around = around[:-2] + around[1:-1] + around[2:]
    around = around[:, :-2] + around[:, 1:-1] + around[:, 2:]
    weights = _READING_WEIGHT * blocks.count * 9 / around[blocks.row, blocks.column]
    return np.minimum(weights, _MOST_WEIGHT).astype(np.float32)


def _without_plane(blocks: Blocks) -> tuple[Array, Array]:
    """The best plane on the grid, and what it leaves of the blocks' values."""
    places = blocks.places
    middle, mean = places.mean(axis=0), blocks.values.mean()
    places -= middle
    slopes = np.linalg.lstsq(places.T @ places, places.T @ (blocks.values - mean), rcond=1e-9)[0]
    down, across = ((np.arange(n) - at) * s for n, at, s in zip(blocks.shape, middle, slopes))
    return mean + down[:, None] + across, blocks.values - mean - places @ slopes


def _plate_forces(surface: Array, tension: float) -> Array:
    """The forces, in strips of rows that stay in the processor's cache. Each reaches two rows."""
    forces, step = np.empty_like(surface), max(16, _CACHED_CELLS // surface.shape[1])
    for top in range(0, len(surface), step):
        above = min(top, 2)
        strip = _strip_forces(surface[top - above : top + step + 2], tension)
        forces[top : top + step] = strip[above : above + step]
    return forces


def _strip_forces(surface: Array, tension: float) -> Array:
    """The gradient of the bending and stretching energy.

    It is worked through differences, not with a stencil, so that rounding in 32 bits leaves no net
    force; across a wide gap the plate is so limp that the slightest one would bend it.
    """
    forces = np.zeros_like(surface)
    down, across = surface[1:] - surface[:-1], surface[:, 1:] - surface[:, :-1]
    twist = down[:, 1:] - down[:, :-1]
    twist *= 1 - tension
    for slope, side, target in ((down, twist, forces), (across.T, twist.T, forces.T)):
        bend = slope[1:] - slope[:-1]
        bend *= 1 - tension
        slope *= tension
        slope[1:] += bend
        slope[:-1] -= bend
        slope[:, 1:] += side
        slope[:, :-1] -= side
        target[1:] += slope
        target[:-1] -= slope
    return forces
