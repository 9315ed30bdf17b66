"""Depths by dragging, the fitted body, and saved picks."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, Qt

from magsurvey.core.models.registry import FIT_BODIES
from magsurvey.core.table import Table
from magsurvey.scripts.examples import geology
from magsurvey.scripts.examples import survey as example
from magsurvey.tests.ui import site


@pytest.fixture
def tool(desk, survey):
    """The depth tool, after a drag across the dyke."""
    desk.drag_profile(110, 330)
    return desk.profile.depth


def drag_handle(desk, label, index, along_m=0.0, value=0.0):
    x, y = desk.curve(label)[:, index]
    desk.drag(desk.profile.plot, desk.on_profile(x, y), desk.on_profile(x + along_m, y + value))


def test_one_drag_gives_every_depth_with_its_construction(desk, tool):
    assert list(tool.picks) == list(tool.panel.rows)
    for method, pick in tool.picks.items():
        share = 0.03 if method in ("half_width", "fit") else 0.15
        assert pick.depth_m == pytest.approx(site.DYKE_DEPTH_M, rel=share)
        assert tool.panel.rows[method].text(1) == f"{pick.depth_m:.1f} m"
    assert tool.panel.rows["half_width"].text(3) == "Thin dyke"
    assert "I 59°" in tool.panel.note.text()
    along, heights = desk.curve("marks")
    assert heights == pytest.approx(site.dyke_nt(along), abs=3)
    assert heights == pytest.approx(site.dyke_nt(np.arange(400)).max() / 2, abs=3)
    assert desk.curve("baseline")[1] == pytest.approx(0, abs=2)
    assert desk.markers() == [pytest.approx([0, site.DYKE_NORTH_M], abs=0.5)]
    desk.choose_method("half_slope")
    assert (len(desk.curve("marks")[0]), len(desk.drawn("measure"))) == (4, 6)
    desk.key(Qt.Key.Key_Escape)
    assert not tool.panel.isVisible()
    assert not desk.drawn("marks") + desk.markers()


def test_handles_move_the_marks_the_baseline_and_the_window(desk, tool):
    desk.choose(tool.panel.body, "Thin dyke")
    depth_m, width_m = tool.pick.depth_m, np.ptp(desk.curve("marks")[0])
    drag_handle(desk, "marks", 1, along_m=-0.6 * width_m)
    assert tool.pick.depth_m == pytest.approx(0.4 * depth_m, rel=0.03)
    drag_handle(desk, "handles", 0, value=60)
    assert desk.curve("baseline")[1][[0, -1]] == pytest.approx([60, 0], abs=5)
    assert tool.pick.depth_m < 0.97 * depth_m
    edge = desk.on_profile(tool.window.ends_m[1])
    desk.drag(desk.profile.plot, edge, QPointF(desk.on_profile(380)))
    assert tool.window.ends_m == pytest.approx((110, 380), abs=1)
    assert tool.pick.depth_m == pytest.approx(depth_m, rel=0.02)


def test_sensor_height_and_strike_change_the_depth(desk, tool):
    boxes = tool.panel.conditions.boxes
    desk.choose(tool.panel.body, "Thin dyke")
    desk.type_number(boxes["height_m"], 2)
    assert tool.pick.depth_m == pytest.approx(13, abs=0.4)
    desk.type_number(boxes["strike_deg"], 30)
    assert tool.pick.depth_m == pytest.approx(15 / 2 - 2, abs=0.3)


def test_the_fitted_curve_and_section_follow_the_parameters(desk, tool):
    desk.choose(tool.panel.body, "Thin dyke")
    desk.choose_method("fit")
    along, model = desk.curve("model")
    assert model == pytest.approx(site.dyke_nt(along), abs=2)
    assert np.std(desk.curve("residual")[1]) < 0.8
    desk.type_number(tool.panel.parameters.boxes["depth_m"], 30)
    # A thin sheet's anomaly is inversely as its depth.
    own = desk.curve("model")[1] - desk.curve("baseline")[1]
    assert np.ptp(own) == pytest.approx(np.ptp(model) / 2, rel=0.03)
    assert np.std(desk.curve("residual")[1]) > 20
    assert desk.drawn("body")[0].get_xy()[:, 1].min() == pytest.approx(30, abs=1)
    assert tool.panel.rows["fit"].text(2) == "set by hand"


def test_a_pick_goes_through_the_edit_buffer_of_a_new_layer(desk, tool):
    desk.click(tool.panel.save)
    [layer] = QgsProject.instance().mapLayersByName("Picks")
    [pick] = layer.getFeatures()
    point = pick.geometry().asPoint()
    assert [point.x(), point.y()] == pytest.approx(np.add(site.ORIGIN, (0, 220)), abs=0.5)
    assert (pick["line"], pick["method"]) == ("L1", "half_width")
    assert pick["depth_min_m"] < site.DYKE_DEPTH_M < pick["depth_max_m"]
    assert layer.dataProvider().featureCount() == 0
    assert desk.curve("picks").T[0] == pytest.approx([220, 15], abs=0.5)
    layer.undoStack().undo()
    desk.settle()
    assert layer.featureCount() == 0
    assert not desk.drawn("picks")


def test_enter_saves_into_the_users_layer_in_its_own_crs(desk, tool):
    layer = site.add(
        QgsVectorLayer("MultiPoint?crs=EPSG:3857&field=depth_m:double", "Mine", "memory")
    )
    desk.settle()
    desk.choose(desk.dock.backdrop.boxes["picks"], "Mine")
    desk.key(Qt.Key.Key_Return)
    [pick] = layer.getFeatures()
    assert desk.in_site(pick.geometry().vertexAt(0)) == pytest.approx([0, 220], abs=0.5)
    assert pick["depth_m"] == pytest.approx(15, abs=0.5)


def test_a_window_with_nothing_in_it_gives_no_number(desk, tool):
    for window, words in (((10, 70), "No anomaly"), ((10, 16), "too few readings")):
        desk.key(Qt.Key.Key_Escape)
        desk.drag_profile(*window)
        assert words in tool.panel.note.text()
        assert not tool.picks
        assert not tool.panel.save.isEnabled()
    desk.key(Qt.Key.Key_Right)
    assert not tool.panel.isVisible()


def test_a_local_grid_asks_for_the_field(desk):
    site.points("Readings", replace(site.readings_table(), crs=None))
    desk.settle()
    desk.drag_profile(110, 330)
    tool = desk.profile.depth
    assert "under Settings" in tool.panel.note.text()
    for name, value in (("inclination_deg", 60), ("declination_deg", 0), ("intensity_nt", 54000)):
        desk.type_number(tool.panel.conditions.boxes[name], value)
    assert tool.pick.depth_m == pytest.approx(15, rel=0.03)


def test_depth_from_a_raster_but_never_from_the_terrain(desk, tmp_path):
    site.anomaly_grid(tmp_path), site.dem(tmp_path)
    desk.look_at_site()
    desk.settle()
    desk.click("draw")
    desk.drag(desk.map, desk.at(50, 400), desk.at(50, 0))
    desk.drag_profile(60, 300)
    tool = desk.profile.depth
    assert tool.pick.depth_m == pytest.approx(15, rel=0.03)
    desk.tick("DEM")
    desk.tick("Anomaly")
    desk.drag_profile(60, 300)
    assert "need the magnetic field" in tool.panel.note.text()


def test_slope_rules_are_doubted_over_a_sphere(desk):
    table = site.readings_table()
    # A vertical dipole under the first line, in a vertical field.
    squared = (table.x - site.ORIGIN[0]) ** 2 + (table.y - site.ORIGIN[1] - 200) ** 2
    values = 1e6 * (2 * 20**2 - squared) / (squared + 20**2) ** 2.5
    site.points("Readings", table.with_columns(value_nt=values))
    desk.settle()
    tool = desk.profile.depth
    desk.type_number(tool.panel.conditions.boxes["inclination_deg"], 90)
    desk.drag_profile(60, 340)
    assert (tool.method, tool.pick.details["model"]) == ("half_width", "sphere")
    assert tool.pick.depth_m == pytest.approx(20, rel=0.02)
    desk.choose_method("tangent")
    assert "slope rules are for dykes" in tool.panel.note.text()
    assert "not_a_dyke" in tool.pick.flags


def test_a_narrow_window_is_zoomed_to_until_it_is_left(desk, survey):
    desk.drag_profile(180, 270)
    assert np.ptp(desk.profile.figure.view) < 210
    desk.key(Qt.Key.Key_Escape)
    assert desk.profile.figure.view == desk.profile.figure.whole


def test_a_grids_history_says_what_its_anomalies_mean(desk, run, tmp_path):
    grid = site.raster(tmp_path / "a.tif", "Anomaly", lambda _, north: site.dyke_nt(north), 3.0)
    for name, more in (("reducetopole", {}), ("upwardcontinue", {"HEIGHT": 10})):
        path = run(name, INPUT=grid, OUTPUT=tmp_path / f"{name}.tif", **more)["OUTPUT"]
        site.add(QgsRasterLayer(path, name))
    desk.look_at_site()
    desk.settle()
    desk.click("draw")
    desk.drag(desk.map, desk.at(200, 0), desk.at(200, 400))
    desk.drag_profile(110, 330)
    tool = desk.profile.depth
    assert "unfiltered" in tool.panel.note.text()
    desk.tick("reducetopole")
    desk.tick("upwardcontinue")
    desk.drag_profile(110, 330)
    assert tool.findings.setting.main.inclination_deg == 90
    assert tool.pick.depth_m == pytest.approx(15, rel=0.05)


def test_every_body_has_a_box_for_each_of_its_sizes(desk):
    sizes = {size for kind in FIT_BODIES for size in (kind.strength, *kind.fitted) if size}
    assert sizes <= set(desk.profile.depth.panel.parameters.boxes)


def test_a_window_on_a_neighbours_flank_gives_no_wrong_depth_quietly(desk):
    y = geology.SOUTH + np.arange(0, 400, 2.4)
    x = np.full(len(y), geology.WEST + 300)
    values = example.true_anomaly_nt(x, y) + np.random.default_rng(1).normal(0, 0.4, len(y))
    site.points("Readings", Table({"value_nt": values}, x, y, crs=geology.CRS))
    desk.settle()
    desk.drag_profile(5, 150)
    top_m = geology.DATUM_M - geology.DYKES[1].depth_m
    depth_m = geology.elevation_m(x[35], y[35]) + geology.SENSOR_HEIGHT_M - top_m
    assert len(desk.profile.depth.picks) == 5
    for pick in desk.profile.depth.picks.values():
        assert pick.flags or pick.depth_min_m < depth_m < pick.depth_max_m


def test_a_survey_in_feet_gives_metres_and_a_pick_in_its_place(desk):
    feet = QgsCoordinateReferenceSystem.fromProj("+proj=utm +zone=50 +datum=WGS84 +units=ft")
    table = site.readings_table()
    site.points("Feet", replace(table, x=table.x / 0.3048, y=table.y / 0.3048, crs=feet.toWkt()))
    site.geology()
    desk.look_at_site()
    desk.settle()
    assert desk.profile.scene.ground.units[0].end == pytest.approx(site.CONTACT_NORTH_M, abs=0.1)
    desk.drag_profile(110, 330)
    assert desk.markers() == [pytest.approx([0, site.DYKE_NORTH_M], abs=0.5)]
    desk.key(Qt.Key.Key_Return)
    assert desk.curve("picks").T[0] == pytest.approx([220, 15], abs=0.5)
