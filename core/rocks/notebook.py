"""A table of specimen readings, whatever its columns are called."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import (
    DEGREES,
    METRES,
    NANOTESLA,
    NANOTESLA_PER_METRE,
    Heading,
    find_column,
    key,
    listed,
)
from ..formats.tables import LINE_NUMBER, column_numbers, place_of
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table
from .specimens import Specimens, flag_meanings

MODES = ("total", "difference", "gradient")
"""In the order of the ``MODE`` choices."""
NAMES = ("specimen", "sample", "specimen_id", "sample_id", "name", "id", "标本", "标本号", "编号")
ROCK_TYPES = ("rock_type", "rock", "lithology", "lith", "type", "unit", "岩性", "岩石名称", "岩石")

_ATTITUDES = tuple(f"{axis}_{way}" for axis in "xyz" for way in ("plus", "minus"))
_LENGTHS_M = {**METRES, "in": 0.0254}
_CUBIC_CM = {"cm3": 1.0, "cc": 1.0, "ml": 1.0, "m3": 1e6, "mm3": 1e-3, "l": 1e3, "in3": 16.387064}
_NO = ("no", "n", "false", "f", "0", "unoriented", "否", "不定向", "未定向")
_EARTH_NT = (15_000, 100_000)
_NAMED_IN_LOG = 8


@dataclass(frozen=True)
class Notes:
    """What the table does not say itself."""

    mode: str = "total"
    intensity_nt: float | None = None
    separation_m: float | None = None
    is_oriented: bool = True


@dataclass(frozen=True)
class _Columns:
    table: Table

    def find(self, aliases: Sequence[str]) -> tuple[str, Heading] | None:
        """A column's name and heading. Signs are spelt out, or x+ and x- would be one name."""
        spelt = {_spelt(name): name for name in self.table.columns}
        found = find_column(spelt, aliases)
        return (spelt[found.name], found) if found else None

    def numbers(self, aliases: Sequence[str], units: Mapping[str, float]) -> Array:
        found = self.find(aliases)
        if found is None:
            return np.full(len(self.table), np.nan)
        name, heading = found
        if heading.unit and heading.unit not in units:
            raise MagSurveyError(
                tr(
                    "{name}: the unit of '{column}' is not one of {units}. Convert the column, or "
                    "for readings in nT/m choose that mode."
                ).format(name=self.table.name, column=name, units=listed(list(units)))
            )
        return column_numbers(self.table, name) * heading.factor(units)

    def require(self, *aliases: str) -> None:
        if not self.find(aliases):
            names = [name for name in self.table.columns if name != LINE_NUMBER]
            raise MagSurveyError(
                tr(
                    "{name} has no column '{column}'. A specimen table needs t0, distance_m, "
                    "volume_cm3, and either x_plus, x_minus, y_plus, y_minus, z_plus and z_minus, "
                    "or t_max and t_min. Its columns are: {columns}."
                ).format(name=self.table.name, column=aliases[0], columns=listed(names))
            )

    def positive(self, aliases: Sequence[str], units: Mapping[str, float]) -> Array:
        self.require(*aliases)
        values = self.numbers(aliases, units)
        return np.where(values > 0, values, np.nan)

    def size_m(self, *aliases: str) -> Array:
        """Centimetres, unless the heading says otherwise."""
        return self.numbers(aliases, {unit: 100 * size for unit, size in _LENGTHS_M.items()}) / 100


def read_specimens(table: Table, notes: Notes, progress: Progress = SILENT) -> Specimens:
    """The readings less their background, in SI units."""
    if not len(table):
        raise MagSurveyError(tr("{name} has no specimens in it.").format(name=table.name))
    columns = _Columns(table)
    background, signals, drift_nt = _readings(columns, notes, progress)
    distance_m = columns.positive(("distance_m", "distance", "r", "dist", "距离"), _LENGTHS_M)
    volume_m3 = columns.positive(("volume_cm3", "volume", "vol", "v", "体积"), _CUBIC_CM) / 1e6
    _check_geometry(table, distance_m, notes, progress)
    mark = [columns.numbers((f"x_{an}", f"mark_{an}"), DEGREES) for an in ("azimuth", "plunge")]
    is_oriented = np.full(len(table), notes.is_oriented)
    if columns.find(("x_azimuth", "mark_azimuth")):
        is_oriented &= np.isfinite(mark[0])
        progress.info(tr("Directions are turned to the outcrop by the azimuth and plunge of x."))
    if oriented := columns.find(("oriented", "is_oriented", "定向")):
        is_oriented &= np.array([key(text) not in _NO for text in table.labels(oriented[0])])
    return Specimens(
        attitudes_nt=signals[:6],
        extremes_nt=signals[6:],
        drift_nt=drift_nt,
        distance_m=distance_m,
        volume_m3=volume_m3,
        intensity_nt=_intensity(background, notes, progress),
        diameter_m=columns.size_m("diameter", "直径"),
        sizes_m=np.array([columns.size_m(f"size_{axis}") for axis in "xyz"]),
        is_oriented=is_oriented,
        mark_deg=np.nan_to_num(mark),
    )


def report_flags(table: Table, flags: Array, progress: Progress) -> None:
    """Warn once of each kind of doubt, naming the specimens; refuse a table with no result."""
    found = find_column(table.columns, NAMES)
    names = table.labels(found.name) if found else np.full(len(table), "")
    each = [flag.split(",") for flag in flags]
    for flag, meaning in flag_meanings().items():
        rows = [row for row, own in enumerate(each) if flag in own]
        shown = [names[row] or place_of(table, row) for row in rows[:_NAMED_IN_LOG]]
        text = tr("{count} of {total} specimens ({names}): {meaning}").format(
            count=len(rows),
            total=len(table),
            names="; ".join(shown + ["…"] * (len(rows) > _NAMED_IN_LOG)),
            meaning=meaning,
        )
        if flag == "incomplete" and len(rows) == len(table):
            raise MagSurveyError(f"{table.name}: {text}")
        if rows:
            progress.warn(f"[{flag}] {text}")


def _readings(columns: _Columns, notes: Notes, progress: Progress) -> tuple[Array, Array, Array]:
    """t0, the six attitudes and two extremes less the background, and how far that moved."""
    aliases = {
        "t0": ("t0", "t0_start", "t0_before", "background", "n0", "本底"),
        **{name: (name, f"t_{name}", name[0] + name[2], name[2:] + name[0]) for name in _ATTITUDES},
        "t_max": ("t_max", "max", "maximum", "最大值"),
        "t_min": ("t_min", "min", "minimum", "最小值"),
        "t0_end": ("t0_end", "t0_after", "t0_close"),
    }
    is_quick = columns.find(aliases["t_max"]) and not columns.find(aliases["x_plus"])
    for name in ("t_max", "t_min") if is_quick else _ATTITUDES:
        columns.require(*aliases[name])
    units = NANOTESLA_PER_METRE if notes.mode == "gradient" else NANOTESLA
    values = np.array([columns.numbers(names, units) for names in aliases.values()])
    background = values[0].copy()
    if notes.mode == "total":
        columns.require(*aliases["t0"])
        # A proton magnetometer writes 0 when its signal fails.
        values[(values == 0) & (background > _EARTH_NT[0])] = np.nan
        values -= _diurnal(columns, list(aliases), values, progress)
    elif not columns.find(aliases["t0"]):
        progress.info(tr("There is no t0 column, so the readings count from zero."))
        values[0] = 0
    if notes.mode == "gradient":
        if not notes.separation_m:
            raise MagSurveyError(tr("Give the sensor separation, to turn nT/m back into nT."))
        values *= notes.separation_m
    drift_nt = values[-1] - values[0]
    # The six attitudes are taken as read in order, at equal steps; the extremes, half-way.
    elapsed = np.array([1, 2, 3, 4, 5, 6, 3.5, 3.5])[:, None] / 7
    return background, values[1:-1] - values[0] - elapsed * np.nan_to_num(drift_nt), drift_nt


def _diurnal(columns: _Columns, names: list[str], values: Array, progress: Progress) -> Array:
    """The base station's change since t0 at each reading, where the table has it for them all."""
    base = np.array([columns.numbers((f"base_{name}",), NANOTESLA) for name in names])
    has_some = np.isfinite(base).any(axis=0)
    lacking = has_some & np.isnan(base) & np.isfinite(values)
    if lacking.any():
        reading, row = np.argwhere(lacking)[0]
        raise MagSurveyError(
            tr(
                "{place}: there are base readings, but none in '{column}'. Give one for each "
                "reading of the specimen, or none."
            ).format(place=place_of(columns.table, row), column=f"base_{names[reading]}")
        )
    if has_some.any():
        progress.info(tr("Each reading is corrected for the diurnal change at the base."))
    return np.nan_to_num(base - base[0])


def _intensity(background: Array, notes: Notes, progress: Progress) -> Array:
    is_field = (background > _EARTH_NT[0]) & (background < _EARTH_NT[1])
    if notes.intensity_nt is None:
        if not is_field.any():
            raise MagSurveyError(
                tr("Give the intensity of the main field: t0 is not a total field in nT.")
            )
        progress.info(tr("The main field's intensity is each specimen's t0."))
        return np.where(is_field, background, np.nan)
    if is_field.any() and abs(np.median(background[is_field]) / notes.intensity_nt - 1) > 0.05:
        progress.warn(
            tr(
                "The intensity given, {given:,.0f} nT, is far from t0, {found:,.0f} nT. The "
                "susceptibility is wrong by the same ratio if t0 is the field at the bench."
            ).format(given=notes.intensity_nt, found=np.median(background[is_field]))
        )
    return np.full(len(background), notes.intensity_nt)


def _check_geometry(table: Table, distance_m: Array, notes: Notes, progress: Progress) -> None:
    far = np.flatnonzero(distance_m > 5)
    if far.size:
        progress.warn(
            tr(
                "{place}: the specimen is {distance:g} m from the sensor. If that is centimetres, "
                "name the column distance_cm."
            ).format(place=place_of(table, far[0]), distance=distance_m[far[0]])
        )
    if notes.mode != "total" and notes.separation_m:
        share = np.nan_to_num(distance_m / (distance_m + notes.separation_m)).max() ** 3
        if share > 0.02:
            progress.warn(
                tr(
                    "The far sensor sees the specimen too, so the results are low by {share:.0%} "
                    "or so. Set the sensors further apart."
                ).format(share=share)
            )


def _spelt(name: str) -> str:
    name = re.sub(r"[-−–](?=\s*(?:$|[(\[（_/]))|^[-−–]", "minus", name.strip())
    return re.sub("[+正]", "plus", name).replace("负", "minus")
