"""Read another program's grid."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class ImportGrid(Algorithm):
    def displayName(self) -> str:
        return tr("Import grid")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Converts a Geosoft grid, a Geoplot composite, or a Surfer, GXF, ER Mapper, Esri "
                "ASCII or netCDF grid to a GeoTIFF."
            ),
            method=tr(
                "The format is told from the file's content. Each node becomes the middle of a "
                "cell, and dummies become no-data. Nothing is resampled, so a rotated grid stays "
                "rotated. For a Geoplot composite choose either the .cmp or the .cmd file."
            ),
            assumptions=tr(
                "The CRS is the one you choose, else the one in the file or in a Geosoft "
                ".grd.xml beside it. With neither, the grid is a local one in metres."
            ),
            units=tr("Values and coordinates are kept as they are in the file."),
            limits=tr(
                "100 million cells; the first band only. Geosoft colour grids and Geosoft's "
                "'speed' compression are not read. Values are stored as 32-bit floats, which is "
                "0.004 nT in a total field."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Grid file")),
            p.crs("CRS", tr("CRS of the file (empty: from the file, or a local grid)")),
            *p.advanced(p.date("DATE", tr("Survey date, for the main field in later steps"))),
            p.raster_output("OUTPUT", tr("Imported grid")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.traverses import is_tagged
        from ...core.formats.grids.registry import read_grid
        from ...plugin.styles.greyscale import greyscale_style

        grid = read_grid(job.paths("INPUT")[0], job.progress)
        grid = replace(grid, crs=job.crs("CRS") or grid.crs, date=job.date("DATE"))
        rows, columns = grid.values.shape
        job.info(
            tr("{columns:,} by {rows:,} cells of {width:.4g} by {height:.4g} m.").format(
                columns=columns, rows=rows, width=grid.spacing_m[1], height=grid.spacing_m[0]
            )
        )
        if not grid.crs:
            job.warn(tr("The file names no CRS, so it is a local grid. Choose one if it has one."))
        job.write_grid(grid, style=greyscale_style(grid) if is_tagged(grid) else None)
