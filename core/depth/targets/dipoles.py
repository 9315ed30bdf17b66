"""Point dipoles of any direction, fitted to scattered values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ...arrays import Array
from ...models.kernels import dipole_field, offsets
from ...models.sensor import Sensor


@dataclass(frozen=True, eq=False)
class Dipole:
    """A source at x, y and a distance below the lower sensor, with a moment in A m²."""

    place_m: Array
    moment_a_m2: Array
    error_m: Array
    """The standard error of each coordinate."""

    @property
    def range_m(self) -> float:
        """The distance below the lower sensor."""
        return float(self.place_m[2])


@dataclass(frozen=True, eq=False)
class Instrument:
    """A sensor, and the vector along which it measures, whose length is its gain."""

    sensor: Sensor
    direction: Array

    def responses(self, place_m: Array, x_m: Array, y_m: Array) -> Array:
        """The readings (columns) over unit moments along x, y and z (rows)."""

        # A dipole's tensor is symmetric, so one field gives all three.
        def at(height_m: float) -> Array:
            up_m = place_m[2] + height_m - self.sensor.height_m
            return dipole_field(offsets(x_m - place_m[0], y_m - place_m[1], -up_m), self.direction)

        return self.sensor.combine(at, float(place_m[2]))

    def read(self, dipole: Dipole, x_m: Array, y_m: Array) -> Array:
        """The readings over a dipole."""
        return dipole.moment_a_m2 @ self.responses(dipole.place_m, x_m, y_m)


@dataclass(frozen=True, eq=False)
class DipoleFit:
    """The dipoles, and the data less those and a plane."""

    dipoles: list[Dipole]
    residual: Array


def fit_dipoles(
    starts_m: Sequence[Array], x_m: Array, y_m: Array, values: Array, instrument: Instrument
) -> DipoleFit:
    """Search over the places; the moments and a background plane follow linearly."""
    start = np.array(starts_m, dtype=float)
    units_m = start[:, 2:]
    plane = np.linalg.qr(np.column_stack([np.ones(len(x_m)), x_m - x_m[0], y_m - y_m[0]]))[0]
    data = values - plane @ (plane.T @ values)
    size = float(np.linalg.norm(data)) or 1.0
    known: dict[bytes, Array] = {}

    def places(guess: Array) -> Array:
        # Searching in the logarithm of depth keeps a source below the sensor.
        moves = np.clip(guess.reshape(-1, 3) - 1, -4, 4)
        return np.column_stack(
            [start[:, :2] + moves[:, :2] * units_m, np.exp(moves[:, 2:]) * units_m]
        )

    def columns(place_m: Array) -> Array:
        # Each derivative moves one source only.
        if place_m.tobytes() not in known:
            rows = instrument.responses(place_m, x_m, y_m)
            known[place_m.tobytes()] = rows - (rows @ plane) @ plane.T
        return known[place_m.tobytes()]

    def solve(guess: Array) -> tuple[Array, Array]:
        rows = np.concatenate([columns(place_m) for place_m in places(guess)])
        normal = rows @ rows.T
        normal += np.diag(1e-9 * np.diag(normal) + 1e-300)
        moments = np.linalg.solve(normal, rows @ data)
        return moments, data - moments @ rows

    best = least_squares(
        lambda guess: solve(guess)[1] / size,
        np.ones(start.size),
        method="lm",
        diff_step=1e-5,
        ftol=1e-4,
        xtol=1e-4,
        max_nfev=15 * (start.size + 1),
    )
    (moments, residual), found = solve(best.x), places(best.x)
    # Misfit that runs on from cell to cell is worth fewer independent values.
    alike = max(float(residual[1:] @ residual[:-1] / (residual @ residual or 1.0)), 0.0)
    free = max((len(data) - 2 * start.size - 3) * (1 - alike) / (1 + alike), 1)
    spread = np.diag(np.linalg.inv(best.jac.T @ best.jac + 1e-12 * np.eye(start.size)))
    errors = np.sqrt(np.abs(spread) * 2 * best.cost / free).reshape(-1, 3)
    errors *= np.column_stack([units_m, units_m, found[:, 2]])
    return DipoleFit(list(map(Dipole, found, moments.reshape(-1, 3), errors)), residual)


def direction_deg(moment_a_m2: Array) -> tuple[float, float]:
    """The inclination of a moment, and its declination from the frame's y axis."""
    east, north, down = moment_a_m2
    inclination = math.atan2(down, math.hypot(east, north))
    return math.degrees(inclination), math.degrees(math.atan2(east, north))
