"""From lines of readings to their anomalies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..profile import Profile
from ..progress import SILENT, Progress
from .anomaly import Anomaly, Placing, Rival
from .detection import LEAST_READINGS, Candidates, find_candidates
from .neighbours import LEAST_CROSSING, join_lines, trace_strikes
from .rivals import allow_for_other_bodies, better_bodies
from .setting import Setting
from .shapes import ASIDE, EDGES, LOG_DEPTH, Shape
from .sources import Sources

POOR_FIT = 0.035
"""The misfit beyond the noise, as a share of the amplitude, at which a body is doubted."""

_OVERLAP = 4.0  # sizes between two sources
_OBLIQUE = 0.5


def find_anomalies(
    profiles: Sequence[Profile],
    shape: Shape,
    setting: Setting,
    progress: Progress = SILENT,
    are_windows: bool = False,
) -> list[Anomaly]:
    """Every anomaly on these lines; or, if they ``are_windows``, the main one of each."""
    profiles = [profile for profile in profiles if len(profile) >= LEAST_READINGS]
    if not profiles:
        raise MagSurveyError(
            tr(
                "No line or window has the {least} readings that a depth needs. Check the line "
                "labels, widen the window, or take readings closer together."
            ).format(least=LEAST_READINGS)
        )
    found = [
        find_candidates(line, shape.sharpness) for line in progress.part(0, 0.25).each(profiles)
    ]
    spikes = sum(map(len, profiles)) - sum(len(item.profile) for item in found)
    if spikes:
        progress.info(
            tr("Lone readings left out as spikes: {count:,}.").format(count=spikes),
        )
    found = [_strongest(item) for item in found] if are_windows else found
    sources = Sources(found, shape, setting, are_windows)
    sources.separate(progress.part(0.25, 0.6))
    allow_for_other_bodies(sources, progress.part(0.6, 0.7))
    sources.settle(progress.part(0.7, 0.8))
    return _described(sources, progress.part(0.8, 1))


def window_anomaly(
    window: Profile, shape: Shape, setting: Setting, baseline_nt: tuple[float, float] | None = None
) -> Anomaly:
    """The main anomaly of a window. ``baseline_nt`` sets the regional at its first and last end."""
    found = find_anomalies([window], shape, setting, are_windows=True)
    if found and baseline_nt is not None:
        ends_m = window.distance_m[[0, -1]]
        level = replace(
            window, values=window.values - np.interp(window.distance_m, ends_m, baseline_nt)
        )
        sources = Sources(
            [_strongest(find_candidates(level, shape.sharpness))], shape, setting, True
        )
        # A contact's anomaly has no zero of its own, so only the baseline's slope can be set.
        sources.terms[:] = found[0].is_step
        sources.separate()
        sources.settle()
        found = [_on_baseline(item, window, baseline_nt) for item in _described(sources, SILENT)]
    if not found:
        raise MagSurveyError(
            tr(
                "No anomaly stands above the noise in this window. Centre the window on one "
                "anomaly, take in some quiet ground on both sides, and check the baseline and "
                "the strike."
            )
        )
    return found[0]


def _on_baseline(anomaly: Anomaly, window: Profile, baseline_nt: tuple[float, float]) -> Anomaly:
    """An anomaly that was found above a baseline, with that baseline put back."""
    line = np.polyfit(window.distance_m[[0, -1]] - anomaly.node_m[0], baseline_nt, 1)
    return replace(anomaly, window=window, regional=np.polyadd(anomaly.regional, line))


def _parabola(node_m: Array, values: Array) -> Array:
    """The coefficients of values that lie on a parabola, in the distance from the first node."""
    middle = len(node_m) // 2
    near_m, far_m = node_m[middle] - node_m[0], node_m[-1] - node_m[0]
    near, far = (values[middle] - values[0]) / near_m, (values[-1] - values[0]) / far_m
    bend = (far - near) / (far_m - near_m)
    return np.array([bend, near - bend * near_m, values[0]])


def _strongest(found: Candidates) -> Candidates:
    """The main candidate; failing any, a guess that fills the window."""
    first, last = found.profile.distance_m[[0, -1]]
    best = (first + last) / 2, (last - first) / 8, found.noise_nt, False
    if len(found.distance_m):
        at = int(np.argmax(found.strength_nt))
        best = found.distance_m[at], found.width_m[at], found.strength_nt[at], found.is_weak[at]
    return Candidates(found.profile, found.noise_nt, found.colour, *map(np.atleast_1d, best))


def _described(sources: Sources, progress: Progress) -> list[Anomaly]:
    place = _use_strikes if sources.shape.is_elongated else _use_side_lines
    placings = place(sources, progress.part(0, 0.5))
    # A source that has sunk deeper than its window is long has become a regional.
    sources.is_wanted &= sources.size_m < 0.9 * np.diff(sources.limits_m)[:, 0]
    anomalies = [
        anomaly
        for rows in sources.batches(sources.wanted_rows, progress.part(0.5, 1))
        for anomaly in _anomalies(sources, rows, placings)
    ]
    least_nt = sources.setting.least_amplitude_nt
    return [anomaly for anomaly in anomalies if anomaly.amplitude_nt > least_nt]


def _use_strikes(sources: Sources, progress: Progress) -> list[Placing]:
    """Turn distances along the lines into distances across the strike."""
    given = sources.setting.strike_deg
    if given is None:
        strike_deg, error_deg = trace_strikes(sources)
    else:
        strike_deg, error_deg = np.outer([given % 180, 1.0], np.ones(len(sources.line)))
    is_known = np.isfinite(strike_deg)
    strike_deg = np.where(is_known, strike_deg, (sources.azimuth_deg + 90) % 180)
    crossing = abs(np.sin(np.radians(strike_deg - sources.azimuth_deg)))
    is_along = sources.is_kept & (crossing < LEAST_CROSSING)
    if is_along.any():
        progress.warn(
            tr(
                "Anomalies left out because their line runs within 10° of the strike: {count:,}."
            ).format(count=int(is_along.sum()))
        )
    sources.is_wanted &= ~is_along
    rows = np.flatnonzero(sources.is_kept & is_known & ~is_along)
    sources.rescale(rows, crossing[rows], progress)
    if given is None and sources.wanted_rows.size:
        progress.info(
            tr(
                "No strike was given. It was traced across neighbouring lines for {traced:,} "
                "anomalies, and taken as square to the line for {assumed:,}. If a body crosses "
                "its line at a slant, the true depth is less, by the sine of the angle."
            ).format(traced=len(rows), assumed=len(sources.wanted_rows) - len(rows))
        )
    origin = "traced" if given is None else "given"
    return [
        Placing(strike, origin, error) if known else Placing(strike, "assumed")
        for strike, error, known in zip(strike_deg.tolist(), error_deg.tolist(), is_known)
    ]


def _use_side_lines(sources: Sources, progress: Progress) -> list[Placing]:
    before, count = len(sources.wanted_rows), len(sources.line)
    seen, is_placed = np.ones(count, int), np.zeros(count, bool)
    if sources.setting.joins_lines:
        seen, is_placed = join_lines(sources, progress)
    if before:
        progress.info(
            tr(
                "Anomalies joined to a stronger one on a neighbouring line: {joined:,}. Bodies "
                "placed between the lines: {placed:,}. The other {assumed:,} are taken to lie "
                "under their line; for one that lies to its side, the true depth is less."
            ).format(
                joined=before - len(sources.wanted_rows),
                placed=int(is_placed[sources.wanted_rows].sum()),
                assumed=int((~is_placed[sources.wanted_rows]).sum()),
            )
        )
    return [
        Placing(lines_seen=lines, is_between_lines=placed)
        for lines, placed in zip(seen.tolist(), is_placed.tolist())
    ]


def _anomalies(sources: Sources, rows: Array, placings: list[Placing]) -> Iterator[Anomaly]:
    problem, best = sources.problem(rows), sources.best.take(rows)
    nodes, is_read = problem.windows, problem.windows.weights > 0
    unexplained = nodes.values - sources.curves(rows, nodes.along_m)
    residual = problem.detrended(unexplained[:, None])[:, 0] / np.maximum(nodes.weights, 1)
    regional = unexplained - residual
    others = sources.others(rows, nodes.along_m)
    # A misfit is not random: it counts as only a few independent errors.
    systematic = sources.misfit_nt[rows] ** 2 * (nodes.weights**2).sum(axis=1) / 4
    error = best.leverage * np.sqrt(problem.noise_nt**2 + systematic)
    faults = _faults(sources, rows)
    rivals, rival_m = better_bodies(sources, rows)
    for at, row in enumerate(rows):
        profile, read = sources.lines.profiles[sources.line[row]], is_read[at]
        span = np.searchsorted(profile.distance_m, sources.limits_m[row] + [-1e-6, 1e-6])
        yield Anomaly(
            profile.take(slice(*span)),
            (float(profile.distance_m[0]), float(profile.distance_m[-1])),
            sources.setting,
            sources.shape,
            best.source[at],
            best.mixture[at],
            nodes.view[at],
            sources.shape.variants[best.variant[at]].name,
            float(sources.azimuth_deg[row]),
            nodes.along_m[at][read],
            _parabola(nodes.along_m[at][read], regional[at][read]),
            others[at][read],
            residual[at][read],
            int(sources.terms[row]),
            float(sources.amplitude_nt[row]),
            float(sources.noise_nt[row]),
            float(sources.misfit_nt[row]),
            float(error[at]),
            tuple(flag for flag, is_set in faults.items() if is_set[at]),
            placings[row],
            Rival(rivals[at], float(rival_m[at])) if rivals[at] else None,
        )


def _faults(sources: Sources, rows: Array) -> dict[str, Array]:
    """Which of the anomalies have each fault."""
    source, line, along_m = sources.best.source[rows], sources.line[rows], sources.along_m[rows]
    size_m, crossing = sources.size_m[rows], sources.view[rows, 3]
    depth_m = np.hypot(np.exp(source[:, LOG_DEPTH]), source[:, ASIDE]) / crossing
    room_m = np.minimum(along_m - sources.lines.start_m[line], sources.lines.end_m[line] - along_m)
    step_m, gap_m = sources.lines.sampling_m(line, along_m, size_m + 0.5 * depth_m)
    misfit = sources.misfit_nt[rows] / np.maximum(sources.amplitude_nt[rows], 1e-100)
    return {
        "cut_off": room_m < size_m + depth_m * np.where(source[:, EDGES] == 1, 2, 1),
        "undersampled": (step_m > 0.55 * depth_m) | (gap_m > depth_m),
        "overlapped": sources.separation(rows) < _OVERLAP,
        "poor_fit": misfit > POOR_FIT,
        "weak": sources.is_weak[rows] & (misfit > POOR_FIT / 2),
        "oblique": crossing < _OBLIQUE,
    }
