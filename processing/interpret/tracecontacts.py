"""Trace contacts and dyke axes on a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class TraceContacts(Algorithm):
    def displayName(self) -> str:
        return tr("Trace contacts and dykes")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Draws the contacts and dyke axes under a grid as lines with strike and tilt "
                "depth, ready to edit into a geological map."
            ),
            method=tr(
                "The lines follow the crests of the analytic signal, which lie over long bodies "
                "at any inclination, so the grid need not be reduced to the pole. The depth is "
                "the distance from the crest at which the tilt angle has turned by 45° for a "
                "contact, or 90° for a dyke. The kind comes from how fast the signal falls off, "
                "and from the tilt that the crest would have at the pole. A contact has its more "
                "magnetic side on its right, where the ticks are."
            ),
            assumptions=tr(
                "Bodies are steep, several depths long, and reach far below their tops. The "
                "survey is level."
            ),
            units=tr(
                "Depths to the top, in metres below the ground. Strikes in degrees from true north."
            ),
            limits=tr(
                "Tilt depths are rough, and too shallow over thin slabs and close neighbours. A "
                "dyke wider than about two depths is drawn as two contacts. Lines break at "
                "crossings and gaps. Near the equator, bodies that strike along the magnetic "
                "meridian leave no trace. Line stripes are traced too, so level first. Flags are "
                "weak, uncertain_kind, undersampled and above_ground."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            filtering.sensor_height(),
            p.number("MIN_LENGTH", tr("Shortest line (m; empty: three times its depth)"), None, 0),
            p.number("MIN_STRENGTH", tr("Weakest line (% of the strong ones)"), 3, 0, 100),
            *filtering.directions(),
            *p.advanced(
                p.number("HEIGHT", tr("Continue upward first (m; empty: from the noise)"), None, 0)
            ),
            p.layer_output("OUTPUT", tr("Contacts and dykes"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...core.mainfield import unit_vector
        from ...core.maps.contacts import trace_contacts, traces_table
        from ...core.maps.tiltdepth import Tracing
        from ...plugin.styles.interpretation import contacts_style
        from ...plugin.vectors.features import Features

        grid = filtering.grid_for_depths(job)
        if filtering.is_at_pole(job):
            job.info(
                tr("The grid has been reduced to the pole, so the field is taken as vertical.")
            )
            directions = unit_vector(90, 0), unit_vector(90, 0)
        else:
            directions = filtering.read_directions(job, grid)
        tracing = Tracing(
            *directions,
            height_m=job.optional_number("HEIGHT"),
            least_length_m=job.optional_number("MIN_LENGTH"),
            least_share=job.number("MIN_STRENGTH") / 100,
            sensor_height_m=job.number("SENSOR_HEIGHT"),
        )
        traces = trace_contacts(grid, tracing, job.progress)
        if not traces:
            job.warn(tr("No long feature stands above the noise, so no line was drawn."))
        job.write("OUTPUT", Features.lines(*traces_table(traces, grid.frame)), contacts_style)
