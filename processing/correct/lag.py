"""Undo the delay between a reading and its position."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class Lag(Algorithm):
    def displayName(self) -> str:
        return tr("Lag correction")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the herringbone that comes from a sensor trailing its GPS antenna, or "
                "from a delay in the instrument."
            ),
            method=tr(
                "Each point takes the value that was recorded one lag further along its line, by "
                "cubic interpolation. The change is stored in lag_nt and subtracted from value_nt; "
                "the points stay where they are. With no lag given, it is half the shift that "
                "best matches each line to its neighbours walked the other way."
            ),
            assumptions=tr(
                "The lag is the same throughout. It is positive when anomalies appear too far "
                "ahead, as with a towed sensor."
            ),
            units=tr("Metres or seconds. An estimate is in metres."),
            limits=tr(
                "An estimate of less than twice its error is not applied. It needs anomalies "
                "that cross several lines, and finds up to one line spacing or eight stations. The "
                "last readings of a line, and those before a gap, are flagged no_lag and get no "
                "value. Remove spikes first."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            p.number("LAG", tr("Lag (empty: estimated)")),
            p.choice("UNIT", tr("Unit of the lag"), [tr("Metres"), tr("Seconds")]),
            *p.advanced(p.value_field(), line_field()),
            p.layer_output("OUTPUT", tr("Lag-corrected readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.lag import correct_lag

        lag, in_seconds = job.optional_number("LAG"), job.choice("UNIT") == 1
        job.write_readings(
            correct_lag(
                job.readings(), lag, in_seconds, job.text("LINE_FIELD") or None, job.progress
            )
        )
