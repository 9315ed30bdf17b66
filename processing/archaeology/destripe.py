"""Take the stripes out of a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class Destripe(Algorithm):
    def displayName(self) -> str:
        return tr("Destripe a raster")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Takes out the stripes that heading error and sensor drift leave along the "
                "traverses, and spares ditches and walls that run the same way."
            ),
            method=tr(
                "Each traverse of each square is levelled. The default first masks long anomalies "
                "and measures the level on the rest, against the neighbouring traverses. It gives "
                "back the slow changes that the ground accounts for, and takes out drift along a "
                "traverse where the data show it. Zero mean and zero median simply subtract that "
                "average, and wipe out a feature that covers most of a traverse."
            ),
            assumptions=tr(
                "Traverses are the rows, unless the stripes or oblong cells show that they are the "
                "columns. Squares come from the parameters, else from the raster if it was "
                "assembled or imported here, else from where the stripes change. For a north-up "
                "raster of oblique traverses, give their azimuth. A flat background near zero is "
                "brought to zero; a total field, or sloping or rolling ground, keeps its level."
            ),
            units=tr("Values keep the raster's units; lengths are in metres."),
            limits=tr(
                "A feature along the whole length of the survey cannot be told from a stripe, "
                "nor can a long one under 1.4 m wide. One that starts at the survey's edge and is "
                "not much stronger than the stripes may be lost, above all if it is negative. Slow "
                "drift over a whole survey is kept as a regional slope: use zero median or the "
                "high-pass filter on that. On strong geology, stripes many traverses wide remain."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            shared.destripe_method(),
            shared.direction(),
            *p.advanced(
                *shared.squares(),
                p.number(
                    "AZIMUTH",
                    tr("Azimuth of oblique traverses (° from true north)"),
                    None,
                    -360,
                    360,
                ),
            ),
            p.raster_output("OUTPUT", tr("Destriped")),
            p.raster_output("STRIPES", tr("What was removed"), on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.destripe import Method, destripe
        from ...core.archaeology.oblique import destripe_oblique, oblique_azimuth
        from ...core.archaeology.seams import runs_along_columns
        from ...core.archaeology.traverses import Direction, Walked

        grid, method = shared.survey_grid(job), Method(job.choice("METHOD"))
        direction, seams = Direction(job.choice("TRAVERSES")), shared.given_seams(job, grid)
        azimuth_deg = job.optional_number("AZIMUTH")
        if azimuth_deg is None and direction == Direction.DETECT and seams is None:
            azimuth_deg = oblique_azimuth(grid, job.progress.part(0, 0.2))
        if azimuth_deg is None:
            walked = Walked.of(grid, runs_along_columns(grid, direction), seams)
            job.info(walked.description)
            clean = destripe(walked, method, job.progress.part(0.2, 1))
        else:
            job.record(AZIMUTH=azimuth_deg)
            clean = destripe_oblique(grid, azimuth_deg, method, job.progress.part(0.2, 1))
        shared.write_greyscale(job, clean)
        if job.wants("STRIPES"):
            job.write_grid(grid.with_values(grid.values - clean.values), "STRIPES")
