"""Fields of elementary sources, in nT. Vectors are x east, y north, z down, on the first axis."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array

MU0_NT = 400 * math.pi
"""The nT that 1 A/m makes in free space."""

_COULOMB_NT = MU0_NT / (4 * math.pi)
# Keeps a point that lies on a source, or on a corner, finite.
_TINY_M = 1e-12


def offsets(x_m: Array | float, y_m: Array | float, z_m: Array | float) -> Array:
    """Three coordinates, broadcast together and stacked on a first axis."""
    return np.array(np.broadcast_arrays(x_m, y_m, z_m), dtype=float)


def pole_field(offset_m: Array, strength_a_m: float) -> Array:
    """The field at ``offset_m`` from a pole. It points away from a positive one."""
    return _COULOMB_NT * strength_a_m * offset_m / _length(offset_m) ** 3


def dipole_field(offset_m: Array, moment_a_m2: Array) -> Array:
    """The field at ``offset_m`` from a dipole."""
    distance, moment = _length(offset_m), spread(moment_a_m2, offset_m)
    along = (moment * offset_m).sum(axis=0) / distance**2
    return _COULOMB_NT * (3 * along * offset_m - moment) / distance**3


def rod_field(offset_m: Array, moment_a_m: Array) -> Array:
    """The field at ``offset_m`` from the top of a bottomless vertical line of dipoles."""
    x, y, z = offset_m
    east, north, down = moment_a_m
    distance = _length(offset_m)
    # distance - z, in a form that does not cancel beside the rod far below its top.
    reach = np.where(z > 0, (x * x + y * y + _TINY_M**2) / (distance + abs(z)), distance - z)
    level = east * x + north * y
    radial = level * (distance + reach) / (distance**3 * reach**2) - down / distance**3
    direct = 1 / (distance * reach)
    vertical = -(level + down * z) / distance**3
    return _COULOMB_NT * np.array(
        [radial * x - east * direct, radial * y - north * direct, vertical]
    )


def face_field(offset_m: Array, corners_m: Array, normal: Array) -> Array:
    """The field of a flat polygon that carries 1 A/m of poles.

    ``corners_m`` has a row for each corner, in right-handed order about ``normal``.
    """
    rays = [spread(corner, offset_m) - offset_m for corner in corners_m]
    lengths = [_length(ray) for ray in rays]
    field = np.zeros(offset_m.shape)
    for at in range(len(rays)):
        edge = corners_m[at] - corners_m[at - 1]
        size = float(np.linalg.norm(edge))
        if size > 0:
            both = lengths[at] + lengths[at - 1]
            weight = np.log((both + size) / np.maximum(both - size, _TINY_M))
            field += spread(np.cross(edge / size, normal), offset_m) * weight
    for at in range(2, len(rays)):
        fan = (0, at - 1, at)
        angle = _solid_angle([rays[i] for i in fan], [lengths[i] for i in fan])
        field -= spread(normal, offset_m) * angle
    return _COULOMB_NT * field


def box_field(offset_m: Array, limits_m: Array, magnetisation_a_m: Array) -> Array:
    """The field of a block whose limits on each axis are a row of ``limits_m``; mu0 H inside."""
    rays = limits_m[:, :, None] - offset_m[:, None]
    rays = np.where(rays == 0, _TINY_M, rays)
    x, y, z = rays[0, :, None, None], rays[1, None, :, None], rays[2, None, None, :]
    distance = np.sqrt(x * x + y * y + z * z)
    turns = ((x, y, z), (y, z, x), (z, x, y))
    at_corners = [-np.arctan(b * c / (a * distance)) for a, b, c in turns]
    at_corners += [np.arcsinh(a / np.hypot(b, c)) for a, b, c in turns]
    ends = np.array([-1.0, 1.0])
    xx, yy, zz, yz, zx, xy = ends @ (ends @ (ends @ np.array(at_corners)))
    east, north, down = _COULOMB_NT * magnetisation_a_m
    return (
        east * np.array([xx, xy, zx])
        + north * np.array([xy, yy, yz])
        + down * np.array([zx, yz, zz])
    )


def strip_field(place_m: Array, start_m: complex, end_m: complex) -> Array:
    """The field of an endless strip that carries 1 A/m of poles.

    Places in the cross-section are ``across + 1j * down``, and so is the field.
    """
    direction = (end_m - start_m) / abs(end_m - start_m)
    ratio = off_zero(place_m - start_m) / off_zero(place_m - end_m)
    return 2 * _COULOMB_NT * np.conj(np.log(ratio) / direction)


def half_plane_field(place_m: Array, start_m: complex, direction: complex, level_m: float) -> Array:
    """Like ``strip_field`` for a strip with one edge, up to the constant that ``level_m`` sets."""
    ratio = off_zero(start_m - place_m) / (direction * level_m)
    return 2 * _COULOMB_NT * np.conj(np.log(ratio) / direction)


def spread(vector: Array, like: Array) -> Array:
    """A single vector, shaped to broadcast against an array of vectors."""
    return np.reshape(vector, (3,) + (1,) * (like.ndim - 1))


def off_zero(place_m: Array) -> Array:
    """Complex offsets, with a point that lies on the source moved just above it."""
    return np.where(place_m == 0, -1j * _TINY_M, place_m)


def _length(offset_m: Array) -> Array:
    return np.maximum(np.sqrt((offset_m * offset_m).sum(axis=0)), _TINY_M)


def _solid_angle(rays: list[Array], lengths: list[Array]) -> Array:
    """The signed solid angle of a triangle, by the formula of Van Oosterom and Strackee."""
    a, b, c = rays
    # Differences keep the triple product accurate for a small, distant triangle.
    volume = (a * np.cross(b - a, c - a, axis=0)).sum(axis=0)
    pairs = sum((rays[i - 1] * rays[i - 2]).sum(axis=0) * lengths[i] for i in range(3))
    return 2 * np.arctan2(volume, lengths[0] * lengths[1] * lengths[2] + pairs)
