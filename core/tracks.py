"""Finding the lines in a track.

The track is simplified to a polyline at a fraction of the line spacing. Its long segments, and
those in the survey's main direction, are legs; legs that carry on from each other are one line;
what lies between two lines is a turn, and is shared between them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .progress import SILENT, Progress
from .spacing import Spacing, line_spacing, main_azimuth_deg

__all__ = ["Runs", "Spacing", "find_lines", "find_runs", "line_spacing"]

_TOLERANCE = 0.4  # of the line spacing
_SAME_HEADING = math.cos(math.radians(40))
_NEW_SESSION_S = 4 * 3600
_BLOCK = 256
_SAMPLE = 100_000


@dataclass(frozen=True, eq=False)
class Runs:
    """The straight runs of a track."""

    number: Array
    """Each reading's run, from 0."""
    is_turn: Array
    """Which readings were taken on the way from one run to the next."""
    is_track: bool = True
    """False when the rows are in no walking order, and lines were told by position alone."""


def find_lines(
    x_m: Array, y_m: Array, seconds: Array | None = None, progress: Progress = SILENT
) -> Array:
    """A line number from 0 for each reading. One with no position joins the line before it."""
    return find_runs(x_m, y_m, seconds, progress=progress).number


def find_runs(
    x_m: Array,
    y_m: Array,
    seconds: Array | None = None,
    groups: Array | None = None,
    progress: Progress = SILENT,
) -> Runs:
    """Cut a track into straight runs, none of which spans two ``groups`` (integer codes)."""
    x_m, y_m = np.asarray(x_m, dtype=float), np.asarray(y_m, dtype=float)
    number, is_turn = np.zeros(len(x_m), dtype=np.int32), np.zeros(len(x_m), dtype=bool)
    spacing = line_spacing(x_m, y_m)
    progress.step(0.25)
    if math.isnan(spacing.line_m):
        return Runs(number if groups is None else groups, is_turn)
    order = walking_order(x_m, y_m, seconds, groups)
    placed = (np.isfinite(x_m) & np.isfinite(y_m))[order]
    rows = order if placed.all() else order[placed]
    track = np.empty(len(rows), dtype=complex)
    track.real, track.imag = x_m[rows], y_m[rows]
    is_break = np.zeros(len(rows) - 1, dtype=bool)
    if seconds is not None:
        is_break |= np.abs(np.diff(seconds[rows])) > _NEW_SESSION_S
    if groups is not None:
        is_break |= np.diff(groups[rows]) != 0
    progress.step(0.4)
    is_track = _is_track(track, spacing)
    if is_track:
        found, is_turn[rows] = _follow(track, is_break, spacing, progress.part(0.4, 0.9))
    else:
        found = _by_position(track, spacing)
    number[order] = found if placed.all() else found[np.maximum(np.cumsum(placed) - 1, 0)]
    progress.step(1.0)
    return Runs(number, is_turn, is_track)


def walking_order(
    x_m: Array, y_m: Array, seconds: Array | None = None, groups: Array | None = None
) -> Array:
    """The rows, group by group, as they stand or by time if that makes a much shorter track.

    Time alone will not do: it would interleave two operators who worked at once.
    """
    order = np.arange(len(x_m))
    if groups is not None and (np.diff(groups) < 0).any():
        order = np.argsort(groups, kind="stable")
    if seconds is None or len(order) < 3 or (np.diff(seconds[order]) < 0).mean() < 0.02:
        return order
    by_time = np.lexsort((seconds,) if groups is None else (seconds, groups))
    at = np.arange(0, len(order) - 1, max(1, len(order) // _SAMPLE))

    def length_m(rows: Array) -> float:
        here, there = rows[at], rows[at + 1]
        return float(np.nansum(np.hypot(x_m[there] - x_m[here], y_m[there] - y_m[here])))

    return by_time if length_m(by_time) < 0.7 * length_m(order) else order


def _sampled_steps(track: Array, count: int) -> Array:
    """Rows of ``count`` consecutive steps, from all over the track."""
    at = np.arange(0, len(track) - count, max(1, len(track) // _SAMPLE))
    return np.diff(track[at[:, None] + np.arange(count + 1)], axis=1)


def _is_track(track: Array, spacing: Spacing) -> bool:
    steps = _sampled_steps(track, 2)
    if len(steps) < 4 or np.median(np.abs(steps)) <= 1.5 * spacing.line_m:
        return True
    turns = steps[:, 1] * steps[:, 0].conj()
    return bool(np.mean(turns.real > 0.8 * np.abs(turns)) > 0.5)


def _by_position(track: Array, spacing: Spacing) -> Array:
    """Parallel lines, parted where readings are fewest across their direction."""
    if spacing.is_single_line:
        return np.zeros(len(track), dtype=int)
    # On a near-square grid either axis would serve, and lines run the long way.
    turns_deg = (0, 90) if spacing.line_m < 1.5 * spacing.station_m else (0,)
    return min((_parted(track, spacing, turn_deg) for turn_deg in turns_deg), key=np.max)


def _parted(track: Array, spacing: Spacing, turn_deg: float) -> Array:
    azimuth = math.radians(spacing.azimuth_deg + turn_deg)
    across = track.real * math.cos(azimuth) - track.imag * math.sin(azimuth)
    low, high = np.percentile(across, [0.1, 99.9])
    width_m = max(spacing.line_m / 8, (high - low) / _SAMPLE)
    bins = ((np.clip(across, low, high) - low) / width_m).astype(int)
    counts = np.convolve(np.bincount(bins), [1, 3, 5, 6, 5, 3, 1])[3:-3]
    troughs = np.flatnonzero((counts[1:-1] < counts[:-2]) & (counts[1:-1] <= counts[2:])) + 1
    return np.unique(np.searchsorted(troughs, bins), return_inverse=True)[1]


def _follow(
    track: Array, is_break: Array, spacing: Spacing, progress: Progress
) -> tuple[Array, Array]:
    """The run of each place on the track, and whether it is in a turn."""
    scale_m = _scale_m(track, spacing)
    steps_m = np.abs(np.diff(track))
    sample = steps_m[:: max(1, len(steps_m) // _SAMPLE)]
    step_m = float(np.median(sample[sample > 0])) if sample.any() else spacing.station_m
    is_jump = is_break | (steps_m > max(5 * step_m, 5 * spacing.station_m, 0.5 * scale_m))
    stride = max(1, int(_TOLERANCE * scale_m / (3 * max(step_m, spacing.station_m))))
    jumps = np.flatnonzero(is_jump)
    fixed = np.unique(np.concatenate([[0, len(track) - 1], jumps, jumps + 1]))
    corners = np.union1d(np.arange(0, len(track), stride), fixed)
    # In blocks first: on a whole zigzag the method would find only one turn in each pass.
    for block, part in ((_BLOCK, progress.part(0, 0.7)), (_BLOCK - 1, progress.part(0.7, 0.8))):
        keep = np.isin(corners, fixed)
        keep[block::block] = True
        corners = corners[_simplify(track[corners], keep, _TOLERANCE * scale_m, part)]
    session = np.concatenate([[0], np.cumsum(is_break, dtype=np.int32)])
    lines = _join(track, _legs(track, corners, is_jump, scale_m), session, scale_m)
    is_start = np.concatenate([[False], is_break])
    is_turn = np.zeros(len(track), dtype=bool)
    for before, after in zip(lines, lines[1:]):
        end, start = before[-1][1], after[0][0]
        if session[end] == session[start]:
            is_start[_cut(track, before[-1], after[0], steps_m, is_jump, stride)] = True
            is_turn[end + stride : max(start - stride + 1, 0)] = True
    return np.cumsum(is_start, dtype=np.int32), is_turn


def _scale_m(track: Array, spacing: Spacing) -> float:
    """The line spacing, or what stands for it where jitter hides it or there is one line."""
    steps = _sampled_steps(track, 3)
    third = np.abs(steps @ np.array([1, -2, 1])) / math.sqrt(20)
    jitter_m = float(np.percentile(third, 20)) / 0.67 if len(steps) > 30 else 0.0
    scale_m = max(spacing.line_m, 4 * jitter_m / _TOLERANCE)
    if spacing.is_single_line:
        sample = track[:: max(1, len(track) // _SAMPLE)]
        scale_m = max(scale_m, 0.2 * float(np.median(np.abs(sample - sample.mean()))))
    return scale_m


def _simplify(points: Array, keep: Array, tolerance_m: float, progress: Progress) -> Array:
    """Douglas and Peucker's method, on all the stretches between kept points at once."""
    for part in progress.slices(len(points), 1024 * _BLOCK):
        chunk, kept = points[part], keep[part]
        kept[[0, -1]] = True
        open_rows = np.flatnonzero(~kept)
        while open_rows.size:
            corners = np.flatnonzero(kept)
            stretch = np.cumsum(kept)[open_rows] - 1
            chord = np.diff(chunk[corners])[stretch]
            offset = chunk[open_rows] - chunk[corners][stretch]
            share = (offset * chord.conj()).real / np.maximum(np.abs(chord) ** 2, 1e-12)
            apart = np.abs(offset - np.clip(share, 0, 1) * chord)
            firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
            worst = np.repeat(
                np.maximum.reduceat(apart, firsts), np.diff(firsts, append=len(apart))
            )
            farthest = np.flatnonzero((apart == worst) & (worst > tolerance_m))
            kept[open_rows[farthest[np.diff(stretch[farthest], prepend=-1) != 0]]] = True
            open_rows = open_rows[(worst > tolerance_m) & ~kept[open_rows]]
    return keep


def _legs(track: Array, corners: Array, is_jump: Array, scale_m: float) -> list[tuple[int, int]]:
    """The first and last index of each segment that belongs to a line and not to a turn."""
    chords = np.diff(track[corners])
    length_m = np.abs(chords)
    is_walked = (np.diff(corners) > 1) & (length_m > 0)
    if not is_walked.any():
        return []
    azimuth = math.radians(main_azimuth_deg(chords[is_walked], length_m[is_walked]))
    along_m = np.abs(chords.real * math.sin(azimuth) + chords.imag * math.cos(azimuth))
    is_parallel = (along_m > 0.87 * length_m) & (length_m > 0.9 * scale_m)
    bounded = np.concatenate([[True], is_jump, [True]])
    stands_alone = bounded[corners[:-1]] & bounded[corners[1:] + 1] & (np.diff(corners) > 3)
    is_leg = is_walked & (is_parallel | stands_alone | (length_m > 2.5 * scale_m))
    # A winding stretch has no long segment, but it is no turn if it gets somewhere.
    edges = corners[np.flatnonzero(np.diff(is_walked & ~is_leg, prepend=False, append=False))]
    is_long = np.abs(track[edges[1::2]] - track[edges[::2]]) > 3 * scale_m
    starts = np.concatenate([corners[:-1][is_leg], edges[::2][is_long]])
    ends = np.concatenate([corners[1:][is_leg], edges[1::2][is_long]])
    return sorted(zip(starts.tolist(), ends.tolist()))


def _join(
    track: Array, legs: list[tuple[int, int]], session: Array, scale_m: float
) -> list[list[tuple[int, int]]]:
    """Gather the legs that carry on in the same direction from where the last one ended."""
    lines: list[list[tuple[int, int]]] = []
    for start, end in legs:
        if lines and session[start] == session[lines[-1][-1][1]]:
            last = complex(track[lines[-1][-1][1]])
            back = (last - complex(track[lines[-1][0][0]])).conjugate()
            back /= abs(back) or 1.0
            leg, gap = complex(track[end] - track[start]) * back, (track[start] - last) * back
            is_ahead = gap.real > -0.5 * scale_m
            is_in_line = abs(gap.imag) < max(0.8 * scale_m, 0.3 * gap.real)
            if leg.real > _SAME_HEADING * abs(leg) and is_ahead and is_in_line:
                lines[-1].append((start, end))
                continue
        lines.append([(start, end)])
    return lines


def _cut(
    track: Array,
    before: tuple[int, int],
    after: tuple[int, int],
    steps_m: Array,
    is_jump: Array,
    stride: int,
) -> int:
    """The first index of the later line: after a jump, or where it becomes the nearer line."""
    first = max(before[1] - 2 * stride, (before[0] + before[1]) // 2 + 1)
    last = max(first, min(after[0] + 2 * stride, (after[0] + after[1]) // 2))
    if is_jump[before[1] : after[0]].any():
        return before[1] + 1 + int(np.argmax(steps_m[before[1] : after[0]]))
    places = track[first:last]
    gain = np.cumsum(_off_line_m(track, after, places) - _off_line_m(track, before, places))
    # Out and back along one line, both are equally near: then cut at the turn itself.
    off_middle = np.abs(np.arange(first, last + 1) - (before[1] + after[0] + 1.1) / 2)
    return first + int(np.argmax(np.concatenate([[0], gain]) - 1e-6 * off_middle))


def _off_line_m(track: Array, leg: tuple[int, int], places: Array) -> Array:
    """Distance from the line through a leg's middle part, which its turns do not bend."""
    margin = (leg[1] - leg[0] + 1) // 4
    origin = track[leg[0] + margin]
    chord = track[leg[1] - margin] - origin
    return np.abs(((places - origin) * chord.conjugate()).imag) / (abs(chord) or 1.0)
