"""The borehole view, on holes that pass a dipole."""

import numpy as np
import pytest
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt

from magsurvey.core.table import text_column
from magsurvey.tests.ui import site


@pytest.fixture
def view(desk):
    site.vectors()
    desk.click("borehole")
    desk.look_at_site()
    return desk.borehole


def holes(view):
    return [hole.name for hole in view.scene.holes]


def arrows(desk):
    """The tails and the parts of the chosen hole's arrows, which are drawn last."""
    quiver = desk.drawn("arrows")[-1]
    return quiver.get_offsets(), np.column_stack([quiver.U, quiver.V])


def test_logs_section_and_curve_show_the_dipoles_field(desk, view):
    down, depth = desk.curve("ΔZ")
    truth = site.dipole_nt(site.hole_places_m("ZK1", depth))
    assert down == pytest.approx(truth[:, 2])
    assert desk.curve("ΔH∥")[0] == pytest.approx(truth[:, 1])
    assert desk.curve("κ")[0] == pytest.approx(0.002 + 0.001 * np.sin(depth / 9))
    assert desk.drawn("hodograph")[0].get_segments()[5][0] == pytest.approx(truth[5, 1:])
    assert (holes(view), view.azimuth.value()) == (["ZK1", "ZK2"], 0)
    tails, parts = arrows(desk)
    places = np.column_stack([np.full(len(tails), 100), tails[:, 0] + 40, -tails[:, 1]])
    expected = site.dipole_nt(places)[:, 1:] * [1, -1] / view.scale.value()
    assert parts == pytest.approx(expected, abs=1e-4)
    # Arrows only point at their source if both axes have one scale.
    corner, other = view.figure.section.axes.transData.transform([(0, 0), (1, 1)])
    assert np.ptp(other - corner) < 1e-9


def test_the_azimuth_and_the_arrow_scale_can_be_changed(desk, view):
    _, before = arrows(desk)
    desk.type_number(view.scale, view.scale.value() * 2)
    assert arrows(desk)[1] == pytest.approx(before / 2)
    size_nt = desk.drawn("scale")[0].U[0] * view.scale.value()
    assert f"{size_nt:,.0f} nT" in desk.words()
    desk.type_number(view.azimuth, 180)
    assert arrows(desk)[1] == pytest.approx(before / [-2, 2], abs=1e-4)
    desk.click("whole")
    assert arrows(desk)[1] == pytest.approx(before)


def test_holes_are_chosen_by_key_collar_and_section_line(desk, view):
    desk.key(Qt.Key.Key_Right)
    assert holes(view) == ["ZK2", "ZK1"]
    desk.click("click")
    desk.click_at(desk.map, desk.at(402, 38))
    assert holes(view) == ["ZK3"]
    desk.click("draw")
    desk.drag(desk.map, desk.at(90, 300), desk.at(90, 0))
    assert holes(view) == ["ZK1", "ZK2"]
    assert view.azimuth.value() == pytest.approx(180, abs=1)
    x, y = desk.drawn("hole")[0].get_xydata()[50]
    desk.click_at(view.plot, view.plot.to_widget(view.figure.section.axes, x, y))
    assert holes(view) == ["ZK2", "ZK1"]
    assert view.scene.length_m == pytest.approx(300, abs=4)
    desk.click("draw")
    desk.drag(desk.map, desk.at(0, 400), desk.at(300, 400))
    assert "No hole is near" in view.status.message


def test_the_depth_cursor_runs_along_the_trace_on_the_map(desk, view):
    drawings = []
    view.plot.mpl_connect("draw_event", drawings.append)
    desk.hover(view.plot, view.plot.to_widget(view.figure.logs.components, 0, 120))
    assert desk.markers() == [pytest.approx(site.hole_places_m("ZK1", [120])[0, :2], abs=0.01)]
    assert view.status.readout.startswith("120.0 m")
    desk.hover(desk.map, desk.at(*site.hole_places_m("ZK1", [60])[0, :2]))
    assert view.plot.overlay[0].at == pytest.approx(60, abs=5)
    assert not drawings


def test_plan_arrows_are_on_the_map_only_while_the_view_shows(desk, view):
    bands = [band.asGeometry().asGeometryCollection() for band in desk.map_items(QgsRubberBand)]
    tail, head = map(desk.in_site, max(bands, key=len)[-10].asPolyline()[:2])
    depth = (tail[1] - 100) / np.cos(np.radians(70))
    truth = site.dipole_nt(site.hole_places_m("ZK2", [depth]))[0, :2]
    assert head - tail == pytest.approx(truth / view.scale.value(), abs=0.01)
    desk.click("profile")
    assert not desk.map_items()


def test_ground_and_source_are_in_the_section(desk, view, run, tmp_path):
    site.geology(), site.faults(), site.dem(tmp_path)
    desk.settle()
    along, elevation = desk.curve("terrain")
    on_dem = (along > -100) & (along < 400)
    assert elevation[on_dem] == pytest.approx(site.terrain_m(100, along[on_dem] + 40), abs=1e-3)
    assert view.scene.ground.units[0].end == pytest.approx(site.CONTACT_NORTH_M - 40, abs=0.1)
    assert {"Granite", "Schist"} <= set(desk.words())
    desk.click("locate")
    assert desk.curve("source").ravel() == pytest.approx([90, -10], abs=0.5)
    assert "ZK2" in view.status.hint
    located = run("boreholelocate", INPUT=view.layer.layer)["OUTPUT"]
    site.add(located)
    desk.settle()
    assert desk.curve("source").ravel() == pytest.approx([90, -10], abs=0.5)
    assert view.status.hint == next(located.getFeatures())["summary"]


def test_a_hole_with_no_azimuth_shows_only_what_is_known(desk):
    table = site.vectors_table()
    unknown = np.full(len(table), np.nan)
    flags = ["magnetic_rock" if 100 < at < 120 else "near_vertical" for at in table["depth_m"]]
    changes = {"dn_nt": unknown, "de_nt": unknown, "kappa_si": unknown, "flag": text_column(flags)}
    site.points("Vectors", table.with_columns(**changes))
    desk.click("borehole")
    assert [curve[1] for curve in desk.borehole.figure.logs.curves] == ["ΔZ", "ΔH′"]
    assert "ΔH′ (nT)" in desk.words()
    assert not arrows(desk)[1].size
    [band] = desk.drawn("magnetic_rock")[0].get_paths()
    assert set(band.vertices[:, 1]) == {102, 118}


def test_the_wheel_zooms_logs_and_section_apart(desk, view):
    logs, section = view.figure.logs.components, view.figure.section.axes
    whole = section.get_xlim()
    desk.scroll(view.plot.to_widget(logs, 0, 100), 3)
    assert np.ptp(logs.get_ylim()) < 100
    assert section.get_xlim() == whole
    middle = view.plot.box(section).center()
    desk.drag(view.plot, middle, view.plot.to_widget(section, sum(whole) / 2 + 50, 0))
    assert section.get_xlim() == pytest.approx(np.subtract(whole, 50), abs=2)
    desk.key(Qt.Key.Key_Home)
    assert section.get_xlim() == whole
