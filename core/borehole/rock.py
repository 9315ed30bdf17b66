"""Telling which readings were taken inside magnetic rock."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..statistics import noise_sigma

# Rock of this susceptibility already shifts the field inside it by hundreds of nT.
_LEAST_MAGNETIC_SI = 0.01
_OVER_HOST = 5
_LEAST_JUMP_NT = 150.0
_SHORT_RUN = 4


def magnetic_threshold_si(kappa_si: Array) -> float:
    """The susceptibility above which rock stands out from the host, taken as the lower quartile."""
    known = kappa_si[np.isfinite(kappa_si)]
    host = float(np.percentile(known, 25)) if known.size else 0.0
    # A log run only through ore has no host to stand out from.
    return float(np.clip(_OVER_HOST * host, _LEAST_MAGNETIC_SI, 10 * _LEAST_MAGNETIC_SI))


def inside_magnetic_rock(
    anomaly_nt: Array, kappa_si: Array, threshold_si: float | None = None
) -> Array:
    """A mask over one hole's readings, in depth order, from its susceptibility and its jumps.

    The jumps also give away steel casing, spikes, and rock whose magnetism is remanent.
    """
    inside = kappa_si > (threshold_si or magnetic_threshold_si(kappa_si))
    read = np.isfinite(anomaly_nt[:, 2])
    if read.sum() > 2 * _SHORT_RUN:
        known = np.isfinite(anomaly_nt[read]).all(axis=0)
        inside[read] = _between_jumps(anomaly_nt[read][:, known], inside[read])
    return inside


def runs(mask: Array) -> list[tuple[int, int]]:
    """The start and the stop of each stretch of true values."""
    edges = np.flatnonzero(np.diff(mask.astype(int), prepend=0, append=0)).tolist()
    return list(zip(edges[::2], edges[1::2]))


def _between_jumps(field_nt: Array, is_susceptible: Array) -> Array:
    """Cut the log at its contacts, and walk both ways from the piece that is surely outside."""
    noise = _roughness(field_nt)
    cuts = np.union1d(_jumps(field_nt, noise), np.flatnonzero(np.diff(is_susceptible)) + 1)
    pieces = np.split(np.arange(len(field_nt)), cuts)
    if len(pieces) == 1:
        return is_susceptible
    size = np.linalg.norm(field_nt, axis=1)
    is_calm = [
        len(piece) > _SHORT_RUN
        and not is_susceptible[piece].any()
        and _roughness(field_nt[piece]) < 5 * noise + _LEAST_JUMP_NT
        for piece in pieces
    ]
    if not any(is_calm):
        return is_susceptible
    start = min(np.flatnonzero(is_calm), key=lambda at: np.percentile(size[pieces[at]], 10))
    inside = np.ones(len(field_nt), dtype=bool)
    inside[pieces[start]] = False
    for step, stop in ((1, len(pieces)), (-1, -1)):
        for at in range(start + step, stop, step):
            # A contact has rock on one side, so two calm pieces that meet are not both outside.
            inside[pieces[at]] = not (is_calm[at] and inside[pieces[at - step][0]])
    return inside


def _jumps(field_nt: Array, noise_nt: float) -> Array:
    """The readings that follow a step far greater than the steps on one side of it.

    Outside the rock a field is smooth, so one step is at most a few times the next.
    """
    step = np.linalg.norm(np.diff(field_nt, axis=0), axis=1)
    padded = np.pad(step, 2, constant_values=step.max())
    before = np.maximum(padded[:-4], padded[1:-3])
    after = np.maximum(padded[3:-1], padded[4:])
    least = max(_LEAST_JUMP_NT, 8 * noise_nt)
    return np.flatnonzero(step > 8 * np.minimum(before, after) + least) + 1


def _roughness(field_nt: Array) -> float:
    return float(np.linalg.norm([noise_sigma(component) for component in field_nt.T]))
