"""The readings around many anomalies, gathered into arrays of one size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..profile import Profile
from .rows import Rows

_NODES = 72


@dataclass(frozen=True, eq=False)
class Windows(Rows):
    """A row for each anomaly. A node is the mean of the readings in a short stretch of line."""

    along_m: Array
    aside_m: Array
    values: Array
    weights: Array
    """The square root of the number of readings in each node, which may be none."""
    view: Array
    """The main field along the line, to its right and down; then the sine to the strike."""

    def trends(self, terms: Array | int) -> Array:
        """Orthonormal, weighted polynomials with this many terms, by anomaly, term and node."""
        low, high = self.along_m[:, :1], self.along_m[:, -1:]
        place = (2 * self.along_m - low - high) / np.maximum(high - low, 1e-9)
        trends = np.zeros((len(place), max(int(np.max(terms)), 1), place.shape[1]))
        trend = self.weights
        for term in range(trends.shape[1]):
            trend = without(trend[:, None], trends[:, :term])[:, 0]
            length = np.sqrt((trend * trend).sum(axis=1, keepdims=True))
            is_used = (length > 1e-6) & (np.reshape(terms, (-1, 1)) > term)
            trends[:, term] = trend * is_used / np.maximum(length, 1e-6)
            trend = trends[:, term] * place
        return trends


def without(curves: Array, trends: Array) -> Array:
    """What is left of weighted curves once orthonormal trends are taken out."""
    return curves - (curves @ trends.transpose(0, 2, 1)) @ trends


class Lines:
    """Profiles laid end to end, so that stretches of any of them are averaged in one step."""

    def __init__(self, profiles: Sequence[Profile]) -> None:
        self.profiles = profiles
        self.start_m = np.array([profile.distance_m[0] for profile in profiles])
        self.end_m = np.array([profile.distance_m[-1] for profile in profiles])
        self.step_m = (self.end_m - self.start_m) / [len(profile) - 1 for profile in profiles]
        self._level_nt = np.array([profile.values.mean() for profile in profiles])
        self._shift_m = np.cumsum(self.end_m - self.start_m + 1) - self.end_m
        counts = [len(profile) for profile in profiles]
        distance_m = np.concatenate([profile.distance_m for profile in profiles])
        values = np.concatenate([profile.values for profile in profiles])
        self._key_m = distance_m + np.repeat(self._shift_m, counts)
        self._x_m = np.concatenate([profile.x_m for profile in profiles])
        self._y_m = np.concatenate([profile.y_m for profile in profiles])
        self._distance_sums = np.append(0, np.cumsum(distance_m))
        self._value_sums = np.append(0, np.cumsum(values - np.repeat(self._level_nt, counts)))

    def places(self, line: Array, distance_m: Array) -> Array:
        """``x + 1j * y`` at distances along lines, no further than their ends."""
        key_m = np.clip(distance_m, self.start_m[line], self.end_m[line]) + self._shift_m[line]
        return np.interp(key_m, self._key_m, self._x_m) + 1j * np.interp(
            key_m, self._key_m, self._y_m
        )

    def azimuths_deg(self, line: Array, limits_m: Array) -> Array:
        """The direction of each line between two limits, averaged against jitter."""
        shares = np.linspace(0, 1, 17)
        places = self.places(line[:, None], limits_m[:, :1] + np.diff(limits_m) * shares)
        heading = (places - places[:, :1]) @ (shares - 0.5)
        return np.degrees(np.arctan2(heading.real, heading.imag)) % 360

    def sampling_m(self, line: Array, centre_m: Array, reach_m: Array) -> tuple[Array, Array]:
        """The mean and the greatest distance between readings, within a reach of each centre."""
        ends_m = np.clip(
            centre_m + np.outer([-1, 1], reach_m), self.start_m[line], self.end_m[line]
        )
        first = np.searchsorted(self._key_m, ends_m[0] + self._shift_m[line], "right") - 1
        last = np.searchsorted(self._key_m, ends_m[1] + self._shift_m[line] - 1e-6)
        stretches = [np.diff(self._key_m[start : end + 1]) for start, end in zip(first, last)]
        gap_m = np.array([steps.max(initial=0) for steps in stretches])
        return (self._key_m[last] - self._key_m[first]) / np.maximum(last - first, 1), gap_m

    def windows(
        self, line: Array, centre_m: Array, sizes_m: Array, limits_m: Array, view: Array
    ) -> Windows:
        """Nodes between two limits: a tenth of a depth long over a source's edges, longer far off.

        ``sizes_m`` holds each source's depth and half-width, as they look along the line.
        """
        centre, (depth, half) = centre_m[:, None], sizes_m.T[:, :, None]
        # Steps are equal in the mean of arcsinh(distance / depth) from the two edges.
        ends = sum(np.arcsinh((limits_m - centre + edge) / depth) for edge in (half, -half)) / 2
        steps = ends @ np.linspace([1, 0], [0, 1], _NODES + 1).T
        edges_m = centre + np.tanh(steps) * np.hypot(depth * np.cosh(steps), half)
        edges_m[:, [0, -1]] += [-1e-6, 1e-6]
        edges = np.searchsorted(self._key_m, edges_m + self._shift_m[line, None])
        counts = np.diff(edges)
        shares = 1 / np.maximum(counts, 1)
        along_m = np.diff(self._distance_sums[edges]) * shares
        along_m = np.where(counts > 0, along_m, (edges_m[:, 1:] + edges_m[:, :-1]) / 2)
        values = np.diff(self._value_sums[edges]) * shares + self._level_nt[line, None]
        return Windows(along_m, np.zeros((len(line), 1)), values, np.sqrt(counts), view)
