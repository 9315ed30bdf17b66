"""Writing a GeoPackage in bulk: OGR lays out the empty file, and SQLite fills it."""

from __future__ import annotations

import sqlite3
import struct
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.progress import SILENT, Progress
from ..crs import crs_wkt
from .features import NO_GEOMETRY, POINT, Features, Z
from .rtree import fill_rtree
from .sql import insert_columns, quoted

_BLOCK = 50_000
# With no CRS at all, GDAL before 3.9 records one that QGIS takes for degrees.
_LOCAL_GRID = 'LOCAL_CS["Undefined Cartesian SRS"]'


def write_geopackage(path: Path, features: Features, progress: Progress = SILENT) -> str:
    """Write a new file with one layer and its spatial index, and give the layer's name."""
    try:
        name, geometry = _lay_out(path, features)
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            # Nobody sees the file until it is whole, so it needs no journal.
            database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; BEGIN")
            # The triggers keep the index and the count, a row at a time; both are done in bulk.
            triggers = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE type='trigger' AND tbl_name=?", [name]
            ).fetchall()
            for trigger, _ in triggers:
                database.execute("DROP TRIGGER " + quoted(trigger))
            _fill(database, name, geometry, features, progress.part(0, 0.85))
            if geometry:
                _index(database, name, geometry, _boxes(features), progress.part(0.85, 1))
            for _, statement in triggers:
                database.execute(statement)
            database.execute("COMMIT")
    except (sqlite3.Error, RuntimeError) as error:
        raise MagSurveyError(
            tr("{name} could not be written ({problem}). Check the free space on the disk.").format(
                name=path.name, problem=error
            )
        ) from error
    return name


def _lay_out(path: Path, features: Features) -> tuple[str, str]:
    """Make the empty layer; give its name and that of its geometry column, if it has one."""
    from osgeo import gdal, ogr, osr

    columns = features.table.columns
    key, geometry = (_unused(name, columns) for name in ("fid", "geom"))
    crs = features.table.crs
    reference = osr.SpatialReference(crs_wkt(crs) if crs else _LOCAL_GRID)
    name = path.stem
    if name.lower().startswith(("gpkg", "sqlite_")) or not name[:1].isalnum():
        name = "layer_" + name
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    kind = ogr.GT_SetZ(features.kind - Z) if features.kind > Z else features.kind
    options = [f"FID={key}", f"GEOMETRY_NAME={geometry}"]
    layer = None if dataset is None else dataset.CreateLayer(name, reference, kind, options)
    if layer is None or any(layer.CreateField(_field(*item)) for item in columns.items()):
        raise RuntimeError(gdal.GetLastErrorMsg())
    if layer.SyncToDisk():
        raise RuntimeError(gdal.GetLastErrorMsg())
    return name, "" if features.kind == NO_GEOMETRY else geometry


def _unused(name: str, columns: Any) -> str:
    while name in map(str.lower, columns):
        name += "_"
    return name


def _field(name: str, column: Array) -> Any:
    from osgeo import ogr

    kinds = {"f": ogr.OFTReal, "i": ogr.OFTInteger64, "u": ogr.OFTInteger64, "b": ogr.OFTInteger}
    kinds["M"] = ogr.OFTDate if column.dtype == "M8[D]" else ogr.OFTDateTime
    field = ogr.FieldDefn(name, kinds.get(column.dtype.kind, ogr.OFTString))
    if column.dtype.kind == "b":
        field.SetSubType(ogr.OFSTBoolean)
    return field


def _fill(
    database: sqlite3.Connection, name: str, geometry: str, features: Features, progress: Progress
) -> None:
    header = b""
    if geometry:
        (system,) = database.execute("SELECT srs_id FROM gpkg_geometry_columns").fetchone()
        header = struct.pack("<2sBBi", b"GP", 0, 1, system)
    for rows in progress.slices(len(features), _BLOCK):
        block = {field: _stored(column[rows]) for field, column in features.table.columns.items()}
        if geometry:
            block[geometry] = features.geometries(rows, header)
        insert_columns(database, name, block)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count=?", [len(features)])


def _stored(column: Array) -> list[Any]:
    """Values as SQLite takes them; it stores NaN as null by itself."""
    if column.dtype.kind == "M":
        times = column if column.dtype == "M8[D]" else column.astype("M8[ms]")
        column = np.datetime_as_string(times, timezone="UTC").astype(object)
        column[np.isnat(times)] = None
    values: list[Any] = column.tolist()
    return values


def _boxes(features: Features) -> tuple[Array, ...]:
    """The west, east, south and north edges of each feature; NaN for one with no geometry."""
    from osgeo import ogr

    x, y = features.table.x, features.table.y
    if features.kind % Z == POINT and x is not None and y is not None:
        return x, x, y, y
    shapes = [shape and ogr.CreateGeometryFromWkb(shape) for shape in features.shapes]
    boxes = [s.GetEnvelope() if s and not s.IsEmpty() else [np.nan] * 4 for s in shapes]
    return tuple(np.array(boxes, dtype=float).reshape(-1, 4).T)


def _index(
    database: sqlite3.Connection,
    name: str,
    geometry: str,
    boxes: tuple[Array, ...],
    progress: Progress,
) -> None:
    placed = np.isfinite(boxes[0]) & np.isfinite(boxes[2])
    if not placed.any():
        return
    extent = [
        float(edges[placed].max() if side % 2 else edges[placed].min())
        for side, edges in enumerate(boxes)
    ]
    database.execute("UPDATE gpkg_contents SET min_x=?, max_x=?, min_y=?, max_y=?", extent)
    fill_rtree(database, f"rtree_{name}_{geometry}", boxes, np.flatnonzero(placed), progress)
