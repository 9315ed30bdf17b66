"""What a search looks for: a shape, and how strongly it is magnetised."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..mainfield import MainField
from ..models.body import Body
from ..models.cylinder import Cylinder
from ..models.pipe import Pipe
from ..models.rock import Rock
from ..models.sphere import Sphere
from .names import object_labels

IRON_KG_M3 = 7850.0
# Iron carries 100 to 1,000 A m² a tonne: the middle of that, and the factor to either end.
_IRON_SPREAD = math.sqrt(10)
_IRON_A_M = 0.1 * _IRON_SPREAD * IRON_KG_M3


@dataclass(frozen=True)
class Target:
    """A body whose magnetisation, induced or not, is driven along the main field."""

    body: Body
    susceptibility_si: float = 0.0
    permanent_a_m: float = 0.0
    spread: float = 1.0
    """The factor by which a real one may be weaker or stronger."""
    demagnetises: bool = True

    def magnetisation_a_m(self, main: MainField) -> Array:
        """The likeliest magnetisation."""
        rock = Rock(
            self.susceptibility_si,
            self.permanent_a_m,
            main.inclination_deg,
            main.declination_deg,
            self.demagnetises,
        )
        return rock.magnetisation_a_m(self.body, main)

    def placed(self, **place: float) -> Target:
        """The same target at another ``depth_m`` or ``strike_deg``."""
        return replace(self, body=replace(self.body, **place))

    @property
    def top_m(self) -> float:
        """The depth of the highest point."""
        return self.body.depth_m + float(self.body.section(1.0).imag.min())


def shaped(kind: type[Body], size_m: float) -> Body:
    """A body of this diameter or thickness, whichever it has."""
    sizes = {"radius_m": size_m / 2, "thickness_m": size_m, "width_m": size_m}
    return kind(**{item.name: sizes[item.name] for item in fields(kind) if item.name in sizes})


def iron(mass_kg: float) -> Target:
    """A compact mass of iron or steel."""
    radius_m = (3 * mass_kg / IRON_KG_M3 / (4 * math.pi)) ** (1 / 3)
    return Target(Sphere(radius_m=radius_m), permanent_a_m=_IRON_A_M, spread=_IRON_SPREAD)


def steel_tube(diameter_m: float, wall_m: float, kind: type[Body] = Cylinder) -> Target:
    """A line of dipoles with the section of the wall, pi x diameter x wall."""
    if wall_m > diameter_m / 2:
        raise MagSurveyError(
            tr(
                "A wall of {wall:g} mm does not fit a pipe {diameter:g} m across. The diameter is "
                "in metres and the wall in millimetres."
            ).format(wall=1000 * wall_m, diameter=diameter_m)
        )
    steel = 4 * wall_m / diameter_m
    return Target(shaped(kind, diameter_m), permanent_a_m=steel * _IRON_A_M, spread=_IRON_SPREAD)


def void(kind: type[Body], diameter_m: float, host_si: float) -> Target:
    """A hollow in rock: a negative contrast, taken relative to the rock's permeability."""
    if host_si < 0:
        raise MagSurveyError(
            tr("For a void, give the susceptibility of the rock around it, which is positive.")
        )
    return Target(shaped(kind, diameter_m), -host_si / (1 + host_si))


def common_objects() -> list[tuple[str, Target]]:
    """Names and rough models, in the order of the ``OBJECT`` choices: a new one goes last."""
    models = [
        iron(18),
        iron(0.5),
        iron(3),
        iron(35),
        iron(60),
        iron(125),
        iron(500),
        iron(1e3),
        iron(1e5),
        steel_tube(0.2, 0.008, Pipe),
        Target(shaped(Sphere, 1), 1e-3, spread=3),
        Target(shaped(Cylinder, 1), 5e-4, spread=3),
        Target(shaped(Sphere, 0.5), 0, 0.5, spread=3),
        Target(shaped(Sphere, 1.5), 0, 1, spread=3),
    ]
    return list(zip(object_labels(), models))
