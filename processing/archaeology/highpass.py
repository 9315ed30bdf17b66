"""Take the broad background off a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class HighPass(Algorithm):
    def displayName(self) -> str:
        return tr("High-pass (remove the background)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes broad geology and drift, leaving small features on a background of zero."
            ),
            method=tr(
                "A plane and then a Gaussian moving mean are subtracted. Strong anomalies are "
                "clipped before the mean is taken, so they get no false halo. Empty cells take no "
                "part and stay empty."
            ),
            assumptions=tr(
                "The features you want are less than about a third of the window across."
            ),
            units=tr("The window is the Gaussian's width at half its height, in metres."),
            limits=tr(
                "Wider features are weakened, and faint ones get a slight rim of the opposite sign."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("WINDOW", tr("Window (m)"), 10, 0.01),
            p.raster_output("OUTPUT", tr("High-pass")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.cleaning import high_pass

        grid = shared.survey_grid(job)
        shared.write_greyscale(job, high_pass(grid, job.number("WINDOW"), job.progress))
