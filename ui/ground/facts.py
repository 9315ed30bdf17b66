"""What is known of a channel's values, besides the values."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsRasterLayer

from ...plugin.history import read_history
from ...plugin.rasters import RasterBand
from .. import roles

_STEP = re.compile(r"MagSurvey \S+, (?:magsurvey:)?(\w+):")
_FILTERS = {
    "upwardcontinue",
    "derivative",
    "analyticsignal",
    "tilt",
    "bandpass",
    "directionalfilter",
    "highpass",
    "lowpass",
    "clipvalues",
}


@dataclass(frozen=True)
class Facts:
    """A depth is only right if these are allowed for."""

    units: str = ""
    date: np.datetime64 | None = None
    is_at_pole: bool = False
    is_filtered: bool = False
    """Whether anomalies no longer have the shape that an instrument would read."""


def raster_facts(layer: QgsRasterLayer, is_terrain: bool) -> Facts:
    """From the raster's file and its processing history."""
    if roles.terrain(layer) > 0 or is_terrain:
        return Facts("m")
    grid, steps = RasterBand(layer).empty_grid, set(_STEP.findall("\n".join(read_history(layer))))
    return Facts(grid.units, grid.date, "reducetopole" in steps, bool(steps & _FILTERS))
