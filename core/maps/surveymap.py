"""The whole path from field files to a contoured map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..formats.survey import ImportOptions, read_survey
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..reduce.accuracy import SurveyError, survey_error
from ..reduce.diurnal import Diurnal, DiurnalOptions, correct_diurnal
from ..reduce.igrf import FIRST_YEAR, LAST_YEAR, decimal_years
from ..reduce.normalfield import remove_igrf
from .colours import finite_sample
from .contours import Contours, Surface
from .gridding.gridder import Gridded, GridOptions, grid_readings

# The Earth's field is nowhere this weak, so such values are anomalies or gradients already.
_LEAST_TOTAL_FIELD_NT = 15_000


@dataclass(frozen=True)
class MapOptions:
    """The options of each step. Those for reading the rover serve the base where they can."""

    reading: ImportOptions
    diurnal: DiurnalOptions
    grid: GridOptions
    interval: float | None = None


@dataclass(frozen=True, eq=False)
class SurveyMap:
    """Everything that was made."""

    readings: Readings
    diurnal: Diurnal | None
    gridded: Gridded
    interval: float
    contours: Contours
    error: SurveyError


def map_survey(
    rover: Sequence[Path], base: Sequence[Path], options: MapOptions, progress: Progress = SILENT
) -> SurveyMap:
    """Import, correct for the diurnal and IGRF where that can be done, grid and contour."""
    readings = read_survey(rover, options.reading, progress.part(0, 0.4))
    readings.require_usable(3)
    diurnal = None
    if base:
        # A base has columns of its own, and needs no position.
        base_options = replace(options.reading, crs=None, columns={}, find_lines=False)
        reading_base = replace(progress.part(0.4, 0.42), warn=_about_base(progress))
        record = read_survey(base, base_options, reading_base)
        diurnal = correct_diurnal(readings, record, options.diurnal, progress.part(0.42, 0.48))
        readings = diurnal.readings
    else:
        progress.warn(
            tr(
                "No base station was given, so the daily variation, commonly 10 to 100 nT, is "
                "still in the map and may show as stripes along the lines."
            )
        )
    if _suits_igrf(readings, progress):
        readings = remove_igrf(readings, None, progress.part(0.48, 0.56))
    if diurnal:
        diurnal = replace(diurnal, readings=readings)
    gridded = grid_readings(readings, options.grid, progress.part(0.56, 0.75))
    surface = Surface.of(gridded.grid, options.interval, progress.part(0.75, 0.76))
    contours = surface.contours(progress.part(0.76, 0.86))
    error = survey_error(readings, progress=replace(progress.part(0.86, 1), info=SILENT.info))
    return SurveyMap(readings, diurnal, gridded, surface.interval, contours, error)


def is_total_field(readings: Readings) -> bool:
    """Whether the working values still hold the Earth's main field."""
    return float(np.median(finite_sample(readings.values))) > _LEAST_TOTAL_FIELD_NT


def _about_base(progress: Progress) -> Callable[[str], None]:
    return lambda text: progress.warn(tr("Base station: {warning}").format(warning=text))


def _suits_igrf(readings: Readings, progress: Progress) -> bool:
    date = readings.date
    if readings.frame.is_local:
        progress.info(tr("The survey is on a local grid, so IGRF is not removed."))
    elif not is_total_field(readings):
        progress.warn(tr("The values are too small to be total fields, so IGRF is not removed."))
    elif date is None or not FIRST_YEAR <= decimal_years(date) <= LAST_YEAR:
        progress.warn(
            tr(
                "The readings have no date from 1900 to 2030, so IGRF is not removed and the map "
                "shows the total field. Enter the survey's DATE to get the anomaly."
            )
        )
    else:
        return True
    return False
