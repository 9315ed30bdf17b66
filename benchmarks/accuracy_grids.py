"""The accuracy of the grid filters and of the depths from grids and gradients."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from magsurvey.core.depth.euler.picks import euler_on_grid, euler_on_profiles
from magsurvey.core.depth.gradient import gradient_depths
from magsurvey.core.depth.gradiometry import GradientLine
from magsurvey.core.depth.targets.diglist import pick_targets
from magsurvey.core.maps.contacts import trace_contacts
from magsurvey.core.maps.filters import continue_upward
from magsurvey.core.maps.pole import reduce_to_pole
from magsurvey.core.maps.spectrum import radial_spectrum, spectral_depths
from magsurvey.core.maps.tiltdepth import Tracing
from magsurvey.core.models.sensor import Sensor

from .profiles import INCLINATIONS_DEG, Conditions, random_case
from .scenes import POLE, buried_iron, random_scene, rms_error

Found = tuple[list[tuple[Any, float]], int]
"""Each pick with its true depth, and the number of bodies."""


class Row(NamedTuple):
    """A line of the table. A filter's error is the RMS over the map, and it has no picks."""

    method: str
    case: str
    median_pct: float
    p90_pct: float
    in_range_pct: float = math.nan
    picks_per_body: float = math.nan


def rows(count: int = 20) -> Iterator[Row]:
    """Every row, each from ``count`` random cases."""
    for inclination in (55, -35, 12):
        yield pole_row(f"RMS, I = {inclination}°, holes", "mixed", inclination, 0, count)
    yield pole_row("RMS, I = 12°, holes, 0.2 % noise", "mixed", 12, 0.002, count)
    for inclination in (55, 12):
        case = f"RMS, I = {inclination}°, anomalies cut by the edges"
        yield pole_row(case, "crowded", inclination, 0, count)
    yield upward_row("RMS, 4 cells up, holes", "mixed", count)
    yield upward_row("RMS, anomalies cut by the edges", "crowded", count)
    for name in ("spheres", "pipe", "cylinder", "thin_dyke", "contact"):
        yield depth_row("euler", f"{_words(name)}, holes", partial(euler_case, name), count)
    yield depth_row("euler", "12 overlapping spheres", partial(euler_case, "crowded"), count)
    yield depth_row("euler", "pipe taken for a sphere", partial(euler_case, "pipe", index=3), count)
    for name in ("sphere", "dipping_thin_dyke"):
        yield depth_row("eulerprofile", _words(name), partial(profile_case, name), count)
        yield depth_row("gradientdepth", _words(name), partial(gradient_case, name), count)
    for name in ("thin_dyke", "contact"):
        yield depth_row("tracecontacts", f"{_words(name)}, holes", partial(trace_case, name), count)
    yield depth_row("radialspectrum", "10 spheres at one depth", spectrum_case, count)
    yield depth_row("picktargets", "12 dipoles of any direction", target_case, count)


def pole_row(case: str, name: str, inclination_deg: float, noise: float, count: int) -> Row:
    """Against the same bodies modelled at the pole."""
    errors = []
    for seed in range(count):
        scene = random_scene(name, seed, inclination_deg)
        along = scene.main.direction
        reduced = reduce_to_pole(scene.surveyed(noise), along, along)
        errors.append(rms_error(reduced, scene.field(POLE)))
    return Row("reducetopole", case, *_percentiles(errors))


def upward_row(case: str, name: str, count: int) -> Row:
    """Against the same bodies modelled higher up."""
    scenes = [random_scene(name, seed, _inclination(seed)) for seed in range(count)]
    errors = [rms_error(continue_upward(s.surveyed(), 25), s.field(height_m=25)) for s in scenes]
    return Row("upwardcontinue", case, *_percentiles(errors))


def depth_row(method: str, case: str, run: Callable[[int], Found], count: int) -> Row:
    """The errors of every pick from a method."""
    results = [run(seed) for seed in range(count)]
    pairs = [pair for found, _ in results for pair in found]
    errors = [abs(pick.depth_m / depth_m - 1) for pick, depth_m in pairs]
    inside = np.mean([pick.depth_min_m <= depth_m <= pick.depth_max_m for pick, depth_m in pairs])
    bodies = sum(bodies for _, bodies in results)
    return Row(method, case, *_percentiles(errors), 100 * float(inside), len(pairs) / bodies)


def euler_case(name: str, seed: int, index: float | None = None) -> Found:
    """With 1 % noise and a regional."""
    scene = random_scene(name, seed, _inclination(seed))
    picks = euler_on_grid(scene.surveyed(0.01, 0.3), index or scene.bodies[0].falloff).picks
    return [(pick, scene.nearest(pick.x_m, pick.y_m).depth_m) for pick in picks], len(scene.bodies)


def profile_case(name: str, seed: int) -> Found:
    """On the standard line."""
    case = random_case(name, seed, Conditions())
    body = case.bodies[0]
    picks = euler_on_profiles([case.profile], body.falloff, not body.is_elongated)
    return [(pick, body.depth_m) for pick in picks], 1


def gradient_case(name: str, seed: int) -> Found:
    """On the standard line, with a second sensor a third of the depth higher, equally noisy."""
    case = random_case(name, seed, Conditions())
    body, line = case.bodies[0], case.profile
    step_m, magnetisation = body.depth_m / 3, 0.4 * case.main.direction
    lower, upper = (
        Sensor(height_m=height_m).read(body, magnetisation, case.main, line.x_m, line.y_m)
        for height_m in (0, step_m)
    )
    noise = np.random.default_rng(seed).normal(0, 0.01 * np.ptp(lower), (2, len(line)))
    regional = np.linspace(0, 0.3 * np.ptp(lower), len(line))
    lower, upper = np.array([lower, upper]) + noise + regional
    both = GradientLine(replace(line, values=lower), (lower - upper) / step_m, step_m)
    return [(pick, body.depth_m) for pick in gradient_depths([both], body.falloff)], 1


def trace_case(name: str, seed: int) -> Found:
    """With 0.2 % noise and a regional. A hole cuts a line in two."""
    scene = random_scene(name, seed, _inclination(seed))
    along = scene.main.direction
    traces = trace_contacts(scene.surveyed(0.002, 0.3), Tracing(along, along))
    return [(trace, scene.bodies[0].depth_m) for trace in traces], 1


def spectrum_case(seed: int) -> Found:
    """With 0.2 % noise, read as compact bodies."""
    scene = random_scene("like_spheres", seed, _inclination(seed))
    slopes = spectral_depths(radial_spectrum(scene.surveyed(0.002, 0.3)), 2)
    return [(slope, scene.bodies[0].depth_m) for slope in slopes], 1


def target_case(seed: int) -> Found:
    """Objects lie anywhere, so some overlap."""
    grid, main, truth = buried_iron(seed, 12, _inclination(seed))
    targets = pick_targets(grid, main, Sensor()).targets
    nearest = [np.hypot(truth[:, 0] - t.x_m, truth[:, 1] - t.y_m).argmin() for t in targets]
    return list(zip(targets, truth[nearest, 2])), len(truth)


def _inclination(seed: int) -> float:
    return INCLINATIONS_DEG[3 * seed % len(INCLINATIONS_DEG)]


def _words(name: str) -> str:
    return name.replace("_", " ")


def _percentiles(errors: Sequence[float]) -> tuple[float, float]:
    median, most = 100 * np.percentile(errors, (50, 90))
    return float(median), float(most)
