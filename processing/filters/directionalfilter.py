"""Remove or keep the features of one strike."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class DirectionalFilter(Algorithm):
    def displayName(self) -> str:
        return tr("Directional filter")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the features of one strike, such as plough marks, line stripes or a dyke "
                "swarm, or keeps them alone."
            ),
            method=tr(
                "A smooth fan in the wavenumber domain, which passes a half at the given angle to "
                "either side of the strike. What is removed and what is kept add up to the input. "
                "With no strike given, it is the one with the most short-wave power."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr(
                "Those of the input. The strike is in degrees from true north; on a local grid, "
                "from the y axis."
            ),
            limits=tr(
                "Real features of that strike go too, and strong compact anomalies grow faint "
                "tails along it."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number(
                "STRIKE", tr("Strike of the features (°; empty: the strongest)"), None, -360, 360
            ),
            p.number("HALF_WIDTH", tr("Half-width of the fan (°)"), 15, 0.5, 89),
            p.choice("ACTION", tr("Action"), [tr("Remove these features"), tr("Keep only these")]),
            p.raster_output("OUTPUT", tr("Filtered by strike")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.filters import directional
        from ...core.maps.spectrum import dominant_strike_deg

        grid, strike_deg = job.grid(), job.optional_number("STRIKE")
        turn_deg, progress = grid.frame.convergence_deg, job.progress
        if strike_deg is None:
            strike_deg = (dominant_strike_deg(grid, progress.part(0, 0.4)) + turn_deg) % 180
            progress = progress.part(0.4, 1)
            job.record(STRIKE=strike_deg)
            job.info(tr("The strongest strike is {strike:.1f}°.").format(strike=strike_deg))
        fan = strike_deg - turn_deg, job.number("HALF_WIDTH"), job.choice("ACTION") == 1
        job.write_grid(directional(grid, *fan, progress))
