"""Clip a raster and show it in grey."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class ClipValues(Algorithm):
    def displayName(self) -> str:
        return tr("Clip values to a greyscale")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Limits a raster's values, and shows it from white at the lower limit to black at "
                "the upper."
            ),
            method=tr(
                "With no limits given they are round numbers, symmetric about zero, or about the "
                "median if that is far from zero. They lie the chosen number of the background's "
                "standard deviations away. One limit alone is mirrored about the same middle."
            ),
            assumptions=tr("Most of the survey is background."),
            units=tr("The raster's own units."),
            limits=tr(
                "Clipping destroys the amplitude and shape of strong anomalies, so do it last, and "
                "never before estimating depths."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("MINIMUM", tr("Lower limit, shown white (empty: from the data)")),
            p.number("MAXIMUM", tr("Upper limit, shown black (empty: from the data)")),
            *p.advanced(p.number("SIGMAS", tr("Standard deviations to each limit"), 3, 0.1)),
            p.raster_output("OUTPUT", tr("Greyscale")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.cleaning import clip
        from ...core.archaeology.greys import grey_range

        grid = shared.survey_grid(job)
        usual = grey_range(grid.values, job.number("SIGMAS"))
        low, high = job.optional_number("MINIMUM"), job.optional_number("MAXIMUM")
        if low is None:
            low = usual[0] if high is None else sum(usual) - high
        if high is None:
            high = sum(usual) - low
        job.record(MINIMUM=low, MAXIMUM=high)
        shared.write_greyscale(job, clip(grid, low, high, job.progress), (low, high))
