"""Running ``currentfield``."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ....core.language import tr
from ....core.plan import currents
from ....core.plan.currents import Circuit
from ....core.plan.names import circuit_labels
from ....core.report.figures import new_figure
from ....core.report.page import Page
from ....core.table import Table
from ...location import field_at_location

if TYPE_CHECKING:
    from ...job import Job


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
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
    size, seen = float(at_sensor["dt_nt"][0]), float(at_sensor["df_nt"][0])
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
        "dt_nt": tr("Whole field"),
        "dz_nt": tr("Vertical component"),
        "df_nt": tr("Change in the total field"),
    }
    for name, label in curves.items():
        if np.isfinite(across[name]).any():
            axes.plot(across["distance_m"], across[name], label=label)
    axes.axvline(job.number("DISTANCE"), color="0.3", linestyle="--", linewidth=0.8)
    axes.set(xlabel=tr("Sensor to the right of the source (m)"), ylabel="nT")
    axes.grid(color="0.9")
    axes.legend(frameon=False)
    page = Page(tr("Field of a direct current"), circuit_labels()[job.choice("SOURCE")])
    page.bullets(job.infos + job.warnings)
    page.figure(figure, tr("A level line across the source. Dashes mark the sensor."))
    return page
