"""Contour a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ...core.maps.contours import Contours
    from ..job import Job


def interval() -> p.Parameter:
    """The contour interval, shared with Survey to map."""
    return p.number("INTERVAL", tr("Contour interval (empty: from the data)"), minimum=0)


def write_contours(job: Job, key: str, contours: Contours) -> None:
    """Output styled lines."""
    from ...plugin.styles.contours import contour_style
    from ...plugin.vectors.features import Features

    job.write(key, Features.lines(contours.table, contours.lines), contour_style)


class Contour(Algorithm):
    def displayName(self) -> str:
        return tr("Contour a grid")

    def help(self) -> Help:
        return Help(
            summary=tr("Draws smooth contour lines, and filled bands if you ask for them."),
            method=tr(
                "Lines are traced at multiples of a round interval, on a grid refined by a cubic "
                "spline, and stop at empty cells. Every fifth level is an index contour "
                "(is_index), heavier and labelled. A closed line round lower values (is_low) is "
                "hachured inwards. spacing_m is the mean distance to the next level; the style "
                "uses it to hide lines that would merge at the current scale."
            ),
            assumptions=tr("The raster's no-data value is set. Its first band is used."),
            units=tr("The interval and the levels are in the raster's unit, usually nT."),
            limits=tr(
                "At most 5,000 levels. A low that the edge of the data cuts is not closed, and "
                "gets no hachures. Where lines are far apart, stacked profiles are more honest."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            interval(),
            p.layer_output("OUTPUT", tr("Contours"), p.LINES),
            p.layer_output("BANDS", tr("Filled bands"), p.POLYGONS, on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.contours import Surface
        from ...plugin.styles.contours import bands_style
        from ...plugin.vectors.features import Features

        grid, split = job.grid(), 0.5 if job.wants("BANDS") else 1
        surface = Surface.of(grid, job.optional_number("INTERVAL"), job.progress.part(0, 0.1))
        job.record(INTERVAL=surface.interval)
        contours = surface.contours(job.progress.part(0.1, split))
        if not contours.lines:
            job.warn(tr("The grid crosses no level. Use a smaller interval."))
        write_contours(job, "OUTPUT", contours)
        if job.wants("BANDS"):
            table, shapes = surface.bands(job.progress.part(split, 1))
            job.write("BANDS", Features.multi_polygons(table, shapes), bands_style(table, grid))
