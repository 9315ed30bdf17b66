"""A sphere: a dipole to anyone outside it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body, circle
from .demagnetisation import SPHERE
from .kernels import MU0_NT, dipole_field, spread


@dataclass(frozen=True)
class Sphere(Body):
    """A compact body; ``depth_m`` is to its centre."""

    radius_m: float = 0.25

    code = "sphere"
    falloff = 3
    is_elongated = False
    strength = "radius_m"

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        outside = dipole_field(offset_m, 4 / 3 * math.pi * self.radius_m**3 * magnetisation_a_m)
        inside = spread(-MU0_NT / 3 * magnetisation_a_m, offset_m)
        return np.where((offset_m**2).sum(axis=0) < self.radius_m**2, inside, outside)

    def local_demagnetisation(self) -> Array:
        return np.diag(SPHERE)

    def section(self, reach_m: float) -> Array:
        return circle(self.radius_m)
