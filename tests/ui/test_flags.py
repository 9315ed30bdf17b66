"""Brushing readings, and flagging them."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from magsurvey.tests.ui import site

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def selected_north(layer):
    return sorted(f.geometry().asPoint().y() - site.ORIGIN[1] for f in layer.selectedFeatures())


def flags(layer):
    return [feature["flag"] for feature in layer.getFeatures() if feature["flag"]]


def saved_as(desk, layer, path, driver):
    QgsVectorFileWriter.writeAsVectorFormat(layer, str(path), "utf-8", layer.crs(), driver)
    copy = site.add(QgsVectorLayer(str(path), "Copy"))
    desk.settle()
    desk.choose(desk.profile.controls.layer, "Copy")
    return copy


def test_brushing_selects_on_the_map_and_the_map_selects_on_the_plot(desk, survey):
    desk.key(Qt.Key.Key_Right)
    desk.click("select")
    desk.drag_profile(99, 107)
    assert selected_north(survey) == [100, 102, 104, 106]
    assert {feature["line"] for feature in survey.selectedFeatures()} == {"L2"}
    desk.drag_profile(199, 203, SHIFT)
    desk.drag_profile(101, 105, CONTROL)
    assert selected_north(survey) == [100, 106, 200, 202]
    desk.click_at(desk.profile.plot, desk.on_profile(50.4))
    assert selected_north(survey) == [50]
    survey.selectByExpression(f"$y > {site.ORIGIN[1] + 395}")
    desk.settle()
    assert desk.curve("selected")[0] == pytest.approx([396, 398, 400])


def test_flagging_in_a_geopackage_is_one_step_of_undo(desk, survey, tmp_path):
    layer = saved_as(desk, survey, tmp_path / "readings.gpkg", "GPKG")
    assert not desk.profile.controls.flag.isEnabled()
    desk.drag_profile(99, 105, SHIFT)
    desk.click("flag")
    assert flags(layer) == ["manual"] * 3
    assert desk.iface.activeLayer() is layer
    assert flags(layer.dataProvider()) == []
    along, values = desk.curve("value_nt")
    assert along[np.isnan(values)] == pytest.approx(desk.curve("flagged")[0])
    assert desk.curve("flagged")[0] == pytest.approx([100, 102, 104])
    layer.undoStack().undo()
    desk.settle()
    assert flags(layer) == []
    assert not desk.curve("flagged").size
    layer.undoStack().redo()
    layer.commitChanges()
    desk.settle()
    assert flags(layer.dataProvider()) == ["manual"] * 3
    assert desk.curve("flagged")[0] == pytest.approx([100, 102, 104])


def test_flagging_again_takes_off_only_that_flag(desk, survey):
    survey.startEditing()
    survey.changeAttributeValue(51, survey.fields().indexOf("flag"), "spike")
    desk.settle()
    for expected in (["spike,manual", "manual"], ["spike"]):
        desk.drag_profile(99, 103, SHIFT)
        desk.key(Qt.Key.Key_F)
        assert flags(survey) == expected


def test_a_layer_with_no_flag_field_gains_one_that_undo_removes(desk):
    table = site.readings_table()
    layer = site.points("Plain", replace(table, columns={"mag": table["value_nt"]}))
    desk.settle()
    desk.drag_profile(99, 103, SHIFT)
    desk.click("flag")
    assert desk.curve("flagged")[0] == pytest.approx([100, 102])
    layer.undoStack().undo()
    desk.settle()
    assert layer.fields().names() == ["mag"]
    assert not desk.curve("flagged").size


def test_a_read_only_layer_is_refused_in_words(desk, survey):
    survey.setReadOnly(True)
    desk.drag_profile(99, 103, SHIFT)
    desk.click("flag")
    assert "Readings cannot be edited" in desk.profile.status.message
    assert survey.selectedFeatureCount() == 2


def test_an_edited_value_moves_the_curve(desk, survey):
    survey.startEditing()
    survey.changeAttributeValue(11, survey.fields().indexOf("value_nt"), 999.0)
    desk.settle()
    assert desk.curve("value_nt")[:, 10] == pytest.approx([20, 999])
    survey.deleteFeature(11)
    desk.settle()
    assert 20 not in desk.curve("value_nt")[0]
