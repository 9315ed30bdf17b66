"""What a fit says of a source besides its place: its strength, and how it lies."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..frame import Frame
from .fit import Fit
from .path import azimuth_and_dip
from .places import Place
from .sources import DIPOLES, PLATE, POLE, POLES, ROD

# A direction less certain than this is not given.
_LOOSEST_DEG = 20.0


def describe(place: Place, frame: Frame, has_bearing: bool) -> dict[str, float]:
    """Output fields, with true azimuths. Those that the readings do not fix are left out."""
    fit, weights, fields = place.fit, place.weights, {}
    if fit is None or weights is None:
        return {}
    if fit.source in (POLE, POLES):
        fields["pole_a_m"] = fit.strength[0] * (1 if weights[0] else -1)
    if not has_bearing:
        return fields

    def angles(vector: Array) -> tuple[float, float]:
        azimuth, dip = azimuth_and_dip(vector)
        return float(azimuth + frame.convergence_deg) % 360, float(dip)

    moment = _moment_a_m2(fit, weights, place.part == "centre")
    if moment is not None:
        fields["moment_azimuth_deg"], fields["moment_inclination_deg"] = angles(moment)
        # The far side of a long body, and so its whole moment, is seldom seen.
        fields["moment_a_m2"] = math.hypot(*moment) if place.part == "centre" else math.nan
    sides = fit.points_m[1:] - fit.points_m[0]
    if fit.source in (POLES, ROD):
        across = np.eye(3) - np.linalg.pinv(sides) @ sides
        if _is_held(fit, sides, across):
            axis = sides[0] * math.copysign(1, sides[0, 2])
            fields["axis_azimuth_deg"], fields["axis_plunge_deg"] = angles(axis)
    elif fit.source is PLATE:
        normal = np.cross(*sides)
        if _is_held(fit, sides, normal[None] / max(math.hypot(*normal), 1e-12)):
            toward, plunge = angles(normal * math.copysign(1, -normal[2]))
            fields.update(dip_direction_deg=toward, dip_deg=90 + plunge)
    return fields


def _moment_a_m2(fit: Fit, weights: Array, is_compact: bool) -> Array | None:
    sides = fit.points_m[1:] - fit.points_m[0]
    if fit.source is POLE:
        return None
    if fit.source is POLES:
        return -fit.strength[0] * sides[0] if is_compact else None
    if fit.source is DIPOLES:
        return fit.strength.reshape(2, 3)[weights > 0].sum(axis=0)
    return fit.strength * (math.hypot(*np.cross(*sides)) if fit.source is PLATE else 1)


def _is_held(fit: Fit, sides: Array, across: Array) -> bool:
    """Whether no side can swing far on these axes, and no rival of its kind lies otherwise."""
    ends = np.eye(len(fit.points_m))
    limit = math.tan(math.radians(_LOOSEST_DEG))
    for rival in (each for each in fit.rivals if each.source is fit.source):
        for side in rival.points_m[1:] - rival.points_m[0]:
            if np.linalg.norm(across @ side) > limit * math.hypot(*side):
                return False
    return all(
        fit.radius_m(end - ends[0], across) < limit * math.hypot(*side)
        for end, side in zip(ends[1:], sides)
    )
