"""Running ``archaeogrid``."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsGeometry

from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.plan import setout, squares
from ....core.plan.ground import Axes, Ground, azimuth_of
from ....core.plan.setout import FOOT_M, Walk
from ....core.table import Table
from ....plugin.styles.plan import pegs_style, squares_style, traverses_style
from ....plugin.vectors.features import Features
from . import setting_out

if TYPE_CHECKING:
    from ...job import Job


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
    unit_m = FOOT_M if job.choice("UNITS") else 1.0
    ground, area = setting_out.ground_and_area(job)
    chosen = _squares(job, ground, area, unit_m)
    walk = _walk(job, unit_m)
    traverses = setout.traverses(chosen, walk, ground, job.progress.part(0.7, 1))
    outlines = setout.outlines(chosen, walk, traverses.table, ground)
    pegs = setout.pegs(chosen, ground, in_feet=unit_m != 1)
    _report(job, outlines.table, traverses.table, walk)
    rings = [[ring] for ring in np.dstack([outlines.x, outlines.y])]
    job.write("SQUARES", Features.polygons(outlines.table, rings), squares_style)
    job.write("TRAVERSES", setting_out.line_features(traverses), traverses_style)
    job.write("PEGS", pegs, pegs_style)
    setting_out.write_gps_files(job, pegs)


def _squares(job: Job, ground: Ground, area: QgsGeometry | None, unit_m: float) -> squares.Squares:
    size_m, azimuth = job.number("SIZE") * unit_m, _azimuth(job, ground)
    axes = Axes(azimuth or 0.0)
    if area is None:
        rows, columns = job.integer("ROWS"), job.integer("COLUMNS")
        block = squares.block(axes, size_m, rows, columns)
        if not job.is_given("OBSTACLES"):
            return block
        corners = np.array([[0, 0, columns, columns, 0], [0, rows, rows, 0, 0]]) * size_m
        area = setting_out.polygon_of(*axes.to_ground(*corners))
    open_ground = setting_out.without_obstacles(job, area, ground, unit_m)
    site = setting_out.site_of(open_ground, ground, size_m)
    if not job.is_given("ORIGIN"):
        axes = squares.best_axes(site, size_m, azimuth, job.progress.part(0, 0.7))
    return squares.covering(site, axes, size_m, job.number("MIN_COVER") / 100)


def _azimuth(job: Job, ground: Ground) -> float | None:
    if not job.is_given("TOWARDS"):
        return setting_out.true_azimuth(job, "AZIMUTH", ground)
    if job.is_given("AZIMUTH") or not job.is_given("ORIGIN"):
        raise MagSurveyError(tr("A second baseline point needs an origin, and no azimuth."))
    x, y, crs = job.point("TOWARDS")
    east, north = map(
        float, ground.from_map(np.array(x), np.array(y), crs or ground.frame.source_crs)
    )
    length_m = float(np.hypot(east, north))
    if not 0.1 < length_m < 100_000:
        raise MagSurveyError(
            tr("The baseline is {length:,.2f} m long. Check its two points.").format(
                length=length_m
            )
        )
    job.info(tr("The baseline is {length:,.2f} m long.").format(length=length_m))
    return azimuth_of(east, north)


def _walk(job: Job, unit_m: float) -> Walk:
    spacings = []
    usual = (1.0, 0.25) if unit_m == 1 else (2.5, 1.0)
    for key, default in zip(("TRAVERSE_SPACING", "READING_SPACING"), usual):
        given = job.optional_number(key)
        even = setout.even_spacing(job.number("SIZE"), given or default)
        if given and abs(even / given - 1) > 1e-3:
            job.warn(
                tr("A spacing of {given:g} does not divide the square; {even:.4g} is used.").format(
                    given=given, even=even
                )
            )
        job.record(**{key: even})
        spacings.append(even * unit_m)
    return Walk(spacings[0], spacings[1], is_zigzag=job.choice("PATTERN") == 0)


def _report(job: Job, outlines: Table, traverses: Table, walk: Walk) -> None:
    count, readings = len(outlines), int(traverses["readings"].sum())
    hours = walk.hours(traverses, count, job.number("PACE"), job.number("SETUP_TIME"))
    job.results.update(SQUARE_COUNT=count, READING_COUNT=readings, FIELD_HOURS=hours)
    job.info(
        tr(
            "{count:,} squares, {partial:,} of them partial, on an azimuth of {true:.2f}° from "
            "true north ({grid:.2f}° on the map)."
        ).format(
            count=count,
            partial=int(outlines["partial"].sum()),
            true=outlines["azimuth_deg"][0],
            grid=outlines["grid_azimuth_deg"][0],
        )
    )
    job.info(
        tr(
            "{readings:,} readings at {across:.4g} by {along:.4g} m, on {length:,.2f} km of "
            "traverse: about {hours:.1f} hours in the field."
        ).format(
            readings=readings,
            across=walk.traverse_m,
            along=walk.reading_m,
            length=traverses["length_m"].sum() / 1000,
            hours=hours,
        )
    )
