"""Anomaly vectors from three-component logs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..mainfield import MainField
from ..progress import SILENT, Progress
from ..table import Table, repeated_text, text_column
from . import checks
from .choices import NEAR_VERTICAL_DEG
from .logged import point_table
from .logs import HoleLog, LogUnits, hole_logs, other_columns
from .normal import Measured, QuietInterval, normal_fields_nt
from .path import Hole, azimuth_and_dip, turned
from .probe import Probe, magnetic_azimuth_deg
from .rock import inside_magnetic_rock
from .section import Section, leaning_azimuth_deg


@dataclass(frozen=True)
class Reduction:
    """How logs are turned into anomalies."""

    probe: Probe
    main_field: Callable[[], MainField]
    """Asked for only when the quiet interval does not give the normal field."""
    quiet: QuietInterval | None = None
    swaps_xy: bool = False
    near_vertical_deg: float = NEAR_VERTICAL_DEG
    threshold_si: float | None = None
    section_azimuth_deg: float | None = None
    """From true north; by default the way the holes lean."""
    units: LogUnits = LogUnits()  # noqa: RUF009 (frozen)


def anomaly_vectors(
    holes: Sequence[Hole],
    tables: Sequence[Table],
    frame: Frame,
    how: Reduction,
    progress: Progress = SILENT,
) -> Table:
    """A 3D point for each reading, hole by hole from the top down."""
    logs = hole_logs(holes, tables, frame, how.units, how.swaps_xy, progress)
    logs = checks.plausible(logs, progress)
    measured = {log.hole.name: _measured(log, frame, how) for log in logs}
    normals = normal_fields_nt(measured, how.main_field, how.quiet, progress)
    positions = [log.hole.position_at(log.depth_m) for log in logs]
    section = _section(positions, frame, how)
    parts = []
    for log, position in progress.each(list(zip(logs, positions))):
        field, normal = measured[log.hole.name], normals[log.hole.name]
        anomaly = field.field_nt - normal
        anomaly[~field.oriented, :2] = np.nan
        in_rock = inside_magnetic_rock(anomaly, log.kappa_si, how.threshold_si)
        part = {
            "hole": repeated_text(log.hole.name, len(anomaly)),
            "depth_m": log.depth_m,
            **_anomaly_columns(field.field_nt, normal, anomaly, frame),
            **_section_columns(section, position, anomaly, frame),
            **_azimuth_columns(log, field, normal, frame, how.probe),
            "kappa_si": log.kappa_si,
            "flag": _flags(log, field, in_rock),
        }
        checks.report(log, field, in_rock, how.probe, progress)
        checks.compare_frames(log, field, normal, how.probe, frame, progress)
        parts.append(part)
    joined = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    table = point_table(joined, np.vstack(positions), frame)
    return table.with_columns(**other_columns(logs, list(table.columns)))


def _measured(log: HoleLog, frame: Frame, how: Reduction) -> Measured:
    oriented = 90 - np.abs(azimuth_and_dip(log.direction)[1]) > how.near_vertical_deg - 1e-9
    oriented &= np.hypot(log.direction[:, 0], log.direction[:, 1]) > 1e-9
    oriented |= how.probe is Probe.NORTH_EAST_DOWN
    field = how.probe.in_map_axes(log.xyz_nt, log.direction, frame.convergence_deg)
    return Measured(log.depth_m, field, oriented)


def _section(positions: Sequence[Array], frame: Frame, how: Reduction) -> Section:
    x, y, _ = np.mean([position[0] for position in positions], axis=0)
    azimuth = how.section_azimuth_deg
    if azimuth is None:
        azimuth = round(leaning_azimuth_deg(positions) + frame.convergence_deg)
    return Section(float(x), float(y), azimuth - frame.convergence_deg)


def _anomaly_columns(field: Array, normal: Array, anomaly: Array, frame: Frame) -> dict[str, Array]:
    east, north, down = turned(anomaly, frame.convergence_deg).T
    return {
        "dn_nt": north,
        "de_nt": east,
        "dz_nt": down,
        "dh_nt": np.hypot(east, north),
        "dh_modulus_nt": np.hypot(field[:, 0], field[:, 1]) - np.hypot(normal[0], normal[1]),
        "dt_nt": np.linalg.norm(anomaly, axis=1),
        "df_nt": np.linalg.norm(field, axis=1) - np.linalg.norm(normal),
    }


def _section_columns(
    cross: Section, position: Array, anomaly: Array, frame: Frame
) -> dict[str, Array]:
    azimuth = round(cross.azimuth_deg + frame.convergence_deg, 9) % 360
    return {
        "d_cross_nt": cross.project_vectors(anomaly)[:, 0],
        "d_long_nt": cross.across().project_vectors(anomaly)[:, 0],
        "cross_m": cross.project(position)[:, 0],
        "long_m": cross.offset_m(position),
        "section_azimuth_deg": np.full(len(position), azimuth, dtype=float),
    }


def _azimuth_columns(
    log: HoleLog, field: Measured, normal: Array, frame: Frame, probe: Probe
) -> dict[str, Array]:
    """The hole's true azimuth by its survey, and by the probe used as a compass."""
    azimuth, dip = azimuth_and_dip(log.direction)
    implied = magnetic_azimuth_deg(probe.levelled(log.xyz_nt, log.direction))
    implied += azimuth_and_dip(normal)[0] + frame.convergence_deg
    is_compass = field.oriented & (probe is not Probe.NORTH_EAST_DOWN)
    return {
        "azimuth_deg": np.where(abs(dip) > 89.999, np.nan, (azimuth + frame.convergence_deg) % 360),
        "dip_deg": dip,
        "probe_azimuth_deg": np.where(is_compass, implied % 360, np.nan),
    }


def _flags(log: HoleLog, field: Measured, in_rock: Array) -> Array:
    reasons = {
        "no_reading": np.isnan(log.xyz_nt[:, 0]),
        "near_vertical": ~field.oriented,
        "magnetic_rock": in_rock,
    }
    return text_column(
        [",".join(np.compress(row, list(reasons))) for row in np.transpose(list(reasons.values()))]
    )
