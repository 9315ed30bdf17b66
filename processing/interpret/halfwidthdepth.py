"""Depth from the half-width of anomalies on lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.models.names import HALF_WIDTH_CODES, body_choices
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import lineinputs as lines

if TYPE_CHECKING:
    from ..job import Job


class HalfWidthDepth(Algorithm):
    def displayName(self) -> str:
        return tr("Depth from half-width")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Picks the depth of each anomaly on the lines from its width at half its height, "
                "at any magnetic latitude."
            ),
            method=lines.search_help()
            + "\n\n"
            + tr(
                "half_width_m is half the width, along the line, of the anomaly's main high or "
                "low at half its height. Depth below the sensor is that times the factor, times "
                "the sine of the angle to the strike. The factor, and the distance from the peak "
                "to the source, come from the body's own curve for this field, line and "
                "instrument. Remanence and dip are read from how lopsided the anomaly is."
            ),
            assumptions=lines.assumptions_help(),
            units=lines.units_help(),
            limits=tr(
                "The choice of body matters most: a sphere comes out twice as deep as a dyke. "
                "When another body fits plainly better, the pick is flagged, better_model names "
                "it, and the range takes in its depth. A body wider than it is deep comes out too "
                "deep: use the slope methods or a fit. A line needs two readings to a depth, and "
                "should run on for two depths past the source."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        bodies = body_choices(HALF_WIDTH_CODES)
        return [
            *lines.line_parameters(p.choice("MODEL", tr("Body"), bodies)),
            lines.textbook_switch(),
            p.layer_output("OUTPUT", tr("Half-width depths")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.flags import log_picks
        from ...core.depth.halfwidth import DETAILS, measure_half_width
        from ...core.depth.shapes import shape_of
        from ...core.depth.tables import line_picks_table
        from ...core.models.registry import HALF_WIDTH_BODIES
        from ...plugin.styles.picks import picks_style

        kind = HALF_WIDTH_BODIES[job.choice("MODEL")]
        search = lines.search_lines(job, shape_of(kind), 0.8, job.switch("TEXTBOOK"))
        found = job.progress.part(0.8, 1).each(search.anomalies)
        picks = [measure_half_width(anomaly, kind).pick for anomaly in found]
        log_picks(picks, job.progress)
        job.write("OUTPUT", line_picks_table(picks, search.frame, DETAILS), picks_style())
