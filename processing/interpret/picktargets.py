"""Pick buried objects on a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help
from .lineinputs import read_sensor, sensor_parameters

if TYPE_CHECKING:
    from ..job import Job


class PickTargets(Algorithm):
    def displayName(self) -> str:
        return tr("Pick targets (dig list)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Finds buried iron objects on a grid, and lists the place, depth, moment and "
                "likely mass of each."
            ),
            method=tr(
                "A dipole of any direction and a background plane are fitted at each peak of the "
                "analytic signal, together with any close neighbours. Its anomaly is taken off "
                "and the rest is searched again. The mass range takes iron to carry 0.1 to 1 A m² "
                "a kilogram. A large angle_to_field_deg shows permanent magnetisation. The "
                "residual grid shows what the targets do not explain."
            ),
            assumptions=tr(
                "Objects are smaller than their distance from the sensor, and the lines were no "
                "further apart than that distance. The ground is level."
            ),
            units=tr(
                "Depths to the centre, in metres below the ground; moments in A m²; masses in kg. "
                "Amplitudes are from trough to peak, in the grid's units."
            ),
            limits=tr(
                "The list cannot show that ground is clear: small, deep or non-ferrous objects, "
                "and those beside strong anomalies, are missed. Masses are good to a factor of "
                "several. Pipes, fences and magnetic rock give rows of false targets, mostly "
                "flagged poor_fit. Other flags are overlapped, cut_off, undersampled and "
                "above_ground."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            *sensor_parameters(),
            p.number("MIN_AMPLITUDE", tr("Least amplitude (empty: from the noise)"), None, 0),
            *p.main_field(),
            *p.advanced(
                p.number("MAX_DEPTH", tr("Greatest depth (m; empty: automatic)"), None, 0),
                p.switch("IS_DIFFERENCE", tr("Gradiometer values are differences in nT, not nT/m")),
            ),
            p.layer_output("OUTPUT", tr("Targets")),
            p.report_output(label=tr("Dig list")),
            p.raster_output("RESIDUAL", tr("Residual"), on_request=True),
        ]

    def execute(self, job: Job) -> None:
        from ...core.depth.picks import picks_table
        from ...core.depth.targets.diglist import DETAILS, Limits, pick_targets
        from ...core.report.diglist import dig_page
        from ...plugin.styles.interpretation import targets_style

        grid = filtering.grid_for_depths(job)
        main = job.main_field(grid.frame, grid.date, needs_intensity=False)
        if filtering.is_at_pole(job):
            job.warn(
                tr("Reduction to the pole distorts objects with remanence. Use the plain grid.")
            )
        sensor = read_sensor(job, holds_gradients=grid.units == "nT/m")
        limits = Limits(job.optional_number("MIN_AMPLITUDE"), job.optional_number("MAX_DEPTH"))
        found = pick_targets(grid, main, sensor, limits, job.switch("IS_DIFFERENCE"), job.progress)
        job.record(MIN_AMPLITUDE=found.least_amplitude)
        filtering.report_picks(job, found.targets)
        job.write("OUTPUT", picks_table(found.targets, grid.frame, DETAILS), targets_style)
        if job.wants("RESIDUAL"):
            job.write_grid(found.residual, "RESIDUAL")
        if job.wants("REPORT"):
            dig_page(grid, found, job.warnings).save(job.output_path("REPORT"))
