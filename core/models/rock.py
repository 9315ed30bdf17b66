"""What a body is made of, and the anomaly that follows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..mainfield import MainField, unit_vector
from .body import Body
from .kernels import MU0_NT, spread


@dataclass(frozen=True)
class Rock:
    """Contrasts with the surroundings. The declination is from the frame's y axis."""

    susceptibility_si: float = 0.0
    remanence_a_m: float = 0.0
    remanence_inclination_deg: float = 90.0
    remanence_declination_deg: float = 0.0
    demagnetises: bool = True

    def magnetisation_a_m(self, body: Body, main: MainField) -> Array:
        """Induced plus remanent; the body's own field weakens and turns both."""
        remanent = unit_vector(self.remanence_inclination_deg, self.remanence_declination_deg)
        induced = self.susceptibility_si * main.intensity_nt / MU0_NT * main.direction
        free = induced + self.remanence_a_m * remanent
        if not self.demagnetises:
            return free
        return np.linalg.solve(np.eye(3) + self.susceptibility_si * body.demagnetisation, free)


def anomaly_nt(
    body: Body,
    rock: Rock,
    main: MainField,
    x_m: Array | float,
    y_m: Array | float,
    z_m: Array | float,
) -> Array:
    """The east, north and down components, on the first axis, at any points (z down)."""
    return body.field(x_m, y_m, z_m, rock.magnetisation_a_m(body, main))


def total_field_nt(vectors_nt: Array, main: MainField) -> Array:
    """What a total-field instrument sees of anomaly vectors: |F + B| - |F|, at any strength."""
    normal = spread(main.intensity_nt * main.direction, vectors_nt)
    total = np.sqrt(((normal + vectors_nt) ** 2).sum(axis=0))
    # The difference of squares keeps the digits of a weak anomaly.
    return ((2 * normal + vectors_nt) * vectors_nt).sum(axis=0) / (total + main.intensity_nt)


def projected_nt(vectors_nt: Array, main: MainField) -> Array:
    """The part of anomaly vectors along the main field: the total field of a weak anomaly."""
    return np.tensordot(main.direction, vectors_nt, axes=1)
