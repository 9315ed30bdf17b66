"""A square's file as a matrix: a traverse to a row, all running the way of the first."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.grids.grad601 import SquareFile
from ..grid import check_size
from ..language import tr
from ..progress import Progress
from .rows import medians

_FOOT_M = 0.3048
_CLEAR_SIGMAS = 4.0


class RowOrder(enum.IntEnum):
    """How the rows of a matrix run."""

    DETECT = 0
    ZIGZAG = 1
    SAME_WAY = 2


@dataclass(frozen=True)
class Plan:
    """A square as laid out: its sides, and the spacings that were meant, if any."""

    name: str
    length_m: float
    width_m: float
    traverse_m: float | None = None
    reading_m: float | None = None

    def shape(self, traverse_m: float | None, reading_m: float | None) -> tuple[int, int]:
        """The traverses and readings at these spacings; 0 where one is not known."""
        return (
            round(self.width_m / traverse_m) if traverse_m else 0,
            round(self.length_m / reading_m) if reading_m else 0,
        )

    def wrong_size(self, file: SquareFile, problem: str) -> MagSurveyError:
        """The error for a file that does not fit its square."""
        return MagSurveyError(
            tr(
                "{file} is the wrong size for square {name} ({length:.4g} by {width:.4g} m): "
                "{problem}. Check that it is the right file, and fill a part square with 2047.5."
            ).format(
                file=file.name,
                name=self.name,
                length=self.length_m,
                width=self.width_m,
                problem=problem,
            )
        )

    def wrong_shape(
        self, file: SquareFile, found: tuple[int, ...], wanted: tuple[int, ...]
    ) -> MagSurveyError:
        """The error for a file with other counts than are expected."""
        problem = tr("it has {found} traverses by readings, and {wanted} are expected").format(
            found=f"{found[0]} × {found[1]}", wanted=f"{wanted[0]} × {wanted[1]}"
        )
        return self.wrong_size(file, problem)


def as_matrix(file: SquareFile, plan: Plan, progress: Progress) -> Array:
    """The file's readings, checked against its header and its square. Zigzag is not undone."""
    sides = sorted((plan.length_m, plan.width_m))
    if file.size_m and not np.allclose(sorted(file.size_m), sides, rtol=0.01):
        size = f"{file.size_m[0]:g} × {file.size_m[1]:g}"
        raise plan.wrong_size(file, tr("its header says {size} m").format(size=size))
    if file.has_coordinates:
        return _from_coordinates(file, plan, progress)
    meant = plan.shape(file.traverse_m or plan.traverse_m, file.reading_m or plan.reading_m)
    matrix = file.numbers
    if 1 in matrix.shape and matrix.size == meant[0] * meant[1]:
        return matrix.reshape(meant)
    stated = plan.shape(file.traverse_m, file.reading_m)
    # Other spacings than were planned are common, but they are round, and finer along a traverse.
    is_possible = matrix.shape == meant or (
        _is_round(plan.width_m, matrix.shape[0])
        and _is_round(plan.length_m, matrix.shape[1])
        and matrix.shape != meant[::-1]
    )
    if not is_possible or any(n and n != count for n, count in zip(stated, matrix.shape)):
        if all(meant):
            raise plan.wrong_shape(file, matrix.shape, meant)
        shape = f"{matrix.shape[0]} × {matrix.shape[1]}"
        raise plan.wrong_size(file, tr("{shape} values do not divide it").format(shape=shape))
    return matrix


def detect_zigzag(matrices: list[Array]) -> bool | None:
    """Whether every second row must be reversed to match its neighbours; ``None`` if unclear."""
    gains = []
    for matrix in matrices:
        rest = np.nan_to_num(matrix - medians(matrix)[:, None])
        # The outline of a part square tells as much as its anomalies do.
        for signal in (np.sign(rest) * np.sqrt(np.abs(rest)), np.isnan(matrix).astype(float)):
            signal = signal - signal.mean(axis=1, keepdims=True)
            signal /= np.maximum(np.linalg.norm(signal, axis=1, keepdims=True), 1e-9)
            gains.append(np.sum(signal[1:] * (signal[:-1, ::-1] - signal[:-1]), axis=1))
    gain = np.concatenate(gains)
    is_clear = abs(gain.sum()) > max(_CLEAR_SIGMAS * math.sqrt(gain.size) * gain.std(), 1e-6)
    return bool(gain.sum() > 0) if is_clear else None


def _is_round(side_m: float, count: int) -> bool:
    """Whether a side is cut into steps that someone might choose, in metres or in feet."""
    sides = np.array([side_m, side_m / _FOOT_M])
    steps = sides[np.abs(sides - np.round(sides)) < 0.002 * sides * (1, 0.2)] / count
    ratios = np.concatenate([4 * steps, 10 * steps, 1 / steps])
    return count > 3 and bool(np.any(np.abs(ratios - np.round(ratios)) < 0.002 * ratios))


def _from_coordinates(file: SquareFile, plan: Plan, progress: Progress) -> Array:
    """Coordinates are distances along and across the first traverse, in either order."""
    first, second, values = file.numbers.T
    if not np.isfinite(file.numbers[:, :2]).all():
        raise plan.wrong_size(file, tr("a reading has no coordinates"))
    steps = [_step(first), _step(second)]
    if min(steps) < 0.9 * max(steps) < math.inf:
        is_first_along = steps[0] < steps[1]
    else:
        is_first_along = np.count_nonzero(np.diff(first)) > np.count_nonzero(np.diff(second))
    along, across = (first, second) if is_first_along else (second, first)
    reading_m, traverse_m = steps if is_first_along else steps[::-1]
    shape = plan.shape(file.traverse_m or traverse_m, file.reading_m or reading_m)
    check_size(*shape, file.name)
    row = _cells(across, plan.width_m, shape[0], file, plan)
    column = _cells(along, plan.length_m, shape[1], file, plan)
    if len(np.unique(row * shape[1] + column)) < len(values):
        raise plan.wrong_size(file, tr("some places have two readings"))
    matrix = np.full(shape, np.nan)
    matrix[row, column] = values
    if len(values) < matrix.size:
        progress.warn(
            tr("{file} has {count:,} of the {whole:,} readings of square {name}.").format(
                file=file.name, count=len(values), whole=matrix.size, name=plan.name
            )
        )
    return matrix


def _step(coordinates: Array) -> float:
    """The usual step; a mean of the near ones, since coordinates are rounded for printing."""
    steps = np.diff(np.unique(np.round(coordinates, 3)))
    return float(steps[steps < 1.5 * np.median(steps)].mean()) if steps.size else math.inf


def _cells(coordinates: Array, side_m: float, count: int, file: SquareFile, plan: Plan) -> Array:
    """Loggers give the middles of the cells; other programs their near or far edges."""
    for offset in (0.5, 0.0, 1.0):
        place = coordinates * count / side_m - offset
        cells = np.round(place)
        if np.abs(place - cells).max() < 0.2 and cells.min() >= 0 and cells.max() < count:
            return cells.astype(int)
    problem = tr("its coordinates, from {low:g} to {high:g}, do not fall on its cells")
    raise plan.wrong_size(file, problem.format(low=coordinates.min(), high=coordinates.max()))
