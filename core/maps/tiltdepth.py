"""The kind and the tilt depth of the body under a crest of the analytic signal.

Across a long body, the horizontal and vertical derivatives form the complex signal
C / (x + i h)^(n + 1). Its size peaks over the edge whatever the magnetisation. Its angle, the
tilt, turns by 45° over one depth h either side of a contact (n = 0), and by 90° beside a thin dyke
(n = 1). Inclination only adds a constant to the tilt, so no reduction to the pole is needed.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..grid import Grid
from .filters import Gradient

LEAST_POINTS = 6

# Offsets across a crest, in units of the distance over which the tilt turns a radian there.
_OFFSETS = np.linspace(0, 4, 21)
_LEAST_DEPTHS_LONG = 3.0
# The gradient along a crest, as a share of the whole, above which the body is not long.
_MOST_ALONG = 0.45
_LEAST_ERROR = 0.1


@dataclass(frozen=True)
class Tracing:
    """How to trace. What is left as ``None`` is worked out from the data."""

    measured: Array
    magnetisation: Array
    """The unit vectors of the measured component and of the rocks' magnetisation."""
    height_m: float | None = None
    least_length_m: float | None = None
    least_share: float = 0.03
    """The weakest crest, as a share of the strong ones."""
    sensor_height_m: float = 0.0


@dataclass(frozen=True, eq=False)
class Trace:
    """A line in frame metres. A contact has its more magnetic side on the right."""

    x_m: Array
    y_m: Array
    kind: str
    """``contact`` or ``dyke``."""
    strike_deg: float
    """From true north."""
    length_m: float
    depth_m: float
    depth_min_m: float
    depth_max_m: float
    best_index: float
    tilt_deg: float
    """At the pole: 0 on an upright contact, 90 on an upright dyke, -90 on a reversed one."""
    signal_nt_m: float
    flags: tuple[str, ...]
    range_m: float
    """The depth below the level at which the line was traced."""

    @property
    def flag(self) -> str:
        """The reasons for doubt, joined by commas."""
        return ",".join(self.flags)

    @property
    def places_m(self) -> Array:
        """A row of x and y for each vertex."""
        return np.column_stack([self.x_m, self.y_m])


@dataclass(frozen=True, eq=False)
class Crest:
    """What was measured at each point of one crest."""

    places_m: Array
    signal: Array
    tilt: Array
    """The unit complex number of the tilt at the pole, for a gradient taken to the right."""
    turned_m: Array
    """The distances from the crest at which the tilt has turned by 45° and by 90°."""
    contact_m: Array
    """The first of those once the background gradient, which matters to a contact, is off."""
    index: Array
    height_m: float

    def traces(self, tracing: Tracing, grid: Grid) -> list[Trace]:
        """The crest, cut where it stops behaving like a long body or changes its kind."""
        is_measured = np.isfinite(self.index)
        # A dyke's signal falls off fast and its tilt is steep; either alone can mislead.
        is_dyke = np.nan_to_num(self.index).clip(0, 1) + 0.8 * np.abs(self.tilt.imag) > 1.15
        kinds = ndimage.median_filter(np.where(is_measured, 1 + is_dyke, 0), 9, mode="reflect")
        traces = []
        for run in np.split(np.arange(len(kinds)), np.flatnonzero(np.diff(kinds)) + 1):
            if kinds[run[0]] and is_measured[run].sum() >= LEAST_POINTS:
                trace = _trace(self, run, bool(kinds[run[0]] == 2), tracing.sensor_height_m, grid)
                least_m = tracing.least_length_m
                if least_m is None:
                    least_m = _LEAST_DEPTHS_LONG * trace.range_m
                if trace.length_m >= least_m and trace.range_m > 1.1 * self.height_m:
                    traces.append(trace)
        return traces


def measure_crest(
    grid: Grid, gradient: Gradient, cells: Array, tracing: Tracing, height_m: float
) -> Crest:
    """Follow the tilt outward on both sides of each point."""
    steps = np.array(grid.steps_m)
    ahead = np.gradient(cells @ steps, axis=0)
    ahead /= np.maximum(np.hypot(*ahead.T), 1e-12)[:, None]
    right = np.column_stack([ahead[:, 1], -ahead[:, 0]])
    in_cells = right @ np.linalg.inv(steps)

    def signal_at(offsets_m: Array) -> tuple[Array, Array]:
        at = np.moveaxis(cells[:, None] + offsets_m[..., None] * in_cells[:, None], -1, 0)
        x, y, z = (
            ndimage.map_coordinates(part, at, float, order=1, mode="nearest")
            for part in (gradient.x, gradient.y, gradient.z)
        )
        return x * right[:, :1] + y * right[:, 1:] + 1j * z, x * ahead[:, :1] + y * ahead[:, 1:]

    cell_m = max(grid.spacing_m)
    near, along = signal_at(np.tile([-cell_m, 0, cell_m], (len(cells), 1)))
    rate = np.angle(near[:, 1:] * near[:, :-1].conj()).mean(axis=1) / cell_m
    offsets_m = _OFFSETS / np.maximum(rate, 1e-3 / cell_m)[:, None]
    sides = signal_at(offsets_m)[0], signal_at(-offsets_m)[0]
    turn = np.unwrap(np.angle(sides[0] * sides[1].conj()), axis=1) / 2
    turned_m = np.array([_where(turn, angle, offsets_m) for angle in (np.pi / 4, np.pi / 2)])
    size = np.maximum(np.abs(near[:, 1]), 1e-30)
    fall = _where(turn, np.pi / 4, np.sqrt(np.abs(sides[0] * sides[1])) / size[:, None])
    # The signal has fallen to cos(45° / m)^m there, with m = n + 1.
    orders = np.linspace(0.6, 4, 35)
    index = np.interp(fall, np.cos(np.pi / 4 / orders) ** orders, orders - 1)
    index[(np.abs(along).max(axis=1) > _MOST_ALONG * size) | (fall > 0.95) | (rate <= 0)] = np.nan
    tilt = near[:, 1]
    for direction in (tracing.measured, tracing.magnetisation):
        tilt = tilt * (direction[2] - 1j * (right @ direction[:2]))
    contact_m = _contact_range(np.hstack(sides) / size[:, None]) * offsets_m[:, -1] / _OFFSETS[-1]
    places_m = np.column_stack(grid.centres_m(*cells.T))
    return Crest(places_m, size, np.exp(1j * np.angle(tilt)), turned_m, contact_m, index, height_m)


def _contact_range(signal: Array) -> Array:
    """The h of C / (x + i h) + B that fits each row, which is linear once multiplied out."""
    x = np.concatenate([_OFFSETS, -_OFFSETS])
    weights = 1 / (1 + (x / 1.5) ** 2)
    line = np.linalg.qr(np.vander(x, 2) * weights[:, None])[0]
    first, second = (
        part - part @ line @ line.T for part in (signal * weights, signal * weights * x)
    )
    shift = np.sum(first.conj() * second, axis=1) / (np.sum(np.abs(first) ** 2, axis=1) + 1e-30)
    return np.abs(shift.imag)


def _where(turn: Array, angle: float, values: Array) -> Array:
    """Each row's value at the place where its turn first reaches the angle; NaN if never."""
    rows, after = np.arange(len(turn)), np.argmax(turn >= angle, axis=1)
    low, high = turn[rows, after - 1], turn[rows, after]
    share = np.where(after > 0, (angle - low) / np.where(high > low, high - low, 1), np.nan)
    return values[rows, after - 1] * (1 - share) + values[rows, after] * share


def _trace(crest: Crest, run: Array, is_dyke: bool, sensor_height_m: float, grid: Grid) -> Trace:
    sound, height_m = run[np.isfinite(crest.index[run])], crest.height_m
    places, tilt = crest.places_m[run], complex(np.mean(crest.tilt[sound]))
    if tilt.real < 0 and not is_dyke:
        places = places[::-1]
    steps = np.diff(places[:, 1] + 1j * places[:, 0])
    strike = np.degrees(np.angle(np.sum(steps**2 / np.maximum(np.abs(steps), 1e-12)))) / 2
    index = float(np.median(crest.index[sound]))
    eighth, quarter = crest.turned_m[:, sound]
    ranges = np.clip(crest.contact_m[sound], eighth / 2, 2 * eighth)
    if is_dyke:
        ranges = np.where(np.isnan(quarter), eighth / math.tan(np.pi / 8), quarter)
    low, middle, high = np.quantile(ranges, (0.1, 0.5, 0.9))
    by_index = np.median(eighth) / math.tan(np.pi / 4 / (1 + np.clip(index, 0, 2)))
    error = _LEAST_ERROR * middle
    above_m = height_m + sensor_height_m
    doubts = {
        "uncertain_kind": abs(index - is_dyke) > 0.5,
        "undersampled": middle - height_m < 1.5 * max(grid.spacing_m),
        "above_ground": middle < above_m,
    }
    return Trace(
        places[:, 0],
        places[:, 1],
        "dyke" if is_dyke else "contact",
        float(strike + grid.frame.convergence_deg) % 180,
        float(np.abs(steps).sum()),
        float(middle - above_m),
        float(min(low, min(middle, by_index) - error) - above_m),
        float(max(high, max(middle, by_index) + error) - above_m),
        round(max(index, 0.0), 2),
        math.degrees(math.atan2(tilt.imag, abs(tilt.real))),
        float(np.median(crest.signal[sound])),
        tuple(reason for reason, holds in doubts.items() if holds),
        float(middle),
    )
