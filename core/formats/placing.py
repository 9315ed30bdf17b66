"""What follows from the positions: their flags, and the lines of files that label none."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..table import factorize, repeated_text, text_column
from ..tracks import find_runs

_STRAY_M = 10_000.0


def with_position_flags(readings: Readings) -> Readings:
    """Flag rows with no position, and lone fixes far from all the others."""
    if readings.x is None:
        return readings
    x_m, y_m = readings.positions_m
    lost = np.isnan(x_m) | np.isnan(y_m)
    flags = {"no_position": lost, "stray_position": _strays(x_m, y_m, np.flatnonzero(~lost))}
    changed = {
        name: mask for name, mask in flags.items() if mask.any() or readings.flagged(name).any()
    }
    return readings.with_flags(**changed) if changed else readings


def _strays(x_m: Array, y_m: Array, placed: Array) -> Array:
    strays = np.zeros(len(x_m), dtype=bool)
    if len(placed) < 20:
        return strays
    sample = placed[:: len(placed) // 10_000 | 1]
    x_m, y_m = x_m - np.median(x_m[sample]), y_m - np.median(y_m[sample])
    limit_m = max(_STRAY_M, 20 * np.percentile(np.hypot(x_m[sample], y_m[sample]), 90))
    far = np.flatnonzero((np.abs(x_m) > limit_m) | (np.abs(y_m) > limit_m))
    # A second site has many readings in a row; a bad fix has no company.
    for run in np.split(far, np.flatnonzero(np.diff(far) > 1) + 1)[:10_000]:
        strays[run] = len(run) <= 3 and len(far) < 0.05 * len(placed) + 1
    return strays


def with_track_lines(readings: Readings, progress: Progress = SILENT) -> Readings:
    """Number the lines of each file that labels none, going by its track."""
    if readings.x is None:
        return readings
    labels = readings["line"] if "line" in readings else repeated_text(None, len(readings))
    sources = (
        factorize(readings["source"])[0] if "source" in readings else np.zeros(len(labels), int)
    )
    codes, names = factorize(labels)
    is_labelled = np.array([bool(name) for name in names])[codes]
    unlabelled = (np.bincount(sources, is_labelled) == 0)[sources]
    if not unlabelled.any():
        return readings
    rows = slice(None) if unlabelled.all() else unlabelled
    x_m, y_m = (axis[rows] for axis in readings.positions_m)
    if not np.fmax.reduce(x_m + y_m * 0.618) > np.fmin.reduce(x_m + y_m * 0.618):
        return readings
    x_m = np.where(readings.flagged("stray_position")[rows], np.nan, x_m)
    seconds = None if np.isnat(readings.times).all() else readings.seconds[rows]
    numbers, found = factorize(find_runs(x_m, y_m, seconds, sources[rows], progress).number)
    free = (
        label for label in map(str, range(1, len(found) + len(names) + 1)) if label not in names
    )
    labels = labels.copy()
    labels[rows] = text_column(list(free))[numbers]
    progress.info(
        tr("There are no line labels, so {count:,} lines were found from the track.").format(
            count=len(found)
        )
    )
    return readings.with_columns(line=labels)
