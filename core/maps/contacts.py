"""Contacts and dyke axes, traced along the crests of the analytic signal."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import MagSurveyError
from ..frame import Frame
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import robust_sigma
from ..table import Table, text_column
from .filters import Gradient, upward
from .fourier import Transform
from .ridges import crest_cells, link
from .tiltdepth import LEAST_POINTS, Trace, Tracing, measure_crest

_COLUMNS = (
    "kind",
    "strike_deg",
    "length_m",
    "depth_m",
    "depth_min_m",
    "depth_max_m",
    "best_index",
    "tilt_deg",
    "signal_nt_m",
    "flag",
)
_LEAST_CELLS = 12
# Of the signal over its noise: for choosing the height, and for a crest to count.
_CLEAR, _LEAST_CONTRAST = 40.0, 6.0
# Weak or deep features have broad crests, which hold together only higher up.
_HEIGHTS = (1, 2.5, 6)
# Smooth noise has crests too, but seldom this many times the map's median signal.
_WEAK = 3.0
_COVERED = 0.6


def trace_contacts(grid: Grid, tracing: Tracing, progress: Progress = SILENT) -> list[Trace]:
    """Every contact and dyke axis, longest first."""
    if min(grid.values.shape) < _LEAST_CELLS:
        raise MagSurveyError(
            tr("{name} is under {least} cells across, too few to trace lines on.").format(
                name=grid.name or tr("The raster"), least=_LEAST_CELLS
            )
        )
    transform = Transform.of(grid, progress.part(0, 0.15))
    if tracing.height_m is not None:
        traces = _traces_at(transform, tracing.height_m, tracing, progress.part(0.15, 1))
    else:
        low_m = _quiet_height(transform, progress.part(0.15, 0.4))
        heights = [
            low_m * step for step in _HEIGHTS if step == 1 or low_m * step < grid.width_m / 15
        ]
        progress.info(
            tr("Tracing on the field continued upward by {heights} m.").format(
                heights=", ".join(f"{height_m:.3g}" for height_m in heights)
            )
        )
        traces = []
        for at, height_m in enumerate(heights):
            stage = progress.part(0.4, 1).part(at / len(heights), (at + 1) / len(heights))
            traces = _merged(traces, _traces_at(transform, height_m, tracing, stage))
    return sorted(traces, key=lambda trace: -trace.length_m)


def traces_table(traces: list[Trace], frame: Frame) -> tuple[Table, list[Array]]:
    """A row for each line, and its vertices in the frame's CRS."""
    columns = {
        name: (text_column if name in ("kind", "flag") else np.array)(
            [getattr(trace, name) for trace in traces]
        )
        for name in _COLUMNS
    }
    lines = [np.column_stack(frame.to_map(trace.x_m, trace.y_m)) for trace in traces]
    return Table(columns, crs=frame.crs), lines


def _traces_at(
    whole: Transform, height_m: float, tracing: Tracing, progress: Progress
) -> list[Trace]:
    transform = whole.coarsened(height_m / 3) if height_m else whole
    gradient = Gradient.of(transform, lambda k: upward(k, height_m), progress.part(0, 0.2))
    # The plane that the transform took off includes part of each contact's step.
    for part in (gradient.x, gradient.y):
        part -= np.median(part[~transform.missing])
    strong, noise = _levels(transform, gradient, height_m)
    least = max(_LEAST_CONTRAST * noise, tracing.least_share * strong)
    traces = []
    paths = _paths(transform, gradient, least, progress.part(0.2, 0.3))
    for cells in progress.part(0.3, 1).each(paths):
        crest = measure_crest(transform.grid, gradient, cells, tracing, height_m)
        traces += crest.traces(tracing, whole.grid)
    usual = float(np.median(gradient.amplitude[~transform.missing]))
    return [
        replace(trace, flags=(*trace.flags, "weak")) if trace.signal_nt_m < _WEAK * usual else trace
        for trace in traces
    ]


def _merged(sharp: list[Trace], smooth: list[Trace]) -> list[Trace]:
    """The sharp lines, and the smooth ones where those are missing or in scraps."""
    if not sharp:
        return smooth
    owners = np.repeat(np.arange(len(sharp)), [len(trace.x_m) for trace in sharp])
    tree = cKDTree(np.concatenate([trace.places_m for trace in sharp]))
    added, replaced = [], np.zeros(len(owners), dtype=bool)
    for trace in smooth:
        if np.mean(tree.query(trace.places_m)[0] < trace.range_m) < _COVERED:
            added.append(trace)
            for near in tree.query_ball_point(trace.places_m, trace.range_m / 2):
                replaced[near] = True
    shares = np.bincount(owners, replaced) / np.bincount(owners)
    return [trace for trace, share in zip(sharp, shares) if share < _COVERED] + added


def _levels(transform: Transform, gradient: Gradient, height_m: float) -> tuple[float, float]:
    """The signal on the strong crests, and its noise.

    Noise is what changes within a couple of heights in the quieter parts of the map.
    """
    known = ~transform.missing
    down = np.where(known, gradient.z, np.nan)
    changes = []
    for axis, step_m in enumerate(transform.grid.spacing_m):
        lines = np.moveaxis(down, axis, 0)[:, :: 1 + down.size // 300_000]
        lag = min(max(1, round(1.5 * height_m / step_m)), (len(lines) - 1) // 2)
        bend = lines[2 * lag :] - 2 * lines[lag : len(lines) - lag] + lines[: len(lines) - 2 * lag]
        changes.append(robust_sigma(bend) / 2)
    signal = gradient.amplitude[known]
    noise = max((change for change in changes if change == change), default=math.inf)
    noise = max(noise, transform.rounding / max(height_m, *transform.grid.spacing_m))
    return float(np.quantile(signal[:: 1 + signal.size // 300_000], 0.99)), noise


def _quiet_height(transform: Transform, progress: Progress) -> float:
    """The least height at which the crests stand clear of the noise, or nearly do their best."""
    cell_m = max(transform.grid.spacing_m)
    heights = [cell_m * step for step in (0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16)]
    contrasts = []
    for height_m in progress.each(
        [h for h in heights if h <= max(transform.grid.width_m / 25, cell_m)]
    ):
        coarse = transform.coarsened(height_m / 2)
        gradient = Gradient.of(coarse, lambda k, h=height_m: upward(k, h))  # type: ignore[misc]
        strong, noise = _levels(coarse, gradient, height_m)
        if strong >= _CLEAR * noise:
            return height_m
        contrasts.append(strong / noise)
    return next(h for h, ratio in zip(heights, contrasts) if ratio >= 0.8 * max(contrasts))


def _paths(
    transform: Transform, gradient: Gradient, least: float, progress: Progress
) -> list[Array]:
    """The fractional (row, column) along each crest."""
    signal = ndimage.gaussian_filter(gradient.amplitude, 1.0, mode="nearest")
    steps = np.array(transform.grid.steps_m)
    # Beside a long body the level gradient points across it, to one side or the other.
    down, across = (float(x) * gradient.x + float(y) * gradient.y for x, y in steps)
    cosine, sine = (
        ndimage.gaussian_filter(part, 1.5) for part in (down**2 - across**2, 2 * down * across)
    )
    places, cells = crest_cells(signal, cosine > 0, (signal > least) & ~transform.missing)
    angle = 0.5 * np.arctan2(sine.ravel()[cells], cosine.ravel()[cells])
    paths = link(places, np.column_stack([-np.sin(angle), np.cos(angle)]), progress)
    return [_smoothed(places[path]) for path in paths if len(path) >= LEAST_POINTS]


def _smoothed(places: Array) -> Array:
    """Take the jitter out of a line, and leave its ends where they are."""
    padded = np.pad(places, ((5, 5), (0, 0)), mode="reflect", reflect_type="odd")
    return ndimage.gaussian_filter1d(padded, 1.5, axis=0)[5:-5]
