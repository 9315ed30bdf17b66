"""What the algorithms that print a sheet share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputString, QgsProject

from ..core.language import tr
from ..plugin.sheets.sheet import PAPERS, Sheet
from ..plugin.styles import Style
from . import parameters as p
from .algorithm import Algorithm

if TYPE_CHECKING:
    from .job import Job


class SheetAlgorithm(Algorithm):
    """Builds a print layout, which QGIS allows only on its main thread."""

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading


def sheet_parameters(label: str) -> list[p.Parameter]:
    """The parameters that follow a sheet's layers."""
    return [
        p.text("TITLE", tr("Title")),
        p.choice("PAPER", tr("Paper"), list(PAPERS)),
        p.number("SCALE", tr("Scale (5000 for 1:5,000; empty: fit the page)"), None, 1, whole=True),
        *p.advanced(p.switch("KEEP_LAYOUT", tr("Keep the layout in the project"), True)),
        p.file_output("OUTPUT", label, "PDF (*.pdf)"),
        QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
    ]


def new_sheet(job: Job, usual_title: str, is_wide: bool) -> Sheet:
    """An empty sheet with the title and paper that were asked for."""
    project = job.context.project() or QgsProject.instance()
    return Sheet(
        project, job.text("TITLE") or usual_title, list(PAPERS)[job.choice("PAPER")], is_wide
    )


def shown_layer(job: Job, key: str, style: Style | None) -> Any:
    """A layer as the project shows it. Any other is copied, in its stored style or else in ours."""
    layer, project = job.map_layer(key), job.context.project()
    if project is not None and project.mapLayer(layer.id()) is not None:
        return layer
    copy = layer.clone()
    # A scratch layer of ours has a history, and was styled when it was made.
    is_scratch = layer.providerType() == "memory"
    is_styled = layer.metadata().history() if is_scratch else copy.loadDefaultStyle()[1]
    if style and not is_styled:
        style(copy)
    copy.setCrs(layer.crs())
    return copy


def print_sheet(job: Job, sheet: Sheet, is_on_earth: bool) -> None:
    """Export the PDF, and keep the layout if there is a project to keep it in."""
    job.progress.step(0.4)
    if job.wants("OUTPUT"):
        sheet.export(job.output_path("OUTPUT"), is_on_earth)
    job.progress.step(1)
    job.results["LAYOUT"] = ""
    if job.switch("KEEP_LAYOUT") and job.context.project() is not None:
        job.results["LAYOUT"] = sheet.keep()
        job.info(
            tr("The layout is under Project > Layouts, as '{name}'.").format(
                name=sheet.layout.name()
            )
        )
