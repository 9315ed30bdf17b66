"""Reduce a grid to the pole."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class ReduceToPole(Algorithm):
    def displayName(self) -> str:
        return tr("Reduce to the pole")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Makes the anomaly that the same rocks would give in a vertical field, so that "
                "highs sit over their sources."
            ),
            method=tr(
                "The spectrum is divided by the factors for the field's and the magnetisation's "
                "directions. Below 45° of inclination, wavelengths at which noise outweighs the "
                "signal are damped, and the gain never exceeds the limit. The level and the "
                "regional slope pass through unchanged. The magnetisation is along the field "
                "unless its direction is given."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr(
                "Those of the input. Angles in degrees; declinations are from true north, and "
                "grid convergence is allowed for."
            ),
            limits=tr(
                "Bodies with another magnetisation direction stay lopsided. Within about 12° of "
                "the magnetic equator, features that strike along the magnetic meridian cannot be "
                "restored. At low inclinations an anomaly cut by an edge or a gap leaves a streak "
                "along the meridian. In these cases compare with the analytic signal."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            *filtering.directions(),
            *p.advanced(p.number("MAX_GAIN", tr("Greatest amplification"), 25, 1, 1000)),
            p.raster_output("OUTPUT", tr("Reduced to the pole")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.pole import reduce_to_pole

        grid = job.grid()
        if filtering.is_at_pole(job):
            job.warn(
                tr("{name} is reduced to the pole already. Doing it again skews it.").format(
                    name=grid.name
                )
            )
        directions = filtering.read_directions(job, grid)
        job.write_grid(reduce_to_pole(grid, *directions, job.number("MAX_GAIN"), job.progress))
