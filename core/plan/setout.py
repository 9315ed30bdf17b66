"""From chosen squares to what goes into the field: outlines, pegs and traverses."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..table import Table, repeated_text, text_column
from .ground import Axes, Ground
from .region import runs
from .squares import Squares

FOOT_M = 0.3048
MAX_TRAVERSES = 500_000
_TURN_S = 5.0


@dataclass(frozen=True, eq=False)
class Shapes:
    """Lines or rings with one number of vertices: a row of ``x`` and ``y`` to each table row."""

    table: Table
    x: Array
    y: Array

    @classmethod
    def drawn(
        cls, columns: dict[str, Array], right_m: Array, ahead_m: Array, axes: Axes, ground: Ground
    ) -> Shapes:
        """Shapes given on a survey's axes, carried to the map."""
        x, y = ground.to_map(*axes.to_ground(right_m, ahead_m))
        return cls(Table(columns, crs=ground.crs), x, y)


@dataclass(frozen=True)
class Walk:
    """How a square is walked. Readings lie at cell centres, so none is shared by two squares."""

    traverse_m: float
    reading_m: float
    is_zigzag: bool = True

    def hours(self, traverses: Table, squares: int, pace_m_s: float, setup_min: float) -> float:
        """Time in the field for one sensor: walking, walking back, turning and moving ropes."""
        walked_m = float(traverses["length_m"].sum()) * (1 if self.is_zigzag else 2)
        return (walked_m / pace_m_s + _TURN_S * len(traverses) + 60 * setup_min * squares) / 3600


def even_spacing(size_m: float, spacing_m: float) -> float:
    """The widest spacing, no wider than the one given, that divides a square evenly."""
    return size_m / max(1, math.ceil(size_m / spacing_m - 1e-4))


def outlines(squares: Squares, walk: Walk, traverses: Table, ground: Ground) -> Shapes:
    """The squares as clockwise rings from their origin corner: ahead first, then to the right."""
    count, size_m, azimuth_deg = len(squares), squares.size_m, squares.axes.azimuth_deg
    readings = np.bincount(traverses["square_number"] - 1, traverses["readings"], count)
    columns = {
        "name": text_column(squares.names),
        "number": np.arange(1, count + 1),
        "row": squares.row - squares.row.min() + 1,
        "column": squares.column - squares.column.min() + 1,
        "size_m": np.full(count, size_m),
        "azimuth_deg": np.full(count, round(azimuth_deg, 6) % 360),
        "grid_azimuth_deg": np.full(count, round(ground.grid_azimuth(azimuth_deg), 5) % 360),
        "partial": squares.partial,
        "cover_pct": np.round(100 * squares.cover, 2),
        "area_m2": np.round(squares.cover * size_m**2, 2),
        "traverse_spacing_m": np.full(count, walk.traverse_m),
        "reading_spacing_m": np.full(count, walk.reading_m),
        "pattern": repeated_text("zigzag" if walk.is_zigzag else "parallel", count),
        "readings": readings.astype(int),
    }
    right_m = (squares.column[:, None] + np.array([0, 0, 1, 1, 0])) * size_m
    ahead_m = (squares.row[:, None] + np.array([0, 1, 1, 0, 0])) * size_m
    return Shapes.drawn(columns, right_m, ahead_m, squares.axes, ground)


def pegs(squares: Squares, ground: Ground, in_feet: bool = False) -> Table:
    """Each corner once, row by row, with a diagonal to another peg for checking by tape."""
    corners: dict[tuple[int, int], list[tuple[str, tuple[int, int]]]] = {}
    for name, row, column in zip(squares.names, squares.row.tolist(), squares.column.tolist()):
        for up, across in ((0, 0), (0, 1), (1, 0), (1, 1)):
            opposite = (row + 1 - up, column + 1 - across)
            corners.setdefault((row + up, column + across), []).append((name, opposite))
    places = sorted(corners)
    digits = max(2, len(str(len(places))))
    names = {place: f"P{number:0{digits}d}" for number, place in enumerate(places, 1)}
    ahead_m, right_m = np.array(places).T * squares.size_m
    lengths_m = {
        "grid_x": right_m,
        "grid_y": ahead_m,
        "from_origin": np.hypot(right_m, ahead_m),
        "diagonal": np.full(len(places), squares.size_m * math.sqrt(2)),
    }
    columns = {
        "name": text_column(list(names.values())),
        **{f"{name}_m": np.round(values, 4) for name, values in lengths_m.items()},
        "diagonal_to": text_column([names[corners[place][-1][1]] for place in places]),
        "squares": text_column([" ".join(name for name, _ in corners[at]) for at in places]),
    }
    if in_feet:
        columns |= {f"{name}_ft": np.round(at / FOOT_M, 3) for name, at in lengths_m.items()}
    return marks(columns, right_m, ahead_m, squares.axes, ground)


def marks(
    columns: dict[str, Array], right_m: Array, ahead_m: Array, axes: Axes, ground: Ground
) -> Table:
    """Points given on a survey's axes, with their map and GPS coordinates as fields."""
    x, y = ground.to_map(*axes.to_ground(right_m, ahead_m))
    lon, lat = ground.to_degrees(x, y)
    places = {
        "easting": np.round(x, 3),
        "northing": np.round(y, 3),
        "longitude": np.round(lon, 8),
        "latitude": np.round(lat, 8),
    }
    return Table({**columns, **places}, x, y, crs=ground.crs)


def traverses(squares: Squares, walk: Walk, ground: Ground, progress: Progress = SILENT) -> Shapes:
    """The lines to walk, in order and drawn the way they are walked, cut to the open ground."""
    size_m = squares.size_m
    each = round(size_m / walk.traverse_m)
    if each * len(squares) > MAX_TRAVERSES:
        raise MagSurveyError(
            tr(
                "That makes {count:,} traverses, over the limit of {limit:,}. Use a wider "
                "traverse spacing, or lay the site out in parts."
            ).format(count=each * len(squares), limit=MAX_TRAVERSES)
        )
    square, line, near_m, far_m = _stretches(squares, walk, each, progress)
    is_back = walk.is_zigzag & (line % 2 == 1)
    order = np.lexsort((np.where(is_back, -near_m, near_m), line, square))
    readings = np.floor(far_m / walk.reading_m + 0.5) - np.floor(near_m / walk.reading_m + 0.5)
    order = order[readings[order] > 0]
    square, line, is_back = square[order], line[order], is_back[order]
    ends_m = np.column_stack([near_m, far_m])[order]
    ends_m[is_back] = ends_m[is_back, ::-1]
    offset_m = (line + 0.5) * walk.traverse_m
    columns = {
        "square": text_column(squares.names)[square],
        "square_number": square + 1,
        "traverse": line + 1,
        "order": np.arange(1, len(line) + 1),
        "direction": text_column(["ahead", "back"])[is_back.astype(int)],
        "azimuth_deg": np.round(squares.axes.azimuth_deg + 180 * is_back, 6) % 360,
        "offset_m": np.round(offset_m, 4),
        "start_m": np.round(ends_m[:, 0], 4),
        "end_m": np.round(ends_m[:, 1], 4),
        "length_m": np.round(np.abs(ends_m[:, 1] - ends_m[:, 0]), 4),
        "readings": readings[order].astype(int),
    }
    right_m = (squares.column[square] * size_m + offset_m)[:, None] + np.zeros(2)
    ahead_m = squares.row[square, None] * size_m + ends_m
    return Shapes.drawn(columns, right_m, ahead_m, squares.axes, ground)


def _stretches(squares: Squares, walk: Walk, each: int, progress: Progress) -> list[Array]:
    """The square, the traverse, and the near and far ends within the square, of what is walked."""
    size_m = squares.size_m
    whole = np.flatnonzero(~squares.partial)
    which, line = runs(np.zeros(len(whole), dtype=int), np.full(len(whole), each))
    found = [(whole[which], line, np.zeros(len(line)), np.full(len(line), size_m))]
    if squares.site is not None:
        region = squares.site.region.on(squares.axes)
        for at in progress.each(np.flatnonzero(squares.partial).tolist()):
            first_m = squares.column[at] * size_m + walk.traverse_m / 2
            line, *ends = region.spans(first_m, walk.traverse_m, each)
            near_m, far_m = np.clip(np.array(ends) - squares.row[at] * size_m, 0, size_m)
            inside = far_m > near_m
            found.append((np.full(inside.sum(), at), line[inside], near_m[inside], far_m[inside]))
    return [np.concatenate(part) for part in zip(*found)]
