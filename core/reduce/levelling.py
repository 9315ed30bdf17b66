"""Tie-line levelling: an offset and a drift for each line, from its crossovers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import Line, distance_along, survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import rms
from ..table import Table, group_rows, text_column
from .crossovers import Crossovers, find_crossovers
from .crossvalues import line_noise_nt, steady_misfits
from .directions import label_list, line_chords, running_across, stated_ties
from .linefit import LineFit
from .series import line_series

_LIKE_LENGTHS = 0.6  # of all the ties, over that of all the traverses


@dataclass(frozen=True)
class LevelOptions:
    """How lines are levelled."""

    drift: bool = True
    """A straight drift along each line as well as an offset."""
    bend: bool = False
    """Also spread what misfit is left from one crossover to the next."""
    hold_ties: bool = True
    tie_names: str = ""
    line_field: str | None = None
    flag_uncrossed: bool = False


@dataclass(frozen=True, eq=False)
class Levelling:
    """The levelled readings, and the crossovers as points in the frame's CRS."""

    readings: Readings
    crossovers: Table
    rms_before_nt: float
    rms_after_nt: float


def level_lines(
    readings: Readings, options: LevelOptions | None = None, progress: Progress = SILENT
) -> Levelling:
    """Subtract each line's level error as ``level_nt``."""
    options = options or LevelOptions()
    readings = readings.without("level_nt").with_flags(no_crossover=False)
    readings.require_usable(4)
    lines = survey_lines(readings, line_field=options.line_field, progress=progress.part(0, 0.3))
    is_tie, found = _crossings(readings, lines, options.tie_names, progress.part(0.3, 0.6))
    counts = {"traverses": int((~is_tie).sum()), "ties": int(is_tie.sum()), "count": len(found)}
    if not len(found):
        raise MagSurveyError(
            tr(
                "{name} has {traverses} traverses and {ties} ties, and no traverse crosses a tie. "
                "Name the tie lines or the line field, or use Microlevel, which needs no ties. "
                "Rows with no labels and no times show their ties only if in walking order."
            ).format(name=readings.name or tr("The layer"), **counts)
        )
    progress.info(
        tr("{traverses:,} traverses and {ties:,} ties cross at {count:,} places.").format(**counts)
    )
    along = _along(readings, lines, progress.part(0.6, 0.7))
    before_nt = found.misfits(readings.values)
    fit = LineFit(found, found.sample(along), is_tie, options.drift, options.hold_ties)
    misfits_nt, least_nt = _misfits_to_fit(readings, lines, found, progress.part(0.7, 0.8))
    terms, weights = fit.solve(misfits_nt, least_nt, progress.part(0.8, 0.9))
    amounts_nt = np.zeros(len(readings))
    for line, (offset_nt, drift_nt) in zip(lines, terms):
        amounts_nt[line.rows] = offset_nt + drift_nt * along[line.rows]
    if options.bend:
        left_nt = (before_nt - found.misfits(amounts_nt)) * np.sqrt(weights)
        amounts_nt += _bends(lines, found, along, left_nt)
    after_nt = before_nt - found.misfits(amounts_nt)
    _warn_unproven(lines, found, terms, progress)
    _log_misfits(before_nt, after_nt, progress)
    uncrossed = _uncrossed(lines, is_tie, found, options, progress)
    for line in uncrossed if options.flag_uncrossed else []:
        amounts_nt[line.rows] = np.nan
    table = crossover_table(readings, lines, found).with_columns(
        misfit_before_nt=before_nt, misfit_after_nt=after_nt, weight=weights
    )
    progress.step(0.95)
    levelled = readings.corrected("level_nt", amounts_nt)
    return Levelling(
        levelled.with_flags(no_crossover=np.isnan(amounts_nt)), table, rms(before_nt), rms(after_nt)
    )


def crossover_table(readings: Readings, lines: list[Line], found: Crossovers) -> Table:
    """The crossings as points in the frame's CRS, with both lines' labels and values."""
    labels, values = text_column([line.label for line in lines]), found.sample(readings.values)
    columns = {
        "line": labels[found.lines[0]],
        "tie": labels[found.lines[1]],
        "line_value_nt": values[0],
        "tie_value_nt": values[1],
        "gradient_nt_m": found.gradient_nt_m,
    }
    return Table(columns, *readings.frame.to_map(found.x_m, found.y_m), crs=readings.frame.crs)


def _crossings(
    readings: Readings, lines: list[Line], names: str, progress: Progress
) -> tuple[Array, Crossovers]:
    """Which lines are the ties, and where the others cross them."""
    is_tie = stated_ties(readings, lines, names, progress)
    if is_tie is not None:
        return is_tie, find_crossovers(readings, lines, is_tie, progress)
    chords = line_chords(readings, lines)
    is_tie = running_across(chords, progress)
    found = find_crossovers(readings, lines, is_tie, progress)
    if not len(found) or abs(chords[is_tie]).sum() < _LIKE_LENGTHS * abs(chords[~is_tie]).sum():
        return is_tie, found
    misfits_nt = found.misfits(readings.values)
    traverses_nt, ties_nt = (
        [misfits_nt[at].mean() for at in group_rows(side) if len(at)] for side in found.lines
    )
    if len(traverses_nt) > 1 and np.std(ties_nt) > 2 * np.std(traverses_nt):
        is_tie = ~is_tie
        found = find_crossovers(readings, lines, is_tie)
    progress.warn(
        tr(
            "About as much was walked in each direction, so direction does not show which lines "
            "are the ties. Going also by how well they agree, they are: {lines}. If not, name them."
        ).format(lines=label_list([lines[at] for at in np.flatnonzero(is_tie)]))
    )
    return is_tie, found


def _along(readings: Readings, lines: list[Line], progress: Progress) -> Array:
    """Each reading's place along its line, from -1 to 1. Lost fixes go by their neighbours."""
    x_m, y_m = readings.positions_m
    along = np.zeros(len(readings))
    for line in progress.each(lines):
        placed = np.flatnonzero(np.isfinite(x_m[line.rows] + y_m[line.rows]))
        distance_m = distance_along(x_m[line.rows[placed]], y_m[line.rows[placed]])
        if distance_m.any():
            share = 2 * distance_m / distance_m.max() - 1
            along[line.rows] = np.interp(np.arange(len(line.rows)), placed, share)
    return along


def _bends(lines: list[Line], found: Crossovers, along: Array, left_nt: Array) -> Array:
    """These misfits joined by straight lines along each traverse, and held beyond the last."""
    bends_nt, places = np.zeros(len(along)), found.sample(along)[0]
    for line, crossings in zip(lines, group_rows(found.lines[0])):
        if len(crossings):
            crossings = crossings[np.argsort(places[crossings])]
            bends_nt[line.rows] = np.interp(along[line.rows], places[crossings], left_nt[crossings])
    return bends_nt


def _misfits_to_fit(
    readings: Readings, lines: list[Line], found: Crossovers, progress: Progress
) -> tuple[Array, float]:
    """The misfits with their noise averaged down, and the least error that they can have."""
    series = line_series(readings, lines, progress.part(0, 0.5))
    noise_nt = line_noise_nt(readings, series)
    return steady_misfits(readings, series, found, noise_nt, progress.part(0.5, 1)), noise_nt / 2


def _log_misfits(before_nt: Array, after_nt: Array, progress: Progress) -> None:
    progress.info(
        tr(
            "Crossover misfit: RMS {before:.2f} nT before and {after:.2f} nT after; median size "
            "{median_before:.2f} nT before and {median_after:.2f} nT after."
        ).format(
            before=rms(before_nt),
            after=rms(after_nt),
            median_before=np.median(np.abs(before_nt)),
            median_after=np.median(np.abs(after_nt)),
        )
    )


def _warn_unproven(lines: list[Line], found: Crossovers, terms: Array, progress: Progress) -> None:
    sizes_nt = np.abs(terms).sum(axis=1)
    crossings = np.bincount(found.lines.ravel(), minlength=len(lines))
    limit_nt = max(8 * float(np.median(sizes_nt[found.lines[0]])), 1.0)
    doubtful = [lines[at] for at in np.flatnonzero((sizes_nt > limit_nt) & (crossings < 3))]
    if doubtful:
        progress.warn(
            tr(
                "These lines move far more than the rest, on only one or two crossovers. Check "
                "them on the map: {lines}."
            ).format(lines=label_list(doubtful))
        )


def _uncrossed(
    lines: list[Line], is_tie: Array, found: Crossovers, options: LevelOptions, progress: Progress
) -> list[Line]:
    """The lines that should have been levelled and could not be, after a warning."""
    crossings = np.bincount(found.lines.ravel(), minlength=len(lines))
    missed = [lines[at] for at in np.flatnonzero((crossings == 0) & ~(is_tie & options.hold_ties))]
    if missed:
        text = tr("{count:,} lines have no crossover and keep their level: {lines}.")
        if options.flag_uncrossed:
            text = tr("{count:,} lines have no crossover and are flagged no_crossover: {lines}.")
        progress.warn(text.format(count=len(missed), lines=label_list(missed)))
    single = int(((crossings == 1) & ~is_tie).sum())
    if single and options.drift:
        progress.info(
            tr(
                "{count:,} traverses cross only one tie, so they get an offset and no drift."
            ).format(count=single)
        )
    return missed
