"""Put walked squares together on their layout."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class AssembleSquares(Algorithm):
    def displayName(self) -> str:
        return tr("Assemble squares")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Joins the files of walked squares into one georeferenced raster, on the squares "
                "of an archaeological grid."
            ),
            method=tr(
                "Each file goes to the square that its name names: B2.dat and site_b02.txt both go "
                "to B2. If no file names a square, the last number in each name is matched to the "
                "field 'number'. A file is a Bartington Grad601 download (header at the top, or in "
                "a .hdr beside it), rows of two coordinates and a value, or a bare matrix with a "
                "traverse to a row. Each reading becomes one cell of a rotated raster, so nothing "
                "is resampled. Whether the rows of a matrix zigzag is told from how well "
                "neighbours match."
            ),
            assumptions=tr(
                "Readings lie at the middles of their cells, half a spacing in from the ropes. "
                "Corners are named as seen from the grid's origin, looking along its azimuth. With "
                "the corner from the header, later traverses lie to the right of the first. 2047.5 "
                "is an empty cell, and so is 32702 under a Grad601 header."
            ),
            units=tr("Values as in the files; sizes and spacings in metres."),
            limits=tr(
                "All squares need the same spacings and one regular grid. A square with no file is "
                "named in a warning and left empty; a doubled, unknown or wrong-sized file stops "
                "the run. A file may be 32 MB. The Grad601 layout is known from descriptions and "
                "has not met a real download."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        corners = [
            tr("Near left (the origin)"),
            tr("Far left"),
            tr("Far right"),
            tr("Near right"),
            tr("From the starting direction in each header"),
        ]
        directions = [tr("Along the grid's azimuth"), tr("Across the grid's azimuth")]
        orders = [tr("Detect"), tr("Zigzag, as walked"), tr("All the same way")]
        return [
            p.files("INPUT", tr("Files, one to a square")),
            p.layer("SQUARES", tr("Squares"), p.POLYGONS),
            p.choice("START_CORNER", tr("Corner where the first traverse starts"), corners),
            p.choice("FIRST_DIRECTION", tr("Direction of the traverses"), directions),
            *p.advanced(
                p.choice("ROW_ORDER", tr("Rows of a matrix"), orders),
                p.number("DUMMY", tr("Another value that means no reading")),
                p.field(
                    "NAME_FIELD", tr("Field with the squares' names"), "SQUARES", numeric=False
                ),
            ),
            p.raster_output("OUTPUT", tr("Assembled squares")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.assemble import Corner, Walking, assemble
        from ...core.archaeology.layout import Layout
        from ...core.archaeology.sheets import RowOrder

        layout = Layout.of(*shared.square_corners(job), job.text("NAME_FIELD"))
        walking = Walking(
            Corner(job.choice("START_CORNER")),
            job.choice("FIRST_DIRECTION") == 1,
            RowOrder(job.choice("ROW_ORDER")),
            job.optional_number("DUMMY"),
        )
        shared.write_greyscale(job, assemble(layout, job.paths("INPUT"), walking, job.progress))
