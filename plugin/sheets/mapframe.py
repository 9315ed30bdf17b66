"""The map on a sheet, at a round scale, with its scale bar, north arrow and coordinates."""

from __future__ import annotations

import base64
import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsRectangle,
    QgsUnitTypes,
)

from ...core.arrays import Array
from ...core.frame import Frame
from ...core.language import tr
from ...core.plan.ground import Axes
from ...core.progress import Progress
from ...core.statistics import round_number
from ..crs import qgis_crs
from .sheet import Box, Sheet, text_format

# A map with no CRS would take the project's, and with it perhaps a scale in degrees.
_LOCAL = 'LOCAL_CS["Local grid",UNIT["metre",1]]'
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)
_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" stroke="#000" stroke-width=".6">'
    b'<path d="M20 1 26 38 20 31Z"/><path d="M20 1 14 38 20 31Z" fill="#fff"/></svg>'
)


@dataclass(frozen=True, eq=False)
class View:
    """Points, in the frame's metres, that the map must show, and which way is up the page."""

    frame: Frame
    x_m: Array
    y_m: Array
    up_deg: float = 0.0

    @property
    def bounds_m(self) -> tuple[Array, Array]:
        """The least and the greatest distance to the right and up the page."""
        turned = np.array(Axes(self.up_deg).from_ground(self.x_m, self.y_m))
        return turned.min(axis=1), turned.max(axis=1)

    @property
    def is_wide(self) -> bool:
        """Whether it fits a landscape page better, allowing for the side panel."""
        width, height = self.bounds_m[1] - self.bounds_m[0]
        return bool(width > 0.8 * height)

    def trimmed(self, box: Box, scale: float) -> Box:
        """No more of a box than it needs at this scale, with a narrow border."""
        width, height = (1000 * (self.bounds_m[1] - self.bounds_m[0]) / scale + 16).tolist()
        width, height = min(width, box.width), min(height, box.height)
        return Box(box.left + (box.width - width) / 2, box.top, width, height)

    def least_scale(self, box: Box) -> float:
        """The scale at which it just fills a box."""
        sizes = (self.bounds_m[1] - self.bounds_m[0]) / (box.width, box.height)
        return max(1000 * float(sizes.max()), 1.0)


def choose_scale(view: View, box: Box, scale: float | None, progress: Progress) -> float:
    """The scale that was asked for, or else the largest round one that shows everything."""
    least = view.least_scale(box)
    if scale is None:
        power = 10 ** math.floor(math.log10(least))
        scale = math.ceil(next(step * power for step in _SCALES if step * power >= least))
        progress.info(tr("The map's scale is 1:{scale:,.0f}.").format(scale=scale))
    elif scale < least:
        progress.warn(
            tr("At 1:{scale:,.0f} only the middle fits on this paper. Use a larger one.").format(
                scale=scale
            )
        )
    return scale


def add_map(sheet: Sheet, view: View, box: Box, scale: float) -> QgsLayoutItemMap:
    """Add the map of the sheet's layers, and its north arrow and scale in the side panel."""
    item = sheet.place(QgsLayoutItemMap(sheet.layout), box)
    item.setId("map")
    item.setCrs(qgis_crs(view.frame.crs or _LOCAL))
    item.setLayers(sheet.layers)
    item.setKeepLayerSet(True)
    item.setFrameEnabled(True)
    x, y = map(float, view.frame.to_map(*Axes(view.up_deg).to_ground(*np.mean(view.bounds_m, 0))))
    half = scale / 2000 / view.frame.metres_per_unit
    east, north = half * box.width, half * box.height
    item.setExtent(QgsRectangle(x - east, y - north, x + east, y + north))
    item.setMapRotation(-view.up_deg)
    sheet.layout.setReferenceMap(item)
    _add_north_arrow(sheet, item, view.frame)
    _add_scale(sheet, item, view.frame, scale)
    return item


def add_coordinates(item: QgsLayoutItemMap) -> None:
    """Add crosses at round coordinates, with their values to the left of the map and below it."""
    grid, kinds = item.grid(), QgsLayoutItemMapGrid
    step = round_number(max(item.extent().width(), item.extent().height()) / 5, (1, 2, 5))
    grid.setEnabled(True)
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setStyle(kinds.GridStyle.Cross)
    grid.setCrossLength(1.2)
    grid.setGridLineWidth(0.12)
    grid.setFrameStyle(kinds.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(1)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(text_format(7))
    grid.setAnnotationPrecision(max(0, -math.floor(math.log10(step))))
    grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, kinds.BorderSide.Left)
    for side in (kinds.BorderSide.Top, kinds.BorderSide.Right):
        grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
    item.updateBoundingRect()


def crs_caption(frame: Frame) -> str:
    """What the map's coordinates are."""
    if not frame.crs:
        return tr("Local grid, in metres")
    crs = qgis_crs(frame.crs)
    return " ".join(filter(None, [crs.description(), crs.authid() and f"({crs.authid()})"]))


def _add_north_arrow(sheet: Sheet, item: QgsLayoutItemMap, frame: Frame) -> None:
    box = sheet.panel_box(14)
    arrow = sheet.place(QgsLayoutItemPicture(sheet.layout), box._replace(width=14))
    arrow.setId("north arrow")
    arrow.setPicturePath("base64:" + base64.b64encode(_ARROW).decode())
    arrow.setLinkedMap(item)
    arrow.setNorthOffset(-frame.convergence_deg)
    name = tr("Local grid's y axis") if frame.is_local else tr("True north")
    sheet.text(name, Box(box.left + 16, box.top + 5, box.width - 16, 9))


def _add_scale(sheet: Sheet, item: QgsLayoutItemMap, frame: Frame, scale: float) -> None:
    bar, ratio = QgsLayoutItemScaleBar(sheet.layout), QgsLayoutItemScaleBar(sheet.layout)
    for each, style in ((bar, "Single Box"), (ratio, "Numeric")):
        each.setId(style)
        each.setStyle(style)
        each.setLinkedMap(item)
        each.setTextFormat(text_format(7.5))
        each.setBoxContentSpace(0)
    whole = QgsBasicNumericFormat()
    whole.setNumberDecimalPlaces(0)
    ratio.setNumericFormat(whole)
    segment_m = round_number(scale * 0.011, (1, 2, 2.5, 5))
    unit_m, unit = (1000, "km") if segment_m >= 1000 else (1, "m")
    # In map units, because QGIS would measure a local grid on the project's ellipsoid.
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(unit_m / frame.metres_per_unit)
    bar.setUnitsPerSegment(segment_m / frame.metres_per_unit)
    bar.setUnitLabel(unit)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    sheet.place(bar, sheet.panel_box(7))
    sheet.place(ratio, sheet.panel_box(4)._replace(width=1))
