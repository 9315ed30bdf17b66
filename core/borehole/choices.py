"""What a user can choose about holes and their logs. Dialogs import this without numpy."""

from __future__ import annotations

from enum import IntEnum
from typing import TYPE_CHECKING

from ..language import tr

if TYPE_CHECKING:
    from ..arrays import Array

NEAR_VERTICAL_DEG = 3.0


def probe_labels() -> list[str]:
    """The names of the frames of ``probe.Probe``."""
    return [
        tr("North-east-down (X true north, Y east, Z down)"),
        tr("Gimballed (X level to the right, Y level along the hole's azimuth, Z down)"),
        tr("Hole axis (X to the high side, Y to the right, Z down the hole)"),
    ]


class Dip(IntEnum):
    """How a survey states the steepness of a hole."""

    DETECT = 0
    NEGATIVE_DOWN = 1
    POSITIVE_DOWN = 2
    FROM_VERTICAL = 3

    def label(self) -> str:
        """The convention in words."""
        return (
            tr("Detect from the heading and the values"),
            tr("Dip, negative down (vertical is -90)"),
            tr("Dip, positive down (vertical is 90)"),
            tr("Angle from vertical (vertical is 0)"),
        )[self]

    def positive_down(self, angle_deg: Array) -> Array:
        """Dips positive down; NaN for angles that this convention does not have."""
        import numpy as np

        dip = {Dip.NEGATIVE_DOWN: -angle_deg, Dip.FROM_VERTICAL: 90 - angle_deg}.get(
            self, angle_deg
        )
        return np.where(np.abs(dip) <= 90 + 1e-6, dip, np.nan)


class North(IntEnum):
    """What azimuths are measured from."""

    DETECT = 0
    TRUE = 1
    GRID = 2
    MAGNETIC = 3

    def label(self) -> str:
        """The north in words."""
        return (
            tr("True north, unless the heading says grid or magnetic"),
            tr("True north"),
            tr("Grid north"),
            tr("Magnetic north"),
        )[self]


class Law(IntEnum):
    """The curve that is fitted."""

    BEST = 0
    LINEAR = 1
    POWER = 2

    def label(self) -> str:
        """The curve in words."""
        return (
            tr("Whichever predicts the assays better"),
            tr("Straight line"),
            tr("Power law"),
        )[self]


class Method(IntEnum):
    """What gives the target."""

    BEST = 0
    DIPOLE = 1
    POLE = 2
    TWO_POLES = 3
    ROD = 4
    PLATE = 5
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
            tr("Plate (a thin sheet or lens)"),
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
