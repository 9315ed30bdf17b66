"""Level squares against each other."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class MatchEdges(Algorithm):
    def displayName(self) -> str:
        return tr("Match the edges of squares")

    def help(self) -> Help:
        return Help(
            summary=tr("Takes out the steps in level between neighbouring squares."),
            method=tr(
                "The step across each shared edge is measured, less the slope of the ground beside "
                "it. One constant to a square is solved for all edges together, by robust least "
                "squares. Squares that touch keep their mean level."
            ),
            assumptions=tr(
                "Each square is off by a constant. The squares come from the parameters, or from "
                "the raster if it was assembled or imported here."
            ),
            units=tr("Values keep the raster's units; lengths are in metres."),
            limits=tr(
                "Strong stripes along an edge pass for a step, so destripe first; that usually "
                "leaves little to match. Drift within a square is not removed."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [p.raster(), *shared.squares(), p.raster_output("OUTPUT", tr("Edges matched"))]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.edges import match_edges
        from ...core.archaeology.traverses import Seams

        grid = shared.survey_grid(job)
        seams = shared.given_seams(job, grid) or Seams.tagged(grid)
        if seams is None:
            raise MagSurveyError(
                tr(
                    "{name} does not say where its squares are. Give the squares, or their side."
                ).format(name=grid.name)
            )
        shared.write_greyscale(job, match_edges(grid, seams, job.progress))
