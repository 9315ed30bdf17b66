"""What is known of a channel's values, besides the values."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsRasterLayer

from ...plugin.history import read_history
from ...plugin.rasters import DATE_TAG, open_raster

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


def raster_facts(layer: QgsRasterLayer) -> Facts:
    """From the raster's file and its processing history."""
    dataset = open_raster(layer)
    units = (dataset and dataset.GetRasterBand(1).GetUnitType()) or "nT"
    day = (dataset and dataset.GetMetadataItem(DATE_TAG)) or ""
    steps = set(_STEP.findall("\n".join(read_history(layer))))
    date = np.datetime64(day) if re.fullmatch(r"\d{4}-\d\d-\d\d", day) else None
    return Facts(units, date, "reducetopole" in steps, bool(steps & _FILTERS))
