"""Susceptibility and remanence of hand specimens."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.formats.columns import distinct_names
from ...core.language import tr
from ...plugin.styles.rocks import specimens_style
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..tables import read_input, table_input

if TYPE_CHECKING:
    from ..job import Job


class Specimens(Algorithm):
    def displayName(self) -> str:
        return tr("Reduce specimen readings")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives the susceptibility, remanence and Koenigsberger ratio of hand specimens "
                "read with a field magnetometer.\n\nThe table has a row for each specimen: t0 (the "
                "reading without it), x_plus, x_minus, y_plus, y_minus, z_plus and z_minus (with "
                "that axis along the main field), distance_m and volume_cm3. For the quick method, "
                "give t_max and t_min in place of the six."
            ),
            tr(
                "The mean of the readings less t0 is the induced part, and half the difference "
                "between opposite attitudes is the remanence along that axis. In Gauss's first "
                "position the specimen lies on the field line through the sensor; in the second, "
                "at right angles to it.\n\nA closing background (t0_end) is spread over the six "
                "readings, or a base station's readings (base_t0, base_x_plus and so on) are taken "
                "off them. With a gradiometer, the plain difference between the sensors is used, "
                "the nearer less the farther."
            ),
            tr(
                "The specimen is a dipole at its centre, at least four diameters from the centre "
                "of the sensor. Its axes were x north, y east and z down in the outcrop, unless "
                "x_azimuth_deg and x_plunge_deg say where x pointed. A specimen with 'no' in a "
                "column 'oriented' gets no direction. Shape is not corrected for unless you ask."
            ),
            tr(
                "Readings in nT; results in SI, A/m and A m². The azimuth runs from 0° to 360°, "
                "the declination from -180° to 180°, and the inclination is positive down."
            ),
            tr(
                "An error of 1 % in the distance is 3 % in the results. Above about 0.1 SI the "
                "shape matters. The quick method gives no direction. Doubtful specimens keep their "
                "results and are flagged; the log explains each flag."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        positions = [tr("Gauss's first (along the field)"), tr("Gauss's second (across the field)")]
        modes = [
            tr("Total field (nT)"),
            tr("Difference between two sensors (nT)"),
            tr("Gradient between two sensors (nT/m)"),
        ]
        shapes = [
            tr("No correction"),
            tr("Sphere, cube or rounded lump"),
            tr("Ellipsoid, from the columns size_x_cm, size_y_cm and size_z_cm"),
        ]
        return [
            table_input("INPUT", tr("Specimen readings")),
            p.choice("POSITION", tr("Gauss position"), positions),
            p.number("INTENSITY", tr("Field intensity (nT; empty: t0)"), None, 1000),
            p.choice("MODE", tr("The readings are"), modes),
            p.switch("ORIENTED", tr("The specimens are oriented"), True),
            *p.advanced(
                p.choice("SHAPE", tr("Shape correction"), shapes),
                p.number(
                    "SENSOR_SEPARATION", tr("Distance between a gradiometer's sensors (m)"), None, 0
                ),
                p.number("NOISE", tr("Noise of one reading (nT)"), 0.1, 0),
            ),
            p.layer_output("OUTPUT", tr("Specimens"), p.TABLE),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.formats.tables import LINE_NUMBER
        from ...core.rocks import notebook, specimens

        table = read_input(job, "INPUT", (*notebook.NAMES, *notebook.ROCK_TYPES))
        notes = notebook.Notes(
            notebook.MODES[job.choice("MODE")],
            job.optional_number("INTENSITY"),
            job.optional_number("SENSOR_SEPARATION"),
            job.switch("ORIENTED"),
        )
        bench = specimens.Bench(
            specimens.GAUSS_FACTORS[job.choice("POSITION")],
            specimens.CORRECTIONS[job.choice("SHAPE")],
            job.number("NOISE"),
        )
        found = specimens.properties(notebook.read_specimens(table, notes, job.progress), bench)
        job.progress.step(0.8)
        notebook.report_flags(table, found["flag"], job.progress)
        job.info(
            tr("{count} of {total} specimens have a result.").format(
                count=int(np.isfinite(found["kappa_si"]).sum()), total=len(table)
            )
        )
        # An earlier run's results give way; a column of the user's with a result's name is kept.
        is_rerun = set(found) <= set(table.columns)
        own = [n for n in table.columns if n != LINE_NUMBER and not (is_rerun and n in found)]
        kept = {new: table[old] for new, old in zip(distinct_names(own, found), own)}
        job.write("OUTPUT", replace(table, columns={**kept, **found}), specimens_style)
