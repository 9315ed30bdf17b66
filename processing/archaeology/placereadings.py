"""Put local readings on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class PlaceReadings(Algorithm):
    def displayName(self) -> str:
        return tr("Place local readings on the map")

    def help(self) -> Help:
        return shared.placing_help(
            summary=tr(
                "Moves readings that are on a local grid to the map, from two or more known pegs."
            ),
            method=tr(
                "A shift and a rotation are fitted to the pegs by least squares, allowing for the "
                "map's scale factor, and each peg's residual is logged. The old coordinates are "
                "kept in local_x_m and local_y_m."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(label=tr("Points on a local grid")),
            *shared.pegs(),
            p.layer_output("OUTPUT", tr("Placed readings")),
            *shared.peg_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.readings import Readings

        table = job.table("INPUT")
        job.write_readings(Readings.of(shared.placement(job, table.crs).of_points(table)))
