"""What holds for the outputs of any algorithm, shown on one of them."""

import gc
import weakref

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from magsurvey.core.table import Table, repeated_text
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer


def survey(count=30, level=55_000.0):
    columns = {
        "tmi": level + np.arange(count, dtype=float),
        "note": repeated_text("=cmd()", count),
        "time": np.full(count, np.datetime64("2025-01-01T12:00", "ms")),
    }
    table = Table(columns, np.linspace(116.4, 116.41, count), np.full(count, 39.9), crs="EPSG:4326")
    return memory_layer("walk", Features.points(table))


def test_unnamed_output_is_a_styled_temporary_layer_with_history(run):
    first = run("removeigrf", INPUT=survey())["OUTPUT"]
    second = run("removeigrf", INPUT=first, ELEVATION=50)["OUTPUT"]
    assert second.renderer().type() == "graduatedSymbol"
    before, last = second.metadata().history()
    assert "INPUT=walk" in before and "FIELD=tmi" in before
    assert "magsurvey:removeigrf" in last and "ELEVATION=50" in last and "MagSurvey 0." in last
    assert run.log.percentages == sorted(run.log.percentages) and run.log.percentages[-1] == 100


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson"])
def test_files_reopen_with_style_history_and_times(run, tmp_path, name):
    path = run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / "new" / name)["OUTPUT"]
    layer = QgsVectorLayer(path)
    assert layer.renderer().type() == "graduatedSymbol"
    assert read_layer(layer)["time"][0] == np.datetime64("2025-01-01T12:00")
    assert len(run("removeigrf", INPUT=path)["OUTPUT"].metadata().history()) == 2
    assert not list(tmp_path.glob("new/.*"))


def test_large_temporary_output_is_still_a_layer(run):
    layer = run("removeigrf", INPUT=survey(50_001))["OUTPUT"]
    assert layer.featureCount() == 50_001
    assert layer.renderer().type() == "graduatedSymbol" and layer.metadata().history()


def test_a_finished_run_lets_go_of_its_input(run):
    layer = survey()
    seen = weakref.ref(layer)
    gc.disable()
    try:
        run("removeigrf", INPUT=layer)
        del layer
        assert seen() is None
    finally:
        gc.enable()


@pytest.mark.parametrize(
    "name, written", [("a", "a.gpkg"), ("a.2025", "a.2025.gpkg"), ("A.GPKG", "A.GPKG")]
)
def test_the_result_names_the_file_that_was_written(run, tmp_path, name, written):
    assert run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / name)["OUTPUT"] == str(
        tmp_path / written
    )
    assert [file.name for file in tmp_path.iterdir()] == [written]


def test_csv_cells_are_not_formulas(run, tmp_path):
    run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / "a.csv")
    assert ",'=cmd()," in (tmp_path / "a.csv").read_text()


def test_table_in_an_existing_geopackage_keeps_the_others(run, tmp_path):
    path = run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    target = f"ogr:dbname='{path}' table=\"b\" (geom)"
    run("removeigrf", INPUT=path + "|layername=a", OUTPUT=target)
    assert [QgsVectorLayer(f"{path}|layername={n}").featureCount() for n in "ab"] == [30, 30]


@pytest.mark.parametrize("cancel_at", [5, 40, 72])
def test_cancelled_run_leaves_the_older_file(run, tmp_path, cancel_at):
    path = tmp_path / "a.gpkg"
    path.write_text("older")
    assert run("removeigrf", INPUT=survey(), OUTPUT=path, cancel_at=cancel_at) == {}
    assert [file.read_text() for file in tmp_path.iterdir()] == ["older"]


def test_errors_are_plain_and_inputs_are_never_replaced(run, tmp_path):
    path = run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="is an input") as caught:
        run("removeigrf", INPUT=path, OUTPUT=path)
    assert "Traceback" not in str(caught.value)
    with pytest.raises(QgsProcessingException, match="no field 'nope'"):
        run("removeigrf", INPUT=path, FIELD="nope")


def test_selection_is_honoured_in_file_order(run, tmp_path, qgis_new_project):
    layer = QgsVectorLayer(run("removeigrf", INPUT=survey(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([20, 3, 11])
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert list(read_layer(run("removeigrf", INPUT=chosen)["OUTPUT"])["tmi"] - 55_000) == [
        2,
        10,
        19,
    ]


def test_loaded_file_is_styled_and_shows_new_rows_after_a_second_run(
    provider, tmp_path, qgis_new_project, monkeypatch
):
    import processing

    # The test runner's interface has no layer tree, which later versions of QGIS ask it for.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    for count in (30, 12):
        given = {"INPUT": survey(count), "OUTPUT": str(tmp_path / "a.gpkg")}
        processing.runAndLoadResults("magsurvey:removeigrf", given)
        for layer in QgsProject.instance().mapLayers().values():
            assert len(list(layer.getFeatures())) == count
            assert layer.renderer().type() == "graduatedSymbol" and layer.metadata().history()
        assert QgsProject.instance().count()
