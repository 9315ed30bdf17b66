"""Running ``mapsheet``."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsLineSymbol, QgsSingleSymbolRenderer

from ....core.errors import MagSurveyError
from ....core.grid import Grid
from ....core.language import tr
from ....plugin.sheets import mapframe
from ....plugin.sheets.colourbar import add_colour_bar, shading
from ....plugin.sheets.lists import add_legend
from ....plugin.sheets.sheet import MARGIN, Box, Sheet, text_height
from ....plugin.styles.contours import contour_style
from ....plugin.styles.grids import anomaly_style
from ....plugin.styles.picks import picks_style
from ....plugin.vectors.features import Features
from ....plugin.vectors.write import memory_layer
from ...printing import new_sheet, print_sheet, shown_layer

if TYPE_CHECKING:
    from ...job import Job

_HISTORY_PT = 6


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
    grid = job.grid()
    view = _view(grid)
    raster, overlays = _raster(job, grid), _overlays(job, grid)
    sheet = new_sheet(job, grid.name, view.is_wide)
    sheet.layers += [*overlays, raster]
    surveyed = [] if grid.date is None else [tr("surveyed {date}").format(date=grid.date)]
    sheet.subtitle("; ".join([mapframe.crs_caption(view.frame), *surveyed]))
    box = _add_history(sheet, job.history)
    scale = mapframe.choose_scale(view, box.inset(1), job.optional_number("SCALE"), job.progress)
    mapframe.add_coordinates(mapframe.add_map(sheet, view, view.trimmed(box, scale), scale))
    sheet.panel_text(grid.units, 9, bold=True)
    if colours := shading(raster):
        add_colour_bar(sheet, colours, sheet.panel_box(max(55, sheet.height / 4)))
    if overlays:
        add_legend(sheet, overlays)
    print_sheet(job, sheet, not view.frame.is_local)


def _view(grid: Grid) -> mapframe.View:
    """The outer corners of the cells that have values."""
    rows, columns = (np.flatnonzero(np.isfinite(grid.values).any(axis=axis)) for axis in (1, 0))
    if not rows.size:
        raise MagSurveyError(tr("{name} has no values to draw.").format(name=grid.name))
    edges = [np.linspace(used[0] - 0.5, used[-1] + 0.5, 5) for used in (rows, columns)]
    return mapframe.View(grid.frame, *grid.centres_m(*map(np.ravel, np.meshgrid(*edges))))


def _raster(job: Job, grid: Grid) -> Any:
    layer = shown_layer(job, "INPUT", anomaly_style(grid))
    if shading(layer) is None:
        job.info(tr("The grid's own style has no colour bar, so the usual colours are used."))
        layer = layer.clone()
        anomaly_style(grid)(layer)
    return layer


def _overlays(job: Job, grid: Grid) -> dict[Any, str]:
    """The picks and the contours, each with its name in the legend."""
    layers = {}
    if job.is_given("PICKS"):
        layers[shown_layer(job, "PICKS", _style_picks)] = tr("Picks")
    if job.is_given("CONTOURS"):
        layers[shown_layer(job, "CONTOURS", _style_contours)] = tr("Contours")
    elif job.switch("DRAW_CONTOURS"):
        from ....core.maps.contours import Surface

        surface = Surface.of(grid, None, job.progress.part(0, 0.05))
        contours = surface.contours(job.progress.part(0.05, 0.4))
        job.record(INTERVAL=surface.interval)
        name = tr("Contours every {step:g} {units}").format(step=surface.interval, units=grid.units)
        layer = memory_layer(name, Features.lines(contours.table, contours.lines))
        contour_style(layer)
        layers[layer] = name
    return layers


def _style_picks(layer: Any) -> None:
    if {"depth_m", "flag"} <= set(layer.fields().names()):
        picks_style()(layer)


def _style_contours(layer: Any) -> None:
    if {"level", "is_index", "is_low", "spacing_m"} <= set(layer.fields().names()):
        contour_style(layer)
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "black"})))


def _add_history(sheet: Sheet, history: list[str]) -> Box:
    """Put the history under the map, or overleaf if it is long; give the room left for the map."""
    heading, text, width = tr("Processing history"), "\n".join(history), sheet.width - 2 * MARGIN
    if text_height(text, width, _HISTORY_PT) > sheet.height / 6:
        sheet.text_pages(heading, history, _HISTORY_PT + 1)
        text = tr("See the next page.")
    height = text_height(text, width, _HISTORY_PT)
    top = sheet.height - MARGIN - height
    sheet.text(heading, Box(MARGIN, top - 4, width, 4), 7, bold=True)
    sheet.text(text, Box(MARGIN, top, width, height), _HISTORY_PT).setId("history")
    return sheet.map_box(footer=height + 11)
