"""From the empty dock to the example prospect."""

import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtTest import QTest

from magsurvey.scripts.examples.geology import MAGNETITE
from magsurvey.ui.example import load_example


def wait_for_tasks(desk):
    while QgsApplication.taskManager().count():
        QTest.qWait(50)
    desk.settle()


def test_the_empty_dock_offers_the_example_and_then_shows_it(desk, provider):
    project = QgsProject.instance()
    assert "Import a survey" in desk.profile.welcome.text.text()
    desk.click("example")
    desk.unload()
    desk.open()
    wait_for_tasks(desk)
    assert not project.mapLayers()
    desk.click("example")
    wait_for_tasks(desk)
    count = len(project.mapLayers())
    assert all(layer.isValid() for layer in project.mapLayers().values())
    scene = desk.profile.scene
    assert {"Limestone", "Dolerite"} <= {unit.label for unit in scene.ground.units}
    assert scene.ground.terrain is not None
    desk.choose(desk.profile.controls.lines.box, "160")
    assert desk.profile.scene.buried.holes
    desk.click("borehole")
    [target] = desk.borehole.scene.targets
    assert target.position_m[:2] == pytest.approx([MAGNETITE.x_m, MAGNETITE.y_m], abs=3)
    load_example(desk.iface)
    assert len(project.mapLayers()) == count
