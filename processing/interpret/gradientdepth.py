"""Depth from a gradiometer's lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class GradientDepth(Algorithm):
    def displayName(self) -> str:
        return tr("Depth from the vertical gradient")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Finds depths on lines where the vertical gradient, or the field at two heights, "
                "was measured. It needs no field direction, strike or base level."
            ),
            method=tr(
                "Over a peak, depth = n × field / gradient; from two heights s apart it is s / "
                "((lower / upper)^(1/n) - 1), with n the structural index. The same law is fitted "
                "to the whole anomaly, with a regional. The plain rule at the highest reading is "
                "kept as a check in peak_nt, gradient_nt_m and peak_depth_m. The gradient's sign, "
                "and which of two fields is the lower, are found from the data."
            ),
            assumptions=tr(
                "One simple source lies under the line. The gradient is the difference between "
                "the sensors divided by their separation. The sensor height is that of the lower "
                "one."
            ),
            units=tr("nT and nT/m; depths in metres below the ground."),
            limits=tr(
                "Give the separation: without it the gradient is taken as a true derivative, and "
                "depths come out too great by one to two separations. A compact body off the line "
                "seems too deep. Contacts give weak gradients and poor depths. Picks are flagged "
                "wrong_index, cut_off, undersampled, overlapped or above_ground."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            filtering.structural_index(3),
            *filtering.gradiometer(),
            filtering.sensor_height(),
            p.layer_output("OUTPUT", tr("Gradient depths")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.gradient import DETAILS, gradient_depths
        from ...core.depth.gradiometry import gradient_lines
        from ...core.depth.picks import picks_table
        from ...plugin.styles.picks import picks_style

        readings = job.readings()
        sensors = filtering.read_gradiometer(job, readings)
        lines = gradient_lines(readings, sensors, job.progress.part(0, 0.2), job.text("LINE_FIELD"))
        if not job.is_given("SEPARATION"):
            job.warn(
                tr(
                    "No sensor separation was given, so the gradient is taken as a true "
                    "derivative. Depths may then be too great by one to two separations."
                )
            )
        index, height_m = job.number("STRUCTURAL_INDEX"), job.number("SENSOR_HEIGHT")
        picks = gradient_depths(lines, index, height_m, job.progress.part(0.2, 1))
        filtering.report_picks(job, picks)
        job.write("OUTPUT", picks_table(picks, readings.frame, DETAILS), picks_style())
