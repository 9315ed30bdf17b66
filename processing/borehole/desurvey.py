"""Hole paths from collars and deviation surveys."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import holes
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class Desurvey(Algorithm):
    def displayName(self) -> str:
        return tr("Desurvey holes")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Draws each hole as a 3D line from its collar and its deviation survey. The tables "
                "may be layers, or text, spreadsheet or LAS files; columns are found by their "
                "usual names."
            ),
            method=tr(
                "Minimum curvature: a circular arc joins each pair of stations. Below the last "
                "station the hole runs straight to its total depth. A hole with an unusable "
                "collar or survey is named in the log and left out, and the others go on."
            ),
            assumptions=tr(
                "Azimuths are from true north unless the heading or the setting says grid or "
                "magnetic; the grid's convergence is allowed for. Whether dips are negative down, "
                "positive down or from the vertical is detected, on the assumption that most holes "
                "start downward, and logged. Set it for holes drilled upward."
            ),
            units=tr(
                "Lengths are in the unit that a heading states, else in the one chosen, else in "
                "that of the CRS. The lines' Z is elevation in the unit of the CRS; the fields are "
                "in metres, with true azimuths and dips positive down."
            ),
            limits=tr(
                "The map's scale factor, up to 0.1 % in UTM, is not applied to a hole's offsets. "
                "A hole of unknown length is drawn as a stub and flagged no_length. Azimuths "
                "measured by compass are wrong near magnetite."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            *holes.hole_tables(),
            *holes.conventions(),
            *p.advanced(
                *holes.declination(),
                p.number(
                    "STUB_LENGTH", tr("Length drawn for holes of unknown length (m)"), 10, 0.01
                ),
            ),
            p.layer_output("OUTPUT", tr("Hole traces"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...core.borehole.desurvey import traces
        from ...plugin.styles.boreholes import trace_style
        from ...plugin.vectors.features import Features

        found, frame = holes.read_holes(job)
        table, lines = traces(found, frame, job.number("STUB_LENGTH"), job.progress)
        job.info(tr("Holes desurveyed: {count}.").format(count=len(found)))
        job.write("OUTPUT", Features.lines(table, lines, has_z=True), trace_style)
