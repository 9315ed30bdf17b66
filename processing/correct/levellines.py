"""Level traverses to their tie lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field, tie_names

if TYPE_CHECKING:
    from ..job import Job


class LevelLines(Algorithm):
    def displayName(self) -> str:
        return tr("Level lines (tie lines)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the level errors between lines, from the misfits where traverses cross "
                "tie lines."
            ),
            method=tr(
                "Both lines are interpolated to each crossover along a curve, and averaged round "
                "it where the field is smooth. An offset and a straight drift are fitted to each "
                "traverse with the ties held, or to all lines at once, by robust least squares: "
                "crossovers on steep gradients and those that disagree with the rest get little "
                "weight. The result is stored in level_nt and subtracted from value_nt. The "
                "crossovers are output with their misfits, traverse less tie, before and after."
            ),
            assumptions=tr(
                "Ties are the lines named, else those marked TIE in a line_type field, else those "
                "over 30° from the main direction. Both lines were at one height. Correct diurnal "
                "variation, lag and heading first."
            ),
            units=tr("nT; gradients in nT/m; weights from 0 to 1."),
            limits=tr(
                "A line with one crossover gets only an offset, and one with none keeps its level, "
                "with a warning. Held ties pass their own errors on. With all lines free, the "
                "level and tilt of the whole survey are unknown, and the smallest corrections are "
                "chosen. Misfits caused by height or position are meant to remain."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        models = [
            tr("Offset and drift"),
            tr("Offset only"),
            tr("Offset, drift and a bend at each tie"),
        ]
        methods = [tr("Hold the ties fixed"), tr("Adjust all lines by least squares")]
        return [
            p.readings(),
            p.choice("MODEL", tr("Correction of each line"), models),
            p.choice("METHOD", tr("Method"), methods),
            tie_names(),
            *p.advanced(
                p.value_field(),
                line_field(),
                p.switch("FLAG_UNCROSSED", tr("Flag lines that have no crossover")),
            ),
            p.layer_output("OUTPUT", tr("Levelled readings")),
            p.layer_output("CROSSOVERS", tr("Crossovers")),
            p.number_output("RMS_BEFORE", tr("Crossover RMS before (nT)")),
            p.number_output("RMS_AFTER", tr("Crossover RMS after (nT)")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.levelling import LevelOptions, level_lines
        from ...plugin.styles.corrections import misfit_style

        options = LevelOptions(
            drift=job.choice("MODEL") != 1,
            bend=job.choice("MODEL") == 2,
            hold_ties=job.choice("METHOD") == 0,
            tie_names=job.text("TIES"),
            line_field=job.text("LINE_FIELD") or None,
            flag_uncrossed=job.switch("FLAG_UNCROSSED"),
        )
        result = level_lines(job.readings(), options, job.progress)
        job.results.update(RMS_BEFORE=result.rms_before_nt, RMS_AFTER=result.rms_after_nt)
        job.write_readings(result.readings)
        style = misfit_style("misfit_after_nt", result.crossovers["misfit_after_nt"])
        job.write("CROSSOVERS", result.crossovers, style)
