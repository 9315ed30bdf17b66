import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)

from magsurvey.core.grid import Grid
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.rasters import write_grid
from magsurvey.plugin.styles.greyscale import greyscale_style
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.write import memory_layer

RAMP = np.tile(np.linspace(-100, 100, 41), (20, 1))
PIXELS_PER_MM = 4


@pytest.fixture
def project():
    """In degrees and on an ellipsoid, neither of which may reach the sheet."""
    instance = QgsProject.instance()
    instance.clear()
    instance.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    instance.setEllipsoid("EPSG:7030")
    yield instance
    instance.clear()


def saved(folder, grid, history=()):
    write_grid(folder / "ramp.tif", grid, history)
    return folder / "ramp.tif"


def printed(run, project, **parameters):
    return project.layoutManager().layoutByName(run("mapsheet", **parameters)["LAYOUT"])


def colour_at(image, item, across, down):
    box = item.mapRectToScene(item.rect())
    x, y = box.left() + across * box.width(), box.top() + down * box.height()
    return image.pixelColor(round(x * PIXELS_PER_MM), round(y * PIXELS_PER_MM)).getRgb()[:3]


def labels(layout):
    return [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]


@pytest.mark.parametrize(
    ("crs", "west", "north", "cell"),
    [
        ("EPSG:32633", 500000, 5600000, 10),
        ("EPSG:2263", 990000, 200000, 32.808),
        ("EPSG:4326", 15, 0.001, 10 / 111319),
        (None, 500000, 5600000, 10),
    ],
)
def test_the_scale_and_its_bar_are_true(run, project, tmp_path, crs, west, north, cell):
    path = saved(tmp_path, Grid.north_up(RAMP, west, north, cell, crs))
    layout = printed(run, project, INPUT=path, DRAW_CONTOURS=False, OUTPUT=tmp_path / "map.pdf")
    plan, bar = layout.itemById("map"), layout.itemById("Single Box")
    assert plan.scale() == pytest.approx(2000, abs=0.01)
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4 * PIXELS_PER_MM)
    across = np.arange(4, plan.rect().width() - 4, 0.25) / plan.rect().width()
    inked = [min(colour_at(image, plan, at, 0.47)) < 245 for at in across]
    assert np.ptp(across[inked]) * plan.rect().width() == pytest.approx(205, abs=1.5)
    segment_m = bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit()
    rows, columns = np.linspace(0, 1, 25), np.linspace(0, 1, 200)
    black = [[max(colour_at(image, bar, x, y)) < 60 for x in columns] for y in rows]
    # The two or three rows with the bar's frame in them are darker than those through its boxes.
    filled_mm = np.sort(np.mean(black, axis=1))[-4] * bar.rect().width()
    assert filled_mm == pytest.approx(segment_m / 2, abs=1)
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("is_grey", [False, True])
def test_the_colour_bar_shows_the_colours_of_the_map(run, project, tmp_path, is_grey):
    grid = Grid.north_up(RAMP, -102.5, 100, 5)  # a cell's value is its easting
    layer = QgsRasterLayer(str(saved(tmp_path, grid)), "ramp")
    if is_grey:
        greyscale_style(grid, (-80, 80))(project.addMapLayer(layer))
    layout = printed(run, project, INPUT=layer, DRAW_CONTOURS=False)
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4 * PIXELS_PER_MM)
    plan, bar = layout.itemById("map"), layout.itemById("colour bar")
    texts = [label.text().replace("−", "-") for label in labels(layout)]
    marks = sorted(float(text.split()[-1]) for text in texts if text[0] == "–")
    assert len(marks) == (5 if is_grey else 13)
    for value in (-70, -25, 15, 60):
        across = (value - plan.extent().xMinimum()) / plan.extent().width()
        down = np.interp(value, marks, np.linspace(1, 0, len(marks)))
        on_bar = colour_at(image, bar, 0.5, down)
        assert colour_at(image, plan, across, 0.45) == pytest.approx(on_bar, abs=8)
    assert len(project.mapLayers()) == 1


def test_contours_picks_and_history(run, project, tmp_path):
    grid = Grid.north_up(RAMP, 500000, 5600000, 10, "EPSG:32633")
    columns = {"depth_m": np.array([12.0]), "flag": text_column([""])}
    table = Table(columns, np.array([500100.0]), np.array([5599900.0]), crs=grid.crs)
    given = {"INPUT": saved(tmp_path, grid, ["grid: FILE=[% 6 * 7 %].txt"]), "TITLE": "[% 6 * 7 %]"}
    layout = printed(run, project, **given, PICKS=memory_layer("picks", Features.points(table)))
    picks, contours, _ = layout.itemById("map").layers()
    assert picks.labelsEnabled()
    assert contours.featureCount() > 10
    assert "grid: FILE=" in layout.itemById("history").text()
    assert sum("6 * 7" in label.currentText() for label in labels(layout)) == 2
    assert printed(run, project, **given, CONTOURS=contours, SCALE=500).name().endswith("(2)")
    assert "only the middle fits" in run.log.warnings[0]


def test_a_long_history_goes_overleaf(run, project, tmp_path):
    steps = [f"step {number}: " + "KEY=value; " * 30 for number in range(30)]
    path = saved(tmp_path, Grid.north_up(RAMP, 0, 0, 1), steps)
    layout = printed(run, project, INPUT=path, DRAW_CONTOURS=False)
    assert {label.text() for label in labels(layout) if label.page() > 0} >= set(steps)


def test_an_empty_grid_is_refused(run, project, tmp_path):
    with pytest.raises(QgsProcessingException, match="no values"):
        run("mapsheet", INPUT=saved(tmp_path, Grid.north_up(RAMP * np.nan, 0, 0, 1)))
    assert not project.layoutManager().layouts()
