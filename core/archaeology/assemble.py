"""Many walked squares as one raster on the map."""

from __future__ import annotations

import cmath
import enum
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.grids.grad601 import SquareFile, read_square
from ..grid import Grid, check_size
from ..language import tr
from ..progress import SILENT, Progress
from .layout import Layout, listed
from .sheets import Plan, RowOrder, as_matrix, detect_zigzag
from .traverses import survey_tags

# Directions on the lattice are right + 1j * ahead.
_INWARD = (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j)


class Corner(enum.IntEnum):
    """Where the first traverse starts, as seen from the origin looking along the azimuth."""

    NEAR_LEFT = 0
    FAR_LEFT = 1
    FAR_RIGHT = 2
    NEAR_RIGHT = 3
    FROM_HEADER = 4


@dataclass(frozen=True)
class Walking:
    """How the squares were walked and saved."""

    corner: Corner = Corner.NEAR_LEFT
    is_across: bool = False
    """Whether traverses run across the layout's azimuth, and not along it."""
    order: RowOrder = RowOrder.DETECT
    dummy: float | None = None


@dataclass(frozen=True, eq=False)
class _Square:
    file: SquareFile
    plan: Plan
    matrix: Array
    place: complex
    """Its middle on the lattice."""
    walk: complex
    step: complex


def assemble(
    layout: Layout, paths: Sequence[Path], walking: Walking, progress: Progress = SILENT
) -> Grid:
    """The raster, a traverse to a row and a reading to a cell."""
    paths = [path for path in dict.fromkeys(paths) if path.suffix.lower() != ".hdr"]
    if not paths:
        raise MagSurveyError(tr("Choose the squares' data files; a .hdr file is only a header."))
    matched = layout.match(paths, progress)
    squares = [
        _square(layout, at, read_square(path, walking.dummy), walking, progress)
        for path, at in progress.part(0, 0.9).each(list(zip(paths, matched)))
    ]
    _check_directions(layout, squares, progress)
    _undo_zigzag(layout, squares, walking.order, progress)
    grid = _mosaic(layout, squares)
    progress.info(
        tr(
            "Assembled {count} squares, with traverses {traverse:.3g} m apart and a reading every "
            "{reading:.3g} m."
        ).format(count=len(squares), traverse=grid.spacing_m[0], reading=grid.spacing_m[1])
    )
    plan, spacing_m = squares[0].plan, np.divide(grid.spacing_m, layout.frame.scale)
    if plan.traverse_m and plan.shape(*spacing_m)[0] != plan.shape(plan.traverse_m, None)[0]:
        progress.warn(
            tr(
                "The layout planned traverses {planned:g} m apart. If they were walked so, the "
                "files lack traverses and are stretched: fill them with 2047.5."
            ).format(planned=plan.traverse_m)
        )
    missing = [layout.names[at] for at in sorted(set(range(len(layout.names))) - set(matched))]
    if missing:
        progress.warn(
            tr("These squares have no file and are left empty: {names}.").format(
                names=listed(missing)
            )
        )
    return grid


def _side(layout: Layout, direction: complex) -> complex:
    """A direction on the lattice, in frame metres."""
    return direction.real * layout.right + direction.imag * layout.ahead


def _off_course_deg(layout: Layout, direction: complex, azimuth_deg: float) -> float:
    turn = cmath.rect(1, math.radians(azimuth_deg - layout.frame.convergence_deg - 90))
    return abs(math.degrees(cmath.phase(_side(layout, direction) * turn)))


def _square(
    layout: Layout, at: int, file: SquareFile, walking: Walking, progress: Progress
) -> _Square:
    if walking.corner == Corner.FROM_HEADER:
        walk = _header_direction(layout, file)
        step = walk * -1j
    else:
        inward = _INWARD[walking.corner]
        walk, step = (1j * inward.imag, complex(inward.real))[:: -1 if walking.is_across else 1]
    length_m, width_m = (abs(_side(layout, side)) / layout.frame.scale for side in (walk, step))
    spacings = layout.planned("traverse_spacing_m"), layout.planned("reading_spacing_m")
    plan = Plan(layout.names[at], length_m, width_m, *spacings)
    place = complex(layout.column[at] + 0.5, layout.row[at] + 0.5)
    return _Square(file, plan, as_matrix(file, plan, progress), place, walk, step)


def _header_direction(layout: Layout, file: SquareFile) -> complex:
    if file.azimuth_deg is not None:
        for direction in (1j, 1 + 0j, -1j, -1 + 0j):
            if _off_course_deg(layout, direction, file.azimuth_deg) < 40:
                return direction
    raise MagSurveyError(
        tr(
            "{name} has no starting direction that picks one side of its square. Choose the "
            "start corner yourself."
        ).format(name=file.name)
    )


def _check_directions(layout: Layout, squares: list[_Square], progress: Progress) -> None:
    odd = [
        square.file.name
        for square in squares
        if square.file.azimuth_deg is not None
        and _off_course_deg(layout, square.walk, square.file.azimuth_deg) > 60
    ]
    if odd:
        progress.warn(
            tr(
                "The starting direction in these headers is not the one used: {files}. If the "
                "headers are right, take the start corner from them."
            ).format(files=listed(odd))
        )


def _undo_zigzag(
    layout: Layout, squares: list[_Square], order: RowOrder, progress: Progress
) -> None:
    """Reverse every second row of the matrices that hold readings in walking order."""
    bare = [square for square in squares if not square.file.has_coordinates]
    if order == RowOrder.DETECT:
        bare = [square for square in bare if square.file.is_zigzag is not False]
    if not bare:
        return
    is_zigzag: bool | None = order == RowOrder.ZIGZAG
    if order == RowOrder.DETECT:
        # Some download programs turn the rows round themselves, whatever the header says.
        is_zigzag = detect_zigzag([square.matrix for square in bare])
    if is_zigzag is None:
        is_zigzag = "pattern" in layout.table and "zigzag" in layout.table.labels("pattern")
        progress.warn(
            tr(
                "The readings do not show whether the rows of the matrices zigzag, so the "
                "layout's pattern is followed. Set the row order to be sure."
            )
        )
    progress.info(
        tr("Every second row of the matrices was reversed (zigzag).")
        if is_zigzag
        else tr("The rows of the matrices all run the same way.")
    )
    for square in bare if is_zigzag else []:
        square.matrix[1::2] = square.matrix[1::2, ::-1].copy()


def _mosaic(layout: Layout, squares: list[_Square]) -> Grid:
    walk, step = Counter((square.walk, square.step) for square in squares).most_common(1)[0][0]
    matrices = [_turned(square, walk, step) for square in squares]
    plan = squares[0].plan
    planned = plan.shape(plan.traverse_m, plan.reading_m)
    shapes = Counter(matrix.shape for matrix in matrices)
    rows, columns = max(shapes, key=lambda shape: (shapes[shape], shape == planned, shape))
    places = np.array([square.place for square in squares])
    down, along = ((places * side.conjugate()).real for side in (step, walk))
    corner = (down.min() - 0.5) * step + (along.min() - 0.5) * walk
    shape = round(np.ptp(down) + 1) * rows, round(np.ptp(along) + 1) * columns
    check_size(*shape, layout.table.name)
    values = np.full(shape, np.nan)
    for square, matrix, row, column in zip(squares, matrices, down, along):
        if matrix.shape != (rows, columns):
            raise square.plan.wrong_shape(square.file, matrix.shape, (rows, columns))
        top, left = round(row - down.min()) * rows, round(column - along.min()) * columns
        values[top : top + rows, left : left + columns] = matrix
    if np.isnan(values).all():
        raise MagSurveyError(tr("The squares hold only dummy readings. Check the files."))
    terms_m = [layout.origin + _side(layout, corner), _side(layout, walk) / columns]
    terms = np.array([*terms_m, _side(layout, step) / rows]) / layout.frame.metres_per_unit
    # Rounding must not make a layout that runs along the map's axes look rotated.
    x0, x_column, x_row, y0, y_column, y_row = np.round([*terms.real, *terms.imag], 11).tolist()
    transform = (x0, x_column, x_row, y0, y_column, y_row)
    return Grid(values, transform, layout.frame.crs, tags=survey_tags(shape, (rows, columns)))


def _turned(square: _Square, walk: complex, step: complex) -> Array:
    """A square's matrix with its columns along ``walk`` and its rows along ``step``."""
    matrix, own_walk, own_step = square.matrix, square.walk, square.step
    if own_walk not in (walk, -walk):
        matrix, own_walk, own_step = matrix.T, own_step, own_walk
    return matrix[:: 1 if own_step == step else -1, :: 1 if own_walk == walk else -1]
