"""The parameters and the reading that the borehole algorithms share."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ..core.borehole.choices import Dip, North
from ..core.errors import MagSurveyError
from ..core.language import tr
from . import parameters as p
from .tables import read_file, read_input, table_input

if TYPE_CHECKING:
    from ..core.borehole.logs import LogUnits
    from ..core.borehole.path import Hole
    from ..core.frame import Frame
    from ..core.table import Table
    from .job import Job

_METRES = (None, 1.0, 0.3048)
_KAPPA_SI = (None, 1.0, 1e-3, 1e-5, 1e-6, 4 * math.pi, 4e-6 * math.pi)


def hole_tables(optional: bool = False) -> list[p.Parameter]:
    """The collars and the deviation surveys."""
    return [
        p.explained(
            table_input("COLLARS", tr("Collars"), optional),
            tr(
                "Points, or a table with easting and northing. Columns: hole, elevation_m and, if "
                "known, total_depth_m."
            ),
        ),
        p.explained(
            table_input("SURVEYS", tr("Deviation surveys"), optional=True),
            tr(
                "Columns: hole, depth_m, azimuth_deg, dip_deg. A hole with no survey follows the "
                "azimuth and dip of its collar, or else is vertical."
            ),
        ),
    ]


def conventions() -> list[p.Parameter]:
    """How the tables are to be read."""
    units = [tr("As the headings say, else that of the CRS"), tr("Metres"), tr("Feet")]
    return [
        p.crs("CRS", tr("CRS of collars given as a table (empty: a local grid)")),
        p.explained(
            p.choice("LENGTH_UNIT", tr("Unit of depths and elevations"), units),
            tr("A unit in a heading, such as depth_ft, always wins."),
        ),
        p.choice("DIP_CONVENTION", tr("How dips are given"), [dip.label() for dip in Dip]),
        p.choice("NORTH", tr("Azimuths count from"), [north.label() for north in North]),
    ]


def declination() -> list[p.Parameter]:
    """For magnetic azimuths, in algorithms that need no other part of the main field."""
    label = tr("Declination for magnetic azimuths (° from true north; empty: IGRF)")
    return [
        p.number("DECLINATION", label, None, -360, 360),
        p.date("SURVEY_DATE", tr("Survey date for IGRF (empty: from the data)")),
    ]


def more_logs() -> p.Parameter:
    """Further files, since a LAS file holds one hole."""
    return p.files("MORE_LOGS", tr("More log files, such as one LAS file a hole"), optional=True)


def kappa_unit() -> p.Parameter:
    """The unit of a susceptibility column whose heading states none."""
    units = [tr("As the heading says, else SI"), "SI", "10⁻³ SI", "10⁻⁵ SI", "10⁻⁶ SI"]
    return p.choice("KAPPA_UNIT", tr("Unit of susceptibility"), [*units, "cgs", "10⁻⁶ cgs"])


def threshold() -> p.Parameter:
    """The susceptibility at which rock counts as magnetic."""
    label = tr("Susceptibility of magnetic rock (SI; empty: from the log)")
    return p.number("THRESHOLD", label, None, 1e-6)


def log_units(job: Job, nanotesla: float | None = None) -> LogUnits:
    """The units that the user told."""
    from ..core.borehole.logs import LogUnits

    metres, kappa = _METRES[job.choice("LENGTH_UNIT")], _KAPPA_SI[job.choice("KAPPA_UNIT")]
    return LogUnits(metres, nanotesla, kappa)


def hole_table(job: Job, key: str) -> Table:
    """A table whose hole names stay as written."""
    from ..core.borehole.columns import HOLE_NAMES

    return read_input(job, key, HOLE_NAMES)


def read_logs(job: Job) -> list[Table]:
    """LOG, then each of MORE_LOGS."""
    from ..core.borehole.columns import HOLE_NAMES

    more = [read_file(job, path, HOLE_NAMES) for path in job.paths("MORE_LOGS")]
    return [hole_table(job, "LOG"), *more]


def read_holes(job: Job) -> tuple[list[Hole], Frame]:
    """The desurveyed holes, and the frame that they are in."""
    from ..core.borehole.collars import read_collars
    from ..core.borehole.conventions import Conventions
    from ..core.borehole.desurvey import desurvey

    table = hole_table(job, "COLLARS")
    surveys = hole_table(job, "SURVEYS") if job.is_given("SURVEYS") else None
    metres = _METRES[job.choice("LENGTH_UNIT")]
    collars = read_collars(replace(table, crs=table.crs or job.crs("CRS")), metres, job.progress)
    told = Conventions(
        metres,
        Dip(job.choice("DIP_CONVENTION")),
        North(job.choice("NORTH")),
        lambda: _declination_deg(job, collars.frame, surveys or table),
    )
    return desurvey(collars, surveys, told, job.progress.part(0, 0.4)), collars.frame


def _declination_deg(job: Job, frame: Frame, surveys: Table) -> float:
    """Magnetic north from the frame's y axis."""
    from ..core.borehole.logs import logged_date
    from ..core.reduce.sitefield import site_field

    given = job.optional_number("DECLINATION")
    if given is not None:
        return given - frame.convergence_deg
    if frame.is_local:
        raise MagSurveyError(
            tr("Magnetic azimuths on a local grid need the declination. Enter it, or set a CRS.")
        )
    day = job.date("SURVEY_DATE")
    day = logged_date([surveys]) if day is None else day
    return site_field(frame, day, (None, None, None), job.progress, False).declination_deg
