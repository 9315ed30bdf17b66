"""Fitting a body to an anomaly, and saying what the fit cannot tell."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Array
from ..models.body import Body
from ..models.registry import FIT_BODIES
from ..models.rock import Rock
from ..profile import Profile
from ..progress import SILENT
from ..statistics import rms
from . import anomaly as anomalies
from .anomaly import Anomaly
from .estimators import Estimators, measure_estimators
from .picks import Pick
from .search import POOR_FIT, window_anomaly
from .setting import Setting
from .shapes import shape_of
from .trial import Assumptions, Trial, regional_basis

DETAILS: dict[str, type] = {
    "model": str,
    "width_m": float,
    "dip_deg": float,
    "rms_nt": float,
    "dip_azimuth_deg": float,
    "rock_azimuth_deg": float,
    "length_m": float,
    "susceptibility_si": float,
    "strength": float,
    "strength_unit": str,
    "magnetisation": str,
    "unresolved": str,
    "position_error_m": float,
    "depth_error_m": float,
    "width_error_m": float,
    "dip_error_deg": float,
    "susceptibility_error_si": float,
    "slope_ratio": float,
    "inflection_ratio": float,
    "steepness": float,
    **anomalies.DETAILS,
}

INDUCED = Assumptions()

# A value is withheld when its standard error passes this: a share of a size, or radians of dip.
_RESOLVED = 0.25
# What one more unknown must gain, in units of the variance.
_PENALTY = 10.0
# Volume, section or thickness over the size to the power of the fall-off, and the strength's unit.
_MEASURES = {3: (4 * math.pi / 3, "SI m3"), 2: (math.pi, "SI m2"), 1: (1.0, "SI m")}


@dataclass(frozen=True, eq=False)
class BodyFit:
    """A body under a window of readings. The curves are at ``anomaly.window.distance_m``."""

    anomaly: Anomaly
    body: Body
    rock: Rock
    pick: Pick
    curve_nt: Array
    """The body's anomaly on top of the regional: what the readings should be."""
    regional_nt: Array
    """The background, which includes neighbouring anomalies."""
    score: float = math.nan
    """Lower is better. It compares fits to one anomaly, and charges for each unknown."""

    @property
    def residual_nt(self) -> Array:
        """The readings less the curve."""
        return self.anomaly.window.values - self.curve_nt

    @property
    def rms_nt(self) -> float:
        """The root mean square of the residual."""
        return rms(self.residual_nt)

    @property
    def along_m(self) -> float:
        """Where the line passes the body."""
        return float(self.pick.details["along_m"])

    def section_m(self, reach_m: float | None = None) -> tuple[Array, Array]:
        """The body's closed outline: distances along the line, and depths below the ground."""
        reach_m = reach_m or 4 * (self.body.depth_m + self.anomaly.setting.sensor.height_m)
        offset_m, depth_m = self.body.outline_m(self.anomaly.azimuth_deg, reach_m)
        return self.along_m + offset_m, depth_m

    def changed(self, along_m: float | None = None, **changes: float) -> BodyFit:
        """The same window under a body set by hand, with only the regional fitted again.

        ``changes`` are fields of the body or of the rock. The pick has no range, as none was found.
        """
        along_m = self.along_m if along_m is None else along_m
        of_rock = {name: changes.pop(name) for name in list(changes) if hasattr(self.rock, name)}
        x_m, y_m = self.anomaly.place_m(along_m)
        body, rock = replace(self.body, x_m=x_m, y_m=y_m, **changes), replace(self.rock, **of_rock)
        curve_nt, regional_nt = _curves(self.anomaly, body, rock)
        details = {
            **_dimensions(body, rock),
            "rms_nt": rms(self.anomaly.window.values - curve_nt),
            "along_m": along_m,
        }
        anomaly, depths_m = self.anomaly, (body.depth_m, math.nan, math.nan)
        named = "by_hand", anomaly.amplitude_nt, anomaly.window.line
        pick = Pick(x_m, y_m, *depths_m, *named, details=details)
        return BodyFit(anomaly, body, rock, pick, curve_nt, regional_nt)


@dataclass(frozen=True, eq=False)
class _Result:
    trial: Trial
    unknowns: Array
    residual: Array
    jacobian: Array

    @property
    def score(self) -> float:
        # Residuals that are not noise are worth far fewer readings than there are.
        white, misfit = _white_and_misfit(self.residual)
        count = len(self.residual) / (
            1 + len(self.residual) / 30 * misfit**2 / (white**2 + misfit**2)
        )
        floor_nt = 1e-4 * self.trial.anomaly.amplitude_nt
        return (
            math.log(rms(self.residual) ** 2 + floor_nt**2) + _PENALTY * len(self.unknowns) / count
        )


def fit_window(
    window: Profile,
    kind: type[Body],
    setting: Setting,
    assumptions: Assumptions = INDUCED,
    baseline_nt: tuple[float, float] | None = None,
) -> BodyFit:
    """A body fitted to the anomaly in a window; ``baseline_nt`` fixes the regional at its ends."""
    return fit_body(window_anomaly(window, shape_of(kind), setting, baseline_nt), kind, assumptions)


def rank_bodies(
    anomaly: Anomaly, assumptions: Assumptions = INDUCED, check: Callable[[], None] = SILENT.check
) -> list[BodyFit]:
    """Every kind of body fitted to one anomaly, best first."""
    fits = []
    for kind in FIT_BODIES:
        check()
        fits.append(fit_body(anomaly, kind, assumptions))
    return sorted(fits, key=lambda fit: fit.score)


def fit_body(anomaly: Anomaly, kind: type[Body], assumptions: Assumptions = INDUCED) -> BodyFit:
    """The best fit from several starts.

    A body with no dip to take up a lopsided anomaly is given another direction of magnetisation
    if the assumed one plainly fails.
    """
    measured = _estimators(anomaly)
    trial = Trial(
        anomaly, kind, assumptions, "free" if assumptions.is_direction_unknown else "induced"
    )
    best = _solved(trial, measured)
    if trial.magnetisation == "induced" and kind.falloff == 0 and best.unknowns[-1] < 0:
        # Less magnetic on one side is more magnetic on the other.
        best = _solved(replace(trial, is_turned=True), measured)
    elif trial.magnetisation == "induced" and "dip_deg" not in kind.fitted:
        for magnetisation in ("pole", "free")[kind.code != "pipe" :]:
            other = _solved(replace(trial, magnetisation=magnetisation), measured)
            best = min(best, other, key=lambda result: result.score)
    return _described(best, measured)


def _estimators(anomaly: Anomaly) -> Estimators | None:
    if anomaly.is_step:
        return None
    x = anomaly.along_m + anomaly.size_m * np.linspace(-8, 8, 513)
    residual = anomaly.smooth_residual_nt(x, 0.4 * anomaly.distance_m / anomaly.crossing)
    return measure_estimators(x, anomaly.mixture @ anomaly.components(x) + residual)


def _solved(trial: Trial, measured: Estimators | None) -> _Result:
    low, high = trial.bounds()
    results = []
    for start in trial.starts(measured):
        start = np.clip(start, low + 1e-6, high - 1e-6)
        units = np.ones(len(start))
        count = len(trial.directions)
        units[0], units[-count:] = trial.anomaly.size_m, abs(start[-count:]).max() + 1e-12
        results.append(_descended(trial, start, units))
    return min(results, key=lambda result: rms(result.residual))


def _descended(trial: Trial, start: Array, units: Array) -> _Result:
    """Least squares in steps from the start, so that all unknowns are of one order."""
    low, high = trial.bounds()
    scale_nt = trial.anomaly.amplitude_nt
    found = least_squares(
        lambda steps: trial.residual(start + (steps - 1) * units) / scale_nt,
        np.ones(len(start)),
        bounds=(1 + (low - start) / units, 1 + (high - start) / units),
        diff_step=1e-5,
        ftol=1e-4,
        xtol=1e-5,
        max_nfev=40,
    )
    unknowns = start + (found.x - 1) * units
    return _Result(trial, unknowns, found.fun * scale_nt, found.jac * scale_nt / units)


def _white_and_misfit(residual: Array) -> tuple[float, float]:
    """The parts of a residual that do and do not change from one reading to the next."""
    white = rms(np.diff(residual)) / math.sqrt(2) + 1e-12
    excess = rms(residual) ** 2 - white**2 * (1 + 2 / math.sqrt(len(residual)))
    return white, math.sqrt(max(excess, 0))


def _errors(result: _Result) -> tuple[Array, float]:
    """The standard error of each unknown, and the misfit that noise does not account for."""
    white, misfit = _white_and_misfit(result.residual)
    count, spent = len(result.residual), len(result.unknowns) + result.trial.anomaly.terms
    variance = white**2 * count / max(count - spent, 1) + misfit**2 * count / 4
    lengths = np.linalg.norm(result.jacobian, axis=0) + 1e-100
    normal = (result.jacobian / lengths).T @ (result.jacobian / lengths)
    inverse = np.linalg.inv(normal + 1e-10 * np.eye(len(lengths)))
    return np.sqrt(variance * abs(np.diag(inverse))) / lengths, misfit


def _curves(anomaly: Anomaly, body: Body, rock: Rock) -> tuple[Array, Array]:
    """The full curve and its background, at the window's readings."""
    window, setting = anomaly.window, anomaly.setting
    moment = rock.magnetisation_a_m(body, setting.main)
    own_nt = setting.sensor.read(body, moment, setting.main, window.x_m, window.y_m)
    background_nt = anomaly.background_nt(window.distance_m)
    trends = regional_basis(window.distance_m, max(anomaly.terms, body.falloff == 0))
    background_nt = background_nt + trends @ (trends.T @ (window.values - own_nt - background_nt))
    return own_nt + background_nt, background_nt


def _dimensions(body: Body, rock: Rock) -> dict[str, Any]:
    """The fields of a pick that describe a body, as if all were known."""
    sizes = {name: getattr(body, name) for name in (body.strength, *body.fitted) if name}
    width_m = (
        sizes.get("width_m") or sizes.get("thickness_m") or 2 * sizes.get("radius_m", math.nan)
    )
    dip_deg = sizes.get("dip_deg", math.nan)
    return {
        "model": body.code,
        "width_m": width_m,
        "length_m": sizes.get("length_m"),
        "dip_deg": min(dip_deg, 180 - dip_deg),
        "dip_azimuth_deg": (body.strike_deg + math.copysign(90, 90 - dip_deg) + 0 * dip_deg) % 360,
        "rock_azimuth_deg": (body.strike_deg + 90) % 360 if body.falloff == 0 else None,
        "susceptibility_si": rock.susceptibility_si,
    }


def _described(result: _Result, measured: Estimators | None) -> BodyFit:
    trial, anomaly = result.trial, result.trial.anomaly
    body, rock = trial.model(result.unknowns)
    errors, misfit_nt = _errors(result)
    curve_nt, regional_nt = _curves(anomaly, body, rock)
    distance_m = math.exp(result.unknowns[1])
    details = {
        **_resolved(result, errors, body, rock),
        "rms_nt": rms(anomaly.window.values - curve_nt),
        "magnetisation": trial.magnetisation,
        "position_error_m": errors[0],
        "depth_error_m": errors[1] * distance_m,
        "misfit_pct": 100 * misfit_nt / anomaly.amplitude_nt,
    }
    for name in ("slope_ratio", "inflection_ratio", "steepness"):
        details[name] = getattr(measured, name, None)
    flags = tuple(flag for flag in anomaly.flags if flag != "poor_fit")
    flags += ("poor_fit",) * (misfit_nt > POOR_FIT * anomaly.amplitude_nt)
    flags += ("reversed",) * (rock.susceptibility_si < 0)
    along_m = float(result.unknowns[0])
    if body.code != anomaly.shape.name:  # the rival beat another body than this one
        anomaly = replace(anomaly, rival=None)
    pick = anomaly.pick("fit", distance_m, details, along_m=along_m, error=errors[1], flags=flags)
    return BodyFit(anomaly, body, rock, pick, curve_nt, regional_nt, result.score)


def _resolved(result: _Result, errors: Array, body: Body, rock: Rock) -> dict[str, Any]:
    """The body's dimensions and their errors, with null for all that the readings leave open."""
    trial, fields = result.trial, _dimensions(body, rock)
    error = dict(zip(trial.names, errors[2:].tolist()))
    strengths = result.unknowns[2 + len(trial.names) :]
    is_induced = trial.magnetisation == "induced"
    kappa = rock.susceptibility_si if is_induced else float(np.linalg.norm(strengths))
    error["susceptibility_si"] = (
        abs(errors[-1] / (strengths[-1] or 1e-100)) if is_induced else math.inf
    )
    if body.strength:
        factor, fields["strength_unit"] = _MEASURES[body.falloff]
        fields["strength"] = kappa * factor * getattr(body, body.strength) ** body.falloff
        size_error = error.pop("susceptibility_si") / body.falloff
        error.setdefault("width_m", size_error if trial.knows_susceptibility else math.inf)
        error["susceptibility_si"] = 0.0 if trial.knows_susceptibility else math.inf
    elif body.falloff == 1:
        thickness_m = fields["width_m"] * math.sin(math.radians(fields["dip_deg"]))
        fields["strength"], fields["strength_unit"] = kappa * thickness_m, "SI m"
    if "dip_deg" in body.fitted:
        error.setdefault("dip_deg", math.inf)
    if error.get("width_m", 0) > _RESOLVED or fields["width_m"] < math.exp(
        result.unknowns[1]
    ) / 4 * (not body.strength):
        error["width_m"] = error["susceptibility_si"] = math.inf
    unresolved = [name for name, value in error.items() if value > _RESOLVED]
    fields.update(dict.fromkeys(unresolved, math.nan))
    if math.isnan(fields["dip_deg"]):
        fields["dip_azimuth_deg"] = math.nan
    for name, column, scale in (
        ("width_m", "width_error_m", fields["width_m"]),
        ("dip_deg", "dip_error_deg", math.degrees(1)),
        ("susceptibility_si", "susceptibility_error_si", abs(kappa)),
    ):
        fields[column] = error[name] * scale if name in error and name not in unresolved else None
    return {**fields, "unresolved": ",".join(name.rsplit("_", 1)[0] for name in unresolved)}
