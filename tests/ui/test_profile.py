"""Choosing lines and channels, and moving about the profile."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from magsurvey.core.grid import Grid
from magsurvey.core.projection import transform
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.rasters import write_grid
from magsurvey.scripts.dockdriver import RIGHT
from magsurvey.tests.ui import site


def line(desk):
    return desk.profile.controls.lines.box.currentText()


def test_lines_are_listed_stepped_and_all_read_northward(desk, survey):
    assert line(desk) == "L1"
    desk.key(Qt.Key.Key_Right)
    assert line(desk) == "L2"
    # L2 was walked southward.
    along, values = desk.curve("value_nt")
    assert values == pytest.approx(site.dyke_nt(along), abs=2)
    assert "S → N" in desk.words()
    desk.click("next")
    desk.key(Qt.Key.Key_PageDown)
    desk.key(Qt.Key.Key_Up)
    assert line(desk) == "L3"
    desk.choose(desk.profile.controls.lines.box, "L6")
    desk.key(Qt.Key.Key_Right)
    assert line(desk) == desk.profile.scene.track.label == "L6"


def test_a_click_on_the_map_takes_the_nearest_line_and_esc_gives_the_map_back(desk, survey):
    pan = QgsMapToolPan(desk.canvas)
    desk.canvas.setMapTool(pan)
    desk.click("click")
    desk.click_at(desk.map, desk.at(125, 300))
    assert line(desk) == "L4"
    [band] = desk.map_items()
    assert desk.in_site(band.getPoint(0, 0)) == pytest.approx([120, 0], abs=0.01)
    desk.click_at(desk.map, desk.at(440, 300))
    assert line(desk) == "L4"
    assert "no survey line there" in desk.profile.status.message
    desk.key(Qt.Key.Key_Escape, desk.canvas)
    assert desk.canvas.mapTool() is pan
    assert not desk.profile.controls.click.isChecked()
    desk.canvas.unsetMapTool(pan)


def test_channels_share_a_panel_only_when_they_share_a_scale(desk, survey, tmp_path):
    site.anomaly_grid(tmp_path)
    site.base()
    desk.settle()
    for name in ("Raw reading", "Gradient", "Anomaly", "Base record"):
        desk.tick(name)
    panels = desk.profile.figure.curve_panels
    assert [[curve.name for curve, _ in panel.curves] for panel in panels] == [
        ["Value", "Anomaly"],
        ["Raw reading"],
        ["Gradient"],
        ["Base"],
    ]
    along, sampled = panels[0].axes.lines[1].get_xydata().T
    assert sampled == pytest.approx(site.dyke_nt(along), abs=1)
    # The first line is walked at a metre a second.
    along, base = desk.curve("base record")
    assert base == pytest.approx(site.base_nt(along), abs=1e-6)
    desk.tick("Value")
    assert not desk.drawn("value_nt")


def test_against_time_the_base_shows_its_own_readings(desk, survey):
    site.base()
    desk.settle()
    desk.tick("Base record")
    desk.choose(desk.profile.controls.axis, "Time")
    start = site.START.astype(float) / 1e3
    seconds, _ = desk.curve("value_nt")
    assert seconds - start == pytest.approx(np.arange(0, 401, 2))
    seconds, base = desk.curve("base record")
    assert set(np.diff(seconds)) == {20}
    assert base == pytest.approx(site.base_nt(seconds - start))
    assert {"Time (UTC), 2025-06-01", "02:03:00"} <= set(desk.words())
    assert not desk.profile.controls.depth.isEnabled()


def test_gaps_stay_gaps_and_flagged_readings_are_crosses_off_the_curve(desk):
    table = site.readings_table()
    north = table.y - site.ORIGIN[1]
    flags = text_column([{40: "spike", 60: "dropout"}.get(at, "") for at in north.tolist()])
    values = np.where(north == 60, -50_000, table["value_nt"])
    table = table.with_columns(flag=flags, value_nt=values)
    site.points("Readings", table.take((north <= 100) | (north >= 130)))
    desk.settle()
    along, drawn = desk.curve("value_nt")
    assert along[np.isnan(drawn)] == pytest.approx([40, 60, 130])
    assert desk.curve("flagged")[0] == pytest.approx([40, 60])
    assert desk.drawn("flagged_off_scale")[1].get_xdata() == pytest.approx([60])
    assert desk.profile.figure.stack[0].get_ylim()[0] > -200
    desk.hover(desk.profile.plot, desk.on_profile(40))
    assert "flagged: spike" in desk.profile.status.readout


def test_the_cursor_links_plot_and_map_without_drawing_the_curves(desk, survey):
    drawings = []
    desk.profile.plot.mpl_connect("draw_event", drawings.append)
    desk.hover(desk.profile.plot, desk.on_profile(100))
    assert desk.markers() == [pytest.approx([0, 100], abs=0.01)]
    desk.hover(desk.map, desk.at(3, 216))
    assert desk.profile.plot.overlay[0].at == pytest.approx(216, abs=2)
    value = survey.getFeature(desk.profile.pointer.sample + 1)["value_nt"]
    assert f"Value {value:.1f} nT" in desk.profile.status.readout
    desk.hover(desk.map, desk.at(300, 216))
    assert not desk.profile.plot.overlay
    assert not desk.markers()
    assert not drawings


def test_wheel_zooms_about_the_mouse_and_the_right_button_pans(desk, survey):
    figure, at = desk.profile.figure, desk.on_profile(220)
    desk.scroll(at, 4)
    start, end = figure.view
    assert end - start < 140
    assert desk.profile.plot.to_data(figure.stack[0], at)[0] == pytest.approx(220)
    desk.drag(desk.profile.plot, at, desk.on_profile(200), RIGHT)
    assert figure.view == pytest.approx((start + 20, end + 20), abs=0.3)
    desk.key(Qt.Key.Key_Home)
    assert figure.view == figure.whole


def test_a_line_drawn_across_a_raster_keeps_its_hole(desk, tmp_path):
    site.anomaly_grid(tmp_path, hole=(80, 100))
    site.dem(tmp_path)
    desk.look_at_site()
    desk.settle()
    desk.click("draw")
    for place in ((50, 0), (50, 300), (150, 300)):
        desk.click_at(desk.map, desk.at(*place))
    desk.click_at(desk.map, desk.at(150, 300), RIGHT)
    [curve], route = desk.profile.scene.curves, desk.profile.scene.track.route
    north = route.y_m - site.ORIGIN[1]
    assert (curve.name, line(desk)) == ("Anomaly", "Drawn line")
    assert route.along[-1] == pytest.approx(400, abs=4)
    assert np.isnan(curve.values[abs(north - 90) < 9]).all()
    outside = abs(north - 90) > 12
    assert curve.values[outside] == pytest.approx(site.dyke_nt(north[outside]), abs=1)
    assert desk.canvas.mapTool() is None


def test_a_selected_line_feature_in_degrees_is_measured_in_metres(desk, survey, tmp_path):
    site.anomaly_grid(tmp_path)
    paths = {"a": "MultiLineString((0 0,0 10),(10 100,310 500))"}
    traverses = site.shapes("Traverses", "MultiLineString", "EPSG:4326", paths)
    desk.click("feature")
    assert "No line is selected" in desk.profile.status.message
    traverses.selectAll()
    desk.click("feature")
    assert desk.profile.scene.track.along[-1] == pytest.approx(500, abs=0.01)
    desk.key(Qt.Key.Key_Right)
    assert [curve.key for curve in desk.profile.scene.curves] == ["value_nt"]


def test_a_line_drawn_with_no_raster_says_so(desk, survey):
    desk.click("draw")
    desk.drag(desk.map, desk.at(0, 0), desk.at(100, 300))
    assert "no raster" in desk.profile.welcome.text.text()
    desk.click("next")
    assert desk.profile.plot.isVisible()


@pytest.mark.parametrize("crs", ["EPSG:4326", None])
def test_a_foreign_layer_of_shuffled_points_with_one_field(desk, crs):
    table = site.readings_table().take(np.random.default_rng(1).permutation(6 * 201))
    x, y = transform(table.x, table.y, table.crs, crs or table.crs)
    site.points("points $1_", Table({"TMI $x^$": table["value_nt"]}, x, y, crs=crs))
    desk.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desk.settle()
    assert desk.profile.controls.lines.box.count() == 6
    along, values = desk.curve("TMI $x^$")
    assert values == pytest.approx(site.dyke_nt(along), abs=2)
    assert not desk.profile.controls.axis.isEnabled()


def test_a_filter_that_leaves_nothing_is_explained_and_undone(desk, survey):
    survey.setSubsetString("line = 'none'")
    desk.settle()
    assert "Readings has no readings" in desk.profile.welcome.text.text()
    assert not desk.map_items()
    survey.setSubsetString("line = 'L5'")
    desk.settle()
    assert line(desk) == "L5"


def test_a_rotated_raster_is_read_on_its_own_cells(desk, survey, tmp_path):
    turn = 0.5 * np.exp(1j * np.radians(30))
    column, row = np.meshgrid(np.arange(1200) + 0.5, np.arange(1200) + 0.5)
    places = complex(-300, 300) + turn * (column - 1j * row)
    west, north = np.add(site.ORIGIN, (-300, 300))
    transform = (west, turn.real, turn.imag, north, turn.imag, -turn.real)
    write_grid(tmp_path / "turned.tif", Grid(places.imag, transform, "EPSG:32650"))
    layer = site.add(QgsRasterLayer(str(tmp_path / "turned.tif"), "Northing"))
    desk.settle()
    desk.tick("Northing")
    along, values = desk.curve(layer.id())
    assert values == pytest.approx(along, abs=1e-3)


def test_the_dock_moves_on_to_a_corrected_layer_unless_one_was_chosen(desk, survey):
    table, box = site.readings_table(), desk.profile.controls.layer
    table = table.with_columns(diurnal_nt=np.zeros(len(table)))
    site.points("Diurnal", table)
    desk.settle()
    assert box.currentText() == "Diurnal"
    desk.choose(box, "Readings")
    site.points("Reduced", table.with_columns(igrf_nt=np.zeros(len(table))))
    desk.settle()
    assert box.currentText() == "Readings"
