"""Taking the stripes out of a raster."""

from __future__ import annotations

import enum
from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import rms, robust_sigma
from .ground import find_steps, find_trend, ground_part
from .joins import join_features
from .levels import BINS, measure_levels
from .rows import binned, bridged, means, medians, running_medians
from .seams import find_seams
from .traverses import Walked, spans

_BIAS_NT = 3.0
_ROLLING_NT = 0.7


class Method(enum.IntEnum):
    """How the level of a traverse is found."""

    SPARE_FEATURES = 0
    ZERO_MEAN = 1
    ZERO_MEDIAN = 2
    SPARE_FEATURES_CONSTANT = 3
    """As the first, but with one constant to a traverse."""

    @property
    def average(self) -> Callable[[Array], Array] | None:
        """The plain average that this method brings to zero, if it is such a one."""
        return {Method.ZERO_MEAN: means, Method.ZERO_MEDIAN: medians}.get(self)


def destripe(
    walked: Walked, method: Method = Method.SPARE_FEATURES, progress: Progress = SILENT
) -> Grid:
    """The raster less the stripe of each traverse in each square."""
    values = walked.values
    seams = walked.seams
    if seams is None:
        seams = find_seams(walked)
        progress.info(
            tr(
                "No squares were given. Squares along each traverse, as the stripes show: {count}."
            ).format(count=len(seams.columns) + 1)
        )
    parts = spans(seams.columns, values.shape[1])
    if method.average is None:
        blocks = [binned(values[:, part], BINS) for part in progress.part(0, 0.2).each(parts)]
        size_m = walked.traverse_m, walked.reading_m * values.shape[1] / len(parts)
        found = find_stripes(blocks, size_m, method, seams.rows, progress.part(0.2, 0.9))
    else:
        found = [method.average(values[:, at])[:, None] for at in progress.part(0, 0.9).each(parts)]
    clean = np.array(values, dtype=float)
    for part, stripes in zip(parts, found):
        count = part.stop - part.start
        clean[:, part] -= stripes_at(stripes, slice(None), (np.arange(count) + 0.5) / count)
    report_stripes(np.concatenate([means(stripes) for stripes in found]), progress)
    return walked.result(clean)


def stripes_at(stripes: Array, rows: Array | slice | int, share: Array) -> Array:
    """The stripes of some traverses, at shares of their length from 0 to 1."""
    last = stripes.shape[1] - 1
    place = share * (last + 1) - 0.5
    before = np.clip(place.astype(int), 0, max(last - 1, 0))
    low, high = stripes[rows, before], stripes[rows, np.minimum(before + 1, last)]
    return low + (place - before) * (high - low)


def report_stripes(offsets: Array, progress: Progress) -> None:
    """Log how much was taken off."""
    progress.info(
        tr("Levelled {count:,} traverses. The stripes had an RMS of {rms:.3g}.").format(
            count=int(np.isfinite(offsets).sum()), rms=rms(offsets - means(offsets))
        )
    )


def find_stripes(
    blocks: list[Array],
    size_m: tuple[float, float],
    method: Method,
    seam_rows: tuple[int, ...] = (),
    progress: Progress = SILENT,
) -> list[Array]:
    """The stripes in blocks of stretch means that lie end to end.

    ``size_m`` is the distance between traverses, then their length in one block.
    """
    can_wander = method == Method.SPARE_FEATURES
    measured = join_features(
        [measure_levels(block, *size_m, can_wander) for block in progress.part(0, 0.8).each(blocks)]
    )
    known = [np.isfinite(block.level) for block in measured]
    if not np.any(known):
        return blocks
    smooth = np.array([block.level for block in measured])
    for series, block, rows in zip(smooth, measured, known):
        series[rows] -= find_steps(series[rows], block.ground[:, rows])
    rise = float(np.mean([_usual_rise(block.ground[0]) for block in measured]))
    trend = _common_trend(smooth, seam_rows, rise * size_m[0] / size_m[1])
    kept = np.zeros(smooth.shape)
    for at in progress.part(0.8, 1).each(range(len(blocks))):
        rows = known[at]
        kept[at] = trend
        kept[at, rows] += ground_part((smooth[at] - trend)[rows], measured[at].ground[:, rows])
    flats = [block.flat + own[:, None] for block, own in zip(measured, kept)]
    jumps = np.cumsum([0 * trend, *map(_ground_jump, flats, flats[1:])], axis=0)
    kept += jumps - jumps.mean(axis=0)
    levels = np.array([block.level for block in measured])
    kept -= kept[np.array(known)].mean()
    offsets = levels - kept
    # A gradiometer's background is zero. A total field keeps its level, and so does rolling
    # ground, which has no one background.
    common = float(means(offsets.ravel()))
    scatter = rms(offsets - common)
    if abs(common) > max(_BIAS_NT, 3 * scatter) or rms(kept) > max(_ROLLING_NT, 0.3 * scatter):
        offsets -= common
    return [offset[:, None] + block.wander for offset, block in zip(offsets, measured)]


def _usual_rise(halves: Array) -> float:
    """How much the ground rises over a traverse, beyond chance, from how its halves differ."""
    chance = np.nan_to_num(robust_sigma(halves[3:] - halves[:-3]))
    return 4 * max(float(medians(np.abs(running_medians(halves, 21, 0))) - 0.5 * chance), 0.0)


def _common_trend(levels: Array, seam_rows: tuple[int, ...], usual_slope: float) -> Array:
    """One trend across the traverses for all blocks, so that none opens a seam between them."""
    trend = np.zeros(levels.shape[1])
    rows = np.flatnonzero(np.isfinite(levels).any(axis=0))
    for _ in range(1 if len(levels) == 1 else 3):
        mean = means((levels - means(levels - trend)[:, None]).T)
        trend[:] = np.nan
        trend[rows] = find_trend(mean[rows], np.searchsorted(rows, seam_rows), usual_slope)
        trend = bridged(trend)
    return trend


def _ground_jump(before: Array, after: Array) -> Array:
    """What to add to a block for the background to run on into it from the one before.

    Only a jump that the slopes within the blocks lead one to expect is closed; any other is a
    feature on the seam.
    """
    if min(before.shape[1], after.shape[1]) < 6:
        return np.zeros(len(before))
    rises = [
        medians(block[:, block.shape[1] // 2 :]) - medians(block[:, : block.shape[1] // 2])
        for block in (before, after)
    ]
    ends = [1.5 * pair[:, 0] - 0.5 * pair[:, 1] for pair in (before[:, ::-1], after)]
    jump, first, second = (
        bridged(running_medians(running_medians(series, 21, 0), 31, 0))
        for series in (ends[0] - ends[1], *rises)
    )
    scatter = robust_sigma(np.diff(rises, axis=1)) / np.sqrt(2)
    if not np.mean(np.abs(first + second)) > scatter:
        return np.zeros(len(before))
    reach = 2 * (np.abs(first) + np.abs(second))
    return np.clip(jump, -reach, reach)
