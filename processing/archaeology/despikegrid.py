"""Take isolated spikes out of a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class DespikeGrid(Algorithm):
    def displayName(self) -> str:
        return tr("Despike a raster")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the isolated spikes that scraps of iron and instrument glitches leave."
            ),
            method=tr(
                "A reading is a spike if it lies further from the running median of its traverse "
                "than the threshold times the scatter there, and the traverses on either side show "
                "nothing like it. It becomes that median, or no-data. No other reading changes."
            ),
            assumptions=tr(
                "Real features are wider than a spike, or cross more than one traverse."
            ),
            units=tr("Values keep the raster's units; lengths are in metres."),
            limits=tr(
                "A small post-hole on one traverse looks like a spike. Wider iron anomalies stay: "
                "clip them. Despike before interpolating, which spreads a spike over many cells."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("THRESHOLD", tr("Threshold (standard deviations)"), 4, 1),
            p.number("WIDTH", tr("Longest spike, along the traverse (m)"), 0.5, 0),
            *p.advanced(p.switch("BLANK", tr("Leave spikes empty")), shared.direction()),
            p.raster_output("OUTPUT", tr("Despiked")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.cleaning import despike
        from ...core.archaeology.seams import runs_along_columns
        from ...core.archaeology.traverses import Direction, Walked

        grid = shared.survey_grid(job)
        walked = Walked(grid, runs_along_columns(grid, Direction(job.choice("TRAVERSES"))))
        job.info(walked.description)
        limits = job.number("WIDTH"), job.number("THRESHOLD")
        shared.write_greyscale(job, despike(walked, *limits, job.switch("BLANK"), job.progress))
