"""What neighbouring lines say: the strike of a long body, and the place of a compact one."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..progress import Progress
from .shapes import ASIDE, LOG_DEPTH, size_m
from .solver import solve
from .sources import Sources
from .windows import Windows

LEAST_CROSSING = math.sin(math.radians(10))
"""A line that runs closer than this to the strike says nothing of the depth."""

_NEAREST = 24
_PARALLEL = math.cos(math.radians(25))
_MOST_BEND = math.radians(20)
_MOST_GAP = 30  # sizes between lines over which a body is followed


@dataclass(frozen=True, eq=False)
class _Around:
    """The nearest sources to each source, by row and rank."""

    other: Array
    offset_m: Array
    """Along the source's line, plus ``1j`` times the distance to its right."""
    is_elsewhere: Array
    """Whether the other lies on another line."""
    alignment: Array
    """The cosine of the angle between the two lines."""

    @classmethod
    def of(cls, sources: Sources, rows: Array) -> _Around:
        places = sources.lines.places(sources.line[rows], sources.along_m[rows])
        points = np.column_stack([places.real, places.imag])
        near = cKDTree(points).query(points, range(1, min(_NEAREST, len(rows)) + 1))[1]
        azimuth = np.radians(sources.azimuth_deg[rows])
        offset_m = _on_line(places[near] - places[:, None], azimuth[:, None])
        is_elsewhere = sources.line[rows][near] != sources.line[rows, None]
        return cls(near, offset_m, is_elsewhere, np.cos(azimuth[near] - azimuth[:, None]))

    def nearest_aside(self, is_allowed: Array, side: int) -> tuple[Array, Array]:
        """The rank of the nearest allowed source on one side, and whether there is one."""
        is_allowed = is_allowed & (side * self.offset_m.imag > 0)
        return np.argmax(is_allowed, axis=1), is_allowed.any(axis=1)


def trace_strikes(sources: Sources) -> tuple[Array, Array]:
    """The strike of each source and its error in degrees; NaN where none can be traced.

    Like anomalies must lie in a straight row on three adjacent lines. A source at the end of such
    a row, or on a tie line that crosses it, takes the row's strike.
    """
    strike_deg, error_deg = np.full((2, len(sources.line)), np.nan)
    rows = sources.rows
    if len(rows) < 3:
        return strike_deg, error_deg
    around, at = _Around.of(sources, rows), np.arange(len(rows))
    size, aside_m = sources.size_m[rows, None], abs(around.offset_m.imag)
    is_beside = around.is_elsewhere & (abs(around.alignment) > _PARALLEL) & (aside_m > 0.2 * size)
    gap_m = np.where(is_beside, aside_m, np.inf).min(axis=1, keepdims=True)
    is_match = is_beside & (aside_m < np.minimum(1.7 * gap_m, _MOST_GAP * size))
    is_match &= _are_alike(sources, rows, around) & (aside_m > 0.3 * abs(around.offset_m))
    (right, has_right), (left, has_left) = (around.nearest_aside(is_match, s) for s in (1, -1))
    ahead, behind = around.offset_m[at, right], -around.offset_m[at, left]
    bend = abs(np.angle(ahead * behind.conj()))
    is_traced = has_right & has_left & (bend < _MOST_BEND)
    strike = np.radians(sources.azimuth_deg[rows]) + np.angle(ahead + behind)

    turn = strike[around.other] - np.radians(sources.azimuth_deg[rows, None])
    off_row = around.offset_m * np.exp(-1j * turn)
    is_on_row = abs(off_row.imag) < np.maximum(0.5 * size, 0.2 * abs(off_row.real))
    is_on_row &= abs(off_row.real) < 0.8 * abs(ahead + behind)[around.other]
    is_on_row &= is_traced[around.other] & around.is_elsewhere
    is_on_row &= is_match | (abs(around.alignment) < _PARALLEL)
    origin = np.where(is_traced, at, around.other[at, np.argmax(is_on_row, axis=1)])
    is_known = is_traced | is_on_row.any(axis=1)
    strike_deg[rows[is_known]] = np.degrees(strike[origin[is_known]]) % 180
    error_deg[rows[is_known]] = 2 + np.degrees(bend[origin[is_known]]) / 2
    return strike_deg, error_deg


def _are_alike(sources: Sources, rows: Array, around: _Around) -> Array:
    """Whether two anomalies have much the same width, height and lopsidedness."""
    is_alike = np.ones(around.other.shape, dtype=bool)
    for values, most in ((sources.size_m[rows], 1.6), (sources.amplitude_nt[rows], 2.5)):
        own, other = values[:, None], values[around.other]
        is_alike &= np.maximum(own, other) < most * np.minimum(own, other)
    phase = sources.best.mixture[rows] @ np.array([1, 1j])
    other = np.where(around.alignment > 0, phase[around.other], phase[around.other].conj())
    # A contact's step is odd, so walking the other way also turns it over.
    is_step = (sources.best.source[rows, -1] == 1)[around.other] & (around.alignment < 0)
    other = np.where(is_step, -other, other)
    return is_alike & (abs(np.angle(other * phase[:, None].conj())) < math.radians(50))


def join_lines(sources: Sources, progress: Progress) -> tuple[Array, Array]:
    """Keep one source for each compact body, and move it off its line to where the body is.

    Gives the number of lines that show each source, and whether they fixed its place.
    """
    seen, is_placed = np.ones(len(sources.line), int), np.zeros(len(sources.line), bool)
    rows = sources.rows
    if len(rows) < 2:
        return seen, is_placed
    around = _Around.of(sources, rows)
    distance_m = size_m(sources.best.source[rows])
    # From a line that passes beside it, a body looks as deep as it is far away.
    slant_m, own_m = distance_m[around.other], distance_m[:, None]
    is_parallel = abs(around.alignment) > _PARALLEL
    is_echo = around.is_elsewhere & (abs(around.offset_m) < 1.6 * slant_m)
    is_echo &= (slant_m > 0.4 * own_m) & (slant_m < 2 * np.hypot(own_m, abs(around.offset_m)))
    is_echo &= ~is_parallel | (abs(around.offset_m.imag) > 0.05 * own_m)
    is_free, is_leader = np.ones(len(rows), bool), np.zeros(len(rows), bool)
    for at in np.argsort(-sources.amplitude_nt[rows], kind="stable"):
        if is_free[at]:
            is_echo[at] &= is_free[around.other[at]]
            is_free[around.other[at, is_echo[at]]] = is_free[at] = False
            is_leader[at] = True
    seen[rows] = 1 + is_echo.sum(axis=1)
    sides = [around.nearest_aside(is_echo & is_parallel, side) for side in (1, -1)]
    for at in sources.batches(np.flatnonzero(is_leader & (sides[0][1] | sides[1][1])), progress):
        beside = [(rows[around.other[at, rank[at]]], exists[at]) for rank, exists in sides]
        is_placed[rows[at]] = _place(sources, rows[at], beside)
    sources.is_wanted[rows[~is_leader]] = False
    return seen, is_placed


def _place(sources: Sources, rows: Array, beside: list[tuple[Array, Array]]) -> Array:
    """Fit each source to its own line and those beside it, and move those that this explains."""
    own = sources.problem(rows)
    origin = sources.lines.places(sources.line[rows], sources.along_m[rows])[:, None]
    azimuth = np.radians(sources.azimuth_deg[rows, None])
    count = own.windows.along_m.shape[1]
    places, values, weights = (
        [own.windows.along_m + 0j],
        [own.windows.values],
        [own.windows.weights],
    )
    trends = np.zeros((len(rows), 9, 3 * count))
    trends[:, : own.trends.shape[1], :count] = own.trends
    for number, (other, exists) in enumerate(beside, 1):
        side = sources.problem(other)
        nodes = sources.lines.places(sources.line[other, None], side.windows.along_m)
        places.append(_on_line(nodes - origin, azimuth) + sources.along_m[rows, None])
        values.append(side.windows.values)
        weights.append(side.windows.weights * exists[:, None])
        block = trends[:, 3 * number :, number * count : (number + 1) * count]
        block[:, : side.trends.shape[1]] = side.trends * exists[:, None, None]
    nodes = np.hstack(places)
    windows = Windows(
        nodes.real, nodes.imag, np.hstack(values), np.hstack(weights), own.windows.view
    )
    problem = replace(own, windows=windows, trends=trends, moves_aside=True)
    joint = solve(problem, sources.best.source[rows])
    misfit_nt = np.sqrt(joint.cost / (windows.weights**2).sum(axis=1))
    is_placed = misfit_nt < 0.03 * sources.amplitude_nt[rows] + 1.3 * sources.noise_nt[rows]
    is_placed &= abs(joint.source[:, ASIDE]) < 2 * np.exp(joint.source[:, LOG_DEPTH])
    sources.best.source[rows[is_placed]] = joint.source[is_placed]
    sources.fit(rows[is_placed])
    return is_placed


def _on_line(offset_m: Array, azimuth: Array) -> Array:
    """``east + 1j * north`` as ``along + 1j * right``."""
    return 1j * offset_m.conj() * np.exp(-1j * azimuth)
