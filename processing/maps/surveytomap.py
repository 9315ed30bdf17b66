"""From field files to a map and a report, in one step."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.formats.options import DATE_ORDERS, ImportOptions
from ...core.language import tr
from ...plugin.about import version
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..correct.diurnal import clock_offset, storm_limit
from ..files.importsurvey import date_order, placing_parameters, utc_offset
from .contour import interval, write_contours
from .grid import cell_size

if TYPE_CHECKING:
    from ...core.maps.surveymap import MapOptions
    from ..job import Job


class SurveyToMap(Algorithm):
    def displayName(self) -> str:
        return tr("Survey to map, in one step")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Start here. Choose the files from the magnetometer and the base station, and get "
                "corrected readings, a coloured and contoured anomaly map, and a quality report."
            ),
            method=tr(
                "It imports the files, subtracts the base station's variation and IGRF-14, grids "
                "by minimum curvature and contours. Doubtful readings are flagged and left out of "
                "the map. Whatever is left empty is worked out from the data, and listed in the "
                "report. Each step is also a tool of its own, with more options."
            ),
            assumptions=tr(
                "The readings are total fields with positions, and the rover's and the base's "
                "clocks agree. Give all the days of a survey at once, so that they share one "
                "datum. With no base the daily variation stays in the map. On a local grid, or "
                "with no date, IGRF is not removed."
            ),
            units=tr("nT and metres. Latitude and longitude go to the local UTM zone."),
            limits=tr(
                "It does not level lines, despike or correct heading: if the map shows stripes or "
                "spots, run those tools on the readings and grid again. Read the report's "
                "warnings before trusting the map."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.files("ROVER", tr("Rover files")),
            p.files("BASE", tr("Base station files"), optional=True),
            *placing_parameters(),
            cell_size(),
            *p.advanced(
                interval(),
                clock_offset(),
                storm_limit(),
                utc_offset(),
                p.text("FIELD", tr("The rover's column of magnetic values (empty: found by name)")),
                date_order(),
            ),
            p.layer_output("READINGS", tr("Readings")),
            p.raster_output("GRID", tr("Anomaly grid")),
            p.layer_output("CONTOURS", tr("Contours"), p.LINES),
            p.report_output(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.surveymap import map_survey
        from ...core.report.survey import survey_report
        from ...plugin.styles.readings import track_style

        rover, base = job.paths("ROVER"), job.paths("BASE")
        survey = map_survey(rover, base, _options(job), job.progress.part(0, 0.92))
        gridded = survey.gridded
        job.record(
            CELL_SIZE=gridded.cell_m, BLANK_DISTANCE=gridded.blank_m, INTERVAL=survey.interval
        )
        if survey.diurnal:
            job.record(DATUM=survey.diurnal.datum_nt)
        job.write_grid(gridded.grid, "GRID")
        write_contours(job, "CONTOURS", survey.contours)
        job.write("READINGS", survey.readings, track_style(survey.readings))
        log, part = (job.infos, job.warnings), job.progress.part(0.92, 1)
        report = survey_report(survey, f"MagSurvey {version()}", job.settings, log, part)
        report.save(job.output_path("REPORT"))


def _options(job: Job) -> MapOptions:
    from ...core.maps.gridding.gridder import GridOptions
    from ...core.maps.surveymap import MapOptions
    from ...core.reduce.diurnal import DiurnalOptions

    return MapOptions(
        ImportOptions(
            crs=job.crs("CRS"),
            date=job.date("DATE"),
            utc_offset_h=job.optional_number("UTC_OFFSET"),
            columns={"field": job.text("FIELD")},
            date_order=DATE_ORDERS[job.choice("DATE_ORDER")],
        ),
        DiurnalOptions(
            clock_offset_s=job.number("CLOCK_OFFSET"), storm_nt=job.number("STORM_LIMIT")
        ),
        GridOptions(job.optional_number("CELL_SIZE")),
        job.optional_number("INTERVAL"),
    )
