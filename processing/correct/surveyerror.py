"""Measure the survey's error from repeats and crossovers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field, station_tolerance, tie_names

if TYPE_CHECKING:
    from ..job import Job


class SurveyError(Algorithm):
    def displayName(self) -> str:
        return tr("Survey error (repeats and crossovers)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Measures how well the survey repeats, from stations that were read again and from "
                "the crossings of traverses and ties."
            ),
            method=tr(
                "For n differences d, the error of one reading is the square root of (sum of d² / "
                "2n). Stations read more than twice are pooled. A second figure comes from the "
                "median difference, which a few steep places cannot inflate. Each difference is "
                "output as a point."
            ),
            assumptions=tr(
                "The corrections have been made, and the repeats are independent: other times, and "
                "best another operator. A pause in continuous logging counts as one visit."
            ),
            units=tr("nT; the tolerance in metres."),
            limits=tr(
                "Stations that fixed the drift, and crossovers after levelling, agree by "
                "construction and flatter the survey. Fewer than about 30 differences give only a "
                "rough figure."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            station_tolerance(),
            *p.advanced(p.value_field(), line_field(), tie_names()),
            p.layer_output("OUTPUT", tr("Repeats and crossovers")),
            p.number_output("REPEAT_ERROR", tr("Error from repeated stations (nT)")),
            p.number_output("REPEAT_COUNT", tr("Number of repeats")),
            p.number_output("CROSSOVER_ERROR", tr("Error from crossovers (nT)")),
            p.number_output("CROSSOVER_COUNT", tr("Number of crossovers")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.accuracy import survey_error
        from ...plugin.styles.corrections import misfit_style

        found = survey_error(
            job.readings(),
            job.optional_number("TOLERANCE"),
            job.text("TIES"),
            job.text("LINE_FIELD") or None,
            job.progress,
        )
        text = tr("{kind}: {count:,}. Error ±{error:.2f} nT; from the median, ±{robust:.2f} nT.")
        for key, kind, agreement in (
            ("REPEAT", tr("Repeats"), found.repeats),
            ("CROSSOVER", tr("Crossovers"), found.crossovers),
        ):
            count, error_nt = agreement.count, agreement.error_nt
            job.results.update({key + "_COUNT": count, key + "_ERROR": error_nt if count else None})
            if count:
                robust_nt = agreement.robust_nt
                job.info(text.format(kind=kind, count=count, error=error_nt, robust=robust_nt))
        if not len(found.places):
            job.warn(
                tr(
                    "No station was read twice and no traverse crosses a tie, so the error is "
                    "unknown. If stations were found again by GPS, give a tolerance."
                )
            )
        job.write(
            "OUTPUT", found.places, misfit_style("difference_nt", found.places["difference_nt"])
        )
