"""Rock properties by rock type: log-normal statistics, and Fisher's for directions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import find_column, listed, named_column
from ..formats.tables import LINE_NUMBER, column_numbers, place_of
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, text_column
from .notebook import ROCK_TYPES
from .shapes import SI_PER_CGS, direction_deg

PROPERTIES = {"kappa": "_si", "mr": "_a_m", "q": ""}
"""The stem and the unit of each property's output fields."""

_ALIASES = {
    "kappa": ("kappa_si", "susceptibility_si", "kappa", "susceptibility", "kappa_cgs", "磁化率"),
    "mr": ("mr_a_m", "remanence_a_m", "nrm_a_m", "mr", "remanence", "nrm", "剩余磁化强度"),
    "q": ("q", "koenigsberger", "q_ratio"),
    "azimuth": ("mr_azimuth_deg", "mr_declination_deg", "declination", "dec", "磁偏角"),
    "inclination": ("mr_inclination_deg", "inclination", "inc", "磁倾角"),
}
_UNITS = {
    "kappa": {"si": 1.0, "cgs": SI_PER_CGS},
    # The "m" is all that a heading's parser takes for the unit of mr_a_m.
    "mr": {"a/m": 1.0, "m": 1.0, "si": 1.0, "ma/m": 1e-3, "cgs": 1e3, "emu/cm3": 1e3},
    "q": {},
}


@dataclass(frozen=True, eq=False)
class RockType:
    """The specimens of one rock type; NaN where one lacks a property."""

    name: str
    values: dict[str, Array]
    directions: Array
    """Unit vectors of remanence, (east, north, down) on the first axis, where it is known."""


@dataclass(frozen=True)
class MeanDirection:
    """Fisher's mean, precision and 95 % cone; NaN where the directions cannot give them."""

    azimuth_deg: float = math.nan
    inclination_deg: float = math.nan
    precision: float = math.nan
    alpha95_deg: float = math.nan


def rock_types(table: Table, type_field: str = "", progress: Progress = SILENT) -> list[RockType]:
    """The table's specimens in groups, by name. Case and outer spaces do not part a group."""
    values = {name: _property(table, name, progress) for name in PROPERTIES}
    if not any(np.isfinite(column).any() for column in values.values()):
        raise MagSurveyError(
            tr(
                "{name} has no values in a column kappa_si, mr_a_m or q. Reduce the specimen "
                "readings first. Its columns are: {columns}."
            ).format(name=table.name, columns=listed(_names(table)))
        )
    labels = _labels(table, type_field, progress)
    folded = np.array([label.casefold() for label in labels])
    directions = _directions(table, progress)
    known = np.isfinite(directions).all(axis=0)
    groups = [folded == name for name in np.unique(folded)]
    return [
        RockType(
            labels[np.argmax(rows)],
            {name: column[rows] for name, column in values.items()},
            directions[:, rows & known],
        )
        for rows in groups
    ]


def summary_table(types: list[RockType]) -> Table:
    """A row for each rock type."""
    rows = [_row(each) for each in types]
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    return Table({"rock_type": text_column([each.name for each in types]), **columns})


def mean_direction(directions: Array) -> MeanDirection:
    """The mean of unit vectors on the first axis."""
    count, total = directions.shape[1], directions.sum(axis=1)
    length = float(np.linalg.norm(total))
    if length < 1e-9:
        return MeanDirection()
    azimuth, inclination = map(float, direction_deg(total))
    if count < 2:
        return MeanDirection(azimuth, inclination)
    scatter = max(count - length, 0.0)
    cosine = 1 - scatter / length * (20 ** (1 / (count - 1)) - 1)
    precision = (count - 1) / scatter if scatter > 1e-12 else math.nan
    return MeanDirection(azimuth, inclination, precision, math.degrees(math.acos(max(cosine, -1))))


def _row(rock: RockType) -> dict[str, float]:
    row: dict[str, float] = {"count": len(rock.values["kappa"])}
    for name, unit in PROPERTIES.items():
        values = rock.values[name][np.isfinite(rock.values[name])]
        logs = np.log(values[values > 0])
        row |= {
            f"{name}_count": len(logs),
            f"{name}_min{unit}": values.min() if values.size else math.nan,
            f"{name}_max{unit}": values.max() if values.size else math.nan,
            f"{name}_geomean{unit}": math.exp(logs.mean()) if logs.size else math.nan,
            f"{name}_spread": math.exp(logs.std(ddof=1)) if logs.size > 1 else math.nan,
            f"{name}_mean{unit}": values.mean() if values.size else math.nan,
        }
    mean = mean_direction(rock.directions)
    return row | {
        "direction_count": rock.directions.shape[1],
        "mr_azimuth_deg": mean.azimuth_deg,
        "mr_inclination_deg": mean.inclination_deg,
        "fisher_k": mean.precision,
        "alpha95_deg": mean.alpha95_deg,
    }


def _names(table: Table) -> list[str]:
    return [name for name in table.columns if name != LINE_NUMBER]


def _property(table: Table, name: str, progress: Progress) -> Array:
    found = find_column(table.columns, _ALIASES[name])
    if found is None:
        return np.full(len(table), np.nan)
    if found.unit and found.unit not in _UNITS[name]:
        progress.warn(
            tr(
                "The unit of '{column}' is not converted: the summary is in that unit, although "
                "it is labelled SI or A/m."
            ).format(column=found.name)
        )
    values = column_numbers(table, found.name) * found.factor(_UNITS[name])
    if (values <= 0).any():
        progress.warn(
            tr(
                "{count} values of '{column}' are zero or negative. They count in the range and "
                "the mean, but not in the geometric mean or the histogram."
            ).format(count=int((values <= 0).sum()), column=found.name)
        )
    return values


def _labels(table: Table, type_field: str, progress: Progress) -> list[str]:
    names = _names(table)
    found = (
        named_column(names, type_field, table.name)
        if type_field
        else find_column(names, ROCK_TYPES)
    )
    if found is None:
        progress.info(tr("No column gives a rock type, so all specimens make one group."))
        return [tr("All specimens")] * len(table)
    progress.info(tr("Rock types come from '{column}'.").format(column=found.name))
    return [label.strip() or tr("No rock type") for label in table.labels(found.name)]


def _directions(table: Table, progress: Progress) -> Array:
    found = [find_column(table.columns, _ALIASES[name]) for name in ("azimuth", "inclination")]
    angles = [column_numbers(table, each.name) for each in found if each]
    if len(angles) < 2:
        return np.full((3, len(table)), np.nan)
    steep = np.flatnonzero(np.abs(angles[1]) > 90)
    if steep.size:
        raise MagSurveyError(
            tr("{place}: the inclination is {value:g}°. It must be from -90° to 90°.").format(
                place=place_of(table, steep[0]), value=angles[1][steep[0]]
            )
        )
    azimuth, dip = np.radians(angles)
    if "flag" in table:
        weak = np.array(["weak_remanence" in flag for flag in table.labels("flag")])
        if count := int((weak & np.isfinite(dip)).sum()):
            progress.info(
                tr("{count} directions are left out as within the noise.").format(count=count)
            )
        dip = np.where(weak, np.nan, dip)
    return np.array([np.cos(dip) * np.sin(azimuth), np.cos(dip) * np.cos(azimuth), np.sin(dip)])
