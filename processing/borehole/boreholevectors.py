"""Anomaly vectors from three-component logs, with plan arrows and sections."""

from __future__ import annotations

import math
from functools import cache
from typing import TYPE_CHECKING

from ...core.borehole.choices import NEAR_VERTICAL_DEG, probe_labels
from ...core.language import tr
from .. import holes
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ...core.borehole.normal import QuietInterval
    from ...core.frame import Frame
    from ...core.table import Table
    from ..job import Job

_NANOTESLA = (None, 1e3, 1e5)


class BoreholeVectors(Algorithm):
    def displayName(self) -> str:
        return tr("Borehole anomaly vectors")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Turns three-component logs into anomaly vectors: a 3D point for each reading, "
                "arrows in plan, and a cross-section and a long section for a print layout."
            ),
            method=tr(
                "Each reading is turned from the probe's frame to north, east and down with the "
                "hole's survey, and the normal field is taken off: IGRF, the values given, or the "
                "median of a quiet interval. dn_nt, de_nt and dz_nt are the anomaly's components, "
                "dh_nt and dt_nt its horizontal and whole length, and d_cross_nt and d_long_nt its "
                "parts along the sections. dh_modulus_nt (dH') and df_nt are the measured "
                "horizontal and total field less the normal ones. probe_azimuth_deg is the hole's "
                "azimuth if the rock were quiet, a check on the survey.\n\n"
                "Readings inside magnetic rock are told by the susceptibility log and by jumps at "
                "the contacts. They are flagged magnetic_rock, and get no arrow."
            ),
            assumptions=tr(
                "The probe is calibrated and the log holds the whole field. In a near-vertical "
                "hole a gimballed or hole-axis probe has no azimuth, so only dZ, dH' and df_nt are "
                "given and the rest is left empty."
            ),
            units=tr(
                "nT and metres; north is true north and down is positive. The sections have no "
                "CRS: x is the distance along the section and y the elevation, in metres."
            ),
            limits=tr(
                "An error of 0.1° in the hole's direction makes a false anomaly of up to 90 nT in "
                "a field of 50,000 nT, and compass azimuths are wrong near magnetite. The daily "
                "variation is not removed, and one normal field serves all depths. IGRF can be "
                "hundreds of nT from the local level; a quiet interval avoids that."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        log = holes.table_input("LOG", tr("Three-component log"))
        units = [tr("As the headings say, else nT"), "µT", tr("Gauss")]
        return [
            *holes.hole_tables(),
            p.explained(
                log, tr("Columns: hole, depth_m, x_nt, y_nt, z_nt and, if logged, kappa_si.")
            ),
            p.choice("FRAME", tr("Probe frame"), probe_labels(), 1),
            *holes.conventions(),
            *p.main_field(),
            p.number(
                "QUIET_FROM",
                tr("Or take the normal field from a quiet interval: its start (m)"),
                None,
                0,
            ),
            p.number("QUIET_TO", tr("End of that quiet interval (m)"), None, 0),
            p.number(
                "SECTION_AZIMUTH",
                tr("Azimuth of the cross-section (° from true north; empty: along the holes)"),
                None,
                -360,
                360,
            ),
            *p.advanced(
                holes.more_logs(),
                holes.table_input("SUSCEPTIBILITY", tr("Separate susceptibility log"), True),
                p.text("QUIET_HOLE", tr("Hole of the quiet interval (empty: each hole's own)")),
                p.switch("SWAP_XY", tr("The probe swaps X and Y")),
                p.choice("FIELD_UNIT", tr("Unit of X, Y and Z"), units),
                holes.kappa_unit(),
                holes.threshold(),
                p.number(
                    "NEAR_VERTICAL",
                    tr("The probe has no azimuth within this angle of the vertical (°)"),
                    NEAR_VERTICAL_DEG,
                    0,
                    10,
                ),
                p.number("ARROW_SCALE", tr("Arrow scale (nT per m; empty: to suit)"), None, 1e-6),
                p.number("ARROW_SPACING", tr("Arrow spacing (m; empty: to suit)"), None, 0.01),
            ),
            p.layer_output("OUTPUT", tr("Anomaly vectors")),
            p.layer_output("ARROWS", tr("Plan arrows"), p.LINES),
            p.layer_output("CROSS_SECTION", tr("Cross-section"), p.LINES),
            p.layer_output("LONG_SECTION", tr("Long section"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...core.borehole.logs import logged_date
        from ...core.borehole.probe import Probe
        from ...core.borehole.vectors import Reduction, anomaly_vectors
        from ...plugin.styles.boreholes import values_style

        found, frame = holes.read_holes(job)
        logs = holes.read_logs(job)
        if job.is_given("SUSCEPTIBILITY"):
            logs.append(holes.hole_table(job, "SUSCEPTIBILITY"))
        how = Reduction(
            Probe(job.choice("FRAME")),
            cache(lambda: job.main_field(frame, logged_date(logs))),
            _quiet_interval(job),
            job.switch("SWAP_XY"),
            job.number("NEAR_VERTICAL"),
            job.optional_number("THRESHOLD"),
            job.optional_number("SECTION_AZIMUTH"),
            holes.log_units(job, _NANOTESLA[job.choice("FIELD_UNIT")]),
        )
        job.info(tr("Probe frame: {frame}.").format(frame=how.probe.label()))
        vectors = anomaly_vectors(found, logs, frame, how, job.progress.part(0.4, 0.9))
        job.write("OUTPUT", vectors, values_style(vectors, "dz_nt"))
        _draw(job, vectors, frame)


def _quiet_interval(job: Job) -> QuietInterval | None:
    from ...core.borehole.normal import QuietInterval

    top, bottom = job.optional_number("QUIET_FROM"), job.optional_number("QUIET_TO")
    if top is None and bottom is None and not job.text("QUIET_HOLE"):
        return None
    return QuietInterval(top or 0.0, math.inf if bottom is None else bottom, job.text("QUIET_HOLE"))


def _draw(job: Job, vectors: Table, frame: Frame) -> None:
    from ...core.borehole.drawing import plan_lines, section_lines
    from ...core.borehole.logged import logged_holes
    from ...core.borehole.section import Section, arrow_scale, arrow_spacing_m
    from ...plugin.styles.boreholes import plan_style, section_style
    from ...plugin.vectors.features import Features

    logged, cross = logged_holes(vectors), Section.of_layer(vectors)
    scale = job.optional_number("ARROW_SCALE") or arrow_scale(logged)
    spacing = job.optional_number("ARROW_SPACING") or arrow_spacing_m(logged)
    azimuth = vectors["section_azimuth_deg"][0]
    job.record(ARROW_SCALE=scale, ARROW_SPACING=spacing, SECTION_AZIMUTH=azimuth)
    job.info(
        tr(
            "The cross-section runs toward {azimuth:g}°. Arrows are {spacing:g} m apart, and a "
            "metre of arrow is {scale:g} nT."
        ).format(azimuth=azimuth, spacing=spacing, scale=scale)
    )
    job.write("ARROWS", Features.lines(*plan_lines(logged, frame, scale, spacing)), plan_style)
    for key, section in (("CROSS_SECTION", cross), ("LONG_SECTION", cross and cross.across())):
        if section and job.wants(key):
            lines = section_lines(logged, section, frame, scale, spacing)
            job.write(key, Features.lines(*lines), section_style)
