"""The field of a direct current."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core.language import tr
from ...core.plan import currents
from ...core.plan.currents import Circuit
from ...core.report.figures import new_figure
from ...core.report.page import Page
from ...core.table import Table
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..location import field_at_location, location_parameters

if TYPE_CHECKING:
    from ..job import Job


class CurrentField(Algorithm):
    def displayName(self) -> str:
        return tr("Field of a direct current")

    def help(self) -> Help:
        return Help(
            tr(
                "Gives the field of a wire, a pair of wires, a current sheet or a coil, for "
                "judging interference from a railway or power line, or tracing a pipe that carries "
                "a current."
            ),
            tr(
                "The field follows from the law of Biot and Savart, at the sensor and along a "
                "level line across the source. A total-field instrument sees only the part along "
                "the main field, which is given too if the place or the field is. The safe "
                "distance is where the whole field falls below the tolerance in every direction."
            ),
            tr(
                "Wires and sheets are level and endless, and the current flows towards the "
                "azimuth. A pair's return wire lies to the right, and distances count from midway "
                "between the two. A coil's field points along the azimuth and plunge inside it. "
                "Helmholtz coils are one radius apart, each with the given turns."
            ),
            tr("Amperes (per metre of width for a sheet), metres, degrees and nT."),
            tr(
                "Alternating current, and current that returns through the ground, are not "
                "modelled. A railway leaks current to the ground, so its field lies between that "
                "of a pair and that of a wire. A solenoid is taken as short beside its distance."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.choice("SOURCE", tr("Kind of circuit"), currents.kind_labels()),
            p.number("CURRENT", tr("Current (A; A/m for a sheet)"), 1),
            p.number(
                "AZIMUTH", tr("Azimuth of the current, or of a coil's axis (°)"), 0, -360, 360
            ),
            p.number("DEPTH", tr("Source below the sensor (m; negative if above)"), 2),
            p.number("DISTANCE", tr("Sensor to the right of the source (m)"), 0),
            p.number("SEPARATION", tr("Separation of a pair (m)"), 5, 0.0001),
            p.number("TURNS", tr("Turns of a coil"), 100, 1, whole=True),
            p.number("RADIUS", tr("Radius of a coil (m)"), 0.5, 0.0001),
            p.number("TOLERANCE", tr("Interference that can be tolerated (nT)"), 1, 1e-6),
            *location_parameters(),
            *p.advanced(p.number("PLUNGE", tr("Plunge of a coil's axis (°)"), 0, -90, 90)),
            p.report_output(),
            p.layer_output("OUTPUT", tr("Profile across the source"), p.TABLE),
            p.number_output("FIELD_NT", tr("Field at the sensor (nT)")),
            p.number_output("MEASURED_NT", tr("Change in the total field (nT)")),
            p.number_output("SAFE_DISTANCE", tr("Safe distance (m)")),
        ]

    def execute(self, job: Job) -> None:
        circuit = Circuit(
            currents.KINDS[job.choice("SOURCE")],
            current_a=job.number("CURRENT"),
            azimuth_deg=job.number("AZIMUTH"),
            plunge_deg=job.number("PLUNGE"),
            separation_m=job.number("SEPARATION"),
            turns=job.integer("TURNS"),
            radius_m=job.number("RADIUS"),
        )
        main, right_m, depth_m = field_at_location(job), job.number("DISTANCE"), job.number("DEPTH")
        _report(job, circuit, currents.at_sensor(circuit, main, right_m, depth_m))
        job.progress.step(0.3)
        reach_m = max(5 * abs(depth_m), 1.5 * abs(right_m), 2 * circuit.size_m)
        across = currents.profile(circuit, main, np.linspace(-reach_m, reach_m, 201), depth_m)
        job.write("OUTPUT", across)
        if job.wants("REPORT"):
            _page(job, across).save(job.output_path("REPORT"))


def _report(job: Job, circuit: Circuit, at_sensor: Table) -> None:
    size, seen = float(at_sensor["field_nt"][0]), float(at_sensor["dt_nt"][0])
    safe_m = currents.safe_distance_m(circuit, job.number("TOLERANCE"))
    job.results.update(FIELD_NT=size, MEASURED_NT=None, SAFE_DISTANCE=None)
    job.info(tr("The field at the sensor is {field:,.4g} nT.").format(field=size))
    if math.isfinite(seen):
        job.results["MEASURED_NT"] = seen
        job.info(tr("It changes a total-field reading by {change:,.4g} nT.").format(change=seen))
    else:
        job.info(tr("Give the place or the main field to learn how much of it would be measured."))
    if math.isfinite(safe_m):
        job.results["SAFE_DISTANCE"] = safe_m
        job.info(
            tr("The field is under {tolerance:g} nT beyond {distance:,.1f} m.").format(
                tolerance=job.number("TOLERANCE"), distance=safe_m
            )
        )
    else:
        job.warn(tr("An endless sheet's field does not fall off, so no distance is safe."))


def _page(job: Job, across: Table) -> Page:
    figure = new_figure(8, 3.6)
    axes = figure.subplots()
    curves = {
        "field_nt": tr("Whole field"),
        "dz_nt": tr("Vertical component"),
        "dt_nt": tr("Change in the total field"),
    }
    for name, label in curves.items():
        if np.isfinite(across[name]).any():
            axes.plot(across["distance_m"], across[name], label=label)
    axes.axvline(job.number("DISTANCE"), color="0.3", linestyle="--", linewidth=0.8)
    axes.set(xlabel=tr("Sensor to the right of the source (m)"), ylabel="nT")
    axes.grid(color="0.9")
    axes.legend(frameon=False)
    page = Page(tr("Field of a direct current"), currents.kind_labels()[job.choice("SOURCE")])
    page.bullets(job.infos + job.warnings)
    page.figure(figure, tr("A level line across the source. Dashes mark the sensor."))
    return page
