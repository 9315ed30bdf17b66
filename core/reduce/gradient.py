"""The vertical gradient, from two sensors or from two surveys at different heights."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import find_column
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import CORRECTIONS, RAW, VALUE, Readings
from ..spacing import line_spacing

GRADIENT = "gradient_nt_m"
_LOWER = ("bottom_rdg", "bottom", "bottom_nt", "lower", "lower_nt", "low", "下探头")
_UPPER = ("top_rdg", "top", "top_nt", "upper", "upper_nt", "high", "上探头")
_DROPOUT_NT = 20_000.0


def sensor_gradient(
    readings: Readings,
    separation_m: float,
    lower: str | None = None,
    upper: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Add ``gradient_nt_m`` from two fields of one layer, as recorded."""
    found = (find_column(list(readings.columns), names) for names in (_LOWER, _UPPER))
    lower, upper = (given or (it.name if it else None) for given, it in zip((lower, upper), found))
    # Import takes one of the two sensors as the reading.
    if (lower is None) != (upper is None):
        main = RAW if RAW in readings else readings.field
        lower, upper = lower or main, upper or main
    if lower is None or upper is None or lower == upper or _same(readings, lower, upper):
        raise MagSurveyError(
            tr(
                "Choose the two fields of the lower and the upper sensor, or a second layer read "
                "at the upper height. The fields of {name} are: {fields}."
            ).format(name=readings.name or tr("The layer"), fields=", ".join(readings.columns))
        )
    if VALUE in (lower, upper) and any(name in readings for name in CORRECTIONS):
        progress.warn(
            tr(
                "value_nt has been corrected. Unless the other field has had the same corrections, "
                "choose field_nt instead."
            )
        )
    progress.info(
        tr("Lower sensor: '{lower}'. Upper sensor: '{upper}'.").format(lower=lower, upper=upper)
    )
    return _with_gradient(
        readings, readings.numbers(lower) - readings.numbers(upper), separation_m, progress
    )


def height_gradient(
    lower: Readings,
    upper: Readings,
    separation_m: float,
    tolerance_m: float | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Add ``gradient_nt_m`` to the lower survey, from the nearest reading of the upper one."""
    lower.require_usable()
    above = upper.take(upper.require_usable())
    if {name for name in CORRECTIONS if name in lower} != {n for n in CORRECTIONS if n in upper}:
        progress.warn(
            tr("The two layers have had different corrections, which will show as a gradient.")
        )
    x_m, y_m = lower.positions_m
    if tolerance_m is None:
        tolerance_m = float(np.nan_to_num(line_spacing(x_m, y_m).station_m / 2, nan=0.5))
        progress.info(tr("Readings are paired within {reach:.3g} m.").format(reach=tolerance_m))
    x, y = above.frame.to_map(*above.positions_m)
    places = np.column_stack(lower.frame.to_metres(x, y, above.frame.crs))
    is_placed = np.isfinite(places).all(axis=1)
    tree = cKDTree(places[is_placed], balanced_tree=False, compact_nodes=False)
    upper_nt = np.append(above.values[is_placed], np.nan)
    rows, differences_nt = np.flatnonzero(np.isfinite(x_m + y_m)), np.full(len(lower), np.nan)
    for part in progress.part(0.3, 0.9).slices(len(rows), 200_000):
        at = rows[part]
        nearest = tree.query(
            np.column_stack([x_m[at], y_m[at]]), distance_upper_bound=tolerance_m + 1e-6
        )[1]
        differences_nt[at] = lower.values[at] - upper_nt[nearest]
    return _with_gradient(lower, differences_nt, separation_m, progress)


def _same(readings: Readings, lower: str, upper: str) -> bool:
    return np.array_equal(readings.numbers(lower), readings.numbers(upper), equal_nan=True)


def _with_gradient(
    readings: Readings, differences_nt: Array, separation_m: float, progress: Progress
) -> Readings:
    if not separation_m > 0:
        raise MagSurveyError(tr("The separation must be above 0 m."))
    missed = ~(np.abs(differences_nt) < _DROPOUT_NT)
    if missed.all():
        raise MagSurveyError(
            tr(
                "No reading has a partner at the other height. Check the fields, the two layers' "
                "CRS and the tolerance."
            )
        )
    if missed.any():
        progress.warn(
            tr("{count:,} readings have no partner at the other height, and no gradient.").format(
                count=int(missed.sum())
            )
        )
    if GRADIENT in readings and "file_" + GRADIENT not in readings:
        readings = readings.with_columns(**{"file_" + GRADIENT: readings[GRADIENT]})
    return readings.with_columns(
        **{GRADIENT: np.where(missed, np.nan, differences_nt / separation_m)}
    )
