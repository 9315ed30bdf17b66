"""Rock properties summarised by rock type."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..tables import read_input, table_input

if TYPE_CHECKING:
    from ..job import Job


class RockSummary(Algorithm):
    def displayName(self) -> str:
        return tr("Summarise by rock type")

    def help(self) -> Help:
        return Help(
            tr(
                "Summarises susceptibility, remanence and the Koenigsberger ratio for each rock "
                "type, with histograms and a stereonet of the directions of remanence."
            ),
            tr(
                "Each property gets its count, range and geometric mean, and a spread factor: two "
                "thirds of the specimens lie within that factor of the geometric mean. The plain "
                "mean is given too, since it is what a large body of the rock shows. Directions "
                "get Fisher's mean, precision k and 95 % cone."
            ),
            tr(
                "Properties are log-normal, and a rock type's directions form one cluster. The "
                "columns are kappa_si, mr_a_m, q, mr_azimuth_deg and mr_inclination_deg; any one "
                "property is enough, so a susceptibility meter's table will do."
            ),
            tr("SI and A/m. A susceptibility column that is marked cgs is converted."),
            tr(
                "Zero and negative values cannot enter a geometric mean, which is then too high; "
                "the log counts them. Flagged specimens are included, but directions within the "
                "noise are not. Give normal and reversed specimens different rock types."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            table_input("INPUT", tr("Specimens")),
            p.field(
                "TYPE_FIELD", tr("Field with the rock type (empty: found by name)"), numeric=False
            ),
            p.layer_output("OUTPUT", tr("Rock types"), p.TABLE),
            p.report_output(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.rocks.figures import summary_page
        from ...core.rocks.notebook import ROCK_TYPES
        from ...core.rocks.summary import rock_types, summary_table

        table = read_input(job, "INPUT", ROCK_TYPES)
        types = rock_types(table, job.text("TYPE_FIELD"), job.progress)
        summary = summary_table(types)
        job.write("OUTPUT", summary)
        job.progress.step(0.2)
        if job.wants("REPORT"):
            page = summary_page(types, summary, table.name)
            for text in job.warnings:
                page.warning(text)
            page.save(job.output_path("REPORT"))
