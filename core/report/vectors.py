"""Sections of gradient vectors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..depth.vectors import GradientVectors
from ..language import tr
from ..progress import SILENT, Progress
from .figures import new_figure
from .page import Page

_MOST_LINES = 6
_LONGEST = 0.13


def vectors_figure(vectors: GradientVectors) -> Any:
    """The profile, and under it the arrows at their true angles."""
    figure = new_figure(8, 4.4)
    above, below = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (1, 1.6)})
    above.plot(vectors.profile.distance_m, vectors.profile.values, color="#22282e", linewidth=1)
    above.set_ylabel(tr("Field (nT)"))
    above.ticklabel_format(useOffset=False)
    below.axhline(0, color="#9aa3ab", linewidth=0.8)
    longest = float(vectors.size_nt_m.max()) or 1.0
    arrows = below.quiver(
        vectors.distance_m,
        np.zeros(len(vectors.distance_m)),
        vectors.along_nt_m,
        -vectors.down_nt_m,
        color=np.where(vectors.down_nt_m > 0, "#d1352b", "#2b62c0"),
        scale=longest / _LONGEST,
        width=0.0022,
        minlength=0,
    )
    key = float(f"{longest / 2:.1g}")
    below.quiverkey(arrows, 0.88, 0.06, key, f"{key:g} nT/m", color="#22282e")
    below.set(xlabel=tr("Distance along the line (m)"), yticks=[], ylim=(-1, 1))
    return figure


def vectors_page(name: str, lines: Sequence[GradientVectors], progress: Progress = SILENT) -> Page:
    """The lines with the strongest gradients."""
    page = Page(tr("Gradient vectors"), name)
    page.paragraph(
        tr(
            "The lines with the strongest gradients. Each arrow points the way in which the field "
            "grows: down toward the source of a high, and up from that of a low."
        )
    )
    strongest = sorted(lines, key=lambda line: -line.size_nt_m.max())[:_MOST_LINES]
    for line in progress.each(strongest):
        page.figure(vectors_figure(line), tr("Line {line}").format(line=line.profile.line))
    return page
