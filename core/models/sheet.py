"""A thin dipping sheet: a dyke that is narrower than it is deep."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body, dipping_tensor, down_dip
from .demagnetisation import ellipsoid_factors
from .extrusion import extruded_field, finite_extent_m, from_section, in_section
from .kernels import MU0_NT, off_zero

# A sheet of finite length is computed as a slab this much thinner and as much stronger.
_THINNING = 1e-3


@dataclass(frozen=True)
class Sheet(Body):
    """Placed by the middle of its top edge. ``thickness_m`` is square to its faces."""

    thickness_m: float = 0.1
    dip_deg: float = 90.0
    extent_m: float = math.inf
    length_m: float = math.inf

    code = "thin_dyke"
    falloff = 1
    fitted = ("dip_deg",)
    strength = "thickness_m"

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        step = down_dip(self.dip_deg)
        extent = self.extent_m
        if math.isfinite(self.length_m):
            extent = finite_extent_m(extent, self.length_m / 100, self.depth_m)
        return lamina_field(
            offset_m, self.thickness_m * magnetisation_a_m, step, extent / step.imag, self.length_m
        )

    def local_demagnetisation(self) -> Array:
        down = self.extent_m / down_dip(self.dip_deg).imag
        factors = ellipsoid_factors(down, self.length_m, self.thickness_m)
        return dipping_tensor(factors, self.dip_deg)

    def section(self, reach_m: float) -> Array:
        step = down_dip(self.dip_deg)
        extent = self.extent_m if math.isfinite(self.extent_m) else reach_m
        return slab(step, extent / step.imag, self.thickness_m)


def slab(step: complex, breadth_m: float, thickness_m: float) -> Array:
    """The corners of a rectangle that runs from the origin in the direction ``step``."""
    side = 0.5j * thickness_m
    return step * np.array([side, -side, breadth_m - side, breadth_m + side])


def lamina_field(
    offset_m: Array, moment_a: Array, step: complex, breadth_m: float, length_m: float
) -> Array:
    """The field of a plane of dipoles that runs from the origin in the direction ``step``."""
    if math.isfinite(length_m):
        thickness = _THINNING * min(breadth_m, length_m, max(float(abs(offset_m[2]).min()), 1.0))
        corners = slab(step, breadth_m, thickness)
        return extruded_field(offset_m, moment_a / thickness, corners, length_m)
    place = in_section(offset_m)
    edges = -1 / off_zero(place)
    if math.isfinite(breadth_m):
        edges += 1 / off_zero(place - breadth_m * step)
    return MU0_NT / (2 * math.pi) * from_section(np.conj(in_section(moment_a) / step * edges))
