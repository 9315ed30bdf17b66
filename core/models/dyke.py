"""A thick dipping dyke with a level top."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body, dipping_tensor, down_dip
from .demagnetisation import ellipsoid_factors
from .extrusion import extruded_field, finite_extent_m, from_section, in_section, pole_density
from .kernels import half_plane_field, strip_field


@dataclass(frozen=True)
class Dyke(Body):
    """Placed by the middle of its top. ``width_m`` is the full, horizontal width."""

    width_m: float = 2.0
    dip_deg: float = 90.0
    extent_m: float = math.inf
    length_m: float = math.inf

    code = "thick_dyke"
    falloff = 1
    fitted = ("width_m", "dip_deg")

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        if math.isfinite(self.extent_m) or math.isfinite(self.length_m):
            reach = finite_extent_m(self.extent_m, self.width_m, self.depth_m)
            return extruded_field(offset_m, magnetisation_a_m, self.section(reach), self.length_m)
        place, step, half = in_section(offset_m), down_dip(self.dip_deg), self.width_m / 2
        top = pole_density(magnetisation_a_m, 1) * strip_field(place, -half, half)
        sides = half_plane_field(place, half, step, 1) - half_plane_field(place, -half, step, 1)
        return from_section(top + pole_density(magnetisation_a_m, step) * sides)

    def local_demagnetisation(self) -> Array:
        sine = down_dip(self.dip_deg).imag
        factors = ellipsoid_factors(self.extent_m / sine, self.length_m, self.width_m * sine)
        return dipping_tensor(factors, self.dip_deg)

    def section(self, reach_m: float) -> Array:
        step = down_dip(self.dip_deg)
        bottom = step / step.imag * (self.extent_m if math.isfinite(self.extent_m) else reach_m)
        return np.array([-1, 1, 1, -1]) * self.width_m / 2 + np.array([0, 0, bottom, bottom])
