"""The anomaly map as a printed sheet."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Help
from ..printing import SheetAlgorithm, sheet_parameters

if TYPE_CHECKING:
    from ..job import Job


class MapSheet(SheetAlgorithm):
    def displayName(self) -> str:
        return tr("Print a map sheet")

    def help(self) -> Help:
        return Help(
            tr(
                "Makes a print layout and a PDF of an anomaly map, with contours, picks, colour "
                "bar, scale, north arrow and the processing history."
            ),
            tr(
                "The map is drawn at the largest round scale that fits the paper. Layers in the "
                "project appear as you have styled them, and the colour bar is read from the "
                "grid's style. A long history goes on pages of its own. The layout stays in the "
                "project, where it can be edited and printed again."
            ),
            tr(
                "The first band holds the values. A grid in degrees, or in a projection that "
                "distorts the site, is drawn in its UTM zone."
            ),
            tr("The colour bar is in the grid's units; its steps are uneven if the colours are."),
            tr(
                "The colour bar does not follow later changes of style: run this again. Print at "
                "100 % to keep the scale. Save temporary layers if the layout is to outlast the "
                "session."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.whole_layer("CONTOURS", tr("Contours"), p.LINES, optional=True),
            p.switch("DRAW_CONTOURS", tr("Draw contours if no layer is given"), True),
            p.whole_layer("PICKS", tr("Picks"), p.POINTS, optional=True),
            *sheet_parameters(tr("Map sheet")),
        ]

    def execute(self, job: Job) -> None:
        from .work.mapsheet import execute

        execute(job)
