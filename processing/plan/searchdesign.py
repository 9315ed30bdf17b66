"""Whether a target can be found, and with what spacings."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputBoolean

from ...core.language import tr
from ...core.models.cylinder import Cylinder
from ...core.models.pipe import Pipe
from ...core.models.registry import FIT_BODIES
from ...core.models.sensor import QUANTITIES, Sensor, quantity_labels
from ...core.models.sphere import Sphere
from ...core.plan import search, targets, verdict
from ...core.plan.search import Search
from ...core.plan.targets import Target
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import field_at_location, location_parameters, missing_field

if TYPE_CHECKING:
    from ..job import Job


class SearchDesign(Algorithm):
    def displayName(self) -> str:
        return tr("Design a search")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives a target's expected anomaly, and the widest line and station spacing that "
                "finds it wherever it lies, or says that it cannot be found."
            ),
            tr(
                "The anomaly is computed for the site's field and your instrument. A target is "
                "found when two readings in a row on one line differ from the background by five "
                "times the noise; both numbers can be changed. Of the spacings that ensure this, "
                "the pair with the fewest readings is given. For a walking magnetometer, give its "
                "station spacing and get the widest lines.\n\nLines run along the magnetic "
                "meridian, or squarely across a long target. If its strike is not known, the "
                "strike with the weakest anomaly is used."
            ),
            tr(
                "Magnetisation is driven along the main field. Iron carries 100 to 1,000 A m² a "
                "tonne, and the spacings are for the weak end of that. A pipeline is a line of "
                "dipoles with the section of its wall. A void is a negative contrast. Dykes and "
                "contacts are vertical and bottomless."
            ),
            tr(
                "Metres, kilograms, SI susceptibility (4π times cgs), and nT, or nT/m for a "
                "gradient. Depth is below the ground: to the centre of anything round, and to the "
                "top of a vertical pipe, dyke or contact."
            ),
            tr(
                "The noise must include the soil and geology, which usually outweigh the "
                "instrument. The common objects are rough models. Remanence against the field can "
                "make a target weaker still. These spacings detect a target; to map its shape or "
                "find its depth, keep them under its distance from the sensor."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        kinds = [
            tr("Common object"),
            tr("Mass of iron"),
            tr("Steel pipeline"),
            tr("Round void (cave, tomb)"),
            tr("Long void (tunnel)"),
            tr("Geological body"),
        ]
        return [
            p.choice("TARGET", tr("Target"), kinds),
            p.choice("OBJECT", tr("Common object"), [name for name, _ in targets.common_objects()]),
            p.number("MASS", tr("Mass of iron (kg)"), 100, 0.001),
            p.choice("MODEL", tr("Geological body"), [body.label() for body in FIT_BODIES]),
            p.number("SIZE", tr("Diameter or thickness of a pipeline, void or body (m)"), 1, 0.001),
            p.number(
                "SUSCEPTIBILITY", tr("Susceptibility of a body, or round a void (SI)"), 0.01, -0.5
            ),
            p.number("DEPTH", tr("Depth (m)"), 2, 0),
            p.number("SENSOR_HEIGHT", tr("Sensor height (m)"), 1, 0),
            p.number("NOISE", tr("Noise, with that of the ground (nT, or nT/m)"), 1, 1e-6),
            p.choice("QUANTITY", tr("Quantity measured"), quantity_labels()),
            p.number("STATION_SPACING", tr("Station spacing, if it is settled (m)"), None, 0.001),
            *location_parameters(),
            *p.advanced(
                p.number(
                    "STRIKE", tr("Strike of a long target (°; empty: the worst)"), None, -360, 360
                ),
                p.number("LENGTH", tr("Length of a long target (m)"), None, 0.001),
                p.number("WALL", tr("Wall of a pipeline (mm)"), 6, 0.01),
                p.number("SENSOR_SEPARATION", tr("Gradiometer's sensor separation (m)"), 1, 0),
                p.number("SIGNAL_TO_NOISE", tr("Threshold, in multiples of the noise"), 5, 1),
                p.number(
                    "READINGS", tr("Readings in a row beyond the threshold"), 2, 1, whole=True
                ),
                p.switch("DEMAGNETISATION", tr("Allow for a body's demagnetisation"), True),
            ),
            p.report_output(),
            p.layer_output("OUTPUT", tr("Design at several depths"), p.TABLE),
            QgsProcessingOutputBoolean("FOUND", tr("The target can be found")),
            p.number_output("PEAK", tr("Expected peak")),
            p.number_output("MAX_LINE_SPACING", tr("Widest line spacing (m)")),
            p.number_output("MAX_STATION_SPACING", tr("Widest station spacing (m)")),
            p.number_output("MAX_DEPTH", tr("Greatest depth at which it shows (m)")),
        ]

    def execute(self, job: Job) -> None:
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
