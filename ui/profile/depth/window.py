"""The stretch of a channel that the user has dragged across."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.profile import Profile
from ..scene import Curve, Scene

_LEAST_SAMPLES = 5


@dataclass(frozen=True)
class Window:
    """Its channel's key, its ends, and the baseline at its ends if that was set by hand."""

    channel: str
    ends_m: tuple[float, float]
    baseline: tuple[float, float] | None = None

    def curve(self, scene: Scene) -> Curve:
        """The channel, if depths can be had from it."""
        curve = next((curve for curve in scene.curves if curve.key == self.channel), None)
        if curve is None or curve.units not in ("nT", "nT/m", "") or curve.facts.is_filtered:
            raise MagSurveyError(
                tr(
                    "Depths need the magnetic field or its vertical gradient, unfiltered. Choose "
                    "such a channel, and drag across its curve."
                )
            )
        return curve

    def profile(self, scene: Scene) -> Profile:
        """The sound samples. Those repeated at one place are averaged."""
        curve, route = self.curve(scene), scene.track.route
        inside = scene.track.between(*self.ends_m)
        samples = np.flatnonzero(curve.is_sound[inside]) + inside.start
        is_new = np.diff(route.along[samples], prepend=-np.inf) > 1e-6
        if is_new.sum() < _LEAST_SAMPLES:
            raise MagSurveyError(tr("There are too few readings in this window. Drag a wider one."))
        place, firsts = np.cumsum(is_new) - 1, samples[is_new]
        values = np.bincount(place, curve.values[samples]) / np.bincount(place)
        places = route.x_m[firsts], route.y_m[firsts]
        return Profile(route.along[firsts], values, *places, scene.track.label)

    def holds(self, scene: Scene, profile: Profile) -> bool:
        """Whether the window's samples are still these, so that work by hand on them may stay."""
        try:
            now = self.profile(scene)
        except MagSurveyError:
            return False
        return np.array_equal([now.x_m, now.values], [profile.x_m, profile.values])
