"""Put a local raster on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class PlaceGrid(Algorithm):
    def displayName(self) -> str:
        return tr("Place a local raster on the map")

    def help(self) -> Help:
        return shared.placing_help(
            summary=tr(
                "Georeferences a raster that is on a local grid, such as a Geoplot composite, from "
                "two or more known pegs."
            ),
            method=tr(
                "A shift and a rotation are fitted to the pegs by least squares, allowing for the "
                "map's scale factor, and each peg's residual is logged. Only the georeferencing "
                "changes, so no value does."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(label=tr("Raster on a local grid")),
            *shared.pegs(),
            p.raster_output("OUTPUT", tr("Placed raster")),
            *shared.peg_outputs(),
        ]

    def execute(self, job: Job) -> None:
        grid = shared.survey_grid(job)
        shared.write_greyscale(job, shared.placement(job, grid.crs).of_grid(grid))
