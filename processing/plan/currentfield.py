"""The field of a direct current."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.plan.names import circuit_labels
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import location_parameters

if TYPE_CHECKING:
    from ..job import Job


class CurrentField(Algorithm):
    def displayName(self) -> str:
        return tr("Field of a direct current")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives the field of a wire, a pair of wires, a current sheet or a coil, for "
                "judging interference from a railway or power line, or tracing a pipe that carries "
                "a current."
            ),
            tr(
                "The field follows from the law of Biot and Savart, at the sensor and along a "
                "level line across the source. A total-field instrument sees only the part along "
                "the main field, which is given too if the place or the field is. The safe "
                "distance is where the whole field falls below the tolerance in every direction."
            ),
            tr(
                "Wires and sheets are level and endless, and the current flows towards the "
                "azimuth. A pair's return wire lies to the right, and distances count from midway "
                "between the two. A coil's field points along the azimuth and plunge inside it. "
                "Helmholtz coils are one radius apart, each with the given turns."
            ),
            tr(
                "Amperes (per metre of width for a sheet), metres, degrees from true north and "
                "nT. In the profile, dn_nt, de_nt and dz_nt are the field to the north, east and "
                "down, dt_nt its whole length, and df_nt the change in a total-field reading."
            ),
            tr(
                "Alternating current, and current that returns through the ground, are not "
                "modelled. A railway leaks current to the ground, so its field lies between that "
                "of a pair and that of a wire. A solenoid is taken as short beside its distance."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.choice("SOURCE", tr("Kind of circuit"), circuit_labels()),
            p.number("CURRENT", tr("Current (A; A/m for a sheet)"), 1),
            p.number(
                "AZIMUTH", tr("Azimuth of the current, or of a coil's axis (°)"), 0, -360, 360
            ),
            p.number("DEPTH", tr("Source below the sensor (m; negative if above)"), 2),
            p.number("DISTANCE", tr("Sensor to the right of the source (m)"), 0),
            p.number("SEPARATION", tr("Separation of a pair (m)"), 5, 0.0001),
            p.number("TURNS", tr("Turns of a coil"), 100, 1, whole=True),
            p.number("RADIUS", tr("Radius of a coil (m)"), 0.5, 0.0001),
            p.number("TOLERANCE", tr("Interference that can be tolerated (nT)"), 1, 1e-6),
            *location_parameters(),
            *p.advanced(p.number("PLUNGE", tr("Plunge of a coil's axis (°)"), 0, -90, 90)),
            p.report_output(),
            p.layer_output("OUTPUT", tr("Profile across the source"), p.TABLE),
            p.number_output("FIELD_NT", tr("Field at the sensor (nT)")),
            p.number_output("MEASURED_NT", tr("Change in the total field (nT)")),
            p.number_output("SAFE_DISTANCE", tr("Safe distance (m)")),
        ]

    def execute(self, job: Job) -> None:
        from .work.currentfield import execute

        execute(job)
