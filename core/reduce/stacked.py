"""Stacked profiles: each line's values drawn on the map as a wiggle beside the line."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import line_profiles, survey_lines
from ..profile import Profile
from ..progress import SILENT, Progress
from ..readings import Readings
from ..spacing import line_spacing
from ..statistics import round_number
from ..table import Table, text_column
from .directions import find_ties
from .series import longest_step

_MOST_VERTICES = 1_000_000
_UP = complex(math.sin(math.radians(30)), math.cos(math.radians(30)))


@dataclass(frozen=True)
class StackOptions:
    """``None`` is worked out from the data."""

    scale_nt_m: float | None = None
    """The nT that one metre on the ground stands for."""
    level_nt: float | None = None
    with_ties: bool = False
    line_field: str | None = None


@dataclass(frozen=True, eq=False)
class Wiggle:
    """One line's drawing. Each part is an (n, 2) array in the frame's CRS."""

    line: str
    profile: list[Array]
    baseline: list[Array]
    positive: list[Array]
    negative: list[Array]


@dataclass(frozen=True, eq=False)
class Stack:
    """The drawings of all lines, and the scale and the level that they share."""

    wiggles: list[Wiggle]
    scale_nt_m: float
    level_nt: float
    crs: str | None

    def features(self, field: str, parts: tuple[str, ...]) -> tuple[Table, list[list[Array]]]:
        """A row for each of these parts of each wiggle, named in ``field``, and its shapes."""
        rows = [(one, part) for one in self.wiggles for part in parts if getattr(one, part)]
        columns = {
            "line": text_column([wiggle.line for wiggle, _ in rows]),
            field: text_column([part for _, part in rows]),
            "scale_nt_m": np.full(len(rows), self.scale_nt_m, dtype=float),
            "base_level_nt": np.full(len(rows), self.level_nt, dtype=float),
        }
        return Table(columns, crs=self.crs), [getattr(wiggle, part) for wiggle, part in rows]


def stack_profiles(
    readings: Readings, options: StackOptions | None = None, progress: Progress = SILENT
) -> Stack:
    """Draw values above the level to the north or east of each line, and those below opposite."""
    options = options or StackOptions()
    values = readings.values[readings.require_usable(2)]
    lines = survey_lines(readings, line_field=options.line_field, progress=progress.part(0, 0.3))
    if not options.with_ties:
        lines = [line for line, is_tie in zip(lines, find_ties(readings, lines)) if not is_tie]
    profiles = line_profiles(readings, lines, progress=progress.part(0.3, 0.5))
    if not profiles:
        raise MagSurveyError(
            tr("{name} has no line with two readings. Check the line field.").format(
                name=readings.name or tr("The layer")
            )
        )
    sample = values[:: max(1, len(values) // 200_000)]
    level_nt = float(np.median(sample)) if options.level_nt is None else options.level_nt
    spacing = line_spacing(*readings.positions_m)
    room_m = spacing.line_m
    if spacing.is_single_line:
        room_m = max(float(np.ptp(profile.distance_m)) for profile in profiles) / 6
    tall_nt = float(np.percentile(np.abs(sample - level_nt), 98)) or 1.0
    scale_nt_m = options.scale_nt_m or round_number(tall_nt / (1.5 * room_m))
    progress.info(
        tr(
            "Profiles are drawn at {scale:g} nT to the metre, from a level of {level:.2f} nT."
        ).format(scale=scale_nt_m, level=level_nt)
    )
    stride = math.ceil(len(values) / _MOST_VERTICES)
    wiggles = [
        _wiggle(readings, profile, (profile.values - level_nt) / scale_nt_m, room_m, stride)
        for profile in progress.part(0.5, 1).each(profiles)
    ]
    return Stack(wiggles, scale_nt_m, level_nt, readings.frame.crs)


def _wiggle(
    readings: Readings, profile: Profile, heights_m: Array, room_m: float, stride: int
) -> Wiggle:
    """Heights go square to one straight axis, so that no outline can cross itself."""
    azimuth = math.radians(profile.azimuth_deg)
    axis = complex(math.sin(azimuth), math.cos(azimuth))
    up = axis * 1j * math.copysign(1, (axis * 1j / _UP).real)
    track = profile.x_m + 1j * profile.y_m
    steps_m = np.diff(profile.distance_m)
    # The jitter of the positions would be read as anomalies.
    width = int(min(0.5 * room_m / float(np.median(steps_m)), len(profile))) | 1
    aside_m = ndimage.uniform_filter1d(((track - track[0]) / up).real, width, mode="nearest")
    baseline = track[0] + axis * (profile.distance_m - profile.distance_m[0]) + up * aside_m
    parts: tuple[list[Array], ...] = ([], [], [], [])
    gaps = np.flatnonzero(steps_m > longest_step(steps_m)) + 1
    for rows in np.split(np.arange(len(profile)), gaps):
        if len(rows) > 1:
            rows = rows[_thinned(heights_m[rows], stride)]
            feet, rises_m = _with_zeros(baseline[rows], heights_m[rows])
            base, curve = (
                np.column_stack(readings.frame.to_map(places.real, places.imag))
                for places in (feet, feet + up * rises_m)
            )
            drawn = [curve], [base], _lobes(base, curve, rises_m), _lobes(base, curve, -rises_m)
            for part, more in zip(parts, drawn):
                part.extend(more)
    return Wiggle(profile.line, *parts)


def _thinned(heights_m: Array, stride: int) -> Array:
    """The ends, and the highest and lowest of each run of samples, so that no peak is lost."""
    size = 2 * stride
    runs = heights_m[: len(heights_m) // size * size].reshape(-1, size)
    starts = np.arange(len(runs)) * size
    rest = np.arange(min(runs.size, len(heights_m) - 1), len(heights_m))
    if stride == 1 or not len(runs):
        return np.arange(len(heights_m))
    return np.unique(np.r_[0, starts + runs.argmin(axis=1), starts + runs.argmax(axis=1), rest])


def _with_zeros(feet: Array, heights_m: Array) -> tuple[Array, Array]:
    """The samples, with one more wherever the curve crosses its baseline."""
    heights_m = np.where(np.abs(heights_m) < 1e-4, 0, heights_m)
    at = np.flatnonzero(heights_m[:-1] * heights_m[1:] < 0)
    share = heights_m[at] / (heights_m[at] - heights_m[at + 1])
    crossings = feet[at] + share * (feet[at + 1] - feet[at])
    return np.insert(feet, at + 1, crossings), np.insert(heights_m, at + 1, 0)


def _lobes(base: Array, curve: Array, heights_m: Array) -> list[Array]:
    """A closed ring round each stretch that lies above the baseline."""
    edges = np.flatnonzero(np.diff(heights_m > 0, prepend=False, append=False)).tolist()
    rings = []
    for first, end in zip(edges[::2], edges[1::2]):
        feet = base[max(first - 1, 0) : end + 1]
        rings.append(np.concatenate([feet[:1], curve[first:end], feet[::-1]]))
    return rings
