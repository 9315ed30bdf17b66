"""Traverses that cross a raster's rows, as in a north-up grid of a survey on any bearing."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import minimize_scalar

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import robust_sigma
from ..table import group_rows
from .cleaning import low_pass
from .destripe import Method, find_stripes, report_stripes, stripes_at
from .levels import BINS
from .rows import means, ratio
from .seams import STRIPED, WIDE, stripe_strength
from .traverses import is_tagged

_SAMPLE_CELLS = 256
_REFINE_CELLS = 400_000
_STRIPS_TO_A_CELL = 3


def oblique_azimuth(grid: Grid, progress: Progress = SILENT) -> float | None:
    """The true azimuth of stripes that cover the raster and follow neither rows nor columns."""
    values, (row_m, column_m) = grid.values, grid.spacing_m
    if is_tagged(grid) or min(values.shape) < 40 or not 0.7 < row_m / column_m < 1.4:
        return None
    if max(stripe_strength(values), stripe_strength(values.T)) > STRIPED:
        return None
    ripple = values - low_pass(grid, 6 * row_m).values
    reach = 2 * robust_sigma(ripple)
    if not reach > 0:
        return None
    ripple = np.clip(ripple, -reach, reach)
    rows, columns = np.nonzero(np.isfinite(ripple))
    middle = int(np.median(rows)), int(np.median(columns))
    is_near = np.maximum(np.abs(rows - middle[0]), np.abs(columns - middle[1])) < _SAMPLE_CELLS / 2
    places, sample = _places(grid, rows, columns), ripple[rows, columns]
    if is_near.sum() < 1000:
        return None
    progress.step(0.3)
    azimuth_deg = _strongest_direction(places[is_near], sample[is_near], row_m)
    progress.step(0.8)
    some = np.random.default_rng(0).permutation(len(sample))[:_REFINE_CELLS]
    spots, ripples = places[some], sample[some]
    best = minimize_scalar(
        lambda at: -_line_power(spots, ripples, at, row_m),
        bounds=(azimuth_deg - 0.4, azimuth_deg + 0.4),
        method="bounded",
    )
    aligned = turned(places, best.x)
    block = line_block(_strips(aligned, row_m), aligned.real, values[rows, columns])[0]
    # A few ditches line up too, but only stripes are on most of the strips.
    rivals = (stripe_strength(view, WIDE) for view in (values, values.T))
    if stripe_strength(block, WIDE) < 2 * max(STRIPED, *rivals):
        return None
    azimuth_deg = (best.x + grid.frame.convergence_deg) % 180
    progress.warn(
        tr(
            "The stripes run obliquely, at {azimuth:.1f}°, and were taken for traverses. If they "
            "are plough marks, set the direction of the traverses."
        ).format(azimuth=azimuth_deg)
    )
    return float(azimuth_deg)


def destripe_oblique(
    grid: Grid, azimuth_deg: float, method: Method, progress: Progress = SILENT
) -> Grid:
    """A raster whose traverses run on a true azimuth, levelled in strips narrower than a cell."""
    rows, columns = np.nonzero(np.isfinite(grid.values))
    places = turned(_places(grid, rows, columns), azimuth_deg - grid.frame.convergence_deg)
    width_m = max(grid.spacing_m) / _STRIPS_TO_A_CELL
    strip, values = _strips(places, width_m), grid.values[rows, columns]
    if method.average is None:
        block, share, length_m = line_block(strip, places.real, values)
        stripes = find_stripes([block], (width_m, length_m), method, progress=progress)[0]
        amounts = stripes_at(stripes, strip, share)
    else:
        strips = progress.each(group_rows(strip))
        stripes = np.array([method.average(values[cells]) for cells in strips])[:, None]
        amounts = stripes[strip, 0]
    report_stripes(means(stripes), progress)
    clean = np.array(grid.values, dtype=float)
    clean[rows, columns] -= amounts
    return grid.with_values(clean)


def line_block(line: Array, along_m: Array, values: Array) -> tuple[Array, Array, float]:
    """Stretch means, a line to a row; each reading's place from 0 to 1; and the length."""
    length_m = max(float(np.ptp(along_m)), 1e-9)
    share = (along_m - along_m.min()) / length_m
    count = int(np.clip(0.8 * np.bincount(line).max(), 1, BINS))
    cell = line * count + np.minimum(share * count, count - 1).astype(int)
    size = (line.max() + 1) * count
    block = ratio(np.bincount(cell, values, size), np.bincount(cell, minlength=size))
    return block.reshape(-1, count), share, length_m


def turned(places: Array, azimuth_deg: float) -> Array:
    """Places, given as ``x + 1j * y``, as the distance along an azimuth and that to its left."""
    angle = math.radians(azimuth_deg)
    return places * complex(math.sin(angle), -math.cos(angle))


def _places(grid: Grid, rows: Array, columns: Array) -> Array:
    down, right = (complex(*step) for step in grid.steps_m)
    return rows * down + columns * right


def _strips(aligned: Array, width_m: float) -> Array:
    return np.round((aligned.imag - aligned.imag.min()) / width_m).astype(int)


def _line_power(places: Array, values: Array, azimuth_deg: float, cell_m: float) -> float:
    """The energy of the sums along lines of one azimuth; it peaks where stripes add up."""
    across = turned(places, azimuth_deg).imag * 2 / cell_m
    strip, share = np.divmod(across - across.min(), 1)
    first = strip.astype(int)
    sums = np.bincount(first + 1, values * share)
    sums[:-1] += np.bincount(first, values * (1 - share))
    return float(sums @ sums)


def _strongest_direction(places: Array, values: Array, cell_m: float) -> float:
    some = np.random.default_rng(0).permutation(len(values))[:12_000]
    places, values = places[some], values[some]
    azimuths = np.arange(0, 180, 0.4)
    return float(azimuths[np.argmax([_line_power(places, values, at, cell_m) for at in azimuths])])
