"""Draw each line's profile beside it on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field

if TYPE_CHECKING:
    from ..job import Job


class StackedProfiles(Algorithm):
    def displayName(self) -> str:
        return tr("Stacked profiles")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Draws each line's values as a curve along the line on the map, with the highs and "
                "the lows filled. It shows what gridding loses where lines are far apart."
            ),
            method=tr(
                "Values above the level are drawn square to the line toward the north or east, "
                "whichever way it was walked, and values below it on the other side. By default "
                "the level is the median, and all but the tallest 2 % of the values stay within "
                "about one and a half line spacings."
            ),
            assumptions=tr(
                "Lines are roughly straight. Flagged readings are skipped, and a gap breaks the "
                "curve."
            ),
            units=tr(
                "The scale is in nT for one metre on the ground: at 1:5,000, 2 nT/m is 10 nT to "
                "the millimetre."
            ),
            limits=tr(
                "Tall anomalies overlap the next lines. Over a million readings are thinned, "
                "keeping their peaks and troughs."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            p.number("SCALE", tr("Scale (nT/m; empty: from the data)"), None, 0),
            p.number("LEVEL", tr("Level of the baseline (nT; empty: the median)")),
            *p.advanced(
                p.switch("WITH_TIES", tr("Draw the tie lines too")), p.value_field(), line_field()
            ),
            p.layer_output("OUTPUT", tr("Filled profiles"), p.POLYGONS),
            p.layer_output("LINES", tr("Profile curves"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.stacked import StackOptions, stack_profiles
        from ...plugin.styles.corrections import lobe_style, wiggle_style
        from ...plugin.vectors.features import Features

        readings = job.readings()
        options = StackOptions(
            job.optional_number("SCALE"),
            job.optional_number("LEVEL"),
            job.switch("WITH_TIES"),
            job.text("LINE_FIELD") or None,
        )
        stack = stack_profiles(readings, options, job.progress)
        job.record(SCALE=stack.scale_nt_m, LEVEL=stack.level_nt)
        table, lobes = stack.features("sign", ("positive", "negative"))
        fills = Features.multi_polygons(table, [[[ring] for ring in rings] for rings in lobes])
        job.write("OUTPUT", fills, lobe_style(stack.level_nt))
        curves = Features.multi_lines(*stack.features("kind", ("baseline", "profile")))
        job.write("LINES", curves, wiggle_style(stack.scale_nt_m))
