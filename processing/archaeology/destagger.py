"""Slide zigzag traverses back into line."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class Destagger(Algorithm):
    def displayName(self) -> str:
        return tr("Destagger")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Straightens the saw-tooth edges of a zigzag survey, finding the shift by itself "
                "to a fraction of a cell."
            ),
            method=tr(
                "Each traverse is correlated with the next. The correlations of the even and the "
                "odd pairs are displaced by twice the stagger, whatever the slant of the features. "
                "A square with enough features gets its own shift, and so does a single traverse "
                "where both its halves agree. Traverses are slid by cubic spline; empty cells stay "
                "empty."
            ),
            assumptions=tr(
                "Neighbouring traverses were walked in opposite directions, and features are wide "
                "enough to show on two. A walker who lags does so both ways, so each traverse "
                "moves by half the shift. If the traverses of one direction alone start with empty "
                "or repeated cells, as after a shift in another program, only those move. Nothing "
                "else in the data tells the two cases apart, and the wrong one leaves the whole "
                "map half a shift out of place: choose the traverses to move if you know them. A "
                "shift that you give is positive if features lie further along on a square's first "
                "traverse than on its second."
            ),
            units=tr("Values keep the raster's units; lengths are in metres."),
            limits=tr(
                "Shifts up to 2.5 m or six cells are sought, unless you set more. With no features "
                "nothing is moved, and the log says so. The end of a moved traverse repeats its "
                "last reading. Each traverse must be one row or column of the raster: for readings "
                "that are to be gridded, use the lag correction first."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        moves = [
            tr("Both, unless padded ends show that one direction was shifted"),
            tr("The 2nd, 4th, 6th…"),
            tr("The 1st, 3rd, 5th…"),
            tr("Both, by half each"),
        ]
        return [
            p.raster(),
            shared.direction(),
            p.number("SHIFT", tr("Shift between neighbouring traverses (m; empty: find it)")),
            p.choice("MOVE", tr("Traverses to move"), moves),
            *p.advanced(
                p.number("MAX_SHIFT", tr("Largest shift to look for (m)"), None, 0.01),
                *shared.squares(),
            ),
            p.raster_output("OUTPUT", tr("Destaggered")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.destagger import Move, destagger, staggered_along_columns
        from ...core.archaeology.traverses import Direction, Walked

        grid = shared.survey_grid(job)
        along_columns = staggered_along_columns(grid, Direction(job.choice("TRAVERSES")))
        walked = Walked.of(grid, along_columns, shared.given_seams(job, grid))
        job.info(walked.description)
        shifts_m = job.optional_number("SHIFT"), job.optional_number("MAX_SHIFT")
        clean = destagger(walked, Move(job.choice("MOVE")), *shifts_m, job.progress)
        shared.write_greyscale(job, clean)
