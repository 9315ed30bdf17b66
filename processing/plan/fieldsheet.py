"""The sheet that goes into the field with a layout of squares."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterMapLayer

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Help
from ..printing import SheetAlgorithm, sheet_parameters

if TYPE_CHECKING:
    from ..job import Job


class FieldSheet(SheetAlgorithm):
    def displayName(self) -> str:
        return tr("Print a field sheet")

    def help(self) -> Help:
        return Help(
            tr(
                "Makes a print layout and a PDF of archaeological squares: a plan, a list of pegs "
                "with coordinates and diagonals, and a log to fill in for each square."
            ),
            tr(
                "The plan is turned so that the first traverse of every square runs up the page. "
                "The layout stays in the project, where it can be edited and printed again."
            ),
            tr(
                "The layers come from 'Lay out archaeological squares'. Those in the project "
                "keep their style and filter; a selection is ignored."
            ),
            tr("Tape distances are in the unit that the squares were laid out in."),
            tr(
                "At most 2,000 squares; beyond about 100, choose larger paper. Print at 100 % to "
                "keep the scale. Save temporary layers if the layout is to outlast the session."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.whole_layer("SQUARES", tr("Squares"), p.POLYGONS),
            p.whole_layer("PEGS", tr("Pegs"), p.POINTS, optional=True),
            p.whole_layer("TRAVERSES", tr("Traverses"), p.LINES, optional=True),
            QgsProcessingParameterMapLayer("BACKGROUND", tr("Base map"), optional=True),
            *sheet_parameters(tr("Field sheet")),
        ]

    def execute(self, job: Job) -> None:
        from .work.fieldsheet import execute

        execute(job)
