"""Fields of a cross-section drawn out along the strike, without end or for a given length.

Corners are ``across + 1j * down``; vectors are on a body's own axes.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .kernels import face_field, strip_field

_BOTTOMLESS = 1e5


def in_section(vectors: Array) -> Array:
    """The part of vectors that lies in the cross-section, as complex numbers."""
    return vectors[0] + 1j * vectors[2]


def from_section(field: Array) -> Array:
    """Vectors from complex numbers in the cross-section."""
    return np.array([field.real, np.zeros(field.shape), field.imag])


def pole_density(magnetisation_a_m: Array, direction: complex) -> float:
    """The poles on a side that runs this way round a section, clockwise with depth drawn down."""
    return float(magnetisation_a_m[0] * direction.imag - magnetisation_a_m[2] * direction.real)


def finite_extent_m(extent_m: float, *sizes_m: float) -> float:
    """A depth extent that can be computed with: an endless one ends too far down to be felt."""
    return extent_m if math.isfinite(extent_m) else _BOTTOMLESS * max(map(abs, sizes_m))


def signed_area_m2(corners_m: Array) -> float:
    """The area of a section: positive if its corners run clockwise with depth drawn down."""
    return float((np.conj(corners_m) * np.roll(corners_m, -1)).imag.sum() / 2)


def extruded_field(
    offset_m: Array, magnetisation_a_m: Array, corners_m: Array, length_m: float
) -> Array:
    """The field in nT of a polygon that reaches half of ``length_m`` to either side."""
    corners = corners_m if signed_area_m2(corners_m) > 0 else corners_m[::-1]
    sides = [(start, end) for start, end in zip(corners, np.roll(corners, -1)) if start != end]
    field = np.zeros(offset_m.shape)
    for start, end in sides:
        direction = (end - start) / abs(end - start)
        if math.isinf(length_m):
            side = from_section(strip_field(in_section(offset_m), start, end))
        else:
            ends = np.array([-1, 1, 1, -1]) * length_m / 2
            face = _placed(np.array([start, start, end, end]), ends)
            side = face_field(offset_m, face, np.array([direction.imag, 0, -direction.real]))
        field += pole_density(magnetisation_a_m, direction) * side
    if math.isfinite(length_m):
        for sign in (1, -1):
            face = _placed(corners[::-sign], np.full(len(corners), sign * length_m / 2))
            normal = np.array([0.0, sign, 0.0])
            field += sign * magnetisation_a_m[1] * face_field(offset_m, face, normal)
    return field


def _placed(corners_m: Array, along_m: Array) -> Array:
    return np.column_stack([corners_m.real, along_m, corners_m.imag])
