"""Drift from reoccupied stations, for a crew with no base station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..table import group_rows
from .base import within
from .clocks import DAY_S, source_rows
from .diurnal import require_times
from .series import measured
from .stations import Visits, find_visits, station_labels, visits_to

_CLOSURE_WEIGHT = 1e3
_HOURLY_S = 2 * 3600.0


@dataclass(frozen=True)
class DriftOptions:
    """Which stations close the loops."""

    station: str = ""
    """The label of the station to use; empty chooses among all the repeated ones."""
    tolerance_m: float | None = None
    max_loop_s: float = 12 * 3600.0


def correct_drift(
    readings: Readings, options: DriftOptions | None = None, progress: Progress = SILENT
) -> Readings:
    """Subtract ``drift_nt``, nil at the first visit; flag ``no_drift`` outside every loop."""
    options = options or DriftOptions()
    readings = readings.without("drift_nt").with_flags(no_drift=False)
    seconds = require_times(readings)
    visits = _visits(readings, options, progress.part(0, 0.6))
    axis_s = _one_instrument_at_a_time(readings, seconds)
    # A long stay counts at its middle, but its first and last readings are inside the loop.
    half_stay_s = visits.seconds - seconds[visits.rows]
    visit_s = axis_s[visits.rows] + half_stay_s
    chosen = _needed(visits, visit_s, options.max_loop_s, progress.part(0.6, 0.8))
    order = np.lexsort((visit_s, visits.station))
    chosen = order[chosen[order]]
    visits, visit_s, half_stay_s = visits.take(chosen), visit_s[chosen], half_stay_s[chosen]
    opens = visits.returns
    starts, ends = (visit_s - half_stay_s)[opens], (visit_s + half_stay_s)[opens + 1]
    is_loop = ends - starts <= options.max_loop_s
    if not is_loop.any():
        raise MagSurveyError(
            tr(
                "No station of {name} was read twice within {hours:g} hours, so there is no "
                "drift curve. Check the station's label, or give a tolerance that covers the "
                "error of the positions."
            ).format(name=readings.name or tr("The layer"), hours=options.max_loop_s / 3600)
        )
    knots_s, curve_nt = _curve(visit_s, visits.values_nt, opens)
    in_loop = within(axis_s, *_union(starts[is_loop], ends[is_loop]))
    amounts_nt = np.where(in_loop, np.interp(axis_s, knots_s, curve_nt), np.nan)
    _log(visits, (ends - starts)[is_loop], curve_nt, int((~in_loop).sum()), progress)
    if len(_union(starts, ends)[0]) > 1:
        progress.warn(
            tr(
                "Some loops share no station with the others, so their levels are not tied "
                "together. Check the map for steps between days or instruments."
            )
        )
    progress.step(0.9)
    return readings.corrected("drift_nt", amounts_nt).with_flags(no_drift=~in_loop)


def _visits(readings: Readings, options: DriftOptions, progress: Progress) -> Visits:
    labels = station_labels(readings)
    if options.station and (labels is None or not (labels == options.station).any()):
        raise MagSurveyError(
            tr("{name} has no station '{station}'. Check its 'station' field.").format(
                name=readings.name or tr("The layer"), station=options.station
            )
        )
    if (
        options.station
        and not np.isfinite(readings.positions_m[0][labels == options.station]).any()
    ):
        rows = np.flatnonzero(measured(readings) & (labels == options.station))
        visits = visits_to(readings, rows, np.zeros(len(rows), dtype=int))
    else:
        visits = find_visits(readings, options.tolerance_m, progress)
    if options.station and labels is not None:
        named = visits.station[labels[visits.rows] == options.station]
        visits = visits.take(np.isin(visits.station, named))
    return visits.take(np.isfinite(visits.seconds))


def _one_instrument_at_a_time(readings: Readings, seconds: Array) -> Array:
    """The times, with each file that ran alongside another moved far off: each has its drift."""
    files = source_rows(readings, np.isfinite(seconds)).values()
    axis_s = seconds.copy()
    busy_until: list[float] = []
    apart_s = float(np.nanmax(seconds) - np.nanmin(seconds)) + 30 * DAY_S
    for rows in sorted(files, key=lambda rows: seconds[rows].min()):
        is_free = [until <= seconds[rows].min() for until in busy_until]
        lane = [*is_free, True].index(True)
        busy_until[lane : lane + 1] = [seconds[rows].max()]
        axis_s[rows] += lane * apart_s
    return axis_s


def _needed(visits: Visits, visit_s: Array, max_loop_s: float, progress: Progress) -> Array:
    """The visits to the most visited station, and to others only where they add to its loops.

    A station that was merely checked would put its own reading error into the curve.
    """
    chosen = np.zeros(len(visits), dtype=bool)
    stations = sorted(group_rows(visits.station), key=lambda at: (-len(at), -np.ptp(visit_s[at])))
    loops = links = (np.zeros(0), np.zeros(0))
    for at in progress.each(stations):
        times_s = np.sort(visit_s[at])
        starts, ends = times_s[:-1], times_s[1:]
        is_loop = ends - starts <= max_loop_s
        if _inside(starts[is_loop], ends[is_loop], *loops) and _inside(starts, ends, *links):
            continue
        chosen[at] = True
        loops = _union(np.append(loops[0], starts[is_loop]), np.append(loops[1], ends[is_loop]))
        links = _union(np.append(links[0], starts), np.append(links[1], ends))
    return chosen


def _inside(starts: Array, ends: Array, outer_starts: Array, outer_ends: Array) -> bool:
    period = np.searchsorted(outer_starts, starts, "right") - 1
    return bool((ends <= np.append(outer_ends, -np.inf)[period]).all())


def _union(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Periods that overlap or touch, joined and in order."""
    order = np.argsort(np.minimum(starts, ends))
    starts, ends = np.minimum(starts, ends)[order], np.maximum(starts, ends)[order]
    reach = np.maximum.accumulate(ends)
    is_new = starts > np.append(-np.inf, reach[:-1])
    return starts[is_new], reach[np.roll(is_new, -1)]


def _curve(visit_s: Array, values_nt: Array, opens: Array) -> tuple[Array, Array]:
    """The calmest curve that closes every loop. For one station it joins the visits."""
    knots_s, knot = np.unique(visit_s, return_inverse=True)
    unit = sparse.identity(len(knots_s), format="csr")
    closures, steps = unit[knot[opens + 1]] - unit[knot[opens]], unit[1:] - unit[:-1]
    calm = sparse.diags(1 / np.clip(np.diff(knots_s), 1, DAY_S), shape=(len(knots_s) - 1,) * 2)
    matrix = _CLOSURE_WEIGHT * closures.T @ closures + steps.T @ calm @ steps + unit[0].T @ unit[0]
    misclosures_nt = values_nt[opens + 1] - values_nt[opens]
    return knots_s, spsolve(matrix.tocsc(), _CLOSURE_WEIGHT * closures.T @ misclosures_nt)


def _log(visits: Visits, loops_s: Array, curve_nt: Array, outside: int, progress: Progress) -> None:
    progress.info(
        tr(
            "Drift: {low:+.2f} to {high:+.2f} nT, from {loops} loops on {stations} stations."
        ).format(
            low=round(curve_nt.min(), 2) + 0.0,
            high=round(curve_nt.max(), 2) + 0.0,
            loops=len(loops_s),
            stations=visits.station.max() + 1,
        )
    )
    if loops_s.max() > _HOURLY_S:
        progress.warn(
            tr(
                "The longest loop lasts {hours:.1f} hours. The field does not change evenly for "
                "so long, and what it did in between stays in the readings."
            ).format(hours=loops_s.max() / 3600)
        )
    if outside:
        progress.warn(
            tr(
                "{count:,} readings lie outside every loop. They are flagged no_drift and have "
                "no value."
            ).format(count=outside)
        )
