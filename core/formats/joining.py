"""Giving readings the positions of a GPS track, by time, or of a station list, by label."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings, is_undated
from ..table import Table, factorize, group_rows
from .clock import DAY_S
from .fixes import between_fixes
from .numbers import parse_number
from .placing import with_position_flags, with_track_lines

_SAME_PLACE_M = 0.05


@dataclass(frozen=True)
class JoinOptions:
    """How readings meet their positions."""

    by: str = ""
    """"time" or "label". Empty: by label if the two share any, and otherwise by time."""
    clock_offset_s: float = 0.0
    """How far the readings' clock is ahead of the track's."""
    longest_gap_s: float | None = None
    """Empty: five times the track's usual interval, and at least 10 s."""
    between_stations: bool = False
    """Whether to place numbered stations that are not listed between those that are."""


def join_positions(
    readings: Readings, fixes: Table, options: JoinOptions, progress: Progress = SILENT
) -> Readings:
    """The readings at their new positions, in the fixes' CRS or its UTM zone."""
    x_m, y_m = fixes.positions_m
    heights = fixes.columns.get("elevation_m", np.full(len(fixes), np.nan))
    places = np.column_stack([x_m, y_m, heights])
    is_placed = np.isfinite(x_m + y_m)
    listed, places = fixes.take(is_placed), places[is_placed]
    progress.step(0.2)
    found = None if options.by == "time" else _by_label(readings, listed, places, options)
    if found is not None and (options.by or np.isfinite(found[:, 0]).mean() > 0.5):
        progress.info(tr("Positions are joined by label."))
        if not options.by and is_timed(readings) and is_timed(listed):
            text = tr("{name} has times too. If it is a GPS track, set METHOD to join by time.")
            progress.warn(text.format(name=listed.name))
    elif options.by != "label" and is_timed(readings) and is_timed(listed):
        found = _by_time(readings, Readings.of(listed), places, options, progress)
    if found is None or np.isnan(found[:, 0]).all():
        raise MagSurveyError(
            tr(
                "No reading of {name} could be matched to {positions}. To join by time, both need "
                "times; to join by label, both need the same station labels. Check TIME_FIELD, "
                "STATION_FIELD and LINE_FIELD."
            ).format(name=readings.name or tr("The layer"), positions=fixes.name)
        )
    progress.step(0.6)
    x, y = fixes.frame.to_map(found[:, 0], found[:, 1])
    placed = replace(readings, x=x, y=y, z=None, crs=fixes.frame.crs)
    if np.isfinite(found[:, 2]).any():
        placed = placed.with_columns(elevation_m=found[:, 2])
    lost = int(np.isnan(x).sum())
    (progress.warn if lost else progress.info)(
        tr("{count:,} readings were given a position, and {lost:,} have none.").format(
            count=len(x) - lost, lost=lost
        )
    )
    return with_track_lines(with_position_flags(placed), progress.part(0.6, 1))


def is_timed(table: Table) -> bool:
    """Whether any row has a time."""
    return not np.isnat(Readings.of(table).times).all()


def _by_time(
    readings: Readings, track: Readings, places: Array, options: JoinOptions, progress: Progress
) -> Array:
    timed = np.flatnonzero(np.isfinite(track.seconds))
    fix_s, firsts = np.unique(track.seconds[timed], return_index=True)
    places, steps_s = places[timed[firsts]], np.diff(fix_s)
    gap_s = options.longest_gap_s
    if gap_s is None:
        gap_s = max(10.0, 5 * float(np.median(steps_s))) if steps_s.size else 0.0
    progress.info(
        tr("Positions are joined by time, across gaps of up to {gap:g} s in the track.").format(
            gap=gap_s
        )
    )
    at_s = readings.seconds - options.clock_offset_s
    if is_undated(readings.times).any() != is_undated(track.times).any():
        at_s = at_s + DAY_S * _days_apart(at_s, fix_s, track.name)
        progress.warn(tr("One of the two has no date, so they are taken to be of the same day."))
    inside = (at_s >= fix_s[0]) & (at_s <= fix_s[-1])
    if inside.mean() < 0.5:
        text = _clock_advice(readings, track, at_s, fix_s)
        if not inside.any():
            raise MagSurveyError(text)
        progress.warn(text)
    return np.column_stack(
        [between_fixes(at_s, fix_s, axis, steps_s <= gap_s) for axis in places.T]
    )


def _days_apart(at_s: Array, fix_s: Array, name: str) -> int:
    if fix_s[-1] - fix_s[0] > DAY_S:
        raise MagSurveyError(
            tr(
                "{name} spans more than a day, and it or the readings have no date. Import them "
                "again with their date (DATE)."
            ).format(name=name)
        )
    return round((float(np.median(fix_s)) - float(np.nanmedian(at_s))) / DAY_S)


def _clock_advice(readings: Readings, track: Readings, at_s: Array, fix_s: Array) -> str:
    spans = [np.sort(each.times[~np.isnat(each.times)])[[0, -1]] for each in (readings, track)]
    (first, last), (start, end) = (span.astype("M8[s]") for span in spans)
    ahead_s = (np.nanmin(at_s) + np.nanmax(at_s) - fix_s[0] - fix_s[-1]) / 2
    return tr(
        "The readings run from {first} to {last}, but the track from {start} to {end} UTC. Their "
        "clock seems {hours:+g} h ahead: import them with UTC_OFFSET, or add {seconds:g} s to "
        "CLOCK_OFFSET."
    ).format(
        first=first,
        last=last,
        start=start,
        end=end,
        hours=round(ahead_s / 1800) / 2,
        seconds=round(ahead_s / 1800) * 1800,
    )


def _by_label(
    readings: Readings, listed: Table, places: Array, options: JoinOptions
) -> Array | None:
    """By line and station. A list with no lines, or with other lines, goes by station alone."""
    if "station" not in readings or not any(listed["station"]):
        return None
    lines = [_keys(table, "line") for table in (readings, listed)]
    stations = [_keys(table, "station") for table in (readings, listed)]
    uses_lines = bool((set(lines[0]) & set(lines[1])) - {""})
    if not uses_lines:
        lines = [[""] * len(each) for each in lines]
    wanted = list(zip(lines[0], stations[0]))
    rows = _rows_by_label(listed, list(zip(lines[1], stations[1])), places, set(wanted))
    if not uses_lines and not rows.keys().isdisjoint(wanted):
        _check_one_line_each(readings, stations[0], listed.name)
    padded = np.vstack([places, np.full(3, np.nan)])
    found = padded[np.array([rows.get(label, -1) for label in wanted], dtype=int)]
    if options.between_stations:
        _fill_between(found, wanted, rows, places)
    return found


def _keys(table: Table, column: str) -> list[str]:
    """Labels that match whatever their case, spacing and leading zeros."""
    if column not in table:
        return [""] * len(table)
    codes, labels = factorize(table.labels(column))
    keys = [re.sub(r"(?<![\d.])0+(?=\d)|\.0+(?!\d)|\s", "", each.casefold()) for each in labels]
    return [keys[code] for code in codes.tolist()]


def _rows_by_label(
    listed: Table, labels: list[tuple[str, str]], places: Array, wanted: set[tuple[str, str]]
) -> dict[tuple[str, str], int]:
    rows: dict[tuple[str, str], int] = {}
    for row, label in enumerate(labels):
        first = rows.setdefault(label, row) if label[1] else row
        if first != row and label in wanted:
            apart_m = float(np.hypot(*(places[row] - places[first])[:2]))
            if apart_m > _SAME_PLACE_M:
                raise MagSurveyError(
                    tr(
                        "{name} lists station '{station}' twice, {distance:.1f} m apart. Remove "
                        "one, name the line field (LINE_FIELD), or join by time."
                    ).format(name=listed.name, station=listed["station"][row], distance=apart_m)
                )
    return rows


def _check_one_line_each(readings: Readings, stations: list[str], name: str) -> None:
    """Station 10 of every line must not be put on one spot. A base peg may well be shared."""
    pairs = set(zip(_keys(readings, "line"), stations))
    if len(pairs) > 1.5 * len(set(stations)) > 1.5:
        raise MagSurveyError(
            tr(
                "The readings use the same station labels on several lines, but {name} has none "
                "of their line labels. Name its line field (LINE_FIELD), or join by time."
            ).format(name=name)
        )


def _fill_between(
    found: Array, wanted: list[tuple[str, str]], rows: dict[tuple[str, str], int], places: Array
) -> None:
    pegs: dict[str, list[tuple[float, int]]] = {}
    for (line, station), row in rows.items():
        if np.isfinite(parse_number(station)):
            pegs.setdefault(line, []).append((parse_number(station), row))
    codes, lines = factorize(np.array([line for line, _ in wanted], dtype=object))
    for line, members in zip(lines, group_rows(codes)):
        members = members[np.isnan(found[members, 0])]
        if line in pegs and members.size:
            numbers, at = map(list, zip(*sorted(pegs[line])))
            stations = [parse_number(wanted[member][1]) for member in members.tolist()]
            for axis in range(3):
                found[members, axis] = np.interp(
                    stations, numbers, places[at, axis], left=np.nan, right=np.nan
                )
