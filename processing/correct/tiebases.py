"""Bring parts of a survey that used different bases to one level."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import station_tolerance

if TYPE_CHECKING:
    from ..job import Job


class TieBases(Algorithm):
    def displayName(self) -> str:
        return tr("Tie base stations")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Brings days, blocks or crews that were reduced to different bases to the level of "
                "the main base."
            ),
            method=tr(
                "Readings are grouped by a field. Stations that were read in two groups give the "
                "step between them, and the steps of the whole network are adjusted by least "
                "squares. A tie that was measured apart can be given instead. Each group's level "
                "is stored in tie_nt and subtracted from value_nt."
            ),
            assumptions=tr(
                "Each group is already corrected for diurnal variation or drift against its own "
                "base, so that only a constant is left."
            ),
            units=tr(
                "nT; the tolerance in metres. A given tie is the field at the group's base less "
                "the field at the main base, and is added to the group's readings."
            ),
            limits=tr(
                "A group that no chain of shared stations joins to the main one is flagged no_tie "
                "and gets no value. One shared station gives no check on the tie."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.field(
                "GROUP_FIELD",
                tr("Field that tells the bases apart"),
                default="source",
                numeric=False,
            ),
            p.text("MAIN", tr("Group of the main base (empty: the first)")),
            p.text("KNOWN_TIES", tr("Known ties, as in day2=12.5; day3=-4 (nT)")),
            *p.advanced(p.value_field(), station_tolerance()),
            p.layer_output("OUTPUT", tr("Tied readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.baseties import parse_ties, tie_bases

        known_nt = parse_ties(job.text("KNOWN_TIES"))
        tied = tie_bases(
            job.readings(),
            job.text("GROUP_FIELD") or "source",
            job.text("MAIN"),
            known_nt,
            job.optional_number("TOLERANCE"),
            job.progress,
        )
        job.write_readings(tied)
