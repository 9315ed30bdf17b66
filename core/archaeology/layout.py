"""The squares of a site as a lattice, and which file belongs to which."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from .rows import medians

_NAME_FIELDS = ("name", "square", "grid", "label", "id")
_MISFIT = 0.005  # of a side
_LISTED = 30


@dataclass(frozen=True, eq=False)
class Layout:
    """Squares on one lattice. Places are ``x + 1j * y`` in the metres of ``frame``."""

    table: Table
    names: list[str]
    frame: Frame
    origin: complex
    ahead: complex
    """One side, along the layout's azimuth."""
    right: complex
    row: Array
    column: Array

    @classmethod
    def of(cls, table: Table, x: Array, y: Array, name_field: str = "") -> Layout:
        """From a row of four corners to each square, in any order."""
        fields = {name.lower(): name for name in table.columns}
        name_field = name_field or next((fields[at] for at in _NAME_FIELDS if at in fields), "name")
        names = table.labels(name_field).tolist()
        frame = Frame.around(table.crs, x, y)
        x_m, y_m = frame.to_metres(x, y)
        corners = x_m + 1j * y_m
        azimuth_deg = _field(table, "azimuth_deg") or 0.0
        ahead, right = _sides(corners[0], azimuth_deg - frame.convergence_deg)
        # Each corner's place on the lattice, then the lattice that fits them all.
        start = corners[0].mean() - (ahead + right) / 2
        area = (ahead.conjugate() * right).imag or math.nan
        rows = np.round(((corners - start).conj() * right).imag / area)
        columns = np.round((ahead.conjugate() * (corners - start)).imag / area)
        is_off = ~((np.ptp(rows, axis=1) == 1) & (np.ptp(columns, axis=1) == 1))
        if not is_off.any():
            terms = np.column_stack([np.ones(rows.size), rows.ravel(), columns.ravel()])
            fit = np.linalg.lstsq(terms, (corners - start).ravel(), rcond=None)[0]
            misfit = np.abs(terms @ fit - (corners - start).ravel()).reshape(-1, 4).max(axis=1)
            is_off = (misfit > _MISFIT * abs(ahead)) & (misfit > 0.6 * misfit.max())
        if is_off.any():
            raise MagSurveyError(
                tr(
                    "These squares do not lie on one regular grid with the others: {names}. "
                    "Assemble each grid by itself, using 'Selected features only'."
                ).format(names=listed([names[at] for at in np.flatnonzero(is_off)]))
            )
        row, column = rows.min(axis=1).astype(int), columns.min(axis=1).astype(int)
        return cls(table, names, frame, start + fit[0], fit[1], fit[2], row, column)

    def planned(self, field: str) -> float | None:
        """What the layout planned, such as ``traverse_spacing_m``, if it says."""
        return _field(self.table, field)

    def match(self, paths: Sequence[Path], progress: Progress) -> list[int]:
        """The square of each file: by its name in the file's name, or else by its number."""
        found = [_named(path.stem, self.names) for path in paths]
        by_number = not any(found) and "number" in self.table
        if by_number:
            numbers = self.table.labels("number").tolist()
            found = [_named("".join(re.findall(r"\d+", at.stem)[-1:]), numbers) for at in paths]
        unknown = [path.name for path, squares in zip(paths, found) if len(squares) != 1]
        if unknown:
            raise MagSurveyError(
                tr(
                    "These files do not name exactly one square: {files}. Put the square's name "
                    "in each file's name, as in site_{example}.dat. The squares are: {names}."
                ).format(files=listed(unknown), example=self.names[0], names=listed(self.names))
            )
        squares = [squares[0] for squares in found]
        self._check_doubles(paths, squares)
        if by_number:
            pairs = [f"{path.name} = {self.names[at]}" for path, at in zip(paths, squares)]
            progress.warn(
                tr("Files were matched by the squares' numbers. Check them: {pairs}.").format(
                    pairs=listed(pairs)
                )
            )
        return squares

    def _check_doubles(self, paths: Sequence[Path], squares: list[int]) -> None:
        places = [(self.row[at], self.column[at]) for at in squares]
        for square, place in zip(squares, places):
            if places.count(place) > 1:
                files = [path.name for path, other in zip(paths, places) if other == place]
                raise MagSurveyError(
                    tr("Square {name} has more than one file: {files}. Keep only one.").format(
                        name=self.names[square], files=listed(files)
                    )
                )


def listed(names: Sequence[str]) -> str:
    """Names for a message; a long list is cut."""
    return ", ".join(names[:_LISTED]) + (f" … ({len(names)})" if len(names) > _LISTED else "")


def _field(table: Table, name: str) -> float | None:
    value = float(medians(table.numbers(name))) if name in table else math.nan
    return value if math.isfinite(value) else None


def _sides(corners: Array, azimuth_deg: float) -> tuple[complex, complex]:
    """The side that points most nearly along an azimuth, and the one to its right."""
    ring = corners[np.argsort(-np.angle(corners - corners.mean()))]
    sides = np.roll(ring, -1) - ring
    at = int(np.argmax(np.sin(np.angle(sides) + math.radians(azimuth_deg))))
    return complex(sides[at]), complex(sides[(at + 1) % 4])


@functools.lru_cache(maxsize=1 << 15)
def _words(text: str) -> str:
    """Lower-case words between spaces, without the zeros that pad numbers: A01 is a1."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\x00-\x7f])(?=[A-Za-z])", " ", text).lower()
    words = re.findall(r"[^\W_]+", re.sub(r"(?<!\d)0+(?=\d)", "", text))
    return f" {' '.join(words)} "


def _named(stem: str, names: list[str]) -> list[int]:
    """The squares that a file's name names. One within a longer name does not count."""
    words = _words(stem)
    found = {at: _words(name) for at, name in enumerate(names) if name and _words(name) in words}
    return [
        at
        for at, name in found.items()
        if not any(name != other and name in other for other in found.values())
    ]
