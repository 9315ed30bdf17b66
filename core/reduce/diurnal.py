"""The diurnal correction: subtract what a base station saw the field do meanwhile."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.survey import on_rover_clock
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from .base import BaseRecord, base_spikes, merge, within
from .clocks import DAY_S, Outing, align, clock_text, likely_offset_s, outings, source_rows
from .series import measured

_MAX_BASE_DISTANCE_M = 160_000.0
_MOVED_NT = 100.0


@dataclass(frozen=True)
class DiurnalOptions:
    """``None`` is worked out from the base record."""

    datum_nt: float | None = None
    clock_offset_s: float = 0.0
    """Added to the base's times to give the rover's."""
    max_gap_s: float | None = None
    storm_nt: float = 50.0
    """The range within half an hour that makes a storm; 0 flags none."""
    smoothing_s: float = 0.0
    despike: bool = True


@dataclass(frozen=True, eq=False)
class Diurnal:
    """The corrected readings, and what a report shows of the base.

    All times are seconds since 1970 on one axis: the rover's clock, with undated files moved to
    their partner's day. Where neither has a date, the days are arbitrary ones early in 1970.
    """

    readings: Readings
    datum_nt: float
    base: BaseRecord
    rover_seconds: Array
    """The time of each reading; NaN where it has none, or no partner."""
    rejected_seconds: Array
    rejected_nt: Array
    """The base readings that were left out: spikes, and those flagged on import."""
    storms: tuple[tuple[float, float], ...]


def correct_diurnal(
    rover: Readings,
    base: Readings,
    options: DiurnalOptions | None = None,
    progress: Progress = SILENT,
) -> Diurnal:
    """Subtract base less datum as ``diurnal_nt``, and flag ``no_base`` and ``storm``."""
    options = options or DiurnalOptions()
    rover_s, base_s = _one_axis(rover, base, options, progress)
    progress.step(0.2)
    record, is_used = _clean(base, base_s, options, progress.part(0.2, 0.5))
    datum_nt = options.datum_nt
    if datum_nt is None:
        datum_nt = round(float(np.median(record.values_nt)), 2)
        progress.info(
            tr("Datum: {datum:.2f} nT, the median of the whole base record.").format(datum=datum_nt)
        )
    starts, ends = record.storms(options.storm_nt or np.inf)
    amounts_nt, in_storm = np.empty(len(rover)), np.empty(len(rover), dtype=bool)
    for part in progress.part(0.5, 0.8).slices(len(rover), 1_000_000):
        amounts_nt[part] = record.at(rover_s[part]) - datum_nt
        in_storm[part] = within(rover_s[part], starts, ends)
    no_base = np.isnan(amounts_nt)
    if no_base.all():
        raise _no_overlap(rover.seconds, record, options)
    in_storm &= ~no_base
    storms = tuple(zip(starts.tolist(), ends.tolist()))
    _warn_uncovered(rover, rover_s, no_base, record, options, progress)
    _warn_storms(storms, int(in_storm.sum()), options, progress)
    _warn_leaps(record, progress)
    _warn_about_site(rover, base, record, progress)
    readings = rover.corrected("diurnal_nt", amounts_nt)
    progress.step(0.9)
    readings = readings.with_flags(no_base=no_base, storm=in_storm)
    rejected = np.isfinite(base_s) & np.isfinite(base.values) & ~is_used
    return Diurnal(
        readings, datum_nt, record, rover_s, base_s[rejected], base.values[rejected], storms
    )


def require_times(readings: Readings) -> Array:
    """The readings' seconds, or an error if none has a time."""
    seconds = readings.seconds
    known = seconds[np.isfinite(seconds)]
    # Import gives noon to every reading of a file that has only dates.
    sample_s = known[:: 1 + len(known) // 1000]
    is_all_noon = len(known) > 2 and (sample_s % DAY_S == DAY_S / 2).all()
    if is_all_noon or not len(known):
        raise MagSurveyError(
            tr(
                "{name} has no times of day, and this correction needs them. Import a file that "
                "has a time column, or add a date-and-time field called 'time'."
            ).format(name=readings.name or tr("The layer"))
        )
    return seconds


def _one_axis(
    rover: Readings, base: Readings, options: DiurnalOptions, progress: Progress
) -> tuple[Array, Array]:
    rover_s = require_times(rover)
    require_times(base)
    times = base.times + np.timedelta64(round(1000 * options.clock_offset_s), "ms")
    base_s = on_rover_clock(base.with_columns(time=times), rover, progress).seconds
    progress.check()
    rovers, bases = outings(rover, rover_s), outings(base, base_s)
    progress.check()
    rover_shifts, base_shifts = align(rovers, bases, progress)
    if np.isnan(rover_shifts).all() or np.isnan(base_shifts).all():
        # Nothing pairs, so show the clocks as if all the work were on one day.
        days_s = (rovers[0].sample_s[0] // DAY_S - bases[0].sample_s[0] // DAY_S) * DAY_S
        times_s = base_s[np.isfinite(base_s)]
        record = BaseRecord.of(times_s, np.zeros(len(times_s)), options.max_gap_s)
        raise _no_overlap(rover_s, record, options, days_s)
    return _shifted(rover_s, rovers, rover_shifts), _shifted(base_s, bases, base_shifts)


def _shifted(seconds: Array, parts: list[Outing], shifts_s: list[float]) -> Array:
    moved = seconds.copy()
    for part, shift_s in zip(parts, shifts_s):
        if shift_s:
            moved[part.rows] += shift_s
    return moved


def _clean(
    base: Readings, seconds: Array, options: DiurnalOptions, progress: Progress
) -> tuple[BaseRecord, Array]:
    """The merged record, and which base readings passed."""
    values, timed = base.values, np.isfinite(seconds)
    is_used = measured(base) & timed
    poor = int((timed & ~is_used).sum())
    sources = sorted(source_rows(base, is_used).items(), key=lambda item: -np.ptp(seconds[item[1]]))
    records = {}
    for name, rows in progress.each(sources):
        if options.despike:
            watch = Progress(is_cancelled=progress.is_cancelled)
            is_used[rows] = ~base_spikes(seconds[rows], values[rows], watch)
        rows = rows[is_used[rows]]
        if len(rows):
            records[name] = BaseRecord.of(seconds[rows], values[rows], options.max_gap_s)
    if is_used.sum() < 2:
        raise MagSurveyError(
            tr(
                "The base {name} has fewer than two unflagged readings with a time and a value "
                "in '{field}'. Check the field and the flags."
            ).format(name=base.name, field=base.field)
        )
    record = merge(records, options.max_gap_s, progress)
    progress.info(
        tr(
            "Base: {used:,} readings from {low:.2f} to {high:.2f} nT. Left out: {spikes:,} spikes "
            "and {poor:,} flagged or empty readings."
        ).format(
            used=int(is_used.sum()),
            low=record.values_nt.min(),
            high=record.values_nt.max(),
            spikes=int((timed & ~is_used).sum()) - poor,
            poor=poor,
        )
    )
    if options.max_gap_s is None:
        progress.info(
            tr("Gaps in the base are bridged up to 5 minutes or three intervals, 2 hours at most.")
        )
    return record.smoothed(options.smoothing_s) if options.smoothing_s else record, is_used


def _ranges(rover_s: Array, record: BaseRecord) -> str:
    return tr("The rover runs from {start} to {end}, and the base from {first} to {last}.").format(
        start=clock_text(rover_s.min()),
        end=clock_text(rover_s.max()),
        first=clock_text(record.seconds[0]),
        last=clock_text(record.seconds[-1]),
    )


def _offset_advice(offset_s: float, options: DiurnalOptions) -> str:
    total_s = offset_s + options.clock_offset_s
    return tr(
        "The likely clock offset is {hours:+g} h: if the clocks were set differently, run again "
        "with a clock offset of {seconds:.0f} s."
    ).format(hours=round(total_s / 3600, 2), seconds=total_s)


def _no_overlap(
    rover_s: Array, record: BaseRecord, options: DiurnalOptions, days_s: float = 0.0
) -> MagSurveyError:
    rover_s = rover_s[np.isfinite(rover_s)]
    offset_s, _ = likely_offset_s(rover_s - days_s, record)
    parts = [tr("The rover's and the base's times do not overlap."), _ranges(rover_s, record)]
    if record.seconds[0] < np.median(rover_s) - days_s < record.seconds[-1]:
        parts.append(tr("The work falls in a gap of the base record. Check the base's files."))
    if abs(offset_s) >= 0.75 * DAY_S:
        parts.append(tr("Check the dates, and that this is the right base file."))
    return MagSurveyError(" ".join([*parts, _offset_advice(offset_s, options)]))


def _warn_uncovered(
    rover: Readings,
    rover_s: Array,
    no_base: Array,
    record: BaseRecord,
    options: DiurnalOptions,
    progress: Progress,
) -> None:
    if not no_base.any():
        return
    own_s = rover.seconds
    untimed = np.isnan(own_s)
    if untimed.any():
        progress.warn(
            tr(
                "{count:,} readings have no time. They are flagged no_base and have no value."
            ).format(count=int(untimed.sum()))
        )
    for name, rows in source_rows(rover, no_base & ~untimed).items():
        progress.warn(
            tr(
                "{name}: {count:,} readings between {start} and {end} have no base reading at "
                "their time. They are flagged no_base and have no value."
            ).format(
                name=name or tr("The layer"),
                count=len(rows),
                start=clock_text(own_s[rows].min()),
                end=clock_text(own_s[rows].max()),
            )
        )
    timed_s = rover_s[np.isfinite(rover_s)]
    if record.covers(timed_s).mean() < 0.9:
        offset_s, share = likely_offset_s(timed_s, record)
        advice = " " + _offset_advice(offset_s, options) if share > 0.99 else ""
        progress.warn(_ranges(timed_s, record) + advice)


def _warn_storms(
    storms: tuple[tuple[float, float], ...], count: int, options: DiurnalOptions, progress: Progress
) -> None:
    if count:
        progress.warn(
            tr(
                "{count:,} readings are flagged storm: the base moved over {limit:g} nT in half "
                "an hour ({periods}). They are corrected, but gridding skips them. Walk them "
                "again, or raise the storm limit to keep them."
            ).format(
                count=count,
                limit=options.storm_nt,
                periods="; ".join(f"{clock_text(a)} – {clock_text(b)}" for a, b in storms[:8]),
            )
        )


def _warn_leaps(record: BaseRecord, progress: Progress) -> None:
    at, heights_nt = record.leaps()
    if len(at):
        largest = np.argmax(np.abs(heights_nt))
        progress.warn(
            tr(
                "The base leaps by {height:+.1f} nT at {time} and stays there. If its sensor was "
                "moved, or something was left beside it, that step is now in the survey: flag the "
                "disturbed base readings and run again."
            ).format(height=heights_nt[largest], time=clock_text(record.seconds[at[largest]]))
        )


def _warn_about_site(
    rover: Readings, base: Readings, record: BaseRecord, progress: Progress
) -> None:
    stretches = np.split(record.values_nt, np.flatnonzero(record.is_start)[1:])
    spread_nt = float(np.ptp([np.median(stretch) for stretch in stretches]))
    if spread_nt > _MOVED_NT:
        progress.warn(
            tr(
                "The base's level differs by {spread:.0f} nT between its records. If it was "
                "moved, that step is now in the survey: correct each site's days apart, each with "
                "its own datum, or tie the bases."
            ).format(spread=spread_nt)
        )
    if base.frame.is_local or rover.frame.is_local:
        return
    here, there = rover.frame, base.frame
    offsets_m = projection.ground_offsets(
        here.lon_deg, here.lat_deg, np.full(2, there.lon_deg), np.full(2, there.lat_deg)
    )
    distance_m = float(np.hypot(*offsets_m)[0])
    if distance_m > _MAX_BASE_DISTANCE_M:
        progress.warn(
            tr(
                "The base is {distance:,.0f} km from the survey. Beyond about 160 km the field "
                "varies differently, and part of the variation stays in the readings."
            ).format(distance=distance_m / 1000)
        )
