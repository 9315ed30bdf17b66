"""How well sources are located from one noisy log, over random places and magnetisations."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from magsurvey.core.arrays import Array
from magsurvey.core.borehole.locate import locate
from magsurvey.core.borehole.logged import LoggedHole
from magsurvey.core.borehole.path import Hole, directions
from magsurvey.core.borehole.targets import target_table
from magsurvey.core.frame import Frame
from magsurvey.core.models.kernels import dipole_field

_NOISE_NT = 20.0
_COUNT = 40
_DEPTH_M = np.arange(0, 301.0, 2)
_HOLE = Hole(
    "A", np.zeros(3), np.array([0, 300.0]), directions(np.array([40, 60]), np.array([75, 60]))
)
_POINTS_M = _HOLE.position_at(_DEPTH_M)

Cells = Callable[[Array, float], Array]
"""The dipoles that make a body, from its long axis and its distance."""


def _point(axis: Array, distance_m: float) -> Array:
    return np.zeros((1, 3))


def _block(axis: Array, distance_m: float) -> Array:
    return (np.array(list(np.ndindex(5, 5, 5))) - 2) / 5 * distance_m * np.array([0.8, 0.4, 0.5])


def _rod(axis: Array, distance_m: float) -> Array:
    return np.outer(np.arange(1, 300, 2), axis)


_CASES: tuple[tuple[str, Cells, bool, float], ...] = (
    ("Dipole beside the hole", _point, False, 1000),
    ("Block 0.8 times as long as its distance", _block, False, 1000),
    ("Top of a long dipping body", _rod, False, 1000),
    ("Dipole below the end", _point, True, 1000),
    ("Dipole below the end", _point, True, 5000),
)


def _unit(vector: Array) -> Array:
    return vector / np.linalg.norm(vector)


def _trial(cells: Cells, is_below: bool, peak_nt: float, seed: int) -> tuple[float, bool]:
    """The miss as a share of the distance, and whether the stated uncertainty covers it."""
    random = np.random.default_rng(seed)
    depth = np.array([300 if is_below else random.uniform(100, 220)])
    ahead, distance = _HOLE.direction_at(depth)[0], random.uniform(20, 60)
    aside = _unit(np.cross(ahead, random.normal(size=3)))
    truth = _HOLE.position_at(depth)[0] + distance * _unit(aside + 2.5 * is_below * ahead)
    body = truth + cells(_unit(aside + np.array([0, 0, 1])), distance)
    moment = _unit(random.normal(size=3))
    field = np.sum([dipole_field((_POINTS_M - cell).T, moment).T for cell in body], axis=0)
    field *= peak_nt / np.linalg.norm(field, axis=1).max()
    field += random.normal(0, _NOISE_NT, field.shape)
    unknown, usable = np.full(len(field), np.nan), np.ones(len(field), dtype=bool)
    log = LoggedHole("A", _DEPTH_M, _POINTS_M, field, unknown, unknown, ~usable, usable)
    found = target_table(locate([log]), Frame())
    miss = math.dist(truth, (found["x_m"][0], found["y_m"][0], -found["elevation_m"][0]))
    return miss / log.nearest(truth)[1], bool(miss <= found["uncertainty_m"][0])


def main() -> None:
    """Print the table."""
    print("| Source | Peak (nT) | Median miss | 90th percentile | Within `uncertainty_m` |")
    print("|---|---|---|---|---|")
    for name, cells, is_below, peak in _CASES:
        misses, covered = zip(*(_trial(cells, is_below, peak, seed) for seed in range(_COUNT)))
        median, worst = np.percentile(misses, [50, 90]) * 100
        print(f"| {name} | {peak:,} | {median:.1f} % | {worst:.1f} % | {np.mean(covered):.0%} |")


if __name__ == "__main__":
    main()
