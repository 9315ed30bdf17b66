"""Fewer points that draw the same curve: every peak and every gap survives."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array

_GAP_STEPS = 3.2
_NEARBY = 10


def in_view(along: Array, start: float, end: float) -> slice:
    """The sorted samples between two places, and one more each side to carry the curve out."""
    first, last = np.searchsorted(along, start), np.searchsorted(along, end, side="right")
    return slice(max(int(first) - 1, 0), int(last) + 1)


def outline_samples(along: Array, values: Array, columns: int) -> Array:
    """The indices of the first, lowest, highest and last value in each column of pixels.

    ``along`` is sorted. A run of NaN as wide as a column holds a first or a last, so it is kept.
    """
    count = len(along)
    if count <= 4 * columns:
        return np.arange(count)
    # The end samples may lie far outside the view, so they do not set the columns' width.
    edges = np.searchsorted(along, np.linspace(along[1], along[-2], columns + 1)[:-1])
    starts = np.unique(np.concatenate([[0, 1], edges, [count - 1]]))
    sizes = np.diff(starts, append=count)
    kept = [starts, starts + sizes - 1]
    for extreme in (np.fmin, np.fmax):
        is_extreme = values == np.repeat(extreme.reduceat(values, starts), sizes)
        kept.append(_first_in_each(is_extreme, starts))
    return np.unique(np.concatenate(kept))


def _first_in_each(mask: Array, starts: Array) -> Array:
    """The first true index at or after each start."""
    found = np.flatnonzero(mask)
    at = np.searchsorted(found, starts)
    return found[at[at < len(found)]]


def drawable(
    along: Array, values: Array, breaks: Array, view: tuple[float, float], columns: int
) -> tuple[Array, Array]:
    """x and y of a curve in view. It is cut before each sample whose index is in ``breaks``."""
    seen = in_view(along, *view)
    kept = outline_samples(along[seen], values[seen], columns) + seen.start
    if not kept.size:
        return along[:0], values[:0]
    cuts = breaks[(breaks > kept[0]) & (breaks <= kept[-1])]
    if len(cuts) > columns:
        # More gaps than pixels: only those wider than a pixel can be seen.
        cuts = cuts[along[cuts] - along[cuts - 1] > (view[1] - view[0]) / columns]
    kept = np.unique(np.concatenate([kept, cuts - 1, cuts]))
    at = np.searchsorted(kept, cuts)
    return np.insert(along[kept], at, along[cuts]), np.insert(values[kept], at, np.nan)


def dots(
    along: Array, values: Array, view: tuple[float, float], columns: int
) -> tuple[Array, Array]:
    """x and y of separate points in view, thinned where they would hide one another."""
    return drawable(along, values, np.zeros(0, dtype=int), view, columns)


def lone_points(y: Array) -> Array:
    """Which points of a curve have a gap on both sides, and so would draw no line."""
    known = np.pad(np.isfinite(y), 1)
    return known[1:-1] & ~known[:-2] & ~known[2:]


def find_breaks(along: Array) -> Array:
    """The samples that follow a gap: a step several times the usual one there.

    The usual step is taken nearby, because stations are often closed up over an anomaly.
    """
    steps = np.diff(along)
    moved = np.flatnonzero(steps > 0)
    if len(moved) < 3:
        return np.zeros(0, dtype=int)
    sizes = steps[moved]
    wide = np.flatnonzero(sizes > _GAP_STEPS * np.median(sizes[:: len(sizes) // 10_000 + 1]))
    # Sorting jittered positions makes their steps uneven, so one of the larger stands for them.
    padded = np.pad(sizes, _NEARBY)
    nearby = np.sort(padded[wide[:, None] + np.arange(2 * _NEARBY + 1)], axis=1)
    return moved[wide[sizes[wide] > 0.9 * _GAP_STEPS * nearby[:, -min(4, len(sizes) - 1)]]] + 1
