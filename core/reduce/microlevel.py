"""Microlevelling: taking out the stripes that are narrow across the lines and long along them.

The survey is cut into strips across the lines. In each strip a smoothing spline stands for the
geology, and what it leaves is the corrugation. Along each line only its long part is believed.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg, ndimage

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import rms, robust_sigma
from .traverses import Traverse, Traverses

_ORDER = 3  # a parabola across the lines costs the spline nothing
_STRIPS = 15  # in the shortest stripe
_CUTOFFS = (3, 6, 9, 13)  # line spacings


@dataclass(frozen=True)
class MicrolevelOptions:
    """``None`` is worked out from the line spacing, or from the stripes themselves."""

    across_m: float | None = None
    """The longest wavelength across the lines that counts as a stripe."""
    along_m: float | None = None
    """The shortest length along the lines that counts as a stripe."""
    limit_nt: float | None = None
    line_field: str | None = None


def microlevel(
    readings: Readings, options: MicrolevelOptions | None = None, progress: Progress = SILENT
) -> Readings:
    """Subtract the stripes of the traverses as ``microlevel_nt``. Other lines are left alone."""
    options = options or MicrolevelOptions()
    readings = readings.without("microlevel_nt")
    lines = survey_lines(readings, line_field=options.line_field, progress=progress.part(0, 0.3))
    traverses = Traverses.of(readings, lines, progress.part(0.3, 0.5))
    members, spacing_m = traverses.members, traverses.spacing_m
    if len(members) <= _ORDER + 1:
        raise MagSurveyError(
            tr(
                "{name} has {count} parallel lines, and microlevelling needs at least five. "
                "Check the line field."
            ).format(name=readings.name or tr("The layer"), count=len(members))
        )
    along_m = options.along_m or 30 * spacing_m
    usual_m = float(np.median([np.ptp(line.along_m) for line in members]))
    width_m = max(min(along_m, usual_m) / _STRIPS, traverses.station_m)
    strips = [_strips(line, width_m) for line in progress.part(0.5, 0.6).each(members)]
    numbers, places_m, means_nt = np.concatenate(strips, axis=1)
    ends = np.cumsum([strip.shape[1] for strip in strips])

    @functools.cache
    def stripes_under(cutoff: float) -> Array:
        progress.check()
        rough_nt = _corrugation(numbers, places_m, means_nt, spacing_m, cutoff * spacing_m)
        parts = np.split(rough_nt, ends[:-1])
        return np.concatenate([_long_part(part, along_m / width_m) for part in parts])

    cutoff = options.across_m / spacing_m if options.across_m else _cutoff(stripes_under)
    all_nt = stripes_under(cutoff)
    limit_nt = options.limit_nt or 5 * robust_sigma(np.append(all_nt, -all_nt))
    (x_m, y_m), amounts_nt = readings.positions_m, np.zeros(len(readings))
    for member, strip, stripe_nt in progress.part(0.7, 0.9).each(
        list(zip(members, strips, np.split(all_nt, ends[:-1])))
    ):
        if len(stripe_nt):
            rows = member.line.rows
            place = ((x_m[rows] + 1j * y_m[rows]) / traverses.axis).real / width_m
            found_nt = np.interp(place, strip[0], np.clip(stripe_nt, -limit_nt, limit_nt))
            amounts_nt[rows] = np.nan_to_num(found_nt)
    progress.info(
        tr(
            "Stripes up to {across:.4g} m in wavelength, over {along:.4g} m long and up to "
            "{limit:.3g} nT high were taken from {count:,} of {total:,} lines: {rms:.3g} nT RMS."
        ).format(
            across=cutoff * spacing_m,
            along=along_m,
            limit=limit_nt,
            count=len(members),
            total=len(lines),
            rms=rms(amounts_nt),
        )
    )
    return readings.corrected("microlevel_nt", amounts_nt)


def _cutoff(stripes_under: Callable[[float], Array]) -> float:
    """The longest wavelength, in line spacings, up to which level errors outweigh the geology.

    Random offsets are as strong at one wavelength as at another; geology gains with wavelength.
    """
    sines = np.sin(np.linspace(0, math.pi / 2, 200))

    def strength(short: float, long: float) -> float:
        kept = [1 / (1 + (sines / math.sin(math.pi / c)) ** (2 * _ORDER)) for c in (short, long)]
        return rms(stripes_under(long) - stripes_under(short)) / rms(kept[0] - kept[1])

    errors = strength(*_CUTOFFS[:2])
    for short, long in zip(_CUTOFFS[1:], _CUTOFFS[2:]):
        if strength(short, long) >= math.sqrt(2) * errors:
            return short
    return _CUTOFFS[-1]


def _strips(line: Traverse, width_m: float) -> Array:
    """Rows of strip numbers, places across and mean values, where the line has readings."""
    numbers, strip = np.unique(np.round(line.along_m / width_m), return_inverse=True)
    counts = np.bincount(strip)
    along_m, across_m, values = (
        np.bincount(strip, column) / counts for column in (line.along_m, line.across_m, line.values)
    )
    # A strip that the line only enters would turn the slope along the line into a stripe.
    numbers = numbers[
        np.abs(numbers * width_m - np.clip(numbers * width_m, *along_m[[0, -1]])) < 0.1 * width_m
    ]
    middles_m = numbers * width_m
    return np.array(
        [numbers, np.interp(middles_m, along_m, across_m), np.interp(middles_m, along_m, values)]
    )


def _corrugation(
    strip: Array, across_m: Array, values: Array, spacing_m: float, cutoff_m: float
) -> Array:
    """Each value less a smoothing spline across its strip; all strips are one banded system."""
    if len(values) <= _ORDER:
        return np.zeros(len(values))
    order = np.lexsort((across_m, strip))
    # Lines walked twice lie almost on each other, and the spline cannot follow both.
    gaps = np.maximum(np.diff(across_m[order]) / spacing_m, 0.05)
    is_apart = (np.diff(strip[order]) != 0) | (gaps > cutoff_m / spacing_m)
    place = np.append(0, np.cumsum(np.where(is_apart, 1.0, gaps)))
    count = len(values) - _ORDER
    windows = np.array([place[at : at + count] for at in range(_ORDER + 1)])
    differences = windows[:, None] - windows[None] + np.eye(_ORDER + 1)[..., None]
    weights = math.factorial(_ORDER) / differences.prod(axis=1)
    weights *= np.convolve(is_apart, np.ones(_ORDER), "valid") == 0
    stiffness = (2 * math.sin(math.pi * min(spacing_m / cutoff_m, 0.5))) ** (-2 * _ORDER)
    bands = np.zeros((_ORDER + 1, len(values)))
    bands[0] = 1
    for near in range(_ORDER + 1):
        for far in range(near, _ORDER + 1):
            bands[far - near, near : near + count] += stiffness * weights[near] * weights[far]
    level = values[order] - np.median(values)
    rough = np.empty(len(values))
    rough[order] = level - linalg.solveh_banded(bands, level, lower=True)
    return rough


def _long_part(rough_nt: Array, length: float) -> Array:
    """A running median, which anomalies shorter than half of it do not move, then smoothed."""
    if length >= len(rough_nt):
        return np.full(len(rough_nt), np.median(rough_nt) if len(rough_nt) else 0.0)
    steady = ndimage.median_filter(rough_nt, int(length) | 1, mode="mirror")
    return ndimage.gaussian_filter1d(steady, length / 6, mode="nearest")
