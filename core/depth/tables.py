"""The layers that the tools for lines write."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..table import Table, text_column
from .picks import Pick, picks_table

if TYPE_CHECKING:
    from .fit import BodyFit


def line_picks_table(picks: Sequence[Pick], frame: Frame, details: Mapping[str, type]) -> Table:
    """Picks as points, with their azimuths turned from the map's north to true north."""
    table = picks_table(picks, frame, details)
    turned = {
        name: (table[name] + frame.convergence_deg) % turn
        for name, turn in (("strike_deg", 180), ("dip_azimuth_deg", 360), ("rock_azimuth_deg", 360))
        if name in table
    }
    return table.with_columns(**turned)


def curves_table(fits: Sequence[BodyFit], frame: Frame) -> Table:
    """A point for each reading that was fitted. ``pick`` counts the fits from 1."""
    windows = [fit.anomaly.window for fit in fits]
    counts = np.array([len(window) for window in windows], dtype=int)

    def joined(parts: list[Array]) -> Array:
        return np.concatenate([np.zeros(0), *parts])

    columns = {
        "pick": np.repeat(np.arange(1, len(fits) + 1), counts),
        "line": np.repeat(text_column([window.line for window in windows]), counts),
        "along_m": joined([window.distance_m for window in windows]),
        "value_nt": joined([window.values for window in windows]),
        "fitted_nt": joined([fit.curve_nt for fit in fits]),
        "regional_nt": joined([fit.regional_nt for fit in fits]),
        "residual_nt": joined([fit.residual_nt for fit in fits]),
    }
    x_m, y_m = joined([w.x_m for w in windows]), joined([w.y_m for w in windows])
    return Table(columns, *frame.to_map(x_m, y_m), crs=frame.crs)
