"""How much of the stripes and the stagger is left, on generated archaeological sites."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter

from ..core.archaeology.destagger import destagger, staggered_along_columns
from ..core.archaeology.destripe import Method, destripe
from ..core.archaeology.seams import runs_along_columns
from ..core.archaeology.traverses import Walked
from ..core.arrays import Array
from ..core.grid import Grid

_SITES = 40
_Y, _X = np.meshgrid(np.arange(0.5, 60), np.arange(0.125, 60, 0.25), indexing="ij")
_ROW = np.arange(60)[:, None]
_TRANSFORM = (0.0, 0.25, 0.0, 0.0, 0.0, -1.0)


@dataclass(frozen=True)
class Case:
    """A 60 m site with a ditch 3 m wide along 70 % of the traverses."""

    name: str
    ditch_nt: float = 5.0
    start_m: float = 9.0
    square_m: float = 60.0
    geology_nt: float = 0.0
    method: Method = Method.SPARE_FEATURES


_CASES = (
    Case("One block"),
    Case("Ditch from the edge", start_m=0),
    Case("20 m squares, not given", square_m=20),
    Case("Negative feature from the edge", -5, 0),
    Case("2 nT of geology", geology_nt=2),
    Case("Zero median", method=Method.ZERO_MEDIAN),
)


def _features(x: Array, seed: int) -> Array:
    field = 5 * np.exp(-((np.hypot(x - 36, _Y - 42) - 10) ** 2))
    field += 4 * np.exp(-(((x - 18) * 0.9 + (_Y - 30) * 0.43) ** 2) / 1.3)
    pits = np.random.default_rng(seed).uniform([3, 0, 0, 0.6], [15, 60, 60, 3], (10, 4))
    return field + sum(top * np.exp(-((x - u) ** 2 + (_Y - v) ** 2) / s) for top, u, v, s in pits)


def _destriped(case: Case, seed: int) -> tuple[float, float]:
    """The share of the stripes that is left, and that of the ditch."""
    random = np.random.default_rng([seed, 1])
    on_ditch = (np.abs(_Y - 18.5) < 1.5) & (np.abs(_X - case.start_m - 21) < 21)
    geology = gaussian_filter(random.normal(size=_X.shape), (4, 16))
    truth = _features(_X, seed) + case.ditch_nt * on_ditch + random.normal(0, 0.3, _X.shape)
    truth += case.geology_nt * geology / geology.std()
    stripes = (random.normal(0, 1.5, (60, 3)) + (-1) ** _ROW)[
        _ROW, (_X // case.square_m).astype(int)
    ]
    grid = Grid(truth + stripes, _TRANSFORM)
    error = destripe(Walked(grid, runs_along_columns(grid)), case.method).values - truth
    return error.std() / stripes.std(), 1 + (error[on_ditch].mean() - error.mean()) / case.ditch_nt


def _least_left(geology_nt: float = 2.0) -> float:
    """What the best filter leaves on average, given the true covariances of ground and stripes."""
    at = np.arange(60)
    alike = np.exp(-((at[:, None] - at) ** 2) / 64)  # geology smoothed over 4 m, in cells of 1 m
    powers, waves = np.linalg.eigh(alike)
    known = sum(
        wave.sum() ** 2 * np.linalg.inv(geology_nt**2 * power * alike + 0.15**2 * np.eye(60))
        for power, wave in zip(powers, waves.T)
    )
    stripes = 1.5**2 * np.eye(60) + (-1.0) ** (at[:, None] + at)
    left = np.linalg.inv(known + np.linalg.inv(stripes))
    return float(np.sqrt((np.trace(left) - left.sum() / 60) / np.trace(stripes)))


def _destaggered(seed: int) -> float:
    """The share of the stagger's error that is left; the noise moves with the traverses."""
    random = np.random.default_rng([seed, 2])
    staggered = _features(_X - (-1) ** _ROW * random.uniform(0.15, 0.75), seed)
    noise = random.normal(0, 0.3, _X.shape)
    # Two runs with opposite noise, whose mean leaves the noise out of the measure.
    grids = [Grid(staggered + sign * noise, _TRANSFORM) for sign in (1, -1)]
    clean = sum(destagger(Walked(at, staggered_along_columns(at))).values for at in grids) / 2
    truth = _features(_X, seed)
    return float(np.std(clean - truth) / np.std(staggered - truth))


def main() -> None:
    """Print the table of docs/archaeology.md."""
    print("| Site | Stripes left | Ditch kept | Sites within both targets |\n|---|---|---|---|")
    for case in _CASES:
        left, kept = np.array([_destriped(case, seed) for seed in range(_SITES)]).T
        met = np.sum((left <= 0.2) & (kept >= 0.8))
        print(f"| {case.name} | {np.median(left):.0%} | {np.median(kept):.0%} | {met} |")
    print(f"\nLeast that any filter leaves on that geology: {_least_left():.0%}")
    left = np.array([_destaggered(seed) for seed in range(_SITES)])
    print(f"\nStagger left: median {np.median(left):.0%}, worst {left.max():.0%}")


if __name__ == "__main__":
    main()
