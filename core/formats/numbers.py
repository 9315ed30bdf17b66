"""Numbers and angles as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

MISSING = frozenset(
    {"", "*", "**", "-", "--", "---", "—", "–", "/", ".", "?", "na", "n/a", "n.a.", "nan", "-nan"}
    | {"null", "none", "nd", "n.d.", "#n/a", "#value!", "#div/0!", "#num!", "#ref!", "inf", "-inf"}
    | {"无", "空", "缺", "缺测"}
)
"""What people put in a cell that has no value, in lower case."""

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.ASCII)
_ACCOUNTING = re.compile(r"\((\d[\d., ]*)\)|(\d[\d., ]*)-")
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}({re.escape(mark)}\d{{3}})+([.,]\d*)?")
    for mark in ".,' "
}
_DIGITS_AND_MARKS = re.compile(r"[-+]?\d*[.,][\d.,]*\d([eE][-+]?\d+)?")
_ANGLE = re.compile(
    r"([NSEW]?)\s*([-+]?)(\d+(?:\.\d+)?)(?:[\s°ºD度:-]+(\d+(?:\.\d+)?))?"
    r"(?:[\s'′’M分:-]+(\d+(?:\.\d+)?))?[\s°º度'′’分\"″”秒]*([NSEW]?)"
)
_HEMISPHERES = {"北纬": "N", "南纬": "S", "东经": "E", "西经": "W", "º": "°", "˚": "°", ",": "."}
_HEMISPHERES |= {"´": "'", "‘": "'", "“": '"'}
_LARGEST = 1e100  # only dummies are larger, and their squares would overflow
_EXACT_DIGITS = 15
_POWERS = 10.0 ** np.arange(_EXACT_DIGITS + 1)


@dataclass(frozen=True)
class Marks:
    """A column's decimal mark, and whether the other mark parts thousands."""

    decimal: str = "."
    grouped: bool = False


def evident_marks(cells: Iterable[str]) -> Marks | None:
    """The marks that these cells prove. ``52,068`` proves nothing; ``52068,5`` does."""
    votes = {".": 0, ",": 0}
    grouped = False
    for cell in (re.sub(r"[ '’]", "", cell).strip("()-−") for cell in cells):
        if not _DIGITS_AND_MARKS.fullmatch(cell):
            continue
        last = max(".,", key=cell.rfind)
        other = "," if last == "." else "."
        if _GROUPED[other].fullmatch(cell):
            votes[last] += 1
            grouped = True
        elif cell.count(last) == 1 and not _GROUPED[last].fullmatch(cell):
            votes[last] += 1
        elif cell.count(last) > 1 and _GROUPED[last].fullmatch(cell):
            votes[other] += 1
            grouped = True
    return Marks(max(votes, key=votes.__getitem__), grouped) if any(votes.values()) else None


def parse_number(text: str, marks: Marks = Marks()) -> float:  # noqa: B008
    """One cell's number, or NaN. This is the plain form of ``parse_plain``."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    text = text.strip().lower().removeprefix("'").removesuffix("nt").rstrip("°m ")
    if found := _ACCOUNTING.fullmatch(text):
        text = "-" + (found[1] or found[2])
    if not _PLAIN.fullmatch(text) or marks.decimal == ",":
        other = "," if marks.decimal == "." else "."
        thousands = other if marks.grouped or marks.decimal in text or other == "," else ""
        for mark in thousands + "' ":
            if mark in text and _GROUPED[mark].fullmatch(text):
                text = text.replace(mark, "")
        text = text.replace(",", ".").replace("d", "e")
        if not _PLAIN.fullmatch(text):
            return math.nan
    value = float(text)
    return max(-_LARGEST, min(value, _LARGEST)) if math.isfinite(value) else math.nan


def parse_plain(cells: Array, decimal: str) -> tuple[Array, Array]:
    """The values of byte strings such as ``-12.5``, and which others need a closer look.

    Up to 15 digits make an exact integer, so one division rounds just as ``float`` does.
    """
    places = np.ascontiguousarray(cells.view(np.uint8).reshape(len(cells), -1).T)
    digits = places - np.uint8(48)
    is_digit, is_point = digits < 10, places == ord(decimal)
    negative = places[0] == ord("-")
    allowed = is_digit | is_point | (places == 0)
    allowed[0] |= negative | (places[0] == ord("+"))
    count = is_digit.sum(axis=0, dtype=np.uint8)
    plain = allowed.all(axis=0) & (is_point.sum(axis=0, dtype=np.uint8) < 2) & (count > 0)
    digits *= is_digit
    factors = is_digit * np.uint8(9) + np.uint8(1)
    values = np.zeros(len(cells))
    decimals, past_point = np.zeros(len(cells), np.uint8), np.zeros(len(cells), bool)
    for place in range(len(places)):
        values *= factors[place]
        values += digits[place]
        past_point |= is_point[place]
        decimals += past_point & is_digit[place]
    values /= _POWERS.take(decimals, mode="clip")
    np.negative(values, out=values, where=negative)
    long = plain & (count > _EXACT_DIGITS)
    if long.any():
        mark = decimal.encode()
        values[long] = [float(cell.replace(mark, b".")) for cell in cells[long].tolist()]
    values[~plain] = np.nan
    return values, ~plain & (places[0] != 0)


def parse_angle(text: str) -> float:
    """Degrees from ``47°43'41.8"N``, ``S 33 51.2``, ``东经116度24分`` and the like, or NaN."""
    for written, plain in _HEMISPHERES.items():
        text = text.replace(written, plain)
    text = re.sub(r"(?<=\d)s(?= ?[NSEW]$)", '"', text)
    text = re.sub(r"^(\D*\d+)\.(\d\d)\.(?=\d\d(?!\d))", r"\1 \2 ", text)
    found = _ANGLE.fullmatch(unicodedata.normalize("NFKC", text).replace("−", "-").strip().upper())
    if not found:
        return math.nan
    before, sign, degrees, minutes, seconds, after = found.groups()
    whole, sixtieths, rest = float(degrees), float(minutes or 0), float(seconds or 0)
    digits = len(degrees.partition(".")[0]) if minutes is None else 0
    if digits > 5:
        whole, rest = divmod(whole, 100)
    if digits > 3:  # NMEA runs degrees and minutes together
        whole, sixtieths = divmod(whole, 100)
    if sixtieths > 60 or rest > 60:
        return math.nan
    # After "12m30" an "s" is the unit of seconds, not south.
    if after == "S" and seconds and text.rstrip().endswith("s") and "m" in text:
        after = ""
    value = whole + sixtieths / 60 + rest / 3600
    return -value if sign == "-" or (before or after) in ("S", "W") else value
