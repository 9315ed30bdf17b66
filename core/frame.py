"""The flat frame, in metres, in which the geophysics is done."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from . import projection
from .arrays import Array
from .errors import MagSurveyError
from .language import tr

# A map whose metres are further than this from the ground's (Web Mercator) would spoil depths.
_MAX_SCALE_ERROR = 0.005
_SAMPLE = 20_000


@dataclass(frozen=True)
class Frame:
    """Takes a layer's coordinates to metres, with y along the map's north, and back.

    A projected layer keeps its CRS and is only scaled to metres. One in degrees, or in a
    projection that distorts the site, goes to its UTM zone. ``Frame()`` is a local grid.
    """

    source_crs: str | None = None
    crs: str | None = None
    """The projected CRS of the work, and of new outputs."""
    metres_per_unit: float = 1.0
    lon_deg: float = math.nan
    lat_deg: float = math.nan
    convergence_deg: float = 0.0
    """The true azimuth of the y axis: map azimuth = true azimuth - convergence."""
    scale: float = 1.0
    """Frame metres in one metre of ground."""

    @classmethod
    def around(cls, crs: str | None, x: Array | float, y: Array | float) -> Frame:
        """The frame for data at these coordinates of ``crs``."""
        if not crs:
            return cls()
        facts = projection.describe(crs)
        centre = _middle(np.ravel(x), np.ravel(y))
        if centre is None or not facts.is_on_earth:
            return cls(crs, crs, 1.0 if facts.is_geographic else facts.metres_per_unit)
        lon, lat = map(float, projection.transform(*centre, crs, projection.WGS84))
        if not (abs(lat) <= 90 and abs(lon) <= 360):
            raise MagSurveyError(
                tr(
                    "The position {x:.6g}, {y:.6g} does not exist in {crs}. Set the layer's CRS "
                    "to the one its coordinates are in, or to none for a local grid."
                ).format(x=centre[0], y=centre[1], crs=facts.name)
            )
        if not facts.is_geographic:
            frame, scale_error = cls._measured(crs, crs, lon, lat)
            if scale_error <= _MAX_SCALE_ERROR:
                return frame
        return cls._measured(crs, projection.utm_crs(lon, lat), lon, lat)[0]

    @classmethod
    def _measured(cls, source: str, crs: str, lon: float, lat: float) -> tuple[Frame, float]:
        """A frame in ``crs``, and how far its axes are from a true rotation of the ground's."""
        unit = projection.describe(crs).metres_per_unit
        x, y = projection.transform(lon, lat, projection.WGS84, crs)
        step_m = 10.0
        lons, lats = projection.transform(
            x + np.array([0, step_m, 0]) / unit,
            y + np.array([0, 0, step_m]) / unit,
            crs,
            projection.WGS84,
        )
        axes = np.array(projection.ground_offsets(lons[0], lats[0], lons[1:], lats[1:])) / step_m
        area = axes[0, 0] * axes[1, 1] - axes[0, 1] * axes[1, 0]
        if not area > 0:  # mirrored axes, or a place outside the projection
            return cls(source, crs, unit, lon, lat), math.inf
        convergence = math.degrees(math.atan2(axes[0, 1], axes[1, 1]))
        error = float(np.abs(np.linalg.svd(axes, compute_uv=False) - 1).max())
        return cls(source, crs, unit, lon, lat, convergence, 1 / math.sqrt(area)), error

    @property
    def is_local(self) -> bool:
        """Whether the data's place on Earth is unknown."""
        return math.isnan(self.lat_deg)

    @property
    def is_reprojected(self) -> bool:
        """Whether the work is done in another CRS than the layer's."""
        return self.crs != self.source_crs

    def to_metres(self, x: Array, y: Array, crs: str | None = None) -> tuple[Array, Array]:
        """Frame metres from the layer's coordinates, or from those of another ``crs``."""
        source = crs or self.source_crs
        if source and self.crs and source != self.crs:
            x, y = projection.transform(x, y, source, self.crs)
        if self.metres_per_unit == 1.0:
            return x, y
        return x * self.metres_per_unit, y * self.metres_per_unit

    def to_map(self, x_m: Array, y_m: Array, crs: str | None = None) -> tuple[Array, Array]:
        """Coordinates in the frame's own CRS, or in another ``crs``, from frame metres."""
        x, y = np.divide(x_m, self.metres_per_unit), np.divide(y_m, self.metres_per_unit)
        return projection.transform(x, y, self.crs, crs) if crs and self.crs else (x, y)


def _middle(x: Array, y: Array) -> tuple[float, float] | None:
    """A central position. Medians that are real values ignore strays and survive the date line."""
    placed = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if not placed.size:
        return None
    placed = placed[:: max(1, placed.size // _SAMPLE)]
    half = placed.size // 2
    return float(np.sort(x[placed])[half]), float(np.sort(y[placed])[half])
