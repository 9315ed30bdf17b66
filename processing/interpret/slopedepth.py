"""Depth from the flanks of anomalies on lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.depth.slopemethods import METHODS, method_labels
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import lineinputs as lines

if TYPE_CHECKING:
    from ..job import Job


class SlopeDepth(Algorithm):
    def displayName(self) -> str:
        return tr("Depth from slope")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Picks the depth to the top of dykes and contacts from the length of their "
                "anomalies' flanks, at any magnetic latitude."
            ),
            method=lines.search_help()
            + "\n\n"
            + tr(
                "Each anomaly is first made symmetric; phase_deg is the correction. Half-slope "
                "measures between the points where a flank has half its steepest slope; straight "
                "slope, the stretch that keeps 80 % of it; tangent, between the points where the "
                "steepest tangent meets the levels of the extremes. length_m is the mean of the "
                "flanks. Depth below the sensor is that times the factor, times the sine of the "
                "angle to the strike. The factor is that of a dyke as wide as this one. The "
                "textbook factors are 1/1.6, 1 and 1/2."
            ),
            assumptions=lines.assumptions_help(),
            units=lines.units_help(),
            limits=tr(
                "For long bodies that reach far down. Over a compact body the depth is much too "
                "small; the pick is then flagged, and better_model names the body. A dyke gives "
                "one pick, over its middle. Two that are closer than their width merge. Slopes "
                "suffer more from noise than half-widths do."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            *lines.line_parameters(p.choice("METHOD", tr("Method"), method_labels())),
            lines.textbook_switch(),
            p.layer_output("OUTPUT", tr("Slope depths")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.flags import log_picks
        from ...core.depth.shapes import BLOCK
        from ...core.depth.slope import DETAILS, measure_slope
        from ...core.depth.tables import line_picks_table
        from ...plugin.styles.picks import picks_style

        method = METHODS[job.choice("METHOD")]
        search = lines.search_lines(job, BLOCK, 0.7, job.switch("TEXTBOOK"))
        found = job.progress.part(0.7, 1).each(search.anomalies)
        picks = [measure_slope(anomaly, method).pick for anomaly in found]
        log_picks(picks, job.progress)
        job.write("OUTPUT", line_picks_table(picks, search.frame, DETAILS), picks_style())
