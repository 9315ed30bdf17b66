"""What a raster's stripes reveal: which way it was walked, and where its squares meet."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..statistics import robust_sigma
from .rows import binned, means, medians, robust_means, running_medians
from .traverses import Direction, Seams, Walked, is_tagged

_SAMPLE_ROWS = 400
_LEAST_SQUARE = 16  # readings
_SEAM_SIGMAS = 5.0
STRIPED = 2.0
WIDE = (1, 2, 4)
_USUAL_M = (60, 50, 40, 30, 20, 10)


def runs_along_columns(grid: Grid, direction: Direction = Direction.DETECT) -> bool:
    """Whether traverses are columns: as told, else by the cells' shape and the stripes."""
    if direction != Direction.DETECT or is_tagged(grid):
        return direction == Direction.COLUMNS
    row_m, column_m = grid.spacing_m
    views = grid.values, grid.values.T
    if not 0.7 < row_m / column_m < 1.4:
        # Readings lie closer than traverses, and only very plain stripes overrule that.
        along_columns = column_m > row_m
        own, other = (stripe_strength(view) for view in views[:: -1 if along_columns else 1])
        return along_columns != (other > max(3 * own, 3 * STRIPED))
    by_rows, by_columns = (stripe_strength(view, WIDE) for view in views)
    return by_columns > max(STRIPED, 1.5 * by_rows)


def stripe_strength(values: Array, widths: tuple[int, ...] = (1,)) -> float:
    """How much more the rows differ all along their length than they would by chance.

    The steps between rows are summed over neighbouring stretches, and also subtracted. Stripes
    swell the sums only, so about 1 means none. ``widths`` are the stripes' to try, in rows.
    """
    if min(values.shape) < 8:
        return 1.0
    stretches = binned(values, 256)
    # Short stretches too, since a stripe ends with its square.
    counts = (8, 32) if stretches.shape[1] >= 128 else (8,)
    widths = tuple(width for width in widths if 8 * width <= len(values))
    return max(_strength(stretches, width, count) for width in widths for count in counts)


def _strength(stretches: Array, width: int, count: int) -> float:
    bends = stretches[2 * width :] - 2 * stretches[width:-width] + stretches[: -2 * width]
    bends = bends[:: len(bends) // _SAMPLE_ROWS + 1]
    levels = medians(bends[:, : bends.shape[1] // count * count].reshape(len(bends), count, -1))
    shared, apart = (
        float(medians(np.abs(levels[:, 1:] + sign * levels[:, :-1]).ravel())) for sign in (1, -1)
    )
    return shared / max(apart, 1e-3 * shared) if shared > 1e-9 else 1.0


def find_seams(walked: Walked) -> Seams:
    """The squares of a raster, from its stripes, which change where a traverse ends."""
    values, aspect = walked.values, walked.reading_m / walked.traverse_m
    rows, columns = values.shape
    if rows < 8 or columns < 2 * _LEAST_SQUARE:
        return Seams()
    pairs = np.unique(np.linspace(0, rows - 2, _SAMPLE_ROWS).astype(int))
    steps = values[pairs + 1] - values[pairs]
    score = _break_scores(steps)
    found: list[int] = []
    for at in np.argsort(-score)[: int(np.sum(score > _SEAM_SIGMAS))].tolist():
        is_clear = all(abs(at - other) >= _LEAST_SQUARE for other in found)
        if is_clear and _lasts(steps, at):
            found.append(at)
    size = _period(sorted(found), score)
    usual = 0 if size else _usual_size(steps, walked)
    if usual:
        return Seams.every(values.shape, usual * aspect, usual)
    if not size:
        return Seams((), tuple(sorted(found)))
    first = found[0] % size
    cuts = tuple(at for at in range(first, columns, size) if at)
    return Seams(() if first else Seams.every(values.shape, size * aspect, size).rows, cuts)


def usual_squares(walked: Walked) -> list[Array]:
    """The traverses and readings of each customary square that would tile the raster."""
    sizes = [size_m / np.array([walked.traverse_m, walked.reading_m]) for size_m in _USUAL_M]
    counts = [np.array(walked.values.shape) / size for size in sizes]
    return [
        np.round(size).astype(int)
        for size, count in zip(sizes, counts)
        if size.min() > 9.5 and np.abs(count - np.round(count)).max() < 0.01
    ]


def _usual_size(steps: Array, walked: Walked) -> int:
    """For faint stripes: the customary square whose halves agree better than across its ends."""
    best, most = 0, _SEAM_SIGMAS
    for _, size in usual_squares(walked):
        if not _LEAST_SQUARE <= size <= steps.shape[1] // 2:
            continue
        squares = steps[:, : steps.shape[1] // size * size].reshape(len(steps), -1, size)
        first, second = medians(squares[..., : size // 2]), medians(squares[..., size // 2 :])
        within = np.abs(first - second)
        signs = np.sign(
            np.abs(first[:, 1:] - second[:, :-1]) - np.array([within[:, 1:], within[:, :-1]])
        )
        sigmas = np.nansum(signs) / math.sqrt(1.5 * np.isfinite(signs).sum() + 1)
        if sigmas > most and means(signs.ravel()) > 0.25:
            best, most = int(size), sigmas
    return best


def _break_scores(steps: Array) -> Array:
    """How unusual, in standard deviations, the jump at each column is over all the rows."""
    total = np.zeros(steps.shape[1])
    for width in (1, 4):
        count = steps.shape[1] - width + 1
        smooth = np.mean([steps[:, at : at + count] for at in range(width)], axis=0)
        jumps = smooth[:, width:] - smooth[:, :-width]
        scale = robust_sigma(jumps)
        if not math.isfinite(scale):
            continue
        size = np.log1p(np.minimum(np.abs(jumps) / max(scale, 1e-6), 6) ** 2)
        excess = means(size.T)
        excess = excess - running_medians(excess, 16 * width + 1, 0)
        # Columns with few rows scatter more.
        excess *= np.sqrt(np.isfinite(size).sum(axis=0))
        total[width : width + len(excess)] += np.nan_to_num(
            excess / max(np.nan_to_num(robust_sigma(excess)), 0.3)
        )
    return total / math.sqrt(2)


def _lasts(steps: Array, at: int) -> bool:
    """Whether the jumps at a column still hold well away from it, as a buried edge's would not."""
    near, far = _LEAST_SQUARE // 3, _LEAST_SQUARE
    if not far // 2 <= at <= steps.shape[1] - far // 2:
        return False
    before, close, after = (
        robust_means(steps[:, cut : cut + 3]) - robust_means(steps[:, cut - 3 : cut])
        for cut in (at - 3, at, at + 3)
    )
    # Over a strong anomaly the columns on either side jump as much.
    if np.any(medians(np.abs([before, after])) > 0.75 * medians(np.abs(close))):
        return False
    wide = medians(steps[:, at + near : at + 2 * far]) - medians(
        steps[:, max(at - 2 * far, 0) : at - near]
    )
    both = np.isfinite(close) & np.isfinite(wide)
    lasting = medians((wide * np.sign(close))[both])
    return both.sum() >= 7 and bool(lasting > 0.55 * medians(np.abs(close[both])))


def _period(found: list[int], score: Array) -> int:
    """The length of a square, if the seams keep to one and those between them show faintly."""
    gaps = np.diff(found if len(found) > 1 else [0, *found]).tolist()
    size = math.gcd(*gaps) if gaps else 0
    if size < _LEAST_SQUARE:
        return 0
    others = [at for at in range(found[0] % size, len(score), size) if at and at not in found]
    seen = score[others][score[others] != 0]
    return size if not seen.size or seen.mean() > 1 else 0
