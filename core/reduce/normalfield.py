"""Subtracting IGRF from readings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings, is_undated
from .igrf import FIRST_YEAR, LAST_YEAR, decimal_years, igrf_nt
from .smoothfunction import evaluate_smooth

TOTAL, VERTICAL, HORIZONTAL = range(3)

_TOLERANCE_NT = 0.005
_BLOCK = 250_000
_POSSIBLE_HEIGHT_M = (-9_000, 1_000_000)
# Steps in x, y, height and year over which a quadratic is about equally good.
_SCALES = (50_000.0, 50_000.0, 20_000.0, 0.5)


@dataclass(frozen=True)
class IgrfOptions:
    """What to assume where the readings are silent, and which part of the field they measure."""

    date: np.datetime64 | None = None
    height_m: float | None = None
    component: int = TOTAL


def remove_igrf(
    readings: Readings, options: IgrfOptions | None = None, progress: Progress = SILENT
) -> Readings:
    """Subtract IGRF-14 at each reading's place, height and date, as ``igrf_nt``."""
    options, frame = options or IgrfOptions(), readings.frame
    if frame.is_local or frame.crs is None:
        raise MagSurveyError(
            tr(
                "{name} has no place on Earth: it is on a local grid or has no positions. Give it "
                "a CRS, or remove a regional field instead of IGRF."
            ).format(name=readings.name or tr("The layer"))
        )
    crs = frame.crs

    def exact_nt(x_m: Array, y_m: Array, height_m: Array, year: Array) -> Array:
        lon, lat = projection.transform(*frame.to_map(x_m, y_m), crs, projection.WGS84)
        field = igrf_nt(lon, lat, height_m, year)
        if options.component == VERTICAL:
            return field[2]
        return np.sqrt((field[: 2 if options.component == HORIZONTAL else 3] ** 2).sum(axis=0))

    years = _years(readings, options.date, progress)
    axes = (*readings.positions_m, _heights_m(readings, options.height_m, progress), years)
    model_nt = np.full(len(readings), np.nan)
    for rows in progress.part(0.1, 0.8).slices(len(readings), _BLOCK):
        known = np.isfinite(axes[0][rows] + axes[1][rows] + years[rows])
        block = [axis[rows][known] for axis in axes]
        model_nt[rows][known] = evaluate_smooth(exact_nt, block, _SCALES, _TOLERANCE_NT)
    unplaced = np.isnan(axes[0] + axes[1]) | (np.isnan(model_nt) & ~np.isnan(years))
    no_date = np.isnan(years) & ~unplaced
    result = readings.corrected("igrf_nt", model_nt)
    progress.step(0.9)
    result = result.with_flags(
        no_date=no_date, no_position=unplaced | result.flagged("no_position")
    )
    _report(result, model_nt, int(no_date.sum()), progress)
    return result


def _years(readings: Readings, date: np.datetime64 | None, progress: Progress) -> Array:
    times = readings.times
    times = np.where(is_undated(times), np.datetime64("NaT"), times)
    fallback = readings.date if date is None else date
    if fallback is None:
        raise MagSurveyError(
            tr(
                "{name} has no dates in a field named 'time', and IGRF changes by up to 150 nT a "
                "year. Enter the survey's DATE."
            ).format(name=readings.name or tr("The layer"))
        )
    undated = np.isnat(times)
    # Between the days of a long survey IGRF drifts too far for one to stand in for another.
    if date is not None or np.ptp(times[~undated]) < np.timedelta64(2, "D"):
        if undated.any():
            progress.info(
                tr("{count:,} readings with no date take IGRF for {date}.").format(
                    count=int(undated.sum()), date=fallback
                )
            )
        times[undated] = fallback
    years = np.empty(len(times))
    for rows in progress.part(0, 0.1).slices(len(times), _BLOCK):
        # Calendar arithmetic is slow, so it is done only for the midnights around the readings.
        block = times[rows]
        days = np.unique(block[np.append(True, np.diff(block.view(np.int64) // 86_400_000) != 0)])
        days = days[~np.isnat(days)].astype("M8[D]")
        knots = np.unique([days, days + 1]).astype("M8[ms]")
        years[rows] = (
            np.interp(block.view(np.int64), knots.view(np.int64), decimal_years(knots), np.nan)
            if len(knots)
            else np.nan
        )
    covered = (years >= FIRST_YEAR) & (years <= LAST_YEAR)
    if not covered.any():
        raise MagSurveyError(
            tr("IGRF-14 covers 1900 to 2030, and {name} is dated {date}. Correct the date.").format(
                name=readings.name or tr("The layer"), date=fallback
            )
        )
    return np.where(covered, years, np.nan)


def _heights_m(readings: Readings, given_m: float | None, progress: Progress) -> Array:
    if given_m is not None:
        return np.full(len(readings), given_m)
    heights = readings.numbers("elevation_m") if "elevation_m" in readings else None
    if heights is None and readings.z is not None:
        heights = readings.z * readings.frame.metres_per_unit
    if heights is not None:
        known = (heights > _POSSIBLE_HEIGHT_M[0]) & (heights < _POSSIBLE_HEIGHT_M[1])
        if known.any():
            return np.where(known, heights, np.median(heights[known]))
    progress.info(
        tr(
            "The readings have no elevation, so IGRF is taken at sea level. It is about 2.5 nT "
            "weaker for each 100 m of height, which shifts the whole map alike."
        )
    )
    return np.zeros(len(readings))


def _report(result: Readings, model_nt: Array, no_date: int, progress: Progress) -> None:
    if no_date:
        progress.warn(
            tr(
                "{count:,} readings have no date from 1900 to 2030, and are flagged no_date."
            ).format(count=no_date)
        )
    sample = slice(None, None, max(1, len(result) // 100_000))
    left_nt = result.take(sample).values
    known = np.isfinite(left_nt)
    if not known.any():
        return
    normal_nt, left = float(np.median(model_nt[sample][known])), float(np.median(left_nt[known]))
    progress.info(
        tr("IGRF-14 is about {normal:,.1f} nT here, and the median anomaly {left:,.1f} nT.").format(
            normal=normal_nt, left=left
        )
    )
    if abs(left) > max(0.1 * abs(normal_nt), 2000):
        progress.warn(
            tr(
                "The readings are typically {left:,.0f} nT from IGRF. Unless the survey lies on "
                "iron ore, check that they are total fields in nT, and check the CRS."
            ).format(left=left)
        )
