"""Euler picks from a raster or from lines."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import MagSurveyError
from ...grid import Grid
from ...language import tr
from ...maps.fourier import Transform
from ...maps.strip import strip_of
from ...profile import Profile
from ...progress import SILENT, Progress
from ...table import Table
from ..picks import Pick
from .sources import Source, gather
from .windows import Solutions, solve_windows

DETAILS: Mapping[str, type] = {"structural_index": float, "best_index": float, "solutions": int}
GRID_DETAILS: Mapping[str, type] = {**DETAILS, "strike_deg": float, "length_m": float}
PROFILE_DETAILS: Mapping[str, type] = {**DETAILS, "along_m": float}

LEAST_SAMPLES = 12
MAX_INDEX = 4.0
WRONG_INDEX = 0.75
"""A best-fitting index this far from the given one points to another kind of body."""

# One line across a compact body looks like one across a long body whose index is this much lower,
# to within the given share of the depth. Both were measured on dipoles and poles.
_COMPACT_OFFSET, _COMPACT_ERROR = 0.6, 0.13
_OVERLAP_ERROR = 0.2
_FULL_COVER = 0.85
_LEAST_CELLS_DEEP = 1.5


@dataclass(frozen=True)
class Deconvolution:
    """The picks, and the solution of each window that went into them."""

    picks: list[Pick]
    solutions: Table


def euler_on_grid(
    grid: Grid, index: float, sensor_height_m: float = 0.0, progress: Progress = SILENT
) -> Deconvolution:
    """One pick for each body, strongest first. Strikes are from true north."""
    _check_index(index)
    if min(grid.values.shape) < LEAST_SAMPLES:
        raise MagSurveyError(
            tr(
                "{name} is under {least} cells across, too few for Euler's windows. Grid it with "
                "smaller cells, or work along the lines."
            ).format(name=grid.name or tr("The raster"), least=LEAST_SAMPLES)
        )
    cell_m = max(grid.spacing_m)
    transform = Transform.of(grid, progress.part(0, 0.2))
    solutions = solve_windows(transform, index, progress.part(0.2, 0.8))
    sources = gather(solutions, cell_m, True, progress.part(0.8, 1))
    picks = []
    for source in sources:
        pick = _pick(source, index, cell_m, sensor_height_m)
        strike = (source.strike_deg + grid.frame.convergence_deg) % 180
        shape = {"strike_deg": strike, "length_m": source.length_m}
        picks.append(replace(pick, details={**pick.details, **shape}))
    return Deconvolution(picks, _solutions_table(solutions, sources, grid, sensor_height_m))


def profile_sources(profile: Profile, index: float) -> tuple[list[Source], float]:
    """The sources under a line, with x its distance, and the spacing that they were found at."""
    strip = strip_of(profile)
    cell_m = strip.spacing_m[1]
    if np.isfinite(strip.values).sum() < LEAST_SAMPLES:
        return [], cell_m
    sources = gather(solve_windows(Transform.of(strip), index), cell_m, is_map=False)
    return sorted(sources, key=lambda source: source.x_m), cell_m


def euler_on_profiles(
    profiles: Sequence[Profile],
    index: float,
    is_compact: bool = False,
    strike_deg: float | None = None,
    sensor_height_m: float = 0.0,
    progress: Progress = SILENT,
) -> list[Pick]:
    """Picks along each line. Long bodies cross it squarely, or have this strike in the frame."""
    _check_index(index)
    offset = _COMPACT_OFFSET if is_compact else 0.0
    picks, skipped = [], 0
    for profile in progress.each(profiles):
        crossing = 1.0
        if strike_deg is not None and not is_compact:
            crossing = abs(math.sin(math.radians(profile.azimuth_deg - strike_deg)))
        if crossing < math.sin(math.radians(15)):
            skipped += 1
            continue
        sources, cell_m = profile_sources(profile, max(index - offset, 0))
        for source in sources:
            placed = _under_line(source, profile, crossing, offset)
            pick = _pick(placed, index, cell_m * crossing, sensor_height_m)
            details = {**pick.details, "along_m": source.x_m}
            picks.append(replace(pick, line=profile.line, details=details))
    if skipped:
        progress.warn(
            tr("Lines left out because they run within 15° of the strike: {count}.").format(
                count=skipped
            )
        )
    return picks


def _under_line(source: Source, profile: Profile, crossing: float, offset: float) -> Source:
    x_m, y_m = map(float, profile.position_m(source.x_m))
    error_m = _COMPACT_ERROR * source.depth_m if offset else 0.0
    return replace(
        source,
        x_m=x_m,
        y_m=y_m,
        depth_m=crossing * source.depth_m,
        depth_min_m=crossing * min(source.depth_min_m, source.depth_m - error_m),
        depth_max_m=crossing * max(source.depth_max_m, source.depth_m + error_m),
        free_index=source.free_index + offset,
    )


def _pick(source: Source, index: float, cell_m: float, sensor_height_m: float) -> Pick:
    doubts = {
        "cut_off": source.cover < _FULL_COVER,
        "undersampled": source.depth_m < _LEAST_CELLS_DEEP * cell_m,
        "overlapped": source.is_overlapped,
        "wrong_index": abs(source.free_index - index) > WRONG_INDEX,
        "poor_fit": len(source.solutions) == 1,
        "above_ground": source.depth_m < sensor_height_m,
    }
    # A neighbour biases every window alike, so the scatter does not show it.
    error_m = _OVERLAP_ERROR * source.depth_m * source.is_overlapped
    return Pick(
        source.x_m,
        source.y_m,
        source.depth_m - sensor_height_m,
        min(source.depth_min_m, source.depth_m - error_m) - sensor_height_m,
        max(source.depth_max_m, source.depth_m + error_m) - sensor_height_m,
        "euler",
        source.amplitude,
        flags=tuple(reason for reason, holds in doubts.items() if holds),
        details={
            "structural_index": index,
            "best_index": round(source.free_index, 2),
            "solutions": len(source.solutions),
        },
    )


def _solutions_table(
    solutions: Solutions, sources: list[Source], grid: Grid, sensor_height_m: float
) -> Table:
    numbers = np.zeros(len(solutions), dtype=np.int64)
    for number, source in enumerate(sources, 1):
        numbers[source.solutions] = number
    kept = solutions.take(numbers > 0)
    columns = {
        "pick": numbers[numbers > 0],
        "depth_m": kept.depth_m - sensor_height_m,
        "misfit_m": kept.misfit_m,
        "best_index": kept.free_index,
        "strike_deg": (kept.strike_deg + grid.frame.convergence_deg) % 180,
        "window_m": kept.window_m,
    }
    return Table(columns, *grid.frame.to_map(kept.x_m, kept.y_m), crs=grid.frame.crs)


def _check_index(index: float) -> None:
    if not 0 <= index <= MAX_INDEX:
        raise MagSurveyError(
            tr(
                "The structural index must be from 0 to 4: 0 for a contact, 1 for a dyke, 2 for a "
                "pipe or cylinder, 3 for a sphere, and one more for gradient data."
            )
        )
