"""Eastings that carry their zone in front, and tables in which X is the northing."""

from __future__ import annotations

import re

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .columns import heading
from .sheet import Sheet
from .values import typical

_MILLION = 1_000_000
_CGCS2000_6_DEGREE, _CGCS2000_3_DEGREE = 4491 - 13, 4513 - 25


def zone_of(easting: float) -> int:
    """The two-digit zone in front of an easting such as 30694328.6, or 0."""
    has_zone = 10e6 < easting < 61e6 and 100_000 < easting % _MILLION < 900_000
    return int(easting // _MILLION) if has_zone else 0


def map_coordinates(
    sheet: Sheet, names: tuple[str, str], x: Array, y: Array, crs: str | None, may_swap: bool
) -> tuple[Array, Array, str | None]:
    """Eastings, northings and their CRS, which a Chinese zone number gives away."""
    is_chinese = any("\u4e00" <= letter <= "\u9fff" for letter in "".join(sheet.names))
    if may_swap and _x_is_northing(names[0], typical(x), typical(y), crs, is_chinese):
        sheet.progress.warn(
            tr(
                "{name}: '{x}' is taken as the northing and '{y}' as the easting, as in "
                "Gauss-Krüger tables. If that is wrong, set X_FIELD and Y_FIELD in Import survey."
            ).format(name=sheet.name, x=names[0], y=names[1])
        )
        x, y, is_chinese = y, x, True
    zone = zone_of(typical(x))
    if crs:
        return _fitted(sheet, x, zone, crs), y, crs
    if is_chinese and 13 <= zone <= 45 and zone != 24:
        crs = f"EPSG:{zone + (_CGCS2000_6_DEGREE if zone < 24 else _CGCS2000_3_DEGREE)}"
        sheet.progress.warn(
            tr(
                "{name}: the eastings start with zone {zone}, so the CRS is taken as {crs}. For "
                "Beijing 1954 or Xian 1980, which differ by up to 150 m, set CRS."
            ).format(name=sheet.name, zone=zone, crs=projection.describe(crs).name)
        )
        return *_in_one_zone(x, y, zone, crs), crs
    if max(abs(typical(x)), abs(typical(y))) > 100_000:
        sheet.progress.warn(
            tr(
                "{name} has map coordinates but does not name their CRS, so it is treated as a "
                "local grid. Set CRS to place it on the map and to use the IGRF."
            ).format(name=sheet.name)
        )
    return x, y, None


def _in_one_zone(x: Array, y: Array, zone: int, crs: str) -> tuple[Array, Array]:
    """A survey across a zone's edge changes its zone number part way."""
    x, y = x.copy(), y.copy()
    for step in (-1, 1):
        rows = x // _MILLION == zone + step
        if rows.any():
            x[rows], y[rows] = projection.transform(
                x[rows], y[rows], f"EPSG:{int(crs[5:]) + step}", crs
            )
    return x, y


def _x_is_northing(name: str, x: float, y: float, crs: str | None, is_chinese: bool) -> bool:
    if not any(re.sub("[\u4e00-\u9fff]", "", key) == "x" for key in heading(name).keys):
        return False
    if not _MILLION < x < 10 * _MILLION:
        return False
    if zone_of(y):
        return True
    # No easting of a zone with its origin at 500 km has seven digits.
    is_zoned = is_chinese if crs is None else projection.zone_origin(crs)[1] == 500_000
    is_prefixed = crs is not None and zone_of(projection.zone_origin(crs)[1]) > 0
    return (is_zoned or is_prefixed) and 100_000 < y < 900_000


def _fitted(sheet: Sheet, x: Array, zone: int, crs: str) -> Array:
    """Eastings with the zone number put on or taken off, as the CRS wants them."""
    meridian_deg, false_easting = projection.zone_origin(crs)
    wanted = zone_of(false_easting)
    if false_easting % _MILLION != 500_000 or zone == wanted or not (zone or typical(x) < _MILLION):
        return x
    meridians = (3 * zone, 6 * zone - 3, 6 * zone - 183)
    if zone and all((meridian_deg - each) % 360 for each in meridians):
        raise MagSurveyError(
            tr(
                "The eastings of {name} start with zone {zone}, which is not the zone of {crs}. "
                "Choose the CRS of that zone."
            ).format(name=sheet.name, zone=zone, crs=projection.describe(crs).name)
        )
    text = tr("{name}: the zone number in front of the eastings was changed to suit {crs}.")
    sheet.progress.info(text.format(name=sheet.name, crs=projection.describe(crs).name))
    return x + (wanted - zone) * _MILLION
