"""Whether a target can be found, and with what spacings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputBoolean

from ...core.language import tr
from ...core.models.names import FIT_CODES, body_choices, quantity_labels
from ...core.plan.names import object_labels
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import location_parameters

if TYPE_CHECKING:
    from ..job import Job


class SearchDesign(Algorithm):
    def displayName(self) -> str:
        return tr("Design a search")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives a target's expected anomaly, and the widest line and station spacing that "
                "finds it wherever it lies, or says that it cannot be found."
            ),
            tr(
                "The anomaly is computed for the site's field and your instrument. A target is "
                "found when two readings in a row on one line differ from the background by five "
                "times the noise; both numbers can be changed. Of the spacings that ensure this, "
                "the pair with the fewest readings is given. For a walking magnetometer, give its "
                "station spacing and get the widest lines.\n\nLines run along the magnetic "
                "meridian, or squarely across a long target. If its strike is not known, the "
                "strike with the weakest anomaly is used."
            ),
            tr(
                "Magnetisation is driven along the main field. Iron carries 100 to 1,000 A m² a "
                "tonne, and the spacings are for the weak end of that. A pipeline is a line of "
                "dipoles with the section of its wall. A void is a negative contrast. Dykes and "
                "contacts are vertical and bottomless."
            ),
            tr(
                "Metres, kilograms, SI susceptibility (4π times cgs), and nT, or nT/m for a "
                "gradient. Depth is below the ground: to the centre of anything round, and to the "
                "top of a vertical pipe, dyke or contact."
            ),
            tr(
                "The noise must include the soil and geology, which usually outweigh the "
                "instrument. The common objects are rough models. Remanence against the field can "
                "make a target weaker still. These spacings detect a target; to map its shape or "
                "find its depth, keep them under its distance from the sensor."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        kinds = [
            tr("Common object"),
            tr("Mass of iron"),
            tr("Steel pipeline"),
            tr("Round void (cave, tomb)"),
            tr("Long void (tunnel)"),
            tr("Geological body"),
        ]
        return [
            p.choice("TARGET", tr("Target"), kinds),
            p.choice("OBJECT", tr("Common object"), object_labels()),
            p.number("MASS", tr("Mass of iron (kg)"), 100, 0.001),
            p.choice("MODEL", tr("Geological body"), body_choices(FIT_CODES)),
            p.number("SIZE", tr("Diameter or thickness of a pipeline, void or body (m)"), 1, 0.001),
            p.number(
                "SUSCEPTIBILITY", tr("Susceptibility of a body, or round a void (SI)"), 0.01, -0.5
            ),
            p.number("DEPTH", tr("Depth (m)"), 2, 0),
            p.number("SENSOR_HEIGHT", tr("Sensor height (m)"), 1, 0),
            p.number("NOISE", tr("Noise, with that of the ground (nT, or nT/m)"), 1, 1e-6),
            p.choice("QUANTITY", tr("What the instrument measures"), quantity_labels()),
            p.number("STATION_SPACING", tr("Station spacing, if it is settled (m)"), None, 0.001),
            *location_parameters(),
            *p.advanced(
                p.number(
                    "STRIKE", tr("Strike of a long target (°; empty: the worst)"), None, -360, 360
                ),
                p.number("LENGTH", tr("Length of a long target (m)"), None, 0.001),
                p.number("WALL", tr("Wall of a pipeline (mm)"), 6, 0.01),
                p.number(
                    "SENSOR_SEPARATION", tr("Distance between a gradiometer's sensors (m)"), 1, 0
                ),
                p.number("SIGNAL_TO_NOISE", tr("Threshold, in multiples of the noise"), 5, 1),
                p.number(
                    "READINGS", tr("Readings in a row beyond the threshold"), 2, 1, whole=True
                ),
                p.switch("DEMAGNETISATION", tr("Allow for a body's demagnetisation"), True),
            ),
            p.report_output(),
            p.layer_output("OUTPUT", tr("Design at several depths"), p.TABLE),
            QgsProcessingOutputBoolean("FOUND", tr("The target can be found")),
            p.number_output("PEAK", tr("Expected peak")),
            p.number_output("MAX_LINE_SPACING", tr("Widest line spacing (m)")),
            p.number_output("MAX_STATION_SPACING", tr("Widest station spacing (m)")),
            p.number_output("MAX_DEPTH", tr("Greatest depth at which it shows (m)")),
        ]

    def execute(self, job: Job) -> None:
        from .work.searchdesign import execute

        execute(job)
