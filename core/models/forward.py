"""A body from what a user knows of it, and its anomaly on readings or on a raster."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..grid import Grid
from ..language import tr
from ..mainfield import MainField
from ..progress import SILENT, Progress
from ..table import Table
from .body import Body
from .rock import Rock, total_field_nt
from .sensor import Sensor

_BLOCK = 50_000
# The size, in depths, of a body that is given none. A length or extent left out is endless.
_USUAL = {"radius_m": 0.25, "thickness_m": 0.1, "width_m": 2.0}


def build_body(kind: type[Body], known: Mapping[str, Any], progress: Progress = SILENT) -> Body:
    """A body from those of the ``known`` fields that it has; ``None`` asks for a default."""
    values = {}
    for item in fields(kind):
        value = known.get(item.name)
        is_bounded = item.name == "length_m" and item.default != math.inf
        if value is None and (item.name in _USUAL or is_bounded):
            value = _USUAL.get(item.name, _USUAL["width_m"]) * known["depth_m"]
            progress.info(
                tr("The body's {size} was not given, and is taken as {value:g} m.").format(
                    size=item.name, value=value
                )
            )
        if value is not None:
            values[item.name] = value
    return kind(**values)


def parse_corners(text: str) -> tuple[tuple[float, float], ...]:
    """A polygon's corners from text such as ``-20 0; 20 0; 0 50``."""
    try:
        pairs = [part.replace(",", " ").split() for part in text.split(";") if part.strip()]
        corners = tuple((float(across), float(down)) for across, down in pairs)
    except ValueError:
        corners = ()
    if len(corners) < 3 or not np.isfinite(corners).all():
        raise MagSurveyError(
            tr(
                "A polygon needs at least three corners, each a distance across the strike and a "
                "distance down, written like this: -20 0; 20 0; 0 50"
            )
        )
    return corners


@dataclass(frozen=True)
class Model:
    """A magnetised body, and the instrument that looks at it."""

    body: Body
    rock: Rock
    main: MainField
    sensor: Sensor

    def at_points(
        self, points: Table, below_ground_m: Array | None = None, progress: Progress = SILENT
    ) -> dict[str, Array]:
        """What the instrument reads, and the anomaly's components from true north.

        The points lie at the sensor's height, unless their depths are given.
        """
        x_m, y_m = points.positions_m
        z_m = (
            np.full(len(points), -self.sensor.height_m)
            if below_ground_m is None
            else below_ground_m
        )
        placed = np.flatnonzero(np.isfinite(x_m + y_m + z_m))
        values, vectors = np.full(len(points), np.nan), np.full((3, len(points)), np.nan)
        for part in progress.slices(len(placed), _BLOCK):
            rows = placed[part]
            values[rows] = self._reading(x_m[rows], y_m[rows], z_m[rows])
            vectors[:, rows] = self._vectors(x_m[rows], y_m[rows], z_m[rows])
        level = (vectors[1] + 1j * vectors[0]) * np.exp(
            1j * math.radians(points.frame.convergence_deg)
        )
        return {
            "model_nt": values,
            "model_north_nt": level.real,
            "model_east_nt": level.imag,
            "model_down_nt": vectors[2],
        }

    def on_grid(self, grid: Grid, progress: Progress = SILENT) -> Grid:
        """What the instrument reads at every cell of a raster."""
        rows, columns = grid.values.shape
        values = np.empty((rows, columns))
        for part in progress.slices(rows, max(1, _BLOCK // columns)):
            x_m, y_m = grid.centres_m(np.arange(rows)[part, None], np.arange(columns))
            values[part] = self._reading(x_m, y_m, -self.sensor.height_m)
        return grid.with_values(values, "nT/m" if self.sensor.is_gradient else "nT")

    def _vectors(self, x_m: Array, y_m: Array, z_m: Array | float) -> Array:
        return self.body.field(x_m, y_m, z_m, self.rock.magnetisation_a_m(self.body, self.main))

    def _reading(self, x_m: Array, y_m: Array, z_m: Array | float) -> Array:
        sensor = self.sensor

        def at(height_m: float) -> Array:
            vectors = self._vectors(x_m, y_m, z_m - (height_m - sensor.height_m))
            return total_field_nt(vectors, self.main) if sensor.is_total else vectors[2]

        return sensor.combine(at, abs(self.body.depth_m + sensor.height_m) or 1.0)
