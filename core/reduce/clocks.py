"""Bringing the rover's and the base's times onto one axis, and explaining why they do not meet."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..table import factorize, group_rows
from .base import BaseRecord, within

DAY_S = 86_400.0
_UNDATED_S = 7 * DAY_S
_NIGHT_S = 6 * 3600.0
_SAMPLE = 2000
_ROLE = re.compile(r"rover|rov|mobile|walk|survey|base|bas|station|diurnal|基站|日变|测点|[\W_]")


@dataclass(frozen=True, eq=False)
class Outing:
    """The readings of one file with no date, or of one day's work in a dated file."""

    name: str
    rows: Array
    sample_s: Array
    """Some of its times in order, the first and the last among them."""

    @property
    def is_dated(self) -> bool:
        """Whether the times are more than times of day."""
        return abs(float(self.sample_s[0])) >= _UNDATED_S


def source_rows(readings: Readings, wanted: Array) -> dict[str, Array]:
    """The wanted rows of each source file."""
    if "source" not in readings:
        return {readings.name: np.flatnonzero(wanted)} if wanted.any() else {}
    codes, names = factorize(readings.labels("source"))
    groups = group_rows(np.where(wanted, codes, -1))
    return {name or readings.name: rows for name, rows in zip(names, groups) if len(rows)}


def outings(readings: Readings, seconds: Array) -> list[Outing]:
    """The timed readings by file, and within a dated file by day's work."""
    found = []
    for name, rows in source_rows(readings, np.isfinite(seconds)).items():
        rows = rows[np.argsort(seconds[rows], kind="stable")]
        times = seconds[rows]
        is_night = (np.diff(times) > _NIGHT_S) & (
            np.abs(times[1:]) + np.abs(times[:-1]) > 2 * _UNDATED_S
        )
        for part in np.split(rows, np.flatnonzero(is_night) + 1):
            picks = np.linspace(0, len(part) - 1, min(len(part), _SAMPLE)).astype(int)
            found.append(Outing(name, part, seconds[part[picks]]))
    return found


def align(
    rovers: list[Outing], bases: list[Outing], progress: Progress = SILENT
) -> tuple[list[float], list[float]]:
    """The whole days, in seconds, to add to each rover and each base so that partners meet.

    Dated files never move. A file with no date and no partner gets NaN.
    """
    rover_s = [0.0 if rover.is_dated else np.nan for rover in rovers]
    base_s = [0.0 if base.is_dated else np.nan for base in bases]
    # Dated rovers come first: they settle the day of the bases that they use.
    for at in sorted(range(len(rovers)), key=lambda at: not rovers[at].is_dated):
        rover = rovers[at]
        for index, days_s in _partners(rover, rovers, bases):
            if np.isnan(rover_s[at]):
                # With no date on either side, each pair gets days of its own.
                known = np.isfinite(base_s[index])
                rover_s[at] = base_s[index] + days_s if known else 3 * DAY_S * at
            if np.isnan(base_s[index]):
                base_s[index] = rover_s[at] - days_s
            elif rover.is_dated and base_s[index] != -days_s:
                raise _ambiguous(bases[index], [other for other in rovers if other.is_dated])
            progress.warn(
                tr(
                    "{rover} and the base {base} are taken to be of the same day, because at "
                    "least one has no date. If they are not, import them with their dates."
                ).format(rover=rover.name, base=bases[index].name)
            )
    return rover_s, base_s


def _partners(rover: Outing, rovers: list[Outing], bases: list[Outing]) -> list[tuple[int, float]]:
    """The bases that need a guess to serve this rover, each with the shift of the rover's times."""
    if rover.is_dated and any(base.is_dated and _share(rover, base, 0) for base in bases):
        return []
    free = [at for at, base in enumerate(bases) if not (base.is_dated and rover.is_dated)]
    named = [at for at in free if _stem(bases[at].name) == _stem(rover.name) != ""]
    taken = {_stem(other.name) for other in rovers} - {""}
    others = [at for at in free if bases[at].is_dated or _stem(bases[at].name) not in taken]
    found = [(at, days_s) for at in named or others for days_s in _shifts(rover, bases[at])]
    if len(found) < 2:
        return found
    if all(bases[at].is_dated for at, _ in found):
        is_one_day = len({days_s for _, days_s in found}) == 1
    else:
        # A morning's file and an afternoon's are one record; two that ran at one hour are not.
        spans = sorted(tuple(bases[at].sample_s[[0, -1]] - days_s) for at, days_s in found)
        is_one_day = all(early[1] <= late[0] for early, late in zip(spans, spans[1:]))
    if not is_one_day:
        undated = next((bases[at] for at, _ in found if rover.is_dated), rover)
        raise _ambiguous(undated, [rover] if rover.is_dated else [bases[at] for at, _ in found])
    return found


def _shifts(rover: Outing, base: Outing) -> list[float]:
    """The whole days that put much of the rover's work inside this base record."""
    first = np.ceil((base.sample_s[0] - rover.sample_s[-1]) / DAY_S)
    last = np.floor((base.sample_s[-1] - rover.sample_s[0]) / DAY_S)
    shares = {day * DAY_S: _share(rover, base, day * DAY_S) for day in np.arange(first, last + 1)}
    best = max(shares.values(), default=0.0)
    if not (rover.is_dated or base.is_dated) and shares.get(0.0, 0.0) > 0.5 * best:
        return [0.0]
    return [days_s for days_s, share in shares.items() if share > 0.5 * best]


def _share(rover: Outing, base: Outing, shift_s: float) -> float:
    return float(within(rover.sample_s + shift_s, base.sample_s[:1], base.sample_s[-1:]).mean())


def _stem(name: str) -> str:
    """What is left of a file's name without its role: ``day2`` of ``Day2_base.txt``."""
    return _ROLE.sub("", name.lower().rsplit(".", 1)[0])


def _ambiguous(undated: Outing, partners: list[Outing]) -> MagSurveyError:
    return MagSurveyError(
        tr(
            "A date is missing, so it is not clear which records belong together: {name} and "
            "{partners} fit in more than one way. Put the date in each file's name, as in "
            "2025-04-17, or import each day with its Date."
        ).format(name=undated.name, partners=", ".join(dict.fromkeys(p.name for p in partners)))
    )


def clock_text(seconds: float) -> str:
    """A time for a message, with its date if it has one."""
    text = str(np.datetime64(round(float(seconds)), "s")).replace("T", " ")
    return text if abs(seconds) >= 365 * DAY_S else text[11:]


def likely_offset_s(rover_s: Array, base: BaseRecord) -> tuple[float, float]:
    """The shift of the base's clock that covers most of the rover's times, and the share covered.

    Clocks differ by time zones, so hours are tried before half hours, and among equals the one
    that centres the work in the record wins.
    """
    rover_s = rover_s[:: max(1, len(rover_s) // _SAMPLE)]
    apart_s = (rover_s.min() + rover_s.max() - base.seconds[0] - base.seconds[-1]) / 2
    half_hours = np.arange(-48, 49)
    offsets_s = 1800.0 * np.append(half_hours, half_hours + 2 * round(apart_s / 3600))
    starts, ends = base.spans
    shares = np.array([within(rover_s - shift, starts, ends).mean() for shift in offsets_s])
    if not shares.any():
        return float(round(apart_s)), 0.0
    best = np.lexsort((np.abs(offsets_s - apart_s), offsets_s % 3600 != 0, -shares))[0]
    return float(offsets_s[best]), float(shares[best])
