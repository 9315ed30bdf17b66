"""A body on trial against one anomaly: how numbers become a body, and where to start them."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..mainfield import unit_vector
from ..models.body import Body
from ..models.kernels import MU0_NT
from ..models.rock import Rock
from .anomaly import Anomaly
from .estimators import Estimators, measure_estimators

# A size that no survey resolves is drawn as this share of the depth.
_NOMINAL = {"radius_m": 0.25, "thickness_m": 0.1}
_DIPS = (20.0, 48.0, 76.0, 104.0, 132.0, 160.0)
_BREADTHS = (0.5, 2.0, 6.0)  # depths
_OTHERS = ((1.3, 0.4), (0.5, 2.0))  # a deeper, thinner body; a shallower, wider one
_MOST_POINTS = 500
_PLACES = np.linspace(-12, 12, 385)


@dataclass(frozen=True)
class Assumptions:
    """What is known of the rock. By default it is magnetised by the main field alone."""

    is_direction_unknown: bool = False
    """Whether it may carry any remanence, so that the anomaly says nothing of the dip."""
    q_ratio: float = 0.0
    """A known remanence, as a multiple of the induced magnetisation."""
    remanence_inclination_deg: float = 90.0
    remanence_declination_deg: float = 0.0
    susceptibility_si: float | None = None
    """If known, it fixes the size of a body that is otherwise known only by its strength."""
    demagnetises: bool = True


@dataclass(frozen=True, eq=False)
class Trial:
    """The unknowns are: distance along the line, log(depth below the sensor), the body's own
    ``names`` (a dip in radians, sizes as logs), and last the strengths of its magnetisation.
    """

    anomaly: Anomaly
    kind: type[Body]
    assumptions: Assumptions
    magnetisation: str = "induced"
    """Or ``pole``, straight down; or ``free``, in any direction."""
    is_turned: bool = False
    """Whether the body's right-hand side faces back along the line."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The fields of the body that are fitted."""
        is_free = self.magnetisation == "free"
        return tuple(name for name in self.kind.fitted if not (is_free and name == "dip_deg"))

    @cached_property
    def strike_deg(self) -> float:
        """The strike that has the line running from its left to its right."""
        azimuth, strike = self.anomaly.azimuth_deg, self.anomaly.placing.strike_deg
        strike = azimuth - 90 if math.isnan(strike) else strike
        is_backward = math.sin(math.radians(azimuth - strike)) < 0
        return (strike + 180 * (is_backward != self.is_turned)) % 360

    @property
    def knows_susceptibility(self) -> bool:
        """Whether the strength is a matter of size."""
        is_given = self.assumptions.susceptibility_si is not None
        return is_given and bool(self.kind.strength) and self.magnetisation == "induced"

    @cached_property
    def directions(self) -> Array:
        """The magnetisations, in rows, that a strength of 1 stands for."""
        main, known = self.anomaly.setting.main, self.assumptions
        if self.magnetisation == "induced":
            remanent = unit_vector(known.remanence_inclination_deg, known.remanence_declination_deg)
            units = (main.direction + known.q_ratio * remanent)[None]
        else:
            axes = self.kind(strike_deg=self.strike_deg).axes
            is_endless = self.kind.is_elongated and "length_m" not in self.names
            units = axes[2:] if self.magnetisation == "pole" else axes[:: 1 + is_endless]
        return units * main.intensity_nt / MU0_NT

    @cached_property
    def points(self) -> Array:
        """Distance, x, y and value of the readings, less the background; averaged if many."""
        window = self.anomaly.window
        values = window.values - self.anomaly.background_nt(window.distance_m)
        columns = np.array([window.distance_m, window.x_m, window.y_m, values])
        starts = np.arange(0, len(window), math.ceil(len(window) / _MOST_POINTS))
        return np.add.reduceat(columns, starts, axis=1) / np.diff(starts, append=len(window))

    @cached_property
    def _trends(self) -> Array:
        return regional_basis(self.points[0], max(self.anomaly.terms, self.kind.falloff == 0))

    def body(self, unknowns: Array) -> Body:
        """The body of these unknowns, with a nominal size where only its strength counts."""
        distance_m = math.exp(unknowns[1])
        fields = {
            name: math.degrees(value) if name == "dip_deg" else math.exp(value)
            for name, value in zip(self.names, unknowns[2:].tolist())
        }
        if self.kind.strength:
            fields[self.kind.strength] = _NOMINAL[self.kind.strength] * distance_m
        depth_m = distance_m - self.anomaly.setting.sensor.height_m
        return self.kind(*self.anomaly.place_m(unknowns[0]), depth_m, self.strike_deg, **fields)

    def model(self, unknowns: Array) -> tuple[Body, Rock]:
        """The body and the rock of these unknowns."""
        body, known = self.body(unknowns), self.assumptions
        strengths = unknowns[2 + len(self.names) :]
        if self.magnetisation != "induced":
            east, north, down = (strengths @ self.directions).tolist()
            inclination = math.degrees(math.atan2(down, math.hypot(east, north)))
            declination = math.degrees(math.atan2(east, north))
            return body, Rock(0.0, math.hypot(east, north, down), inclination, declination, False)
        kappa = float(strengths[0])
        if known.susceptibility_si and self.knows_susceptibility:
            growth = max(kappa / known.susceptibility_si, 1e-12) ** (1 / self.kind.falloff)
            size = {self.kind.strength: getattr(body, self.kind.strength) * growth}
            body, kappa = replace(body, **size), known.susceptibility_si
        is_real = self.knows_susceptibility or not self.kind.strength
        remanence = known.q_ratio * kappa * self.anomaly.setting.main.intensity_nt / MU0_NT
        angles = known.remanence_inclination_deg, known.remanence_declination_deg
        return body, Rock(kappa, remanence, *angles, known.demagnetises and is_real and kappa > 0)

    def residual(self, unknowns: Array) -> Array:
        """What neither the body nor the regional explains."""
        (body, rock), setting = self.model(unknowns), self.anomaly.setting
        moment = rock.magnetisation_a_m(body, setting.main)
        curve = setting.sensor.read(body, moment, setting.main, self.points[1], self.points[2])
        return self._detrended(self.points[3] - curve)

    def bounds(self) -> tuple[Array, Array]:
        """Wide limits on the unknowns."""
        first, last = self.points[0, [0, -1]]
        span = last - first
        limits = [(first - span, last + span), (math.log(span / 3000), math.log(2 * span))]
        for name in self.names:
            sizes = math.log(self.anomaly.distance_m / 50), math.log(100 * span)
            limits.append((math.radians(2), math.radians(178)) if name == "dip_deg" else sizes)
        low, high = np.array(limits + [(-math.inf, math.inf)] * len(self.directions)).T
        return low, high

    def starts(self, measured: Estimators | None) -> list[Array]:
        """From the characteristic estimators, from the curve found, and from other widths."""
        anomaly = self.anomaly
        forms = [self._forms(anomaly.distance_m, max(anomaly.width_m, anomaly.distance_m / 2))]
        if measured is not None:
            forms.insert(0, self._matched(measured))
        if "width_m" in self.names:
            forms += [self._forms(anomaly.distance_m * d, anomaly.size_m * w) for d, w in _OTHERS]
        best = [min(map(self._strengthened, group), key=lambda s: s[0]) for group in forms if group]
        return [unknowns for _, unknowns in best]

    def _forms(self, distance_m: float, breadth_m: float) -> list[Array]:
        """A body of this depth and breadth, at every trial dip."""
        options = [
            np.radians(_DIPS) if name == "dip_deg" else [math.log(breadth_m)] for name in self.names
        ]
        place = self.anomaly.along_m, math.log(distance_m)
        return [np.array([*place, *form]) for form in itertools.product(*options)]

    def _matched(self, measured: Estimators) -> list[Array]:
        """The form whose estimators are nearest, scaled and moved to the measured anomaly."""
        anomaly, setting, matches = self.anomaly, self.anomaly.setting, []
        breadths = _BREADTHS if "width_m" in self.names else (1.0,)
        step = _PLACES * anomaly.distance_m / anomaly.crossing
        azimuth = math.radians(anomaly.azimuth_deg)
        for form in (
            f for b in breadths for f in self._forms(anomaly.distance_m, b * anomaly.distance_m)
        ):
            body = self.body(form)
            x_m, y_m = body.x_m + step * math.sin(azimuth), body.y_m + step * math.cos(azimuth)
            curve = setting.sensor.read(
                body, self.directions[-1], setting.main, x_m, y_m, is_weak=True
            )
            own = measure_estimators(step, curve)
            if own is not None:
                scale = measured.width_m / own.width_m
                form[0] = measured.peak_m - scale * own.peak_m
                form[1:] += math.log(scale) * np.array([n != "dip_deg" for n in ("", *self.names)])
                matches.append((measured.unlikeness(own), form))
        return [min(matches, key=lambda match: match[0])[1]] if matches else []

    def _strengthened(self, form: Array) -> tuple[float, Array]:
        """The misfit of a form at its best strengths, and its full unknowns."""
        body, setting = self.body(form), self.anomaly.setting
        curves = [
            setting.sensor.read(body, moment, setting.main, *self.points[1:3], is_weak=True)
            for moment in self.directions
        ]
        basis, data = self._detrended(np.array(curves).T), self._detrended(self.points[3])
        strengths = np.linalg.lstsq(basis, data, rcond=1e-4)[0]
        return float(np.linalg.norm(data - basis @ strengths)), np.append(form, strengths)

    def _detrended(self, curves: Array) -> Array:
        return curves - self._trends @ (self._trends.T @ curves)


def regional_basis(distance_m: Array, terms: int) -> Array:
    """Orthonormal polynomials, in columns."""
    place = (distance_m - distance_m.mean()) / np.ptp(distance_m)
    return np.linalg.qr(np.vander(place, max(terms, 1), increasing=True))[0][:, :terms]
