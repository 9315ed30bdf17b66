"""How far apart a survey's lines and stations are, from positions alone, in any order.

A few dozen readings are taken as probes. Each looks across its own line, past a dead zone that
hides the line's own jitter, for the nearest other reading. While the dead zone grows from the
jitter to the line spacing that distance stays the same, and this plateau is the answer.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .parallel import together

_PATCH = 30_000
_PATCHES = 8
_PROBES = 64
# Every near neighbour is kept, and ever fewer of the far ones.
_RANKS = np.unique(np.geomspace(1, 2 * _PATCH, 2500).astype(int))
_SAME_PLACE_M = 1e-4


@dataclass(frozen=True)
class Spacing:
    """Typical distances; both are NaN for fewer than two distinct places."""

    line_m: float
    """Between neighbouring lines. Never under ``station_m``; equal to it for a single line."""
    station_m: float
    azimuth_deg: float = math.nan
    """The usual direction of the lines, 0 to 180, clockwise from the y axis."""
    is_single_line: bool = False


def line_spacing(x_m: Array, y_m: Array) -> Spacing:
    """The spacing of lines and of stations. Scattered points give their mean separation."""
    offsets = _neighbourhoods(np.asarray(x_m, dtype=float), np.asarray(y_m, dtype=float))
    if offsets is None:
        return Spacing(math.nan, math.nan)
    nearest_m = float(np.median(np.abs(offsets[:, 0])))
    reach_m = float(np.nanmax(np.abs(offsets)))
    best = finest = _look_across(offsets, nearest_m / 4)
    dead_m, lonely = nearest_m / 2, not math.isfinite(finest.gap_m)
    # Lines that are plain to see end the search, or strips of them would pass for wider lines.
    while dead_m < reach_m / 4 and not (best.is_regular or _is_past(best, dead_m, nearest_m)):
        view = _look_across(offsets, dead_m)
        if view.is_linear and not math.isfinite(view.gap_m):
            # A band only a few readings wide is one line with jitter, not a narrow survey.
            lonely = lonely or (best is finest and _is_ragged_line(offsets, view, finest))
            break
        if view.is_linear and view.gap_m > 2.5 * dead_m:
            is_new_plateau = view.gap_m > 1.5 * best.gap_m
            if is_new_plateau or (view.gap_m > 5 * dead_m and view.gap_m > 0.7 * best.gap_m):
                best, lonely = view, False
        dead_m *= math.sqrt(2)
    if lonely:
        view = _look_across(offsets, max(nearest_m, reach_m / 40))
        station_m = _station_spacing(view, reach_m / 4, nearest_m)
        return Spacing(station_m, station_m, view.azimuth_deg, is_single_line=True)
    station_m = nearest_m
    if best.gap_m > 3 * nearest_m:
        station_m = _station_spacing(best, best.gap_m, nearest_m)
    return Spacing(max(best.gap_m, station_m), station_m, best.azimuth_deg)


def main_azimuth_deg(directions: Array, weights: Array | None = None) -> float:
    """The commonest axis, 0 to 180, of directions given as ``east + 1j * north``."""
    doubled = 2 * np.arctan2(directions.real, directions.imag)
    weights = np.ones(len(doubled)) if weights is None else weights
    bins = np.round(doubled / (2 * math.pi) * 36).astype(int) % 36
    counts = np.bincount(bins, weights, 36)
    peak = np.argmax(1.01 * counts + np.roll(counts, 1) + np.roll(counts, -1)) * 2 * math.pi / 36
    near = np.cos(doubled - peak) > math.cos(math.radians(50))
    return math.degrees(np.angle(np.sum((weights * np.exp(1j * doubled))[near])) / 2) % 180


@dataclass(frozen=True, eq=False)
class _View:
    """What the probes see past one dead zone."""

    turned: Array
    """Offsets of each probe's neighbours: along its line, plus ``1j`` times across it."""
    dead_m: float
    gap_m: float
    is_linear: bool
    is_regular: bool
    azimuth_deg: float


def _is_past(best: _View, dead_m: float, nearest_m: float) -> bool:
    return best.is_linear and dead_m > best.gap_m > 6 * max(nearest_m, best.dead_m * 0.8)


def _look_across(offsets: Array, dead_m: float) -> _View:
    distance = np.abs(offsets)
    near = distance <= np.maximum(2.5 * dead_m, 1.001 * distance[:, :1])
    doubled = np.where(near, offsets**2, 0).sum(axis=1)
    # On a square grid the neighbours cancel, and the nearest one is as good as any.
    is_round = np.abs(doubled) < 0.01 * distance[:, 0] ** 2
    axis = np.exp(0.5j * np.angle(np.where(is_round, offsets[:, 0] ** 2, doubled)))
    turned = offsets * axis.conj()[:, None]
    along, across = np.abs(turned.real), np.abs(turned.imag)
    beside = (across > dead_m) & (across > 1.2 * along)
    sides = np.sort(
        [
            np.where(beside & (sign * turned.imag > 0), distance, np.inf).min(axis=1)
            for sign in (1, -1)
        ],
        axis=0,
    )
    # Using both sides undoes the bias of the nearer one on ragged lines.
    gaps = np.where(sides[1] < 3 * sides[0], sides.mean(axis=0), sides[0])
    gap_m = float(np.sort(gaps)[(len(gaps) - 1) // 2])
    # Two separate blocks also have a gap between them, but they do not run on beside it.
    length_m = 0.4 * gap_m if math.isfinite(gap_m) else 4 * dead_m
    runs_on = (along > length_m) & (along < 3 * length_m) & (across < 0.3 * along)
    is_linear = bool(runs_on.any(axis=1).mean() > 0.6)
    is_regular = math.isfinite(gap_m) and bool(np.mean(np.abs(gaps - gap_m) < 0.05 * gap_m) > 0.7)
    return _View(turned, dead_m, gap_m, is_linear, is_regular, main_azimuth_deg(axis))


def _is_ragged_line(offsets: Array, view: _View, finest: _View) -> bool:
    """Whether a band with nothing beside it is too narrow, or too long, to hold several lines."""
    is_narrow = view.dead_m < 0.7 * finest.gap_m
    return is_narrow or float(np.nanmax(np.abs(offsets))) > 150 * view.dead_m


def _station_spacing(view: _View, reach_m: float, nearest_m: float) -> float:
    """From the count along each probe's line; jitter brings the nearest neighbour too close."""
    complete = int(np.argmax(np.diff(_RANKS) > 1))
    turned = view.turned[:, :complete]
    own = np.abs(turned) < 0.55 * reach_m
    along = np.where(own, turned.real, 0)
    length = np.maximum(along.max(axis=1), 0) - np.minimum(along.min(axis=1), 0)
    return float(np.median(length / np.maximum(own.sum(axis=1), 1))) or nearest_m


def _neighbourhoods(x_m: Array, y_m: Array) -> Array | None:
    """Complex offsets from each probe to its neighbours, nearest first, padded with NaN."""
    placed = np.isfinite(x_m) & np.isfinite(y_m)
    placed[1:] &= (x_m[1:] != x_m[:-1]) | (y_m[1:] != y_m[:-1])
    if not placed.all():
        x_m, y_m = x_m[placed], y_m[placed]
    random = np.random.default_rng(0)
    patches = _patches(x_m, y_m, random)
    probes = [
        (places, probe)
        for places, middle in patches
        for probe in random.permutation(middle)[: _PROBES // len(patches)]
    ]
    half = len(probes) // 2
    first, second = together(lambda: _ranked(probes[:half]), lambda: _ranked(probes[half:]))
    found = first + second
    if not found:
        return None
    padded = np.full((len(found), max(map(len, found))), complex(math.nan, math.nan))
    for row, offsets in zip(padded, found):
        row[: len(offsets)] = offsets
    return padded


def _ranked(probes: list[tuple[Array, complex]]) -> list[Array]:
    """For each probe that has neighbours among its places, the offsets of those in ``_RANKS``."""
    found = []
    for places, probe in probes:
        offsets = places - probe
        distances = np.abs(offsets)
        order = np.argsort(distances)[np.count_nonzero(distances <= _SAME_PLACE_M) :]
        if len(order):
            found.append(offsets[order[_RANKS[: np.searchsorted(_RANKS, len(order), "right")] - 1]])
    return found


def _patches(x_m: Array, y_m: Array, random: np.random.Generator) -> list[tuple[Array, Array]]:
    """Squares of a big survey, each with those of its places that are well inside it."""
    if len(x_m) <= _PATCH:
        places = np.unique(x_m + 1j * y_m)
        return [(places, places)]
    sample = random.integers(len(x_m), size=_PATCH)
    sample_x, sample_y = x_m[sample], y_m[sample]
    patches = []
    for row in np.linspace(0, len(x_m), 2 * _PATCHES + 1)[1::2].astype(int):
        x, y = x_m[row], y_m[row]
        apart = np.sort(np.maximum(np.abs(sample_x - x), np.abs(sample_y - y)))
        half_m = apart[max(10, _PATCH * _PATCH // len(x_m))]
        rows = np.flatnonzero((x_m >= x - half_m) & (x_m <= x + half_m))
        rows = rows[np.abs(y_m[rows] - y) <= half_m]
        places = np.unique(x_m[rows] + 1j * y_m[rows])
        patches.append((places, places[np.abs(places - complex(x, y)) <= half_m / 2]))
    return patches
