"""What the layout algorithms share: outlines on the ground, azimuths, and files for a GPS."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPolygon, QgsRectangle, QgsWkbTypes

from ....core import projection
from ....core.arrays import Array
from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.plan.gps import csv_text, gpx_text
from ....core.plan.ground import Ground
from ....core.plan.region import Region, Site
from ....core.plan.setout import Shapes
from ....core.progress import Progress
from ....core.reduce.sitefield import site_field
from ....core.table import Table
from ....plugin.vectors.features import Features
from ....plugin.vectors.read import line_parts, polygon_parts

if TYPE_CHECKING:
    from ...job import Job

_SEGMENTS = 8
_USUAL_CLEARANCE_M = 2.0
# Beyond this the ground plane's scale is more than half a percent out.
_MAX_REACH_M = 640_000


def write_gps_files(job: Job, marks: Table) -> None:
    """Write those that were asked for."""
    for key, text in (("GPX", gpx_text), ("CSV", csv_text)):
        if job.wants(key):
            job.output_path(key).write_text(text(marks), encoding="utf-8")


def line_features(shapes: Shapes) -> Features:
    """Shapes as a line layer's features."""
    return Features.lines(shapes.table, list(np.dstack([shapes.x, shapes.y])))


def true_azimuth(job: Job, key: str, ground: Ground) -> float | None:
    """An azimuth parameter from true north, or from the y axis of a local grid."""
    azimuth, north = job.optional_number(key), job.choice("NORTH")
    if azimuth is None:
        return None
    if north == 1:
        return ground.true_azimuth(azimuth)
    if north == 2:
        if ground.frame.is_local:
            raise MagSurveyError(
                tr("A local grid has no magnetic north. Give the azimuth from its y axis.")
            )
        main = site_field(ground.frame, np.datetime64("today"), (None, None, None), job.progress)
        azimuth += main.declination_deg + ground.frame.convergence_deg
    return azimuth % 360


def ground_and_area(job: Job) -> tuple[Ground, QgsGeometry | None]:
    """The plane at ``ORIGIN``, or else amid ``AREA``, and all of the area on that plane."""
    origin = job.point("ORIGIN") if job.is_given("ORIGIN") else None
    if not job.is_given("AREA"):
        if origin is None:
            raise MagSurveyError(tr("Pick an origin on the map, or choose an area to cover."))
        return Ground.at(origin[2], *origin[:2]), None
    table, geometries = job.shapes("AREA")
    polygons = [each for each in geometries if _is_polygon(each) and not each.isEmpty()]
    if not polygons:
        raise MagSurveyError(
            tr("{name} has no polygons. Draw or select the outline.").format(name=table.name)
        )
    x, y = polygons[0].boundingBox().center()
    if origin is not None:
        x, y, crs = origin
        if crs and table.crs:
            x, y = map(float, projection.transform(x, y, crs, table.crs))
    ground = Ground.at(table.crs, x, y)
    area = _on_ground(polygons, table, ground, job.progress)
    if not area.area() > 1e-3:
        raise MagSurveyError(
            tr(
                "The polygons of {name} enclose no ground. If its coordinates are degrees, set the "
                "layer's CRS."
            ).format(name=table.name)
        )
    return ground, area


def without_obstacles(job: Job, area: QgsGeometry, ground: Ground, unit_m: float) -> QgsGeometry:
    """The area less ``OBSTACLES`` and their ``CLEARANCE``."""
    if not job.is_given("OBSTACLES"):
        return area
    table, geometries = job.shapes("OBSTACLES")
    geometries = [each for each in geometries if not each.isEmpty()]
    clearance = job.optional_number("CLEARANCE")
    if clearance is None:
        clearance = 0 if all(map(_is_polygon, geometries)) else _USUAL_CLEARANCE_M / unit_m
        job.info(tr("Clearance round obstacles: {width:g} m.").format(width=clearance * unit_m))
    reach = _box_on_map(area.boundingBox().buffered(clearance * unit_m), ground, table.crs)
    near = [each for each in geometries if each.boundingBox().intersects(reach)]
    blocked = _on_ground(near, table, ground, job.progress).buffer(clearance * unit_m, _SEGMENTS)
    if not blocked.intersects(area):
        job.warn(tr("Nothing in {name} touches the site.").format(name=table.name))
        return area
    left = area.difference(blocked)
    if not left.area() > 1e-3:
        raise MagSurveyError(
            tr("{name} covers the whole site. Check the obstacles and their clearance.").format(
                name=table.name
            )
        )
    return left


def polygon_of(x: Array, y: Array, *holes: Array) -> QgsGeometry:
    """A polygon from its outer ring's coordinates, and (n, 2) holes."""
    polygon = QgsPolygon()
    polygon.setExteriorRing(QgsLineString(x.tolist(), y.tolist()))
    for hole in holes:
        polygon.addInteriorRing(QgsLineString(*hole.T.tolist()))
    return QgsGeometry(polygon)


def region_of(area: QgsGeometry) -> Region:
    """The polygons among a geometry's parts."""
    parts = [part for part in area.asGeometryCollection() if _is_polygon(part)]
    return Region.of([rings for part in parts for rings in polygon_parts(part)])


def site_of(area: QgsGeometry, ground: Ground, size_m: float) -> Site:
    """The area, with an allowance for the map's scale error that no surveyor would notice."""
    span_m = math.hypot(area.boundingBox().width(), area.boundingBox().height())
    allowance_m = min(0.01 + abs(ground.frame.scale - 1) * span_m, size_m / 50)
    inner, outer = (area.buffer(sign * allowance_m, 2) for sign in (-1, 1))
    return Site(region_of(area), region_of(area if inner.isEmpty() else inner), region_of(outer))


def _is_polygon(geometry: QgsGeometry) -> bool:
    return bool(geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry)


def _box_on_map(box: QgsRectangle, ground: Ground, crs: str | None) -> QgsRectangle:
    """A generous box in ``crs`` round one on the ground, so that a county's buildings are quick."""
    box.scale(1.2)
    sides = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
    x, y = ground.to_map(*np.meshgrid(*sides))
    if crs and ground.crs and not ground.frame.is_local:
        x, y = projection.transform(x, y, ground.crs, crs)
    return QgsRectangle(x.min(), y.min(), x.max(), y.max())


def _on_ground(
    geometries: list[QgsGeometry], table: Table, ground: Ground, progress: Progress
) -> QgsGeometry:
    """The union of geometries, mended if they cross themselves."""

    def moved(points: Array) -> Array:
        result = np.column_stack(ground.from_map(points[:, 0], points[:, 1], table.crs))
        if not (np.abs(result) < _MAX_REACH_M).all():
            raise MagSurveyError(
                tr(
                    "{name} reaches more than {reach:g} km from the origin of the survey. Check "
                    "its CRS, or select the features at the site."
                ).format(name=table.name, reach=_MAX_REACH_M / 1000)
            )
        return result

    parts = []
    for geometry in geometries:
        progress.check()
        if _is_polygon(geometry):
            rings = [list(map(moved, polygon)) for polygon in polygon_parts(geometry)]
            parts += [polygon_of(*outer.T, *holes).makeValid() for outer, *holes in rings]
        elif geometry.type() == QgsWkbTypes.GeometryType.LineGeometry:
            lines = map(moved, line_parts(geometry))
            parts += [QgsGeometry(QgsLineString(*line.T.tolist())) for line in lines]
        else:
            points = moved(np.array([(at.x(), at.y()) for at in geometry.vertices()]))
            parts += [QgsGeometry(QgsPoint(x, y)) for x, y in points.tolist()]
    return QgsGeometry.unaryUnion(parts)
