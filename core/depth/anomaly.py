"""One anomaly on one line: its regional, its noise, the curve that fits it, and its faults."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..profile import Profile
from .picks import Pick
from .setting import Setting
from .shapes import ALONG, ASIDE, EDGES, LOG_DEPTH, Shape, half_width_m, size_m

DETAILS: dict[str, type] = {
    "along_m": float,
    "offset_m": float,
    "lines_seen": int,
    "strike_deg": float,
    "strike_from": str,
    "noise_nt": float,
    "misfit_pct": float,
    "better_model": str,
    "better_depth_m": float,
}
"""The fields that every pick from a line has, besides those of any pick."""

# What each fault adds to the range, as a share of the depth.
_ALLOWANCES = {
    "cut_off": 0.10,
    "undersampled": 0.10,
    "overlapped": 0.12,
    "poor_fit": 0.20,
    "weak": 0.15,
}
_LEAST_SPREAD = 0.02
_ASSUMED_CROSSING = math.cos(math.radians(25))
_RIVAL_MARGIN = 1.08
_UNCERTAIN_SPREAD = math.log(1.6)


@dataclass(frozen=True)
class Placing:
    """What is known of a source beyond its own line."""

    strike_deg: float = math.nan
    strike_from: str | None = None
    """``given``, ``traced`` or ``assumed``; ``None`` for a compact body."""
    strike_error_deg: float = 0.0
    lines_seen: int | None = None
    is_between_lines: bool = False
    """Whether neighbouring lines fixed a compact body's distance from this one."""


@dataclass(frozen=True)
class Rival:
    """Another kind of body that fits an anomaly plainly better, and its depth below the sensor."""

    model: str
    distance_m: float


@dataclass(frozen=True, eq=False)
class Anomaly:
    """Distances are along the line. Nodes are means of readings, closest near the source."""

    window: Profile
    line_ends_m: tuple[float, float]
    setting: Setting
    shape: Shape
    source: Array
    mixture: Array
    view: Array
    magnetisation: str
    """The name of the shape's variant that fits."""
    azimuth_deg: float
    node_m: Array
    regional: Array
    """A polynomial in the distance from ``node_m[0]``, highest power first."""
    others_nt: Array
    """The anomalies of neighbouring sources at the nodes."""
    residual_nt: Array
    terms: int
    """How many of the regional's terms were fitted, and not set by the user."""
    amplitude_nt: float
    noise_nt: float
    misfit_nt: float
    error: float
    """The standard error of the fitted depth, as a share of it."""
    flags: tuple[str, ...]
    placing: Placing
    rival: Rival | None = None

    @property
    def along_m(self) -> float:
        """Where the line passes the source."""
        return float(self.source[ALONG])

    @property
    def aside_m(self) -> float:
        """How far the source lies to the right of the line."""
        return float(self.source[ASIDE])

    @property
    def distance_m(self) -> float:
        """The fitted depth below the sensor."""
        return math.exp(self.source[LOG_DEPTH])

    @property
    def width_m(self) -> float:
        """The fitted width of a thick dyke; 0 for other shapes."""
        return 2 * float(half_width_m(self.source))

    @property
    def is_step(self) -> bool:
        """Whether the source is a contact."""
        return bool(self.source[EDGES] == 1)

    @property
    def crossing(self) -> float:
        """The sine of the angle between the line and the strike."""
        return float(self.view[3])

    @property
    def size_m(self) -> float:
        """The distance along the line at which the anomaly has begun to fade."""
        return math.hypot(size_m(self.source), self.aside_m) / self.crossing

    def components(self, along_m: Array) -> Array:
        """The shape's component curves; ``mixture @`` these is the fitted anomaly."""
        parts = self.source[None], along_m[None], np.zeros(1), self.view[None], self.setting.sensor
        return self.shape.components(*parts)[0]

    def background_nt(self, along_m: Array) -> Array:
        """All that is not this source's: the regional and the neighbours."""
        regional_nt = np.polyval(self.regional, along_m - self.node_m[0])
        return regional_nt + np.interp(along_m, self.node_m, self.others_nt)

    def smooth_residual_nt(self, along_m: Array, width_m: float) -> Array:
        """What the fitted curve misses, averaged over a width, at evenly spaced distances."""
        reach = min(math.ceil(3 * width_m / (along_m[1] - along_m[0])), (len(along_m) - 1) // 2)
        weights = np.exp(-4.5 * (np.arange(-reach, reach + 1) / reach) ** 2)
        residual_nt = np.interp(along_m, self.node_m, self.residual_nt)
        return np.convolve(residual_nt, weights / weights.sum(), "same")

    def place_m(self, along_m: float) -> tuple[float, float]:
        """The point of the map over a source that the line passes at this distance."""
        window, azimuth = self.window, math.radians(self.azimuth_deg)
        on_line = min(max(along_m, window.distance_m[0]), window.distance_m[-1])
        beyond, sin, cos = along_m - on_line, math.sin(azimuth), math.cos(azimuth)
        x_m = np.interp(on_line, window.distance_m, window.x_m) + beyond * sin + self.aside_m * cos
        y_m = np.interp(on_line, window.distance_m, window.y_m) + beyond * cos - self.aside_m * sin
        return float(x_m), float(y_m)

    def pick(
        self,
        method: str,
        distance_m: float,
        details: dict[str, Any],
        *,
        along_m: float | None = None,
        error: float | None = None,
        flags: tuple[str, ...] | None = None,
    ) -> Pick:
        """The pick for a method's depth below the sensor. The rest default to the anomaly's own."""
        along_m = self.along_m if along_m is None else along_m
        flags = self.flags if flags is None else flags
        spread = self._spread(self.error if error is None else error, flags)
        shallowest, deepest = distance_m * math.exp(-spread), distance_m * math.exp(spread)
        if self.rival:
            flags += ("other_body",)
            shallowest = min(shallowest, self.rival.distance_m / _RIVAL_MARGIN)
            deepest = max(deepest, self.rival.distance_m * _RIVAL_MARGIN)
        if self.placing.strike_from == "assumed":
            # A strike that is not square to the line can only mean a shallower source.
            shallowest *= _ASSUMED_CROSSING
        height_m = self.setting.sensor.height_m
        if spread > _UNCERTAIN_SPREAD:
            flags += ("uncertain",)
        if distance_m < height_m:
            flags += ("above_ground",)
        shared = {
            "along_m": along_m,
            "offset_m": self.aside_m if self.placing.is_between_lines else None,
            "lines_seen": self.placing.lines_seen,
            "strike_deg": self.placing.strike_deg,
            "strike_from": self.placing.strike_from,
            "noise_nt": self.noise_nt,
            "misfit_pct": 100 * self.misfit_nt / self.amplitude_nt,
            "better_model": self.rival.model if self.rival else None,
            "better_depth_m": self.rival.distance_m - height_m if self.rival else None,
        }
        depths_m = distance_m - height_m, shallowest - height_m, deepest - height_m
        line, details = self.window.line, {**shared, **details}
        return Pick(
            *self.place_m(along_m), *depths_m, method, self.amplitude_nt, line, flags, details
        )

    def _spread(self, error: float, flags: tuple[str, ...]) -> float:
        """Half the range of log(depth): two standard errors, and all that they leave out."""
        slant = math.sqrt(1 - self.crossing**2) / self.crossing
        strike = 2 * math.radians(self.placing.strike_error_deg) * slant
        # The curves are those of a weak anomaly, which a total-field sensor sees undistorted.
        sensor = self.setting.sensor
        is_distorted = sensor.is_total and not sensor.is_gradient
        strength = 0.3 * self.amplitude_nt / self.setting.main.intensity_nt * is_distorted
        allowances = (_ALLOWANCES.get(flag, 0.0) for flag in flags)
        return min(math.hypot(2 * error, _LEAST_SPREAD, strike, strength, *allowances), 2.0)
