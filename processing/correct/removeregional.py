"""Subtract a polynomial regional field."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class RemoveRegional(Algorithm):
    def displayName(self) -> str:
        return tr("Remove the regional field")

    def help(self) -> Help:
        return Help(
            summary=tr("Subtracts a smooth regional field, leaving the local anomalies."),
            method=tr(
                "A polynomial is fitted to the whole survey as a surface, or to each line by "
                "itself. The fit is robust: anomalies get no weight, so it passes through the "
                "quiet parts. It is stored in regional_nt and subtracted from value_nt."
            ),
            assumptions=tr(
                "More than half of the readings are on quiet ground, and the regional is much "
                "broader than the anomalies."
            ),
            units=tr("nT. Order 0 is a level, 1 a slope, 2 and 3 are curved."),
            limits=tr(
                "A high order takes part of a broad anomaly with it, which makes depths too small. "
                "Fitting along lines also removes whatever runs along them. Readings with no "
                "position, or on a line too short to fit, are flagged no_regional and get no "
                "value."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            p.choice("METHOD", tr("Fit"), [tr("One surface"), tr("Along each line")]),
            p.number("ORDER", tr("Order of the polynomial"), 1, 0, 3, whole=True),
            *p.advanced(
                p.switch("ROBUST", tr("Fit the quiet parts only"), True),
                p.value_field(),
                line_field(),
            ),
            p.layer_output("OUTPUT", tr("Residual readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.regional import remove_line_trends, remove_surface

        readings, order, robust = job.readings(), job.integer("ORDER"), job.switch("ROBUST")
        if job.choice("METHOD") == 0:
            residual = remove_surface(readings, order, robust, job.progress)
        else:
            residual = remove_line_trends(
                readings, order, robust, job.text("LINE_FIELD") or None, job.progress
            )
        job.write_readings(residual)
