"""Reduce the field book of a relative instrument."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class FieldBook(Algorithm):
    def displayName(self) -> str:
        return tr("Reduce a field book (relative instrument)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Turns the scale readings of a magnetic balance or a fluxgate into anomalies "
                "against the base."
            ),
            method=tr(
                "field_nt is the scale value times (S - S0), where S is the mean of the two "
                "readings taken 180° apart and S0 is the opening reading at the base. Temperature, "
                "the diurnal monitor, range steps, the normal gradient and the base's tie each "
                "get a column that is subtracted from value_nt. What misclosure is then left at "
                "the base is spread evenly in time as drift_nt."
            ),
            assumptions=tr(
                "The book opens and closes at the base, which is its first station unless named in "
                "the field 'station'. Fields left empty are looked for as reading, reading_2, "
                "temperature, monitor and range. The constants are those of one instrument."
            ),
            units=tr(
                "nT, divisions, degrees of temperature and nT/km. The temperature coefficient is "
                "the rise of the reading for one degree; a range step adds its constant."
            ),
            limits=tr(
                "These instruments measure the vertical component: choose that when interpreting. "
                "Rows that lack a number are flagged incomplete, and rows outside the base's loops "
                "no_drift; neither gets a value."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.layer("INPUT", tr("Field book"), p.TABLE),
            p.number("SCALE", tr("Scale value (nT a division)"), required=True),
            p.text("BASE_STATION", tr("Label of the base (empty: the first station)")),
            p.number("TEMPERATURE_COEFFICIENT", tr("Temperature coefficient (nT a degree)"), 0),
            p.number("MONITOR_SCALE", tr("Scale value of the diurnal monitor (nT a division)"), 0),
            p.number("RANGE_STEP", tr("Range or torsion constant (nT a step)"), 0),
            p.number("NORMAL_GRADIENT", tr("Normal gradient (nT/km northward)"), 0),
            p.number("BASE_TIE", tr("Field at this base less that at the main base (nT)"), 0),
            *p.advanced(
                p.field("READING_FIELD", tr("Field with the scale reading"), numeric=False),
                p.field("REVERSED_FIELD", tr("Field with the reading turned 180°"), numeric=False),
                p.field("TEMPERATURE_FIELD", tr("Field with the temperature"), numeric=False),
                p.field("MONITOR_FIELD", tr("Field with the monitor's reading"), numeric=False),
                p.field("RANGE_FIELD", tr("Field with the range step"), numeric=False),
            ),
            p.layer_output("OUTPUT", tr("Reduced field book")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.fieldbook import Book, reduce_book

        book = Book(
            scale_nt=job.number("SCALE"),
            temperature_nt=job.number("TEMPERATURE_COEFFICIENT"),
            monitor_nt=job.number("MONITOR_SCALE"),
            step_nt=job.number("RANGE_STEP"),
            gradient_nt_km=job.number("NORMAL_GRADIENT"),
            base_nt=job.number("BASE_TIE"),
            base_station=job.text("BASE_STATION"),
            reading=job.text("READING_FIELD"),
            reversed=job.text("REVERSED_FIELD"),
            temperature=job.text("TEMPERATURE_FIELD"),
            monitor=job.text("MONITOR_FIELD"),
            step=job.text("RANGE_FIELD"),
        )
        job.write_readings(reduce_book(job.table("INPUT"), book, job.progress))
