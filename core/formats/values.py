"""Choosing the column of readings, and judging the values in it."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from .columns import NANOTESLA, heading, listed
from .options import ImportOptions
from .reader import Dump
from .roles import matching

TOTAL_FIELD_NT = (15_000.0, 120_000.0)
"""What a total-field instrument can read. The Earth's own field is 22,000 to 67,000 nT."""
LARGEST_ANOMALY_NT = 200_000.0

_EARTH_NT = (20_000.0, 80_000.0)
_NINES = [999.0, 999.9, 999.99, 999.25]
_NINES += [whole + part for whole in (9999, 99_999, 999_999, 9_999_999) for part in (0, 0.9, 0.99)]
_NINES += [9999.999, 9999.9999, 99_999.999, 99_999.9999, 999_999.999, 99_999_999.0]
_NEGATIVE_DUMMIES = np.negative([*_NINES, 88_888, 32_767, 32_768])
_DUMMIES = np.concatenate([_NEGATIVE_DUMMIES, _NINES[4:], [88_888, 32_767, 2047.5]])

_TOTAL = (
    r"(?:total)?(?:mag|magnetic)?(?:field|intensity)(?:strength|value|intensity)?|totfld|total|tmi"
    r"|tmf|tf|mag(?:netic|netics|total|value|mean|reading)?|nt|gammas?|[ft]|[fbt]tot(?:al)?|reading"
    r"|rdg|campo(?:total|magnetico)?|(?:总|地)?磁场(?:值|强度|总强度)?t?|总场(?:值|强度)?t?|总强度|磁力值"
    r"|观测值|读数|测量值"
)
# Of these the earlier wins, since they are stages or sensors and not rivals.
_KNOWN = (
    r"magcomp|compmag",
    r"raw(?:mag|field|tmi)|(?:mag|field|tmi)(?:raw|uncmp|uncomp)|原始(?:值|读数|磁场值?)",
    r"top(?:rdg|reading|sensor)?|upper(?:sensor)?|reading1|上探头",
    r"bottom(?:rdg|reading|sensor)?|lower(?:sensor)?|下探头",
)
_ANOMALY = r".*(?:anom|resid|异常).*|rm[fi]|(?:d|δ|delta)[tzfb]|za|values?|val|数值"
_BASE = r".*(?:base|diurn|日变|基站).*"
_MAGNETIC = r".*(?:mag|field|tmi|磁|场).*"
_NOT_READINGS = (
    r".*(?:base|diurn|igrf|datum|normal|regional|fid|record|count|index|time|date|line|north|east"
    r"|std|dev|err|noise|valid|variation|lock|日变|基站|正常场|序号|误差).*|id|no|n|row|unnamed\d*"
)


def choose_field(dump: Dump, roles: Mapping[str, str]) -> str:
    """The column of readings. Two that are equally likely are asked about."""
    sheet = dump.sheet
    free = [name for name in dump.names if name not in roles.values() and dump.is_numeric(name)]
    plausible = [name for name in free if name not in matching([name], _NOT_READINGS)]
    plausible = _without_components(plausible, dump.names)
    earthlike = [name for name in plausible if _is_earthlike(dump, name)]
    in_nanotesla = [name for name in plausible if heading(name).unit in NANOTESLA]
    ranks = [
        [name for name in free if name == "field_nt"],
        matching(earthlike, _TOTAL),
        *(matching(earthlike, pattern) for pattern in _KNOWN),
        matching(earthlike, _MAGNETIC),
        [name for name in earthlike if name in in_nanotesla],
        matching(free, _TOTAL) if not earthlike else [],
        matching(plausible, _ANOMALY),
        earthlike,
        [name for name in matching(free, _BASE) if _is_earthlike(dump, name)],
        *(matching(plausible, pattern) for pattern in (*_KNOWN, _MAGNETIC)),
        in_nanotesla,
        [roles["gradient"]] if "gradient" in roles else [],
    ]
    plausible = plausible or matching(roles.values(), "z")
    best = _distinct(dump, next(filter(None, ranks), []))
    if len(best) > 1:
        raise MagSurveyError(
            tr(
                "{name} has several columns that could be the magnetic field: {columns}. Name one "
                "as the field column (FIELD) in Import survey."
            ).format(name=sheet.name, columns=listed(best))
        )
    if not best and len(plausible) != 1:
        raise MagSurveyError(
            tr(
                "No column of {name} looks like a magnetic field. Its columns are: {columns}. Name "
                "one as the field column (FIELD) in Import survey."
            ).format(name=sheet.name, columns=listed(dump.names))
        )
    chosen = (best or plausible)[0]
    _explain(dump, chosen, [name for name in earthlike if name != chosen], bool(best))
    return chosen


def _without_components(names: list[str], every: Sequence[str]) -> list[str]:
    """Bz is not the field in a file that has a total or an anomaly beside Bx, By and Bz."""
    keys = {heading(name).keys[-1] for name in every}
    others = [
        name
        for name in names
        if not (found := re.fullmatch("(.+)[xyz]", heading(name).keys[-1]))
        or not all(found[1] + axis in keys for axis in "xyz")
    ]
    return others if matching(others, f"{_TOTAL}|{_MAGNETIC}|.*anom.*") else names


def _explain(dump: Dump, chosen: str, rivals: Sequence[str], is_known: bool) -> None:
    name, warn = dump.sheet.name, dump.sheet.progress.warn
    if rivals and chosen != "field_nt":
        text = tr("{name}: '{column}' was taken as the field. Set FIELD to use another: {columns}.")
        warn(text.format(name=name, column=chosen, columns=listed(rivals)))
    elif not is_known:
        text = tr(
            "{name}: '{column}' was taken as the field, only because it is the one column of "
            "numbers left. Check that this is a magnetic survey."
        )
        warn(text.format(name=name, column=chosen))


def _distinct(dump: Dump, names: Sequence[str]) -> list[str]:
    """Without the columns that only repeat the first."""
    return list(names[:1]) + [
        name
        for name in names[1:]
        if not np.array_equal(dump.values(name), dump.values(names[0]), equal_nan=True)
    ]


def _is_earthlike(dump: Dump, name: str) -> bool:
    return is_earthlike(dump.values(name), heading(name).factor(NANOTESLA))


def is_earthlike(values: Array, factor: float = 1.0) -> bool:
    """Whether values are of the size of the Earth's field, and no mere count of rows."""
    is_count = len(values) > 20 and (np.diff(values[:1000]) == 1).all()
    middle_nt = factor * typical(without_dummies(values[:: len(values) // 5000 | 1]))
    return _EARTH_NT[0] < middle_nt < _EARTH_NT[1] and not is_count


def typical(values: Array) -> float:
    """The median of the values that are neither missing nor zero."""
    known = values[np.isfinite(values) & (values != 0)]
    return float(np.median(known[:: len(known) // 10_000 | 1])) if known.size else math.nan


def without_dummies(values: Array, stated: Sequence[float] = (), positive: bool = True) -> Array:
    """NaN in place of stated dummies, and of rows of nines that stand apart from the data."""
    size = np.abs(values)
    is_dummy = (size >= 1e20) | np.isin(values, stated)
    usual = _DUMMIES if positive else _NEGATIVE_DUMMIES
    low, high = np.fmin.reduce(values, initial=np.inf), np.fmax.reduce(values, initial=-np.inf)
    is_nines = np.isin(values, usual[(usual >= low) & (usual <= high)])
    for dummy in np.unique(values[is_nines]).tolist():
        if not (~is_nines & (np.abs(values - dummy) < 0.01 * abs(dummy))).any():
            is_dummy |= values == dummy
    return np.where(is_dummy, np.nan, values) if is_dummy.any() else values


def read_field(dump: Dump, name: str, options: ImportOptions) -> Array:
    """The readings in nT; NaN where there is none."""
    sheet, written = dump.sheet, dump.values(name)
    if np.isnan(written).all():
        raise MagSurveyError(
            tr(
                "Column '{column}' of {name} holds no numbers. Name another as the field column "
                "(FIELD) in Import survey."
            ).format(name=sheet.name, column=name)
        )
    if name not in dump.numbers:
        sheet.warn_of_unread(name, written)
    values = without_dummies(written, dump.dummies + options.dummies)
    dummies = np.isnan(values) & ~np.isnan(written)
    if dummies.any():
        sheet.progress.info(
            tr("{name}: {count:,} dummy values, such as {value:.10g}, mean no reading.").format(
                name=sheet.name, count=int(dummies.sum()), value=written[dummies.argmax()]
            )
        )
    factor = NANOTESLA.get(options.field_unit) or heading(name).factor(NANOTESLA)
    if factor != 1:
        text = tr("{name}: '{column}' is multiplied by {factor:g} to give nT (see FIELD_UNIT).")
        sheet.progress.info(text.format(name=sheet.name, column=name, factor=factor))
        # Rounded, so that 52.06885 µT is 52068.85 nT to the last bit.
        values = np.round(values * factor, 7)
    _warn_of_unit(dump, name, values)
    return values


def _warn_of_unit(dump: Dump, name: str, values_nt: Array) -> None:
    middle = typical(values_nt)
    is_microtesla = 20 < middle < 70 and np.nanstd(values_nt) < 0.03 * middle
    if middle > LARGEST_ANOMALY_NT or (is_microtesla and not re.search("anom", name, re.I)):
        dump.sheet.progress.warn(
            tr(
                "{name}: the readings in '{column}' are about {value:.6g}, which is odd for nT. If "
                "they are in another unit, set FIELD_UNIT in Import survey."
            ).format(name=dump.sheet.name, column=name, value=middle)
        )


def value_flags(dump: Dump, values_nt: Array, options: ImportOptions) -> dict[str, Array]:
    """Dropouts and impossible values. An anomaly may well be zero, small or negative."""
    low, high = TOTAL_FIELD_NT
    dropout = np.isnan(values_nt) | dump.flags.get("dropout", False)
    if dump.is_total_field or low < typical(values_nt) < high:
        dropout |= values_nt == 0
    else:
        low, high = -LARGEST_ANOMALY_NT, LARGEST_ANOMALY_NT
    impossible = ((values_nt < low) | (values_nt > high)) & ~dropout & options.flag_impossible
    return {**dump.flags, "dropout": dropout, "impossible": impossible}


def poor_signal(name: str, quality: Array, least: int) -> Array:
    """GEM's two digits each run from 0 to 9: how long the signal lasted, and how strong it was."""
    is_gem = heading(name).keys[0] == "sq" or typical(quality) == 99
    if not is_gem or (quality > 99).mean() > 0.5:
        return np.zeros(len(quality), dtype=bool)
    tens = np.floor(quality / 10)
    return np.minimum(tens, quality - 10 * tens) < least
