"""The curves that simple bodies draw along a line, for thousands of anomalies at once.

These are the bodies of ``core.models`` without their sizes and units. Each gives a few component
curves, and any direction of magnetisation (or dip, for a long body) is a mixture of them. Vectors
are along the line, to its right, and down; arrays have a row for each anomaly.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..models.body import Body
from ..models.sensor import Sensor

# The columns of a source's parameters. The depth is below the sensor. BREADTH is
# log(1 + (half-width / depth)²), on which a dyke's curve still depends when it is thin.
# EDGES is 1 for a contact and 2 for a dyke.
ALONG, LOG_DEPTH, BREADTH, ASIDE, EDGES = range(5)

Kernel = Callable[[Array, Array, Array, Array, Array], list[Array]]


def half_width_m(source: Array) -> Array:
    """Half the width of a dyke; 0 for anything else."""
    return np.exp(source[..., LOG_DEPTH]) * np.sqrt(np.expm1(source[..., BREADTH]))


def size_m(source: Array) -> Array:
    """The distance from a source, across its strike, at which its anomaly has begun to fade."""
    return np.exp(source[..., LOG_DEPTH] + source[..., BREADTH] / 2)


@dataclass(frozen=True)
class Variant:
    """One way to explain an anomaly. Later variants of a shape must earn their extra freedom."""

    name: str
    edges: int = 0
    penalty: float = 0.0

    def mixtures(self, field: Array, count: int) -> Array:
        """For each anomaly, the mixtures of ``count`` component curves that are allowed."""
        if self.name == "induced":
            return field[:, None, :]
        allowed = np.eye(3)[2:] if self.name == "pole" else np.eye(count)
        return np.broadcast_to(allowed, (len(field), *allowed.shape))


@dataclass(frozen=True)
class Shape:
    """A family of curves."""

    name: str
    kernel: Kernel
    variants: tuple[Variant, ...]
    depth_per_width: float
    """The usual depth of a source, in widths of the filter that detects it best."""
    is_elongated: bool = True
    sharpness: float = 0.25

    def components(
        self, source: Array, along_m: Array, aside_m: Array, view: Array, sensor: Sensor
    ) -> Array:
        """The curves, by anomaly, component and place.

        ``view`` holds the main field's direction, then the sine of the angle to the strike.
        """
        x = (along_m - source[:, ALONG, None]) * view[:, 3:]
        y = aside_m - source[:, ASIDE, None]
        depth = np.exp(source[:, LOG_DEPTH, None])
        sensed = view[:, :3].T[:, :, None] if sensor.is_total else np.array([0.0, 0.0, 1.0])

        def at(lift_m: Array | float) -> Array:
            return np.stack(self.kernel(x, y, depth + lift_m, sensed, source), axis=1)

        if not sensor.is_gradient:
            return at(0.0)
        if sensor.separation_m:
            return (at(0.0) - at(sensor.separation_m)) / sensor.separation_m
        return (at(-0.001 * depth) - at(0.001 * depth)) / (0.002 * depth[:, :, None])


def _sphere(x: Array, y: Array, h: Array, sensed: Array, _: Array) -> list[Array]:
    inverse = 1 / (x * x + (y * y + h * h))
    cubed = inverse * np.sqrt(inverse)
    radial = 3 * (sensed[0] * x + (sensed[1] * y - sensed[2] * h)) * inverse
    return [(radial * offset - part) * cubed for offset, part in zip((x, y, -h), sensed)]


def _pipe(x: Array, y: Array, h: Array, sensed: Array, _: Array) -> list[Array]:
    squared = x * x + (y * y + h * h)
    distance = np.sqrt(squared)
    cubed, reach = 1 / (squared * distance), distance + h
    level, direct = sensed[0] * x + sensed[1] * y, 1 / (distance * reach)
    radial = (level * (distance + reach) / (reach * reach) - sensed[2]) * cubed
    pole = (sensed[2] * h - level) * cubed
    return [radial * x - sensed[0] * direct, radial * y - sensed[1] * direct, pole]


# A long body's components are its symmetric curve and that curve's Hilbert transform.
def _cylinder(x: Array, _y: Array, h: Array, _sensed: Array, _: Array) -> list[Array]:
    inverse = 1 / (x * x + h * h) ** 2
    return [(h * h - x * x) * inverse, 2 * h * x * inverse]


def _sheet(x: Array, _y: Array, h: Array, _sensed: Array, _: Array) -> list[Array]:
    inverse = 1 / (x * x + h * h)
    return [h * inverse, x * inverse]


def _block(x: Array, _y: Array, h: Array, _sensed: Array, source: Array) -> list[Array]:
    half, has_far_edge = half_width_m(source)[:, None], source[:, EDGES, None] > 1
    near, far = x + half, x - half
    level = np.exp(2 * source[:, LOG_DEPTH, None])
    angle = np.arctan2(
        np.where(has_far_edge, 2 * half * h, near), np.where(has_far_edge, h * h + near * far, h)
    )
    ratio = (near * near + h * h) / np.where(has_far_edge, far * far + h * h, level)
    return [angle, 0.5 * np.log(ratio)]


_INDUCED, _ANY, _FREE = Variant("induced"), Variant("any"), Variant("free", penalty=20)
_DYKE, _CONTACT = Variant("dyke", edges=2, penalty=12), Variant("contact", edges=1)

BLOCK = Shape("block", _block, (_CONTACT, _DYKE), 0.5)
"""A dyke of any width, or a contact."""

_SHAPES = (
    Shape("sphere", _sphere, (_INDUCED, _FREE), 1.8, is_elongated=False),
    # A pipe that is remanent, or magnetic enough to guide the field, is a plain pole.
    Shape("pipe", _pipe, (_INDUCED, Variant("pole"), _FREE), 1.2, is_elongated=False),
    Shape("cylinder", _cylinder, (_ANY,), 1.6),
    Shape("thin_dyke", _sheet, (_ANY,), 1.0),
    Shape("contact", _block, (_CONTACT,), 0.6, sharpness=0.6),
    Shape("thick_dyke", _block, (_DYKE,), 0.5),
)

RIVALS = tuple(
    replace(shape, variants=tuple(item for item in shape.variants if item is not _FREE))
    for shape in _SHAPES
    if shape.name != "thin_dyke"
)
"""What a doubtful anomaly is also tried as. The thick dyke takes in the thin one."""


def shape_of(kind: type[Body]) -> Shape:
    """The curves of a kind of body. A thick dyke's stand in for those of any other wide one."""
    return next((shape for shape in _SHAPES if shape.name == kind.code), _SHAPES[-1])
