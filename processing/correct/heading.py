"""Remove the error that depends on the direction of travel."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class Heading(Algorithm):
    def displayName(self) -> str:
        return tr("Heading correction")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes what the operator or the vehicle adds to the readings in each direction "
                "of travel, which shows as stripes on a zigzag survey."
            ),
            method=tr(
                "Give the four readings of a heading test, taken at one spot facing north, east, "
                "south and west: their differences from their mean are interpolated to each line's "
                "direction. With none given, the error is half the median difference between each "
                "line and its neighbours walked the other way. It is stored in heading_nt and "
                "subtracted from value_nt."
            ),
            assumptions=tr(
                "One operator and one rig made the survey, facing the way they went. The test's "
                "directions are from true north. Correct diurnal variation and lag first."
            ),
            units=tr("nT."),
            limits=tr(
                "An estimate of less than twice its error is not applied. It needs neighbouring "
                "lines in opposite directions, and says nothing of ties, which are left almost "
                "unchanged. Turns get the correction of their line. Readings with no direction are "
                "flagged no_heading and get no value."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            p.number("NORTH", tr("Test reading facing north (nT; all empty: estimated)")),
            p.number("EAST", tr("Test reading facing east (nT)")),
            p.number("SOUTH", tr("Test reading facing south (nT)")),
            p.number("WEST", tr("Test reading facing west (nT)")),
            *p.advanced(p.value_field(), line_field()),
            p.layer_output("OUTPUT", tr("Heading-corrected readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.heading import correct_heading

        given = [job.number(key) for key in ("NORTH", "EAST", "SOUTH", "WEST") if job.is_given(key)]
        job.write_readings(
            correct_heading(
                job.readings(), given or None, job.text("LINE_FIELD") or None, job.progress
            )
        )
