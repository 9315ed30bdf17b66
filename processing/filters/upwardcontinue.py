"""Continue a grid upward."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class UpwardContinue(Algorithm):
    def displayName(self) -> str:
        return tr("Continue upward")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Makes the field as it would be measured higher up, which fades shallow sources "
                "and noise and keeps the deep ones."
            ),
            method=tr(
                "Each wave of wavenumber k is multiplied by exp(-k × height). The level and the "
                "regional slope are kept. The optional residual is the input less the result, and "
                "shows the shallow sources."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr("Those of the input; the height is in metres, whatever the CRS."),
            limits=tr(
                "Within about one height of an edge or a gap the result depends on data that are "
                "missing. Heights above a tenth of the map's width are unreliable. There is no "
                "downward continuation."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("HEIGHT", tr("Height to go up (m)"), None, 0, required=True),
            p.raster_output("OUTPUT", tr("Continued upward")),
            p.raster_output("RESIDUAL", tr("Residual"), on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.filters import continue_upward

        grid = job.grid()
        raised = continue_upward(grid, job.number("HEIGHT"), job.progress)
        job.write_grid(raised)
        if job.wants("RESIDUAL"):
            job.write_grid(grid.with_values(grid.values - raised.values), "RESIDUAL")
