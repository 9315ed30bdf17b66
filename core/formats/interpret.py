"""From a reader's dump to the readings of one file."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..language import tr
from ..progress import Progress
from ..readings import CORRECTIONS, FLAG, RAW, VALUE, Readings
from ..table import Table, repeated_text
from .columns import METRES, NANOTESLA_PER_METRE, distinct_names, heading
from .options import ImportOptions
from .positions import Positions, read_positions
from .reader import Dump
from .roles import find_roles, matching
from .times import read_times
from .values import choose_field, poor_signal, read_field, value_flags, without_dummies

STATED_OFFSET = "utc_offset_h"
"""The column that holds the time zone stated by a file's header."""

_MEASURES = {
    "quality": ("quality", {}),
    "elevation": ("elevation_m", METRES),
    "gradient": ("gradient_nt_m", NANOTESLA_PER_METRE),
}
_OURS = {"source", "line", "station", "time", RAW, VALUE, FLAG, STATED_OFFSET, *CORRECTIONS}
_OURS |= {"quality", "elevation_m", "gradient_nt_m", "fid", "geom", "geometry"}
_WHOLE = re.compile(r"^(-?\d+)[.,]0+$")
_SENSOR = r"(?:top|bottom|upper|lower|reading\d|sensor\d|[上下]探头).*"


def interpret(dump: Dump, options: ImportOptions, progress: Progress) -> Readings:
    """The readings of one file, in the file's own CRS."""
    sheet = dump.sheet
    roles = find_roles(dump, options)
    if "field" not in roles:
        roles["field"] = choose_field(dump, roles)
        if roles.get("elevation") == roles["field"]:
            del roles["elevation"]
    field_nt = read_field(dump, roles["field"], options)
    progress.step(0.2)
    positions = read_positions(dump, roles, options)
    roles = _used(roles, positions)
    progress.info(
        tr("{name}: columns used: {columns}.").format(
            name=sheet.name, columns=", ".join(f"{role} = {name}" for role, name in roles.items())
        )
    )
    progress.step(0.4)
    columns = {
        "source": repeated_text(sheet.name, len(sheet)),
        "line": _filled_down(labels_of(dump, roles.get("line"), dump.lines)),
        "station": labels_of(dump, roles.get("station"), None),
        "time": read_times(dump, roles, options),
        RAW: field_nt,
        VALUE: field_nt,
        FLAG: repeated_text("", len(sheet)),
        **_measures(dump, roles, options),
    }
    progress.step(0.7)
    if {RAW, VALUE, FLAG} <= set(sheet.cells):  # one of our own exports
        columns[FLAG] = sheet.mapped(FLAG, lambda text: text.strip("*").replace(";", ","))
        roles["flag"] = FLAG
    columns |= _others(dump, roles, positions, options)
    flags = value_flags(dump, field_nt, options)
    if "quality" in roles:
        poor = poor_signal(roles["quality"], columns["quality"], options.least_quality)
        flags["poor_signal"] = poor & ~flags["dropout"]
    x, y, crs = (positions.x, positions.y, positions.crs) if positions else (None, None, None)
    readings = Readings.of(Table(columns, x, y, crs=crs, name=sheet.name))
    raised = {reason: mask for reason, mask in flags.items() if mask.any()}
    return readings.with_flags(**raised) if raised else readings


def _used(roles: Mapping[str, str], positions: Positions | None) -> dict[str, str]:
    spare = {"x", "y", "lon", "lat", "distance"} - set(positions.roles if positions else ())
    return {role: name for role, name in roles.items() if role not in spare}


def labels_of(dump: Dump, name: str | None, stated: Array | None) -> Array:
    """A column as labels; with no column, the ``stated`` ones, or none."""
    if name is None:
        return repeated_text(None, len(dump.sheet)) if stated is None else stated
    if name in dump.sheet.cells:
        return dump.sheet.mapped(name, _label)
    return Table({**dump.numbers, **dump.texts}).labels(name)


def _filled_down(labels: Array) -> Array:
    """A field book, or a sheet with merged cells, names each line on its first row only."""
    if labels[0] is None or all(label is not None for label in labels[1:3]):
        return labels
    named = np.flatnonzero(labels.astype(bool))
    if (labels[named[1:]] == labels[named[:-1]]).any():
        return labels
    return np.repeat(labels[named], np.diff(named, append=len(labels)))


def _label(text: str) -> str | None:
    """Station 12.0 is station 12, as a spreadsheet would have it."""
    return None if text in ("", "*") else _WHOLE.sub(r"\1", text)


def _measures(dump: Dump, roles: Mapping[str, str], options: ImportOptions) -> dict[str, Array]:
    columns = {}
    for role, (ours, units) in _MEASURES.items():
        if role in roles:
            values = without_dummies(dump.values(roles[role]), dump.dummies + options.dummies)
            columns[ours] = values * heading(roles[role]).factor(units)
    if dump.stated_offset_h is not None and options.utc_offset_h is None:
        columns[STATED_OFFSET] = np.zeros(len(dump.sheet)) + dump.stated_offset_h
    return columns


def _others(
    dump: Dump, roles: Mapping[str, str], positions: Positions | None, options: ImportOptions
) -> dict[str, Array]:
    """The file's other columns. Degrees stay, since the points will be projected."""
    kept = {"lon", "lat", "distance"} | (
        {"field"} if matching([roles["field"]], _SENSOR) else set()
    )
    if positions and options.target_crs:
        kept |= {"x", "y"}
    used = {name for role, name in roles.items() if role not in kept}
    names = [name for name in dump.names if name not in used]
    renamed = ["file_" + name if name.casefold() in _OURS else name for name in names]
    columns = {}
    for name, new in zip(names, distinct_names(renamed)):
        values = dump.texts.get(name, dump.numbers.get(name))
        values = dump.sheet.typed(name) if values is None else values
        if values.dtype.kind == "f":
            values = without_dummies(values, dump.dummies + options.dummies, positive=False)
        columns[new] = values
        if new != name:
            text = tr("{name}: column '{column}' is kept as '{new}', since its name is taken.")
            dump.sheet.progress.info(text.format(name=dump.sheet.name, column=name, new=new))
    return columns
