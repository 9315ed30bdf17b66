"""Seeded random profiles over bodies of known depth."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.arrays import Array
from ..core.mainfield import MainField
from ..core.models.body import Body
from ..core.models.contact import Contact
from ..core.models.cylinder import Cylinder
from ..core.models.dyke import Dyke
from ..core.models.pipe import Pipe
from ..core.models.sensor import Sensor
from ..core.models.sheet import Sheet
from ..core.models.sphere import Sphere
from ..core.profile import Profile

INCLINATIONS_DEG = (-65, -50, -35, -20, 20, 35, 50, 65, 75, 85)


@dataclass(frozen=True)
class Conditions:
    """How a line is surveyed. Lengths are in depths, and noise is a share of the amplitude."""

    length: float = 30
    readings_per_depth: float = 10
    noise: float = 0.01
    jitter: float = 0.0
    """How far a station strays along the line, in station spacings."""
    neighbour: float = 0.0
    """How far off a second, like body lies; 0 for none."""
    is_remanent: bool = False
    sensor: Sensor = field(default_factory=Sensor)


@dataclass(frozen=True)
class Case:
    """A profile and its truth."""

    profile: Profile
    main: MainField
    bodies: tuple[Body, ...]


def random_body(name: str, random: np.random.Generator, depth_m: float, strike_deg: float) -> Body:
    """A body at the origin. A ``pole`` is a pipe that is magnetised along its length."""
    place = 0.0, 0.0, depth_m, strike_deg
    width_m, dip_deg = depth_m * random.uniform(1.4, 3), random.uniform(40, 140)
    return {
        "sphere": Sphere(*place, depth_m / 4),
        "pipe": Pipe(*place, depth_m / 8),
        "pole": Pipe(*place, depth_m / 8),
        "cylinder": Cylinder(*place, depth_m / 4),
        "thin_dyke": Sheet(*place, depth_m / 10),
        "dipping_thin_dyke": Sheet(*place, depth_m / 10, dip_deg),
        "thick_dyke": Dyke(*place, width_m),
        "dipping_thick_dyke": Dyke(*place, width_m, dip_deg),
        "contact": Contact(*place, dip_deg),
    }[name]


def random_case(name: str, seed: int, conditions: Conditions) -> Case:
    """A line up to 50° from north-south, walked either way, on a sloping regional."""
    random = np.random.default_rng([seed, *name.encode()])
    main = MainField(INCLINATIONS_DEG[seed % 10], random.uniform(-15, 15), 50_000)
    azimuth_deg = random.uniform(-50, 50) + 180 * random.integers(2)
    east, north = math.sin(math.radians(azimuth_deg)), math.cos(math.radians(azimuth_deg))
    depth_m = math.exp(random.uniform(math.log(2), math.log(300)))
    bodies = [random_body(name, random, depth_m, azimuth_deg - 90)]
    if conditions.neighbour:
        apart_m, other_m = conditions.neighbour * depth_m, depth_m * random.uniform(0.8, 1.25)
        bodies.append(replace(bodies[0], x_m=apart_m * east, y_m=apart_m * north, depth_m=other_m))
    count = round(conditions.length * conditions.readings_per_depth) + 1
    stations = np.arange(count) + random.uniform(-conditions.jitter, conditions.jitter, count)
    distance_m = (stations - stations[0]) * depth_m / conditions.readings_per_depth
    along_m = distance_m - distance_m[-1] * random.uniform(0.42, 0.58)
    x_m, y_m = along_m * east, along_m * north
    direction = np.array([0.0, 0.0, 1.0]) if name == "pole" else main.direction
    direction = random.normal(size=3) if conditions.is_remanent else direction
    curves = [conditions.sensor.read(body, 0.4 * direction, main, x_m, y_m) for body in bodies]
    values = sum(curves) + np.ptp(curves[0]) * _background(random, along_m / depth_m, conditions)
    return Case(Profile(distance_m, values, x_m, y_m, "1"), main, tuple(bodies))


def _background(random: np.random.Generator, along: Array, conditions: Conditions) -> Array:
    """In amplitudes: a level, a slope of up to half of one in 30 depths, and noise."""
    regional = random.uniform(-1, 1) + random.uniform(-0.5, 0.5) * along / 30
    return regional + random.normal(0, conditions.noise, len(along))
