import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProcessingException, QgsRasterLayer

from magsurvey.core import projection
from magsurvey.core.grid import Grid
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.rasters import read_grid, write_grid
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import line_parts
from magsurvey.plugin.vectors.write import memory_layer

WEST, SOUTH = 500_000, 4_000_000


def hill(x, y):
    return 100 * np.exp(-((x - 60) ** 2 + (y - 50) ** 2) / 30**2)


def survey(crs="EPSG:32611", flags=None):
    x, y = (a.T.ravel() for a in np.meshgrid(np.arange(0, 121, 8.0), np.arange(0, 101, 1.0)))
    columns = {"mag": hill(x, y), "other": x}
    if flags is not None:
        columns["mag"][flags] = 9999
        columns["flag"] = text_column(["spike" if at in flags else None for at in range(len(x))])
    x, y = projection.transform(x + WEST, y + SOUTH, "EPSG:32611", crs or "EPSG:32611")
    return memory_layer("survey", Features.points(Table(columns, x, y, crs=crs)))


@pytest.mark.parametrize(
    "crs, out, unit",
    [
        ("EPSG:32611", "EPSG:32611", 1),
        ("EPSG:4326", "EPSG:32611", 1),
        ("EPSG:3857", "EPSG:32611", 1),
        ("EPSG:2228", "EPSG:2228", 1200 / 3937),
        (None, None, 1),
    ],
)
def test_any_point_layer_is_gridded_in_metres_without_its_flagged_readings(run, crs, out, unit):
    path = run("grid", INPUT=survey(crs, flags=[700, 800]), FIELD="mag")["OUTPUT"]
    grid = read_grid(QgsRasterLayer(path))
    assert grid.crs == out and grid.transform[1] == pytest.approx(2 / unit)
    at = grid.centres(*np.indices(grid.values.shape))
    x, y = projection.transform(*at, out or "EPSG:32611", "EPSG:32611")
    assert np.nanmax(np.abs(grid.values - hill(x - WEST, y - SOUTH))) < 0.5
    assert "cells of 2 m" in run.log.text


@pytest.mark.parametrize("suffix", ["", " [EPSG:32611]"])
def test_extent_is_the_cells_outer_edge(run, suffix):
    extent = f"{WEST + 10.5},{WEST + 70.5},{SOUTH + 20},{SOUTH + 60}{suffix}"
    layer = QgsRasterLayer(
        run("grid", INPUT=survey(), FIELD="mag", EXTENT=extent, CELL_SIZE=4)["OUTPUT"]
    )
    assert read_grid(layer).transform == (WEST + 10.5, 4, 0, SOUTH + 60, 0, -4)
    assert (layer.width(), layer.height()) == (15, 10)


def test_colours_are_equalised_and_the_legend_is_readable(run):
    layer = QgsRasterLayer(run("grid", INPUT=survey(), FIELD="mag", METHOD=1)["OUTPUT"])
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    values = read_grid(layer).values
    shares = np.histogram(values[np.isfinite(values)], [item.value for item in items])[0]
    assert shares.max() < 2.5 * shares.min()
    assert all(item.label.endswith(" nT") and len(item.label) < 12 for item in items)


def test_unclear_field_is_asked_for(run):
    with pytest.raises(QgsProcessingException, match="FIELD.*mag, other"):
        run("grid", INPUT=survey())


def raster(tmp_path, function, transform=(0, 4, 0, 100, 0, -4), shape=(25, 65)):
    cells = Grid(np.zeros(shape), transform, "EPSG:32611")
    values = function(*cells.centres(*np.indices(shape)))
    write_grid(tmp_path / "in.tif", cells.with_values(values))
    return tmp_path / "in.tif"


def hill_and_hollow(x, y):
    return hill(x, y) - hill(x - 140, y)


@pytest.mark.parametrize(
    "transform", [(0, 4, 0, 100, 0, -4), (0, 4, 0, 0, 0, 4), (0, 4, 0.2, 100, 0.1, -4)]
)
def test_contours_are_true_circles_and_lows_are_marked(run, tmp_path, transform):
    path = raster(tmp_path, hill_and_hollow, transform)
    features = list(run("contour", INPUT=path, INTERVAL=10)["OUTPUT"].getFeatures())
    rings = [f for f in features if 20 <= abs(f["level"]) <= 90]
    assert sorted(f["level"] for f in rings) == [*range(-90, -10, 10), *range(20, 100, 10)]
    for feature in rings:
        level, (line,) = feature["level"], line_parts(feature.geometry())
        offsets = line - (60 if level > 0 else 200, 50)
        radius = 30 * np.sqrt(np.log(100 / abs(level)))
        assert np.abs(np.hypot(*offsets.T) - radius).max() < 0.4  # a tenth of a cell
        assert feature["is_low"] == (level < 0)
        assert feature["is_index"] == (abs(level) == 50)
        turning = np.sum(offsets[:-1, 0] * offsets[1:, 1] - offsets[1:, 0] * offsets[:-1, 1])
        assert (turning > 0) == (level < 0), "the low side, and so the hachures, is on the left"
        assert feature["spacing_m"] == pytest.approx(10 * 900 / (2 * radius * abs(level)), rel=0.1)


def test_crater_on_a_hill_is_a_low_above_zero(run, tmp_path):
    path = raster(tmp_path, lambda x, y: hill(x, y) - 0.7 * hill(3 * x - 120, 3 * y - 100))
    features = run("contour", INPUT=path, INTERVAL=10)["OUTPUT"].getFeatures()
    rings = sorted((f.geometry().length(), f["is_low"]) for f in features if f["level"] == 50)
    assert [is_low for _, is_low in rings] == [True, False]


def test_lines_stop_at_no_data_and_bands_fill_the_rest(run, tmp_path):
    def holed(x, y):
        return np.where(
            (np.abs(x - 80) < 20) & (np.abs(y - 48) < 12), np.nan, hill_and_hollow(x, y)
        )

    results = run("contour", INPUT=raster(tmp_path, holed), BANDS="TEMPORARY_OUTPUT")
    assert "interval: 10 nT" in run.log.text or "interval: 5 nT" in run.log.text
    points = np.vstack([line_parts(f.geometry())[0] for f in results["OUTPUT"].getFeatures()])
    assert not ((np.abs(points[:, 0] - 80) < 19.9) & (np.abs(points[:, 1] - 48) < 11.9)).any()
    bands = list(results["BANDS"].getFeatures())
    assert sum(f.geometry().area() for f in bands) == pytest.approx(26_000 - 960, rel=0.005)
    for x, y in ((40, 45), (190, 58), (200, 50)):
        (band,) = (f for f in bands if f.geometry().contains(QgsPointXY(x, y)))
        assert band["level_min"] <= hill_and_hollow(x, y) <= band["level_max"]
        assert band["level_max"] - band["level_min"] <= 10


def test_hopeless_rasters_are_explained(run, tmp_path):
    assert (
        run("contour", INPUT=raster(tmp_path, lambda x, y: 0 * x + 3.3))["OUTPUT"].featureCount()
        == 0
    )
    assert "crosses no level" in run.log.text
    with pytest.raises(QgsProcessingException, match="5,000 levels"):
        run("contour", INPUT=raster(tmp_path, hill), INTERVAL=1e-4)
    with pytest.raises(QgsProcessingException, match="no values"):
        run("contour", INPUT=raster(tmp_path, lambda x, y: x * np.nan))
