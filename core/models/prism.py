"""A rectangular block with vertical sides."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body
from .demagnetisation import ellipsoid_factors
from .extrusion import finite_extent_m
from .kernels import box_field


@dataclass(frozen=True)
class Prism(Body):
    """Placed by the middle of its top. With a strike of 0, ``width_m`` is along x."""

    width_m: float = 2.0
    length_m: float = 2.0
    extent_m: float = math.inf

    code = "prism"
    falloff = 2
    fitted = ("width_m", "length_m")

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        reach = finite_extent_m(self.extent_m, self.width_m, self.depth_m)
        half_length = finite_extent_m(self.length_m, self.width_m, self.depth_m) / 2
        limits = [[-self.width_m / 2, self.width_m / 2], [-half_length, half_length], [0, reach]]
        return box_field(offset_m, np.array(limits), magnetisation_a_m)

    def local_demagnetisation(self) -> Array:
        return np.diag(ellipsoid_factors(self.width_m, self.length_m, self.extent_m))

    def section(self, reach_m: float) -> Array:
        bottom = 1j * (self.extent_m if math.isfinite(self.extent_m) else reach_m)
        return np.array([-1, 1, 1, -1]) * self.width_m / 2 + np.array([0, 0, bottom, bottom])
