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
from ..progress import SILENT, Progress
from ..statistics import noise_sigma
from .logged import LoggedHole
from .sources import DIPOLE, POLE, POLES, ROD, Source

_SEARCH_READINGS = 90
_FIT_READINGS = 1500
# No body is exactly a dipole, so a log without noise must not be trusted without limit.
_LEAST_NOISE_NT = 0.5
_LEAST_NOISE_SHARE = 1e-3
# 95 % of a three-dimensional normal distribution lies within this many standard deviations.
_SIGMAS_95 = 2.8
_FARTHEST_M = 20_000.0
_AROUND = np.array([p for p in np.ndindex(3, 3, 3) if p != (1, 1, 1)]) - 1.0
_AROUND /= np.linalg.norm(_AROUND, axis=1, keepdims=True)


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
    """A fitted source. ``points_m`` holds its one point, or its two ends."""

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

    def radius_m(self, share: float = 0.0) -> float:
        """The 95 % radius of the point that lies this share of the way from one end to the other."""
        mix = np.hstack([np.eye(3) * (1 - share), np.eye(3) * share])[:, : self.points_m.size]
        if len(self.points_m) == 1:
            mix = np.eye(3)
        variance = np.linalg.eigvalsh(mix @ self.covariance_m2 @ mix.T)[-1]
        return min(_SIGMAS_95 * math.sqrt(max(variance, 0)), _FARTHEST_M)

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


def fit_sources(holes: Sequence[LoggedHole], progress: Progress = SILENT) -> dict[Source, Fit]:
    """The best fit of each kind of source, from the simplest to the most general."""
    coarse, fine = Observed.of(holes, _SEARCH_READINGS), Observed.of(holes)
    trials = _trial_points(holes)
    fits = {}
    for source in progress.each((POLE, DIPOLE, POLES, ROD)):
        if source.ends == 1:
            starts = _best_apart(source, coarse, trials[:, None], 4)
        else:
            starts = _best_apart(source, coarse, _trial_ends(fits, holes), 3)
        found = sorted((_refine(source, coarse, s, True) for s in starts), key=lambda f: f.misfit)
        fits[source] = _polish(found, fine)
    return fits


def simplest_adequate(fits: dict[Source, Fit]) -> Fit:
    """The fit that is best once every unknown has paid for itself; close ones become its rivals."""
    unit = min(fits.values(), key=lambda fit: fit.misfit).unit_misfit
    ranked = sorted(fits.values(), key=lambda fit: _score(fit, unit))
    best = ranked[0]
    close = [fit for fit in ranked[1:] if _score(fit, unit) < _score(best, unit) + _SIGMAS_95**2]
    return replace(best, rivals=(*best.rivals, *close))


def _score(fit: Fit, unit_misfit: float) -> float:
    """Schwarz's criterion."""
    known = np.isfinite(fit.residual_nt)
    unknowns = fit.points_m.size + fit.strength.size + 3 * fit.has_levels
    return fit.misfit / unit_misfit + unknowns * math.log(known.sum())


def _polish(found: Sequence[Fit], fine: Observed) -> Fit:
    """Refit to all the readings, and drop the holes' levels if the normal field proves right."""
    first = found[0]
    fits = [_refine(first.source, fine, first.points_m, True)]
    for other in found[1:]:
        is_close = other.misfit < first.misfit + 4 * _SIGMAS_95**2 * first.unit_misfit
        if is_close and _apart_m(other.points_m, first.points_m) > first.radius_m():
            fits.append(_refine(first.source, fine, other.points_m, True))
    free, *others = sorted(fits, key=lambda fit: fit.misfit)
    limit = free.misfit + _SIGMAS_95**2 * free.unit_misfit
    rivals = tuple(fit for fit in others if fit.misfit < limit)
    fixed = _refine(free.source, fine, free.points_m, False)
    if _score(fixed, free.unit_misfit) < _score(free, free.unit_misfit):
        # A small error of level would go unnoticed, so the uncertainty still allows for one.
        return replace(fixed, covariance_m2=free.covariance_m2, rivals=rivals)
    return replace(free, rivals=rivals)


def _solve(source: Source, data: Observed, trials: Array, has_levels: bool) -> tuple[Array, Array]:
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
    strength = np.linalg.solve(normal + ridge[:, None, None] * np.eye(normal.shape[1]), across @ target)
    return strength[..., 0], (target - design @ strength)[..., 0]


def _refine(source: Source, data: Observed, start_m: Array, has_levels: bool) -> Fit:
    scale_m = max(float(np.linalg.norm(data.position_m - start_m[0], axis=1).min()), 1.0)
    step = 1e-5 * np.vstack([np.zeros(start_m.size), np.eye(start_m.size)])

    def solved(moves: Array) -> tuple[Array, Array]:
        moves_m = np.clip(scale_m * moves, -_FARTHEST_M, _FARTHEST_M).reshape(len(moves), -1, 3)
        return _solve(source, data, start_m + moves_m, has_levels)

    def slopes(move: Array) -> Array:
        residuals = solved(move + step)[1]
        return (residuals[1:] - residuals[0]).T / 1e-5

    move = least_squares(
        lambda move: solved(move[None])[1][0], step[0], slopes, method="lm", ftol=1e-6, max_nfev=60
    ).x
    strength, weighted = (part[0] for part in solved(move[None]))
    weighted = np.where(data.weight > 0, weighted.reshape(-1, 3), np.nan)
    unit = _unit_misfit(weighted, move.size + strength.size)
    jacobian = slopes(move) / scale_m
    information = jacobian.T @ jacobian / unit
    values, axes = np.linalg.eigh(information)
    return Fit(
        source,
        start_m + np.clip(scale_m * move, -_FARTHEST_M, _FARTHEST_M).reshape(-1, 3),
        strength,
        weighted / np.where(data.weight > 0, data.weight, 1),
        float(np.nansum(weighted**2)),
        unit,
        (axes / np.maximum(values, _FARTHEST_M**-2)) @ axes.T,
        has_levels,
    )


def _unit_misfit(weighted: Array, unknowns: int) -> float:
    """The residual variance, raised where neighbouring residuals agree and so count as fewer."""
    count, total = int(np.isfinite(weighted).sum()), float(np.nansum(weighted**2))
    variance = total / max(count - unknowns - 3, 1)
    agreement = max(float(np.nansum(weighted[1:] * weighted[:-1])) / max(total, 1e-30), 0.0)
    readings_as_one = min((1 + agreement) / (1 - agreement + 1e-9), max(count / 15, 1))
    return max(variance * readings_as_one, 0.5)


def _trial_points(holes: Sequence[LoggedHole]) -> Array:
    """Shells of points around the strongest anomaly of each hole, and around its end."""
    points = []
    for hole in sorted(holes, key=lambda hole: -np.nanmax(np.abs(hole.anomaly_nt[hole.usable])))[:3]:
        anomaly, position = hole.anomaly_nt[hole.usable], hole.position_m[hole.usable]
        change = np.nan_to_num(anomaly[:, 2:] - np.median(anomaly[:, 2]))
        peaks = {np.argmax(np.nansum(anomaly**2, axis=1)), np.argmax(change**2)}
        length = max(float(np.ptp(hole.depth_m)), 10.0)
        for radius in length * np.array([0.01, 0.03, 0.07, 0.15, 0.3, 0.7]):
            points += [position[peak] + radius * _AROUND for peak in sorted(peaks)]
    return np.vstack(points)


def _trial_ends(fits: dict[Source, Fit], holes: Sequence[LoggedHole]) -> Array:
    """Lines that start at, or pass through, the points found for the simpler sources."""
    ends = [fits[POLES].points_m[None]] if POLES in fits else []
    for source in (POLE, DIPOLE):
        point = fits[source].points_m[0]
        distance = max(min(hole.nearest(point)[1] for hole in holes), 1.0)
        for back, on in ((0.0, 1.5), (0.0, 5.0), (0.3, 0.3), (0.5, 2.0), (3.0, 3.0)):
            reach = distance * _AROUND
            ends.append(np.stack([point - back * reach, point + on * reach], axis=1))
    return np.concatenate(ends)


def _best_apart(source: Source, data: Observed, trials: Array, count: int) -> list[Array]:
    """The trials that fit best, no two of them neighbours."""
    blocks = np.array_split(trials, 1 + len(trials) * data.weight.size // 100_000)
    misfit = np.concatenate([(_solve(source, data, b, True)[1] ** 2).sum(axis=1) for b in blocks if len(b)])
    chosen: list[Array] = []
    for trial in trials[np.argsort(misfit)]:
        reach = np.linalg.norm(data.position_m - trial[0], axis=1).min()
        if all(_apart_m(trial, other) > reach for other in chosen):
            chosen.append(trial)
            if len(chosen) == count:
                break
    return chosen


def _apart_m(points_m: Array, others_m: Array) -> float:
    return float(
        min(np.linalg.norm(points_m - way, axis=1).max() for way in (others_m, others_m[::-1]))
    )
