"""Locating sources: which holes see the same one, and what fits them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import listed
from ..language import tr
from ..progress import SILENT, Progress
from .choices import Grouping, Method
from .fit import Fit, noise_nt
from .logged import LoggedHole
from .places import Place, distance_m, places
from .rules import half_width_m, vector_intersection
from .search import fit_sources, simplest_adequate
from .sources import DIPOLE, POLE, POLES, SOURCES

_LEAST_READINGS = 8
_LEAST_SWING_NT = 1.0
POOR_FIT_SHARE = 0.1
"""A source that leaves more of an anomaly's variance than this is not the whole story."""
UNCERTAIN_SHARE = 0.5
"""A source is poorly located if its uncertainty is over this share of its distance."""
_UPRIGHT = math.sin(math.radians(10))


@dataclass(frozen=True, eq=False)
class Solution:
    """What some holes say together."""

    holes: Sequence[LoggedHole]
    """As they were fitted: a lone hole without azimuths is stood upright on the z axis."""
    targets: Sequence[Place]
    alternatives: Sequence[Place]
    """The place that each method gives."""
    best: Fit
    upright_of: LoggedHole | None = None
    """The real hole, if it was stood upright. Its source then has a distance but no bearing."""

    def unexplained(self, hole: LoggedHole, fit: Fit | None = None) -> float:
        """The share of a hole's anomaly, above its noise, that a fit leaves."""
        anomaly = hole.anomaly_nt[hole.usable]
        left = anomaly - (fit or self.best).field_nt(hole.position_m[hole.usable])
        signal = _variance_nt2(anomaly)
        noise = float((noise_nt(hole)[np.isfinite(anomaly).any(axis=0)] ** 2).sum())
        # The estimate of the noise is itself uncertain, the more so in a short log.
        allowed = noise * (1 + 5 / math.sqrt(len(anomaly)))
        return min(max(_variance_nt2(left) - allowed, 0) / max(signal, 1e-12), 1)

    def half_width_distance_m(self, hole: LoggedHole, place: Place) -> float:
        """The half-width times the factor that the fitted source's own curve has in this hole."""
        if len(self.targets) > 1:
            return math.nan
        depth, anomaly = hole.depth_m[hole.usable], hole.anomaly_nt[hole.usable]
        curve = self.best.field_nt(hole.position_m[hole.usable])
        if self.best.has_levels:
            anomaly = np.where(np.isfinite(anomaly), curve + _about_mean(anomaly - curve), np.nan)
        fitted = half_width_m(depth, np.where(np.isfinite(anomaly), curve, np.nan))
        factor = hole.nearest(place.point_m)[1] / fitted if fitted > 0 else math.nan
        return factor * half_width_m(depth, anomaly)


def locate(
    holes: Sequence[LoggedHole],
    method: Method = Method.BEST,
    grouping: Grouping = Grouping.AUTOMATIC,
    progress: Progress = SILENT,
) -> list[Solution]:
    """The sources that the holes show, strongest first; none if every log is quiet."""
    holes = _long_enough(holes, progress)
    active = sorted(filter(shows_anomaly, holes), key=lambda hole: -_peak(hole)[1])
    quiet = [hole for hole in holes if hole not in active]
    if quiet:
        progress.warn(
            tr("These holes show no anomaly above their noise: {holes}.").format(
                holes=listed([hole.name for hole in quiet])
            )
        )
    if grouping is Grouping.TOGETHER:
        return [_solve([*active, *quiet], method, progress)] if active else []
    groups = [[hole] for hole in active]
    if grouping is Grouping.AUTOMATIC:
        groups = _linked(active, [[_in_reach(a, b) for b in active] for a in active])
    solutions = []
    for at, group in enumerate(groups):
        part = progress.part(at / len(groups), (at + 1) / len(groups))
        near = [hole for hole in quiet if any(_in_reach(own, hole) for own in group)]
        solutions += _solve_group(
            group, near if grouping is Grouping.AUTOMATIC else [], method, part
        )
    return solutions


def between_depths(hole: LoggedHole, from_m: float, to_m: float) -> LoggedHole:
    """The hole with only these depths left usable."""
    return replace(hole, usable=hole.usable & (hole.depth_m >= from_m) & (hole.depth_m <= to_m))


def shows_anomaly(hole: LoggedHole) -> bool:
    """Whether neighbouring readings agree more, or one stands out further, than noise would."""
    swing = _about_mean(hole.anomaly_nt[hole.usable])
    if np.abs(swing).max() < _LEAST_SWING_NT:
        return False
    agreement = (swing[1:] * swing[:-1]).sum() / (swing**2).sum()
    is_smooth = agreement > min(4.5 / math.sqrt(np.count_nonzero(swing)), 0.7)
    return bool(is_smooth or (np.abs(swing) > 10 * noise_nt(hole)).sum() > 3)


def _long_enough(holes: Sequence[LoggedHole], progress: Progress) -> list[LoggedHole]:
    kept = [h for h in holes if np.unique(h.depth_m[h.usable]).size >= _LEAST_READINGS]
    if not kept:
        raise MagSurveyError(
            tr(
                "No hole has {count} usable readings outside magnetic rock. Widen the range of "
                "depths, or check the layer's flags."
            ).format(count=_LEAST_READINGS)
        )
    if len(kept) < len(holes):
        progress.warn(
            tr("These holes have under {count} usable readings and were left out: {holes}.").format(
                count=_LEAST_READINGS, holes=listed([h.name for h in holes if h not in kept])
            )
        )
    return kept


def _solve_group(
    group: list[LoggedHole], quiet: list[LoggedHole], method: Method, progress: Progress
) -> list[Solution]:
    """One solution if it explains every hole; otherwise one for each set of holes that agree."""
    joint = _solve([*group, *quiet], method, progress.part(0, 0.5))
    if len(group) == 1 or max(map(joint.unexplained, group)) < POOR_FIT_SHARE:
        return [joint]
    singles = [_solve([hole], method, _quietly(progress)) for hole in group]
    sets = _linked(group, [[_agree(a, b) for b in singles] for a in singles])
    if len(sets) == 1:
        return [joint]
    progress.info(
        tr("No one source explains holes {holes}, so they were fitted in {count} sets.").format(
            holes=listed([hole.name for hole in group]), count=len(sets)
        )
    )
    return [
        singles[group.index(own[0])] if len(own) == 1 else _solve(own, method, _quietly(progress))
        for own in progress.part(0.5, 1).each(sets)
    ]


def _quietly(progress: Progress) -> Progress:
    return replace(SILENT, is_cancelled=progress.is_cancelled)


def _solve(holes: Sequence[LoggedHole], method: Method, progress: Progress) -> Solution:
    real = holes[0] if _has_no_bearing(holes) else None
    if real:
        holes = [replace(real, position_m=np.outer(real.depth_m, [0, 0, 1]))]
    # dZ alone cannot tell the more general sources apart.
    kinds = (POLE, DIPOLE, POLES) if real else SOURCES
    asked = next((kind for kind in SOURCES if kind.code == method.code), None)
    fits = fit_sources(holes, kinds, asked, progress)
    best = simplest_adequate({kind: fit for kind, fit in fits.items() if kind in kinds})
    if asked and asked is not best.source:
        # The wrong kind of source can fit well in the wrong place; its uncertainty must show that.
        _name_the_best(best, holes, progress)
        best = replace(fits[asked], rivals=(*fits[asked].rivals, best))
    targets = _without_background(places(best, holes), holes, progress)
    met = _intersection(holes, targets[0])
    alternatives = [place for fit in fits.values() for place in places(fit, holes)] + met
    if method is Method.INTERSECTION and not met:
        progress.warn(
            tr("The vectors of {holes} are too few or too parallel to intersect.").format(
                holes=listed([hole.name for hole in holes])
            )
        )
    return Solution(
        holes, met if method is Method.INTERSECTION else targets, alternatives, best, real
    )


def _name_the_best(best: Fit, holes: Sequence[LoggedHole], progress: Progress) -> None:
    progress.warn(
        tr(
            "For {holes} the simplest source that fits is another: {source}. The uncertainty was "
            "widened to reach it."
        ).format(
            holes=listed([hole.name for hole in holes]),
            source=Method[best.source.code.upper()].label(),
        )
    )


def _intersection(holes: Sequence[LoggedHole], fitted: Place) -> list[Place]:
    """Where the vectors meet, if they do. Those of a compact body meet well away from it."""
    meeting = vector_intersection([hole for hole in holes if shows_anomaly(hole)])
    if meeting is None:
        return []
    radius = math.hypot(meeting.radius_m, math.dist(meeting.point_m, fitted.point_m))
    part = "negative_pole" if meeting.converges else "positive_pole"
    return [Place(meeting.point_m, radius, "intersection", part)]


def _without_background(
    found: list[Place], holes: Sequence[LoggedHole], progress: Progress
) -> list[Place]:
    """One of two dipoles may only be standing in for a trend from distant rock."""
    kept = [p for p in found if p.radius_m < UNCERTAIN_SHARE * distance_m(p.point_m, holes)]
    if len(found) == 1 or len(kept) == len(found):
        return found
    progress.info(tr("A second source, too distant or weak to locate, was taken for background."))
    return kept or found[:1]


def _has_no_bearing(holes: Sequence[LoggedHole]) -> bool:
    hole = holes[0]
    lean_m = np.ptp(hole.position_m[:, :2], axis=0).max()
    is_blind = np.isnan(hole.anomaly_nt[hole.usable, :2]).all()
    return bool(len(holes) == 1 and is_blind and lean_m <= _UPRIGHT * np.ptp(hole.depth_m))


def _agree(one: Solution, other: Solution) -> bool:
    """Whether two holes' own sources could be the same."""
    if one.upright_of and not other.upright_of:
        one, other = other, one
    if not one.targets or not other.targets or one.upright_of:
        return one is other
    first, second = one.targets[0], other.targets[0]
    reach = distance_m(first.point_m, one.holes), distance_m(second.point_m, other.holes)
    if other.upright_of:
        return abs(distance_m(first.point_m, [other.upright_of]) - reach[1]) < reach[1] / 2
    slack = min(first.radius_m + second.radius_m, max(reach))
    return math.dist(first.point_m, second.point_m) <= max(reach) / 2 + slack


def _in_reach(hole: LoggedHole, other: LoggedHole) -> bool:
    """Whether another hole passes within a log's length of a hole's strongest reading."""
    return other.nearest(_peak(hole)[0])[1] <= np.ptp(hole.depth_m)


def _peak(hole: LoggedHole) -> tuple[Array, float]:
    size = np.linalg.norm(_about_mean(hole.anomaly_nt[hole.usable]), axis=1)
    return hole.position_m[hole.usable][np.argmax(size)], float(size.max())


def _linked(holes: Sequence[LoggedHole], links: list[list[bool]]) -> list[list[LoggedHole]]:
    if not holes:
        return []
    count, labels = connected_components(np.array(links), directed=False)
    return [[hole for hole, own in zip(holes, labels) if own == label] for label in range(count)]


def _about_mean(anomaly_nt: Array) -> Array:
    """Each component less its mean, and zero where it is not known."""
    known = np.maximum(np.isfinite(anomaly_nt).sum(axis=0), 1)
    return np.nan_to_num(anomaly_nt - np.nansum(anomaly_nt, axis=0) / known)


def _variance_nt2(anomaly_nt: Array) -> float:
    known = np.maximum(np.isfinite(anomaly_nt).sum(axis=0), 1)
    return float(((_about_mean(anomaly_nt) ** 2).sum(axis=0) / known).sum())
