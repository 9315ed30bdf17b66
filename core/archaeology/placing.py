"""Putting a survey made on a local grid on the map, from pegs known in both."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..frame import Frame
from ..grid import Grid
from ..language import tr
from ..progress import SILENT, Progress
from ..statistics import rms
from ..table import AnyTable, Table

# Not plain x and y: those often repeat the map coordinates, which would fit perfectly.
_FIELDS = (("grid_x_m", "grid_y_m"), ("local_x", "local_y"), ("grid_x", "grid_y"))
_TOLERANCE_M = 0.25
_LISTED = 20


class Fit(enum.IntEnum):
    """What may change besides place and rotation."""

    RIGID = 0
    SCALED = 1
    AFFINE = 2


@dataclass(frozen=True, eq=False)
class Placement:
    """Where the local origin and unit axes lie, as ``x + 1j * y`` in the units of ``crs``."""

    origin: complex
    x_axis: complex
    y_axis: complex
    crs: str | None
    pegs: Table
    """The pegs that were used, with their residuals."""

    @property
    def rms_m(self) -> float:
        """The root mean square of the pegs' residuals."""
        return rms(self.pegs["residual_m"])

    def of_points(self, table: AnyTable) -> AnyTable:
        """The points on the map, with their local coordinates kept as fields."""
        if table.x is None or table.y is None:
            raise MagSurveyError(tr("{name} has no positions to place.").format(name=table.name))
        places = self.origin + table.x * self.x_axis + table.y * self.y_axis
        kept = table.with_columns(local_x_m=table.x, local_y_m=table.y)
        return replace(kept, x=places.real.copy(), y=places.imag.copy(), crs=self.crs)

    def of_grid(self, grid: Grid) -> Grid:
        """The raster on the map. Only its georeferencing changes, so no value does."""
        terms = (
            np.array(grid.transform[:3]) * self.x_axis + np.array(grid.transform[3:]) * self.y_axis
        )
        terms[0] += self.origin
        return replace(grid, transform=(*terms.real.tolist(), *terms.imag.tolist()), crs=self.crs)


def fit_pegs(
    pegs: Table,
    fields: tuple[str, str] = ("", ""),
    fit: Fit = Fit.RIGID,
    is_mirrored: bool = False,
    progress: Progress = SILENT,
) -> Placement:
    """The least-squares placement. ``fields`` hold the pegs' local x and y."""
    local_x, local_y = (pegs.numbers(name) for name in _local_fields(pegs, fields, progress))
    x_m, y_m = pegs.positions_m
    known = np.isfinite(local_x + local_y + x_m + y_m)
    if not known.all():
        progress.warn(
            tr("{count} pegs lack a position or local coordinates, and are left out.").format(
                count=int((~known).sum())
            )
        )
    local, mapped = (local_x + 1j * local_y)[known], (x_m + 1j * y_m)[known]
    _check_spread(local, mapped, fit)
    frame = pegs.frame
    origin, x_axis, y_axis = _solve(local, mapped, fit, is_mirrored, frame.scale)
    residual = origin + local.real * x_axis + local.imag * y_axis - mapped
    _check_handedness(local, mapped, fit, is_mirrored)
    x, y = frame.to_map(mapped.real, mapped.imag)
    used = replace(pegs.take(known), x=x, y=y, crs=frame.crs).with_columns(
        residual_m=np.abs(residual), residual_x_m=residual.real, residual_y_m=residual.imag
    )
    _report(used, frame, y_axis, fit, progress)
    unit = frame.metres_per_unit
    return Placement(origin / unit, x_axis / unit, y_axis / unit, frame.crs, used)


def _local_fields(pegs: Table, fields: tuple[str, str], progress: Progress) -> tuple[str, str]:
    if all(fields):
        return fields
    names = {name.lower(): name for name in pegs.columns}
    for x, y in _FIELDS:
        if x in names and y in names and not any(fields):
            progress.info(
                tr("The pegs' local coordinates are taken from '{x}' and '{y}'.").format(
                    x=names[x], y=names[y]
                )
            )
            return names[x], names[y]
    raise MagSurveyError(
        tr("Choose the two fields of {name} that hold each peg's local x and y.").format(
            name=pegs.name or tr("The layer")
        )
    )


def _spread(places: Array) -> Array:
    """The RMS extent along the places' long axis, then across it."""
    if len(places) < 2:
        return np.zeros(2)
    centred = places - places.mean()
    return np.linalg.svd([centred.real, centred.imag], compute_uv=False) / math.sqrt(len(places))


def _check_spread(local: Array, mapped: Array, fit: Fit) -> None:
    long, short = _spread(local)
    if min(long, _spread(mapped)[0]) < 0.01:
        raise MagSurveyError(
            tr("At least two pegs are needed, apart both on the map and on the local grid.")
        )
    if fit == Fit.AFFINE and short < 0.02 * long:
        raise MagSurveyError(tr("An affine fit needs three pegs that are not in one line."))


def _solve(
    local: Array, mapped: Array, fit: Fit, is_mirrored: bool, scale: float
) -> tuple[complex, complex, complex]:
    start, end = local - local.mean(), mapped - mapped.mean()
    if fit == Fit.AFFINE:
        x_axis, y_axis = np.linalg.lstsq(np.column_stack([start.real, start.imag]), end, None)[0]
    else:
        start = start.conj() if is_mirrored else start
        x_axis = np.vdot(start, end) / np.vdot(start, start)
        x_axis = x_axis if fit == Fit.SCALED else scale * np.exp(1j * np.angle(x_axis))
        y_axis = x_axis * (-1j if is_mirrored else 1j)
    origin = mapped.mean() - local.real.mean() * x_axis - local.imag.mean() * y_axis
    return complex(origin), complex(x_axis), complex(y_axis)


def _check_handedness(local: Array, mapped: Array, fit: Fit, is_mirrored: bool) -> None:
    long, short = _spread(local)
    if fit == Fit.AFFINE or short < 0.05 * long:
        return
    misfits = []
    for mirror in (is_mirrored, not is_mirrored):
        origin, x_axis, y_axis = _solve(local, mapped, Fit.SCALED, mirror, 1.0)
        misfits.append(rms(np.abs(origin + local.real * x_axis + local.imag * y_axis - mapped)))
    if misfits[1] < 0.2 * misfits[0]:
        raise MagSurveyError(
            tr(
                "The pegs fit only as a mirror image. Check that x and y are not swapped, or "
                "change the setting for a mirrored local grid."
            )
        )


def _report(pegs: Table, frame: Frame, y_axis: complex, fit: Fit, progress: Progress) -> None:
    residual_m = pegs["residual_m"]
    names = pegs.labels("name") if "name" in pegs else np.arange(1, len(pegs) + 1)
    worst = np.argsort(-residual_m, kind="stable")[:_LISTED]
    progress.info(
        tr(
            "The local y axis points to {azimuth:.2f}° from true north, at a scale of "
            "{scale:.5f}. RMS residual {rms:.3f} m; by peg: {residuals}."
        ).format(
            azimuth=(math.degrees(math.atan2(y_axis.real, y_axis.imag)) + frame.convergence_deg)
            % 360,
            scale=abs(y_axis) / frame.scale,
            rms=rms(residual_m),
            residuals=", ".join(f"{names[at]} {residual_m[at]:.3f}" for at in worst),
        )
    )
    if residual_m.max() > _TOLERANCE_M:
        progress.warn(
            tr("Peg {name} is {residual:.2f} m from its place on the local grid. Check it.").format(
                name=names[worst[0]], residual=residual_m.max()
            )
        )
    if len(pegs) <= (1, 2, 3)[fit]:
        progress.warn(tr("So few pegs always fit exactly. Add one to check the placement."))
