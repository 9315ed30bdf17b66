"""The tilt angle of a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class Tilt(Algorithm):
    def displayName(self) -> str:
        return tr("Tilt angle")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Makes the tilt angle, which shows weak and strong features equally. On a grid "
                "reduced to the pole it is positive over magnetic bodies and zero over their "
                "edges."
            ),
            method=tr(
                "The arctangent of the downward derivative over the total horizontal gradient, "
                "with the regional slope left out. Over an upright contact, half the distance "
                "between the -45° and 45° contours is the depth."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr("Degrees, from -90 to 90."),
            limits=tr(
                "Reduce to the pole first. Where there is no anomaly it shows the noise at full "
                "strength; continue upward by a cell or two."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            filtering.smoothing_height(),
            p.raster_output("OUTPUT", tr("Tilt angle")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.filters import tilt
        from ...plugin.styles.interpretation import tilt_style

        job.write_grid(tilt(job.grid(), job.number("HEIGHT"), job.progress), style=tilt_style())
