"""A contact: the edge of a wide block of magnetic rock."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body, down_dip
from .demagnetisation import SHEET
from .extrusion import from_section, in_section, pole_density
from .kernels import half_plane_field, strip_field


@dataclass(frozen=True)
class Contact(Body):
    """Placed by its top corner; the rock lies to the right of the strike.

    A bottomless contact's anomaly has no natural zero, so only its changes mean anything.
    """

    dip_deg: float = 90.0
    extent_m: float = math.inf

    code = "contact"
    falloff = 0
    fitted = ("dip_deg",)

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        place, step = in_section(offset_m), down_dip(self.dip_deg)
        level = abs(self.depth_m) or 1.0
        top = half_plane_field(place, 0, 1, level)
        if math.isfinite(self.extent_m):
            foot = step / step.imag * self.extent_m
            top -= half_plane_field(place, foot, 1, level)
            face = strip_field(place, 0, foot)
        else:
            face = half_plane_field(place, 0, step, level)
        return from_section(
            pole_density(magnetisation_a_m, 1) * top + pole_density(magnetisation_a_m, -step) * face
        )

    def local_demagnetisation(self) -> Array:
        return np.diag(SHEET)

    def section(self, reach_m: float) -> Array:
        step = down_dip(self.dip_deg)
        foot = step / step.imag * (self.extent_m if math.isfinite(self.extent_m) else reach_m)
        far = max(foot.real, 0) + reach_m
        return np.array([0, far, far + 1j * foot.imag, foot])
