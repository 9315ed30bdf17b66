"""Generate examples/survey: a GEM rover and base, with the geology, faults and terrain."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsPointXY,
    QgsRectangle,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core import projection
from ...core.arrays import Array
from ...core.grid import Grid
from ...core.models.rock import total_field_nt
from ...core.reduce.igrf import decimal_years, igrf_nt
from ...core.table import Table, text_column
from ...plugin.about import EXAMPLES
from ...plugin.rasters import write_grid
from ...plugin.vectors.features import Features
from ...plugin.vectors.geopackage import write_geopackage
from ...plugin.vectors.read import polygon_parts
from .. import qgisapp
from . import geology as site

FOLDER = EXAMPLES / "survey"
LINE_SPACING_M = 20.0

_START_S = 1.5 * 3600
_INTERVAL_S = 2.0
_STEP_M = 2.4
_MARGIN_M = 100.0
_BANNER = ["/Gem Systems GSM-19W 0000000 v7.0 7 XI 2006 M", "/ID 1 file {} 17 IV 25", "/"]
_UNITS = {"Limestone": "#bcd6e6", "Diorite": "#eeb0a2", "Skarn": "#c9b46a", "Dolerite": "#4e8a5f"}


def diurnal_nt(seconds: Array) -> Array:
    """A quiet day's morning fall, with pulsations."""
    hours = seconds / 3600
    return -24 * np.exp(-(((hours - 3.4) / 1.7) ** 2)) + 1.3 * np.sin(9 * hours) * np.sin(2 * hours)


def true_anomaly_nt(x: Array, y: Array) -> Array:
    """What the sensor sees of the bodies."""
    height_m = site.elevation_m(x, y) + site.SENSOR_HEIGHT_M
    return total_field_nt(site.anomaly_vectors_nt(x, y, height_m), site.main_field())


def _lines(random: np.random.Generator) -> list[tuple[int, Array, Array]]:
    """Zigzag traverses, then two ties, each with a walker's wander."""
    lines = []
    plan = [(10 * n + 10, x, True) for n, x in enumerate(np.arange(0, 501, LINE_SPACING_M))]
    for at, (label, offset, is_traverse) in enumerate([*plan, (900, 40, False), (910, 340, False)]):
        along = np.arange(-2, (site.HEIGHT_M if is_traverse else site.WIDTH_M) + 4, _STEP_M)
        along = along[:: -1 if at % 2 else 1] + random.normal(0, 0.1, len(along))
        across = offset + 0.9 * np.sin(along / random.uniform(15, 30) + random.uniform(0, 6))
        x, y = (across, along) if is_traverse else (along, across)
        lines.append((label, site.WEST + x, site.SOUTH + y))
    return lines


def _clock(seconds: float) -> str:
    return f"{seconds // 3600:02.0f}{seconds // 60 % 60:02.0f}{seconds % 60:04.1f}"


def _write_rover(random: np.random.Generator) -> float:
    rows = [*_BANNER, "/lat lon elevation nT sq cor-nT sat time"]
    rows[1], start_s = rows[1].format("01survey.wm"), _START_S
    for label, x, y in _lines(random):
        seconds = start_s + _INTERVAL_S * np.arange(len(x))
        start_s = seconds[-1] + (240 if label % 100 == 60 else 30)
        lon, lat = projection.transform(x, y, site.CRS, projection.WGS84)
        height = site.elevation_m(x, y) + site.SENSOR_HEIGHT_M
        normal = np.linalg.norm(igrf_nt(lon, lat, height, decimal_years(site.DATE)), axis=0)
        field = normal + true_anomaly_nt(x, y) + diurnal_nt(seconds) + random.normal(0, 0.4, len(x))
        lost = random.random(len(x)) < 0.001
        rows.append(f"/line  {label:06d}")
        rows += [
            f" {lat[n]:011.7f}  {lon[n]:011.7f}  {height[n]:06.0f}  {field[n] * ~lost[n]:08.2f} "
            f"{'00' if lost[n] else '99'}  000000.00 12 {_clock(seconds[n])}"
            for n in range(len(x))
        ]
    (FOLDER / "rover.txt").write_text("\n".join(rows) + "\n", encoding="ascii")
    return float(start_s)


def _write_base(end_s: float, random: np.random.Generator) -> None:
    seconds = np.arange(_START_S - 600, end_s + 600, 10)
    field = 54_480 + diurnal_nt(seconds) + random.normal(0, 0.15, len(seconds))
    field[random.choice(len(seconds), 5)] += random.uniform(12, 30, 5)  # passing vehicles
    rows = [*_BANNER, "/time nT sq"]
    rows[1] = rows[1].format("02base.b")
    rows += [f"{_clock(s)}  {value:08.2f} 99" for s, value in zip(seconds, field)]
    (FOLDER / "base.txt").write_text("\n".join(rows) + "\n", encoding="ascii")


def _outline(body: site.Prism | site.Dyke) -> QgsGeometry:
    along = site.heading(body.strike_deg) * body.length_m / 2
    across = site.heading(body.strike_deg + 90) * body.width_m / 2
    corners = [-along - across, along - across, along + across, across - along]
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x + body.x_m, y + body.y_m) for x, y in corners]])


def _save(path: Path, features: Features, renderer: object) -> None:
    path.unlink(missing_ok=True)
    layer = QgsVectorLayer(f"{path}|layername={write_geopackage(path, features)}")
    layer.setRenderer(renderer)
    layer.saveStyleToDatabase("MagSurvey", "", True, "")


def _write_geology(sheet: QgsRectangle) -> None:
    diorite = _outline(site.DIORITE)
    shapes = {
        "Dolerite": _outline(site.DYKES[0]).combine(_outline(site.DYKES[1])),
        "Diorite": diorite,
        "Skarn": diorite.buffer(45, 8),
        "Limestone": QgsGeometry.fromRect(sheet),
    }
    left, polygons = QgsGeometry.fromRect(sheet), []
    for shape in shapes.values():
        polygons.append(polygon_parts(shape.intersection(left)))
        left = left.difference(shape)
    fills = [{"color": colour, "outline_color": "#777777"} for colour in _UNITS.values()]
    categories = [
        QgsRendererCategory(unit, QgsFillSymbol.createSimple(fill), unit)
        for unit, fill in zip(_UNITS, fills)
    ]
    units = Table({"unit": text_column(list(shapes))}, crs=site.CRS)
    renderer = QgsCategorizedSymbolRenderer("unit", categories)
    _save(FOLDER / "geology.gpkg", Features.multi_polygons(units, polygons), renderer)
    trace = site.FAULT_POINT + np.outer([-250, 185], site.heading(site.FAULT_STRIKE_DEG))
    dashes = QgsLineSymbol.createSimple({"color": "black", "width": "0.5", "line_style": "dash"})
    faults = Features.lines(Table({"name": text_column(["F1"])}, crs=site.CRS), [trace])
    _save(FOLDER / "faults.gpkg", faults, QgsSingleSymbolRenderer(dashes))


def main() -> None:
    """Write the files."""
    qgisapp.start()
    FOLDER.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(2025)
    _write_base(_write_rover(random), random)
    sheet = QgsRectangle(
        site.WEST, site.SOUTH, site.WEST + site.WIDTH_M, site.SOUTH + site.HEIGHT_M
    )
    sheet.grow(_MARGIN_M)
    _write_geology(sheet)
    shape = round(sheet.height() / 10), round(sheet.width() / 10)
    cells = Grid.north_up(np.zeros(shape), sheet.xMinimum(), sheet.yMaximum(), 10, site.CRS)
    write_grid(FOLDER / "terrain.tif", cells.with_values(site.elevation_m(*cells.centres_m()), "m"))


if __name__ == "__main__":
    main()
