"""Smooth readings along their lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class SmoothLines(Algorithm):
    def displayName(self) -> str:
        return tr("Smooth along lines")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Lowers the noise by averaging each reading with its neighbours on the line."
            ),
            method=tr(
                "Weights of 1-2-1 or 1-2-4-2-1, a running mean or a running median. The window "
                "narrows toward the ends of a line and never spans a gap. What is taken off is "
                "stored in smooth_nt and subtracted from value_nt; running it again replaces the "
                "earlier smoothing."
            ),
            assumptions=tr(
                "Readings are about evenly spaced. Flagged readings are neither used nor changed."
            ),
            units=tr("nT; the window in readings, an even number being raised by one."),
            limits=tr(
                "Smoothing lowers and widens anomalies, which makes depths too great. Keep the "
                "window under a fifth of the narrowest anomaly's width."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        methods = [
            tr("Weights 1-2-1"),
            tr("Weights 1-2-4-2-1"),
            tr("Running mean"),
            tr("Running median"),
        ]
        return [
            p.readings(kind=p.TABLE),
            p.choice("METHOD", tr("Method"), methods),
            p.number(
                "WINDOW", tr("Window of the mean or the median (readings)"), 5, 3, 201, whole=True
            ),
            *p.advanced(p.value_field(), line_field()),
            p.layer_output("OUTPUT", tr("Smoothed readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.smoothing import Smoother, smooth

        smoother, window = Smoother(job.choice("METHOD")), job.integer("WINDOW")
        job.write_readings(
            smooth(job.readings(), smoother, window, job.text("LINE_FIELD") or None, job.progress)
        )
