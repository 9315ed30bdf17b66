"""Gradient vectors along lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class GradientVectors(Algorithm):
    def displayName(self) -> str:
        return tr("Gradient vectors along lines")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Draws the gradient in the vertical plane of each line as arrows, which close in "
                "on the source of a high and spread from that of a low."
            ),
            method=tr(
                "The gradient along the line comes from the readings. The vertical gradient is "
                "the measured one, if the layer has it, and is otherwise computed. Both are "
                "continued upward just enough to clear the noise. On the map the section is laid "
                "flat, with down to the right of the line; the report shows the strongest lines "
                "upright."
            ),
            assumptions=tr(
                "A computed vertical gradient holds for long bodies that cross the line at right "
                "angles. The regional slope is left out."
            ),
            units=tr(
                "nT/m. angle_deg is measured down from the direction of the line. All arrows "
                "share one scale."
            ),
            limits=tr(
                "The arrows locate a source, but meet above it, and lean to one side in an "
                "inclined field. For the depth itself use Depth from the vertical gradient, or "
                "Euler deconvolution."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            *filtering.gradiometer(),
            *p.advanced(
                p.number("HEIGHT", tr("Continue upward first (m; empty: from the noise)"), None, 0),
                p.number(
                    "LENGTH", tr("Length of the longest arrow (m; empty: automatic)"), None, 0
                ),
            ),
            p.layer_output("OUTPUT", tr("Gradient vectors"), p.LINES),
            p.report_output(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.gradiometry import LEAST_READINGS, gradient_lines
        from ...core.depth.vectors import arrow_table, survey_vectors
        from ...core.report.vectors import vectors_page
        from ...plugin.styles.interpretation import arrows_style
        from ...plugin.vectors.features import Features

        readings, finding = job.readings(), job.progress.part(0, 0.3)
        sensors = filtering.read_gradiometer(job, readings)
        if sensors.gradient_field or sensors.other_field:
            lines = gradient_lines(readings, sensors, finding, job.text("LINE_FIELD"))
            profiles, measured = (
                [line.lower for line in lines],
                [line.gradient_nt_m for line in lines],
            )
        else:
            job.info(tr("The layer has no vertical gradient, so it is computed from the field."))
            profiles = filtering.long_profiles(job, readings, LEAST_READINGS, finding)
            measured = None
        height_m = job.optional_number("HEIGHT")
        vectors = survey_vectors(profiles, measured, height_m, job.progress.part(0.3, 0.8))
        table, arrows = arrow_table(
            vectors, readings.frame, job.optional_number("LENGTH"), job.progress
        )
        job.write("OUTPUT", Features.lines(table, arrows), arrows_style(table))
        if job.wants("REPORT"):
            page = vectors_page(readings.name, vectors, job.progress.part(0.8, 1))
            page.save(job.output_path("REPORT"))
