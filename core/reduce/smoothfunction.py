"""A costly but very smooth function at many points, through quadratics that are checked."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array

_EXACT_BELOW = 600
_PROBES = 150


def evaluate_smooth(
    function: Callable[..., Array], axes: Sequence[Array], scales: Sequence[float], tolerance: float
) -> Array:
    """``function(*axes)`` to within ``tolerance``.

    A quadratic is fitted over the box that holds the points. Where it misses, the box is halved
    along its longest side, in units of ``scales``, down to a few points that are computed exactly.
    """
    if len(axes[0]) < _EXACT_BELOW:
        return function(*axes)
    low, high = np.array([(axis.min(), axis.max()) for axis in axes]).T
    middle, half = (low + high) / 2, (high - low) / 2
    corners = list(itertools.product((-1, 1), repeat=len(axes)))
    probes = np.vstack([corners, np.random.default_rng(0).uniform(-1, 1, (_PROBES, len(axes)))])
    exact = function(*(middle + half * probes).T)
    if not half.any():
        return np.full(len(axes[0]), exact[0])
    if np.isfinite(exact).all():
        pairs = list(itertools.combinations_with_replacement(range(len(axes) + 1), 2))
        basis = np.column_stack([np.ones(len(probes)), probes])
        design = np.column_stack([basis[:, i] * basis[:, j] for i, j in pairs])
        terms = np.linalg.lstsq(design, exact, rcond=None)[0]
        if np.abs(design @ terms - exact).max() < tolerance:
            form = np.zeros((len(axes) + 1,) * 2)
            form[tuple(np.array(pairs).T)] = terms
            scaled = [(a - m) / (h or 1) for a, m, h in zip(axes, middle, half)]
            points = np.array([np.ones(len(axes[0])), *scaled])
            return np.einsum("ij,ij->j", points, form @ points)
    longest = int(np.argmax(half / scales))
    is_low = axes[longest] <= middle[longest]
    if is_low.all():
        return function(*axes)
    values = np.empty(len(is_low))
    for side in (is_low, ~is_low):
        values[side] = evaluate_smooth(function, [axis[side] for axis in axes], scales, tolerance)
    return values
