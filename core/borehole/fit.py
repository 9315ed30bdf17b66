"""Fitting simple sources to the anomaly vectors of one hole or of several.

A source's field is linear in its strength, so only its position is searched for; the strength,
and a constant error of the normal field in each hole, are solved for at every trial position.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Array
from ..statistics import noise_sigma
from .logged import LoggedHole
from .sources import DIPOLE, Source, stretched_dipole

_FIT_READINGS = 1500
# No body is exactly a dipole, so a log without noise must not be trusted without limit.
_LEAST_NOISE_NT = 0.5
_LEAST_NOISE_SHARE = 1e-3
# 95 % of a three-dimensional normal distribution lies within this many standard deviations.
SIGMAS_95 = 2.8
_FARTHEST_M = 20_000.0
_TETHER = 0.1
# A body that passes for a dipole may well be this share of its distance long.
_UNSEEN_LENGTH = 0.5


@dataclass(frozen=True, eq=False)
class Observed:
    """The usable readings of some holes, one to a row. An unknown component has no weight."""

    position_m: Array
    anomaly_nt: Array
    weight: Array
    starts: Array
    """The first row of each hole."""

    @classmethod
    def of(cls, holes: Sequence[LoggedHole], most: int = _FIT_READINGS) -> Observed:
        """At most ``most`` readings a hole, each weighted by the noise of its component."""
        positions, anomalies, weights = [], [], []
        for hole in holes:
            anomaly = hole.anomaly_nt[hole.usable]
            kept = np.unique(np.linspace(0, len(anomaly) - 1, most).round().astype(int))
            positions.append(hole.position_m[hole.usable][kept])
            anomalies.append(np.nan_to_num(anomaly[kept]))
            weights.append(np.isfinite(anomaly[kept]) / noise_nt(hole))
        starts = np.cumsum([0, *map(len, positions)])[:-1]
        return cls(np.vstack(positions), np.vstack(anomalies), np.vstack(weights), starts)

    def levelled(self, values: Array) -> Array:
        """Values (trial, reading, component, term) less their mean in each hole and component."""
        known = (self.weight > 0)[..., None]
        counts = np.maximum(np.add.reduceat(known, self.starts, axis=0, dtype=float), 1)
        means = np.add.reduceat(values * known, self.starts, axis=1) / counts
        return values - np.repeat(means, np.diff(self.starts, append=len(known)), axis=1)


@dataclass(frozen=True, eq=False)
class Fit:
    """A fitted source. ``points_m`` holds its one point, two ends or three corners."""

    source: Source
    points_m: Array
    strength: Array
    residual_nt: Array
    """Observed less fitted, like the rows of ``Observed``; NaN for unknown components."""
    misfit: float
    """The weighted sum of squares."""
    unit_misfit: float
    """What one more unknown would take off the misfit by chance."""
    covariance_m2: Array
    has_levels: bool
    rivals: tuple[Fit, ...] = ()
    """Other solutions that the readings cannot rule out."""
    shape_m: float = 0.0
    """The part of the radius that is owed to a length which the readings cannot see."""

    def radius_m(self, weights: Array | None = None, axes: Array | None = None) -> float:
        """The 95 % radius, on some axes, of a weighted sum of the points; by default the first."""
        mix = np.kron(np.eye(len(self.points_m))[0] if weights is None else weights, np.eye(3))
        mix = mix if axes is None else axes @ mix
        variance = np.linalg.eigvalsh(mix @ self.covariance_m2 @ mix.T)[-1]
        return min(SIGMAS_95 * math.sqrt(max(variance, 0)), _FARTHEST_M)

    def field_nt(self, position_m: Array) -> Array:
        """The source's anomaly at points, one to a row."""
        return self.source.terms(position_m, self.points_m[None])[0] @ self.strength


def noise_nt(hole: LoggedHole) -> Array:
    """The noise on each component of a hole's usable readings."""
    anomaly = hole.anomaly_nt[hole.usable]
    least = max(_LEAST_NOISE_NT, _LEAST_NOISE_SHARE * float(np.nanmax(np.abs(anomaly))))
    noise = np.array([noise_sigma(component) for component in anomaly.T])
    # A component known at a few readings only has no estimate of its own.
    noise[np.isfinite(anomaly).sum(axis=0) < 20] = noise.max()
    return np.maximum(noise, least)


def solve(source: Source, data: Observed, trials: Array, has_levels: bool) -> tuple[Array, Array]:
    """The best strengths and the weighted residuals for each trial position."""
    terms, anomaly = source.terms(data.position_m, trials), data.anomaly_nt[None, ..., None]
    if has_levels:
        terms, anomaly = data.levelled(terms), data.levelled(anomaly)
    design = (terms * data.weight[..., None]).reshape(len(trials), data.weight.size, -1)
    target = (anomaly * data.weight[..., None]).reshape(1, -1, 1)
    across = design.transpose(0, 2, 1)
    normal = across @ design
    # A vertical hole cannot see every part of a moment.
    ridge = 1e-12 * np.trace(normal, axis1=1, axis2=2) + 1e-200
    strength = np.linalg.solve(
        normal + ridge[:, None, None] * np.eye(normal.shape[1]), across @ target
    )
    return strength[..., 0], (target - design @ strength)[..., 0]


def refine(source: Source, data: Observed, start_m: Array, has_levels: bool) -> Fit:
    """The best fit in the neighbourhood of a starting position."""
    scale_m = _scale_m(data, start_m)

    def moved(move: Array) -> Array:
        return start_m + np.clip(scale_m * move, -_FARTHEST_M, _FARTHEST_M).reshape(-1, 3)

    # Far corners hardly show in the readings, and would drift away without a light tether.
    tether = np.eye(start_m.size) * (_TETHER if source.ends > 2 else 0)

    def residuals(move: Array) -> Array:
        return np.append(solve(source, data, moved(move)[None], has_levels)[1][0], tether @ move)

    def slopes(move: Array) -> Array:
        return np.vstack([scale_m * _slopes(source, data, moved(move), has_levels), tether])

    start = np.zeros(start_m.size)
    found = least_squares(residuals, start, slopes, method="lm", ftol=1e-5, max_nfev=60)
    return _fit_at(source, data, moved(found.x), has_levels)


def _fit_at(source: Source, data: Observed, points_m: Array, has_levels: bool) -> Fit:
    strength, weighted = (part[0] for part in solve(source, data, points_m[None], has_levels))
    weighted = np.where(data.weight > 0, weighted.reshape(-1, 3), np.nan)
    unit = _unit_misfit(weighted, points_m.size + strength.size)
    # A small error of the normal field would go unnoticed, so the uncertainty allows for one.
    slopes = _slopes(source, data, points_m, True)
    values, axes = np.linalg.eigh(slopes.T @ slopes / unit)
    covariance = (axes / np.maximum(values, _FARTHEST_M**-2)) @ axes.T
    return Fit(
        source,
        points_m,
        strength,
        weighted / np.where(data.weight > 0, data.weight, 1),
        float(np.nansum(weighted**2)),
        unit,
        covariance,
        has_levels,
    )


def allowing_for_shape(fit: Fit, data: Observed) -> Fit:
    """A dipole's fit, less certain by what a body's unseen length could do to it.

    A long or flat body has nearly the field of a dipole a little off its centre. Its stretch is
    therefore one more unknown, limited by the readings where they can tell.
    """
    if fit.source is not DIPOLE:
        return fit
    length_m = _UNSEEN_LENGTH * _scale_m(data, fit.points_m)
    stretches = [
        solve(DIPOLE, replace(data, anomaly_nt=change @ fit.strength), fit.points_m[None], True)[1]
        for change in stretched_dipole(data.position_m, fit.points_m[0], length_m)
    ]
    slopes = np.hstack([_slopes(DIPOLE, data, fit.points_m, True), np.vstack(stretches).T])
    prior = np.diag([_FARTHEST_M**-2] * 3 + [1.0] * len(stretches))
    covariance = np.linalg.inv(slopes.T @ slopes / fit.unit_misfit + prior)
    residual = solve(DIPOLE, data, fit.points_m[None], True)[1][0]
    shift = (covariance @ slopes.T @ residual)[:3] / fit.unit_misfit
    wide = replace(fit, covariance_m2=covariance[:3, :3] + np.outer(shift, shift) / SIGMAS_95**2)
    return replace(wide, shape_m=math.sqrt(max(wide.radius_m() ** 2 - fit.radius_m() ** 2, 0)))


def _slopes(source: Source, data: Observed, points_m: Array, has_levels: bool) -> Array:
    """How the weighted residuals change for each metre that a coordinate moves."""
    step_m = 1e-5 * _scale_m(data, points_m)
    moves = step_m * np.eye(points_m.size + 1, points_m.size, -1).reshape(-1, *points_m.shape)
    residuals = solve(source, data, points_m + moves, has_levels)[1]
    return (residuals[1:] - residuals[0]).T / step_m


def _scale_m(data: Observed, points_m: Array) -> float:
    return max(float(np.linalg.norm(data.position_m - points_m[0], axis=1).min()), 1.0)


def _unit_misfit(weighted: Array, unknowns: int) -> float:
    """The residual variance, raised where neighbouring residuals agree and so count as fewer."""
    count, total = int(np.isfinite(weighted).sum()), float(np.nansum(weighted**2))
    variance = total / max(count - unknowns - 3, 1)
    agreement = max(float(np.nansum(weighted[1:] * weighted[:-1])) / max(total, 1e-30), 0.0)
    readings_as_one = min((1 + agreement) / (1 - agreement + 1e-9), max(count / 15, 1))
    return max(variance * readings_as_one, 0.5)
