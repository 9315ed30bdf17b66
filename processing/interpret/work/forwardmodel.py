"""Running ``forwardmodel``."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.models.forward import Model, build_body, parse_corners
from ....core.models.registry import BODIES
from ....core.models.rock import Rock
from ....core.readings import VALUE, Readings
from ....plugin.styles.readings import readings_style
from .. import lineinputs as lines

if TYPE_CHECKING:
    from ....core.arrays import Array
    from ....core.frame import Frame
    from ....core.table import Table
    from ...job import Job

_SIZES = ("RADIUS", "THICKNESS", "WIDTH", "LENGTH", "EXTENT")


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
    if not (job.is_given("INPUT") or job.is_given("GRID")):
        raise MagSurveyError(tr("Choose points or a raster to draw the anomaly on."))
    points = job.table("INPUT") if job.is_given("INPUT") else None
    grid = job.grid("GRID") if job.is_given("GRID") else None
    middle = None if points is None else _draw_on_points(job, points)
    if grid is not None:
        frame, (rows, columns) = grid.frame, grid.values.shape
        x, y = grid.centres((rows - 1) / 2, (columns - 1) / 2)
        model = _model(job, frame, grid.date, middle or (float(x), float(y), grid.crs))
        job.write_grid(model.on_grid(grid, job.progress.part(0.5, 1)), "OUTPUT_GRID")


def _draw_on_points(job: Job, points: Table) -> tuple[float, float, str | None]:
    """Write the points, and give their middle."""

    if points.x is None or points.y is None or not np.isfinite(points.x).any():
        raise MagSurveyError(tr("{name} has no points with a position.").format(name=points.name))
    x, y = ((np.nanmin(axis) + np.nanmax(axis)) / 2 for axis in (points.x, points.y))
    model = _model(job, points.frame, Readings.of(points).date, (x, y, points.crs))
    columns = model.at_points(points, _depths_m(job, points), job.progress.part(0, 0.5))
    field = job.text("FIELD") or VALUE
    if field in points or field != VALUE:
        columns["residual_nt"] = points.numbers(field) - columns["model_nt"]
    modelled = Readings.of(points.with_columns(**columns), "model_nt")
    job.write("OUTPUT", modelled, readings_style(modelled))
    return x, y, points.crs


def _depths_m(job: Job, points: Table) -> Array | None:
    ground_m = job.optional_number("GROUND_ELEVATION")
    if ground_m is None:
        if "hole" in points:
            job.warn(
                tr("The points are taken to be on the ground. For a hole, set GROUND_ELEVATION.")
            )
        return None
    elevation_m = points.numbers("elevation_m") if "elevation_m" in points else points.z
    if elevation_m is None or not np.isfinite(elevation_m).any():
        raise MagSurveyError(
            tr("{name} has no elevation_m and no z. Leave GROUND_ELEVATION empty.").format(
                name=points.name
            )
        )
    return ground_m - elevation_m


def _model(
    job: Job, frame: Frame, date: np.datetime64 | None, middle: tuple[float, float, str | None]
) -> Model:
    kind = BODIES[job.choice("MODEL")]
    x, y, crs = job.point("POSITION") if job.is_given("POSITION") else middle
    if not job.is_given("POSITION"):
        job.info(tr("The body is put under the middle, at {x:.8g}, {y:.8g}.").format(x=x, y=y))
    x_m, y_m = frame.to_metres(np.array([x]), np.array([y]), crs)
    known = {
        "x_m": float(x_m[0]),
        "y_m": float(y_m[0]),
        "depth_m": job.number("DEPTH"),
        "strike_deg": job.number("STRIKE") - frame.convergence_deg,
        "dip_deg": job.number("DIP"),
        "corners_m": parse_corners(job.text("CORNERS")) if kind.code == "polygon" else None,
        **{key.lower() + "_m": job.optional_number(key) for key in _SIZES},
    }
    remanence = job.number("REMANENCE")
    direction = lines.read_remanence_direction(job, frame, bool(remanence))
    rock = Rock(job.number("SUSCEPTIBILITY"), remanence, *direction, job.switch("DEMAGNETISATION"))
    body = build_body(kind, known, job.progress)
    return Model(body, rock, job.main_field(frame, date), lines.read_sensor(job))
