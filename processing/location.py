"""The main field for calculators, which have no data to take a place from."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..core.errors import MagSurveyError
from ..core.language import tr
from . import parameters as p

if TYPE_CHECKING:
    from ..core.mainfield import MainField
    from .job import Job


def location_parameters() -> list[p.Parameter]:
    """The parameters that ``field_at_location`` reads."""
    return [p.point("LOCATION", tr("Place, for IGRF (or give the field below)")), *p.main_field()]


def field_at_location(job: Job) -> MainField | None:
    """The field with its declination from true north; ``None`` if nothing was said of it."""
    import numpy as np

    from ..core.frame import Frame
    from ..core.mainfield import MainField

    if job.is_given("LOCATION"):
        x, y, crs = job.point("LOCATION")
        frame = Frame.around(crs, x, y)
        main = job.main_field(frame, np.datetime64("today"))
        return replace(main, declination_deg=main.declination_deg + frame.convergence_deg)
    inclination, intensity = job.optional_number("INCLINATION"), job.optional_number("INTENSITY")
    if inclination is None and intensity is None:
        return None
    if inclination is None or intensity is None:
        raise missing_field()
    if not job.is_given("DECLINATION"):
        job.info(tr("No declination is given, so azimuths count from magnetic north."))
    return MainField(inclination, job.optional_number("DECLINATION") or 0.0, intensity)


def missing_field() -> MagSurveyError:
    """The error for a calculation that cannot do without the field."""
    return MagSurveyError(
        tr("Pick the place on the map, or give the field's inclination and intensity.")
    )
