"""Draw a body's anomaly onto readings or a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.models.registry import BODIES
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import lineinputs as lines

if TYPE_CHECKING:
    from ...core.arrays import Array
    from ...core.frame import Frame
    from ...core.models.forward import Model
    from ...core.table import Table
    from ..job import Job

_SIZES = ("RADIUS", "THICKNESS", "WIDTH", "LENGTH", "EXTENT")


class ForwardModel(Algorithm):
    def displayName(self) -> str:
        return tr("Model a body's anomaly")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Computes the anomaly of a simple body at the points of a layer, on the ground or "
                "down a hole, or on the cells of a raster."
            ),
            method=tr(
                "Exact fields of uniformly magnetised bodies, with remanence and demagnetisation. "
                "Points keep their fields and gain model_nt, which the chosen instrument would "
                "read, and the anomaly's north, east and down components. If they have values, "
                "residual_nt is the value less the model. A raster only lends its cells.\n\n"
                "Each body takes the sizes it has: a radius (sphere, pipe, cylinder), a thickness "
                "(thin dyke, plate) or a width (thick dyke, plate, prism). Dykes, plates, prisms "
                "and polygons take a length along the strike; pipes, dykes, prisms and contacts a "
                "depth extent."
            ),
            assumptions=tr(
                "Level ground. The body dips to the right of its strike, and a dip over 90° is to "
                "the left. A contact's magnetic rock lies to the right. Susceptibility and "
                "remanence are contrasts with the surroundings. Points are at the sensor's height; "
                "if the ground's elevation is given they are at their own elevation_m, or z."
            ),
            units=tr(
                "Metres, nT (nT/m for gradients), SI susceptibility, A/m. The depth is to the "
                "centre of a sphere or cylinder, and to the top of anything else. Azimuths are "
                "from true north."
            ),
            limits=tr(
                "Demagnetisation is exact for spheres, cylinders and endless sheets; other bodies "
                "take that of the nearest ellipsoid. Pipes, thin dykes and plates hold from about "
                "three thicknesses away. A bottomless contact's anomaly has no natural zero."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        position = tr("Position of the body (empty: the middle of the data)")
        ground = tr("Elevation of the ground, for points down a hole or in the air (m)")
        return [
            p.layer("INPUT", tr("Points"), p.POINTS, optional=True),
            p.raster("GRID", tr("Raster whose cells to use"), optional=True),
            p.choice("MODEL", tr("Body"), [body.label() for body in BODIES]),
            QgsProcessingParameterPoint("POSITION", position, optional=True),
            p.number("DEPTH", tr("Depth below the ground (m)"), 20, 0),
            p.number("SUSCEPTIBILITY", tr("Susceptibility (SI)"), 0.05, -0.99),
            p.number("RADIUS", tr("Radius (m; empty: a quarter of the depth)"), None, 0),
            p.number("THICKNESS", tr("Thickness (m; empty: a tenth of the depth)"), None, 0),
            p.number("WIDTH", tr("Width (m; empty: twice the depth)"), None, 0),
            p.number("STRIKE", tr("Strike (° from true north)"), 90, -360, 360),
            p.number("DIP", tr("Dip (°, down to the right of the strike)"), 90, 0, 180),
            *lines.sensor_parameters(),
            *p.main_field(),
            *p.advanced(
                p.number("LENGTH", tr("Length along the strike (m; empty: endless)"), None, 0),
                p.number("EXTENT", tr("Depth extent (m; empty: bottomless)"), None, 0),
                p.text("CORNERS", tr("Polygon's corners (m across and down: -20 0; 20 0; 0 50)")),
                p.number("REMANENCE", tr("Remanence (A/m)"), 0, 0),
                *lines.remanence_direction(),
                p.switch("DEMAGNETISATION", tr("Allow for demagnetisation"), True),
                p.number("GROUND_ELEVATION", ground),
                p.value_field(),
            ),
            p.layer_output("OUTPUT", tr("Modelled points")),
            p.raster_output("OUTPUT_GRID", tr("Modelled grid")),
        ]

    def execute(self, job: Job) -> None:
        if not (job.is_given("INPUT") or job.is_given("GRID")):
            raise MagSurveyError(tr("Choose points or a raster to draw the anomaly on."))
        points = job.table("INPUT") if job.is_given("INPUT") else None
        grid = job.grid("GRID") if job.is_given("GRID") else None
        middle = None
        if points is not None:
            middle = _draw_on_points(job, points)
        if grid is not None:
            frame, (rows, columns) = grid.frame, grid.values.shape
            middle = middle or (*grid.centres((rows - 1) / 2, (columns - 1) / 2), grid.crs)
            model = _model(job, frame, grid.date, middle)
            job.write_grid(model.on_grid(grid, job.progress.part(0.5, 1)), "OUTPUT_GRID")


def _draw_on_points(job: Job, points: Table) -> tuple[float, float, str | None]:
    """Write the points, and give their middle."""
    from ...core.readings import VALUE, Readings
    from ...plugin.styles.readings import readings_style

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
    from ...core.models.forward import Model, build_body, parse_corners
    from ...core.models.rock import Rock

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
