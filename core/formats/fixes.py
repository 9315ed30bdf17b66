"""Positions between fixes or marks."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def between_fixes(at: Array, fix_at: Array, values: Array, is_joined: Array) -> Array:
    """Values interpolated between fixes in rising order, across the joined intervals only.

    There is no extrapolation: outside the fixes, and in the other intervals, the result is NaN.
    """
    if not len(fix_at):
        return np.full(len(at), np.nan)
    before = np.maximum(np.searchsorted(fix_at, at, side="right") - 1, 0)
    known = (at >= fix_at[0]) & (np.append(is_joined, False)[before] | (at == fix_at[before]))
    return np.where(known, np.interp(at, fix_at, values), np.nan)


def filled(values: Array, at: Array, longest: float) -> Array:
    """Values with their gaps interpolated, up to the ``longest`` step in ``at``."""
    fixes = np.flatnonzero(np.isfinite(values) & np.isfinite(at))
    fixes = fixes[np.argsort(at[fixes], kind="stable")]
    found = between_fixes(at, at[fixes], values[fixes], np.diff(at[fixes]) <= longest)
    return np.where(np.isnan(values), found, values)
