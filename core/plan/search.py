"""The widest lines and stations that find a target wherever it lies."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..mainfield import MainField
from ..models.sensor import Sensor
from ..progress import SILENT, Progress
from ..table import Table
from .targets import Target

# Offsets in units of the distance to the target: fine over it, and about 2 % apart far from it.
_OFFSETS = np.sinh(np.linspace(-1, 1, 601) * math.asinh(200))
# By fall-off: further out, the tail of a contact or a dyke is too gentle to tell from the regional.
_GENTLE_BEYOND = {0: 3, 1: 10}
_DEPTH_FACTORS = (0.5, 0.75, 1, 1.5, 2, 3, 5)


@dataclass(frozen=True)
class Search:
    """The instrument, and what counts as finding: ``readings`` in a row beyond ``threshold``."""

    main: MainField
    sensor: Sensor
    threshold: float
    readings: int = 2
    station_m: float | None = None
    """A station spacing that is already settled."""
    length_m: float = math.nan
    """The length of a long target, if it is known."""

    def line_azimuth_deg(self, target: Target) -> float:
        """Across a long target, and otherwise along the magnetic meridian."""
        body = target.body
        return (body.strike_deg + 90 if body.is_elongated else self.main.declination_deg) % 180

    def distance_m(self, target: Target) -> float:
        """From the sensor down to the target."""
        return target.body.depth_m + self.sensor.height_m

    def anomaly(
        self, target: Target, right_m: Array | float, ahead_m: Array, strength: float = 1.0
    ) -> Array:
        """What is read along lines that pass ``right_m`` beside the target."""
        angle = math.radians(self.line_azimuth_deg(target))
        sin, cos = math.sin(angle), math.cos(angle)
        x_m, y_m = right_m * cos + ahead_m * sin, ahead_m * cos - right_m * sin
        magnetisation = strength * target.magnetisation_a_m(self.main)
        values = self.sensor.read(target.body, magnetisation, self.main, x_m, y_m)
        if target.body.falloff == 0 and not self.sensor.is_gradient:
            # A contact has no natural zero, so its step is shared between the two sides.
            near = values[self.is_sharp(target, ahead_m)]
            return values - (near.max() + near.min()) / 2
        return values

    def is_sharp(self, target: Target, ahead_m: Array) -> Array:
        """Which places along a line are near enough for the anomaly to count."""
        reach = _GENTLE_BEYOND.get(target.body.falloff, math.inf)
        return np.abs(ahead_m) <= reach * self.distance_m(target) + _half_width_m(target)

    def offsets_m(self, target: Target) -> Array:
        """Where the anomaly is sampled."""
        return _OFFSETS * max(self.distance_m(target), _half_width_m(target) / 20)

    def peak(self, target: Target, strength: float = 1.0) -> float:
        """The strongest reading, with its sign."""
        ahead_m = self.offsets_m(target)
        values = self.anomaly(target, 0.0, ahead_m, strength)[self.is_sharp(target, ahead_m)]
        return float(values[np.argmax(np.abs(values))])


@dataclass(frozen=True)
class Design:
    """The expected anomaly, and spacings for the weakest likely target; NaN where none will do."""

    depth_m: float
    peak: float
    peak_weak: float
    peak_strong: float
    peak_to_trough: float
    line_spacing_m: float
    station_spacing_m: float

    @property
    def is_found(self) -> bool:
        """Whether some survey is sure to find the target."""
        return math.isfinite(self.station_spacing_m)


def design(target: Target, search: Search) -> Design:
    """The spacings with the fewest readings, unless the station spacing is settled."""
    if not _is_clear(target, search):
        raise MagSurveyError(
            tr(
                "At a depth of {depth:g} m the target reaches the sensor. The depth is to the "
                "centre of a round target; increase it, or the sensor's height."
            ).format(depth=target.body.depth_m)
        )
    weak = 1 / target.spread
    spacings = _across_strike if target.body.is_elongated else _over_compact
    line_m, station_m = spacings(target, search)
    profile = search.anomaly(target, 0.0, search.offsets_m(target))
    peaks = (search.peak(target, strength) for strength in (1, weak, target.spread))
    likely, weakest, strongest = peaks
    return Design(
        target.body.depth_m, likely, weakest, strongest, float(np.ptp(profile)), line_m, station_m
    )


def by_depth(target: Target, search: Search, progress: Progress = SILENT) -> Table:
    """The design for the same target shallower and deeper, since its depth is a guess."""
    depths = sorted({factor * target.body.depth_m for factor in _DEPTH_FACTORS})
    moved = [target.placed(depth_m=depth_m) for depth_m in depths]
    designs = [design(each, search) for each in progress.each(moved) if _is_clear(each, search)]
    columns = {name: np.array([vars(each)[name] for each in designs]) for name in vars(designs[0])}
    return Table({**columns, "found": np.array([each.is_found for each in designs])})


def weakest_strike_deg(target: Target, search: Search) -> float:
    """The strike at which a long target shows least."""
    strikes = [(search.main.declination_deg + turn) % 180 for turn in range(0, 180, 5)]
    return min(strikes, key=lambda at: round(abs(search.peak(target.placed(strike_deg=at))), 9))


def greatest_depth_m(target: Target, search: Search) -> float:
    """Where the weakest likely peak falls to the threshold. NaN: anywhere; infinite: nowhere."""

    def shows(distance_m: float) -> bool:
        moved = target.placed(depth_m=distance_m - search.sensor.height_m)
        return abs(search.peak(moved, 1 / target.spread)) >= search.threshold

    near = max(1.001 * (target.body.depth_m - target.top_m), search.sensor.height_m, 1e-3)
    far = 1e5
    if not shows(near):
        return math.nan
    if shows(far):
        return math.inf
    while far > near * 1.001:
        middle = math.sqrt(near * far)
        near, far = (middle, far) if shows(middle) else (near, middle)
    return near - search.sensor.height_m


def _half_width_m(target: Target) -> float:
    return float(np.abs(target.body.section(1e-9).real).max())


def _is_clear(target: Target, search: Search) -> bool:
    return target.top_m + search.sensor.height_m > 0


def _across_strike(target: Target, search: Search) -> tuple[float, float]:
    """Every line that crosses a long target finds it; one is to cross its middle half."""
    ahead_m = search.offsets_m(target)
    shows = np.abs(search.anomaly(target, 0.0, ahead_m, 1 / target.spread)) >= search.threshold
    shows &= search.is_sharp(target, ahead_m)
    widest_m = float(_longest_run(shows, ahead_m)) / search.readings
    if not widest_m or (search.station_m or 0) > widest_m:
        return math.nan, math.nan
    return search.length_m / 2, search.station_m or _rounded_down(widest_m)


def _over_compact(target: Target, search: Search) -> tuple[float, float]:
    """A line finds the target if it stays beyond the threshold for long enough.

    The lines that do so make a band, and one line of the survey is sure to fall in the band if
    they are no further apart than it is wide.
    """
    at_m = search.offsets_m(target)
    values = search.anomaly(target, at_m[:, None], at_m, 1 / target.spread)
    widest_m = _longest_run(np.abs(values) >= search.threshold, at_m) / search.readings
    stations_m = np.array([search.station_m]) if search.station_m else np.unique(widest_m)
    stations_m = stations_m[stations_m > 0]
    bands_m = _longest_run(widest_m >= stations_m[:, None], at_m)
    if not bands_m.any():
        return math.nan, math.nan
    best = np.argmax(bands_m * stations_m)
    return _rounded_down(bands_m[best]), search.station_m or _rounded_down(stations_m[best])


def _longest_run(mask: Array, at_m: Array) -> Array:
    """The length of the longest unbroken stretch of true values along the last axis."""
    index = np.arange(len(at_m))
    start = np.maximum.accumulate(np.where(mask, 0, index + 1), axis=-1)
    return (at_m - at_m[np.minimum(start, index)]).max(axis=-1)


def _rounded_down(value: float) -> float:
    """Two significant figures, never more than the value."""
    step = 10.0 ** (math.floor(math.log10(value)) - 1)
    return float(f"{math.floor(value / step) * step:.2g}")
