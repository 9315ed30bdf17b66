"""The frames in which three-component probes report, and turning them into the map's axes."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Array
from .choices import probe_labels
from .path import azimuth_and_dip, turned


class Probe(IntEnum):
    """What a log's X, Y and Z mean."""

    NORTH_EAST_DOWN = 0
    GIMBALLED = 1
    HOLE_AXIS = 2

    def label(self) -> str:
        """The frame in words."""
        return probe_labels()[self]

    def levelled(self, xyz_nt: Array, direction: Array) -> Array:
        """The field to the right, ahead and down. Ahead is the hole's azimuth, or else north."""
        x, y, z = xyz_nt.T
        if self is Probe.NORTH_EAST_DOWN:
            return np.column_stack([y, x, z])
        if self is Probe.GIMBALLED:
            return xyz_nt
        steep, level = direction[:, 2], np.hypot(direction[:, 0], direction[:, 1])
        return np.column_stack([y, x * steep + z * level, z * steep - x * level])

    def in_map_axes(self, xyz_nt: Array, direction: Array, convergence_deg: float) -> Array:
        """The field along the frame's x, y and z, in a hole that runs in these directions."""
        is_oriented = self is Probe.NORTH_EAST_DOWN
        ahead_deg = -convergence_deg if is_oriented else azimuth_and_dip(direction)[0]
        return turned(self.levelled(xyz_nt, direction), ahead_deg)


def magnetic_azimuth_deg(levelled_nt: Array) -> Array:
    """The hole's azimuth from magnetic north, as the probe would give it in quiet rock."""
    return np.degrees(np.arctan2(-levelled_nt[:, 0], levelled_nt[:, 1]))
