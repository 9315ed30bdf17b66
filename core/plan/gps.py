"""Pegs and stations as files for a GPS receiver."""

from __future__ import annotations

import csv
import html
import io

import numpy as np

from ..errors import MagSurveyError
from ..language import tr
from ..table import Table

_FIRST = ("name", "easting", "northing", "longitude", "latitude")


def gpx_text(marks: Table) -> str:
    """GPX 1.1 waypoints, each described by its place on the survey's own grid."""
    if np.isnan(marks["latitude"]).any():
        raise MagSurveyError(
            tr(
                "A GPX file holds longitudes and latitudes, and a local grid has none. Give the "
                "origin or the area a CRS, or ask for the CSV file only."
            )
        )
    names = ("name", "latitude", "longitude", "grid_x_m", "grid_y_m")
    waypoints = [
        f'  <wpt lat="{lat:.8f}" lon="{lon:.8f}"><name>{html.escape(name)}</name>'
        f"<desc>x {x_m:.2f} m, y {y_m:.2f} m</desc></wpt>"
        for name, lat, lon, x_m, y_m in zip(*(marks[name].tolist() for name in names))
    ]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<gpx version="1.1" creator="MagSurvey" xmlns="http://www.topografix.com/GPX/1/1">',
        *waypoints,
        "</gpx>",
    ]
    return "\n".join(lines) + "\n"


def csv_text(marks: Table) -> str:
    """Name, easting and northing first, as survey controllers expect, then the other fields."""
    names = [*_FIRST, *(name for name in marks.columns if name not in _FIRST)]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(names)
    writer.writerows(zip(*(map(_cell, marks[name].tolist()) for name in names)))
    return text.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, float):
        return value
    # Receivers do not read exponents, which a longitude near Greenwich would get.
    return "" if np.isnan(value) else np.format_float_positional(value + 0.0, trim="-")
