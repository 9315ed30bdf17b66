"""Sensys MXPDA exports: easting with the UTM zone in front, northing, value, track and probe."""

from __future__ import annotations

import re
from dataclasses import replace

from ...language import tr
from ...progress import Progress
from ...table import factorize, text_column
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..tables import read_sheet
from ..text import TextFile
from ..values import typical
from ..zones import zone_of

_NUMBER = r"-?\d+(?:[.,]\d+)?"
_ROW = re.compile(
    rf'\s*(?:-?\d+[.,]\d+[\s,;]+{_NUMBER}[\s,;]+{_NUMBER}[\s,;]+"[^"]*"[\s,;]+\d+'
    rf"|[1-6]\d{{7}}[.,]\d+[\s,;]+{_NUMBER}[\s,;]+{_NUMBER}(?:[\s,;]+\S+[\s,;]+\d+)?)\s*"
)
_TITLES = re.compile(r"\W*(x|east).*\b(y|north).*\btrack.*\b(probe|sensor).*", re.I)
_NAMES = ("easting", "northing", "value", "track", "probe")


def _recognises(text: TextFile) -> bool:
    head = [line for line in text.head[:10] if line.strip()][:4]
    if head and re.fullmatch(_TITLES, head[0][:300]):
        del head[0]
    return bool(head) and all(_ROW.fullmatch(line[:300]) for line in head)


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    sheet = read_sheet(text, replace(options.table, names=options.table.names or _NAMES), progress)
    dump = Dump(sheet, {"field": "value"} if "value" in sheet.cells else {})
    if "probe" in sheet.cells and "track" in sheet.cells:
        # Each probe of the cart draws a line of its own.
        (tracks, names), (probes, numbers) = (factorize(sheet.text(name)) for name in _NAMES[3:])
        codes, pairs = factorize(tracks * len(numbers) + probes)
        labels = [f"{names[at // len(numbers)]}-{numbers[at % len(numbers)]}" for at in pairs]
        dump = replace(dump, lines=text_column(labels)[codes])
    easting = typical(sheet.numbers("easting")) if "easting" in sheet.cells else 0
    zone = zone_of(easting) or (int(easting // 1e6) if 1e6 < easting < 1e7 else 0)
    if not zone:
        return dump
    if options.crs:
        return dump if zone > 9 else _without_zone(dump, zone)
    progress.warn(
        tr(
            "{name}: the eastings start with {zone}, taken as UTM zone {zone} north on WGS 84. "
            "South of the equator, or for Gauss-Krüger, set CRS."
        ).format(name=sheet.name, zone=zone)
    )
    return replace(_without_zone(dump, zone), crs=f"EPSG:{32600 + zone}")


def _without_zone(dump: Dump, zone: int) -> Dump:
    return replace(dump, numbers={"easting": dump.values("easting") - zone * 1e6})


READER = Reader(_recognises, _read)
