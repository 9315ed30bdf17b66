"""The pictures in a survey's report."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..maps.colours import equalised_scale
from ..maps.contours import Contours
from ..readings import Readings
from ..reduce.clocks import DAY_S, clock_text
from ..reduce.diurnal import Diurnal
from ..table import factorize
from .figures import new_figure, plain

_WIDTH_IN = 8.6
_MOST_POINTS = 60_000
_MOST_VERTICES = 300_000
_MOST_DAYS = 12
_TRACK_COLOURS = ("#2b62c0", "#2a9d6f", "#8a5cc2", "#b8860b", "#17a2b8", "#6b7280")


def map_figure(grid: Grid, contours: Contours, title: str) -> Any:
    """The north-up grid in its layer's colours, with index contours."""
    from matplotlib.collections import LineCollection
    from matplotlib.colors import LinearSegmentedColormap

    rows, columns = grid.values.shape
    west, cell, _, north, _, _ = grid.transform
    box = (west, west + columns * cell, north - rows * cell, north)
    figure, axes = _map_axes(box, grid.crs)
    scale = equalised_scale(grid.values)
    stride = 1 + max(rows, columns) // 1500
    ranks = np.interp(grid.values[::stride, ::stride], scale.stops, range(len(scale.stops)))
    colours = LinearSegmentedColormap.from_list("anomaly", scale.colours)
    image = axes.imshow(ranks, colours, extent=box, vmin=0, vmax=len(scale.stops) - 1)
    is_index = contours.table["is_index"]
    has_room = contours.table["spacing_m"] > max(rows, columns) * grid.spacing_m[0] / 300
    step = 1 + sum(map(len, contours.lines)) // _MOST_VERTICES
    for chosen, width in ((is_index, 0.5), (~is_index & has_room, 0.2)):
        lines = [contours.lines[at][::step] for at in np.flatnonzero(chosen)[:5_000]]
        axes.add_collection(LineCollection(lines, linewidths=width, colors="#26282b", alpha=0.8))
    bar = figure.colorbar(image, ticks=range(len(scale.stops)), shrink=0.85, label=title)
    bar.set_ticklabels(scale.labels())
    return figure


def track_figure(readings: Readings) -> Any:
    """Where the readings are, by file, with the flagged ones marked."""
    x, y = readings.frame.to_map(*readings.positions_m)
    usable = readings.usable
    box = [end(axis[usable]) for axis in (x, y) for end in (np.min, np.max)]
    margin = 0.04 * max(box[1] - box[0], box[3] - box[2])
    figure, axes = _map_axes(tuple(box + margin * np.array([-1, 1, -1, 1])), readings.frame.crs)
    good = _thinned(np.flatnonzero(usable))
    files, names = factorize(readings["source"][good])
    size = 4 if len(good) < 1_000 else 1.2
    for at, name in enumerate(names):
        rows, colour = good[files == at], _TRACK_COLOURS[at % len(_TRACK_COLOURS)]
        label = plain(name) if at < len(_TRACK_COLOURS) else None
        axes.plot(x[rows], y[rows], ".", ms=size, mew=0, color=colour, label=label)
    bad = _thinned(np.flatnonzero(~usable & np.isfinite(x)))
    if len(bad):
        axes.plot(x[bad], y[bad], "x", ms=4, mew=0.7, color="#d7402b", label=tr("Flagged"))
    legend = axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=8)
    for mark in legend.get_lines():
        mark.set_markersize(8)
    return figure


def base_figure(diurnal: Diurnal) -> Any:
    """The base record, a panel for each day's work, with the rover's times beneath."""
    rover_s = np.sort(_thinned(diurnal.rover_seconds[np.isfinite(diurnal.rover_seconds)]))
    days = np.split(rover_s, np.flatnonzero(np.diff(rover_s) > 6 * 3600) + 1)
    if len(days) > _MOST_DAYS:
        days = [rover_s]
    figure = new_figure(_WIDTH_IN, 0.6 + 1.9 * len(days))
    panels = figure.subplots(len(days), squeeze=False)[:, 0]
    for axes, times_s in zip(panels, days):
        _draw_base(axes, diurnal, times_s)
    entries = {}
    for axes in panels:
        entries.update({text: mark for mark, text in zip(*axes.get_legend_handles_labels())})
    panels[0].legend(
        entries.values(),
        entries,
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncol=len(entries),
        frameon=False,
        fontsize=8,
    )
    return figure


def _draw_base(axes: Any, diurnal: Diurnal, rover_s: Array) -> None:
    from matplotlib.ticker import FuncFormatter, MultipleLocator

    base = diurnal.base
    near = np.flatnonzero((base.seconds > rover_s[0] - 3600) & (base.seconds < rover_s[-1] + 3600))
    near = _thinned(near)
    gaps = np.flatnonzero(np.diff(np.cumsum(base.is_start)[near])) + 1
    seconds, values = (np.insert(a[near], gaps, np.nan) for a in (base.seconds, base.values_nt))
    axes.plot(seconds, values, color="#22282e", lw=0.8, label=tr("Base"))
    axes.axhline(diurnal.datum_nt, color="#6b7280", lw=0.7, ls="--", label=tr("Datum"))
    start, end = (f(np.append(base.seconds[near], rover_s)) for f in (np.min, np.max))
    low, high = axes.get_ylim()
    axes.set(xlim=(start - 120, end + 120), ylim=(low - 0.2 * (high - low), high))
    left_out = (diurnal.rejected_seconds >= start) & (diurnal.rejected_seconds <= end)
    if left_out.any():
        at_s, at_nt = diurnal.rejected_seconds[left_out], diurnal.rejected_nt[left_out]
        marks = {"ms": 4, "mew": 0.7, "color": "#e09b00", "clip_on": False}
        axes.plot(at_s, np.clip(at_nt, low, high), "x", label=tr("Left out"), **marks)
    covered = base.covers(rover_s)
    for times_s, colour, label in (
        (rover_s[covered], "#2b62c0", tr("Rover")),
        (rover_s[~covered], "#d7402b", tr("Rover with no base")),
    ):
        if len(times_s):
            rug = {"transform": axes.get_xaxis_transform(), "color": colour, "label": label}
            axes.plot(times_s, np.full(len(times_s), 0.06), "|", ms=9, **rug)
    for first, last in diurnal.storms:
        if first < end and last > start:
            axes.axvspan(first, last, color="#d7402b", alpha=0.12, lw=0, label=tr("Storm"))
    steps_s = (60, 300, 600, 1800, 3600, 7200, 21_600, DAY_S * math.ceil((end - start) / DAY_S / 8))
    step_s = next(step for step in steps_s if (end - start) / step <= 10)
    text = slice(-8, -3) if step_s < DAY_S else slice(5, 10)
    axes.xaxis.set_major_locator(MultipleLocator(step_s))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda s, _: clock_text(s)[text]))
    axes.set(xlabel=f"{clock_text(rover_s[0])[:-8]}UTC", ylabel="nT")
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.tick_params(labelsize=8)


def _map_axes(box: tuple[float, ...], crs: str | None) -> tuple[Any, Any]:
    shape = (box[3] - box[2]) / (box[1] - box[0])
    figure = new_figure(_WIDTH_IN, float(np.clip(0.75 * _WIDTH_IN * shape + 0.6, 3.2, 8.5)))
    axes = figure.subplots()
    axes.set(xlim=box[:2], ylim=box[2:], aspect="equal")
    axes.set_xlabel(tr("Easting") if crs else tr("x (m)"))
    axes.set_ylabel(tr("Northing") if crs else tr("y (m)"))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(axis="x", nbins=max(2, min(6, round(8 / shape))))
    axes.tick_params(labelsize=8)
    return figure, axes


def _thinned(items: Array) -> Array:
    return items[:: 1 + len(items) // _MOST_POINTS]
