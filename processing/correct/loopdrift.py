"""Subtract the drift seen at reoccupied stations."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import station_tolerance

if TYPE_CHECKING:
    from ..job import Job


class LoopDrift(Algorithm):
    def displayName(self) -> str:
        return tr("Drift correction (reoccupied stations)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes diurnal variation and instrument drift with no base station, from "
                "stations that the crew came back to."
            ),
            method=tr(
                "The change at a station between two visits is spread evenly in time, stored in "
                "drift_nt and subtracted from value_nt; it is nil at the first visit. The most "
                "visited station is used, and others where they extend its loops. Where loops "
                "overlap, the calmest curve that closes them all is taken. Files that were "
                "recorded at the same time each get their own curve."
            ),
            assumptions=tr(
                "The field changed evenly between visits, which holds for about an hour on a quiet "
                "day. The sensor went back to the same spot, on a low gradient."
            ),
            units=tr("nT; the tolerance in metres; loops in hours."),
            limits=tr(
                "Readings outside every loop are flagged no_drift and get no value. Days that "
                "share no station are not tied to each other. Variation faster than the visits "
                "stays in the readings."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.text("STATION", tr("Label of the reoccupied station (empty: found from the data)")),
            station_tolerance(),
            *p.advanced(p.value_field(), p.number("MAX_LOOP", tr("Longest loop (hours)"), 12, 0)),
            p.layer_output("OUTPUT", tr("Drift-corrected readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.drift import DriftOptions, correct_drift

        options = DriftOptions(
            job.text("STATION"), job.optional_number("TOLERANCE"), 3600 * job.number("MAX_LOOP")
        )
        job.write_readings(correct_drift(job.readings(), options, job.progress))
