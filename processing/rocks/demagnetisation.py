"""What a body's shape does to its susceptibility and magnetisation."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.mainfield import unit_vector
from ...core.rocks import shapes
from ...core.rocks.shapes import Shape
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import field_at_location, location_parameters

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
            p.choice("SHAPE", tr("Shape"), shapes.shape_labels()),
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
        sizes = map(job.optional_number, ("EXTENT", "LENGTH", "THICKNESS"))
        factors = shapes.shape_factors(shapes.SHAPES[job.choice("SHAPE")], *sizes)
        shape = Shape(factors, job.number("STRIKE"), job.number("DIP"))
        kappa_si = job.number("SUSCEPTIBILITY") * (shapes.SI_PER_CGS if job.choice("UNITS") else 1)
        free = _free_magnetisation(job, kappa_si)
        magnetisation = shape.magnetisation_a_m(kappa_si, free)
        table = shape.table(kappa_si, magnetisation)
        labels = (tr("Down the dip"), tr("Along the strike"), tr("Across"))
        for label, factor, apparent in zip(labels, factors, table["kappa_apparent_si"]):
            job.info(
                tr("{axis}: N = {factor:.4g}, apparent susceptibility {kappa:.4g} SI.").format(
                    axis=label, factor=factor, kappa=apparent
                )
            )
        _report(job, free, magnetisation)
        job.write("OUTPUT", table)


def _free_magnetisation(job: Job, kappa_si: float) -> Array:
    main = field_at_location(job)
    if main is None:
        job.info(tr("Give the place or the main field to get the magnetisation too."))
        return np.full(3, np.nan)
    induced = shapes.induced_a_m(kappa_si, main)
    if not job.number("REMANENCE"):
        return induced
    inclination, declination = (
        job.optional_number(f"REMANENCE_{angle}") for angle in ("INCLINATION", "DECLINATION")
    )
    if inclination is None or declination is None:
        raise MagSurveyError(tr("Give the inclination and the declination of the remanence."))
    return induced + job.number("REMANENCE") * unit_vector(inclination, declination)


def _report(job: Job, free: Array, magnetisation: Array) -> None:
    azimuth, inclination = map(float, shapes.direction_deg(magnetisation))
    size, turn = float(np.linalg.norm(magnetisation)), shapes.angle_between_deg(free, magnetisation)
    found = {
        "MAGNETISATION": size,
        "M_INCLINATION": inclination,
        "M_AZIMUTH": azimuth,
        "DEFLECTION": turn,
    }
    job.results.update({key: None if math.isnan(value) else value for key, value in found.items()})
    if size > 0:
        job.info(
            tr(
                "The magnetisation is {size:.4g} A/m, inclined {inclination:.2f}° towards "
                "{azimuth:.2f}°. The shape leaves {share:.0%} of it, and turns it by {turn:.2f}°."
            ).format(
                size=size,
                inclination=inclination,
                azimuth=azimuth,
                share=size / np.linalg.norm(free),
                turn=turn,
            )
        )
