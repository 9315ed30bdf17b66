"""Smoothing along the lines."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..language import tr
from ..lines import survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import rms
from .series import line_series, room, running_median


class Smoother(IntEnum):
    """The order is that of the algorithm's choices."""

    THREE_POINT = 0
    FIVE_POINT = 1
    MEAN = 2
    MEDIAN = 3


_WEIGHTS = {Smoother.THREE_POINT: (1, 2, 1), Smoother.FIVE_POINT: (1, 2, 4, 2, 1)}


def smooth(
    readings: Readings,
    smoother: Smoother = Smoother.THREE_POINT,
    window: int = 5,
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Subtract the roughness as ``smooth_nt``. Flagged readings are neither used nor changed."""
    readings = readings.without("smooth_nt")
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.5))
    series = line_series(readings, lines, progress.part(0.5, 0.6))
    values, amounts_nt = readings.values, np.zeros(len(readings))
    for block in progress.part(0.6, 0.9).each(series.blocks()):
        rough = values[block.rows]
        amounts_nt[block.rows] = rough - _smoothed(rough, block.is_start, smoother, window // 2)
    progress.info(
        tr("Smoothing {count:,} lines changed the readings by {rms:.3g} nT RMS.").format(
            count=len(lines), rms=rms(amounts_nt)
        )
    )
    return readings.corrected("smooth_nt", amounts_nt)


def _smoothed(values: Array, is_start: Array, smoother: Smoother, half: int) -> Array:
    """The window narrows toward the ends of a stretch, or a slope would be bent there."""
    reach = np.minimum(*room(is_start))
    if smoother == Smoother.MEAN:
        at, reach = np.arange(len(values)), np.minimum(reach, half)
        sums = np.append(0, np.cumsum(values - values[0]))
        return values[0] + (sums[at + reach + 1] - sums[at - reach]) / (2 * reach + 1)
    if smoother == Smoother.MEDIAN:
        narrow = np.where(reach > 0, running_median(values, is_start, min(half, 1)), values)
        return np.where(reach >= half, running_median(values, is_start, half), narrow)
    result = values
    for weights in list(_WEIGHTS.values())[: smoother + 1]:
        weighted = ndimage.convolve1d(values, np.divide(weights, sum(weights)))
        result = np.where(reach >= len(weights) // 2, weighted, result)
    return result
