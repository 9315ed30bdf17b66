"""A baseline, traverses, ties and stations for a geological survey."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from .layout_parameters import gps_outputs, north_parameter

if TYPE_CHECKING:
    from ..job import Job


class SurveyLines(Algorithm):
    def displayName(self) -> str:
        return tr("Lay out survey lines")

    def help(self) -> Help:
        return Help(
            tr(
                "Lays out a baseline along the strike, traverses across it, tie lines and numbered "
                "stations over an area, from a map scale or from given spacings."
            ),
            tr(
                "Traverses lie 1 cm apart on the finished map. Stations follow the customary "
                "range for the scale: 2 to 5 m at 1:1,000, 10 to 40 m at 1:10,000, 50 to 100 m at "
                "1:50,000, and in proportion beyond. Ties are ten traverse spacings apart, and the "
                "baseline serves as one. A station number is the same distance from the baseline "
                "on every traverse."
            ),
            tr(
                "With no strike given, the area is taken to be longest along the strike. With "
                "neither scale nor spacing, a scale that gives about 25 traverses is chosen. Field "
                "time counts the traverses, ties, moves between traverses and stops, on easy "
                "ground."
            ),
            tr("Level metres on the ground. An area in degrees is laid out in its UTM zone."),
            tr(
                "At most 2 million stations. Slopes are not allowed for. Near the magnetic equator "
                "a body that strikes north gives almost no anomaly, whichever way the lines run."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        any_shape = QgsProcessing.SourceType.TypeVectorAnyGeometry
        return [
            p.layer("AREA", tr("Area to cover"), p.POLYGONS),
            p.number("STRIKE", tr("Strike (°; empty: along the area)"), None, -360, 360),
            north_parameter(),
            p.number("SCALE", tr("Map scale (5000 for 1:5,000)"), None, 10, whole=True),
            p.number("LINE_SPACING", tr("Line spacing (m; empty: from the scale)"), None, 0.01),
            p.number(
                "STATION_SPACING", tr("Station spacing (m; empty: from the scale)"), None, 0.01
            ),
            p.number("TIE_SPACING", tr("Tie spacing (m; empty: ten lines; 0: none)"), None, 0),
            *p.advanced(
                p.point("ORIGIN", tr("Point where a traverse crosses the baseline")),
                p.layer("OBSTACLES", tr("Obstacles to leave out"), any_shape, optional=True),
                p.number("CLEARANCE", tr("Clearance (empty: 2 m round points and lines)"), None, 0),
                p.number("PACE", tr("Walking pace (m/s)"), 0.8, 0.01),
                p.number("STATION_TIME", tr("Time at each station (s)"), 10, 0),
            ),
            p.layer_output("LINES", tr("Survey lines"), p.LINES),
            p.layer_output("STATIONS", tr("Stations")),
            *gps_outputs(),
            p.number_output("STATION_COUNT", tr("Number of stations")),
            p.number_output("LINE_KM", tr("Length of all lines (km)")),
            p.number_output("FIELD_HOURS", tr("Field time (hours)")),
        ]

    def execute(self, job: Job) -> None:
        from .work.surveylines import execute

        execute(job)
