"""The names of the slope methods, apart from ``slope`` so that listing them needs no scipy."""

from __future__ import annotations

from ..language import tr

METHODS = ("half_slope", "straight_slope", "tangent")
"""In the order of the algorithm's ``METHOD`` choices."""


def method_labels() -> list[str]:
    """The names of ``METHODS`` that users see."""
    return [tr("Half-slope (Peters)"), tr("Straight slope"), tr("Tangent")]
