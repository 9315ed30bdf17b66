"""Running ``searchdesign``."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ....core.language import tr
from ....core.models.cylinder import Cylinder
from ....core.models.pipe import Pipe
from ....core.models.registry import FIT_BODIES
from ....core.models.sensor import QUANTITIES, Sensor
from ....core.models.sphere import Sphere
from ....core.plan import search, targets, verdict
from ....core.plan.search import Search
from ....core.plan.targets import Target
from ...location import field_at_location, missing_field

if TYPE_CHECKING:
    from ...job import Job


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
    plan = _search(job)
    target = _aligned(job, _target(job).placed(depth_m=job.number("DEPTH")), plan)
    found, deepest_m = search.design(target, plan), search.greatest_depth_m(target, plan)
    _warn_of_limits(job, target, plan)
    texts = verdict.sentences(target, plan, found, deepest_m)
    for at, text in enumerate(texts):
        (job.warn if at == 1 and not found.is_found else job.info)(text)
    numbers = {
        "PEAK": found.peak,
        "MAX_LINE_SPACING": found.line_spacing_m,
        "MAX_STATION_SPACING": found.station_spacing_m,
        "MAX_DEPTH": deepest_m,
    }
    job.results.update({k: v if math.isfinite(v) else None for k, v in numbers.items()})
    job.results["FOUND"] = found.is_found
    depths = search.by_depth(target, plan, job.progress)
    job.write("OUTPUT", depths)
    if job.wants("REPORT"):
        page = verdict.search_page(target, plan, found, texts, depths)
        page.heading(tr("What was assumed"))
        page.bullets(text for text in job.warnings + job.infos if text not in texts)
        page.save(job.output_path("REPORT"))


def _search(job: Job) -> Search:
    main = field_at_location(job)
    if main is None:
        raise missing_field()
    quantity = QUANTITIES[job.choice("QUANTITY")]
    return Search(
        main,
        Sensor(quantity, job.number("SENSOR_HEIGHT"), job.number("SENSOR_SEPARATION")),
        job.number("NOISE") * job.number("SIGNAL_TO_NOISE"),
        job.integer("READINGS"),
        job.optional_number("STATION_SPACING"),
        job.optional_number("LENGTH") or math.nan,
    )


def _target(job: Job) -> Target:
    """The target, logged with just those parameters that it was made from."""
    kind, size_m, kappa = job.choice("TARGET"), job.number("SIZE"), job.number("SUSCEPTIBILITY")
    mass_kg, wall_mm = job.number("MASS"), job.number("WALL")
    if kind == 0:
        name, target = targets.common_objects()[job.choice("OBJECT")]
    elif kind == 1:
        name, target = tr("{mass:,g} kg of iron").format(mass=mass_kg), targets.iron(mass_kg)
    elif kind == 2:
        name = tr("pipeline {size:g} m across, {wall:g} mm wall").format(size=size_m, wall=wall_mm)
        target = targets.steel_tube(size_m, wall_mm / 1000)
    elif kind in (3, 4):
        name = tr("void {size:g} m across in {kappa:g} SI").format(size=size_m, kappa=kappa)
        target = targets.void(Sphere if kind == 3 else Cylinder, size_m, kappa)
    else:
        body = targets.shaped(FIT_BODIES[job.choice("MODEL")], size_m)
        name = f"{body.label()}, {size_m:g} m, {kappa:g} SI"
        target = Target(body, kappa, demagnetises=job.switch("DEMAGNETISATION"))
    job.info(
        tr("Target: {name}; {depth:g} m deep, with the sensor {height:g} m up.").format(
            name=name, depth=job.number("DEPTH"), height=job.number("SENSOR_HEIGHT")
        )
    )
    return target


def _aligned(job: Job, target: Target, plan: Search) -> Target:
    if not target.body.is_elongated:
        return target
    strike = job.optional_number("STRIKE")
    if strike is None:
        strike = search.weakest_strike_deg(target, plan)
        job.record(STRIKE=strike)
        job.info(
            tr(
                "No strike is given, so the worst is assumed: {strike:.0f}°. Without knowing it, "
                "walk lines in two directions."
            ).format(strike=strike)
        )
    return target.placed(strike_deg=strike)


def _warn_of_limits(job: Job, target: Target, plan: Search) -> None:
    body, distance_m = target.body, plan.distance_m(target)
    if body.is_elongated and plan.length_m < 10 * distance_m:
        job.warn(
            tr(
                "The target is modelled as endless, but is under ten times as long as it is far "
                "from the sensor. Its anomaly will be weaker: try it as a compact target too."
            )
        )
    width_m = 2 * body.radius_m if isinstance(body, Pipe) else getattr(body, "thickness_m", 0)
    if width_m > distance_m / 1.5:
        job.warn(
            tr(
                "The body is modelled as narrow, but is wide for its distance from the sensor, so "
                "the anomaly is overstated."
            )
        )
