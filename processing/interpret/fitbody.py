"""Fit a simple body to each anomaly on lines."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.models.names import FIT_CODES, body_choices
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import lineinputs as lines

if TYPE_CHECKING:
    from ...core.depth.picks import Pick
    from ...core.depth.trial import Assumptions
    from ...core.frame import Frame
    from ..job import Job


class FitBody(Algorithm):
    def displayName(self) -> str:
        return tr("Fit a body")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Fits the position, depth, width, dip and susceptibility of a simple body to each "
                "anomaly on the lines, with uncertainties, and can rank all bodies by misfit."
            ),
            method=lines.search_help()
            + "\n\n"
            + tr(
                "The characteristic estimators (slope_ratio, inflection_ratio, steepness) give "
                "one of several starts for a least-squares fit of the body and a regional. The "
                "fields named error are standard errors. What the readings cannot fix is left "
                "empty and listed in 'unresolved': the size of a sphere or thin dyke apart from "
                "its susceptibility (their product is 'strength'), and the dip when the remanence "
                "is unknown. The ranking charges each body for its unknowns, so the simplest that "
                "fits comes first."
            ),
            assumptions=lines.assumptions_help()
            + "\n\n"
            + tr(
                "The rock is magnetised by the main field alone, unless you say otherwise; the "
                "dip depends on this, but the depth of a long body does not. A body with no dip is "
                "given another direction if that plainly fails, and 'magnetisation' says so. "
                "Dykes, pipes, prisms and contacts are bottomless."
            ),
            units=lines.units_help()
            + " "
            + tr(
                "Susceptibility is in SI. width_m is a thick dyke's full horizontal width. "
                "dip_deg is from 0 to 90, towards dip_azimuth_deg; a contact's magnetic side lies "
                "towards rock_azimuth_deg."
            ),
            limits=tr(
                "A good fit does not prove the body. Above about 0.1 SI demagnetisation turns the "
                "magnetisation; for a thin dyke this is allowed for only if you give its "
                "susceptibility, and otherwise the dip is wrong. A fit takes up to a tenth of a "
                "second, and a ranking about a second."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        own = (
            p.choice("MODEL", tr("Body"), body_choices(FIT_CODES)),
            p.switch("REMANENCE_UNKNOWN", tr("The rock may carry an unknown remanence")),
        )
        known = tr("Known susceptibility, to size a sphere, pipe or thin body (SI)")
        return [
            *lines.line_parameters(*own),
            *p.advanced(
                p.number("SUSCEPTIBILITY", known, None, 1e-7),
                p.number("Q_RATIO", tr("Known remanence, as a multiple of the induced part"), 0, 0),
                *lines.remanence_direction(),
                p.switch("DEMAGNETISATION", tr("Allow for demagnetisation"), True),
            ),
            p.layer_output("OUTPUT", tr("Fitted bodies")),
            p.layer_output("CURVES", tr("Fitted curves")),
            p.layer_output("RANKING", tr("All bodies, ranked by misfit"), on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.fit import DETAILS, fit_body, rank_bodies
        from ...core.depth.flags import log_picks
        from ...core.depth.shapes import shape_of
        from ...core.depth.tables import curves_table, line_picks_table
        from ...core.models.registry import FIT_BODIES
        from ...core.readings import Readings
        from ...plugin.styles.picks import picks_style, ranking_style
        from ...plugin.styles.readings import readings_style

        kind = FIT_BODIES[job.choice("MODEL")]
        search = lines.search_lines(job, shape_of(kind), 0.2)
        assumptions, frame = _assumptions(job, search.frame), search.frame
        fits, ranked = [], []
        for number, anomaly in enumerate(job.progress.part(0.2, 1).each(search.anomalies), 1):
            fits.append(fit_body(anomaly, kind, assumptions))
            if job.wants("RANKING"):
                ranking = enumerate(rank_bodies(anomaly, assumptions, job.progress.check), 1)
                ranked += [_numbered(fit.pick, pick=number, rank=rank) for rank, fit in ranking]
        picks = [_numbered(fit.pick, pick=number) for number, fit in enumerate(fits, 1)]
        log_picks(picks, job.progress)
        job.write("OUTPUT", line_picks_table(picks, frame, {**DETAILS, "pick": int}), picks_style())
        curves = Readings.of(curves_table(fits, frame), "residual_nt")
        job.write("CURVES", curves, readings_style(curves))
        ranks = line_picks_table(ranked, frame, {"pick": int, "rank": int, **DETAILS})
        job.write("RANKING", ranks, ranking_style())


def _numbered(source: Pick, **numbers: int) -> Pick:
    return replace(source, details={**source.details, **numbers})


def _assumptions(job: Job, frame: Frame) -> Assumptions:
    from ...core.depth.trial import Assumptions

    is_unknown, q_ratio = job.switch("REMANENCE_UNKNOWN"), job.number("Q_RATIO")
    if is_unknown and q_ratio:
        raise MagSurveyError(
            tr("The remanence is both given and marked as unknown. Clear one of the two.")
        )
    if not (is_unknown or q_ratio):
        job.info(
            tr("The rock is taken to have no remanence. Dips and susceptibilities rest on this.")
        )
    return Assumptions(
        is_unknown,
        q_ratio,
        *lines.read_remanence_direction(job, frame, bool(q_ratio)),
        job.optional_number("SUSCEPTIBILITY"),
        job.switch("DEMAGNETISATION"),
    )
