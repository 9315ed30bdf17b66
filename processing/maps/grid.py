"""Grid readings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExtent

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


def cell_size() -> p.Parameter:
    """The cell size, shared with Survey to map."""
    return p.number("CELL_SIZE", tr("Cell size (m; empty: from the line spacing)"), minimum=0)


class GridReadings(Algorithm):
    def displayName(self) -> str:
        return tr("Grid readings")

    def help(self) -> Help:
        return Help(
            summary=tr("Makes a raster from readings. Flagged readings are skipped."),
            method=tr(
                "Readings are averaged within each cell, keeping their true positions. Minimum "
                "curvature then finds the smoothest surface through those means, as a thin plate "
                "would bend. Tension, from 0 to 1, stops it overshooting beside sharp anomalies; "
                "0.25 is usual where that is a problem. Linear interpolation joins the means by "
                "flat triangles and never overshoots.\n\n"
                "The cell size is a quarter of the line spacing, and cells more than one line "
                "spacing from a reading (half of it at the survey's edge) are left empty, unless "
                "you say otherwise."
            ),
            assumptions=tr(
                "The field is smooth between lines, and the lines have been levelled. A layer in "
                "degrees or in Web Mercator is gridded in its UTM zone."
            ),
            units=tr("Sizes are in metres, whatever the layer's unit. Values keep their unit."),
            limits=tr(
                "An anomaly narrower than the line spacing comes out as beads on the lines. Peaks "
                "under about three cells wide are lowered. At most 20 million cells, which take "
                "about 4 GB of memory."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        methods = [tr("Minimum curvature"), tr("Linear, on triangles")]
        blank = tr("Leave empty beyond (m from a reading; empty: automatic; 0: nowhere)")
        extent = tr("Extent (the cells' outer edge; empty: around the readings)")
        return [
            p.readings(),
            p.value_field(),
            cell_size(),
            p.choice("METHOD", tr("Method"), methods),
            *p.advanced(
                p.number("TENSION", tr("Tension (0 to 1)"), 0, 0, 1),
                p.number("BLANK_DISTANCE", blank, minimum=0),
                QgsProcessingParameterExtent("EXTENT", extent, optional=True),
            ),
            p.raster_output("OUTPUT", tr("Grid")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.gridding.gridder import GridOptions, grid_readings

        readings = job.readings(only=["time"])
        options = GridOptions(
            job.optional_number("CELL_SIZE"),
            job.extent("EXTENT", readings.frame),
            job.optional_number("BLANK_DISTANCE"),
            job.choice("METHOD"),
            job.number("TENSION"),
        )
        result = grid_readings(readings, options, job.progress)
        job.record(CELL_SIZE=result.cell_m, BLANK_DISTANCE=result.blank_m)
        job.write_grid(result.grid)
