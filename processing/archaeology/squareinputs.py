"""Parameters and outputs that the tools for walked squares share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Help

if TYPE_CHECKING:
    from ...core.archaeology.placing import Placement
    from ...core.archaeology.traverses import Seams
    from ...core.arrays import Array
    from ...core.grid import Grid
    from ...core.table import Table
    from ..job import Job


def direction() -> p.Parameter:
    """Which way the traverses run."""
    options = [tr("Detect"), tr("Along the raster's rows"), tr("Along the raster's columns")]
    return p.choice("TRAVERSES", tr("Direction of the traverses"), options)


def destripe_method() -> p.Parameter:
    """The options of ``core.archaeology.destripe.Method``."""
    options = [
        tr("Spare features along the traverses"),
        tr("Zero mean"),
        tr("Zero median"),
        tr("Spare features, with one constant to a traverse"),
    ]
    return p.choice("METHOD", tr("Method"), options)


def squares() -> list[p.Parameter]:
    """The parameters that ``given_seams`` reads."""
    return [
        p.layer("SQUARES", tr("Squares (empty: from the raster)"), p.POLYGONS, optional=True),
        p.number("SQUARE_SIZE", tr("Or their side (m), from the raster's first cell"), None, 0.1),
    ]


def given_seams(job: Job, grid: Grid) -> Seams | None:
    """Where the squares meet, if the user said."""
    from ...core.archaeology.traverses import Seams

    if job.is_given("SQUARES"):
        table, x, y = square_corners(job)
        return Seams.of_corners(
            grid, *grid.frame.to_map(*grid.frame.to_metres(x, y, table.crs), grid.crs)
        )
    size_m = job.optional_number("SQUARE_SIZE")
    return None if size_m is None else Seams.of_size(grid, size_m)


def square_corners(job: Job) -> tuple[Table, Array, Array]:
    """The layer of squares, and the x and y of each one's four corners."""
    import numpy as np

    from ...plugin.vectors.read import polygon_parts

    table, shapes = job.shapes("SQUARES")
    rings = [[part[0][:-1] for part in polygon_parts(shape)] for shape in shapes]
    if not rings or any(len(parts) != 1 or len(parts[0]) != 4 for parts in rings):
        raise MagSurveyError(
            tr(
                "{name} must hold whole squares, each with four corners. Use the squares of an "
                "archaeological grid, without clipping them."
            ).format(name=table.name)
        )
    corners = np.array([parts[0] for parts in rings])
    return table, corners[..., 0], corners[..., 1]


def survey_grid(job: Job) -> Grid:
    """The input raster, which must hold something."""
    import numpy as np

    grid = job.grid()
    if np.isnan(grid.values).all():
        raise MagSurveyError(
            tr("{name} has no values. Check its no-data setting.").format(name=grid.name)
        )
    return grid


def write_greyscale(job: Job, grid: Grid, limits: tuple[float, float] | None = None) -> None:
    """Output a raster in grey, black positive."""
    from ...plugin.styles.greyscale import greyscale_style

    job.write_grid(grid, style=greyscale_style(grid, limits))


def pegs() -> list[p.Parameter]:
    """The inputs that ``placement`` reads."""
    fits = [
        tr("Shift and rotate"),
        tr("Shift, rotate and scale"),
        tr("Affine (three pegs or more)"),
    ]
    return [
        p.layer("PEGS", tr("Pegs, at their places on the map"), p.POINTS),
        p.field("X_FIELD", tr("Field with the peg's local x (empty: detect)"), "PEGS"),
        p.field("Y_FIELD", tr("Field with the peg's local y (empty: detect)"), "PEGS"),
        *p.advanced(
            p.choice("FIT", tr("Fit"), fits),
            p.switch("MIRRORED", tr("The local grid is mirrored (x lies to the left of y)")),
        ),
    ]


def placing_help(summary: str, method: str) -> Help:
    """The help of a tool that places a survey from pegs."""
    return Help(
        summary,
        method,
        assumptions=tr(
            "Each peg is a point on the map with its local x and y in two fields, by default "
            "grid_x_m and grid_y_m, or local_x and local_y. Local coordinates are metres on "
            "the ground; for feet, let the fit scale."
        ),
        units=tr("Residuals are in metres, from the peg to where the fit puts it."),
        limits=tr(
            "Two pegs check only their distance, and cannot reveal a mirrored grid: use three "
            "or more. A residual over 0.25 m gets a warning."
        ),
    )


def peg_outputs() -> list[p.Parameter]:
    """The outputs that ``placement`` fills."""
    return [
        p.layer_output("RESIDUALS", tr("Pegs with residuals"), on_request=True),
        p.number_output("RMS", tr("RMS residual (m)")),
    ]


def placement(job: Job, local_crs: str | None) -> Placement:
    """Fit the pegs, and output their residuals."""
    from ...core.archaeology.placing import Fit, fit_pegs

    if local_crs:
        job.warn(tr("The survey has a CRS. It is ignored, and the coordinates are taken as local."))
    fields = job.text("X_FIELD"), job.text("Y_FIELD")
    fit = Fit(job.choice("FIT"))
    found = fit_pegs(job.table("PEGS"), fields, fit, job.switch("MIRRORED"), job.progress)
    job.results["RMS"] = found.rms_m
    if job.wants("RESIDUALS"):
        job.write("RESIDUALS", found.pegs)
    return found
