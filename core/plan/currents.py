"""The magnetic field of steady currents. Vectors are x east, y north, z down, on the first axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..mainfield import MainField, unit_vector
from ..models.kernels import MU0_NT
from ..models.rock import total_field_nt
from ..table import Table

KINDS = ("wire", "pair", "sheet", "solenoid", "helmholtz")
"""In the order of the ``SOURCE`` choices."""

_LOOP_STEPS = 720
_DOWN = np.array([0.0, 0.0, 1.0])


@dataclass(frozen=True)
class Circuit:
    """A source at the origin. Wires and sheets are level, and the current flows to the azimuth.

    The field inside a coil points along the azimuth and the plunge.
    """

    kind: str
    current_a: float
    """For a sheet, in each metre of its width."""
    azimuth_deg: float = 0.0
    plunge_deg: float = 0.0
    separation_m: float = 1.0
    """From the outward wire of a pair to the return wire, on its right."""
    turns: int = 1
    radius_m: float = 1.0

    @property
    def right(self) -> Array:
        """The level unit vector to the right of the azimuth."""
        return unit_vector(0, self.azimuth_deg + 90)

    @property
    def size_m(self) -> float:
        """The width of the source; 0 for a wire, and for a sheet, which has no scale."""
        return {"wire": 0.0, "sheet": 0.0, "pair": self.separation_m}.get(
            self.kind, 2 * self.radius_m
        )

    def field_nt(self, right_m: Array, depth_m: Array | float) -> Array:
        """The field at sensors this far to the right of the source, and this far above it."""
        right_m, depth_m = np.broadcast_arrays(right_m, depth_m)
        points_m = np.outer(right_m, self.right) - np.outer(depth_m, _DOWN)
        # A point on the conductor has no answer; NaN says so.
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.current_a * self._per_ampere(points_m).T

    def _per_ampere(self, points_m: Array) -> Array:
        along = unit_vector(0, self.azimuth_deg)
        if self.kind == "wire":
            return _wire(points_m, along)
        if self.kind == "pair":
            half = self.right * self.separation_m / 2
            return _wire(points_m + half, along) - _wire(points_m - half, along)
        if self.kind == "sheet":
            side = points_m[:, 2] / np.abs(points_m[:, 2])
            return MU0_NT / 2 * np.cross(np.outer(side, _DOWN), along)
        axis = unit_vector(self.plunge_deg, self.azimuth_deg)
        places = (0.0,) if self.kind == "solenoid" else (-0.5, 0.5)
        loops = [self._loop(points_m - at * self.radius_m * axis, axis) for at in places]
        return self.turns * np.sum(loops, axis=0)

    def _loop(self, points_m: Array, axis: Array) -> Array:
        """One turn about the origin, by Biot and Savart."""
        angle = 2 * math.pi * np.arange(_LOOP_STEPS)[:, None] / _LOOP_STEPS
        other = np.cross(axis, self.right)
        wire = self.radius_m * (np.cos(angle) * self.right + np.sin(angle) * other)
        steps = np.cross(axis, wire) * 2 * math.pi / _LOOP_STEPS
        reach = points_m[:, None, :] - wire
        distance = np.linalg.norm(reach, axis=2, keepdims=True)
        # Closer than this, the sum no longer stands for the integral.
        distance[distance < 0.02 * self.radius_m] = np.nan
        return MU0_NT / (4 * math.pi) * (np.cross(steps, reach) / distance**3).sum(axis=1)


def profile(circuit: Circuit, main: MainField | None, right_m: Array, depth_m: float) -> Table:
    """The field along a level line across the source, and what a total-field sensor sees of it."""
    vectors = circuit.field_nt(right_m, depth_m)
    seen = total_field_nt(vectors, main) if main else np.full(len(right_m), np.nan)
    east, north, down = vectors
    size = np.linalg.norm(vectors, axis=0)
    components = {"dn_nt": north, "de_nt": east, "dz_nt": down}
    return Table({"distance_m": right_m, **components, "dt_nt": size, "df_nt": seen})


def at_sensor(circuit: Circuit, main: MainField | None, right_m: float, depth_m: float) -> Table:
    """The one row of ``profile`` for a sensor, which must be off the conductor."""
    row = profile(circuit, main, np.array([right_m]), depth_m)
    if not np.isfinite(row["dt_nt"][0]):
        raise MagSurveyError(
            tr("The sensor lies on the conductor. Give another depth or distance.")
        )
    return row


def safe_distance_m(circuit: Circuit, tolerance_nt: float) -> float:
    """Beyond this the whole field is within the tolerance, in any direction; infinite if never."""
    current_a = abs(circuit.current_a)
    if circuit.kind == "sheet":
        return math.inf if MU0_NT * current_a / 2 > tolerance_nt else 0.0
    reach_m = MU0_NT * current_a / (2 * math.pi * tolerance_nt)
    if circuit.kind == "wire":
        return reach_m
    if circuit.kind == "pair":  # strongest in the plane of the wires
        return math.sqrt(reach_m * circuit.separation_m + circuit.separation_m**2 / 4)
    coils = 1 if circuit.kind == "solenoid" else 2
    area_m2 = coils * circuit.turns * math.pi * circuit.radius_m**2
    # A dipole on its axis, counted from the windings so that it holds near them too.
    return (reach_m * area_m2) ** (1 / 3) + circuit.radius_m


def _wire(points_m: Array, direction: Array) -> Array:
    """East, north and down make a left-handed set, hence the order of the cross product."""
    squares = np.sum(points_m**2, axis=1, keepdims=True)
    return MU0_NT / (2 * math.pi) * np.cross(points_m, direction) / squares
