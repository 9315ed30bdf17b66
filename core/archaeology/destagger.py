"""Sliding zigzag traverses back into line."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from ..arrays import Array
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from .rows import agreement, bridged
from .seams import find_seams, runs_along_columns, usual_squares
from .stagger import (
    Shift,
    best_shift,
    correlations,
    has_even_start,
    has_padded_start,
    row_lags,
    texture,
)
from .traverses import Direction, Seams, Walked, is_tagged, spans

_REACH_M = 2.5
_SMOOTH_M = 0.25
_SQUARE_LIKENESS = 0.88  # among many squares, a few match fairly well by chance
_SAMPLE_M = 120
_CLEARLY_BETTER = 0.85


class Move(enum.IntEnum):
    """Which traverses are moved."""

    DETECT = 0
    SECOND = 1
    FIRST = 2
    BOTH = 3


@dataclass(frozen=True)
class Search:
    """How stagger is sought, in cells along the traverses."""

    reach: int
    smooth: float

    @classmethod
    def of(cls, walked: Walked, reach_m: float | None = None) -> Search:
        """The search for shifts up to ``reach_m``, by default a few paces."""
        cells = (
            max(_REACH_M / walked.reading_m, 6) if reach_m is None else reach_m / walked.reading_m
        )
        reach = int(min(2 * cells + 3, max(2 * walked.values.shape[1] // 3, 2), 400))
        return cls(reach, float(np.clip(_SMOOTH_M / walked.reading_m, 0.8, 5)))

    def curves(self, values: Array) -> Array:
        """The correlations of each traverse with its neighbours."""
        return correlations(texture(values, self.smooth), self.reach)


def staggered_along_columns(grid: Grid, direction: Direction = Direction.DETECT) -> bool:
    """Whether traverses are columns: as told, else by the stagger, else as for stripes."""
    if direction == Direction.DETECT and not is_tagged(grid):
        views = [Walked(grid, along_columns) for along_columns in (False, True)]
        shifts = [best_shift([Search.of(view).curves(view.values[:2000, :2000])]) for view in views]
        clarity = [abs(shift.cells) / shift.error * (abs(shift.cells) > 0.1) for shift in shifts]
        if max(clarity) > max(4, 2 * min(clarity)):
            return clarity[1] > clarity[0]
    return runs_along_columns(grid, direction)


def destagger(
    walked: Walked,
    move: Move = Move.DETECT,
    shift_m: float | None = None,
    reach_m: float | None = None,
    progress: Progress = SILENT,
) -> Grid:
    """The raster with its stagger undone.

    ``shift_m`` is how far each square's first traverse lies ahead of its second, if that is known.
    """
    values = walked.values
    striped = find_seams(walked)
    search = Search.of(walked, reach_m)
    seams = walked.seams or (striped if striped.rows else None)
    if seams is None:
        seams = striped if shift_m is not None else _likely_squares(walked, search, striped)
    progress.step(0.2)
    parts = spans(seams.columns, values.shape[1])
    if shift_m is None:
        shifts = _square_shifts(values, seams, search, progress.part(0.2, 0.5))
    else:
        shifts = np.full((len(seams.rows) + 1, len(parts)), shift_m / walked.reading_m)
    bands = spans(seams.rows, len(values))
    if move == Move.DETECT:
        move = _displaced(values, bands, float(np.median(shifts)))
    moves = _moves(shifts, bands, move)
    widths = [part.stop - part.start for part in parts]
    # While squares still differ in level, none may lend its readings to the next.
    stretches = spans(striped.columns, values.shape[1])
    clean = _slid(values, moves, widths, stretches, progress.part(0.5, 0.7))
    if shift_m is None:
        extra = _uneven_pace(clean, parts, search, progress.part(0.7, 0.8))
        if extra.any():
            progress.info(tr("The stagger varies from traverse to traverse; each was fitted."))
            clean = _slid(values, moves + extra, widths, stretches, progress.part(0.8, 1))
    _report(shifts, move, walked, progress)
    return walked.result(clean)


def _likely_squares(walked: Walked, search: Search, striped: Seams) -> Seams:
    """The usual size of square, if any, whose own shifts line the traverses up clearly better."""
    sample = walked.values[
        : math.ceil(_SAMPLE_M / walked.traverse_m), : math.ceil(_SAMPLE_M / walked.reading_m)
    ]
    sizes = usual_squares(walked)
    if not sizes:
        return striped
    best, least = striped, _raggedness(sample, Seams(), search)
    for size in sizes:
        raggedness = _raggedness(sample, Seams.every(sample.shape, *size), search)
        if raggedness < _CLEARLY_BETTER * least:
            best, least = Seams.every(walked.values.shape, *size), raggedness
    return best


def _raggedness(values: Array, seams: Seams, search: Search) -> float:
    """How much traverses differ from their neighbours once these squares are destaggered."""
    shifts = _square_shifts(values, seams, search, SILENT)
    moves = _moves(shifts, spans(seams.rows, len(values)), Move.BOTH)
    widths = np.diff([0, *seams.columns, values.shape[1]]).tolist()
    slopes = _slid(texture(values, 2 * search.smooth), moves, widths, [slice(None)], SILENT)
    return float(np.sum(np.diff(slopes, 4, axis=0) ** 2))


def _square_shifts(values: Array, seams: Seams, search: Search, progress: Progress) -> Array:
    """Each square's stagger, drawn towards the whole survey's as far as its own is uncertain."""
    bands, parts = spans(seams.rows, len(values)), spans(seams.columns, values.shape[1])
    curves = [search.curves(values[:, part]) for part in progress.each(parts)]
    squares = [part[band] for band in bands for part in curves]
    whole = best_shift(squares)
    common = whole.cells if whole.is_clear else 0.0
    own = [
        best_shift([square], _SQUARE_LIKENESS) if len(squares) > 1 else Shift()
        for square in squares
    ]
    apart = np.array([shift.cells - common for shift in own])
    # A square with next to nothing in it may match well by luck.
    content = np.array([max(square.sum(axis=0).max(), 1e-30) for square in squares])
    variance = np.array([shift.error**2 for shift in own]) + 0.003 * content.mean() / content
    known = np.isfinite(variance)
    spread = max(float(np.median((apart**2 / 0.455 - variance)[known])), 0) if known.any() else 0
    trust = np.where(apart**2 > 12 * variance + 0.09, 1.0, spread / (spread + variance))
    return (common + trust * apart).reshape(len(bands), len(parts))


def _is_first(bands: list[slice]) -> Array:
    """The traverses that were walked the way of their square's first."""
    return np.concatenate([np.arange(band.stop - band.start) % 2 == 0 for band in bands])


def _displaced(values: Array, bands: list[slice], cells: float) -> Move:
    """Which traverses are out of place: both, as after a lag, unless one kind alone is padded.

    The features cannot tell, since either way they make the same picture, half a shift apart.
    """
    is_first = _is_first(bands)
    ahead = values if cells > 0 else values[:, ::-1]
    sides = [(ahead, is_first), (ahead[:, ::-1], ~is_first)]
    for move, own, other in zip((Move.FIRST, Move.SECOND), sides, sides[::-1]):
        if has_padded_start(*own, abs(cells)) and has_even_start(*other):
            return move
    return Move.BOTH


def _moves(shifts: Array, bands: list[slice], move: Move) -> Array:
    """How far to move each traverse of each square."""
    share = _is_first(bands) - {Move.FIRST: 0.0, Move.BOTH: 0.5, Move.SECOND: 1.0}[move]
    return share[:, None] * np.repeat(shifts, [band.stop - band.start for band in bands], axis=0)


def _uneven_pace(values: Array, parts: list[slice], search: Search, progress: Progress) -> Array:
    """Shifts of single traverses, as far as both halves of the traverses agree on them."""
    rows = len(values)
    slopes = texture(values, search.smooth)
    measures = []
    for part in progress.each(parts):
        middle = (part.start + part.stop) // 2
        pieces = (part, slice(part.start, middle), slice(middle, part.stop))
        measures.append([row_lags(slopes[:, piece], max(2, search.reach // 4)) for piece in pieces])
    whole, first, second = np.array(measures).transpose(1, 0, 2)
    shared = agreement(first.ravel(), second.ravel())
    # Lags that last over several traverses are the bends of real features, not a walker's pace.
    if shared < 0.3 or agreement(whole[:, 1:].ravel(), whole[:, :-1].ravel()):
        return np.zeros((rows, len(parts)))
    # A lag is a traverse's shift less its neighbours' mean; a Wiener filter undoes that.
    response = 1 - np.cos(np.pi * np.arange(rows + 1) / rows)
    noise = 1.5 * (1 - shared) / (2 * shared) + 0.02
    mirrored = np.nan_to_num(np.hstack([whole, whole[:, ::-1]]))
    return np.fft.irfft(np.fft.rfft(mirrored) * response / (response**2 + noise))[:, :rows].T


def _slid(
    values: Array, moves: Array, widths: list[int], stretches: list[slice], progress: Progress
) -> Array:
    """Each cell read from ``moves`` cells further on, by cubic spline. Empty cells stay empty."""
    clean = np.array(values, dtype=float)
    for row in progress.each(np.flatnonzero(moves.any(axis=1)).tolist()):
        move = np.repeat(moves[row], widths)
        for part in stretches:
            series = values[row, part]
            source = np.clip(np.arange(len(series)) + move[part], 0, len(series) - 1)
            slid = map_coordinates(bridged(series), [source], order=3, mode="nearest")
            clean[row, part] = np.where(np.isnan(series), np.nan, slid)
    return clean


def _report(shifts: Array, move: Move, walked: Walked, progress: Progress) -> None:
    if not shifts.any():
        progress.info(
            tr(
                "No common stagger was found: either there is none, or too few features cross "
                "the traverses. If you can see some, give the shift. If the raster was gridded "
                "from readings, use the lag correction on them and grid again."
            )
        )
        return
    low, typical, high = np.percentile(shifts, [0, 50, 100]) * walked.reading_m
    progress.info(
        tr(
            "Stagger between neighbouring traverses: {shift:.2f} m ({cells:.2f} cells); from "
            "{low:.2f} to {high:.2f} m in single squares."
        ).format(shift=typical, cells=typical / walked.reading_m, low=low, high=high)
    )
    moved = {
        Move.FIRST: tr("Only the 1st, 3rd, 5th… traverses were moved."),
        Move.SECOND: tr("Only the 2nd, 4th, 6th… traverses were moved."),
        Move.BOTH: tr(
            "Both directions were moved by half of it. If one direction was in its true place, "
            "choose the other under 'Traverses to move'."
        ),
    }
    progress.info(moved[move])
