"""The vertical gradient from two sensors or two heights."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class VerticalGradient(Algorithm):
    def displayName(self) -> str:
        return tr("Vertical gradient (two sensors or heights)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Works out the vertical gradient from two sensors on one staff, or from two "
                "surveys at different heights."
            ),
            method=tr(
                "gradient_nt_m is the lower reading less the upper, divided by their separation. "
                "For two sensors, choose their fields; names such as top and bottom are found. For "
                "two surveys, give the upper one as a second layer: each reading is paired with "
                "the nearest one above it. A gradient that the file already had is kept as "
                "file_gradient_nt_m."
            ),
            assumptions=tr(
                "Two sensors read at the same moment, so both fields must be uncorrected, or "
                "corrected alike. Two surveys must both be corrected for diurnal variation, to one "
                "datum."
            ),
            units=tr(
                "nT/m, positive where the field grows downward, as gradiometers give it; lengths "
                "in metres."
            ),
            limits=tr(
                "It is the gradient midway between the sensors, and only for sources several "
                "separations away. Readings with no partner get no gradient. Choose gradient_nt_m "
                "as the field when gridding."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.number("SEPARATION", tr("Separation of the two heights (m)"), None, 0, required=True),
            p.field("LOWER_FIELD", tr("Field of the lower sensor")),
            p.field("UPPER_FIELD", tr("Field of the upper sensor")),
            p.layer(
                "UPPER", tr("Or a second survey, at the upper height"), p.POINTS, optional=True
            ),
            *p.advanced(
                p.field("UPPER_SURVEY_FIELD", tr("Field with the second survey's values"), "UPPER"),
                p.number("TOLERANCE", tr("Farthest partner (m; empty: half a station)"), None, 0),
            ),
            p.layer_output("OUTPUT", tr("Gradient readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.readings import Readings
        from ...core.reduce.gradient import GRADIENT, height_gradient, sensor_gradient

        separation_m = job.number("SEPARATION")
        if job.is_given("UPPER"):
            lower, upper = (
                job.readings("INPUT", "LOWER_FIELD"),
                job.readings("UPPER", "UPPER_SURVEY_FIELD"),
            )
            result = height_gradient(
                lower, upper, separation_m, job.optional_number("TOLERANCE"), job.progress
            )
        else:
            fields = job.text("LOWER_FIELD"), job.text("UPPER_FIELD")
            result = sensor_gradient(
                Readings.of(job.table("INPUT")), separation_m, *fields, job.progress
            )
        job.write_readings(Readings.of(result, GRADIENT))
