"""Flag spikes and spare sharp anomalies."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class Despike(Algorithm):
    def displayName(self) -> str:
        return tr("Flag spikes")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Flags readings that jump away from their line and straight back, and spares sharp "
                "real anomalies."
            ),
            method=tr(
                "A run of readings is a spike if it stands out from the running median by a "
                "multiple of the noise nearby, and the readings beside it are undisturbed. A real "
                "source lifts its neighbours too. Spikes are flagged spike, so that gridding and "
                "picking skip them; no value is changed. Running it again replaces the earlier "
                "flags."
            ),
            assumptions=tr(
                "Readings are closer together than the sensor is to the nearest source of interest."
            ),
            units=tr("nT; the width in readings."),
            limits=tr(
                "An anomaly that shows on one reading alone cannot be told from a spike, so take "
                "care with widely spaced stations, and with searches for small iron objects. "
                "Spikes on the flank of a sharp anomaly may be missed."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.number("WIDTH", tr("Widest spike (readings)"), 2, 1, 25, whole=True),
            p.number("MIN_HEIGHT", tr("Least height of a spike (nT)"), 0, 0),
            *p.advanced(
                p.number("THRESHOLD", tr("Least height, in multiples of the noise"), 6, 1),
                p.value_field(),
                line_field(),
            ),
            p.layer_output("OUTPUT", tr("Despiked readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.spikes import SpikeRule, despike

        rule = SpikeRule(job.integer("WIDTH"), job.number("THRESHOLD"), job.number("MIN_HEIGHT"))
        job.write_readings(
            despike(job.readings(), rule, job.text("LINE_FIELD") or None, job.progress)
        )
