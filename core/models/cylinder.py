"""A horizontal cylinder: a line of dipoles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body, circle
from .extrusion import from_section, in_section
from .kernels import MU0_NT, off_zero


@dataclass(frozen=True)
class Cylinder(Body):
    """Endless along its strike; ``depth_m`` is to its axis."""

    radius_m: float = 0.25

    code = "cylinder"
    falloff = 2
    strength = "radius_m"

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        place, across = off_zero(in_section(offset_m)), in_section(magnetisation_a_m)
        outside = np.conj(across * (self.radius_m / place) ** 2)
        return MU0_NT / 2 * from_section(np.where(abs(place) < self.radius_m, -across, outside))

    def local_demagnetisation(self) -> Array:
        return np.diag([0.5, 0.0, 0.5])

    def section(self, reach_m: float) -> Array:
        return circle(self.radius_m)
