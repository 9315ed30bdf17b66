"""Draw a body's anomaly onto readings or a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterPoint

from ...core.language import tr
from ...core.models.names import CODES, body_choices
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import lineinputs as lines

if TYPE_CHECKING:
    from ..job import Job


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
            p.choice("MODEL", tr("Body"), body_choices(CODES)),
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
        from .work.forwardmodel import execute

        execute(job)
