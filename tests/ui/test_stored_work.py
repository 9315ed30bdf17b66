"""Work saved by each released format opens whole. The fixtures are never regenerated."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from magsurvey.plugin.history import read_history
from magsurvey.plugin.rasters import read_grid
from magsurvey.plugin.vectors.read import read_layer

FORMATS = sorted((Path(__file__).parent.parent / "fixtures").glob("format*"))


@pytest.fixture(params=FORMATS, ids=lambda folder: folder.name)
def stored(request, tmp_path):
    """A copy, since QGIS writes to the files that it opens."""
    return Path(shutil.copytree(request.param, tmp_path / "stored"))


def test_readings_open_and_can_be_corrected_again(run, stored, examples):
    layer = QgsVectorLayer(str(stored / "readings.gpkg"))
    before = read_layer(layer)
    assert (len(before), before.crs) == (680, "EPSG:32650")
    assert (before["field_nt"][0], before["line"][0]) == (54645.78, "10")
    assert before["time"][0] == np.datetime64("2025-04-17T01:30")
    assert layer.renderer().type() == "categorizedSymbol"
    base = run("importsurvey", INPUT=[examples / "survey" / "base.txt"])["OUTPUT"]
    again = run("removeigrf", INPUT=run("diurnal", INPUT=layer, BASE=base)["OUTPUT"])["OUTPUT"]
    after = read_layer(again)
    np.testing.assert_allclose(after["value_nt"], before["value_nt"], atol=0.5)
    assert list(after.columns) == list(before.columns)
    assert list(after["flag"]) == list(before["flag"])
    assert "magsurvey:surveytomap" in read_history(again)[0]


def test_grid_keeps_its_date_style_and_history(run, stored):
    layer = QgsRasterLayer(str(stored / "grid.tif"))
    assert read_grid(layer).spacing_m == (5, 5)
    assert layer.renderer().type() == "singlebandpseudocolor"
    reduced = QgsRasterLayer(run("reducetopole", INPUT=layer)["OUTPUT"])
    assert "on 2025-04-17" in run.log.text
    assert "magsurvey:surveytomap" in read_history(reduced)[0]


def test_project_opens_with_its_layers_and_the_docks_choices(desk, stored):
    assert QgsProject.instance().read(str(stored / "demo.qgs"))
    desk.settle()
    assert [layer.isValid() for layer in QgsProject.instance().mapLayers().values()] == [True] * 3
    assert desk.profile.scene.track.label == "30"
    assert desk.profile.depth.panel.conditions.boxes["height_m"].value() == 2
