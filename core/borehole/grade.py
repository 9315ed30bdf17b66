"""Iron grade from susceptibility, by regression on assays."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.tables import place_of
from ..frame import Frame
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import rms
from ..table import Table, text_column
from . import columns
from .choices import Law
from .collars import rows_by_hole
from .logs import from_and_to_m
from .susceptibility import KappaLog

MAGNETITE_FE_PCT = 72.4
_LEAST_ASSAYS = 5
_LEAST_COVER = 0.7
_WEAK_R2 = 0.7


@dataclass(frozen=True)
class Regression:
    """Fe % = a + b κ, or a κ^b."""

    law: Law
    a: float
    b: float
    error_pct: float
    """The root mean square error of predicting each assay from all the others."""
    range_si: tuple[float, float]

    def iron_pct(self, kappa_si: Array) -> Array:
        """The grade, which cannot pass that of magnetite."""
        kappa = np.maximum(kappa_si, 1e-9)
        grade = self.a + self.b * kappa if self.law is Law.LINEAR else self.a * kappa**self.b
        return np.clip(grade, 0, MAGNETITE_FE_PCT)

    def is_extrapolated(self, kappa_si: Array | float) -> Array:
        """Whether no assay was as magnetic, or as weak."""
        return np.less(kappa_si, self.range_si[0]) | np.greater(kappa_si, self.range_si[1])

    def __str__(self) -> str:
        if self.law is Law.LINEAR:
            return f"Fe % = {self.a:.4g} {self.b:+.4g} κ"
        return f"Fe % = {self.a:.4g} κ^{self.b:.4g}"


def paired_assays(
    assays: Table,
    logs: Sequence[KappaLog],
    metres: float | None,
    frame: Frame,
    progress: Progress = SILENT,
) -> Table:
    """The assays that the logs cover, each with the mean susceptibility over its length."""
    top, bottom = from_and_to_m(assays, metres, frame, progress)
    iron = _iron_pct(assays, progress)
    by_name = {log.hole: log for log in logs}
    pairs = []
    for name, rows in rows_by_hole(assays, list(by_name), progress).items():
        progress.check()
        for row in rows[(bottom[rows] > top[rows]) & (iron[rows] >= 0)]:
            kappa, cover = by_name[name].mean(by_name[name].kappa_si, top[row], bottom[row])
            if cover >= _LEAST_COVER:
                pairs.append((name, top[row], bottom[row], kappa, iron[row]))
    if len(pairs) < _LEAST_ASSAYS:
        raise MagSurveyError(
            tr(
                "Only {count} assays of {name} lie within the logs, and {least} are needed. Check "
                "their hole names, depths and length unit."
            ).format(count=len(pairs), name=assays.name, least=_LEAST_ASSAYS)
        )
    if len(pairs) < len(assays):
        progress.warn(
            tr(
                "{name}: {count} assays have no grade, no length or no log, and were left out."
            ).format(name=assays.name, count=len(assays) - len(pairs))
        )
    names, *numbers = zip(*pairs)
    fields = zip(("from_m", "to_m", "kappa_si", "assay_fe_pct"), map(np.array, numbers))
    return Table({"hole": text_column(names), **dict(fields)}, name=assays.name)


def regress(pairs: Table, law: Law = Law.BEST, progress: Progress = SILENT) -> Regression:
    """The curve through paired assays, with its error in the log."""
    kappa, iron = pairs["kappa_si"], pairs["assay_fe_pct"]
    laws = [law] if law else [Law.LINEAR, Law.POWER]
    fits = [fit for each in laws if (fit := _fitted(each, kappa, iron))]
    if not fits:
        raise MagSurveyError(
            tr(
                "The assays of {name} give no curve. They need a range of susceptibilities, and "
                "for a power law values above zero."
            ).format(name=pairs.name)
        )
    best = min(fits, key=lambda fit: fit.error_pct)
    r2 = 1 - rms(iron - best.iron_pct(kappa)) ** 2 / max(float(np.var(iron)), 1e-12)
    progress.info(
        tr(
            "{formula}, with κ in SI, from {count} assays. R² is {r2:.3f}, and an assay left out "
            "is predicted to ±{error:.2f} % Fe."
        ).format(formula=best, count=len(iron), r2=r2, error=best.error_pct)
    )
    if r2 < _WEAK_R2 or best.b <= 0:
        progress.warn(
            tr(
                "Susceptibility predicts these assays poorly. The iron may be in haematite or "
                "silicates, or the depths of log and core may not match. Do not rely on the grades."
            )
        )
    return best


def _fitted(law: Law, kappa_si: Array, iron_pct: Array) -> Regression | None:
    is_power = law is Law.POWER
    if is_power and min(kappa_si.min(), iron_pct.min()) <= 0:
        return None
    x, y = (np.log(kappa_si), np.log(iron_pct)) if is_power else (kappa_si, iron_pct)
    if np.ptp(x) <= 1e-9 * np.abs(x).max():
        return None
    # These weights make an error of the logarithm count as the error of grade that it is.
    weight = iron_pct if is_power else np.ones(len(x))
    design = np.column_stack([weight, weight * x])
    inverse = np.linalg.pinv(design)
    a, b = inverse @ (weight * y)
    leverage = np.minimum((design * inverse.T).sum(axis=1), 0.999)
    left_out = y - (y - a - b * x) / (1 - leverage)
    if is_power:
        a, left_out = math.exp(min(a, 700)), np.exp(np.minimum(left_out, 10))
    error = rms(np.clip(left_out, 0, MAGNETITE_FE_PCT) - iron_pct)
    return Regression(law, a, b, error, (float(kappa_si.min()), float(kappa_si.max())))


def _iron_pct(assays: Table, progress: Progress) -> Array:
    column = columns.require(assays, "iron", "fe_pct")
    iron = columns.measurements(assays, column) * (1e-4 if "ppm" in column.keys[0] else 1)
    if np.any(iron > 100):
        row = int(np.argmax(iron > 100))
        raise MagSurveyError(
            tr("{place}: a grade of {value:g} is not a percentage. Give iron in percent.").format(
                place=place_of(assays, row), value=iron[row]
            )
        )
    progress.info(
        tr("{name}: '{column}' was taken for the iron grade.").format(
            name=assays.name, column=column.name
        )
    )
    if not np.any(iron > 1):
        progress.warn(tr("No grade is over 1 %. If these are fractions, multiply them by 100."))
    return iron
