"""A body of any cross-section, endless or with its ends allowed for."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .body import Body, dipping_tensor
from .demagnetisation import ellipsoid_factors
from .extrusion import extruded_field, signed_area_m2


@dataclass(frozen=True)
class Polygon(Body):
    """``corners_m`` are (across the strike, down) from the body's position and depth."""

    corners_m: tuple[tuple[float, float], ...] = ((0.0, 0.0), (1.0, 1.0), (-1.0, 1.0))
    length_m: float = math.inf

    code = "polygon"
    falloff = 2

    def __post_init__(self) -> None:
        super().__post_init__()
        corners = self.section(0)
        if len(corners) < 3 or not abs(signed_area_m2(corners)) > 0 or _crosses_itself(corners):
            raise MagSurveyError(
                tr(
                    "The polygon's corners enclose no area, or its sides cross. Give at least "
                    "three corners, in order round the body."
                )
            )

    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        return extruded_field(offset_m, magnetisation_a_m, self.section(0), self.length_m)

    def local_demagnetisation(self) -> Array:
        """That of the ellipse with the same second moments of area."""
        start = self.section(0)
        end = np.roll(start, -1)
        shares = (np.conj(start) * end).imag / (2 * signed_area_m2(start))
        centre = shares @ (start + end) / 3
        spread_m2 = shares @ (abs(start) ** 2 + abs(end) ** 2 + abs(start + end) ** 2) / 12
        skew_m2 = shares @ (start**2 + end**2 + (start + end) ** 2) / 12 - centre**2
        spread_m2 -= abs(centre) ** 2
        long, short = (math.sqrt(8 * abs(spread_m2 + sign * abs(skew_m2))) for sign in (1, -1))
        factors = ellipsoid_factors(long, self.length_m, max(short, 1e-9 * long))
        return dipping_tensor(factors, math.degrees(np.angle(skew_m2)) / 2)

    def section(self, reach_m: float) -> Array:
        return np.array([complex(*corner) for corner in self.corners_m])


def _crosses_itself(corners: Array) -> bool:
    ends = np.roll(corners, -1)
    sides = np.conj(ends - corners)[:, None]
    start_side = (sides * (corners - corners[:, None])).imag
    end_side = (sides * (ends - corners[:, None])).imag
    straddles = start_side * end_side < -1e-12 * abs(sides).max() ** 4
    return bool((straddles & straddles.T).any())
