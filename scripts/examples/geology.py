"""The imaginary prospect behind the examples: a magnetite skarn beside a diorite, and a dyke.

Positions are metres of ``CRS``. Bodies' depths are below ``DATUM_M``, and z is down from there.
"""

from __future__ import annotations

import functools

import numpy as np

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.mainfield import MainField, unit_vector
from ...core.models.body import Body
from ...core.models.dyke import Dyke
from ...core.models.prism import Prism
from ...core.models.rock import Rock, anomaly_nt
from ...core.models.sphere import Sphere
from ...core.reduce.sitefield import site_field

CRS = "EPSG:32650"
DATE = np.datetime64("2025-04-17")
WEST, SOUTH = 631_000.0, 4_429_000.0
WIDTH_M, HEIGHT_M = 500.0, 400.0
DATUM_M = 120.0
SENSOR_HEIGHT_M = 2.0

MAGNETITE = Sphere(WEST + 300, SOUTH + 235, 72, radius_m=19)
DIORITE = Prism(WEST - 90, SOUTH + 590, 22, 50, width_m=620, length_m=1100, extent_m=500)

FAULT_STRIKE_DEG = 160.0
FAULT_POINT = np.array([WEST + 190, SOUTH + 80])


def heading(azimuth_deg: float) -> Array:
    """The unit vector, east and north, of an azimuth."""
    return unit_vector(0, azimuth_deg)[:2]


def _dyke(side: int) -> Dyke:
    """The dyke on one side of the fault, which has moved the eastern part south."""
    x, y = FAULT_POINT + side * (300 * heading(80) + 16 * heading(FAULT_STRIKE_DEG))
    return Dyke(x, y, 16, 80, width_m=7, dip_deg=80, extent_m=400, length_m=600)


DYKES = (_dyke(-1), _dyke(1))
BODIES: tuple[tuple[Body, Rock], ...] = (
    (MAGNETITE, Rock(0.9, 22, 48, 35)),
    (DIORITE, Rock(0.012)),
    *((dyke, Rock(0.05)) for dyke in DYKES),
)


@functools.lru_cache(maxsize=1)
def frame() -> Frame:
    """The frame of the site."""
    return Frame.around(CRS, WEST + WIDTH_M / 2, SOUTH + HEIGHT_M / 2)


@functools.lru_cache(maxsize=1)
def main_field() -> MainField:
    """IGRF at the site, with its declination from the map's north."""
    return site_field(frame(), DATE)


def elevation_m(x: Array | float, y: Array | float) -> Array:
    """The ground: a gentle rise to the north-west, a knoll and a shallow valley."""
    east, north = np.subtract(x, WEST), np.subtract(y, SOUTH)
    knoll = 5 * np.exp(-((east - 120) ** 2 + (north - 300) ** 2) / 110**2)
    valley = 3 * np.exp(-((east - 430 + 0.15 * north) ** 2) / 60**2)
    return DATUM_M + 0.008 * (north - 200) - 0.005 * (east - 250) + knoll - valley


def anomaly_vectors_nt(x: Array, y: Array, height_m: Array) -> Array:
    """All the bodies' field, on the map's east, north and down, at elevations above sea level."""
    z = DATUM_M - height_m
    return np.sum([anomaly_nt(body, rock, main_field(), x, y, z) for body, rock in BODIES], axis=0)
