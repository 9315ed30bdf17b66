"""Finding the columns of borehole tables by their usual names, and the units in their headings."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import METRES, NANOTESLA, Heading, find_columns, heading, key, listed
from ..formats.tables import LINE_NUMBER, column_numbers
from ..language import tr
from ..table import Table

FOOT_M = METRES["ft"]
FIELD_UNITS = {**NANOTESLA, "g": NANOTESLA["gauss"]}

# In order of preference, in lower case, without separators or units.
_NAMES = {
    "hole": "hole holeid bhid dhid holename holeno holenumber borehole boreholeid boreholename "
    "drillhole drillholeid ddh bh well wellname wellid 孔号 钻孔 钻孔编号 钻孔号 井号 工程号",
    "label": "siteid name id",
    "east": "xcollar collarx easting east collareast collareasting utme utmx 东坐标 x e "
    "longitude lon long 经度",
    "north": "ycollar collary northing north collarnorth collarnorthing utmn utmy 北坐标 y n "
    "latitude lat 纬度",
    "elevation": "elevation zcollar collarz collarelevation collarrl elev rl z altitude alt "
    "height 高程 孔口高程 标高 孔口标高",
    "length": "totaldepth maxdepth enddepth finaldepth holedepth eoh eohdepth td holelength "
    "totallength length depth 终孔深度 孔深",
    "depth": "depth measureddepth md dept at depthat surveydepth downholedepth distance dist "
    "深度 测深 孔深 井深 测点深度",
    "azimuth": "azimuth azimuthtrue trueazimuth azitrue aztrue azimuthgrid gridazimuth azigrid "
    "azgrid azimuthmagnetic magneticazimuth azimuthmag magazimuth azimag azmag azim azi azm az "
    "hazi bearing brg 方位角 方位 真方位角 坐标方位角 磁方位角",
    "dip": "dip plunge 倾角 zenith zenithangle anglefromvertical fromvertical deviation devi dev "
    "drift tilt 天顶角 顶角 井斜角 井斜 inclination incl inc",
    "field_x": "x bx magx mx hx fx tx xmag xcomponent x分量 north bn",
    "field_y": "y by magy my hy fy ty ymag ycomponent y分量 east be",
    "field_z": "z bz magz mz hz fz tz zmag zcomponent z分量 down bd",
    "kappa": "kappa susceptibility magneticsusceptibility magsus magsusc msus susc sus 磁化率 ms k",
    "date": "date logdate surveydate datetime time 日期 测量日期",
    "from": "from depthfrom fromdepth top 自 起 起始深度",
    "to": "to depthto todepth bottom base 至 止 终止深度",
    "iron": "fe fepct feppm fepercent iron ironpct tfe tfepct fetotal totalfe mfe 全铁 磁性铁 "
    "铁品位 grade 品位",
}
HOLE_NAMES = (*_NAMES["hole"].split(), *_NAMES["label"].split())
"""Columns to read as text, so that hole 007 is not 7."""

_POWER = r"(?:[x×*]?(?:10\^?|1?e)[-_](?P<{}>\d))?"
_KAPPA_HEADING = re.compile(
    rf"(?P<name>.+?)[(\[_/,]*{_POWER.format('before')}[x×*_(]?(?P<prefix>[mμu]?)"
    rf"(?P<system>si|cgs|4πsi)[_)]?{_POWER.format('after')}[)\]]*"
)
_PREFIXES = {"": 0, "m": 3, "μ": 6, "u": 6}
# What loggers and databases write in place of a reading.
_DUMMIES = (-999.25, -999.0, -9999.0, -9999.25, -9999.99, -99999.0, -999999.0, 99999.0, 999999.0)


def find(table: Table, role: str) -> Heading | None:
    """The column that plays a role, if the table has one."""
    found = find_columns(table.columns, _NAMES[role].split())
    # A row of units under the header makes headings such as "depth_m (m)".
    stems = {name.rpartition(" (")[0]: heading(name) for name in table.columns if " (" in name}
    found += [
        Heading(stems[stem.name].name, stem.unit, stem.keys)
        for stem in find_columns(stems, _NAMES[role].split())
        if stem.unit
    ]
    if role.startswith("field_"):
        # A log may carry its coordinates too, as x and y, beside x_nt or Bx.
        found = [column for column in found if column.unit not in METRES]
        found.sort(key=lambda c: (c.unit not in FIELD_UNITS, c.keys[-1] in ("x", "y", "z")))
    if role == "kappa":
        found += _with_kappa_units(table.columns)
    return next(iter(found), None)


def require(table: Table, role: str, usual_name: str) -> Heading:
    """The column that plays a role, or an error that says what to call it."""
    column = find(table, role)
    if column is None:
        raise MagSurveyError(
            tr(
                "{name} has no column that can be taken for '{usual}'. Its columns are: {fields}. "
                "Check that it is the right table, or rename the column to '{usual}'."
            ).format(
                name=table.name,
                usual=usual_name,
                fields=listed([name for name in table.columns if name != LINE_NUMBER]),
            )
        )
    return column


def measurements(table: Table, column: Heading) -> Array:
    """A column's numbers, with NaN for text and for the customary dummy values."""
    values = column_numbers(table, column.name, strict=False)
    if np.isnan(values).all():
        # One bad cell costs only its row, but a whole column of text needs its cause named.
        column_numbers(table, column.name)
    return np.where(np.isin(values, _DUMMIES), np.nan, values)


def kappa_unit_si(column: Heading) -> float | None:
    """SI susceptibility in the unit that a heading states, such as ``1e-5 SI`` or ``10^-6 cgs``."""
    stated = _KAPPA_HEADING.fullmatch(_compact(column.name))
    if not stated or key(stated["name"]) not in _NAMES["kappa"].split():
        return None
    power = int(stated["before"] or stated["after"] or 0) + _PREFIXES[stated["prefix"]]
    return 10.0**-power * (1.0 if stated["system"] == "si" else 4 * np.pi)


def _with_kappa_units(names: Iterable[str]) -> list[Heading]:
    """Headings such as ``susc_1e-5_si``, whose unit is more than one word."""
    return [found for found in map(heading, names) if kappa_unit_si(found)]


def _compact(name: str) -> str:
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", name).lower().replace("−", "-"))
