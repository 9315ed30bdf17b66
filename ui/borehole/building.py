"""Making the borehole scene from the user's choices. This runs off the window's thread."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core.borehole.section import Section
from ...core.progress import Progress
from ...core.table import Table
from ..ground.backdrop import BackdropReader
from ..state import Saved
from .scene import Drilling, Scene, Target
from .targets import layer_targets, with_targets


@dataclass(frozen=True)
class Choices:
    """What is ``None`` or empty is worked out from the holes."""

    hole: str = ""
    drawn_m: tuple[float, ...] = ()
    """x and y of a drawn section's start, then of its end."""
    azimuth_deg: float | None = None
    """From true north."""
    nt_per_m: float | None = None

    @classmethod
    def restored(cls, saved: Saved) -> Choices:
        """Those of a project file."""
        drawn_m, azimuth_deg = saved.items("drawn_m", float), saved.get("azimuth_deg", -1.0)
        return cls(
            saved.get("hole", ""),
            tuple(drawn_m) if len(drawn_m) == 4 else (),
            azimuth_deg if azimuth_deg >= 0 else None,
            max(saved.get("nt_per_m", 0.0), 0.0) or None,
        )


def drawn_section(ends_m: Sequence[float]) -> tuple[Section, float]:
    """The section between two places, and its length."""
    return Section.between(ends_m[:2], ends_m[2:]), math.dist(ends_m[:2], ends_m[2:])


def build_scene(
    drilling: Drilling,
    choices: Choices,
    reader: BackdropReader,
    sources: Table | list[Target],
    progress: Progress,
) -> Scene:
    """The chosen hole and its neighbours, with the ground above and the sources that they saw."""
    hole, frame, length_m = drilling.holes[choices.hole], drilling.frame, None
    if choices.drawn_m:
        section, length_m = drawn_section(choices.drawn_m)
    elif choices.azimuth_deg is None:
        section = Section.through([hole], drilling.azimuth_deg(hole))
    else:
        section = Section.through([hole], choices.azimuth_deg - frame.convergence_deg)
    targets = layer_targets(sources, frame) if isinstance(sources, Table) else sources
    scene = with_targets(Scene.of(drilling, hole, section, length_m, reader.reach_m), targets)
    return replace(
        scene,
        nt_per_m=choices.nt_per_m or scene.nt_per_m,
        ground=reader.ground(scene.line(is_wide=True), progress),
        traces=reader.holes(scene.line(), drilling.reach_m, progress),
    )
