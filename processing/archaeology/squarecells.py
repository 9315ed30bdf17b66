"""Interpolate a raster to square cells."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class SquareCells(Algorithm):
    def displayName(self) -> str:
        return tr("Interpolate to square cells")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Interpolates the oblong cells of a walked survey to square ones, north up, for a "
                "smooth picture that any program shows."
            ),
            method=tr(
                "Cubic spline, held between the four nearest readings so that spikes do not ring; "
                "or bilinear. The outline of the data is kept. For cells larger than the readings' "
                "spacing, the raster is smoothed first."
            ),
            assumptions=tr("The field varies smoothly between traverses."),
            units=tr("Values keep the raster's units; lengths are in metres."),
            limits=tr(
                "It adds no detail. Traverses and squares are no longer rows and blocks "
                "afterwards, so destripe, destagger and despike first. A raster in degrees comes "
                "out in its UTM zone."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number(
                "CELL_SIZE", tr("Cell size (m; empty: the shorter side of a cell)"), None, 0.001
            ),
            *p.advanced(
                p.choice("METHOD", tr("Method"), [tr("Cubic"), tr("Bilinear")]),
                p.switch("NORTH_UP", tr("Turn the cells north up"), True),
            ),
            p.raster_output("OUTPUT", tr("Square cells")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.resampling import square_cells

        grid = shared.survey_grid(job)
        cell_m = job.optional_number("CELL_SIZE") or float(f"{min(grid.spacing_m):.3g}")
        job.record(CELL_SIZE=cell_m)
        job.info(tr("The cells are {size:g} m.").format(size=cell_m))
        options = job.switch("NORTH_UP"), job.choice("METHOD") == 0
        shared.write_greyscale(job, square_cells(grid, cell_m, *options, job.progress))
