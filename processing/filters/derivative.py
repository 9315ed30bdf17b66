"""Differentiate a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class Derivative(Algorithm):
    def displayName(self) -> str:
        return tr("Derivative")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Makes a vertical or horizontal derivative, which sharpens shallow features and "
                "separates anomalies that overlap."
            ),
            method=tr(
                "The derivatives are taken in the wavenumber domain. The vertical one is "
                "downward, so it is positive over a high, and its order may be a fraction. The "
                "horizontal ones include the regional slope. The total horizontal gradient leaves "
                "it out, and peaks over steep edges once the grid is reduced to the pole."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr(
                "The input's units per metre, to the power of the order. Directions are true; on "
                "a local grid, north is the y axis."
            ),
            limits=tr(
                "Noise and line stripes grow with the order; level the data first, or continue "
                "upward a little. The two or three cells next to an edge or a gap are unreliable."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        directions = [
            tr("Vertical (downward)"),
            tr("East"),
            tr("North"),
            tr("Toward an azimuth"),
            tr("Total horizontal gradient"),
        ]
        return [
            p.raster(),
            p.choice("DIRECTION", tr("Direction"), directions),
            p.number("AZIMUTH", tr("Azimuth, if that is the direction (°)"), 0, -360, 360),
            p.number("ORDER", tr("Order"), 1, 0.1, 4),
            filtering.smoothing_height(),
            p.raster_output("OUTPUT", tr("Derivative")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps import filters

        grid, direction = job.grid(), job.choice("DIRECTION")
        order, height_m = job.number("ORDER"), job.number("HEIGHT")
        azimuth_deg = {1: 90.0, 2: 0.0, 3: job.number("AZIMUTH")}.get(direction)
        if azimuth_deg is not None:
            azimuth_deg -= grid.frame.convergence_deg
            result = filters.horizontal_derivative(grid, azimuth_deg, order, height_m, job.progress)
        elif direction == 0:
            result = filters.vertical_derivative(grid, order, height_m, job.progress)
        elif order == 1:
            result = filters.horizontal_gradient(grid, height_m, job.progress)
        else:
            raise MagSurveyError(
                tr("The total horizontal gradient is of order 1. Set the order to 1.")
            )
        job.write_grid(result)
