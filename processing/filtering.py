"""What the grid filters and the algorithms that interpret grids and gradients share."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..core.errors import MagSurveyError
from ..core.language import tr
from . import parameters as p
from .linefields import line_field

if TYPE_CHECKING:
    from ..core.arrays import Array
    from ..core.depth.gradiometry import Gradiometer
    from ..core.depth.picks import Pick
    from ..core.grid import Grid
    from ..core.profile import Profile
    from ..core.progress import Progress
    from ..core.readings import Readings
    from .job import Job

_GRADIENT = "gradient_nt_m"
_NOT_FIELDS = ("analyticsignal", "tilt")
_RESHAPED = ("bandpass", "directionalfilter")


def level_survey_text() -> str:
    """The assumption behind every Fourier filter."""
    return tr(
        "The grid was measured on one level surface above all the sources. Gaps are filled and "
        "the edges extended for the transform; no-data stays no-data. Cells may be oblong or "
        "rotated, and in metres, feet or degrees."
    )


def smoothing_height() -> p.Parameter:
    """``HEIGHT``, for filters that amplify noise."""
    return p.explained(
        p.number("HEIGHT", tr("Continue upward first (m)"), 0, 0),
        tr("One or two cells quieten the noise, at some cost in sharpness."),
    )


def sensor_height() -> p.Parameter:
    """``SENSOR_HEIGHT``, which is taken off depths."""
    return p.number("SENSOR_HEIGHT", tr("Sensor height above the ground (m)"), 0, 0)


def structural_index(default: float) -> p.Parameter:
    """``STRUCTURAL_INDEX``."""
    label = tr("Structural index (0 contact, 1 dyke, 2 pipe or cylinder, 3 sphere)")
    return p.number("STRUCTURAL_INDEX", label, default, 0, 4)


def directions() -> list[p.Parameter]:
    """The parameters that ``read_directions`` reads."""
    return [
        *p.main_field(),
        *p.advanced(
            p.choice(
                "COMPONENT",
                tr("What the instrument measures"),
                [tr("Total field"), tr("Vertical component")],
            ),
            p.explained(
                p.number(
                    "MAGNETISATION_INCLINATION",
                    tr("Magnetisation's inclination (°; empty: along the field)"),
                    None,
                    -90,
                    90,
                ),
                tr("For rocks with remanence: the direction of induced plus remanent."),
            ),
            p.number(
                "MAGNETISATION_DECLINATION",
                tr("Magnetisation's declination (° from true north; empty: the field's)"),
                None,
                -360,
                360,
            ),
        ),
    ]


def read_directions(job: Job, grid: Grid) -> tuple[Array, Array]:
    """The unit vectors of the measured component and of the magnetisation, in the frame."""
    from ..core.mainfield import unit_vector

    main = job.main_field(grid.frame, grid.date, needs_intensity=False)
    inclination = job.optional_number("MAGNETISATION_INCLINATION")
    declination = job.optional_number("MAGNETISATION_DECLINATION")
    magnetisation = unit_vector(
        main.inclination_deg if inclination is None else inclination,
        main.declination_deg if declination is None else declination - grid.frame.convergence_deg,
    )
    return unit_vector(90, 0) if job.choice("COMPONENT") else main.direction, magnetisation


def earlier_steps(job: Job) -> list[tuple[str, str]]:
    """The id and the settings of each algorithm that the input has been through."""
    found = (re.search(r"magsurvey:(\w+): (.*)", step) for step in job.history[:-1])
    return [(match[1], match[2]) for match in found if match]


def is_at_pole(job: Job) -> bool:
    """Whether the input has been reduced to the pole."""
    return any(name == "reducetopole" for name, _ in earlier_steps(job))


def grid_for_depths(job: Job) -> Grid:
    """The input raster, with a warning for anything in its history that changes depths."""
    grid, raised_m = job.grid(), 0.0
    for name, settings in earlier_steps(job):
        height = re.search(r"(?:^|; )HEIGHT=(\d+\.?\d*)", settings)
        if height and name in ("upwardcontinue", "derivative", *_NOT_FIELDS):
            raised_m += float(height[1])
        if name in _NOT_FIELDS + _RESHAPED:
            job.warn(
                tr(
                    "{name} has been through '{step}', which changes the shape of anomalies, so "
                    "these depths may be wrong. Use the unfiltered grid."
                ).format(name=grid.name, step=name)
            )
    if raised_m > job.number("SENSOR_HEIGHT"):
        job.warn(
            tr(
                "{name} has been continued {height:g} m upward. Add that to the sensor height, or "
                "the depths are that much too great."
            ).format(name=grid.name, height=raised_m)
        )
    return grid


def gradiometer() -> list[p.Parameter]:
    """The parameters that ``read_gradiometer`` reads."""
    return [
        p.field("GRADIENT_FIELD", tr("Field with the vertical gradient (empty: gradient_nt_m)")),
        p.field("SECOND_FIELD", tr("Or the field with the reading at the other height")),
        p.number("SEPARATION", tr("Distance between a gradiometer's sensors (m)"), None, 0),
        *p.advanced(
            p.value_field(),
            line_field(),
            p.switch("FIELD_IS_UPPER", tr("The values beside the gradient are the upper sensor's")),
        ),
    ]


def read_gradiometer(job: Job, readings: Readings) -> Gradiometer:
    """Where the layer keeps its second measurement; both fields are ``None`` if it has none."""
    from ..core.depth.gradiometry import Gradiometer

    has_own = _GRADIENT in readings and bool((abs(readings.numbers(_GRADIENT)) > 0).any())
    return Gradiometer(
        job.text("GRADIENT_FIELD") or (_GRADIENT if has_own else None),
        job.text("SECOND_FIELD") or None,
        job.optional_number("SEPARATION") or 0.0,
        job.switch("FIELD_IS_UPPER"),
    )


def long_profiles(job: Job, readings: Readings, least: int, progress: Progress) -> list[Profile]:
    """The lines that have this many readings, or an error if there is none."""
    from ..core.lines import line_profiles, survey_lines

    readings.require_usable(least)
    field = job.text("LINE_FIELD") or None
    lines = survey_lines(readings, line_field=field, progress=progress.part(0, 0.7))
    profiles = line_profiles(readings, lines, least, progress)
    if not profiles:
        raise MagSurveyError(
            tr(
                "{name} has no straight line with {least} readings. Check its field 'line', or "
                "grid it and work on the grid."
            ).format(name=readings.name or tr("The layer"), least=least)
        )
    return profiles


def report_picks(job: Job, picks: Sequence[Pick]) -> None:
    """Log how many picks there are, and how many are in doubt."""
    from ..core.depth.flags import log_picks

    meanings = {
        "cut_off": tr("the data end, or have a gap, close to the source"),
        "poor_fit": tr("the anomaly is not quite that of one simple source"),
        "wrong_index": tr("another structural index fits better; see best_index"),
    }
    log_picks(picks, job.progress, meanings)
