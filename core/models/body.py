"""The interface that every magnetic body shares."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, fields
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .demagnetisation import demagnetising_tensor
from .kernels import offsets
from .names import body_labels

SIZES = ("radius_m", "thickness_m", "width_m", "extent_m", "length_m")
"""Every size that a body may have. ``extent_m`` is vertical; ``length_m`` is along the strike."""

# A line closer than this sine to the strike is drawn as if it crossed at that angle.
_LEAST_CROSSING = 0.05


@dataclass(frozen=True)
class Body(ABC):
    """A uniformly magnetised shape, placed in the metres of a frame.

    A body's own axes are: across the strike (to its right), along it, and down. A dip is measured
    down from the right-hand side, from 0 to 180 degrees, so that 120 is 60 to the left.
    """

    x_m: float = 0.0
    y_m: float = 0.0
    depth_m: float = 1.0
    """Below z = 0: to the centre of a sphere or cylinder, and to the top of anything else."""
    strike_deg: float = 0.0

    code: ClassVar[str]
    """The name stored in outputs."""
    falloff: ClassVar[int]
    """The power of distance by which the anomaly decays: Euler's structural index."""
    is_elongated: ClassVar[bool] = True
    """Whether the strike matters."""
    fitted: ClassVar[tuple[str, ...]] = ()
    """The fields, besides position and depth, that shape the anomaly on a profile."""
    strength: ClassVar[str] = ""
    """The size that only scales the anomaly, so that no survey tells it from susceptibility."""

    def __post_init__(self) -> None:
        for item in fields(self):
            value = getattr(self, item.name)
            endless = item.name in ("extent_m", "length_m")
            if item.name in SIZES and not (value > 0 and (endless or math.isfinite(value))):
                raise MagSurveyError(
                    tr("The body's {size} is {value:g}. Give a size above zero.").format(
                        size=item.name, value=value
                    )
                )
            if item.name == "dip_deg" and not 0 < value < 180:
                raise MagSurveyError(
                    tr(
                        "A dip of {value:g}° is not possible. Give one between 0° and 180°, or use "
                        "a horizontal plate."
                    ).format(value=value)
                )

    @classmethod
    def label(cls) -> str:
        """The name shown to users."""
        return body_labels()[cls.code]

    @abstractmethod
    def local_field(self, offset_m: Array, magnetisation_a_m: Array) -> Array:
        """The field in nT at offsets from the body's position, all on the body's own axes."""

    @abstractmethod
    def local_demagnetisation(self) -> Array:
        """The demagnetising tensor on the body's own axes."""

    @abstractmethod
    def section(self, reach_m: float) -> Array:
        """The cross-section's corners as ``across + 1j * down``; endless sides stop at a reach."""

    @property
    def axes(self) -> Array:
        """The body's own axes, as rows of x east, y north, z down."""
        sin, cos = math.sin(math.radians(self.strike_deg)), math.cos(math.radians(self.strike_deg))
        return np.array([[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]])

    @property
    def demagnetisation(self) -> Array:
        """The demagnetising tensor: exact for ellipsoids, else that of the nearest ellipsoid."""
        return self.axes.T @ self.local_demagnetisation() @ self.axes

    def field(
        self, x_m: Array | float, y_m: Array | float, z_m: Array | float, magnetisation_a_m: Array
    ) -> Array:
        """East, north and down components in nT, on the first axis, at any points (z down).

        Inside the body this is mu0 H, the field of its poles.
        """
        offset = offsets(
            np.subtract(x_m, self.x_m), np.subtract(y_m, self.y_m), np.subtract(z_m, self.depth_m)
        )
        axes = self.axes
        local = self.local_field(axes @ offset.reshape(3, -1), axes @ magnetisation_a_m)
        return (axes.T @ local).reshape(offset.shape)

    def outline_m(self, azimuth_deg: float, reach_m: float) -> tuple[Array, Array]:
        """A closed outline under a line: distances from the body's position, and depths."""
        corners = self.section(reach_m)
        corners = np.append(corners, corners[0])
        crossing = math.sin(math.radians(azimuth_deg - self.strike_deg)) if self.is_elongated else 1
        crossing = math.copysign(max(abs(crossing), _LEAST_CROSSING), crossing)
        return corners.real / crossing, corners.imag + self.depth_m


def down_dip(dip_deg: float) -> complex:
    """The unit step down a dip, as ``across + 1j * down``."""
    return complex(math.cos(math.radians(dip_deg)), math.sin(math.radians(dip_deg)))


def dipping_tensor(factors: tuple[float, float, float], dip_deg: float) -> Array:
    """The tensor, on a body's own axes, of factors down the dip, along the strike and across."""
    step = down_dip(dip_deg)
    axes = np.array([[step.real, 0, step.imag], [0, 1, 0], [-step.imag, 0, step.real]])
    return demagnetising_tensor(factors, axes)


def circle(radius_m: float) -> Array:
    """The corners that draw a round section."""
    return radius_m * np.exp(2j * np.pi * np.arange(48) / 48)
