"""Which column holds what, going by the names that people and instruments use."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from .columns import NANOTESLA, heading, key, named_column
from .options import NO_COLUMN, ImportOptions
from .reader import Dump
from .sheet import Sheet
from .stamps import text_stamp

_DATUM = r"(?:gps|gnss|rtk|utm|mga|amg|gk|local|grid|proj|(?:wgs|gda|nad|agd|etrs|cgcs)\d*|z\d+n?)*"
_COORDINATE = r"(?:coord(?:inate)?|pos(?:ition)?|坐标)?"
_NUMBER = r"(?:no|nr|num|number|id|name|label)?"
_CLOCK = r"(?:gps|gnss|utc|gmt|local|survey|obs|reading|观测|测量|采集)?"


def _placed(names: str, axis: str = "") -> str:
    return f"{_DATUM}{axis}{_COORDINATE}(?:{names}){_COORDINATE}{axis}{_DATUM}(?:dd?|dms|deg|度)?"


# For each role, patterns for a name's letters and digits. Earlier patterns win.
_NAMES = {
    "lon": (_placed("lon|long|lng|longitude|longitud|lange|经度|东经", "[xle]?"),),
    "lat": (_placed("lat|latitude|latitud|breite|纬度|北纬", "[ybn]?"),),
    "x": (
        _placed("easting|eastings|east|este?|leste|rechtswert|ost|东|东向|横", "[xye]?"),
        _placed("x"),
        _placed("e"),
    ),
    "y": (
        _placed("northing|northings|north|norte|hochwert|nord|北|北向|纵", "[xyn]?"),
        _placed("y"),
        _placed("n"),
    ),
    "distance": (r"dist|distance|distancia|chainage|position|pos|offset|距离|点距|里程|位置",),
    "time": (
        rf"{_CLOCK}(?:datetime|dateandtime|日期时间|fechahora){_CLOCK}",
        rf"{_CLOCK}(?:time|clock|时间|时刻|hora|zeit|uhrzeit|heure){_CLOCK}(?:hms|hhmm(?:ss+)?)?",
        rf"{_CLOCK}timestamp{_CLOCK}|utc|gmt|hhmm(?:ss)?|timeofday|(?:unix|epoch)(?:time)?|北京时间",
        r"(?:dec|decimal)?hours|sod",
    ),
    "date": (rf"{_CLOCK}(?:date|日期|fecha|datum|年月日){_CLOCK}(?:[dmy]{{6,8}})?|yyyymmdd",),
    "line": (
        rf"(?:flt|flight|survey)?line{_NUMBER}|(?:测线|线|剖面)(?:号|编号|名)|测?线",
        rf"(?:profile|traverse|linea|ligne|linie|perfil|profil){_NUMBER}|剖面",
    ),
    "station": (
        rf"(?:station|stn|sta|estacion){_NUMBER}|(?:测点|点|站)(?:号|编号|名)|测?点",
        rf"(?:point|pt|punto|punkt|peg){_NUMBER}",
    ),
    "elevation": (
        _placed("elevation|elev|ele|elevacion|高程|海拔|标高|海拔高度"),
        _placed("altitude|alt|altura|hohe|cota|rl|heightell|ellipsoidalheight")
        + "|gps(?:ht|height)",
        "height|z|高度",
    ),
    "gradient": (r"ntm|(?:vertical|vert|vrt|v|mag)?grad(?:ient)?|(?:垂直|垂向|磁)?梯度值?",),
    "quality": (r"sq|signalquality|信号质量", r"quality|qual|质量"),
}
_PARTS = {
    "year": "year|yr|yyyy|年",
    "month": "month|mon|mo|月",
    "day": "day|dd|doy|dayofyear|julianday|jday|日",
    "hour": "hour|hr|hh|时",
    "minute": "minute|min|mm2?|分",
    "second": "second|sec|ss|秒",
}
# Two roles, and the words that tell their otherwise equal names apart.
_AXES = (
    ("lon", "lat", "longitud long lon langen 经度", "latitud lat lat breiten 纬度"),
    ("x", "y", "easting", "northing"),
)
_MAP_AXES = (("east", "north"), ("x", "y"), ("e", "n"), ("rw", "hw"))
_NUMERIC = ("x", "y", "distance", "elevation", "gradient", "quality", *_PARTS)


def matching(names: Iterable[str], pattern: str) -> list[str]:
    """The names that match a pattern, with their units or without."""
    return [
        name for name in names if any(re.fullmatch(pattern, each) for each in heading(name).keys)
    ]


def has_header(lines: Iterable[str], *keys: str) -> bool:
    """Whether one of these lines holds all these names, in any order, case and spacing."""
    return any(
        all(each in letters for each in keys) for letters in (key(line[:2000]) for line in lines)
    )


def field_role(names: Sequence[str], *patterns: str) -> dict[str, str]:
    """The role of the column that a format keeps its readings in, if the file has that column."""
    found = [name for pattern in patterns for name in matching(names, pattern)]
    return {"field": found[0]} if found else {}


def role_column(names: Sequence[str], role: str) -> str | None:
    """The column whose name best fits a role."""
    return next((name for pattern in _NAMES[role] for name in matching(names, pattern)), None)


def find_roles(dump: Dump, options: ImportOptions) -> dict[str, str]:
    """A column for each role that has one: as the user says, as the format says, or by name."""
    named = {
        role: "" if name == NO_COLUMN else named_column(dump.names, name, dump.sheet.name).name
        for role, name in options.columns.items()
        if name
    }
    taken = set(filter(None, named.values()))
    roles = {role: name for role, name in dump.roles.items() if name not in taken} | named
    if "x" in named or "y" in named:
        roles |= {"lon": "", "lat": "", "distance": ""}
    for role in _NAMES:
        free = [name for name in dump.names if name not in roles.values()]
        while role not in roles and (found := role_column(free, role)):
            free.remove(found)
            if _can_serve(dump, found, role):
                roles[role] = found
    if not any(first in roles and second in roles for first, second, *_ in _AXES):
        roles |= _paired_axes(dump, [name for name in dump.names if name not in roles.values()])
    roles |= _time_parts(dump, roles)
    if "hour" not in roles and dump.seconds is None:
        free = [name for name in dump.sheet.names if name not in roles.values()]
        roles = stamp_columns(dump.sheet, free) | roles
    if roles.get("x") and roles.get("y") and not (roles.get("lon") and roles.get("lat")):
        roles |= {"lon": "", "lat": ""}
    return {role: name for role, name in roles.items() if name}


def _paired_axes(dump: Dump, names: Sequence[str]) -> dict[str, str]:
    """Two names that differ only in their axis, such as ``heli_lon`` and ``heli_lat``."""
    by_key = {key(name): name for name in names}

    def pairs(words: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str]]:
        for east, north in words:
            for letters, name in by_key.items():
                for found in re.finditer(east, letters):
                    other = by_key.get(letters[: found.start()] + north + letters[found.end() :])
                    if other:
                        yield name, other

    for *roles, east, north in _AXES:
        for pair in pairs(zip(east.split(), north.split())):
            return dict(zip(roles, pair))
    # Bx and By are no place, so a mere letter must come with numbers of a map's size.
    for pair in pairs(_MAP_AXES):
        if all(_is_map_sized(dump, name) for name in pair):
            return dict(zip("xy", pair))
    return {}


def _is_map_sized(dump: Dump, name: str) -> bool:
    is_length = dump.is_numeric(name) and heading(name).unit not in NANOTESLA
    return is_length and (np.abs(dump.values(name)[:10_000]) > 120_000).mean() > 0.5


def role_count(names: Sequence[str]) -> int:
    """How many roles these names could fill."""
    return sum(role_column(names, role) is not None for role in _NAMES)


def stamp_columns(sheet: Sheet, names: Sequence[str]) -> dict[str, str]:
    """The first of these columns that is written as a time, and the first written as a date."""
    roles: dict[str, str] = {}
    for name in names:
        for cell in sheet.sample(name)[:1]:
            if re.search(r"\d[:：]\d|\d{4}[-/年]|[-/]\d{4}", cell):
                stamp = text_stamp(cell)
                if np.isfinite(stamp.seconds[0]) or stamp.year[0] >= 0:
                    roles.setdefault("time" if np.isfinite(stamp.seconds[0]) else "date", name)
    return roles


def _can_serve(dump: Dump, name: str, role: str) -> bool:
    if name in dump.numbers or name in dump.texts:
        return name in dump.numbers
    sample = dump.sheet.sample(name)
    if role in ("x", "y") and sample and re.search(r"\d\s*[°NSEW]", sample[0]):
        return True
    if role in _NUMERIC:
        return dump.is_numeric(name)
    # "Datum" is a date in German, and elsewhere WGS84.
    if heading(name).keys[0] == "datum":
        return bool(sample) and sample[0][0].isdigit() and not dump.is_numeric(name)
    return bool(sample) or role in ("lon", "lat")


def _time_parts(dump: Dump, roles: dict[str, str]) -> dict[str, str]:
    """Columns that each hold one part of the date or the time."""
    free = [name for name in dump.names if name not in roles.values()]
    found: dict[str, str] = {}
    for role, pattern in _PARTS.items():
        # MM is the month beside the day, and otherwise the minute.
        if role == "month" and re.search(r"\b(mm dd|dd mm)\b", " ".join(map(key, free))):
            pattern += "|mm"
        for name in filter(dump.is_numeric, matching(free, pattern)[:1]):
            found[role] = name
            free.remove(name)
    wanted = []
    if "date" not in roles and {"year", "day"} <= set(found):
        wanted += ["year", "month", "day"]
    if "time" not in roles and {"hour", "minute"} <= set(found):
        wanted += ["hour", "minute", "second"]
    return {role: found[role] for role in wanted if role in found}
