"""The colour scale of anomaly maps, shared by layers, reports and print layouts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

ANOMALY_COLOURS = (
    "#27348b",
    "#2b62c0",
    "#3b97dc",
    "#55c3dd",
    "#72d2ab",
    "#94d876",
    "#cde568",
    "#f8e35c",
    "#fbb745",
    "#f4833a",
    "#e54a38",
    "#d62f6c",
    "#ee8ed0",
)
"""Low to high, in the order that geophysical maps customarily use."""

_SAMPLE = 300_000


@dataclass(frozen=True)
class ColourScale:
    """Rising values, and the colour at each."""

    stops: tuple[float, ...]
    colours: tuple[str, ...]

    def colour_at(self, value: float) -> str:
        """The blend between the stops on either side."""
        channels = np.array([list(bytes.fromhex(colour[1:])) for colour in self.colours]).T
        return "#" + bytes(round(float(np.interp(value, self.stops, c))) for c in channels).hex()

    def labels(self, units: str = "") -> list[str]:
        """The stops as legend text."""
        return [f"{number_text(stop)} {units}".strip() for stop in self.stops]


def equalised_scale(values: Array, count: int = len(ANOMALY_COLOURS)) -> ColourScale:
    """Stops at round numbers, with about as many values between each pair as between any other."""
    sample = finite_sample(values)
    if not sample.size:
        sample = np.zeros(1)
    stops = np.unique(np.quantile(sample, np.linspace(0.005, 0.995, count)))
    if len(stops) < 2:
        stops = np.unique([sample.min(), sample.max()])
    if len(stops) < 2:
        stops = stops[0] + np.array([-1.0, 1.0])
    gaps = np.diff(stops)
    nearest = np.minimum(np.append(gaps, np.inf), np.append(np.inf, gaps))
    places = (-np.floor(np.log10(nearest / 2))).astype(int).tolist()
    rounded = tuple(round(stop, digits) + 0.0 for stop, digits in zip(stops.tolist(), places))
    picks = np.linspace(0, len(ANOMALY_COLOURS) - 1, len(rounded)).round().astype(int)
    return ColourScale(rounded, tuple(ANOMALY_COLOURS[at] for at in picks))


def finite_sample(values: Array) -> Array:
    """Enough of the finite values to stand for them all."""
    flat = values.reshape(-1)
    # A stride that shares no factor with a row's length samples every column.
    stride = max(1, flat.size // _SAMPLE)
    while math.gcd(stride, values.shape[-1] or 1) > 1:
        stride += 1
    sample = flat[::stride][np.isfinite(flat[::stride])]
    return sample if sample.size > 1000 else flat[np.isfinite(flat)]


def number_text(value: float) -> str:
    """A round number without trailing zeros, and with a true minus sign."""
    return f"{value:.10g}".replace("-", "−", value < 0)
