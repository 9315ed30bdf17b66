"""Depth picks, and the table that every picking tool writes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..table import Table, text_column

COLUMNS: Mapping[str, type] = {
    "line": str,
    "method": str,
    "amplitude_nt": float,
    "depth_m": float,
    "depth_min_m": float,
    "depth_max_m": float,
    "flag": str,
}
"""The fields of every picks layer."""


@dataclass(frozen=True)
class Pick:
    """A point over a source, in frame metres. Depths are below the ground."""

    x_m: float
    y_m: float
    depth_m: float
    depth_min_m: float
    depth_max_m: float
    method: str
    """An English code, such as ``half_width`` or ``euler``."""
    amplitude_nt: float = math.nan
    line: str = ""
    flags: tuple[str, ...] = ()
    """English codes of the reasons for doubt, such as ``cut_off``."""
    details: Mapping[str, Any] = field(default_factory=dict)
    """The method's own fields, by column name."""

    @property
    def flag(self) -> str:
        """The reasons for doubt, joined by commas; "" for a sound pick."""
        return ",".join(self.flags)


def picks_table(
    picks: Sequence[Pick], frame: Frame, details: Mapping[str, type] | None = None
) -> Table:
    """Picks as points in the frame's CRS.

    ``details`` names the further columns and their types (float, int or str), so that a layer has
    the same fields whether or not anything was found. A detail that a pick lacks is null.
    """
    columns = {
        name: _column([getattr(pick, name) for pick in picks], kind)
        for name, kind in COLUMNS.items()
    }
    for name, kind in (details or {}).items():
        columns[name] = _column([pick.details.get(name) for pick in picks], kind)
    x, y = frame.to_map(
        np.array([pick.x_m for pick in picks], dtype=float),
        np.array([pick.y_m for pick in picks], dtype=float),
    )
    return Table(columns, x, y, crs=frame.crs)


def _column(values: list[Any], kind: type) -> Array:
    if kind is str:
        return text_column(values)
    numbers = np.array([math.nan if value is None else value for value in values], dtype=float)
    missing = ~np.isfinite(numbers)
    if kind is float:
        return np.where(missing, np.nan, numbers)
    whole = np.where(missing, 0, numbers).astype(np.int64)
    return np.ma.masked_array(whole, missing) if missing.any() else whole
