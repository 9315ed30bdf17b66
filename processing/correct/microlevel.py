"""Remove stripes along the lines without ties."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class Microlevel(Algorithm):
    def displayName(self) -> str:
        return tr("Microlevel")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the stripes that follow the lines, in a survey with no ties or after "
                "tie-line levelling."
            ),
            method=tr(
                "A smoothing spline across the lines stands for the geology. What it leaves on "
                "each line is passed through a running median along the line, limited in size, "
                "stored in microlevel_nt and subtracted from value_nt."
            ),
            assumptions=tr(
                "Stripes are narrow across the lines and long along them, and geology is not. The "
                "defaults are 6 line spacings across, or up to 13 where the stripes outweigh the "
                "geology; 30 along; and a limit of five times the stripes' usual size."
            ),
            units=tr("nT; lengths in metres."),
            limits=tr(
                "A long, narrow anomaly that runs along the lines is removed too, up to the limit: "
                "look at a map of microlevel_nt, which should show no geology. Level errors that "
                "are broad across the lines remain. It needs five parallel lines; ties and other "
                "lines are left as they are."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            p.number("ACROSS", tr("Longest stripe wavelength across the lines (m)"), None, 0),
            p.number("ALONG", tr("Shortest stripe length along the lines (m)"), None, 0),
            p.number("LIMIT", tr("Largest correction (nT)"), None, 0),
            *p.advanced(p.value_field(), line_field()),
            p.layer_output("OUTPUT", tr("Microlevelled readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.microlevel import MicrolevelOptions, microlevel

        options = MicrolevelOptions(
            job.optional_number("ACROSS"),
            job.optional_number("ALONG"),
            job.optional_number("LIMIT"),
            job.text("LINE_FIELD") or None,
        )
        job.write_readings(microlevel(job.readings(), options, job.progress))
