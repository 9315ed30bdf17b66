"""The geology strip, the terrain and the section under a profile."""

import numpy as np
import pytest
from matplotlib.colors import to_hex
from qgis.core import QgsFillSymbol, QgsGeometry
from qgis.PyQt.QtCore import Qt

from magsurvey.core.table import Table, text_column
from magsurvey.tests.ui import site


def units(desk):
    [bars] = desk.drawn("units")
    spans = [path.vertices[:2, 0].round(1).tolist() for path in bars.get_paths()]
    return dict(zip(map(to_hex, bars.get_facecolor()), spans))


def test_units_faults_and_terrain_come_from_layers_in_three_crss(desk, survey, tmp_path):
    site.geology(), site.faults(), site.dem(tmp_path)
    desk.settle()
    desk.key(Qt.Key.Key_Right)
    assert units(desk) == {"#f4a6a0": [0, 150], "#3d7a55": [150, 400]}
    assert {"Granite", "Schist", "F1"} <= set(desk.words())
    [ticks] = desk.drawn("crossings")
    assert ticks.get_segments()[0][0, 0] == pytest.approx(site.FAULT_NORTH_M, abs=0.05)
    assert to_hex(ticks.get_color()[0]) == "#cc0000"
    along, elevation = desk.curve("terrain")
    assert elevation == pytest.approx(site.terrain_m(40, along), abs=1e-3)
    desk.hover(desk.profile.plot, desk.on_profile(200))
    assert "Schist" in desk.profile.status.readout


def test_the_strip_follows_styles_edits_and_the_choice_of_layer(desk, survey):
    geology = site.geology()
    desk.settle()
    geology.renderer().updateCategorySymbol(0, QgsFillSymbol.createSimple({"color": "#0000ff"}))
    geology.renderer().updateCategoryRenderState(1, False)
    geology.triggerRepaint()
    desk.settle()
    assert units(desk) == {"#0000ff": [0, 150]}
    geology.startEditing()
    geology.changeGeometry(1, QgsGeometry(geology.getFeature(2).geometry()))
    desk.settle()
    assert units(desk) == {"#0000ff": [150, 400]}
    geology.rollBack()
    desk.choose(desk.dock.backdrop.boxes["geology"], "None")
    assert not desk.drawn("units")


def test_a_polygon_that_crosses_itself_still_shows(desk, survey):
    bow = {"bow": "Polygon((-50 0,50 200,50 0,-10 300,-50 300,-50 0))"}
    site.shapes("Geology", "Polygon", "EPSG:32650", bow)
    desk.settle()
    assert desk.profile.scene.ground.units[0].start == pytest.approx(100)


def test_only_near_picks_and_holes_are_in_the_section(desk, survey, tmp_path):
    depths = np.array([15.0, 30.0])
    columns = {"depth_m": depths, "depth_min_m": depths - 2, "depth_max_m": depths + 2}
    columns["method"] = text_column(["half_width"] * 2)
    x, y = np.add(site.ORIGIN, [[85, 220], [120, 100]]).T
    site.points("Picks", Table(columns, x, y, crs="EPSG:32650"))
    site.dem(tmp_path), site.vectors()
    desk.settle()
    desk.choose(desk.profile.controls.lines.box, "L3")
    assert pytest.approx(np.array([[220, site.terrain_m(80, 220) - 15]])) == desk.curve("picks").T
    holes = desk.profile.scene.buried.holes
    assert [(hole.name, round(hole.offset_m)) for hole in holes] == [("ZK1", 20), ("ZK2", 30)]
    _, north, down = site.hole_places_m("ZK1", [200])[0]
    assert desk.curve("hole")[:, -1] == pytest.approx([north, -down])
    desk.type_number(desk.dock.backdrop.reach, 45)
    assert len(desk.curve("picks")[0]) == 2
