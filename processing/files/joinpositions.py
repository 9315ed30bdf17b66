"""Give readings the positions of a GPS track or a station list."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job

_METHODS = ("", "time", "label")


class JoinPositions(Algorithm):
    def displayName(self) -> str:
        return tr("Join positions")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Places readings using a separate GPS track, by time, or a station list, by label."
            ),
            method=tr(
                "By time, each reading is interpolated between the fixes before and after it. By "
                "label, it takes the position of the station with its line and station labels, "
                "whatever their case and leading zeros. Labels are used if most readings have a "
                "listed one; otherwise times. Elevations are joined too, and lines are found from "
                "the track if there are no labels."
            ),
            assumptions=tr(
                "The sensor is where the GPS antenna is, and moves steadily between fixes. The two "
                "clocks agree unless an offset is given: at walking pace each second is a metre."
            ),
            units=tr("Seconds and metres. Positions in degrees go to the local UTM zone."),
            limits=tr(
                "Earlier positions are replaced. Readings outside the track, in a long gap of it, "
                "or at an unlisted station get no geometry and are flagged no_position."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        methods = [tr("Detect"), tr("By time"), tr("By label")]
        hint = tr("Its name in the track or list. Empty: found by name.")
        return [
            p.readings(kind=p.TABLE),
            p.layer("POSITIONS", tr("Track or station list, as a layer"), p.TABLE, optional=True),
            p.file("POSITIONS_FILE", tr("Or as a file (GPX, text or spreadsheet)"), optional=True),
            p.choice("METHOD", tr("Join"), methods),
            p.number("CLOCK_OFFSET", tr("Seconds by which the readings' clock was ahead"), 0),
            *p.advanced(
                p.number("MAX_GAP", tr("Longest gap between fixes (s; empty: automatic)"), None, 0),
                p.switch("INTERPOLATE", tr("Place unlisted station numbers between listed ones")),
                p.crs("CRS", tr("CRS of the positions, if they have none")),
                p.explained(p.text("TIME_FIELD", tr("Column of time")), hint),
                p.explained(p.text("LINE_FIELD", tr("Column of line labels")), hint),
                p.explained(p.text("STATION_FIELD", tr("Column of station labels")), hint),
            ),
            p.layer_output("OUTPUT", tr("Positioned readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.formats.joining import JoinOptions, is_timed, join_positions
        from ...core.formats.options import ImportOptions
        from ...core.formats.stations import layer_fixes, read_fixes
        from ...core.readings import Readings

        if job.is_given("POSITIONS") == job.is_given("POSITIONS_FILE"):
            raise MagSurveyError(
                tr("Give the positions either as a layer (POSITIONS) or a file (POSITIONS_FILE).")
            )
        readings = Readings.of(job.table("INPUT"))
        join = JoinOptions(
            _METHODS[job.choice("METHOD")],
            job.number("CLOCK_OFFSET"),
            job.optional_number("MAX_GAP"),
            job.switch("INTERPOLATE"),
        )
        columns = {role: job.text(f"{role.upper()}_FIELD") for role in ("time", "line", "station")}
        options = ImportOptions(crs=job.crs("CRS"), columns=columns)
        reading = job.progress.part(0, 0.4)
        if job.is_given("POSITIONS"):
            fixes = layer_fixes(job.table("POSITIONS"), options, reading)
        else:
            by_label = join.by == "label" or not (join.by or is_timed(readings))
            fixes = read_fixes(job.paths("POSITIONS_FILE")[0], options, by_label, reading)
        job.write_readings(join_positions(readings, fixes, join, job.progress.part(0.4, 1)))
