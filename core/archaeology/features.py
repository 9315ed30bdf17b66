"""Real features that run along the traverses, which levelling would otherwise wipe out.

A ditch along most of a traverse sets that traverse's median, so after plain levelling it is gone
and the rest of the traverse shows its negative. Each such band of traverses falls into two parts,
and one of them is the background. The choice weighs which leaves the more ordinary stripes, which
part reaches the ends of the traverses, and that long features are mostly positive.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..statistics import robust_sigma
from .rows import means, medians, robust_means, running_medians

_LEAST_SHARE = 0.1
_SIGMAS = 4.0
_HALF_WIDTH_M = 6.0
_LEAST_WIDTH_M = 1.4
_HALO_M = 2.5
_MOST_TRIES = 3
_ENOUGH_ROWS = 24
# Prior odds, as natural logarithms.
_POSITIVE_ODDS = 4.0
_END_ODDS = 1.75
_HALO_ODDS = 10.0
_LENGTH_ODDS = 160.0
_MOST_STRIPE_ODDS = 25.0


def feature_mask(
    residual: Array, level: Array, cell_m: tuple[float, float], least: float = 0.0
) -> Array:
    """The cells of long anomalies, in what is left of each traverse after ``level`` is taken off.

    The strongest is masked first, and its traverses are levelled again before the next is sought.
    ``cell_m`` is across the traverses, then along them. Nothing lower than ``least`` counts.
    """
    if residual.shape[1] < 10 or len(residual) < 5:
        return np.zeros(residual.shape, dtype=bool)
    smooth = _smoothed(residual)
    limit = max(_SIGMAS * robust_sigma(smooth), 0.05 * Stripes.of(level).sigma, least, 1e-9)
    is_settled = np.zeros(len(residual), dtype=bool)
    search = _Search(residual, residual.copy(), level.copy(), is_settled, cell_m, limit)
    heights = _heights(smooth, limit)
    tries = np.zeros(len(residual), dtype=int)
    while True:
        row = int(np.argmax(np.abs(heights) * (tries < _MOST_TRIES)))
        if tries[row] >= _MOST_TRIES or not abs(heights[row]) > limit:
            return np.isnan(search.left) & ~np.isnan(residual)
        tries[row] += 1
        odd = smooth[row] / heights[row] > 0.5
        rows = search.mask(row, smooth[row] / np.median(smooth[row, odd]) > 0.4, heights[row])
        smooth[rows] = _smoothed(search.left[rows])
        heights[rows] = _heights(smooth[rows], limit)


@dataclass(frozen=True, eq=False)
class _Search:
    residual: Array
    left: Array
    """The residual, blanked and levelled again in place as features are found."""
    level: Array
    is_settled: Array
    """The traverses of long features found so far, which a weaker one must not level again."""
    cell_m: tuple[float, float]
    limit: float

    def mask(self, row: int, odd: Array, height: float) -> slice:
        """Mask the feature that makes this stretch of a traverse stand out; give its traverses."""
        reach = max(3, round(_HALF_WIDTH_M / self.cell_m[0]))
        rows, contrast, clear = _band(self.left, row, odd, reach, self.limit / 3)
        width = np.count_nonzero(clear / height > 0.4)
        if width > reach:  # geology, which levelling copes with as it is
            return rows
        band, is_open = self.left[rows], ~self.is_settled[rows]
        clear = clear * is_open
        rest = medians(band[:, ~odd])
        level = self.level[rows] + rest
        odds = self._stripes_beside(rows).odds(rows, level + clear, level)
        odds += _shape_odds(odd, np.isfinite(self.residual[row]), height)
        around = self.residual[max(rows.start - 2, 0) : rows.stop + 2]
        odds -= _HALO_ODDS * _is_halo(around, odd, height, self.cell_m[1])
        # A dip on one traverse alone is a scrap of iron, or the walker's own doing.
        if odds > 0 and width * self.cell_m[0] >= _LEAST_WIDTH_M:
            # No traverse may be levelled on something else that lies in the background stretch.
            leeway = np.where(clear == 0, np.inf, np.maximum(0.5 * np.abs(clear), self.limit))
            is_other = np.abs(band - (rest + clear)[:, None]) > leeway[:, None]
            _blank(band, ~odd, is_open & ((clear != 0) | (np.abs(contrast) < self.limit)), is_other)
            self.is_settled[rows] |= np.abs(clear) > self.limit
        else:
            is_lesser = np.isfinite(band[:, odd]).sum(axis=1) < np.isfinite(band).sum(axis=1) / 2
            _blank(band, odd, np.isfinite(contrast) & (is_open | is_lesser), np.False_)
        shift = np.nan_to_num(medians(band))
        band -= shift[:, None]
        self.level[rows] += shift
        return rows

    def _stripes_beside(self, rows: slice) -> Stripes:
        """The stripes as now levelled; without the rows in question, if there are enough others."""
        level = self.level.copy()
        if np.isfinite(level).sum() - (rows.stop - rows.start) >= _ENOUGH_ROWS:
            level[rows] = np.nan
        return Stripes.of(level)


def band_around(row: int, contrast: Array, limit: float) -> slice:
    """The traverses around ``row`` whose contrast is over the limit, and one more on each side."""
    ends = []
    for step in (-1, 1):
        at, quiet = row, 0
        # A lobe of the other sign may follow after a quiet traverse.
        while quiet < 2 and 0 <= at + step < len(contrast):
            at += step
            quiet = 0 if abs(contrast[at]) > limit else quiet + 1
        ends.append(at - step * (quiet == 2))
    return slice(ends[0], ends[1] + 1)


@dataclass(frozen=True, eq=False)
class Stripes:
    """The levels of a block of traverses, as evidence of what level is ordinary there."""

    level: Array
    slope: Array
    sigma: float

    @classmethod
    def of(cls, level: Array) -> Stripes:
        """Every second traverse is compared, which takes the heading error out."""
        steps = level[2:] - level[:-2]
        slope = np.nan_to_num(medians(steps)) / 2 * np.arange(len(level))
        sigma = robust_sigma(level[4:] - level[:-4]) / np.sqrt(2)
        return cls(level - slope, slope, max(float(np.nan_to_num(sigma)), 1e-6))

    def odds(self, rows: slice, first: Array, second: Array) -> float:
        """The log odds that these rows' levels are ``first`` rather than ``second``."""
        span = max(12, rows.stop - rows.start)
        around = np.r_[max(rows.start - span, 0) : rows.start, rows.stop : rows.stop + span]
        around = around[around < len(self.level)]
        sides = [self.level[around[around % 2 == side]] for side in (0, 1)]
        usual = np.array([robust_means(side) for side in sides])
        expected = usual[np.arange(rows.start, rows.stop) % 2] + self.slope[rows]
        # Student's t, because a stripe is now and then far out.
        costs = [15 * np.log1p(((at - expected) / self.sigma) ** 2 / 30) for at in (first, second)]
        return float(np.clip(np.nansum(costs[1] - costs[0]), -_MOST_STRIPE_ODDS, _MOST_STRIPE_ODDS))


def _smoothed(residual: Array) -> Array:
    return np.where(np.isnan(residual), np.nan, running_medians(residual, 5, 1))


def _heights(smooth: Array, limit: float) -> Array:
    """The signed height that each traverse keeps up over a tenth of its length."""
    ordered = np.sort(np.nan_to_num(smooth), axis=1)
    least = max(2, round(_LEAST_SHARE * smooth.shape[1]))
    # The wider lobe decides the sign, since a pit within a ditch may be much the stronger.
    is_low = (smooth < -limit).sum(axis=1) > (smooth > limit).sum(axis=1)
    return np.where(is_low, ordered[:, least - 1], ordered[:, -least])


def _band(
    left: Array, row: int, odd: Array, reach: int, limit: float
) -> tuple[slice, Array, Array]:
    """The traverses that stand out over the odd stretch, by how much, and their clear part of it.

    A traverse must stand out nearly throughout the stretch. Since a pit may lie there too, less
    will do on the feature's flank, and less again if it stands out just as ``row`` does.
    """
    start = max(row - reach, 0)
    near = left[start : row + reach + 1]
    excess = near[:, odd] - medians(near[:, ~odd])[:, None]
    contrast = medians(excess)
    beyond = np.sign((excess - contrast[:, None] / 2) * contrast[:, None])
    share = contrast / contrast[row - start]
    is_flank = (share > 0) & (share < 1) & (np.abs(np.arange(len(near)) + start - row) <= reach / 3)
    clear = np.where(means(beyond) > np.where(is_flank, 0.25, 0.55), contrast, 0)
    is_alike = np.abs(excess - contrast[row - start]) < 0.6 * abs(contrast[row - start])
    alike = medians(np.where(is_alike, excess, np.nan))
    clear = np.where((clear == 0) & (is_alike.mean(axis=1) > 0.3), alike, clear)
    rows = band_around(row - start, clear, limit)
    return slice(start + rows.start, start + rows.stop), contrast[rows], clear[rows]


def _blank(band: Array, bins: Array, rows: Array, also: Array | np.bool_) -> None:
    """Blank these stretches and their fringes in place, but leave each traverse something."""
    fringed = np.convolve(bins, np.ones(3), "same") > 0
    for cells, spare in ((bins | also, 2), (fringed | also, 4)):
        can_spare = rows & ((np.isfinite(band) & ~cells).sum(axis=1) >= spare)
        band[cells & can_spare[:, None]] = np.nan


def _is_halo(around: Array, odd: Array, height: float, bin_m: float) -> bool:
    """Whether the odd stretch hugs a far stronger anomaly, as the rim of a kiln or of iron does."""
    strong = np.flatnonzero((np.abs(around) > 4 * abs(height)).any(axis=0))
    if not strong.size:
        return False
    apart_m = np.abs(np.flatnonzero(odd)[:, None] - strong).min(axis=1) * bin_m
    return bool(np.mean(apart_m < _HALO_M) > 0.75)


def _shape_odds(odd: Array, known: Array, height: float) -> float:
    """The prior log odds that the odd stretch is the background, and the rest the feature."""
    odd = odd[known]
    ends = sum(1 if end.any() else -1 for end in (odd[:2], odd[-2:]))
    length = max(0.35 - odd.mean(), 0)
    return float(_END_ODDS * ends - _POSITIVE_ODDS * np.sign(height) - _LENGTH_ODDS * length**2)
