"""Smooth a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class LowPass(Algorithm):
    def displayName(self) -> str:
        return tr("Low-pass (smooth)")

    def help(self) -> Help:
        return Help(
            summary=tr("Smooths away noise, so that weak, broad features show."),
            method=tr(
                "A Gaussian moving mean that is round on the ground, even on oblong cells. Empty "
                "cells take no part and stay empty."
            ),
            assumptions=tr("The features you want are wider than the window."),
            units=tr("The window is the Gaussian's width at half its height, in metres."),
            limits=tr("Narrow features are weakened and spikes are spread out, so despike first."),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("WINDOW", tr("Window (m; empty: the longer side of a cell)"), None, 0.01),
            p.raster_output("OUTPUT", tr("Low-pass")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.cleaning import low_pass

        grid = shared.survey_grid(job)
        width_m = job.optional_number("WINDOW") or max(grid.spacing_m)
        job.record(WINDOW=width_m)
        job.info(tr("The window is {width:.3g} m.").format(width=width_m))
        shared.write_greyscale(job, low_pass(grid, width_m, job.progress))
