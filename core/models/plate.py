"""A thin horizontal plate, such as a sill or a lava flow."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body
from .demagnetisation import ellipsoid_factors
from .kernels import spread
from .sheet import lamina_field, slab


@dataclass(frozen=True)
class Plate(Body):
    """Placed by its middle, with a thickness that is small beside its depth."""

    width_m: float = 2.0
    thickness_m: float = 0.1
    length_m: float = math.inf

    code = "plate"
    falloff = 1
    fitted = ("width_m",)
    strength = "thickness_m"

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        from_edge = offset_m + spread(np.array([self.width_m / 2, 0, 0]), offset_m)
        moment = self.thickness_m * magnetisation_a_m
        return lamina_field(from_edge, moment, 1, self.width_m, self.length_m)

    def local_demagnetisation(self) -> Array:
        return np.diag(ellipsoid_factors(self.width_m, self.length_m, self.thickness_m))

    def section(self, reach_m: float) -> Array:
        return slab(1, self.width_m, self.thickness_m) - self.width_m / 2
