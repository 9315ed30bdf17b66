"""Magnetic intervals and iron grade from susceptibility logs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.borehole.choices import Law
from ...core.errors import MagSurveyError
from ...core.language import tr
from .. import holes
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ...core.borehole.grade import Regression
    from ...core.borehole.intervals import Picking
    from ...core.borehole.susceptibility import KappaLog
    from ...core.frame import Frame
    from ..job import Job


class SusceptibilityLog(Algorithm):
    def displayName(self) -> str:
        return tr("Magnetic intervals and iron grade")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Picks the magnetic intervals of susceptibility logs, with their thickness, and "
                "estimates their iron grade from your assays. With collars the intervals are 3D "
                "lines; without them they are a table."
            ),
            method=tr(
                "A reading κa is corrected for demagnetisation to κa / (1 − N κa), where N is the "
                "factor of the probe in its hole. An interval is a run of readings over the "
                "threshold, with its contacts halfway between readings. The default threshold is "
                "five times the lower quartile, kept between 0.01 and 0.1 SI. kappa_across_si, "
                "κ / (1 + κ), is what the interval shows as a sheet magnetised across itself.\n\n"
                "Each assay is paired with the mean susceptibility over its length, and a straight "
                "line or a power law is fitted. fe_error_pct is the root mean square error of "
                "predicting each assay from the others."
            ),
            assumptions=tr(
                "The iron is in magnetite of one texture, and the depths of log and core agree. "
                "N is 0 for a probe whose calibration already allows for demagnetisation; take it "
                "from the probe's manual otherwise."
            ),
            units=tr(
                "SI, metres and percent Fe. thickness_m is along the hole; true_thickness_m needs "
                "the collars and the dip of the layers. Means are weighted by length, not by mass."
            ),
            limits=tr(
                "Haematite and silicate iron are not seen, and pyrrhotite passes for magnetite. "
                "Layers thinner than the probe's coil read too low. A grade outside the range of "
                "the assays is flagged extrapolated, and an interval that reaches an end of the "
                "log is flagged open. These grades guide sampling; they do not replace assays."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        log = holes.table_input("LOG", tr("Susceptibility log"))
        assays = holes.table_input("ASSAYS", tr("Assays"), optional=True)
        return [
            p.explained(log, tr("Columns: hole, kappa_si, and depth_m or from_m and to_m.")),
            p.explained(assays, tr("Columns: hole, from_m, to_m, fe_pct.")),
            *holes.hole_tables(optional=True),
            holes.kappa_unit(),
            holes.threshold(),
            p.number("DEMAGNETISING_FACTOR", tr("Demagnetising factor N of the probe"), 0, 0, 1),
            p.number("MIN_THICKNESS", tr("Thinnest interval to report (m)"), 0, 0),
            p.number("MAX_PARTING", tr("Thickest barren parting within an interval (m)"), 0, 0),
            *p.advanced(
                holes.more_logs(),
                p.choice("LAW", tr("Regression"), [law.label() for law in Law]),
                p.number("LAYER_DIP", tr("Dip of the layers (°)"), None, 0, 90),
                p.number(
                    "LAYER_DIP_DIRECTION", tr("Dip direction (° from true north)"), None, 0, 360
                ),
                *holes.conventions(),
                *holes.declination(),
            ),
            p.layer_output("OUTPUT", tr("Magnetic intervals"), p.TABLE),
            p.layer_output("READINGS", tr("Corrected log"), p.TABLE, on_request=True),
            p.layer_output(
                "CALIBRATION", tr("Assays and their estimates"), p.TABLE, on_request=True
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...core.borehole.intervals import interval_table, reading_table
        from ...core.borehole.susceptibility import kappa_logs
        from ...core.frame import Frame
        from ...plugin.styles.boreholes import interval_style, values_style
        from ...plugin.vectors.features import Features

        picking = _picking(job)
        found, frame = holes.read_holes(job) if job.is_given("COLLARS") else ([], Frame())
        by_name = {hole.name: hole for hole in found}
        logs = kappa_logs(
            holes.read_logs(job),
            list(by_name) or None,
            frame,
            holes.log_units(job),
            job.number("DEMAGNETISING_FACTOR"),
            job.progress.part(0.4, 0.6),
        )
        grade = _calibrate(job, logs, frame) if job.is_given("ASSAYS") else None
        progress = job.progress.part(0.6, 1)
        table, lines = interval_table(logs, by_name, frame, picking, grade, progress)
        intervals = Features.lines(table, lines, has_z=True) if found else table
        job.write("OUTPUT", intervals, interval_style(table))
        if job.wants("READINGS"):
            readings = reading_table(logs, by_name, frame, grade)
            job.write("READINGS", readings, values_style(readings, "kappa_si"))


def _picking(job: Job) -> Picking:
    from ...core.borehole.intervals import Picking

    dip, toward = job.optional_number("LAYER_DIP"), job.optional_number("LAYER_DIP_DIRECTION")
    if dip is not None and (not job.is_given("COLLARS") or (dip and toward is None)):
        raise MagSurveyError(
            tr("True thickness needs the collars, the dip of the layers and its direction.")
        )
    return Picking(
        job.optional_number("THRESHOLD"),
        job.number("MIN_THICKNESS"),
        job.number("MAX_PARTING"),
        None if dip is None else (dip, toward or 0.0),
    )


def _calibrate(job: Job, logs: list[KappaLog], frame: Frame) -> Regression:
    from ...core.borehole.grade import paired_assays, regress

    assays = holes.hole_table(job, "ASSAYS")
    pairs = paired_assays(assays, logs, holes.log_units(job).metres, frame, job.progress)
    grade = regress(pairs, Law(job.choice("LAW")), job.progress)
    job.record(REGRESSION=grade)
    job.write("CALIBRATION", pairs.with_columns(fe_pct=grade.iron_pct(pairs["kappa_si"])))
    return grade
