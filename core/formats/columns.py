"""Finding a column by its usual names, whatever its case, spacing and unit."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..errors import MagSurveyError
from ..language import tr

METRES = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "米", "masl"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "英尺"), 0.3048),
    **dict.fromkeys(("usft", "ftus"), 1200 / 3937),
    **dict.fromkeys(("km", "千米", "公里"), 1000.0),
    **dict.fromkeys(("cm", "厘米"), 0.01),
    **dict.fromkeys(("mm", "毫米"), 0.001),
}
NANOTESLA = {
    **dict.fromkeys(("nt", "nanotesla", "gamma", "gammas", "γ", "纳特", "伽马"), 1.0),
    **dict.fromkeys(("ut", "μt", "microtesla", "微特"), 1e3),
    "pt": 1e-3,
    "mt": 1e6,
    "tesla": 1e9,
    "gauss": 1e5,
    "oe": 1e5,
    "mg": 100.0,
    "0.1nt": 0.1,
}
NANOTESLA_PER_METRE = {"nt/m": 1.0, "ntm": 1.0, "nt/ft": 1 / 0.3048, "pt/m": 1e-3, "nt/km": 1e-3}
DEGREES = {
    **dict.fromkeys(("deg", "degree", "degrees", "°", "度", "dd", "decimaldegrees"), 1.0),
    **dict.fromkeys(("rad", "radians"), 57.29577951308232),
}
_OTHER_UNITS = ("s", "sec", "ms", "h", "utc", "si", "cgs", "cm3", "cc", "ml", "m3", "g", "kg", "%")
UNITS = frozenset({*METRES, *NANOTESLA, *NANOTESLA_PER_METRE, *DEGREES, *_OTHER_UNITS})

_BRACKETS = re.compile(r"(.*?)[(\[{【]([^(\[{【]*)[)\]}】]\s*")
_SUFFIX = re.compile(r"(.+?)(?:\s+in)?[\s_/,.-]+(nt[/_]m|[^\s_/,.-]+)")


@dataclass(frozen=True)
class Heading:
    """A column's name as written, and its unit in lower case ("" if it states none)."""

    name: str
    unit: str
    keys: tuple[str, ...]
    """The name's bare letters and digits: whole, then without the unit."""

    def factor(self, units: Mapping[str, float], default: float = 1.0) -> float:
        """What to multiply the column by: ``heading.factor(METRES)`` gives metres."""
        return units.get(self.unit, default)


def key(text: str) -> str:
    """A name's letters and digits in lower case, without accents."""
    letters = unicodedata.normalize("NFKD", text.replace("∆", "Δ").replace("△", "Δ")).casefold()
    return "".join(letter for letter in letters if letter.isalnum())


@functools.lru_cache(maxsize=4096)
def heading(name: str) -> Heading:
    """Part a name such as ``Depth (ft)``, ``depth_ft`` or ``总场/nT`` from its unit."""
    text = unicodedata.normalize("NFKC", name[:200]).casefold().strip()
    bracketed = _BRACKETS.fullmatch(text)
    found = bracketed or _SUFFIX.fullmatch(text)
    unit = re.sub(r"\s", "", found[2]).replace("_", "/") if found else ""
    if found and key(found[1]) and (bracketed or unit in UNITS) and text not in UNITS:
        # A name in two languages, such as 总场(Total field), answers to both.
        other = (key(unit),) if unit not in UNITS and not found[1].isascii() else ()
        return Heading(name, unit, (key(text), key(found[1]), *other))
    return Heading(name, text if text in UNITS and len(text) > 1 else "", (key(text),))


def find_columns(names: Iterable[str], aliases: Sequence[str]) -> list[Heading]:
    """Every column that answers to one of the aliases, those of the earlier aliases first."""
    headings = [heading(name) for name in names]
    found: dict[str, Heading] = {}
    for alias in map(_alias_key, aliases):
        matches = [each for each in headings if alias in each.keys]
        for each in sorted(matches, key=lambda each: each.keys.index(alias)):
            found.setdefault(each.name, each)
    return list(found.values())


def find_column(names: Iterable[str], aliases: Sequence[str]) -> Heading | None:
    """The column that answers to the earliest of the aliases, if any does."""
    return next(iter(find_columns(names, aliases)), None)


def named_column(names: Sequence[str], wanted: str, source: str) -> Heading:
    """The column that the user named, or numbered from 1."""
    wanted = wanted.strip()
    found = heading(wanted) if wanted in names else find_column(names, [wanted])
    if found is None and wanted.isdecimal() and len(wanted) < 6 and 0 < int(wanted) <= len(names):
        found = heading(names[int(wanted) - 1])
    if found is None:
        raise MagSurveyError(
            tr("{name} has no column '{column}'. Its columns are: {columns}.").format(
                name=source, column=wanted, columns=listed(names)
            )
        )
    return found


def listed(names: Sequence[str]) -> str:
    """Column names for a message."""
    return ", ".join(name[:40] for name in names[:40]) + (", …" if len(names) > 40 else "")


def distinct_names(names: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """Names that differ even to a database, which ignores case; blanks become ``column_3``."""
    seen = {name.casefold() for name in taken}
    result = []
    for number, name in enumerate(names, 1):
        stem = new = " ".join(name.split()) or f"column_{number}"
        copy = 1
        while new.casefold() in seen:
            copy += 1
            new = f"{stem}_{copy}"
        seen.add(new.casefold())
        result.append(new)
    return result


_alias_key = functools.lru_cache(maxsize=2048)(key)
