"""The main field at a site: what the user gave, and IGRF for the rest."""

from __future__ import annotations

import math

import numpy as np

from ..errors import MagSurveyError
from ..frame import Frame
from ..language import tr
from ..mainfield import MainField
from ..progress import SILENT, Progress
from .igrf import FIRST_YEAR, LAST_YEAR, decimal_years, igrf_nt

_NOMINAL_NT = 50_000.0
_EARTHLY_NT = (15_000, 80_000)


def site_field(
    frame: Frame,
    date: np.datetime64 | None,
    given: tuple[float | None, float | None, float | None] = (None, None, None),
    progress: Progress = SILENT,
    needs_intensity: bool = True,
) -> MainField:
    """``given`` is inclination, declination from true north and intensity, each maybe ``None``."""
    names = ("INCLINATION", "DECLINATION", "INTENSITY")
    missing = [name for name, value in zip(names[: 2 + needs_intensity], given) if value is None]
    if missing and frame.is_local:
        raise MagSurveyError(
            tr(
                "The data are on a local grid, so IGRF cannot give the Earth's field. Enter "
                "{names}; on a local grid the declination is measured from its y axis."
            ).format(names=", ".join(missing))
        )
    model = _from_igrf(frame, date, missing, progress) if missing else (0.0, 0.0, _NOMINAL_NT)
    inclination, declination, intensity = (m if g is None else g for g, m in zip(given, model))
    if not _EARTHLY_NT[0] <= intensity <= _EARTHLY_NT[1]:
        progress.warn(
            tr(
                "INTENSITY is {intensity:g} nT, but the Earth's field is 22,000 to 67,000 nT. "
                "Check its unit."
            ).format(intensity=intensity)
        )
    if abs(frame.convergence_deg) >= 0.05:
        progress.info(
            tr("The map's north is {angle:.2f}° east of true north; this is allowed for.").format(
                angle=frame.convergence_deg
            )
        )
    return MainField(inclination, declination - frame.convergence_deg, intensity)


def _from_igrf(
    frame: Frame, date: np.datetime64 | None, missing: list[str], progress: Progress
) -> tuple[float, float, float]:
    if date is None:
        date = min(np.datetime64("today"), np.datetime64(f"{LAST_YEAR}-01-01"))
        progress.warn(
            tr(
                "The data carry no date, so IGRF is taken for {date}. The field's direction moves "
                "by up to 2° in ten years: for an older survey, set SURVEY_DATE."
            ).format(date=date)
        )
    year = float(decimal_years(date))
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise MagSurveyError(
            tr(
                "IGRF-14 covers 1900 to 2030, and the data are dated {date}. Correct the date, or "
                "enter {names}."
            ).format(date=date, names=", ".join(missing))
        )
    north, east, down = igrf_nt(frame.lon_deg, frame.lat_deg, 0.0, year).tolist()
    inclination = math.degrees(math.atan2(down, math.hypot(north, east)))
    declination, intensity = math.degrees(math.atan2(east, north)), math.hypot(north, east, down)
    progress.info(
        tr(
            "{names} from IGRF-14 at longitude {lon:.3f}°, latitude {lat:.3f}° on {date}: "
            "inclination {inclination:.2f}°, declination {declination:.2f}°, {intensity:,.0f} nT."
        ).format(
            names=", ".join(missing),
            lon=frame.lon_deg,
            lat=frame.lat_deg,
            date=date,
            inclination=inclination,
            declination=declination,
            intensity=intensity,
        )
    )
    return inclination, declination, intensity
