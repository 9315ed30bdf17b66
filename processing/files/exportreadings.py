"""Write readings as Geosoft XYZ or CSV."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class ExportReadings(Algorithm):
    def displayName(self) -> str:
        return tr("Export readings")

    def help(self) -> Help:
        return Help(
            summary=tr("Writes readings as Geosoft XYZ or as CSV, for other programs."),
            method=tr(
                "A file named .xyz is written as Geosoft XYZ, with Line and Tie markers and * for "
                "no value; any other as CSV. The coordinates come first, then longitude and "
                "latitude, then every field. Rows keep their order."
            ),
            assumptions=tr("Ties are the lines whose field line_type says TIE."),
            units=tr("Those of the layer. Longitude and latitude are WGS 84, and times UTC."),
            limits=tr(
                "Flagged readings are written too, unless they are left out. In XYZ, spaces in "
                "text become underscores. Text that a spreadsheet would run as a formula gets an "
                "apostrophe in front."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.switch("SKIP_FLAGGED", tr("Leave out flagged readings")),
            p.file_output("OUTPUT", tr("Exported readings"), "Geosoft XYZ (*.xyz);;CSV (*.csv)"),
        ]

    def execute(self, job: Job) -> None:
        from ...core.formats.export import write_csv, write_xyz
        from ...core.readings import Readings

        readings = Readings.of(job.table("INPUT"))
        if job.switch("SKIP_FLAGGED"):
            readings = readings.take(~readings.flagged())
        path = job.output_path("OUTPUT")
        write = write_xyz if path.suffix.lower() == ".xyz" else write_csv
        write(readings, path, job.progress)
        job.info(tr("{count:,} readings were written.").format(count=len(readings)))
