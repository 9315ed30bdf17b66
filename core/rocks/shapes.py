"""What a body's shape does to its magnetisation."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..mainfield import MainField, unit_vector
from ..models import demagnetisation
from ..models.kernels import MU0_NT
from ..table import Table, text_column
from .names import shape_labels

SHAPES = ("sphere", "cylinder", "sheet", "elliptic_cylinder", "spheroid", "ellipsoid")
"""In the order of the ``SHAPE`` choices."""
AXES = ("dip", "strike", "across")
SI_PER_CGS = 4 * math.pi


def shape_factors(
    shape: str, extent_m: float | None, length_m: float | None, thickness_m: float | None
) -> tuple[float, float, float]:
    """The factors down the dip, along the strike and across, from the sizes those ways."""
    fixed = {
        "sphere": demagnetisation.SPHERE,
        "cylinder": demagnetisation.LONG_CYLINDER,
        "sheet": demagnetisation.SHEET,
    }
    if shape in fixed:
        return fixed[shape]
    length_m = {"elliptic_cylinder": math.inf, "spheroid": thickness_m}.get(shape, length_m)
    if not (extent_m and length_m and thickness_m):
        raise MagSurveyError(
            tr("A size is missing for this shape: {shape}. Give each, above zero.").format(
                shape=shape_labels()[SHAPES.index(shape)]
            )
        )
    if shape == "spheroid":
        return demagnetisation.spheroid_factors(extent_m / thickness_m)
    return demagnetisation.ellipsoid_factors(extent_m, length_m, thickness_m)


def true_susceptibility(apparent_si: Array, factor: Array | float) -> Array:
    """Undo demagnetisation; NaN where no material could show so much in this shape."""
    left = 1 - factor * apparent_si
    return apparent_si / np.where(left > 0, left, np.nan)


def direction_deg(vector: Array) -> tuple[Array, Array]:
    """Azimuth, from 0 up to 360, and inclination of (east, north, down) on the first axis."""
    east, north, down = np.where(np.linalg.norm(vector, axis=0) > 0, vector, np.nan)
    azimuth = np.round(np.degrees(np.arctan2(east, north)), 9) % 360
    return azimuth, np.degrees(np.arctan2(down, np.hypot(east, north)))


@dataclass(frozen=True)
class Shape:
    """Demagnetising factors on the ``AXES`` of a body that dips to the right of its strike."""

    factors: tuple[float, float, float]
    strike_deg: float = 0.0
    dip_deg: float = 90.0

    @property
    def axes(self) -> Array:
        """The unit vectors of ``AXES``, as rows; the last points to the footwall."""
        right_deg = self.strike_deg + 90
        turns = ((self.dip_deg, right_deg), (0, self.strike_deg), (self.dip_deg + 90, right_deg))
        return np.array([unit_vector(*turn) for turn in turns])

    def magnetisation_a_m(self, susceptibility_si: float, free_a_m: Array) -> Array:
        """What is left of the magnetisation that the rock would have but for its shape."""
        tensor = demagnetisation.demagnetising_tensor(self.factors, self.axes)
        return np.linalg.solve(np.eye(3) + susceptibility_si * tensor, free_a_m)

    def table(self, susceptibility_si: float, magnetisation_a_m: Array) -> Table:
        """A row for each axis."""
        apparent = np.array(
            [demagnetisation.apparent_susceptibility(susceptibility_si, n) for n in self.factors]
        )
        return Table(
            {
                "axis": text_column(AXES),
                "factor": np.array(self.factors),
                "kappa_apparent_si": apparent,
                "kappa_apparent_cgs": apparent / SI_PER_CGS,
                "magnetisation_a_m": self.axes @ magnetisation_a_m,
            }
        )


def induced_a_m(susceptibility_si: float, main: MainField) -> Array:
    """The magnetisation that the main field induces where shape plays no part."""
    return susceptibility_si * main.intensity_nt / MU0_NT * main.direction


def angle_between_deg(first: Array, second: Array) -> float:
    """The angle between two vectors; 0 if either has no length."""
    return math.degrees(math.atan2(np.linalg.norm(np.cross(first, second)), first @ second))
