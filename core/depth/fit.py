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
from .appraisal import Outcome, dimensions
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

_FIRST_STEPS, _MOST_STEPS = 4, 40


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

    def changed(self, along_m: float | None = None, **changes: Any) -> BodyFit:
        """The same window under a body set by hand, with only the regional fitted again.

        ``changes`` are fields of the body or of the rock. The pick has no range, as none was found.
        """
        along_m = self.along_m if along_m is None else along_m
        of_rock = {name: changes.pop(name) for name in list(changes) if hasattr(self.rock, name)}
        x_m, y_m = self.anomaly.place_m(along_m)
        body, rock = replace(self.body, x_m=x_m, y_m=y_m, **changes), replace(self.rock, **of_rock)
        curve_nt, regional_nt = _curves(self.anomaly, body, rock)
        details = {
            **dimensions(body, rock),
            "rms_nt": rms(self.anomaly.window.values - curve_nt),
            "along_m": along_m,
        }
        anomaly, depths_m = self.anomaly, (body.depth_m, math.nan, math.nan)
        named = "by_hand", anomaly.amplitude_nt, anomaly.window.line
        pick = Pick(x_m, y_m, *depths_m, *named, details=details)
        return BodyFit(anomaly, body, rock, pick, curve_nt, regional_nt)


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


def _solved(trial: Trial, measured: Estimators | None) -> Outcome:
    """A few steps from every start, and then on from the most promising."""
    begun = [_descended(trial, start, _FIRST_STEPS) for start in trial.starts(measured)]
    best = min(begun, key=lambda outcome: rms(outcome.residual))
    return _descended(trial, best.unknowns, _MOST_STEPS)


def _descended(trial: Trial, start: Array, most_steps: int) -> Outcome:
    """Least squares in steps from the start, so that all unknowns are of one order."""
    low, high = trial.bounds()
    start = np.clip(start, low + 1e-6, high - 1e-6)
    units, count = np.ones(len(start)), len(trial.directions)
    units[0], units[-count:] = trial.anomaly.size_m, abs(start[-count:]).max() + 1e-12
    scale_nt = trial.anomaly.amplitude_nt
    found = least_squares(
        lambda steps: trial.residual(start + (steps - 1) * units) / scale_nt,
        np.ones(len(start)),
        bounds=(1 + (low - start) / units, 1 + (high - start) / units),
        diff_step=1e-5,
        ftol=1e-4,
        xtol=1e-5,
        max_nfev=most_steps,
    )
    unknowns = start + (found.x - 1) * units
    return Outcome(trial, unknowns, found.fun * scale_nt, found.jac * scale_nt / units)


def _curves(anomaly: Anomaly, body: Body, rock: Rock) -> tuple[Array, Array]:
    """The full curve and its background, at the window's readings."""
    window, setting = anomaly.window, anomaly.setting
    moment = rock.magnetisation_a_m(body, setting.main)
    own_nt = setting.sensor.read(body, moment, setting.main, window.x_m, window.y_m)
    background_nt = anomaly.background_nt(window.distance_m)
    trends = regional_basis(window.distance_m, max(anomaly.terms, body.falloff == 0))
    background_nt = background_nt + trends @ (trends.T @ (window.values - own_nt - background_nt))
    return own_nt + background_nt, background_nt


def _described(outcome: Outcome, measured: Estimators | None) -> BodyFit:
    anomaly, errors = outcome.trial.anomaly, outcome.errors.tolist()
    body, rock = outcome.trial.model(outcome.unknowns)
    curve_nt, regional_nt = _curves(anomaly, body, rock)
    along_m, distance_m = float(outcome.unknowns[0]), math.exp(outcome.unknowns[1])
    details = {
        **outcome.resolved(),
        "rms_nt": rms(anomaly.window.values - curve_nt),
        "magnetisation": outcome.trial.magnetisation,
        "position_error_m": errors[0],
        "depth_error_m": errors[1] * distance_m,
        "misfit_pct": 100 * outcome.misfit_nt / anomaly.amplitude_nt,
    }
    for name in ("slope_ratio", "inflection_ratio", "steepness"):
        details[name] = getattr(measured, name, None)
    faults = {
        **dict.fromkeys(anomaly.flags, True),
        "poor_fit": outcome.misfit_nt > POOR_FIT * anomaly.amplitude_nt,
        "reversed": rock.susceptibility_si < 0,
    }
    flags = tuple(flag for flag, is_set in faults.items() if is_set)
    # The rival was tried against the body that the anomaly was found with, and no other.
    judged = anomaly if body.code == anomaly.shape.name else replace(anomaly, rival=None)
    pick = judged.pick("fit", distance_m, details, along_m=along_m, error=errors[1], flags=flags)
    return BodyFit(anomaly, body, rock, pick, curve_nt, regional_nt, outcome.score)
