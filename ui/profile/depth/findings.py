"""Every method's answer for one window. The work is core's; this only asks for all of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ....core.depth.anomaly import Anomaly
from ....core.depth.construction import Construction
from ....core.depth.fit import BodyFit, fit_body
from ....core.depth.halfwidth import measure_half_width
from ....core.depth.picks import Pick
from ....core.depth.search import window_anomaly
from ....core.depth.setting import Setting
from ....core.depth.shapes import BLOCK, shape_of
from ....core.depth.slope import measure_slope
from ....core.depth.slopemethods import METHODS
from ....core.errors import Cancelled, MagSurveyError
from ....core.models.body import Body
from ....core.models.registry import FIT_BODIES, HALF_WIDTH_BODIES
from ....core.profile import Profile
from ....core.progress import Progress
from ....core.statistics import rms
from .words import DISAGREEMENT, FIT, HALF_WIDTH, NOT_A_DYKE

# A wide body has one more unknown, so it must fit plainly better to be believed.
_PLAINLY_BETTER = 0.75
_ABOUT_AS_WELL = 0.5


@dataclass(frozen=True, eq=False)
class Findings:
    """The anomaly in a window, as each kind of body would have it."""

    window: Profile
    setting: Setting
    anomalies: Mapping[type[Body] | None, Anomaly]
    """``None`` stands for a dyke of any width or a contact, which the slope methods assume."""
    kind: type[Body] | None
    """The body for the half-width rule; ``None`` if the user chose one that has no such rule."""
    is_chosen: bool
    """Whether the user named the body."""
    constructions: Mapping[str, Construction]

    @classmethod
    def of(
        cls,
        window: Profile,
        kind: type[Body] | None,
        setting: Setting,
        baseline_nt: tuple[float, float] | None,
        progress: Progress,
    ) -> Findings:
        """Measure a window. With no ``kind`` of body, the one whose curve fits best is taken."""
        kinds = [each for each in HALF_WIDTH_BODIES if kind in (None, each)]
        anomalies, problem = {}, None
        for each in progress.each([None, *kinds]):
            shape = BLOCK if each is None else shape_of(each)
            try:
                anomalies[each] = window_anomaly(window, shape, setting, baseline_nt)
            except Cancelled:
                raise
            except MagSurveyError as error:
                problem = error
        if problem is not None and not anomalies:
            raise problem
        found = [each for each in kinds if each in anomalies]
        best = min(found, key=lambda each: rms(anomalies[each].residual_nt), default=None)
        findings = cls(window, setting, anomalies, best, kind is not None, {})
        for method in (HALF_WIDTH,) * (best is not None) + METHODS * (None in anomalies):
            findings = findings.measured(method)
        return findings

    def measured(self, method: str, marks_m: Sequence[float] | None = None) -> Findings:
        """With one construction made afresh, between marks set by hand if they are given."""
        if method == HALF_WIDTH and self.kind is not None:
            construction = measure_half_width(self.anomalies[self.kind], self.kind, marks_m)
        else:
            construction = measure_slope(self.anomalies[None], method, marks_m)
        return replace(self, constructions={**self.constructions, method: construction})

    def picks(self, fit: BodyFit | None) -> dict[str, Pick]:
        """Each method's pick, with the doubts that only a comparison of the methods raises."""
        picks = {method: made.pick for method, made in self.constructions.items()}
        picks.update({} if fit is None else {FIT: fit.pick})
        if self.kind is None or None not in self.anomalies:
            return picks
        width, slope = picks[HALF_WIDTH], picks[METHODS[0]]
        doubted: Sequence[str] = ()
        if self.kind.falloff > 1 and (self.is_chosen or not self._is_wide):
            flag, doubted = NOT_A_DYKE, METHODS
        elif width.depth_min_m > slope.depth_max_m or slope.depth_min_m > width.depth_max_m:
            flag, doubted = DISAGREEMENT, list(picks)
        for method in doubted:
            picks[method] = replace(picks[method], flags=(flag, *picks[method].flags))
        return picks

    def alternatives(self) -> list[Pick]:
        """The half-width depths of the other bodies that fit about as well."""
        most_nt = min(rms(each.residual_nt) for each in self.anomalies.values()) / _ABOUT_AS_WELL
        return [
            measure_half_width(anomaly, kind).pick
            for kind, anomaly in self.anomalies.items()
            if kind is not None and kind is not self.kind and rms(anomaly.residual_nt) < most_nt
        ]

    @property
    def likeliest_method(self) -> str:
        """The half-width, unless the anomaly is that of a wide dyke or a contact."""
        is_wide = self._is_wide and not self.is_chosen
        return METHODS[0] if is_wide or self.kind is None else HALF_WIDTH

    @property
    def _is_wide(self) -> bool:
        if self.kind is None or None not in self.anomalies:
            return self.kind is None
        wide_nt, narrow_nt = (rms(self.anomalies[k].residual_nt) for k in (None, self.kind))
        return wide_nt < _PLAINLY_BETTER * narrow_nt

    def best_fit(self, kind: type[Body] | None, progress: Progress) -> BodyFit:
        """A body of this kind fitted to the window, or the best of the kinds that it suggests."""
        likeliest = self.constructions[self.likeliest_method]
        if kind is not None:
            fallback = self.anomalies.get(None, likeliest.anomaly)
            return fit_body(self.anomalies.get(kind, fallback), kind)
        suggested = [likeliest.pick.details.get(name) for name in ("model", "better_model")]
        kinds = [each for each in FIT_BODIES if each.code in suggested]
        # Scores compare fits to one anomaly, with one regional.
        fits = [fit_body(likeliest.anomaly, each) for each in progress.each(kinds)]
        return min(fits, key=lambda fit: fit.score)
