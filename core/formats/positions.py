"""Where each row is: degrees, map coordinates, pegs of a local grid, or distance along a line."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..table import factorize
from .angles import read_degrees
from .columns import METRES, heading
from .options import ImportOptions
from .reader import Dump
from .values import typical, without_dummies
from .zones import map_coordinates

_PEG = re.compile(r"L?\s*(\d+(?:\+\d\d)?(?:\.\d*)?)\s*([NSEW])", re.I)


@dataclass(frozen=True, eq=False)
class Positions:
    """Coordinates in ``crs``; NaN for a row with none."""

    x: Array
    y: Array
    crs: str | None
    roles: tuple[str, ...] = ()
    """The roles of the columns that they came from."""


def read_positions(
    dump: Dump, roles: Mapping[str, str], options: ImportOptions
) -> Positions | None:
    """The best positions that a file has; ``None`` for a plain table."""
    found = _best(dump, roles, options)
    if found is not None and np.isfinite(found.x).any():
        return found
    names = [roles[role] for role in ("lon", "lat", "x", "y") if role in roles]
    if names:
        dump.sheet.progress.warn(
            tr(
                "{name} gives no whole position in its columns {columns}. That is fine for a base "
                "station; otherwise set X_FIELD and Y_FIELD, or use Join positions."
            ).format(name=dump.sheet.name, columns=", ".join(names))
        )
    return None


def _best(dump: Dump, roles: Mapping[str, str], options: ImportOptions) -> Positions | None:
    """Degrees win unless the user gave a projected CRS."""
    crs = options.crs or dump.crs
    is_projected = bool(crs) and not projection.describe(str(crs)).is_geographic
    has_map = "x" in roles and "y" in roles
    if "lon" in roles and "lat" in roles and not (has_map and is_projected):
        geographic = projection.WGS84 if is_projected or not crs else crs
        found = _degrees(dump, roles, ("lon", "lat"), geographic, options)
        if not has_map or np.isfinite(found.x).any():
            return found
    if has_map:
        return _map(dump, roles, crs, options)
    if "lon" in roles or "lat" in roles:
        return None
    return _pegs(dump, roles) or _profile(dump, roles, options)


def _map(
    dump: Dump, roles: Mapping[str, str], crs: str | None, options: ImportOptions
) -> Positions:
    sheet, names = dump.sheet, (roles["x"], roles["y"])
    if crs and projection.describe(crs).is_geographic:
        return _degrees(dump, roles, ("x", "y"), crs, options)
    x, y = (_coordinate(dump, name, options) for name in names)
    has_signs = any(
        "°" in cell for name in names if name in sheet.cells for cell in sheet.sample(name)
    )
    if not crs and (has_signs or (looks_like_degrees(x, y) and heading(names[0]).unit != "m")):
        sheet.progress.warn(
            tr(
                "{name}: '{x}' and '{y}' look like degrees and were taken as longitude and "
                "latitude. If that is wrong, set CRS, X_FIELD and Y_FIELD in Import survey."
            ).format(name=sheet.name, x=names[0], y=names[1])
        )
        return _degrees(dump, roles, ("x", "y"), projection.WGS84, options)
    for name, values in zip(names, (x, y)):
        if name not in dump.numbers:
            sheet.warn_of_unread(name, dump.values(name) if dump.is_numeric(name) else values)
    unit_m = projection.describe(crs).metres_per_unit if crs else 1.0
    x, y = _in_unit(x, names[0], unit_m), _in_unit(y, names[1], unit_m)
    # A receiver with no fix writes zeros, which on a small local grid are a real place.
    lost = ~(np.abs(x) < 1e9) | ~(np.abs(y) < 1e9)
    if max(abs(typical(x)), abs(typical(y))) > 100_000:
        lost |= (x == 0) & (y == 0)
    x, y = np.where(lost, np.nan, x), np.where(lost, np.nan, y)
    may_swap = not options.columns.get("x") and "x" not in dump.roles
    return Positions(*map_coordinates(sheet, names, x, y, crs, may_swap), ("x", "y"))


def _in_unit(values: Array, name: str, unit_m: float) -> Array:
    factor = heading(name).factor(METRES, unit_m) / unit_m
    # "ft" over State Plane coordinates means that system's own foot.
    return values if abs(factor - 1) < 1e-5 else values * factor


def _coordinate(dump: Dump, name: str, options: ImportOptions) -> Array:
    if dump.is_numeric(name):
        return without_dummies(dump.values(name), dump.dummies + options.dummies)
    return dump.sheet.mapped(name, lambda text: _peg(text)[0]).astype(float)


def looks_like_degrees(x: Array, y: Array) -> bool:
    """Whether positions would lie within 2 m, millimetres apart, if they were in metres."""
    placed = np.isfinite(x) & np.isfinite(y) & ((x != 0) | (y != 0))
    x, y = x[placed][:100_000], y[placed][:100_000]
    if len(x) < 2:
        return False
    (west, east), (south, north) = np.percentile(x, [2, 98]), np.percentile(y, [2, 98])
    in_range = max(-west, east) <= 360 and max(-south, north) <= 90
    is_small = max(east - west, north - south) < 2 < max(abs(west), abs(south))
    return bool(in_range and is_small and typical(np.hypot(np.diff(x), np.diff(y))) < 0.02)


def _degrees(
    dump: Dump, roles: Mapping[str, str], axes: tuple[str, str], crs: str, options: ImportOptions
) -> Positions:
    lon, lat = read_degrees(dump, [roles[axis] for axis in axes], dump.dummies + options.dummies)
    middle_lon, middle_lat = typical(lon), typical(lat)
    if abs(middle_lat) > 90 or abs(middle_lon) > 360:
        raise MagSurveyError(
            tr(
                "In {name}, '{x}' and '{y}' are about {lon:.7g} and {lat:.7g}, which are not a "
                "longitude and a latitude. Set the file's CRS, or name the columns as X_FIELD and "
                "Y_FIELD in Import survey."
            ).format(
                name=dump.sheet.name,
                x=roles[axes[0]],
                y=roles[axes[1]],
                lon=middle_lon,
                lat=middle_lat,
            )
        )
    lost = ~(np.abs(lon) <= 360) | ~(np.abs(lat) <= 90)
    if not (abs(middle_lon) < 0.01 and abs(middle_lat) < 0.01):
        lost |= (lon == 0) & (lat == 0)
    lost |= ((lon == 0) & (abs(middle_lon) > 2)) | ((lat == 0) & (abs(middle_lat) > 2))
    lon = np.where(lost, np.nan, np.where(lon > 180, lon - 360, lon))
    return Positions(lon, np.where(lost, np.nan, lat), crs, axes)


def _peg(text: str) -> tuple[float, str]:
    """The signed distance and the axis of a label such as ``L200N`` or ``1+50W``."""
    found = _PEG.fullmatch(text)
    if not found:
        return np.nan, ""
    side = found[2].upper()
    return float(found[1].replace("+", "")) * (-1 if side in "SW" else 1), "yx"[side in "EW"]


def _pegs(dump: Dump, roles: Mapping[str, str]) -> Positions | None:
    """Line 200N, station 50W is a place on a cut grid."""
    sheet, names = dump.sheet, [roles.get("line", ""), roles.get("station", "")]
    if not all(name in sheet.cells for name in names):
        return None
    axes = [[_peg(cell)[1] for cell in sheet.sample(name)[:1]] for name in names]
    if sorted(axes) != [["x"], ["y"]]:
        return None
    line, station = (sheet.mapped(name, lambda text: _peg(text)[0]).astype(float) for name in names)
    along_x = sheet.mapped(names[1], lambda text: _peg(text)[1] == "x").astype(bool)
    text = tr("{name}: positions come from the line and station labels, in metres.")
    sheet.progress.info(text.format(name=sheet.name))
    lost = 0 * (line + station)
    return Positions(
        np.where(along_x, station, line) + lost, np.where(along_x, line, station) + lost, None
    )


def _profile(dump: Dump, roles: Mapping[str, str], options: ImportOptions) -> Positions | None:
    sheet = dump.sheet
    role = next((role for role in ("distance", "x", "y") if role in roles), "station")
    lines = sheet.text(roles["line"]) if roles.get("line") in sheet.cells else dump.lines
    codes, labels = factorize(np.zeros(len(sheet)) if lines is None else lines)
    if role == "station":
        # With times or several lines, station numbers are more likely labels than distances.
        is_timed = "time" in roles or dump.seconds is not None
        if is_timed or len(labels) > 1 or role not in roles or not dump.is_numeric(roles[role]):
            return None
    name = roles[role]
    distance_m = _in_unit(_coordinate(dump, name, options), name, 1.0)
    say = sheet.progress.warn if role == "station" else sheet.progress.info
    say(
        tr(
            "{name} has no coordinates, so '{column}' is taken as distance along a profile, in "
            "metres unless its name gives a unit. The profile runs east on a local grid."
        ).format(name=sheet.name, column=name)
    )
    if len(labels) > 1:
        sheet.progress.warn(
            tr(
                "{name} does not say where its {count} lines lie. They are drawn side by side, "
                "which serves profiles but not a map; use Join positions to place them."
            ).format(name=sheet.name, count=len(labels))
        )
    length_m = np.fmax.reduce(distance_m) - np.fmin.reduce(distance_m)
    return Positions(distance_m, codes * length_m / 10 + 0 * distance_m, None, (role,))
