"""Checks on a log that catch a wrong unit, probe frame, azimuth or normal field."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..formats.columns import listed
from ..frame import Frame
from ..language import tr
from ..progress import Progress
from ..statistics import rms
from .logs import HoleLog
from .normal import Measured
from .path import Hole, azimuth_and_dip
from .probe import Probe
from .rock import runs

# The Earth's field is 22,000 to 67,000 nT; a log that never comes near is in another unit.
_EARTHLY_NT = (10_000, 250_000)
_OFFSET_NT = 500.0
# An offset under this share of the anomaly may well be its tail.
_TAIL_SHARE = 0.3
_AZIMUTH_DEG = 2.0
_PAST_SURVEY_M = 50.0
_ANOMALOUS_SHARE = 0.2
# A real anomaly seldom has less than this share across the meridian all the way down.
_ACROSS_SHARE = 0.15


def plausible(logs: Sequence[HoleLog], progress: Progress) -> list[HoleLog]:
    """The logs that can be the Earth's whole field in nT. The others are reported."""
    kept, problems = [], []
    for log in logs:
        size = np.linalg.norm(log.xyz_nt, axis=1)
        low, typical, high = np.nanpercentile(size, [5, 50, 60])
        if high > _EARTHLY_NT[0] and low < _EARTHLY_NT[1]:
            kept.append(log)
            continue
        problems.append(
            tr(
                "Hole {hole} was left out: its field is about {size:.4g} nT, which is not the "
                "Earth's. Set the field unit, and give the readings with the normal field in them."
            ).format(hole=log.hole.name, size=typical)
        )
        progress.warn(problems[-1])
    if not kept:
        raise MagSurveyError(problems[0])
    return kept


def report(log: HoleLog, field: Measured, in_rock: Array, probe: Probe, progress: Progress) -> None:
    """Say which parts of a log are missing, extrapolated, unoriented or inside magnetic rock."""
    hole, depth = log.hole, log.depth_m
    parts = (
        (np.isnan(log.xyz_nt[:, 0]), tr("Hole {hole} has no reading at {depths} m.")),
        (
            ~field.oriented,
            tr(
                "Hole {hole} is nearly vertical at {depths} m. The probe has no azimuth there, so "
                "the horizontal vector is left empty."
            ),
        ),
        (
            depth > hole.station_depth_m[-1] + _PAST_SURVEY_M,
            tr(
                "Hole {hole} was continued straight at {depths} m, far below its last survey "
                "station."
            ),
        ),
    )
    for mask, text in parts:
        if mask.any():
            progress.warn(text.format(hole=hole.name, depths=_intervals(depth, mask)))
    if in_rock.any():
        progress.info(
            tr("Hole {hole} is inside magnetic rock at {depths} m.").format(
                hole=hole.name, depths=_intervals(depth, in_rock)
            )
        )
    tilt = np.hypot(*log.direction[~field.oriented, :2].T).max(initial=0)
    if probe is Probe.HOLE_AXIS and tilt > 1e-3:
        progress.warn(
            tr(
                "Hole {hole}: if the probe lost the high side there, dZ is wrong by up to "
                "{error:.0f} nT."
            ).format(hole=hole.name, error=2 * tilt * np.nanmedian(np.hypot(*log.xyz_nt.T[:2])))
        )


def compare_frames(
    log: HoleLog, field: Measured, normal_nt: Array, probe: Probe, frame: Frame, progress: Progress
) -> None:
    """Warn when even the quietest part of a log is far from the normal field, and say why."""
    rows = field.oriented & np.isfinite(field.field_nt[:, 2])
    if rows.any() and probe is not Probe.NORTH_EAST_DOWN:
        _compare_azimuths(log.hole.name, field.field_nt[rows], normal_nt, progress)
        _suspect_compass(log.hole, log.depth_m[rows], field.field_nt[rows], normal_nt, progress)
    offset = _least_anomaly_nt(field.field_nt, field.oriented, normal_nt)
    if offset < _OFFSET_NT:
        return
    text = tr(
        "Hole {hole}: even the quietest readings are {offset:.0f} nT from the normal field. Unless "
        "the whole hole is near a body, check the probe frame, the azimuths and the normal field."
    ).format(hole=log.hole.name, offset=offset)
    trials = {}
    for other in Probe:
        swapped = tr("{frame}, with X and Y swapped the other way").format(frame=other.label())
        for label, order in ((other.label(), [0, 1, 2]), (swapped, [1, 0, 2])):
            trial = other.in_map_axes(log.xyz_nt[:, order], log.direction, frame.convergence_deg)
            trials[label] = _least_anomaly_nt(trial, field.oriented, normal_nt)
    best = min(trials, key=trials.__getitem__)
    if trials[best] < offset / 3:
        progress.warn(text + " " + tr("The log fits far better as: {frame}.").format(frame=best))
    elif offset > _TAIL_SHARE * np.nanpercentile(np.abs(field.field_nt[:, 2] - normal_nt[2]), 95):
        progress.warn(text)


def _compare_azimuths(name: str, field_nt: Array, normal_nt: Array, progress: Progress) -> None:
    """Where the rock is quiet, a horizontal field that seems turned shows an error of azimuth."""
    unrest, turns = _unrest_and_turn(field_nt, normal_nt)
    turn = float(np.median(turns[unrest <= np.percentile(unrest, 25)]))
    text = tr(
        "Hole {hole}: in its quietest part the probe's azimuth differs from the survey's by "
        "{turn:+.2f}°."
    ).format(hole=name, turn=turn)
    if abs(turn) < _AZIMUTH_DEG:
        progress.info(text)
    else:
        progress.warn(text + " " + tr("Check which north the survey's azimuths are from."))


def _suspect_compass(
    hole: Hole, depth_m: Array, field_nt: Array, normal_nt: Array, progress: Progress
) -> None:
    """A compass follows the anomaly: the survey swings, and the field seems not to turn at all."""
    depth = hole.station_depth_m
    unrest, turn = (np.interp(depth, depth_m, own) for own in _unrest_and_turn(field_nt, normal_nt))
    is_logged = (depth >= depth_m[0]) & (depth <= depth_m[-1])
    is_near = is_logged & (unrest > max(_ANOMALOUS_SHARE * unrest.max(), _OFFSET_NT / 2))
    is_far = is_logged & ~is_near
    if is_near.sum() < 2 or is_far.sum() < 2:
        return
    azimuth = np.unwrap(np.radians(azimuth_and_dip(hole.station_direction)[0]))
    azimuth -= depth * np.polyfit(depth[is_far], azimuth[is_far], 1)[0]
    swing = azimuth - np.interp(depth, depth[is_far], azimuth[is_far])
    turn = np.radians(turn - np.median(turn[is_far]))
    level = np.hypot(normal_nt[0], normal_nt[1])
    if (
        level * rms(turn[is_near])
        < _ACROSS_SHARE * rms(unrest[is_near])
        < level * rms(swing[is_near])
    ):
        progress.warn(
            tr(
                "Hole {hole}: the survey's azimuth swings at {depths} m, as a compass would near "
                "this anomaly. If it is from a compass, the horizontal vectors and the target will "
                "be wrong: use a gyro survey, or delete the survey's stations at those depths."
            ).format(hole=hole.name, depths=_intervals(depth, is_near))
        )


def _unrest_and_turn(field_nt: Array, normal_nt: Array) -> tuple[Array, Array]:
    """The anomaly as far as it shows without an azimuth, and how far the field seems turned."""
    unrest = np.hypot(
        np.hypot(field_nt[:, 0], field_nt[:, 1]) - np.hypot(normal_nt[0], normal_nt[1]),
        field_nt[:, 2] - normal_nt[2],
    )
    turn = azimuth_and_dip(normal_nt)[0] - azimuth_and_dip(field_nt)[0]
    return unrest, (turn + 180) % 360 - 180


def _least_anomaly_nt(field_nt: Array, oriented: Array, normal_nt: Array) -> float:
    level = np.where(
        oriented,
        np.linalg.norm(field_nt[:, :2] - normal_nt[:2], axis=1),
        np.linalg.norm(field_nt[:, :2], axis=1) - np.linalg.norm(normal_nt[:2]),
    )
    return float(np.nanpercentile(np.hypot(level, field_nt[:, 2] - normal_nt[2]), 10))


def _intervals(depth_m: Array, mask: Array) -> str:
    ends = [(f"{depth_m[start]:.1f}", f"{depth_m[stop - 1]:.1f}") for start, stop in runs(mask)]
    return listed([top if top == bottom else f"{top}–{bottom}" for top, bottom in ends])
