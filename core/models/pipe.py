"""A narrow vertical pipe: a pole at its top, when magnetised along its length."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .body import Body
from .demagnetisation import spheroid_factors
from .kernels import MU0_NT, rod_field, spread


@dataclass(frozen=True)
class Pipe(Body):
    """A vertical line of dipoles, which holds from about three radii away."""

    radius_m: float = 0.15
    extent_m: float = math.inf

    code = "pipe"
    falloff = 2
    is_elongated = False
    strength = "radius_m"

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        moment = math.pi * self.radius_m**2 * magnetisation_a_m
        field = rod_field(offset_m, moment)
        x, y, z = offset_m
        if math.isfinite(self.extent_m):
            # Below its middle the rod is taken upside down, to stay clear of the part removed.
            flip = np.array([1.0, 1.0, -1.0])
            upper = field - rod_field(np.array([x, y, z - self.extent_m]), moment)
            lower = rod_field(np.array([x, y, self.extent_m - z]), moment * flip)
            lower -= rod_field(np.array([x, y, -z]), moment * flip)
            field = np.where(z < self.extent_m / 2, upper, lower * spread(flip, offset_m))
        inside = (np.hypot(x, y) < self.radius_m) & (z > 0) & (z < self.extent_m)
        within = -MU0_NT * self.local_demagnetisation() @ magnetisation_a_m
        return np.where(inside, spread(within, offset_m), field)

    def local_demagnetisation(self) -> Array:
        return np.diag(spheroid_factors(self.extent_m / (2 * self.radius_m))[::-1])

    def section(self, reach_m: float) -> Array:
        bottom = 1j * (self.extent_m if math.isfinite(self.extent_m) else reach_m)
        return np.array([-1, 1, 1, -1]) * self.radius_m + np.array([0, 0, bottom, bottom])
