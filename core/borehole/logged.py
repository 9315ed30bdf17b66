"""Holes with their anomaly vectors, rebuilt from a layer that ``boreholevectors`` made."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..frame import Frame
from ..language import tr
from ..table import Table, factorize, group_rows
from .columns import FOOT_M
from .path import turned
from .rock import inside_magnetic_rock


@dataclass(frozen=True, eq=False)
class LoggedHole:
    """A hole's readings from the top down. Vectors are along the frame's x, y and z (down)."""

    name: str
    depth_m: Array
    position_m: Array
    anomaly_nt: Array
    """x and y are NaN where the probe had no azimuth."""
    dh_modulus_nt: Array
    kappa_si: Array
    in_rock: Array
    """Readings inside magnetic rock, which show its internal field."""
    usable: Array
    """Readings from which a source may be located."""

    def position_at(self, depth_m: Array | float) -> Array:
        """The point at a depth, or one to a row for several; held at the ends of the log."""
        return np.stack([np.interp(depth_m, self.depth_m, axis) for axis in self.position_m.T], -1)

    def nearest(self, point_m: Array) -> tuple[float, float]:
        """The depth at which the logged part passes closest to a point, and the distance."""
        starts = self.position_m
        legs = np.diff(starts, axis=0, append=starts[-1:])
        squared = np.maximum((legs**2).sum(axis=1), 1e-12)
        share = np.clip(((point_m - starts) * legs).sum(axis=1) / squared, 0, 1)
        distances = np.linalg.norm(starts + share[:, None] * legs - point_m, axis=1)
        leg = int(np.argmin(distances))
        depth = np.interp(leg + share[leg], np.arange(len(starts)), self.depth_m)
        return float(depth), float(distances[leg])


def logged_holes(table: Table, frame: Frame | None = None) -> list[LoggedHole]:
    """The holes of a layer of anomaly vectors, in its own frame or in the one given."""
    missing = [name for name in ("depth_m", "dn_nt", "de_nt", "dz_nt") if name not in table]
    if missing:
        raise MagSurveyError(
            tr(
                "{name} has no field '{field}'. Choose the points that 'Borehole anomaly vectors' "
                "makes."
            ).format(name=table.name, field=missing[0])
        )
    frame = frame or layer_frame(table)
    position, depth = layer_positions_m(table, frame), table.numbers("depth_m")
    true = np.column_stack([table.numbers(name) for name in ("de_nt", "dn_nt", "dz_nt")])
    anomaly = turned(true, -frame.convergence_deg)
    modulus, kappa = _optional(table, "dh_modulus_nt"), _optional(table, "kappa_si")
    flags = table.labels("flag") if "flag" in table else None
    codes, names = factorize(table.labels("hole") if "hole" in table else np.full(len(table), "1"))
    placed = np.isfinite(position).all(axis=1) & np.isfinite(depth)
    holes = []
    for name, rows in zip(names, group_rows(np.where(placed, codes, -1))):
        if not rows.size:
            continue
        rows = rows[np.argsort(depth[rows], kind="stable")]
        if flags is None:
            in_rock = rejected = inside_magnetic_rock(anomaly[rows], kappa[rows])
        else:
            in_rock = np.array(["magnetic_rock" in flag for flag in flags[rows]])
            rejected = ~np.isin(flags[rows], ("", "near_vertical"))
        usable = ~rejected & np.isfinite(anomaly[rows, 2])
        logs = depth[rows], position[rows], anomaly[rows], modulus[rows], kappa[rows]
        holes.append(LoggedHole(name, *logs, in_rock, usable))
    return holes


def layer_frame(table: Table) -> Frame:
    """The frame of a layer of vectors or targets, which may be on a local grid in feet."""
    if table.crs or table.x is None or table.y is None or table.z is None:
        return table.frame
    in_metres = np.nansum([np.abs(_optional(table, name)) for name in _POSITION_FIELDS])
    as_drawn = np.nansum(np.abs([table.x, table.y, table.z]))
    is_in_feet = as_drawn > 0 and abs(in_metres / as_drawn - FOOT_M) < 1e-4
    return replace(table.frame, metres_per_unit=FOOT_M) if is_in_feet else table.frame


def layer_positions_m(table: Table, frame: Frame | None = None) -> Array:
    """The points of a layer of vectors or targets, one to a row, in a frame's metres, z down."""
    own = layer_frame(table)
    if table.x is None or table.y is None or (table.z is None and "elevation_m" not in table):
        raise MagSurveyError(
            tr(
                "{name} has no 3D points. Choose the points that 'Borehole anomaly vectors' makes."
            ).format(name=table.name)
        )
    x, y = (frame if frame and table.crs else own).to_metres(table.x, table.y, table.crs)
    if "elevation_m" in table or table.z is None:
        return np.column_stack([x, y, -table.numbers("elevation_m")])
    return np.column_stack([x, y, -table.z * own.metres_per_unit])


def map_coordinates(position_m: Array, frame: Frame) -> Array:
    """Map x, y and elevation, all in the unit of the frame's CRS, so that 3D views are true."""
    return position_m * np.array([1, 1, -1]) / frame.metres_per_unit


def point_table(columns: Mapping[str, Array], position_m: Array, frame: Frame) -> Table:
    """3D points with these columns, followed by their positions in metres."""
    x, y, z = map_coordinates(position_m, frame).T
    in_metres = dict(zip(_POSITION_FIELDS, (position_m * np.array([1, 1, -1])).T))
    return Table({**columns, **in_metres}, x, y, z, frame.crs)


_POSITION_FIELDS = ("x_m", "y_m", "elevation_m")


def _optional(table: Table, name: str) -> Array:
    return table.numbers(name) if name in table else np.full(len(table), np.nan)
