"""Finding each kind of source from many starting places, and choosing between the kinds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..progress import SILENT, Progress
from .fit import SIGMAS_95, Fit, Observed, allowing_for_shape, refine, solve
from .logged import LoggedHole
from .sources import DIPOLE, DIPOLES, EDGE, PLATE, POLE, POLES, ROD, SOURCES, Source

_SEARCH_READINGS = 90
_STARTS = 4
# By Schwarz's criterion alone, chance would now and then give a compact body a length.
_PRICE_OF_LENGTH = 4.0
_AROUND = np.array([p for p in np.ndindex(3, 3, 3) if p != (1, 1, 1)]) - 1.0
_AROUND /= np.linalg.norm(_AROUND, axis=1, keepdims=True)


def fit_sources(
    holes: Sequence[LoggedHole],
    kinds: Sequence[Source],
    asked: Source | None = None,
    progress: Progress = SILENT,
) -> dict[Source, Fit]:
    """The best fit of each kind, each starting from the simpler ones. A plate only if needed."""
    coarse, fine = Observed.of(holes, _SEARCH_READINGS), Observed.of(holes)
    fits: dict[Source, Fit] = {}
    for source in progress.each([kind for kind in SOURCES if kind in (asked, *kinds)]):
        if source is PLATE and asked is not PLATE and _leaves_only_noise(simplest_adequate(fits)):
            continue
        starts = _best_apart(source, coarse, _trials(source, fits, holes, coarse))
        found = sorted((refine(source, coarse, s, True) for s in starts), key=lambda f: f.misfit)
        fits[source] = allowing_for_shape(_polish(found, fine), fine)
    return fits


def simplest_adequate(fits: dict[Source, Fit]) -> Fit:
    """The fit that is best once every unknown has paid for itself; close ones become its rivals."""
    unit = min(fits.values(), key=lambda fit: fit.misfit).unit_misfit
    ranked = sorted(fits.values(), key=lambda fit: _score(fit, unit))
    # Two dipoles can mimic the shape of one body, so they must do far better to count as two.
    if len(ranked) > 1 and ranked[0].source is DIPOLES and not _is_far_better(*ranked[:2]):
        ranked = ranked[1:]
    best = ranked[0]
    close = [fit for fit in ranked[1:] if _score(fit, unit) < _score(best, unit) + SIGMAS_95**2]
    return replace(best, rivals=(*best.rivals, *close))


def _is_far_better(fit: Fit, other: Fit) -> bool:
    """Whether a fit takes away most of what another leaves over the noise."""
    noise = min(float(np.isfinite(fit.residual_nt).sum()), fit.misfit)
    return fit.misfit - noise < (other.misfit - noise) / 4


def _score(fit: Fit, unit_misfit: float) -> float:
    """Schwarz's criterion."""
    known = np.isfinite(fit.residual_nt)
    unknowns = fit.points_m.size + fit.strength.size + 3 * fit.has_levels
    price = unknowns * math.log(known.sum()) + _PRICE_OF_LENGTH * (fit.source.ends > 1)
    return fit.misfit / unit_misfit + price


def _polish(found: Sequence[Fit], fine: Observed) -> Fit:
    """Refit to all the readings, and drop the holes' levels if the normal field proves right."""
    first = found[0]
    fits = [refine(first.source, fine, first.points_m, True)]
    for other in found[1:]:
        is_close = other.misfit < first.misfit + 4 * SIGMAS_95**2 * first.unit_misfit
        if is_close and _apart_m(other.points_m, first.points_m) > first.radius_m():
            fits.append(refine(first.source, fine, other.points_m, True))
    free, *others = sorted(fits, key=lambda fit: fit.misfit)
    limit = free.misfit + SIGMAS_95**2 * free.unit_misfit
    rivals = tuple(fit for fit in others if fit.misfit < limit)
    fixed = refine(free.source, fine, free.points_m, False)
    return replace(min(free, fixed, key=lambda fit: _score(fit, free.unit_misfit)), rivals=rivals)


def _leaves_only_noise(fit: Fit) -> bool:
    """Whether a compact source or a pair of poles has left nothing for a plate to explain."""
    variance = fit.misfit / np.isfinite(fit.residual_nt).sum()
    return fit.source in (POLE, DIPOLE, POLES) and fit.unit_misfit < max(1.25 * variance, 0.51)


def _trials(
    source: Source, fits: dict[Source, Fit], holes: Sequence[LoggedHole], data: Observed
) -> Array:
    if source.ends == 1:
        return _trial_points(holes)[:, None]
    if source is DIPOLES:
        return _trial_pairs(fits[DIPOLE], holes)
    lines = _trial_ends(fits, holes)
    if source is not PLATE:
        return lines
    edges = [refine(EDGE, data, start, True) for start in _best_apart(EDGE, data, lines)]
    plates = []
    for fit in (min(edges, key=lambda fit: fit.misfit), fits.get(ROD, fits[DIPOLE])):
        line = fit.points_m if fit.source.ends == 2 else fit.points_m + _AROUND[[0, -1]]
        line, distance = _near_part(line, data)
        for back, on in ((0.0, 2.0), (0.0, 8.0), (0.3, 0.3)):
            reach = distance * _AROUND
            corners = [line[0] - back * reach, line[1] - back * reach, line[0] + on * reach]
            plates.append(np.stack(corners, axis=1))
    return np.concatenate(plates)


def _near_part(line_m: Array, data: Observed) -> tuple[Array, float]:
    """The part of a line within a few times its distance from the readings, and that distance."""
    length = max(math.dist(*line_m), 1e-6)
    axis = (line_m[1] - line_m[0]) / length
    along = np.clip((data.position_m - line_m[0]) @ axis, 0, length)
    gaps = np.linalg.norm(line_m[0] + np.outer(along, axis) - data.position_m, axis=1)
    distance = max(float(gaps.min()), 1.0)
    ends = np.clip(along[np.argmin(gaps)] + 5 * distance * np.array([-1, 1]), 0, length)
    return line_m[0] + np.outer(ends, axis), distance


def _trial_points(holes: Sequence[LoggedHole]) -> Array:
    """Shells of points around the strongest anomaly of the three holes that see most."""
    points = []
    strongest = sorted(holes, key=lambda hole: -np.nanmax(np.abs(hole.anomaly_nt[hole.usable])))
    for hole in strongest[:3]:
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


def _trial_pairs(first: Fit, holes: Sequence[LoggedHole]) -> Array:
    """The best single dipole, paired with points around what it leaves unexplained."""
    rest = [replace(h, anomaly_nt=h.anomaly_nt - first.field_nt(h.position_m)) for h in holes]
    seconds = _trial_points(rest)
    return np.stack([np.broadcast_to(first.points_m[0], seconds.shape), seconds], axis=1)


def _best_apart(source: Source, data: Observed, trials: Array) -> list[Array]:
    """The trials that fit best, no two of them neighbours."""
    blocks = np.array_split(trials, 1 + len(trials) * data.weight.size // 100_000)
    misfit = np.concatenate(
        [(solve(source, data, b, True)[1] ** 2).sum(axis=1) for b in blocks if len(b)]
    )
    chosen: list[Array] = []
    for trial in trials[np.argsort(misfit)]:
        reach = np.linalg.norm(data.position_m - trial[0], axis=1).min()
        if all(_apart_m(trial, other) > reach for other in chosen):
            chosen.append(trial)
            if len(chosen) == _STARTS:
                break
    return chosen


def _apart_m(points_m: Array, others_m: Array) -> float:
    return float(
        min(np.linalg.norm(points_m - way, axis=1).max() for way in (others_m, others_m[::-1]))
    )
