"""Everything that the profile's figure shows."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Array
from ..ground.facts import Facts
from ..ground.model import Buried, Ground
from ..plot.decimate import find_breaks
from .track import Track

# Anomalies and total fields cannot share an axis; the Earth's field is nowhere this weak.
_TOTAL_FIELD_NT = 15_000


@dataclass(frozen=True, eq=False)
class Series:
    """Values at sorted places on the axis. The curve is cut before the samples in ``breaks``."""

    along: Array
    values: Array
    breaks: Array

    @classmethod
    def of(cls, along: Array, values: Array) -> Series:
        """A curve that is cut at each gap in the samples."""
        return cls(along, values, find_breaks(along))


@dataclass(frozen=True, eq=False)
class Curve:
    """One channel along the track."""

    key: str
    """A field's name, or a raster layer's id."""
    name: str
    facts: Facts
    values: Array
    """One for each sample of the track, whether flagged or not."""
    is_sound: Array
    """Which samples are drawn on the curve, and may be used for depths."""
    series: Series
    is_flagged: Array | None = None
    """``None`` for a channel that is not of readings."""

    @classmethod
    def on(
        cls,
        track: Track,
        key: str,
        name: str,
        facts: Facts,
        values: Array,
        is_flagged: Array | None = None,
    ) -> Curve:
        """A channel whose curve stops at flagged readings, and leaves out the turns."""
        is_line = np.ones(len(values), dtype=bool) if track.is_turn is None else ~track.is_turn
        if track.is_time or not is_line.any():
            is_line = np.ones(len(values), dtype=bool)
        is_sound = is_line & np.isfinite(values)
        if is_flagged is not None:
            is_sound &= ~is_flagged
        series = Series.of(track.along[is_line], np.where(is_sound, values, np.nan)[is_line])
        return cls(key, name, facts, values, is_sound, series, is_flagged)

    @property
    def units(self) -> str:
        """Empty if they are not known."""
        return self.facts.units

    @property
    def scale(self) -> tuple[str, bool]:
        """Curves with the same scale share a panel."""
        known = self.values[np.isfinite(self.values)]
        known = known[:: len(known) // 1000 + 1]
        is_total = bool(known.size and abs(np.median(known)) > _TOTAL_FIELD_NT)
        return self.units or self.key, is_total


@dataclass(frozen=True, eq=False)
class Stroke:
    """A line of a depth construction, in metres and the channel's units."""

    x_m: Array
    values: Array
    kind: str
    """``baseline``, ``measure``, ``derived`` or ``model``."""


@dataclass(frozen=True, eq=False)
class Sketch:
    """The work on one anomaly: the window, its handles, and what was found."""

    channel: str
    window_m: tuple[float, float]
    baseline: tuple[float, float] | None = None
    """The values of the two handles, at the window's ends."""
    marks: tuple[tuple[float, float], ...] = ()
    """The points between which the depth was measured."""
    strokes: list[Stroke] = field(default_factory=list)
    residual: Series | None = None
    outline_m: tuple[Array, Array] | None = None
    """The body's section: distances, and depths below the ground."""
    source_m: tuple[float, float, float, float] | None = None
    """Distance, then depth with its least and greatest."""


@dataclass(frozen=True, eq=False)
class Scene:
    """The track and all that is drawn along it."""

    track: Track
    curves: list[Curve]
    base: Curve | None = None
    ground: Ground = field(default_factory=Ground)
    buried: Buried = field(default_factory=Buried)
    flags: Array | None = None
    """Each reading's reasons for doubt."""
    is_selected: Array | None = None
    sketch: Sketch | None = None

    @property
    def all_curves(self) -> list[Curve]:
        """The channels, then the base record."""
        return self.curves + ([] if self.base is None else [self.base])
