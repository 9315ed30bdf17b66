"""The Earth's field at a site."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array


@dataclass(frozen=True)
class MainField:
    """Inclination positive down; declination clockwise from the y axis of the frame in use.

    The frame's grid convergence is therefore already taken off the true declination.
    """

    inclination_deg: float
    declination_deg: float
    intensity_nt: float

    @property
    def direction(self) -> Array:
        """The unit vector: x east, y north, z down."""
        return unit_vector(self.inclination_deg, self.declination_deg)


def unit_vector(inclination_deg: float, declination_deg: float) -> Array:
    """The direction (x east, y north, z down) of an inclination and a declination."""
    dip, azimuth = math.radians(inclination_deg), math.radians(declination_deg)
    level = math.cos(dip)
    return np.array([level * math.sin(azimuth), level * math.cos(azimuth), math.sin(dip)])
