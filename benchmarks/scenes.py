"""Seeded random rasters over bodies of known depth."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from magsurvey.core.arrays import Array
from magsurvey.core.grid import Grid
from magsurvey.core.mainfield import MainField, unit_vector
from magsurvey.core.models.body import Body
from magsurvey.core.models.contact import Contact
from magsurvey.core.models.cylinder import Cylinder
from magsurvey.core.models.pipe import Pipe
from magsurvey.core.models.prism import Prism
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere

SHAPE, CELL_M = (128, 160), 6.25
POLE = MainField(90, 0, 50_000)


@dataclass(frozen=True, eq=False)
class Scene:
    """Bodies under a map of 1000 by 800 m that has three round holes and lacks a corner."""

    bodies: tuple[Body, ...]
    main: MainField
    holes: Array
    noise: Array
    """Of unit size."""

    def field(self, main: MainField | None = None, height_m: float = 0.0) -> Grid:
        """The exact anomaly of induced magnetisation, on every cell."""
        grid = Grid.north_up(np.zeros(SHAPE), 0, SHAPE[0] * CELL_M, CELL_M)
        along = (main or self.main).direction
        vectors = sum(body.field(*grid.centres_m(), -height_m, along) for body in self.bodies)
        return grid.with_values(np.tensordot(along, vectors, axes=1))

    def surveyed(self, noise: float = 0.0, regional: float = 0.0) -> Grid:
        """With the holes, and noise and a regional rise as shares of the anomaly's range."""
        grid = self.field()
        extra = noise * self.noise + regional * np.linspace(1, 2, SHAPE[1])
        values = grid.values + np.ptp(grid.values) * extra
        return grid.with_values(np.where(self.holes, np.nan, values))

    def nearest(self, x_m: float, y_m: float) -> Body:
        """The body whose position is closest."""
        return min(self.bodies, key=lambda body: math.hypot(body.x_m - x_m, body.y_m - y_m))


def random_scene(name: str, seed: int, inclination_deg: float) -> Scene:
    """Holes fall anywhere, over the bodies too."""
    chance = np.random.default_rng([seed, *name.encode()])
    main = MainField(inclination_deg, chance.uniform(-20, 20), 50_000)
    row, column = np.indices(SHAPE)
    holes = row / SHAPE[0] + column / SHAPE[1] < 0.12
    for middle in chance.uniform(0.1, 0.9, (3, 2)) * SHAPE:
        holes |= np.hypot(row - middle[0], column - middle[1]) < chance.uniform(3, 7)
    return Scene(tuple(_bodies(name, chance)), main, holes, chance.normal(size=SHAPE))


def rms_error(result: Grid, truth: Grid) -> float:
    """The RMS of the difference over the RMS of the truth, where the result has data."""
    known = np.isfinite(result.values)
    difference = (result.values - truth.values)[known]
    return float(np.linalg.norm(difference) / np.linalg.norm(truth.values[known]))


def buried_iron(seed: int, count: int, inclination_deg: float) -> tuple[Grid, MainField, Array]:
    """A plot of 30 by 24 m with 0.5 nT of noise, and rows of x, y, depth and moment."""
    chance = np.random.default_rng(seed)
    main = MainField(inclination_deg, chance.uniform(-20, 20), 50_000)
    grid = Grid.north_up(np.zeros((96, 120)), 0, 24, 0.25)
    x_m, y_m = grid.centres_m()
    truth = chance.uniform((2, 2, 0.5, 0.3), (28, 22, 1.6, 4), (count, 4))
    values = 0.2 * x_m + chance.normal(0, 0.5, x_m.shape)
    for east_m, north_m, depth_m, moment in truth:
        along = unit_vector(chance.uniform(-60, 90), chance.uniform(0, 360))
        body = Sphere(east_m, north_m, depth_m, radius_m=0.1)
        vectors = body.field(x_m, y_m, 0, along * moment / (4 / 3 * math.pi * body.radius_m**3))
        values += np.tensordot(main.direction, vectors, axes=1)
    return grid.with_values(values), main, truth


def _bodies(name: str, chance: np.random.Generator) -> list[Body]:
    def place(margin: float) -> tuple[float, float, float]:
        x, y = chance.uniform(margin, 1 - margin, 2)
        return 1000 * x, 800 * y, chance.uniform(25, 60)

    def sphere(x_m: float, y_m: float, depth_m: float) -> Body:
        return Sphere(x_m, y_m, depth_m, radius_m=depth_m / 4)

    if name == "mixed":
        block = Prism(
            *place(0.3),
            chance.uniform(0, 180),
            chance.uniform(30, 120),
            chance.uniform(30, 120),
            15,
        )
        return [sphere(*place(0.25)), sphere(*place(0.25)), block]
    if name == "crowded":
        return [sphere(*place(0.05)) for _ in range(12)]
    if name == "spheres":
        return [sphere(x, y, place(0)[2]) for x, y in ((250, 250), (720, 300), (500, 580))]
    if name == "like_spheres":
        return [sphere(*place(0.15)[:2], 35) for _ in range(10)]
    kinds = {
        "pipe": Pipe(radius_m=2),
        "cylinder": Cylinder(radius_m=2),
        "thin_dyke": Sheet(dip_deg=chance.uniform(65, 115)),
        "contact": Contact(),
    }
    x_m, y_m, depth_m = place(0.35)
    strike_deg = chance.uniform(40, 140)
    return [replace(kinds[name], x_m=x_m, y_m=y_m, depth_m=depth_m, strike_deg=strike_deg)]
