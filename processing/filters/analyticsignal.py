"""The amplitude of the analytic signal of a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class AnalyticSignal(Algorithm):
    def displayName(self) -> str:
        return tr("Analytic signal")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Makes the total gradient, which peaks over edges and compact bodies almost "
                "whatever their magnetisation. Use it near the equator and where there is "
                "remanence."
            ),
            method=tr(
                "The square root of the sum of the squares of the two horizontal derivatives and "
                "the vertical one, with the regional slope left out."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr("The input's units per metre."),
            limits=tr(
                "Only over long bodies is its shape wholly free of the magnetisation's direction; "
                "over a compact one the peak can be off by a third of the depth. It amplifies "
                "noise, and is not a potential field, so do not filter it further."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            filtering.smoothing_height(),
            p.raster_output("OUTPUT", tr("Analytic signal")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.filters import analytic_signal

        job.write_grid(analytic_signal(job.grid(), job.number("HEIGHT"), job.progress))
