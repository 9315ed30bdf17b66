"""Every use of pyproj.

pyproj crashes QGIS when it is called from a thread that Qt owns, as Processing's workers are. Each
function here therefore runs on a thread that Python owns, and no pyproj object leaves the module.
A CRS is text: WKT or an authority code. Coordinates are always easting or longitude first.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar, cast

import numpy as np

from .arrays import Array
from .errors import MagSurveyError
from .language import tr
from .progress import SILENT, Progress

WGS84 = "EPSG:4326"

_BLOCK = 500_000
_THREAD = ThreadPoolExecutor(max_workers=1, thread_name_prefix="magsurvey-proj")
Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class CrsFacts:
    """What the rest of the plugin needs to know about a CRS."""

    name: str
    is_geographic: bool
    is_on_earth: bool
    metres_per_unit: float


def _on_own_thread(function: Function) -> Function:
    def guarded(*args: Any) -> tuple[Any, str | None]:
        import pyproj

        # Only the text of an error crosses back: its traceback would carry pyproj objects.
        try:
            return function(*args), None
        except pyproj.exceptions.ProjError as error:
            return None, str(error)[:300]

    @functools.wraps(function)
    def handed_over(*args: Any) -> Any:
        result, problem = _THREAD.submit(guarded, *args).result()
        if problem is not None:
            raise MagSurveyError(
                tr("This coordinate system cannot be used ({problem}). Choose another CRS.").format(
                    problem=problem
                )
            )
        return result

    return cast(Function, handed_over)


@functools.lru_cache(maxsize=64)
@_on_own_thread
def describe(crs: str) -> CrsFacts:
    """The name, kind and linear unit of a CRS."""
    import pyproj

    parsed = pyproj.CRS.from_user_input(crs)
    unit = parsed.axis_info[0].unit_conversion_factor if parsed.axis_info else 1.0
    return CrsFacts(
        name=parsed.name,
        is_geographic=parsed.is_geographic,
        is_on_earth=parsed.is_geographic or parsed.is_projected,
        metres_per_unit=math.nan if parsed.is_geographic else unit,
    )


@functools.lru_cache(maxsize=64)
@_on_own_thread
def zone_origin(crs: str) -> tuple[float, float]:
    """A projection's central meridian and false easting; NaN where it has none."""
    import pyproj

    parsed = pyproj.CRS.from_user_input(crs)
    parsed = parsed.sub_crs_list[0] if parsed.is_compound else parsed
    operation = (parsed.source_crs if parsed.is_bound else parsed).coordinate_operation
    values = {each.name: each.value for each in operation.params} if operation else {}
    return (
        values.get("Longitude of natural origin", math.nan),
        values.get("False easting", math.nan),
    )


@functools.lru_cache(maxsize=16)
def _transformer(source: str, target: str) -> Any:
    import pyproj

    return pyproj.Transformer.from_crs(source, target, always_xy=True)


@_on_own_thread
def _transform_block(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    # Lists, because pyproj takes an array of one for a scalar, which numpy deprecates.
    given = (x, y) if x.size > 1 else (x.tolist(), y.tolist())
    return cast("tuple[Array, Array]", _transformer(source, target).transform(*given))


def transform(
    x: Array | float, y: Array | float, source: str, target: str, progress: Progress = SILENT
) -> tuple[Array, Array]:
    """Coordinates in another CRS, in the shape given; NaN where there is no answer."""
    new_x, new_y = np.array(x, dtype=float, order="C"), np.array(y, dtype=float, order="C")
    if source != target:
        flat_x, flat_y = new_x.reshape(-1), new_y.reshape(-1)
        for rows in progress.slices(flat_x.size, _BLOCK):
            flat_x[rows], flat_y[rows] = _transform_block(
                flat_x[rows], flat_y[rows], source, target
            )
        lost = ~(np.isfinite(flat_x) & np.isfinite(flat_y))
        flat_x[lost] = flat_y[lost] = np.nan
    return new_x, new_y


@_on_own_thread
def ground_offsets(lon: float, lat: float, to_lon: Array, to_lat: Array) -> tuple[Array, Array]:
    """True metres east and north from one place to two or more others, on the ellipsoid."""
    import pyproj

    here = np.ones(len(to_lon))
    azimuth, _, distance = pyproj.Geod(ellps="WGS84").inv(lon * here, lat * here, to_lon, to_lat)
    return distance * np.sin(np.radians(azimuth)), distance * np.cos(np.radians(azimuth))


def utm_crs(lon: float, lat: float) -> str:
    """The WGS 84 UTM zone of a place, or the polar stereographic system beyond UTM's reach."""
    if lat > 84 or lat < -80:
        return "EPSG:5041" if lat > 0 else "EPSG:5042"
    zone = int((lon + 180) % 360 // 6) + 1
    return f"EPSG:{(32600 if lat >= 0 else 32700) + zone}"
