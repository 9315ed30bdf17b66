"""What a user can choose when locating a source. Dialogs import this without scipy."""

from __future__ import annotations

from enum import IntEnum

from ..language import tr


class Method(IntEnum):
    """What gives the target."""

    BEST = 0
    DIPOLE = 1
    POLE = 2
    TWO_POLES = 3
    ROD = 4
    SHEET_EDGE = 5
    TWO_DIPOLES = 6
    INTERSECTION = 7

    @property
    def code(self) -> str:
        """The name stored in outputs."""
        return self.name.lower()

    def label(self) -> str:
        """The method in words."""
        return (
            tr("The simplest source that fits"),
            tr("Dipole (a compact body)"),
            tr("Pole (the end of a very long body)"),
            tr("Two poles (a long body magnetised along its length)"),
            tr("Rod (a long body magnetised in any direction)"),
            tr("Edge of a sheet"),
            tr("Two dipoles"),
            tr("Vector intersection"),
        )[self]


class Grouping(IntEnum):
    """Which holes are fitted together."""

    AUTOMATIC = 0
    TOGETHER = 1
    SEPARATE = 2

    def label(self) -> str:
        """The choice in words."""
        return (
            tr("Together where they see the same source"),
            tr("All together"),
            tr("Each on its own"),
        )[self]
