"""Constructions and fits as lines for the figure."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ....core.depth.picks import Pick
from ..scene import Series, Sketch, Stroke

if TYPE_CHECKING:
    from ....core.depth.construction import Construction
    from ....core.depth.fit import BodyFit


def with_construction(sketch: Sketch, construction: Construction) -> Sketch:
    """The baseline, the curve that was measured, and the ruled lines."""
    anomaly = construction.anomaly
    x_m = np.linspace(*sketch.window_m, 200)
    baseline = anomaly.background_nt(x_m)
    strokes = [
        Stroke(x_m, baseline, "baseline"),
        Stroke(construction.distance_m, construction.curve_nt, "derived"),
        *(Stroke(x, y, "measure") for x, y in map(np.transpose, construction.segments)),
    ]
    return replace(
        sketch,
        baseline=sketch.baseline or (baseline[0], baseline[-1]),
        marks=construction.points,
        strokes=strokes,
        source_m=_source_m(construction.pick),
    )


def with_fit(sketch: Sketch, fit: BodyFit) -> Sketch:
    """The body's curve on its regional, the residual, and the body in section."""
    x_m = fit.anomaly.window.distance_m
    return replace(
        sketch,
        baseline=sketch.baseline or (fit.regional_nt[0], fit.regional_nt[-1]),
        strokes=[Stroke(x_m, fit.regional_nt, "baseline"), Stroke(x_m, fit.curve_nt, "model")],
        residual=Series.of(x_m, fit.residual_nt),
        outline_m=fit.section_m(),
        source_m=_source_m(fit.pick),
    )


def _source_m(pick: Pick) -> tuple[float, float, float, float]:
    return pick.details["along_m"], pick.depth_m, pick.depth_min_m, pick.depth_max_m
