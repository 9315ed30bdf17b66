"""The International Geomagnetic Reference Field, 14th generation."""

from __future__ import annotations

import functools
import math
from pathlib import Path

import numpy as np

from ..arrays import Array

FIRST_YEAR, LAST_YEAR = 1900, 2030

_DEGREE = 13
_REFERENCE_RADIUS_M = 6_371_200.0
_EQUATORIAL_RADIUS_M = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3


def decimal_years(times: Array | np.datetime64) -> Array:
    """Years with their fraction; NaN for NaT."""
    times = np.asarray(times, dtype="M8[ms]")
    year = times.astype("M8[Y]")
    start, end = year.astype("M8[ms]"), (year + 1).astype("M8[ms]")
    return 1970 + year.astype(float) + (times - start) / (end - start)


def igrf_nt(
    lon_deg: Array | float, lat_deg: Array | float, height_m: Array | float, year: Array | float
) -> Array:
    """North, east and down, stacked on a first axis, at geodetic places; NaN outside the years."""
    lon, lat, height, year = np.broadcast_arrays(lon_deg, lat_deg, height_m, year)
    # North and east have no meaning at the pole itself; a millimetre off it, they do.
    lat = np.radians(np.clip(lat, -90 + 1e-8, 90 - 1e-8))
    prime_vertical = _EQUATORIAL_RADIUS_M / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    from_axis = (prime_vertical + height) * np.cos(lat)
    along_axis = (prime_vertical * (1 - _ECCENTRICITY_SQUARED) + height) * np.sin(lat)
    geocentric_lat = np.arctan2(along_axis, from_axis)
    north, east, down = _spherical(
        np.radians(lon), geocentric_lat, np.hypot(from_axis, along_axis), year
    )
    tilt = lat - geocentric_lat
    cos, sin = np.cos(tilt), np.sin(tilt)
    field = np.array([north * cos + down * sin, east, down * cos - north * sin])
    return np.where((year >= FIRST_YEAR) & (year <= LAST_YEAR), field, np.nan)


def _spherical(lon: Array, lat: Array, radius_m: Array, year: Array) -> Array:
    """Sum the harmonics, raising the Legendre functions and their slopes by recursion."""
    epochs, coefficients = _table()
    cos_theta, sin_theta = np.sin(lat), np.cos(lat)
    fall_off = [(_REFERENCE_RADIUS_M / radius_m) ** (n + 2) for n in range(_DEGREE + 1)]
    field = np.zeros((3, *np.shape(lon)))
    diagonal, diagonal_slope = np.ones_like(lon), np.zeros_like(lon)
    for m in range(_DEGREE + 1):
        if m:
            scale = math.sqrt(1 - 0.5 / m) if m > 1 else 1.0
            diagonal_slope = scale * (sin_theta * diagonal_slope + cos_theta * diagonal)
            diagonal = scale * sin_theta * diagonal
        p, slope, p_before, slope_before = diagonal, diagonal_slope, 0.0 * lon, 0.0 * lon
        cos_m, sin_m = np.cos(m * lon), np.sin(m * lon)
        for n in range(max(m, 1), _DEGREE + 1):
            if n > m:
                norm = math.sqrt(n * n - m * m)
                a, b = (2 * n - 1) / norm, math.sqrt((n - 1) ** 2 - m * m) / norm
                next_slope = a * (cos_theta * slope - sin_theta * p) - b * slope_before
                p, p_before = a * cos_theta * p - b * p_before, p
                slope, slope_before = next_slope, slope
            g = np.interp(year, epochs, coefficients[n, m])
            h = np.interp(year, epochs, coefficients[n, -m]) if m else 0.0
            in_phase = fall_off[n] * (g * cos_m + h * sin_m)
            field[0] += in_phase * slope
            field[1] += fall_off[n] * m * (g * sin_m - h * cos_m) * p / sin_theta
            field[2] -= (n + 1) * in_phase * p
    return field


@functools.lru_cache(maxsize=1)
def _table() -> tuple[Array, dict[tuple[int, int], Array]]:
    lines = Path(__file__).with_name("igrf14.csv").read_text(encoding="ascii").splitlines()
    head, *rows = (line.split(",") for line in lines if not line.startswith("#"))
    coefficients = {(int(row[0]), int(row[1])): np.array(row[2:], dtype=float) for row in rows}
    return np.array(head[2:], dtype=float), coefficients
