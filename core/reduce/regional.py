"""The regional field: a low polynomial through the quiet parts, along lines or as a surface."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..language import tr
from ..lines import distance_along, survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings

_SURFACE_SAMPLE = 30_000
_LINE_SAMPLE = 200
_LINES_AT_ONCE = 250
_ROUNDS = 12
_BIWEIGHT = 4.0 * 1.4826
# A survey far narrower than this share of its length says nothing of the slope across it.
_THIN = 0.01


def remove_surface(
    readings: Readings, order: int = 1, robust: bool = True, progress: Progress = SILENT
) -> Readings:
    """Subtract one polynomial in x and y as ``regional_nt``."""
    readings = readings.without("regional_nt").with_flags(no_regional=False)
    rows = np.flatnonzero(readings.require_usable((order + 1) * (order + 2) // 2))
    if len(rows) > _SURFACE_SAMPLE:
        rows = np.random.default_rng(0).choice(rows, _SURFACE_SAMPLE)
    x_m, y_m = readings.positions_m
    places = x_m[rows] + 1j * y_m[rows]
    centre = places.mean()
    axis = np.exp(0.5j * np.angle(np.sum((places - centre) ** 2)))
    turned = (places - centre) / axis
    length_m, width_m = float(turned.real.std()) or 1.0, float(turned.imag.std())
    per_width = 1 / width_m if width_m > _THIN * length_m else 0.0

    def design(at: Array | slice) -> Array:
        local = (x_m[at] + 1j * y_m[at] - centre) / axis
        u, v = (
            np.vander(w, order + 1, increasing=True)
            for w in (local.real / length_m, local.imag * per_width)
        )
        return np.column_stack(
            [u[:, n - k] * v[:, k] for n in range(order + 1) for k in range(n + 1)]
        )

    terms = _fit(design(rows)[None], readings.values[rows][None], robust)[0]
    amounts_nt = np.empty(len(readings))
    for part in progress.part(0.2, 0.9).slices(len(readings), 200_000):
        amounts_nt[part] = design(part) @ terms
    if order:
        slope = complex(terms[1] / length_m, terms[2] * per_width) * axis * 1000
        progress.info(
            tr(
                "At the survey's middle the regional is {level:.2f} nT, and rises {east:.4g} "
                "nT/km to the east and {north:.4g} nT/km to the north."
            ).format(level=terms[0], east=slope.real, north=slope.imag)
        )
    return _subtracted(readings, amounts_nt, progress)


def remove_line_trends(
    readings: Readings,
    order: int = 1,
    robust: bool = True,
    line_field: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Subtract a polynomial in distance from each line as ``regional_nt``."""
    readings = readings.without("regional_nt").with_flags(no_regional=False)
    usable, values, (x_m, y_m) = readings.require_usable(2), readings.values, readings.positions_m
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.4))
    # A line needs more readings than terms, or the fit would take everything.
    fitted = [line.rows for line in lines if usable[line.rows].sum() > order + 1]
    amounts_nt = np.full(len(readings), np.nan)
    for part in progress.part(0.4, 0.9).slices(len(fitted), _LINES_AT_ONCE):
        batch = [rows[np.isfinite(x_m[rows] + y_m[rows])] for rows in fitted[part]]
        places = [_scaled(distance_along(x_m[rows], y_m[rows])) for rows in batch]
        along, samples = np.full((2, len(batch), _LINE_SAMPLE), np.nan)
        for at, (rows, place) in enumerate(zip(batch, places)):
            good = np.flatnonzero(usable[rows])
            good = good[np.linspace(0, len(good) - 1, min(len(good), _LINE_SAMPLE)).astype(int)]
            along[at, : len(good)], samples[at, : len(good)] = place[good], values[rows[good]]
        design = np.nan_to_num(along)[..., None] ** np.arange(order + 1)
        for rows, place, terms in zip(batch, places, _fit(design, samples, robust)):
            amounts_nt[rows] = np.polyval(terms[::-1], place)
    return _subtracted(readings, amounts_nt, progress)


def _scaled(distance_m: Array) -> Array:
    return 2 * distance_m / (distance_m.max() or 1.0) - 1


def _fit(design: Array, values: Array, robust: bool) -> Array:
    """The terms of several fits at once, one to a row of ``values``; NaN pads short rows.

    The robust fit starts from least absolute deviations, then gives anomalies no weight at all.
    """
    present = np.isfinite(values)
    level = np.nanmedian(values, axis=1)
    values, weights = np.nan_to_num(values - level[:, None]), present.astype(float)
    middle = (np.arange(len(values)), present.sum(axis=1) // 2)
    for turn in range(_ROUNDS if robust else 1):
        weighted = (design * weights[..., None]).transpose(0, 2, 1)
        normal = weighted @ design + 1e-12 * np.eye(design.shape[2])
        terms = np.linalg.solve(normal, weighted @ values[..., None])
        off = np.where(present, np.abs(values - (design @ terms)[..., 0]), np.inf)
        off /= np.maximum(np.sort(off, axis=1)[middle], 1e-6)[:, None]
        if turn < _ROUNDS // 2:
            weights = 1 / np.maximum(3 * off, 1)
        else:
            weights = np.maximum(1 - (off / _BIWEIGHT) ** 2, 0) ** 2
    terms[:, 0, 0] += level
    return terms[..., 0]


def _subtracted(readings: Readings, amounts_nt: Array, progress: Progress) -> Readings:
    missed = np.isnan(amounts_nt)
    lost = int((missed & readings.good).sum())
    if lost:
        progress.warn(
            tr(
                "{count:,} readings have no position, or lie on a line too short to fit. They are "
                "flagged no_regional and have no value."
            ).format(count=lost)
        )
    return readings.corrected("regional_nt", amounts_nt).with_flags(no_regional=missed)
