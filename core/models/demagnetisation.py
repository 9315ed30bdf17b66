"""Demagnetising factors of the standard shapes, in SI: a shape's three factors add up to 1."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array

SPHERE = (1 / 3, 1 / 3, 1 / 3)
LONG_CYLINDER = (0.0, 0.5, 0.5)
"""Along the axis, then across it twice."""
SHEET = (0.0, 0.0, 1.0)
"""In the plane twice, then across it."""


def elliptic_cylinder_factors(a_m: float, b_m: float) -> tuple[float, float, float]:
    """Along the semi-axes ``a_m`` and ``b_m`` of an endless cylinder, then along its length."""
    return b_m / (a_m + b_m), a_m / (a_m + b_m), 0.0


def spheroid_factors(aspect: float) -> tuple[float, float, float]:
    """Along the axis of symmetry, then across it twice. ``aspect`` is length over diameter."""
    if math.isinf(aspect):
        return LONG_CYLINDER
    excess = aspect * aspect - 1
    if abs(excess) < 1e-5:  # the closed forms cancel near the sphere
        along = 1 / 3 - 2 * excess / 15
    elif excess > 0:
        along = (aspect * math.acosh(aspect) / math.sqrt(excess) - 1) / excess
    else:
        along = (aspect * math.acos(aspect) / math.sqrt(-excess) - 1) / excess
    return along, (1 - along) / 2, (1 - along) / 2


def ellipsoid_factors(a_m: float, b_m: float, c_m: float) -> tuple[float, float, float]:
    """Along each axis of an ellipsoid. One or two of the axes may be infinite."""
    axes = np.array([a_m, b_m, c_m], dtype=float)
    finite = np.isfinite(axes)
    factors = np.zeros(3)
    if finite.all():
        # The defining integral over log(s), where equal steps converge exponentially.
        squares = (axes / axes.max())[:, None] ** 2
        s = np.exp(np.arange(math.log(squares.min()) - 30, 24, 0.5))
        factors = (s / ((squares + s) * np.sqrt((squares + s).prod(axis=0)))).sum(axis=1)
    else:
        factors[finite] = 1 / axes[finite]
    first, second, third = (factors / factors.sum()).tolist()
    return first, second, third


def apparent_susceptibility(susceptibility_si: float, factor: float) -> float:
    """The susceptibility that a body shows along an axis with this demagnetising factor."""
    return susceptibility_si / (1 + factor * susceptibility_si)


def demagnetising_tensor(factors: tuple[float, float, float], axes: Array) -> Array:
    """The 3 by 3 tensor of factors that lie along the unit vectors in the rows of ``axes``."""
    return axes.T @ np.diag(factors) @ axes
