"""Lag: readings recorded a little further along the line than where they were taken."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import Line, distance_along, survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from .diurnal import require_times
from .series import line_series, longest_step
from .traverses import Comparison, Traverses, consensus, require_directions


def correct_lag(
    readings: Readings,
    lag: float | None = None,
    in_seconds: bool = False,
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Move the values back along each line by ``lag``, keeping the change as ``lag_nt``.

    The lag is in metres or seconds; ``None`` estimates it, in metres. Points do not move, so the
    last ones of a line are left with no value and are flagged ``no_lag``.
    """
    readings = readings.without("lag_nt").with_flags(no_lag=False)
    readings.require_usable(2)
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.4))
    require_directions(readings, lines)
    if lag is None:
        lag, in_seconds = _estimate_m(readings, lines, progress.part(0.4, 0.6)), False
    seconds = require_times(readings) if in_seconds else readings.seconds
    values, (x_m, y_m) = readings.values, readings.positions_m
    is_source = np.zeros(len(readings), dtype=bool)
    is_source[line_series(readings, lines).rows] = True
    # A flagged reading keeps its own value, so that it can still be judged.
    amounts_nt = np.where(is_source, np.nan, 0.0)
    for line in progress.part(0.6, 0.9).each(lines):
        rows = line.rows[is_source[line.rows]]
        rows = rows[np.isfinite(seconds[rows] if in_seconds else x_m[rows] + y_m[rows])]
        rows = rows[np.argsort(seconds[rows], kind="stable")]
        if len(rows) > 1:
            place = seconds[rows] - seconds[rows[0]]
            place = place if in_seconds else distance_along(x_m[rows], y_m[rows])
            amounts_nt[rows] = values[rows] - _resampled(place, values[rows], lag)
    missed = np.isnan(amounts_nt)
    if missed[is_source].all():
        raise MagSurveyError(tr("The lag is longer than every line. Check its size and its unit."))
    if missed.any():
        text = tr("{count:,} readings at the ends of lines are flagged no_lag and have no value.")
        progress.info(text.format(count=int(missed.sum())))
    return readings.corrected("lag_nt", amounts_nt).with_flags(no_lag=missed)


def _resampled(place: Array, values: Array, lag: float) -> Array:
    """The values at ``place + lag``; NaN in gaps, and over half a step past the ends."""
    if not lag:
        return values
    knots, knot = np.unique(place, return_inverse=True)
    if len(knots) < 2:
        return np.full(len(place), np.nan)
    means, steps = np.bincount(knot, values) / np.bincount(knot), np.diff(knots)
    at = np.clip(np.searchsorted(knots, place + lag) - 1, 0, len(steps) - 1)
    share = (place + lag - knots[at]) / steps[at]
    is_known = (np.abs(share - 0.5) < 1) & (steps[at] <= longest_step(steps))
    # A cubic keeps the height of a sharp peak. Slopes over two steps are calm under jitter.
    slopes = np.gradient(means) / np.gradient(knots)
    rise, inner = means[at + 1] - means[at], np.clip(share, 0, 1)
    bow = (1 - inner) * (slopes[at] * steps[at] - rise) - inner * (
        slopes[at + 1] * steps[at] - rise
    )
    return np.where(is_known, means[at] + share * rise + inner * (1 - inner) * bow, np.nan)


def _estimate_m(readings: Readings, lines: list[Line], progress: Progress) -> float:
    traverses = Traverses.of(readings, lines, progress.part(0, 0.5))
    longest_m = max(traverses.spacing_m, 8 * traverses.station_m)
    pairs = progress.part(0.5, 1).each(traverses.comparisons(readings.name))
    lags_m, gains = np.array([_best_lag_m(pair, longest_m) for pair in pairs]).T
    if not gains.any():
        raise MagSurveyError(
            tr(
                "No anomaly can be followed from line to line, so the lag cannot be estimated. "
                "Give a measured value instead."
            )
        )
    # Lines over quiet ground match at any shift.
    lags_m = lags_m[gains >= min(0.5 * gains.max(), np.median(gains[gains > 0]))]
    return consensus(lags_m, "m", progress)


def _best_lag_m(pair: Comparison, longest_m: float) -> tuple[float, float]:
    """Half the shift that best matches the slopes, and how well they then match, from 0 to 1."""
    reach = min(int(2 * longest_m / pair.step_m) + 1, len(pair.own_nt) // 4)
    if reach < 2:
        return 0.0, 0.0
    own, others = (
        ndimage.gaussian_filter1d(np.diff(values), max(1.0, reach / 20), mode="nearest")
        for values in (pair.own_nt, pair.others_nt)
    )
    others = others[reach:-reach] - others[reach:-reach].mean()
    ones = np.ones(len(others))
    power = np.correlate(own**2, ones) - np.correlate(own, ones) ** 2 / len(others)
    match = np.correlate(own, others) / np.sqrt(np.maximum(power * (others @ others), 1e-18))
    best = int(np.argmax(match))
    if best in (0, 2 * reach) or match[best] < 0.3:
        return 0.0, 0.0
    before, peak, after = match[best - 1 : best + 2]
    shift = best - reach + 0.5 * (before - after) / (before - 2 * peak + after)
    return pair.sense * shift * pair.step_m / 2, float(peak) ** 4
