"""Making the curves of a line. All of this runs off the window's thread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.language import tr
from ...core.progress import Progress
from ...core.readings import FLAG, Readings
from ...core.table import Table
from ..ground.facts import Facts
from ..ground.rasters import RasterSampler
from .channels import BASE, Channel
from .scene import Curve, Scene, Series
from .survey import Survey
from .track import Track, drawn_track, line_track

if TYPE_CHECKING:
    from ...core.reduce.base import BaseRecord

DIURNAL = "diurnal_nt"
_NT = Facts("nT")


@dataclass(frozen=True, eq=False)
class Recipe:
    """The channels to plot, and the sources of those that are not fields."""

    channels: Sequence[Channel]
    rasters: Mapping[str, RasterSampler]
    base: BaseRecord | None = None


def line_scene(
    survey: Survey, table: Table, line: int, is_time: bool, recipe: Recipe, progress: Progress
) -> Scene:
    """The channels along a survey line."""
    track = line_track(survey.readings, survey.lines[line], is_time, survey.azimuth_deg)
    wanted = {FLAG, DIURNAL, "time", *(channel.key for channel in recipe.channels)}
    readings = Readings({name: table[name][track.rows] for name in wanted if name in table})
    is_flagged = readings.flagged() if FLAG in readings else np.zeros(len(track.along), dtype=bool)
    curves, base = [], None
    for channel in recipe.channels:
        if channel.is_raster:
            curves.append(_raster_curve(track, channel, recipe, progress))
        elif channel.key == BASE:
            base = _base_curve(track, readings, recipe.base)
        elif channel.key in readings:
            values = readings.numbers(channel.key)
            facts = replace(channel.facts, date=survey.date)
            curves.append(Curve.on(track, channel.key, channel.name, facts, values, is_flagged))
    return Scene(track, curves, base, flags=readings.flags if FLAG in readings else None)


def drawn_scene(
    name: str, crs: str | None, x: Array, y: Array, recipe: Recipe, progress: Progress
) -> Scene:
    """The rasters along a line given in a CRS, sampled once to the smallest cell."""
    frame = Frame.around(crs, x, y)
    step_m = min(sampler.cell_m(frame) for sampler in recipe.rasters.values())
    track = drawn_track(name, *frame.to_metres(x, y), frame, step_m)
    return Scene(track, [_raster_curve(track, each, recipe, progress) for each in recipe.channels])


def _raster_curve(track: Track, channel: Channel, recipe: Recipe, progress: Progress) -> Curve:
    values = recipe.rasters[channel.key].sample(track.route, progress)
    return Curve.on(track, channel.key, channel.name, channel.facts, values)


def _base_curve(track: Track, readings: Readings, record: BaseRecord | None) -> Curve | None:
    """The base's readings while the line was walked, or else the correction taken from them."""
    if record is None:
        if DIURNAL not in readings:
            return None
        return Curve.on(track, BASE, tr("Base less its datum"), _NT, readings.numbers(DIURNAL))
    values = record.at(readings.seconds)
    name = tr("Base") if np.isfinite(values).any() else tr("Base: no record at this time")
    if not track.is_time or np.isnan(values).all():
        return Curve.on(track, BASE, name, _NT, values)
    series = Series(record.seconds, record.values_nt, np.flatnonzero(record.is_start))
    return Curve(BASE, name, _NT, values, np.isfinite(values), series)
