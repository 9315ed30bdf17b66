"""What a fit is worth: its score, its errors, and what it leaves open."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..models.body import Body
from ..models.dyke import Dyke
from ..models.rock import Rock
from ..statistics import rms
from .trial import Trial

# A value is withheld when its standard error passes this: a share of a size, or radians of dip.
_RESOLVED = 0.25
# Under this many depths a width hardly changes the curve, whatever its formal error.
_LEAST_WIDTH = 0.25
# What one more unknown must gain, in units of the variance.
_PENALTY = 10.0
# A residual that is not noise is worth only about this many independent readings.
_FEW_READINGS = 30
# Volume, section or thickness over the size to the power of the fall-off, and the strength's unit.
_MEASURES = {3: (4 * math.pi / 3, "SI m3"), 2: (math.pi, "SI m2"), 1: (1.0, "SI m")}


@dataclass(frozen=True, eq=False)
class Outcome:
    """Where least squares ended."""

    trial: Trial
    unknowns: Array
    residual: Array
    jacobian: Array

    @cached_property
    def white_nt(self) -> float:
        """The part of the residual that changes from one reading to the next."""
        return rms(np.diff(self.residual)) / math.sqrt(2) + 1e-12

    @cached_property
    def misfit_nt(self) -> float:
        """The part that does not, and so is no noise."""
        allowed = self.white_nt**2 * (1 + 2 / math.sqrt(len(self.residual)))
        return math.sqrt(max(rms(self.residual) ** 2 - allowed, 0))

    @property
    def score(self) -> float:
        """The log of the variance, with a charge for each unknown."""
        systematic = self.misfit_nt**2 / (self.white_nt**2 + self.misfit_nt**2)
        charge = _PENALTY * (1 / len(self.residual) + systematic / _FEW_READINGS)
        floor_nt = 1e-4 * self.trial.anomaly.amplitude_nt
        return math.log(rms(self.residual) ** 2 + floor_nt**2) + charge * len(self.unknowns)

    @cached_property
    def errors(self) -> Array:
        """The standard error of each unknown."""
        count, spent = len(self.residual), len(self.unknowns) + self.trial.anomaly.terms
        variance = self.white_nt**2 * count / max(count - spent, 1) + self.misfit_nt**2 * count / 4
        lengths = np.linalg.norm(self.jacobian, axis=0) + 1e-100
        normal = (self.jacobian / lengths).T @ (self.jacobian / lengths)
        inverse = np.linalg.inv(normal + 1e-10 * np.eye(len(lengths)))
        return np.sqrt(variance * abs(np.diag(inverse))) / lengths

    def resolved(self) -> dict[str, Any]:
        """The body's dimensions and their errors, with NaN for all that the readings leave open."""
        body, rock = self.trial.model(self.unknowns)
        fields = dimensions(body, rock)
        fields["strength"], fields["strength_unit"] = self._strength(body, rock)
        errors = self._shares(body)
        unresolved = [name for name, error in errors.items() if error > _RESOLVED]
        fields.update(dict.fromkeys(unresolved, math.nan))
        if "dip_deg" in unresolved:
            fields["dip_azimuth_deg"] = math.nan
        for name, column, scale in (
            ("width_m", "width_error_m", fields["width_m"]),
            ("dip_deg", "dip_error_deg", math.degrees(1)),
            ("susceptibility_si", "susceptibility_error_si", abs(rock.susceptibility_si)),
        ):
            fields[column] = math.nan if name in unresolved else errors.get(name, math.nan) * scale
        return {**fields, "unresolved": ",".join(name.rsplit("_", 1)[0] for name in unresolved)}

    def _strength(self, body: Body, rock: Rock) -> tuple[float, str | None]:
        """Susceptibility times size. A remanence counts as the susceptibility that equals it."""
        kappa = rock.susceptibility_si
        if self.trial.magnetisation != "induced":
            kappa = float(np.linalg.norm(self.unknowns[2 + len(self.trial.names) :]))
        if body.strength:
            measure, unit = _MEASURES[body.falloff]
            return kappa * measure * getattr(body, body.strength) ** body.falloff, unit
        if isinstance(body, Dyke):
            return kappa * body.width_m * math.sin(math.radians(body.dip_deg)), "SI m"
        return math.nan, None

    def _shares(self, body: Body) -> dict[str, float]:
        """Each dimension's error as a share of it, or in radians; infinite if it was not fitted."""
        trial = self.trial
        errors = dict(zip(trial.names, self.errors[2:].tolist()))
        strength = math.inf
        if trial.magnetisation == "induced" and self.unknowns[-1]:
            strength = abs(self.errors[-1] / self.unknowns[-1])
        if "dip_deg" in body.fitted:
            errors.setdefault("dip_deg", math.inf)
        if getattr(body, "width_m", math.inf) < _LEAST_WIDTH * math.exp(self.unknowns[1]):
            errors["width_m"] = math.inf
        if trial.knows_susceptibility:
            errors.setdefault("width_m", strength / body.falloff)
            strength = 0.0
        elif body.strength:
            errors.setdefault("width_m", math.inf)
            strength = math.inf
        is_open = errors.get("width_m", 0) > _RESOLVED and not trial.knows_susceptibility
        return {**errors, "susceptibility_si": math.inf if is_open else strength}


def dimensions(body: Body, rock: Rock) -> dict[str, Any]:
    """The fields of a pick that describe a body, as if all were known."""
    sizes = {name: getattr(body, name) for name in (body.strength, *body.fitted) if name}
    diameter_m = 2 * sizes.get("radius_m", math.nan)
    dip_deg, right_deg = sizes.get("dip_deg", math.nan), (body.strike_deg + 90) % 360
    dip_azimuth_deg = right_deg if dip_deg <= 90 else (right_deg + 180) % 360
    return {
        "model": body.code,
        "width_m": sizes.get("width_m") or sizes.get("thickness_m") or diameter_m,
        "length_m": sizes.get("length_m", math.nan),
        "dip_deg": min(dip_deg, 180 - dip_deg),
        "dip_azimuth_deg": dip_azimuth_deg if "dip_deg" in sizes else math.nan,
        "rock_azimuth_deg": right_deg if body.falloff == 0 else math.nan,
        "susceptibility_si": rock.susceptibility_si,
    }
