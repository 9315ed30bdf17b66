"""Susceptibility and remanence of hand specimens, from readings of a field magnetometer."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..language import tr
from ..models.demagnetisation import SPHERE, ellipsoid_factors
from ..models.kernels import MU0_NT
from ..table import text_column
from .shapes import SI_PER_CGS, direction_deg, true_susceptibility

GAUSS_FACTORS = (2.0, -1.0)
"""A dipole's field on its axis and beside it, in the order of the ``POSITION`` choices."""
CORRECTIONS = ("none", "equant", "ellipsoid")
"""In the order of the ``SHAPE`` choices."""

_MAX_DRIFT_NT = 2.0
_LEAST_DIAMETERS = 4.0


@dataclass(frozen=True, eq=False)
class Specimens:
    """What was measured; the last axis of each array counts the specimens. NaN is unknown."""

    attitudes_nt: Array
    """Reading less background with x, -x, y, -y, z and -z along the main field."""
    extremes_nt: Array
    """The highest and lowest reading less background while turning the specimen freely."""
    drift_nt: Array
    distance_m: Array
    volume_m3: Array
    intensity_nt: Array
    diameter_m: Array
    sizes_m: Array
    """Along x, y and z."""
    is_oriented: Array
    mark_deg: Array
    """The azimuth and plunge that x had in the outcrop, with y level to its right."""

    @property
    def is_six(self) -> Array:
        """Which specimens were read in all six attitudes."""
        return np.isfinite(self.attitudes_nt).all(axis=0)


@dataclass(frozen=True)
class Bench:
    """How the specimens were read, and how they are to be reduced."""

    gauss_factor: float = 2.0
    correction: str = "none"
    noise_nt: float = 0.1


def flag_meanings() -> dict[str, str]:
    """Each flag, and what to do about it."""
    return {
        "incomplete": tr("No result: a reading, the distance or the volume is missing or zero."),
        "wrong_sign": tr(
            "The mean of an axis has the wrong sign. Check the Gauss position and t0, and centre "
            "the specimen in its holder."
        ),
        "t0_moved": tr("The background moved by more than 2 nT during the run. Read it again."),
        "too_close": tr(
            "The distance is under 4 specimen diameters, so the specimen is not quite a dipole."
        ),
        "weak_induced": tr("The induced signal is within the noise; the susceptibility is unsure."),
        "weak_remanence": tr("The remanent signal is within the noise; its direction is unsure."),
        "no_shape": tr(
            "No result: the shape correction lacks a size, or no rock of this shape could give "
            "so strong a reading. Check the distance and the volume."
        ),
    }


def properties(specimens: Specimens, bench: Bench) -> dict[str, Array]:
    """The output columns. The moments are as measured, whatever the shape correction."""
    induced_nt, remanent_nt = _signals(specimens)
    a_m_per_nt = specimens.distance_m**3 / (100 * bench.gauss_factor * specimens.volume_m3)
    field_a_m = specimens.intensity_nt / MU0_NT
    apparent_si, apparent_a_m = induced_nt * a_m_per_nt / field_a_m, remanent_nt * a_m_per_nt
    factors = _factors(specimens, bench.correction)
    axes_si = true_susceptibility(apparent_si, factors)
    kappa_si = axes_si.mean(axis=0)
    remanence = apparent_a_m * (1 + factors * kappa_si)
    mr_a_m, mi_a_m = np.linalg.norm(remanence, axis=0), kappa_si * field_a_m
    has_direction = specimens.is_six & specimens.is_oriented
    in_outcrop = _in_outcrop(remanence, specimens.mark_deg)
    azimuth, inclination = direction_deg(np.where(has_direction, in_outcrop, np.nan))
    is_measured = np.isfinite(apparent_si).all(axis=0)
    flags = {
        "incomplete": ~is_measured,
        **{name: is_measured & mask for name, mask in _doubts(specimens, bench).items()},
        "no_shape": is_measured & np.isnan(kappa_si),
    }
    error_si = axes_si.std(axis=0, ddof=1) / math.sqrt(3)
    methods = np.where(specimens.is_six, "six_attitudes", "quick")
    return {
        "kappa_si": kappa_si,
        "kappa_error_si": np.where(specimens.is_six, error_si, np.nan),
        "kappa_cgs": kappa_si / SI_PER_CGS,
        "mi_a_m": mi_a_m,
        "mr_a_m": mr_a_m,
        "mr_azimuth_deg": azimuth,
        "mr_declination_deg": np.where(azimuth > 180, azimuth - 360, azimuth),
        "mr_inclination_deg": inclination,
        "q": mr_a_m / np.where(mi_a_m > 0, mi_a_m, np.nan),
        "induced_moment_a_m2": apparent_si.mean(axis=0) * field_a_m * specimens.volume_m3,
        "remanent_moment_a_m2": np.linalg.norm(apparent_a_m, axis=0) * specimens.volume_m3,
        "method": text_column(np.where(is_measured, methods, "").tolist()),
        "flag": text_column(
            [",".join(np.array(list(flags))[row]) for row in np.array(list(flags.values())).T]
        ),
    }


def _signals(specimens: Specimens) -> tuple[Array, Array]:
    """The parts of the reading that stay and that reverse, on each of the three axes.

    The quick method knows no axes, so its remanence is shared equally between them.
    """
    plus, minus = specimens.attitudes_nt[::2], specimens.attitudes_nt[1::2]
    high, low = specimens.extremes_nt
    return (
        np.where(specimens.is_six, plus + minus, high + low) / 2,
        np.where(specimens.is_six, plus - minus, (high - low) / math.sqrt(3)) / 2,
    )


def _factors(specimens: Specimens, correction: str) -> Array:
    if correction != "ellipsoid":
        return np.array(SPHERE if correction == "equant" else (0.0, 0.0, 0.0))[:, None]
    factors = [
        (ellipsoid_factors(*sizes) if is_six else SPHERE) if (sizes > 0).all() else (np.nan,) * 3
        for sizes, is_six in zip(specimens.sizes_m.T, specimens.is_six)
    ]
    return np.array(factors).T


def _in_outcrop(vector: Array, mark_deg: Array) -> Array:
    """East, north and down of a vector on the specimen's axes."""
    x, y, z = vector
    azimuth, plunge = np.radians(mark_deg)
    ahead, down = x * np.cos(plunge) - z * np.sin(plunge), x * np.sin(plunge) + z * np.cos(plunge)
    sin, cos = np.sin(azimuth), np.cos(azimuth)
    return np.array([ahead * sin + y * cos, ahead * cos - y * sin, down])


def _doubts(specimens: Specimens, bench: Bench) -> dict[str, Array]:
    induced_nt, remanent_nt = _signals(specimens)
    diameter_m = np.fmax.reduce(
        [np.cbrt(6 * specimens.volume_m3 / math.pi), specimens.diameter_m, *specimens.sizes_m]
    )
    return {
        "wrong_sign": (induced_nt * bench.gauss_factor < -1e-9).any(axis=0),
        "t0_moved": np.abs(specimens.drift_nt) > _MAX_DRIFT_NT + 1e-9,
        "too_close": specimens.distance_m < _LEAST_DIAMETERS * diameter_m,
        "weak_induced": np.abs(induced_nt.mean(axis=0)) < 3 * bench.noise_nt,
        "weak_remanence": np.linalg.norm(remanent_nt, axis=0) < 3 * bench.noise_nt,
    }
