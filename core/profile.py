"""Values along one line."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array


@dataclass(frozen=True, eq=False)
class Profile:
    """Samples in order of increasing distance, with their places in frame metres."""

    distance_m: Array
    values: Array
    x_m: Array
    y_m: Array
    line: str = ""
    rows: Array | None = None
    """Each sample's row in the readings that it came from."""

    def __len__(self) -> int:
        return len(self.distance_m)

    @property
    def azimuth_deg(self) -> float:
        """The direction of increasing distance, clockwise from the frame's y axis."""
        along = self.distance_m - self.distance_m.mean()
        east, north = along @ (self.x_m - self.x_m[0]), along @ (self.y_m - self.y_m[0])
        return math.degrees(math.atan2(east, north)) % 360

    def take(self, samples: Array | slice) -> Profile:
        """The samples chosen by a mask, indices or a slice; distances keep their origin."""
        return replace(
            self,
            distance_m=self.distance_m[samples],
            values=self.values[samples],
            x_m=self.x_m[samples],
            y_m=self.y_m[samples],
            rows=None if self.rows is None else self.rows[samples],
        )

    def between(self, start_m: float, end_m: float) -> Profile:
        """The samples in a window of distance."""
        return self.take((self.distance_m >= start_m) & (self.distance_m <= end_m))

    def position_m(self, distance_m: Array | float) -> tuple[Array, Array]:
        """The place at a distance along the line, carried straight on past its ends."""
        on_line = np.clip(distance_m, self.distance_m[0], self.distance_m[-1])
        beyond, azimuth = distance_m - on_line, math.radians(self.azimuth_deg)
        return (
            np.interp(on_line, self.distance_m, self.x_m) + beyond * math.sin(azimuth),
            np.interp(on_line, self.distance_m, self.y_m) + beyond * math.cos(azimuth),
        )
