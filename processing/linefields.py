"""Parameters that say which readings make a line, a tie or a repeated station."""

from __future__ import annotations

from ..core.language import tr
from . import parameters as p


def line_field() -> p.Parameter:
    """``LINE_FIELD``."""
    label = tr("Field with the line labels (empty: 'line', else from the track)")
    return p.field("LINE_FIELD", label, numeric=False)


def tie_names() -> p.Parameter:
    """``TIES``."""
    return p.explained(
        p.text("TIES", tr("Tie lines (empty: told by direction)")),
        tr("Labels with commas between them. * stands for any text, as in T* or 9*."),
    )


def station_tolerance() -> p.Parameter:
    """``TOLERANCE``."""
    return p.explained(
        p.number("TOLERANCE", tr("Readings this close are one station (m)"), None, 0),
        tr("If empty, they need the same coordinates, or one label and nearly the same place."),
    )
