"""Located sources, and the plotted numbers of a hole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.borehole.logged import LoggedHole, layer_positions_m, point_table
from ...core.errors import MagSurveyError
from ...core.frame import Frame
from ...core.language import tr
from ...core.progress import Progress
from ...core.table import Table, repeated_text
from .scene import Scene, Target

_COLUMNS = {
    "ΔZ": "dz_nt",
    "ΔH∥": "d_cross_nt",
    "ΔH⊥": "d_long_nt",
    "ΔH′": "dh_modulus_nt",
    "ΔT": "dt_nt",
}


def layer_targets(table: Table, frame: Frame) -> list[Target]:
    """The sources of a table that 'Locate borehole source' made."""
    if not len(table):
        return []
    blank = repeated_text("", len(table))
    nearest, holes, summaries, flags = (
        table.labels(name) if name in table else blank
        for name in ("hole", "holes", "summary", "flag")
    )
    radii_m = table.numbers("uncertainty_m") if "uncertainty_m" in table else np.zeros(len(table))
    return [
        Target(
            position_m, radii_m[at], (nearest[at], *holes[at].split(", ")), summaries[at], flags[at]
        )
        for at, position_m in enumerate(layer_positions_m(table, frame))
        if np.isfinite(position_m).all()
    ]


def located_targets(holes: Sequence[LoggedHole], frame: Frame, progress: Progress) -> list[Target]:
    """The sources that some holes show."""
    # Imported on the worker's thread: scipy takes a second to load, and may be missing.
    from ...core.borehole.locate import locate
    from ...core.borehole.targets import target_table

    solutions = locate(holes, progress=progress)
    if not any(solution.targets for solution in solutions):
        raise MagSurveyError(tr("The holes in this section show no anomaly above their noise."))
    return layer_targets(target_table(solutions, frame), frame)


def with_targets(scene: Scene, targets: Sequence[Target]) -> Scene:
    """The scene with the sources that its holes saw, those of the chosen hole first."""
    names = {hole.name for hole in scene.holes}
    seen = [target for target in targets if names & set(target.holes)]
    return replace(scene, targets=sorted(seen, key=lambda t: scene.hole.name not in t.holes))


def scene_table(scene: Scene) -> Table:
    """A row for each reading of the holes in the section."""
    parts = []
    for hole in scene.holes:
        count, logs = len(hole.depth_m), replace(scene, hole=hole).logs()
        parts.append(
            {
                "hole": repeated_text(hole.name, count),
                "depth_m": hole.depth_m,
                **{name: logs.get(key, np.full(count, np.nan)) for key, name in _COLUMNS.items()},
                "kappa_si": hole.kappa_si,
                "in_magnetic_rock": hole.in_rock.astype(int),
                "section_azimuth_deg": np.full(count, scene.azimuth_deg),
                "cross_m": scene.section.project(hole.position_m)[:, 0],
                "long_m": scene.section.offset_m(hole.position_m),
            }
        )
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    positions_m = np.vstack([hole.position_m for hole in scene.holes])
    return Table(point_table(columns, positions_m, scene.frame).columns)
