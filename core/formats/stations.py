"""A GPS track or a station list, from a GPX file, a table or a layer, in one shape."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from .. import projection
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, text_column
from .columns import METRES, heading
from .interpret import labels_of
from .options import ImportOptions
from .positions import read_positions
from .reader import Dump
from .roles import find_roles, matching
from .tables import as_sheet, open_text, read_sheet
from .times import read_times
from .values import without_dummies

_GPX_LAYERS = ("track_points", "waypoints", "route_points")


def read_fixes(
    path: Path, options: ImportOptions, by_label: bool = False, progress: Progress = SILENT
) -> Table:
    """Points with the columns time, line, station and elevation_m, as far as the file has them.

    A GPX file gives its track, or its waypoints if it has no track or the join is ``by_label``.
    """
    text = open_text(path, options.table, progress)
    if any("<gpx" in line for line in text.head[:20]) or path.suffix.lower() == ".gpx":
        points = _gpx(path, by_label, progress)
        return layer_fixes(points, options, progress)
    return _fixes(Dump(read_sheet(text, options.table, progress)), Table({}), options)


def layer_fixes(layer: Table, options: ImportOptions, progress: Progress = SILENT) -> Table:
    """The same from a layer. Times may be text, and a plain table may have coordinate columns."""
    if not len(layer):
        raise MagSurveyError(
            tr("{name} has no positions. Give a GPX file as a file (POSITIONS_FILE).").format(
                name=layer.name
            )
        )
    columns = {
        name: np.where(np.isnat(values), "", np.char.add(values.astype(str), "Z"))
        if values.dtype.kind == "M" and (values != values.astype("M8[D]")).any()
        else values
        for name, values in layer.columns.items()
    }
    sheet = replace(as_sheet(replace(layer, columns=columns), list(columns)), progress=progress)
    return _fixes(Dump(sheet), layer, options)


def _fixes(dump: Dump, layer: Table, options: ImportOptions) -> Table:
    roles, name = find_roles(dump, options), dump.sheet.name
    x, y, crs = layer.x, layer.y, layer.crs or options.crs
    if x is None:
        places = {role: roles[role] for role in ("x", "y", "lon", "lat") if role in roles}
        found = read_positions(dump, places, options) if len(places) > 1 else None
        if found is None:
            raise MagSurveyError(
                tr(
                    "{name} has no coordinates. Name its columns easting and northing, or "
                    "longitude and latitude."
                ).format(name=name)
            )
        x, y, crs = found.x, found.y, found.crs
    # A track's id only counts its fixes, and must not be matched to station numbers.
    labels = matching(dump.names, "name|label|名称" + ("" if "time" in roles else "|id"))
    station = roles.get("station") or next(iter(labels), None)
    columns = {
        "line": labels_of(dump, roles.get("line"), None),
        "station": labels_of(dump, station, None),
    }
    if "time" in roles or "hour" in roles or "date" in roles:
        columns["time"] = read_times(dump, roles, options)
    if "elevation" in roles:
        heights = without_dummies(dump.values(roles["elevation"]))
        columns["elevation_m"] = heights * heading(roles["elevation"]).factor(METRES)
    elif layer.z is not None and np.nan_to_num(layer.z).any():
        columns["elevation_m"] = layer.z
    return Table(columns, x, y, crs=crs, name=name)


def _gpx(path: Path, by_label: bool, progress: Progress) -> Table:
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPX"])
        names = _GPX_LAYERS[by_label:] if source is not None else ()
        layers = (list(_points(source.GetLayerByName(name), progress)) for name in names)
        rows = next(filter(None, layers), [])
        is_damaged = gdal.GetLastErrorType() >= gdal.CE_Failure
    except (RuntimeError, UnicodeError):
        rows, is_damaged = [], True
    finally:
        gdal.PopErrorHandler()
    if is_damaged or not rows:
        raise MagSurveyError(
            tr("{name} is damaged, or has no GPX points to join. Export it again.").format(
                name=path.name
            )
        )
    x, y, *texts = zip(*rows)
    columns = dict(zip(("time", "elevation", "name"), map(text_column, texts)))
    return Table(columns, np.array(x), np.array(y), crs=projection.WGS84, name=path.name)


def _points(layer: Any, progress: Progress) -> Iterator[tuple[Any, ...]]:
    for feature in layer or ():
        progress.check()
        point = feature.GetGeometryRef()
        if point is not None:
            cells = map(feature.GetFieldAsString, ("time", "ele", "name"))
            yield point.GetX(), point.GetY(), *cells
