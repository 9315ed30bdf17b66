"""What an instrument measures, and from what height."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..mainfield import MainField
from .body import Body
from .rock import projected_nt, total_field_nt

QUANTITIES = ("total", "vertical", "total_gradient", "vertical_gradient")
"""In the order of the algorithms' ``QUANTITY`` choices."""

# A true derivative is taken over this share of the distance to the body.
_DERIVATIVE_STEP = 1e-4


@dataclass(frozen=True)
class Sensor:
    """A gradient is (lower - upper) / separation, in nT/m; ``height_m`` is the lower sensor's."""

    quantity: str = "total"
    height_m: float = 0.0
    separation_m: float = 0.0
    """Between a gradiometer's sensors; 0 for a true derivative."""

    @property
    def is_gradient(self) -> bool:
        """Whether the values are vertical gradients."""
        return self.quantity.endswith("_gradient")

    @property
    def is_total(self) -> bool:
        """Whether the total field is sensed, and not the vertical component."""
        return self.quantity.startswith("total")

    def direction(self, main: MainField) -> Array:
        """The unit vector along which a weak anomaly is sensed."""
        return main.direction if self.is_total else np.array([0.0, 0.0, 1.0])

    def read(
        self,
        body: Body,
        magnetisation_a_m: Array,
        main: MainField,
        x_m: Array | float,
        y_m: Array | float,
        *,
        is_weak: bool = False,
    ) -> Array:
        """The body's anomaly over level ground. ``is_weak`` keeps it linear in magnetisation."""
        total = projected_nt if is_weak else total_field_nt

        def at(height_m: float) -> Array:
            vectors = body.field(x_m, y_m, -height_m, magnetisation_a_m)
            return total(vectors, main) if self.is_total else vectors[2]

        return self.combine(at, abs(body.depth_m + self.height_m) or 1.0)

    def combine(self, at: Callable[[float], Array], distance_m: float) -> Array:
        """The instrument's output, given the field at each height, this far above a source."""
        if not self.is_gradient:
            return at(self.height_m)
        step = self.separation_m or _DERIVATIVE_STEP * distance_m
        lower = self.height_m if self.separation_m else self.height_m - step / 2
        return (at(lower) - at(lower + step)) / step
