"""The quality report of a survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .. import projection
from ..language import tr
from ..maps.surveymap import SurveyMap, is_total_field
from ..progress import SILENT, Progress
from ..readings import Readings
from ..reduce.clocks import clock_text
from .page import Page
from .surveyfigures import base_figure, map_figure, track_figure


def survey_report(
    survey: SurveyMap,
    made_by: str,
    settings: Mapping[str, str],
    log: tuple[Sequence[str], Sequence[str]],
    progress: Progress = SILENT,
) -> Page:
    """The map, the track, the base, the flags and the settings. ``log`` is notes, then warnings."""
    readings, (notes, warnings) = survey.readings, log
    page = Page(tr("Magnetic survey report"), made_by)
    page.table([], _summary(survey))
    for warning in warnings:
        page.warning(warning)
    progress.step(0.15)
    page.heading(tr("Map"))
    title = tr("Total field (nT)") if is_total_field(readings) else tr("Anomaly (nT)")
    page.figure(
        map_figure(survey.gridded.grid, survey.contours, title),
        tr(
            "Each colour covers about the same area, so the colour bar's steps are uneven. "
            "Contours are {interval:g} nT apart, and thinned where they would merge."
        ).format(interval=survey.interval),
    )
    progress.step(0.45)
    page.heading(tr("Track"))
    page.figure(track_figure(readings), tr("The readings, by file. Flagged ones are not mapped."))
    progress.step(0.7)
    if survey.diurnal:
        page.heading(tr("Base station"))
        caption = tr("The cleaned base record. Ticks below it mark the rover's readings.")
        page.figure(base_figure(survey.diurnal), caption)
    progress.step(0.9)
    _add_flags(page, readings)
    _add_error(page, survey)
    page.heading(tr("Parameters"))
    page.table([], settings.items())
    page.heading(tr("Log"))
    page.bullets(notes)
    return page


def _summary(survey: SurveyMap) -> list[tuple[str, str]]:
    readings, grid = survey.readings, survey.gridded.grid
    steps = [tr("diurnal variation")] * bool(survey.diurnal) + ["IGRF-14"] * ("igrf_nt" in readings)
    counts = tr("{total:,}, of which {used:,} are mapped")
    cells = tr("{columns:,} by {rows:,} cells of {cell:g} m, from {low:,.1f} to {high:,.1f} nT")
    rows = [
        (tr("Readings"), counts.format(total=len(readings), used=int(readings.usable.sum()))),
        (tr("Removed"), ", ".join(steps) or tr("none")),
        (tr("CRS"), projection.describe(grid.crs).name if grid.crs else tr("Local grid")),
        (
            tr("Grid"),
            cells.format(
                columns=grid.values.shape[1],
                rows=grid.values.shape[0],
                cell=survey.gridded.cell_m,
                low=np.nanmin(grid.values),
                high=np.nanmax(grid.values),
            ),
        ),
    ]
    seconds = readings.seconds
    if np.isfinite(seconds).any():
        period = " – ".join(clock_text(end(seconds)) for end in (np.nanmin, np.nanmax))
        rows.insert(1, (tr("Time (UTC)"), period))
    return rows


def _add_flags(page: Page, readings: Readings) -> None:
    meanings = {
        "no_position": tr("No position, or no GPS fix"),
        "stray_position": tr("A position far from the rest of the survey"),
        "dropout": tr("The instrument recorded no value"),
        "impossible": tr("A value that the Earth's field cannot have"),
        "poor_signal": tr("The instrument reported a poor signal"),
        "no_base": tr("No base reading at that time"),
        "storm": tr("Taken during a magnetic storm"),
        "no_date": tr("No date for IGRF"),
    }
    counts = [(tr("none"), int((~readings.flagged()).sum()), tr("Good readings"))]
    counts += [(flag, n, meanings.get(flag, "")) for flag, n in readings.flag_counts().items()]
    page.heading(tr("Flags"))
    page.table([tr("Flag"), tr("Readings"), tr("Meaning")], counts)
    page.paragraph(tr("A reading may carry several flags. All readings are kept in the layer."))


def _add_error(page: Page, survey: SurveyMap) -> None:
    kinds = {
        tr("Repeated stations"): survey.error.repeats,
        tr("Crossovers"): survey.error.crossovers,
    }
    rows = [(name, a.count, a.error_nt, a.robust_nt) for name, a in kinds.items() if a.count]
    page.heading(tr("Survey error"))
    if not rows:
        page.paragraph(tr("No station was repeated and no lines cross, so the error is unknown."))
        return
    page.table([tr("From"), tr("Pairs"), tr("Error (nT)"), tr("Robust error (nT)")], rows)
    page.paragraph(
        tr(
            "The error of one reading is √(Σd² / 2n), from n differences d. The robust figure "
            "comes from their median, so a few pairs on steep gradients do not inflate it."
        )
    )
