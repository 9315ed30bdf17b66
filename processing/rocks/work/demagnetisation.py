"""Running ``demagnetisation``."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Array
from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.mainfield import unit_vector
from ....core.rocks import shapes
from ....core.rocks.shapes import Shape
from ...location import field_at_location

if TYPE_CHECKING:
    from ...job import Job


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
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
