"""The inputs that the tools for depths on lines share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...core.errors import MagSurveyError
from ...core.language import tr
from ...core.models.names import quantity_labels
from .. import parameters as p
from ..linefields import line_field

if TYPE_CHECKING:
    from ...core.arrays import Array
    from ...core.depth.anomaly import Anomaly
    from ...core.depth.shapes import Shape
    from ...core.frame import Frame
    from ...core.models.sensor import Sensor
    from ...core.profile import Profile
    from ..job import Job


def sensor_parameters() -> list[p.Parameter]:
    """What ``read_sensor`` reads."""
    separation = tr("Distance between a gradiometer's sensors (m; 0: a true gradient)")
    return [
        p.number("SENSOR_HEIGHT", tr("Height of the (lower) sensor above the ground (m)"), 0, 0),
        p.choice("QUANTITY", tr("What the values are"), quantity_labels()),
        *p.advanced(p.number("SEPARATION", separation, 0, 0)),
    ]


def read_sensor(job: Job, holds_gradients: bool = False) -> Sensor:
    """The instrument. Values that are plainly gradients are never taken for fields."""
    from ...core.models.sensor import QUANTITIES, Sensor

    quantity = QUANTITIES[job.choice("QUANTITY")]
    if holds_gradients and not Sensor(quantity).is_gradient:
        quantity += "_gradient"
        job.record(QUANTITY=QUANTITIES.index(quantity))
        job.warn(tr("By their name or unit the values are gradients, and are treated as such."))
    separation_m = job.number("SEPARATION") if Sensor(quantity).is_gradient else 0.0
    return Sensor(quantity, job.number("SENSOR_HEIGHT"), separation_m)


def remanence_direction() -> list[p.Parameter]:
    """What ``read_remanence_direction`` reads."""
    declination = tr("Declination of the remanence (° from true north)")
    return [
        p.number("REMANENCE_INCLINATION", tr("Inclination of the remanence (°)"), None, -90, 90),
        p.number("REMANENCE_DECLINATION", declination, None, -360, 360),
    ]


def read_remanence_direction(job: Job, frame: Frame, is_needed: bool) -> tuple[float, float]:
    """The inclination, and the declination from the frame's y axis."""
    inclination = job.optional_number("REMANENCE_INCLINATION")
    declination = job.optional_number("REMANENCE_DECLINATION")
    if is_needed and inclination is not None and declination is not None:
        return inclination, declination - frame.convergence_deg
    if is_needed or inclination is not None or declination is not None:
        raise MagSurveyError(
            tr("A remanence needs a strength, an inclination and a declination. Give all three.")
        )
    return 90.0, 0.0


def line_parameters(*own: p.Parameter) -> list[p.Parameter]:
    """The inputs that ``search_lines`` reads, with an algorithm's own after the first."""
    return [
        p.layer("INPUT", tr("Readings, or lines drawn over a grid"), p.POINTS, p.LINES),
        *own,
        *sensor_parameters(),
        p.number("STRIKE", tr("Strike (° from true north; empty: from the data)"), None, -360, 360),
        *p.main_field(),
        p.raster("GRID", tr("Grid to sample along the drawn lines"), optional=True),
        p.explained(
            p.layer(
                "WINDOWS", tr("Windows (empty: find the anomalies)"), p.POLYGONS, optional=True
            ),
            tr("Each polygon gives one pick on each line that it covers."),
        ),
        *p.advanced(
            p.value_field(),
            line_field(),
            p.number("MIN_AMPLITUDE", tr("Smallest anomaly to pick (trough to peak)"), 0, 0),
            p.switch("JOIN_LINES", tr("One pick for a compact body seen on several lines"), True),
        ),
    ]


def textbook_switch() -> p.Parameter:
    """The choice of the manuals' factors."""
    label = tr("Use the textbook factor, which holds only in a vertical field")
    return p.advanced(p.switch("TEXTBOOK", label))[0]


def search_help() -> str:
    """How anomalies are found, for each algorithm's help."""
    return tr(
        "Anomalies are found on each line at all widths, or taken from the windows you draw. The "
        "local regional and the neighbouring anomalies are removed. With lines as the input, a "
        "grid is sampled along them."
    )


def assumptions_help() -> str:
    """What all depths from lines take for granted."""
    return tr(
        "Level ground and straight lines. Unless STRIKE is given, the strike of a long body is "
        "traced where three neighbouring lines cross it, and is otherwise taken as square to the "
        "line; strike_from says which. A compact body is placed between the lines where several "
        "show it, and is otherwise taken to lie under its line. Where either guess is wrong, the "
        "true depth is less. Flagged readings are skipped."
    )


def units_help() -> str:
    """The units of all picks from lines."""
    return tr(
        "Metres and nT (nT/m for gradients). Depths are below the ground: to the centre of a "
        "sphere or cylinder, and to the top of anything else. Azimuths are from true north."
    )


@dataclass(frozen=True)
class Search:
    """The anomalies that were found, and the frame they are in."""

    anomalies: list[Anomaly]
    frame: Frame


def search_lines(job: Job, shape: Shape, share: float, is_textbook: bool = False) -> Search:
    """Read the inputs and find the anomalies, in this share of the job's progress."""
    from ...core.depth.search import find_anomalies
    from ...core.depth.selection import profiles_within
    from ...core.depth.setting import Setting
    from ...plugin.vectors.read import polygon_parts

    progress = job.progress.part(0, share)
    read = _sampled_grid if job.is_given("GRID") else _survey_lines
    profiles, frame, date, holds_gradients = read(job, progress.part(0, 0.2))
    strike_deg = job.optional_number("STRIKE")
    setting = Setting(
        job.main_field(frame, date),
        read_sensor(job, holds_gradients),
        None if strike_deg is None else strike_deg - frame.convergence_deg,
        is_textbook,
        job.number("MIN_AMPLITUDE"),
        job.switch("JOIN_LINES"),
    )
    job.info(
        tr("Lines: {count:,}. The sensor is taken to be {height:g} m above the ground.").format(
            count=len(profiles), height=setting.sensor.height_m
        )
    )
    has_windows = job.is_given("WINDOWS")
    if has_windows:
        table, shapes = job.shapes("WINDOWS")
        polygons = [
            [_in_metres(ring, table.crs, frame) for ring in rings]
            for geometry in shapes
            for rings in polygon_parts(geometry)
        ]
        profiles = profiles_within(profiles, polygons, progress.part(0.2, 0.25))
        if not profiles:
            raise MagSurveyError(
                tr("No window of {name} covers a line. Check its place and its CRS.").format(
                    name=table.name
                )
            )
    found = find_anomalies(profiles, shape, setting, progress.part(0.25, 1), has_windows)
    return Search(found, frame)


def _survey_lines(job: Job, progress: Any) -> tuple[list[Profile], Frame, Any, bool]:
    from ...core.depth.detection import LEAST_READINGS
    from ...core.lines import LINE_FIELDS, line_profiles, survey_lines

    if not _holds_points(job):
        raise MagSurveyError(
            tr("The input holds no points. With drawn lines, also choose a grid to sample (GRID).")
        )
    line_field = job.text("LINE_FIELD") or None
    names = job.algorithm.parameterAsSource(job.parameters, "INPUT", job.context).fields().names()
    wanted = {*LINE_FIELDS, "source", "time", (line_field or "").lower()}
    readings = job.readings(only=[name for name in names if name.lower() in wanted])
    readings.require_usable(LEAST_READINGS)
    lines = survey_lines(readings, line_field=line_field, progress=progress.part(0, 0.7))
    profiles = line_profiles(readings, lines, progress=progress.part(0.7, 1))
    name = readings.field.lower()
    return profiles, readings.frame, readings.date, name.startswith("grad") or "_nt_m" in name


def _sampled_grid(job: Job, progress: Any) -> tuple[list[Profile], Frame, Any, bool]:
    from ...core.lines import grid_profile
    from ...plugin.vectors.read import line_parts

    if _holds_points(job):
        raise MagSurveyError(
            tr("A grid is sampled along lines. Choose a line layer, or leave the grid empty.")
        )
    grid, (table, shapes) = job.grid("GRID"), job.shapes("INPUT")
    field = job.text("LINE_FIELD") or next((n for n in ("line", "name") if n in table), "")
    labels = table.labels(field) if field else [""] * len(shapes)
    drawn = [
        (label or str(number), _in_metres(part, table.crs, grid.frame))
        for number, (label, geometry) in enumerate(zip(labels, shapes), 1)
        for part in line_parts(geometry)
        if geometry.length() > 0
    ]
    profiles = [
        grid_profile(grid, part[:, 0], part[:, 1], label=label)
        for label, part in progress.each(drawn)
    ]
    profiles = [profile for profile in profiles if len(profile)]
    if not profiles:
        raise MagSurveyError(
            tr("No line of {name} crosses the grid. Check its place and its CRS.").format(
                name=table.name
            )
        )
    return profiles, grid.frame, grid.date, grid.units == "nT/m"


def _holds_points(job: Job) -> bool:
    from qgis.core import QgsWkbTypes

    source = job.algorithm.parameterAsSource(job.parameters, "INPUT", job.context)
    # A source that cannot be opened is reported by whatever reads it.
    kind = None if source is None else QgsWkbTypes.geometryType(source.wkbType())
    return kind != QgsWkbTypes.GeometryType.LineGeometry


def _in_metres(vertices: Array, crs: str | None, frame: Frame) -> Array:
    import numpy as np

    return np.column_stack(frame.to_metres(vertices[:, 0], vertices[:, 1], crs))
