"""The gradient in the vertical plane of a line, as arrows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..language import tr
from ..maps.filters import upward
from ..maps.fourier import Transform
from ..maps.strip import strip_of
from ..profile import Profile
from ..progress import SILENT, Progress
from ..statistics import noise_sigma, round_number
from ..table import Table, repeated_text

_MOST_ARROWS = 150
_CLEAR = 60.0


@dataclass(frozen=True, eq=False)
class GradientVectors:
    """Derivatives along the line and downward, at stations ``height_m`` above the sensor."""

    profile: Profile
    distance_m: Array
    along_nt_m: Array
    down_nt_m: Array
    height_m: float

    @property
    def size_nt_m(self) -> Array:
        """The length of each vector: the analytic signal."""
        return np.hypot(self.along_nt_m, self.down_nt_m)

    def arrows_m(self, metres_per_nt_m: float) -> tuple[Array, Array]:
        """The x and y of each arrow's two ends, with down laid flat to the right of the line."""
        azimuth = math.radians(self.profile.azimuth_deg)
        x_m, y_m = self.profile.position_m(self.distance_m)
        arrow = (self.along_nt_m + 1j * self.down_nt_m) * np.exp(1j * azimuth) * metres_per_nt_m
        return np.column_stack([x_m, x_m + arrow.imag]), np.column_stack([y_m, y_m + arrow.real])


def survey_vectors(
    profiles: Sequence[Profile],
    measured_nt_m: Sequence[Array] | None = None,
    height_m: float | None = None,
    progress: Progress = SILENT,
) -> list[GradientVectors]:
    """Without measured vertical gradients, they are computed as for bodies that are long.

    With no height given, the field is continued upward until the strongest line is clear of noise.
    """
    transforms = [Transform.of(strip_of(line)) for line in progress.part(0, 0.5).each(profiles)]
    if height_m is None:
        at = int(np.argmax([np.ptp(np.diff(line.values)) for line in profiles]))
        height_m = _quiet_height(transforms[at], noise_sigma(profiles[at].values))
        progress.info(tr("Continued {height:.3g} m upward against noise.").format(height=height_m))
    return [
        _vectors(
            profiles[at], transforms[at], measured_nt_m[at] if measured_nt_m else None, height_m
        )
        for at in progress.part(0.5, 1).each(range(len(profiles)))
    ]


def arrow_table(
    lines: Sequence[GradientVectors],
    frame: Frame,
    longest_m: float | None = None,
    progress: Progress = SILENT,
) -> tuple[Table, list[Array]]:
    """A row for each arrow, and its two ends in the frame's CRS."""
    columns = {
        name: np.concatenate([getattr(line, name) for line in lines])
        for name in ("distance_m", "along_nt_m", "down_nt_m", "size_nt_m")
    }
    columns["angle_deg"] = np.degrees(np.arctan2(columns["down_nt_m"], columns["along_nt_m"]))
    labels = [repeated_text(line.profile.line, len(line.distance_m)) for line in lines]
    if not longest_m:
        longest_m = round_number(float(np.median([np.ptp(v.distance_m) for v in lines])) / 10)
        progress.info(tr("The longest arrow is {length:g} m.").format(length=longest_m))
    scale = longest_m / (float(columns["size_nt_m"].max()) or 1.0)
    x_m, y_m = np.concatenate([line.arrows_m(scale) for line in lines], axis=1)
    arrows = list(np.stack(frame.to_map(x_m, y_m), axis=-1))
    return Table({"line": np.concatenate(labels), **columns}, crs=frame.crs), arrows


def _vectors(
    profile: Profile, transform: Transform, measured_nt_m: Array | None, height_m: float
) -> GradientVectors:
    along = transform.filtered(lambda k: 1j * k.x * upward(k, height_m))
    if measured_nt_m is None:
        down = transform.filtered(lambda k: k.radial * upward(k, height_m))
    else:
        measured = Transform.of(strip_of(replace(profile, values=measured_nt_m)))
        down = measured.filtered(lambda k: upward(k, height_m))
    # The line that the transform took off includes part of a contact's step.
    along -= np.median(along)
    cells = np.flatnonzero(~transform.missing[0])
    cells = cells[:: math.ceil(len(cells) / _MOST_ARROWS)]
    distance_m = profile.distance_m[0] + cells * transform.grid.spacing_m[1]
    return GradientVectors(profile, distance_m, along[0, cells], down[0, cells], height_m)


def _quiet_height(transform: Transform, noise: float) -> float:
    cell_m = transform.grid.spacing_m[1]
    height_m = cell_m / 2
    while height_m < cell_m * transform.missing.size / 60:
        down = transform.filtered(lambda k, h=height_m: k.radial * upward(k, h))  # type: ignore[misc]
        # This is the integral of the kernel's square over white noise.
        if np.abs(down).max() > _CLEAR * noise * math.sqrt(cell_m / (4 * math.pi * height_m**3)):
            break
        height_m *= 1.5
    return height_m
