"""Finding the columns of borehole tables by their usual names, and the units in their headings."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..table import Table

FOOT_M = 0.3048

# In order of preference, in lower case, without separators or units.
_NAMES = {
    "hole": "hole holeid bhid dhid holename holeno holenumber borehole boreholeid boreholename "
    "drillhole drillholeid ddh bh well wellname wellid 孔号 钻孔 钻孔编号 钻孔号 井号 工程号 "
    "siteid name id",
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
    "from": "from depthfrom fromdepth top 自 起 起始深度",
    "to": "to depthto todepth bottom base 至 止 终止深度",
    "iron": "fe iron tfe fetotal totalfe mfe 全铁 磁性铁 铁品位 grade 品位",
}
_METRES = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "米"), 1.0),
    **dict.fromkeys(("ft", "f", "feet", "foot", "英尺"), FOOT_M),
    **dict.fromkeys(("usft", "ftus"), 1200 / 3937),
    "cm": 0.01,
}
_NANOTESLA = {
    **dict.fromkeys(("nt", "gamma", "gammas"), 1.0),
    **dict.fromkeys(("ut", "μt", "microtesla"), 1e3),
    **dict.fromkeys(("g", "gauss", "oe"), 1e5),
    **dict.fromkeys(("mg", "mgauss"), 1e2),
}
_DEGREES = {
    **dict.fromkeys(("deg", "degs", "dega", "degree", "degrees", "°", "度"), 1.0),
    **dict.fromkeys(("rad", "radians"), 180 / np.pi),
    "gon": 0.9,
}
_SUFFIXES = {*_METRES, *_NANOTESLA, *_DEGREES, "si", "cgs", "pct", "percent", "%"}
_KAPPA_UNIT = re.compile(r"[x×*]?(?:(?:10\^?|1?e)[-_](\d))?[x×*_]?(si|cgs)(?:[x×*_]?(?:10\^?|1?e)[-_](\d))?")
# What loggers and databases write in place of a reading.
_DUMMIES = (-999.25, -999.0, -9999.0, -9999.25, -9999.99, -99999.0, -999999.0, 99999.0, 999999.0)


@dataclass(frozen=True)
class Column:
    """A column's heading, split into its plain name and its unit ("" if it states none)."""

    heading: str
    name: str
    unit: str

    @classmethod
    def parse(cls, heading: str) -> Column:
        """Understands ``depth_m``, ``Depth (ft)``, ``DEPT[M]`` and ``X/nT``."""
        text = unicodedata.normalize("NFKC", heading).strip().lower().replace("−", "-")
        bracketed = re.fullmatch(r"(.+?)\s*[(\[](.*)[)\]]", text)
        if bracketed:
            name, unit = bracketed[1], re.sub(r"\s", "", bracketed[2])
            if unit in ("true", "grid", "mag", "magnetic"):
                name, unit = name + unit, ""
            return cls(heading, _plain(name), unit)
        for gap in re.finditer(r"[\s_/.]+", text):
            unit = re.sub(r"\s", "", text[gap.end() :])
            if gap.start() and (unit in _SUFFIXES or _KAPPA_UNIT.fullmatch(unit)):
                return cls(heading, _plain(text[: gap.start()]), unit)
        return cls(heading, _plain(text.rstrip("%")), "")

    @property
    def metres(self) -> float | None:
        """Metres in the stated unit, if it is one of length."""
        return _METRES.get(self.unit)

    @property
    def nanotesla(self) -> float | None:
        """nT in the stated unit, if it is one of magnetic field."""
        return _NANOTESLA.get(self.unit)

    @property
    def degrees(self) -> float:
        """Degrees in the stated unit of angle."""
        return _DEGREES.get(self.unit, 1.0)

    @property
    def si(self) -> float | None:
        """SI susceptibility in the stated unit, such as ``1e-5 SI`` or ``10^-6 cgs``."""
        stated = _KAPPA_UNIT.fullmatch(self.unit)
        if not stated:
            return None
        power = 10.0 ** -int(stated[1] or stated[3] or 0)
        return power * (4 * np.pi if stated[2] == "cgs" else 1.0)


def find(table: Table, role: str) -> Column | None:
    """The column that plays a role, if the table has one."""
    names = _NAMES[role].split()
    found = [column for column in map(Column.parse, table.columns) if column.name in names]
    if role.startswith("field_"):
        # A log may carry its coordinates too, as x and y, beside x_nt or Bx.
        found = [column for column in found if column.metres is None]
        return min(
            found,
            key=lambda c: (c.nanotesla is None, c.name in ("x", "y", "z"), names.index(c.name)),
            default=None,
        )
    return min(found, key=lambda column: names.index(column.name), default=None)


def require(table: Table, role: str, usual_name: str) -> Column:
    """The column that plays a role, or an error that says what to call it."""
    column = find(table, role)
    if column is None:
        raise MagSurveyError(
            tr(
                "{name} has no column that can be taken for '{usual}'. Its columns are: {fields}. "
                "Check that it is the right table, or rename the column to '{usual}'."
            ).format(name=table.name, usual=usual_name, fields=", ".join(table.columns))
        )
    return column


def measurements(table: Table, column: Column) -> Array:
    """A column's numbers, with NaN for the customary dummy values."""
    values = table.numbers(column.heading)
    return np.where(np.isin(values, _DUMMIES), np.nan, values)


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name)
