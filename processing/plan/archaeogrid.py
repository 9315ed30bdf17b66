"""Squares, pegs and traverses for an archaeological survey."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from .layout_parameters import gps_outputs, north_parameter

if TYPE_CHECKING:
    from ..job import Job


class ArchaeoGrid(Algorithm):
    def displayName(self) -> str:
        return tr("Lay out archaeological squares")

    def help(self) -> Help:
        return Help(
            tr(
                "Lays out named squares, their corner pegs and the traverses to walk, from an "
                "origin or over a site's outline."
            ),
            tr(
                "From an origin, rows advance along the azimuth, or towards a second baseline "
                "point, and columns to its right. Over an area, the rotation and shift that need "
                "the fewest squares are searched for; an azimuth fixes the rotation, and an "
                "origin the shift.\n\nSquares are named by column letter and row number. One that "
                "the outline or an obstacle cuts is marked partial, and its traverses stop there. "
                "Each square is walked from its near left corner, along the azimuth."
            ),
            tr(
                "The ground is level. Traverses and readings lie half a spacing inside the square, "
                "so that no two squares share one. Field time is for one sensor, with 5 s for each "
                "turn and no breaks."
            ),
            tr(
                "Lengths are metres or feet as a tape measures them, whatever the map's scale "
                "factor. Fields ending in _m are always metres. A site in degrees is laid out in "
                "its UTM zone."
            ),
            tr(
                "At most 20,000 squares. The search tries every whole degree and the outline's "
                "longest edges, so it may miss the very least by a square or so. GPX positions are "
                "WGS 84 and only as good as the datum shift; with an RTK receiver, use the "
                "eastings and northings of the CSV file."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        any_shape = QgsProcessing.SourceType.TypeVectorAnyGeometry
        return [
            p.layer("AREA", tr("Area to cover (or give an origin)"), p.POLYGONS, optional=True),
            p.point("ORIGIN", tr("Origin (near left corner)")),
            p.number(
                "AZIMUTH", tr("Azimuth (°; empty: fewest squares, or north)"), None, -360, 360
            ),
            north_parameter(),
            p.point("TOWARDS", tr("Second baseline point (instead of the azimuth)")),
            p.number("ROWS", tr("Rows (without an area)"), 3, 1, whole=True),
            p.number("COLUMNS", tr("Columns (without an area)"), 3, 1, whole=True),
            p.choice("UNITS", tr("Unit of the lengths below"), [tr("Metres"), tr("Feet")]),
            p.number("SIZE", tr("Side of a square"), 30, 0.1),
            p.number("TRAVERSE_SPACING", tr("Traverse spacing (empty: 1 m, 2.5 ft)"), None, 0.01),
            p.number("READING_SPACING", tr("Reading spacing (empty: 0.25 m, 1 ft)"), None, 0.001),
            p.choice("PATTERN", tr("Walking pattern"), [tr("Zigzag"), tr("Parallel")]),
            p.layer("OBSTACLES", tr("Obstacles to leave out"), any_shape, optional=True),
            *p.advanced(
                p.number("CLEARANCE", tr("Clearance (empty: 2 m round points and lines)"), None, 0),
                p.number("MIN_COVER", tr("Least cover of a square that is kept (%)"), 0, 0, 100),
                p.number("PACE", tr("Walking pace (m/s)"), 1, 0.01),
                p.number("SETUP_TIME", tr("Time to set up each square (minutes)"), 10, 0),
            ),
            p.layer_output("SQUARES", tr("Squares"), p.POLYGONS),
            p.layer_output("TRAVERSES", tr("Traverses"), p.LINES),
            p.layer_output("PEGS", tr("Pegs")),
            *gps_outputs(),
            p.number_output("SQUARE_COUNT", tr("Number of squares")),
            p.number_output("READING_COUNT", tr("Number of readings")),
            p.number_output("FIELD_HOURS", tr("Field time (hours)")),
        ]

    def execute(self, job: Job) -> None:
        from .work.archaeogrid import execute

        execute(job)
