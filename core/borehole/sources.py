"""The sources that borehole logs are fitted with, as fields for a unit of each strength.

Each function takes readings (n, 3) and many trial positions (trial, end, 3) at once, and returns
nT as (trial, reading, component, term). Moments are in A m², pole strengths in A m.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

_NT_PER_AMPERE_PER_METRE = 100.0  # mu0 / 4 pi, in nT m / A
# Keeps the field finite when a trial position falls on the hole.
_SOFTENING_M2 = 1e-4


@dataclass(frozen=True)
class Source:
    """A kind of source: its code in output fields, how many points place it, and its field."""

    code: str
    ends: int
    terms: Callable[[Array, Array], Array]


def _rays(readings_m: Array, points_m: Array) -> tuple[Array, Array]:
    """Unit vectors from each trial point to each reading, and the distances."""
    offset = readings_m - points_m[:, None]
    distance = np.sqrt(np.einsum("tnc,tnc->tn", offset, offset) + _SOFTENING_M2)[..., None]
    return offset / distance, distance


def _outer(vectors: Array) -> Array:
    return vectors[..., :, None] * vectors[..., None, :]


def _pole(readings_m: Array, trials_m: Array) -> Array:
    ray, distance = _rays(readings_m, trials_m[:, 0])
    return (_NT_PER_AMPERE_PER_METRE * ray / distance**2)[..., None]


def _dipole(readings_m: Array, trials_m: Array) -> Array:
    ray, distance = _rays(readings_m, trials_m[:, 0])
    return (3 * _outer(ray) - np.eye(3)) * (_NT_PER_AMPERE_PER_METRE / distance**3)[..., None]


def stretched_dipole(readings_m: Array, point_m: Array, length_m: float) -> Array:
    """How a dipole's terms change as it is drawn out to a length, along each of six even ways."""
    golden = (1 + 5**0.5) / 2
    ways = _unit(np.array([np.roll([0, one, golden], n) for one in (1, -1) for n in range(3)]))
    # Two halves this far from the middle have the second moment of a line.
    reach = ways * length_m / 12**0.5
    halves = [_dipole(readings_m, (point_m + side)[:, None]) for side in (reach, -reach)]
    return (halves[0] + halves[1]) / 2 - _dipole(readings_m, point_m[None, None])


def _poles(readings_m: Array, trials_m: Array) -> Array:
    """Equal and opposite poles; the strength is that of the first."""
    return _pole(readings_m, trials_m[:, :1]) - _pole(readings_m, trials_m[:, 1:])


def _rod(readings_m: Array, trials_m: Array) -> Array:
    """A moment in any direction, spread evenly along a line.

    The field is the second derivative of a line's potential, ln((s + L) / (s - L)) / L, where s is
    the sum of the distances to its ends and L its length.
    """
    (ray_a, to_a), (ray_b, to_b) = (_rays(readings_m, trials_m[:, end]) for end in (0, 1))
    length = np.linalg.norm(trials_m[:, 0] - trials_m[:, 1], axis=1)[:, None, None]
    both = to_a + to_b
    spread = np.maximum(both**2 - length**2, _SOFTENING_M2)[..., None]
    curvature = (np.eye(3) - _outer(ray_a)) / to_a[..., None]
    curvature += (np.eye(3) - _outer(ray_b)) / to_b[..., None]
    second = 4 * both[..., None] * _outer(ray_a + ray_b) / spread**2 - 2 * curvature / spread
    return _NT_PER_AMPERE_PER_METRE * second


def _edge(readings_m: Array, trials_m: Array) -> Array:
    """The edge of a thin sheet: a line of poles, and a line current for magnetisation across it."""
    (ray_a, to_a), (ray_b, to_b) = (_rays(readings_m, trials_m[:, end]) for end in (0, 1))
    line = (trials_m[:, 1] - trials_m[:, 0])[:, None]
    length = np.sqrt((line**2).sum(axis=2, keepdims=True) + _SOFTENING_M2)
    spread = np.maximum((to_a + to_b) ** 2 - length**2, _SOFTENING_M2)
    poles = 2 * _NT_PER_AMPERE_PER_METRE * (ray_a + ray_b) / spread
    return np.stack([poles, np.cross(line / length, poles)], axis=-1)


def _plate(readings_m: Array, trials_m: Array) -> Array:
    """A thin parallelogram, given by a corner and its two neighbours; the terms are per unit area.

    Magnetisation in its plane puts poles on its edges, and that across it a current round them.
    """
    corner, first, second = trials_m.transpose(1, 0, 2)
    normal = _unit(np.cross(first - corner, second - corner))
    ring = [corner, first, first + second - corner, second, corner]
    terms = 0.0
    for start, end in zip(ring, ring[1:]):
        # An edge's terms are for its whole strength, which grows with its length.
        outward = np.cross(end - start, normal)
        across = normal * np.linalg.norm(end - start, axis=1, keepdims=True)
        edge = _edge(readings_m, np.stack([start, end], axis=1))
        terms = terms + edge @ np.stack([outward, across], axis=1)[:, None]
    return np.asarray(terms)


def _unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def _dipoles(readings_m: Array, trials_m: Array) -> Array:
    return np.concatenate([_dipole(readings_m, trials_m[:, end:]) for end in (0, 1)], axis=-1)


POLE = Source("pole", 1, _pole)
DIPOLE = Source("dipole", 1, _dipole)
POLES = Source("two_poles", 2, _poles)
ROD = Source("rod", 2, _rod)
EDGE = Source("edge", 2, _edge)
"""Only a step toward a plate: the far edges of a real sheet are never too far to matter."""
PLATE = Source("plate", 3, _plate)
DIPOLES = Source("two_dipoles", 2, _dipoles)
SOURCES = (POLE, DIPOLE, POLES, ROD, DIPOLES, PLATE)
"""From the simplest to the most general."""
