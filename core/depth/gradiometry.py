"""Lines along which both the field and its vertical gradient were measured."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import line_profiles, survey_lines
from ..profile import Profile
from ..progress import SILENT, Progress
from ..readings import Readings

LEAST_READINGS = 7
_FIELD, _GRADIENT = "_field", "_gradient"


@dataclass(frozen=True)
class Gradiometer:
    """Where a layer keeps the second measurement: a gradient, or the field at the other height."""

    gradient_field: str | None = None
    other_field: str | None = None
    separation_m: float = 0.0
    """Between the sensors; 0 if the gradient is a true derivative."""
    field_is_upper: bool = False
    """Whether the working value is the upper sensor's. Two fields show this by themselves."""


@dataclass(frozen=True, eq=False)
class GradientLine:
    """The lower sensor's profile, and (lower - upper) / separation at each of its samples."""

    lower: Profile
    gradient_nt_m: Array
    separation_m: float = 0.0


def gradient_lines(
    readings: Readings,
    sensors: Gradiometer,
    progress: Progress = SILENT,
    line_field: str | None = None,
) -> list[GradientLine]:
    """Every line with both measurements. Instruments differ in sign, so the data decide it."""
    gradient = _gradient(readings, sensors)
    both = np.isfinite(gradient) & np.isfinite(readings.values)
    columns = {_FIELD: readings.values, _GRADIENT: gradient}
    paired = readings.with_columns(**{k: np.where(both, v, np.nan) for k, v in columns.items()})
    lines = survey_lines(readings, line_field=line_field, progress=progress)
    fields, gradients = (
        line_profiles(replace(paired, field=name), lines, LEAST_READINGS) for name in columns
    )
    if not fields:
        raise MagSurveyError(
            tr(
                "{name} has no line with {least} unflagged readings of both the field and its "
                "gradient. Check the two fields and the flags."
            ).format(name=readings.name or tr("The layer"), least=LEAST_READINGS)
        )
    sign, is_upper = 1.0, sensors.field_is_upper and not sensors.other_field
    if sum(_detail(f.values) @ _detail(g.values) for f, g in zip(fields, gradients)) < 0:
        sign, is_upper = -1.0, is_upper or bool(sensors.other_field)
        progress.info(
            tr("The second field is the stronger, so it was taken as the lower sensor.")
            if sensors.other_field
            else tr("The gradient is negative over highs, so it was taken as measured upward.")
        )
    step = sensors.separation_m * is_upper * sign
    return [
        GradientLine(
            replace(f, values=f.values + step * g.values), sign * g.values, sensors.separation_m
        )
        for f, g in zip(fields, gradients)
    ]


def _gradient(readings: Readings, sensors: Gradiometer) -> Array:
    if sensors.other_field:
        if not sensors.separation_m > 0:
            raise MagSurveyError(tr("Give the vertical distance between the two sensors."))
        # The other sensor is uncorrected, so it is compared with the reading as it was recorded.
        is_ours = readings.field == "value_nt" and "field_nt" in readings
        own = readings.numbers("field_nt") if is_ours else readings.values
        return (own - readings.numbers(sensors.other_field)) / sensors.separation_m
    if not sensors.gradient_field:
        raise MagSurveyError(
            tr(
                "{name} has no field 'gradient_nt_m'. Choose the field with the vertical "
                "gradient, or the one with the second sensor's reading."
            ).format(name=readings.name or tr("The layer"))
        )
    return readings.numbers(sensors.gradient_field)


def _detail(values: Array) -> Array:
    """The slope of the anomalies, without the regional and the noise that both fields share."""
    slope = np.diff(gaussian_filter1d(values, 2.0, mode="nearest"))
    return slope - np.median(slope)
