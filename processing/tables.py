"""Table inputs that take a layer, or a text, spreadsheet or LAS file for our own reader."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFeatureSource

from ..core.language import tr
from .parameters import TABLE, Parameter
from .settings import plain_value

if TYPE_CHECKING:
    from ..core.table import Table
    from .job import Job

# These hold geometries or typed fields, which QGIS reads better than we would.
_LAYER_SUFFIXES = (
    *(".gpkg", ".shp", ".dbf", ".sqlite", ".db", ".geojson", ".json", ".fgb", ".gml", ".kml"),
    *(".kmz", ".gpx", ".tab", ".mif", ".dxf", ".vrt", ".zip", ".mdb", ".accdb", ".parquet"),
)


class _LayerOrFile(QgsProcessingParameterFeatureSource):
    """QGIS turns away a file that it cannot open as a layer, such as a LAS log."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        plain = value if context is None else plain_value(value, context)
        return bool(_file_and_sheet(plain) or super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        tables = tr("Tables and logs") + " (*.csv *.txt *.dat *.las *.xlsx *.xls *.ods *.gpkg)"
        return f"{tables};;{super().createFileFilter()}"


def table_input(key: str, label: str, optional: bool = False) -> Parameter:
    """Any vector layer or table file; ``book.xlsx|layername=Collars`` names a sheet."""
    return _LayerOrFile(key, label, [TABLE], optional=optional)


def read_input(job: Job, key: str, labels: Sequence[str] = ()) -> Table:
    """The table of a ``table_input``. In a file, columns that answer to ``labels`` stay text."""
    found = _file_and_sheet(plain_value(job.parameters.get(key), job.context))
    return job.table(key) if found is None else read_file(job, found[0], labels, found[1])


def read_file(job: Job, path: Path, labels: Sequence[str] = (), sheet: str = "") -> Table:
    """A text, spreadsheet or LAS file. Other than in LAS, numbers may still be held as text."""
    from ..core.formats.las import is_las, read_las
    from ..core.formats.spreadsheet import is_spreadsheet
    from ..core.formats.tables import TableOptions, read_table
    from ..core.formats.text import TextFile

    job.protect(path)
    progress = job.progress.part(0, 0)
    if not is_spreadsheet(path) and is_las(text := TextFile.open(path)):
        return read_las(text, progress)
    return read_table(path, labels, TableOptions(sheet=sheet), progress)


def _file_and_sheet(value: Any) -> tuple[Path, str] | None:
    if not isinstance(value, str):
        return None
    name, _, sheet = value.partition("|layername=")
    is_ours = os.path.isfile(name) and not name.lower().endswith(_LAYER_SUFFIXES)
    return (Path(name), sheet) if is_ours and "|" not in sheet else None
