"""Euler deconvolution along lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class EulerProfile(Algorithm):
    def displayName(self) -> str:
        return tr("Euler deconvolution (lines)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Finds the place and depth of the sources under each line of readings, with no "
                "grid and no field direction."
            ),
            method=tr(
                "The vertical derivative is computed from the line itself. Euler's equation, with "
                "a sloping background, is solved in windows of many sizes; poor solutions are "
                "rejected and the rest clustered. For compact bodies that derivative is only "
                "approximate, and a measured correction is made."
            ),
            assumptions=tr(
                "Long bodies cross the line at right angles, unless a strike is given. Compact "
                "bodies lie under the line. An index above 2.5 is taken as compact unless the "
                "shape is chosen."
            ),
            units=tr(
                "Metres below the ground: to the centre of a sphere or cylinder, and to the top "
                "of anything else. The strike is from true north."
            ),
            limits=tr(
                "A line needs 12 readings. An oblique body with no strike given, or a compact one "
                "off the line, seems too deep. A body gives a pick on every line that senses it. "
                "Picks are flagged wrong_index, poor_fit, cut_off, overlapped, undersampled or "
                "above_ground. With a measured gradient, use Depth from the vertical gradient."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        shapes = [
            tr("From the index"),
            tr("Long: contact, dyke, cylinder"),
            tr("Compact: pipe, sphere"),
        ]
        return [
            p.readings(),
            filtering.structural_index(1),
            p.choice("SHAPE", tr("Shape of the bodies in plan"), shapes),
            p.number("STRIKE", tr("Strike (°; empty: across the line)"), None, -360, 360),
            filtering.sensor_height(),
            *p.advanced(p.value_field(), line_field()),
            p.layer_output("OUTPUT", tr("Euler picks")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.euler.picks import LEAST_SAMPLES, PROFILE_DETAILS, euler_on_profiles
        from ...core.depth.picks import picks_table
        from ...plugin.styles.picks import picks_style

        readings, index = job.readings(), job.number("STRUCTURAL_INDEX")
        profiles = filtering.long_profiles(job, readings, LEAST_SAMPLES, job.progress.part(0, 0.2))
        strike_deg, shape = job.optional_number("STRIKE"), job.choice("SHAPE")
        if not shape and 1.5 < index <= 2.5:
            job.warn(
                tr(
                    "This index is taken for a horizontal cylinder. For a vertical pipe choose the "
                    "compact shape, or the depths are about 30 % too great."
                )
            )
        picks = euler_on_profiles(
            profiles,
            index,
            shape == 2 if shape else index > 2.5,
            None if strike_deg is None else strike_deg - readings.frame.convergence_deg,
            job.number("SENSOR_HEIGHT"),
            job.progress.part(0.2, 1),
        )
        filtering.report_picks(job, picks)
        job.write("OUTPUT", picks_table(picks, readings.frame, PROFILE_DETAILS), picks_style())
