"""Euler deconvolution of a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class Euler(Algorithm):
    def displayName(self) -> str:
        return tr("Euler deconvolution (grid)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Finds the place and depth of the sources under a grid, one pick for each body. "
                "It needs no field direction, and is not misled by remanence."
            ),
            method=tr(
                "Euler's equation, with a sloping background, is solved in windows of many sizes "
                "over the highs of the analytic signal. Solutions that fit badly, lie outside "
                "their window or do not stand above the noise are rejected, and the rest are "
                "clustered. A long body gives one pick with its strike and length. The depth "
                "range covers the scatter, and the depth for the index that fits best "
                "(best_index)."
            ),
            assumptions=tr(
                "Each window holds one simple source of the given index, under a level survey. "
                "For a grid of a vertical gradient, add 1 to the index."
            ),
            units=tr(
                "Metres below the ground: to the centre of a sphere or cylinder, and to the top "
                "of anything else. Strikes are from true north."
            ),
            limits=tr(
                "An index that is wrong by 1 changes the depth by a third or more; such picks are "
                "flagged wrong_index. Other flags are poor_fit (found in only one window), "
                "cut_off (by an edge or gap), overlapped (by a neighbour), undersampled (under "
                "1.5 cells deep) and above_ground. Bodies closer than about two depths may merge. "
                "Sources shallower than the line spacing are poorly defined by any grid."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            filtering.structural_index(1),
            filtering.sensor_height(),
            p.layer_output("OUTPUT", tr("Euler picks")),
            p.layer_output(
                "SOLUTIONS", tr("Euler solutions, one for each window"), on_request=True
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.euler.picks import GRID_DETAILS, euler_on_grid
        from ...core.depth.picks import picks_table
        from ...plugin.styles.interpretation import solutions_style
        from ...plugin.styles.picks import picks_style

        grid = filtering.grid_for_depths(job)
        index, height_m = job.number("STRUCTURAL_INDEX"), job.number("SENSOR_HEIGHT")
        if grid.units.endswith("/m"):
            job.warn(tr("The grid is a gradient, so the index must be 1 more than the body's."))
        found = euler_on_grid(grid, index, height_m, job.progress)
        filtering.report_picks(job, found.picks)
        job.write("OUTPUT", picks_table(found.picks, grid.frame, GRID_DETAILS), picks_style())
        job.write("SOLUTIONS", found.solutions, solutions_style(found.solutions))
