"""What a body's shape does to its susceptibility and magnetisation."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.rocks.names import shape_labels
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import location_parameters

if TYPE_CHECKING:
    from ..job import Job


class Demagnetisation(Algorithm):
    def displayName(self) -> str:
        return tr("Demagnetisation calculator")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives the demagnetising factors of a standard shape, its apparent susceptibility "
                "along each axis, and the strength and direction of its magnetisation."
            ),
            tr(
                "Along an axis with the factor N, a susceptibility k appears as k / (1 + N k), and "
                "remanence is weakened in the same ratio. N is 1/3 for a sphere; 1/2 across a long "
                "cylinder and 0 along it; 1 across a sheet and 0 in it. The effect matters above "
                "about 0.1 SI, where it turns the magnetisation towards the body's long axes. The "
                "forward models use the same factors."
            ),
            tr(
                "The rock is uniform and isotropic, in surroundings that are not magnetic. The "
                "body's axes run down the dip, along the strike, and across; it dips to the right "
                "of the strike. The magnetisation needs the place or the main field."
            ),
            tr(
                "Factors are SI and add up to 1. SI susceptibility is 4π times cgs, and 1,000 A/m "
                "is 1 emu/cm³. Only the ratios of the sizes matter."
            ),
            tr("Exact for ellipsoids and their limits; a body with corners only approaches it."),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.choice("SHAPE", tr("Shape"), shape_labels()),
            p.number("SUSCEPTIBILITY", tr("True susceptibility"), 1, 0),
            p.choice("UNITS", tr("Unit of the susceptibility"), ["SI", "cgs"]),
            p.number("STRIKE", tr("Strike (°)"), 0, -360, 360),
            p.number("DIP", tr("Dip, to the right of the strike (°)"), 90, 0, 180),
            p.number("EXTENT", tr("Extent down the dip (m)"), None, 0),
            p.number("LENGTH", tr("Length along the strike (m)"), None, 0),
            p.number("THICKNESS", tr("Thickness (m)"), None, 0),
            *location_parameters(),
            *p.advanced(
                p.number("REMANENCE", tr("Remanence (A/m)"), 0, 0),
                p.number("REMANENCE_INCLINATION", tr("Remanence's inclination (°)"), None, -90, 90),
                p.number(
                    "REMANENCE_DECLINATION", tr("Remanence's declination (°)"), None, -360, 360
                ),
            ),
            p.layer_output("OUTPUT", tr("Demagnetisation by axis"), p.TABLE),
            p.number_output("MAGNETISATION", tr("Magnetisation (A/m)")),
            p.number_output("M_INCLINATION", tr("Inclination of the magnetisation (°)")),
            p.number_output("M_AZIMUTH", tr("Azimuth of the magnetisation (°)")),
            p.number_output("DEFLECTION", tr("Angle by which the shape turns it (°)")),
        ]

    def execute(self, job: Job) -> None:
        from .work.demagnetisation import execute

        execute(job)
