"""The dock in a project's life: saving, clearing, unloading, exporting, and fitting in."""

import csv
import threading
import xml.dom.minidom

import numpy as np
import pytest
from matplotlib.colors import to_hex
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint, QPointF, QRect, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPalette
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QComboBox, QFileDialog, QLineEdit

from magsurvey.core.table import repeated_text
from magsurvey.tests.ui import site
from magsurvey.ui.plot.theme import DARK


def on_disk(layer, folder):
    name, path = layer.name(), str(folder / f"{layer.name()}.gpkg")
    QgsVectorFileWriter.writeAsVectorFormat(layer, path, "utf-8", layer.crs(), "GPKG")
    QgsProject.instance().removeMapLayer(layer)
    return site.add(QgsVectorLayer(path, name))


def export(desk, kind, path):
    """Through the menu and the file dialog."""
    next(a for a in desk.view.export_button.menu().actions() if kind in a.text()).trigger()
    dialog = desk.view.findChildren(QFileDialog)[-1]
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    desk.settle()


def test_the_choices_come_back_with_the_project(desk, tmp_path):
    on_disk(site.readings(), tmp_path), on_disk(site.vectors(), tmp_path), site.dem(tmp_path)
    desk.look_at_site()
    desk.settle()
    desk.click("draw")
    desk.drag(desk.map, desk.at(0, 0), desk.at(0, 300))
    desk.choose(desk.profile.controls.lines.box, "L4")
    desk.tick("Gradient")
    desk.choose(desk.dock.backdrop.boxes["terrain"], "None")
    desk.type_number(desk.profile.depth.panel.conditions.boxes["height_m"], 1.8)
    desk.click("borehole")
    desk.key(Qt.Key.Key_Right)
    desk.type_number(desk.borehole.azimuth, 35)
    project, path = QgsProject.instance(), str(tmp_path / "site.qgs")
    project.write(path)
    assert not project.isDirty()
    project.clear()
    desk.settle()
    assert desk.profile.welcome.isVisible()
    assert desk.profile.depth.panel.conditions.boxes["height_m"].value() == 0
    project.read(path)
    desk.settle()
    assert desk.view is desk.borehole
    assert (desk.borehole.scene.hole.name, desk.borehole.azimuth.value()) == ("ZK2", 35)
    desk.click("profile")
    scene = desk.profile.scene
    assert (scene.track.label, len(scene.curves), scene.ground.terrain) == ("L4", 2, None)
    assert desk.profile.depth.panel.conditions.boxes["height_m"].value() == 1.8
    desk.choose(desk.profile.controls.lines.box, "Drawn line")
    assert desk.profile.scene.track.along[-1] == pytest.approx(300, abs=3)
    desk.dock.close()
    project.write(path)
    assert not project.readEntry("MagSurvey", "dock/state")[1]


@pytest.mark.parametrize(
    "state", ["{", "[1]", '{"profile": {"line": 3, "drawn": "x", "channels": {"survey": [1]}}}']
)
def test_a_damaged_state_is_ignored(desk, survey, state):
    desk.unload()
    QgsProject.instance().writeEntry("MagSurvey", "dock/state", state)
    desk.open()
    assert desk.profile.scene.track.label == "L1"


@pytest.mark.parametrize("view", ["profile", "borehole"])
@pytest.mark.parametrize("is_hurried", [False, True])
def test_removing_each_layer_in_use_leaves_nothing(desk, survey, tmp_path, view, is_hurried):
    layers = [
        site.geology(),
        site.dem(tmp_path),
        site.anomaly_grid(tmp_path),
        site.vectors(),
        survey,
    ]
    desk.settle()
    desk.tick("Anomaly")
    desk.click(view)
    desk.hover(desk.view.plot, QPointF(desk.view.plot.rect().center()))
    assert desk.markers()
    for layer in layers:
        desk.view.plot.keys[Qt.Key.Key_Right]()
        QApplication.processEvents()
        QgsProject.instance().removeMapLayer(layer)
        QApplication.processEvents() if is_hurried else desk.settle()
    desk.settle()
    assert desk.view.welcome.isVisible()
    assert not desk.map_items()


def test_unloading_in_mid_work_leaves_no_connection_tool_or_thread(desk, survey):
    geology, project, canvas = site.geology(), QgsProject.instance(), desk.canvas
    signals = {
        project: ("layersAdded", "layersRemoved", "cleared", "readProject", "writeProject"),
        canvas: ("xyCoordinates", "destinationCrsChanged", "scaleChanged"),
        survey: ("selectionChanged", "attributeValueChanged", "dataChanged", "nameChanged"),
        geology: ("rendererChanged", "geometryChanged"),
    }

    def traces():
        counts = [o.receivers(getattr(o, name)) for o, names in signals.items() for name in names]
        threads = [each for each in threading.enumerate() if "dock" in each.name]
        return counts, canvas.findChildren(QgsMapTool), desk.map_items(), threads

    desk.unload()
    # PyQt frees a connection's proxy from the event loop.
    QApplication.sendPostedEvents(None, 52)
    before = traces()
    desk.open()
    desk.click("draw")
    desk.click_at(desk.map, desk.at(0, 0))
    desk.hover(desk.map, desk.at(0, 100))
    desk.profile.depth.measure("value_nt", 110, 330)
    assert traces() != before
    desk.unload()
    QApplication.sendPostedEvents(None, 52)
    assert traces() == before
    assert canvas.mapTool() is None
    desk.open()
    assert desk.profile.plot.isVisible()


def test_closing_the_dock_clears_the_map_and_opening_it_catches_up(desk, survey):
    desk.click("click")
    desk.dock.close()
    survey.setSubsetString("line = 'L3'")
    desk.settle()
    assert not desk.map_items()
    assert desk.canvas.mapTool() is None
    desk.dock.show()
    desk.settle()
    assert desk.profile.scene.track.label == "L3"
    assert len(desk.map_items()) == 1


@pytest.mark.parametrize("view", ["profile", "borehole"])
def test_both_views_export_pictures(desk, survey, tmp_path, view):
    site.vectors()
    desk.click(view)
    for kind in ("PNG", "SVG", "PDF"):
        export(desk, kind, tmp_path / "plot")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["plot.pdf", "plot.png", "plot.svg"]
    assert QImage(str(tmp_path / "plot.png")).width() > 2000
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")
    drawing = xml.dom.minidom.parse(str(tmp_path / "plot.svg")).toxml()
    assert {"profile": "Line L1", "borehole": "Hole ZK1"}[view] in drawing


def test_csv_holds_the_plotted_numbers_and_no_formula(desk, tmp_path):
    table = site.readings_table()
    site.points("Readings", table.with_columns(flag=repeated_text("=1+1", len(table))))
    site.geology(), site.vectors()
    desk.settle()
    rows = {}
    for view in ("profile", "borehole"):
        desk.click(view)
        export(desk, "CSV", tmp_path / view)
        with (tmp_path / f"{view}.csv").open(encoding="utf-8-sig") as file:
            rows[view] = list(csv.DictReader(file))
    row = rows["profile"][100]
    assert [float(row[name]) for name in ("distance_m", "y", "value_nt")] == pytest.approx(
        [200, site.ORIGIN[1] + 200, table["value_nt"][100]], rel=1e-9
    )
    assert (row["unit"], row["flag"]) == ("Schist", "'=1+1")
    row = rows["borehole"][-1]
    truth = site.dipole_nt(site.hole_places_m("ZK2", [200]))[0]
    assert (row["hole"], float(row["dz_nt"])) == ("ZK2", pytest.approx(truth[2]))


def test_an_export_that_cannot_be_written_says_so(desk, survey, tmp_path):
    (tmp_path / "file").touch()
    for name in ("plot.png", "plot.csv"):
        desk.profile.export_to(tmp_path / "file" / name)
        desk.settle()
        assert f"{name} cannot be written" in desk.profile.status.message


@pytest.mark.parametrize("side", ["Right", "Bottom"])
def test_everything_fits_a_small_screen(desk, survey, tmp_path, side):
    site.geology(), site.dem(tmp_path), site.vectors()
    desk.unload()
    desk.open(getattr(Qt.DockWidgetArea, f"{side}DockWidgetArea"))
    window = desk.iface.mainWindow()
    window.resizeDocks([desk.dock], [380], Qt.Orientation.Horizontal)
    desk.settle()
    desk.drag_profile(110, 330)
    desk.choose_method("fit")
    for view in ("profile", "borehole"):
        desk.click(view)
        assert (window.width(), window.height()) == (1366, 700)
        assert desk.dock.width() <= 380 if side == "Right" else desk.dock.height() <= 320
        assert min(desk.view.plot.width(), desk.view.plot.height()) > 200
        for widget in desk.view.findChildren((QAbstractButton, QComboBox)):
            if widget.isVisible():
                assert desk.view.rect().contains(
                    QRect(widget.mapTo(desk.view, QPoint()), widget.size())
                )


def test_the_plot_turns_dark_with_the_window(desk, survey):
    palette = QPalette(QColor("#303030"), QColor("#303030"))
    desk.dock.setPalette(palette)
    desk.settle()
    assert to_hex(desk.profile.plot.figure.get_facecolor()) == DARK.paper
    assert desk.profile.plot.grab().toImage().pixelColor(2, 2).name() == DARK.paper


@pytest.mark.filterwarnings("error:Glyph")
def test_chinese_names_have_their_glyphs(desk):
    table = site.readings_table()
    layer = site.points("读数", table)
    layer.setFieldAlias(layer.fields().indexOf("value_nt"), "磁异常")
    site.shapes(
        "地质", "Polygon", "EPSG:32650", {"花岗岩": "Polygon((-9 0,9 0,9 300,-9 300,-9 0))"}
    )
    desk.settle()
    assert {"磁异常", "花岗岩"} <= set(desk.words())
    assert np.isfinite(desk.curve("value_nt")).all()
