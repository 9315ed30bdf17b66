"""The source of borehole anomaly vectors."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...core.borehole.choices import Grouping, Method
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class BoreholeLocate(Algorithm):
    def displayName(self) -> str:
        return tr("Locate borehole source")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Finds the body that a hole missed, from its anomaly vectors: its position, "
                "distance, bearing and uncertainty, and whether it lies beside the hole or below "
                "its end."
            ),
            method=tr(
                "A pole, a dipole, two poles, a rod, two dipoles and a thin plate are each "
                "fitted by least squares, with the magnetisation free, so remanence does no harm. "
                "A constant error of the normal field in each hole is allowed for, and readings "
                "flagged magnetic_rock are skipped. The simplest source that fits gives the "
                "target: the centre of a compact body, or the near end or nearest part of a long "
                "one. Holes that see the same source are fitted together.\n\n"
                "The output of all methods also holds the point where the vectors intersect, which "
                "marks the end of a long body but not a compact one. halfwidth_distance_m is the "
                "half-width of the anomaly down the hole, times the factor of the fitted source's "
                "own curve; it is empty unless the log passes both flanks."
            ),
            assumptions=tr(
                "One or two bodies cause the anomaly, and they are further away than they are "
                "thick. Limit the depths to fit one anomaly of several."
            ),
            units=tr(
                "Metres. distance_m is from the nearest logged point of the nearest hole, and "
                "depth_m is along that hole. Bearings are from true north and plunges positive "
                "down. Moments are in A m², and pole strengths in A m."
            ),
            limits=tr(
                "uncertainty_m is a 95 % radius for the fitted point. It covers noise, rival "
                "fits, 1 % of the distance and the unseen length of a compact body "
                "(shape_error_m), but not a bad deviation survey. The body's surface is nearer "
                "than the point. A source below the end of a hole is seen from one side only, and "
                "is much less certain. One vertical hole gives a depth and a distance but no "
                "bearing, and its point is drawn on the hole."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.layer("INPUT", tr("Anomaly vectors"), p.POINTS),
            p.choice("METHOD", tr("Source"), [method.label() for method in Method]),
            p.choice("GROUPING", tr("How to fit several holes"), [way.label() for way in Grouping]),
            p.number("FROM_DEPTH", tr("Use readings from this depth (m; empty: the top)"), None, 0),
            p.number("TO_DEPTH", tr("Use readings to this depth (m; empty: the end)"), None, 0),
            p.layer_output("OUTPUT", tr("Targets")),
            p.layer_output("POINTERS", tr("Lines from the holes to the targets"), p.LINES),
            p.layer_output("SOLUTIONS", tr("Positions by all methods"), on_request=True),
            p.layer_output("CROSS_SECTION", tr("Targets in the cross-section"), on_request=True),
            p.layer_output("LONG_SECTION", tr("Targets in the long section"), on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.borehole import targets
        from ...core.borehole.locate import between_depths, locate
        from ...core.borehole.logged import layer_frame, logged_holes
        from ...core.borehole.section import Section
        from ...plugin.styles.boreholes import pointer_style, solution_style, target_style
        from ...plugin.vectors.features import Features

        vectors = job.table("INPUT")
        top, bottom = job.optional_number("FROM_DEPTH"), job.optional_number("TO_DEPTH")
        limits = top or 0.0, math.inf if bottom is None else bottom
        holes = [between_depths(hole, *limits) for hole in logged_holes(vectors)]
        method, grouping = Method(job.choice("METHOD")), Grouping(job.choice("GROUPING"))
        solutions, frame = locate(holes, method, grouping, job.progress), layer_frame(vectors)
        found = targets.target_table(solutions, frame, job.progress)
        job.write("OUTPUT", found, target_style(frame.metres_per_unit))
        pointers = Features.lines(*targets.pointers(solutions, frame), has_z=True)
        job.write("POINTERS", pointers, pointer_style)
        if job.wants("SOLUTIONS"):
            job.write("SOLUTIONS", targets.alternative_table(solutions, frame), solution_style)
        cross = Section.of_layer(vectors)
        for key, section in (("CROSS_SECTION", cross), ("LONG_SECTION", cross and cross.across())):
            if section:
                job.write(key, targets.in_section(found, section), target_style(1.0))
            elif job.wants(key):
                job.warn(tr("The input does not say where its sections lie, so none was drawn."))
