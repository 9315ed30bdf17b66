"""Sensys MagDrone: three-axis fluxgates, with zeros for the position between GPS fixes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import Progress
from ..clock import DAY_S, numbered_times
from ..columns import NANOTESLA, heading
from ..fixes import filled
from ..options import ImportOptions
from ..reader import Dump, Reader
from ..roles import has_header, matching, role_column
from ..sheet import Sheet
from ..tables import read_sheet
from ..text import TextFile

_LONGEST_GAP_MS = 2000


def _recognises(text: TextFile) -> bool:
    return has_header(text.head[:80], "timestamp", "b1x", "b1y", "b1z")


def _read(text: TextFile, options: ImportOptions, progress: Progress) -> Dump:
    sheet = read_sheet(text, options.table, progress)
    totals, ticks = _totals(sheet), matching(sheet.names, "timestamp")
    if not totals or not ticks:
        raise MagSurveyError(
            tr("{name} lacks a MagDrone's columns Timestamp, B1x, B1y and B1z.").format(
                name=sheet.name
            )
        )
    ticks_ms = sheet.numbers(ticks[0])
    sheet.warn_of_unread(ticks[0], ticks_ms)
    roles = {"field": next(iter(totals)), "quality": ""}  # its Quality is the GPS's
    dump = Dump(sheet, roles, {**totals, **_positions(sheet, ticks_ms)}, is_total_field=True)
    clocks = matching(sheet.names, r"gpstime(?:hhmmss+|\d)?")
    written = [name for name in clocks if not sheet.is_numeric(name)]
    if written:
        return replace(dump, roles={**roles, "time": written[0]})
    seconds = _seconds(sheet.numbers(clocks[0]), ticks_ms) if clocks else None
    return replace(dump, roles={**roles, "time": ""}, seconds=seconds)


def _totals(sheet: Sheet) -> dict[str, Array]:
    totals = {}
    for sensor in range(1, 6):
        axes = matching(sheet.names, f"b{sensor}[xyz]")
        if len(axes) == 3:
            total = np.sqrt(sum(sheet.numbers(name) ** 2 for name in axes))
            totals[f"sensor_{sensor}_nt"] = total * heading(axes[0]).factor(NANOTESLA)
    return totals


def _positions(sheet: Sheet, ticks_ms: Array) -> dict[str, Array]:
    lon, lat, height = (role_column(sheet.names, role) for role in ("lon", "lat", "elevation"))
    if not (lon and lat):
        return {}
    is_fix = (sheet.numbers(lon) != 0) | (sheet.numbers(lat) != 0)
    text = tr("{name}: positions are interpolated between {count:,} GPS fixes.")
    sheet.progress.info(text.format(name=sheet.name, count=int(is_fix.sum())))
    return {
        name: filled(np.where(is_fix, sheet.numbers(name), np.nan), ticks_ms, _LONGEST_GAP_MS)
        for name in filter(None, (lon, lat, height))
    }


def _seconds(hhmmss: Array, ticks_ms: Array) -> Array | None:
    """The logger's ticks, set by the GPS's time at the fixes."""
    lag_s = numbered_times(hhmmss, "hhmmss")[1] - ticks_ms / 1000
    fixes = np.flatnonzero((hhmmss > 0) & np.isfinite(lag_s))
    if not fixes.size:
        return None
    lag_s = np.interp(np.arange(len(lag_s)), fixes, np.unwrap(lag_s[fixes], period=DAY_S))
    return (ticks_ms / 1000 + lag_s) % DAY_S


READER = Reader(_recognises, _read)
