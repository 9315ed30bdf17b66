"""The real dock in a real window, beside a real map canvas."""

import sys

import numpy as np
import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvasItem, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from magsurvey.scripts.dockdriver import Driver
from magsurvey.tests.ui import site
from magsurvey.ui.dock import MagSurveyDock

MERCATOR = QgsCoordinateReferenceSystem("EPSG:3857")


class Desk(Driver):
    """The driver, with the site's coordinates and ways to read what was drawn."""

    def __init__(self, iface):
        self.iface = iface
        self.open()

    def open(self, area=Qt.DockWidgetArea.BottomDockWidgetArea):
        super().__init__(MagSurveyDock(self.iface), self.iface.mapCanvas())
        self.iface.mainWindow().addDockWidget(area, self.dock)
        self.dock.show()
        self.iface.mainWindow().resizeDocks([self.dock], [320], Qt.Orientation.Vertical)
        self.settle()

    def unload(self):
        self.dock.close_down()
        self.iface.mainWindow().removeDockWidget(self.dock)
        sip.delete(self.dock)

    def look_at_site(self, crs=MERCATOR):
        box = QgsRectangle(*(site.ORIGIN - 50), *(site.ORIGIN + 450))
        self.canvas.setDestinationCrs(crs)
        self.canvas.setExtent(self._from_site(crs).transformBoundingBox(box))

    def at(self, east_m, north_m):
        return self.on_map(*(np.add(site.ORIGIN, (east_m, north_m))), site.UTM)

    def in_site(self, point):
        to_map = self._from_site(self.canvas.mapSettings().destinationCrs())
        moved = to_map.transform(point.x(), point.y(), Qgis.TransformDirection.Reverse)
        return np.array([moved.x(), moved.y()]) - site.ORIGIN

    def _from_site(self, crs):
        return QgsCoordinateTransform(site.UTM, crs, QgsProject.instance())

    @property
    def map(self):
        return self.canvas.viewport()

    def map_items(self, kind=QgsMapCanvasItem):
        items = self.canvas.scene().items()
        ours = [item for item in items if isinstance(item, (QgsRubberBand, QgsVertexMarker))]
        return [item for item in ours if isinstance(item, kind)]

    def markers(self):
        return [self.in_site(marker.center()) for marker in self.map_items(QgsVertexMarker)]

    def drawn(self, label):
        """The artists of the view's figure that have this label."""
        axes = [axes for axes in self.view.plot.figure.axes if axes.get_visible()]
        return [a for one in axes for a in one.get_children() if a.get_label() == label]

    def curve(self, label):
        return self.drawn(label)[0].get_xydata().T

    def words(self):
        texts = self.view.plot.figure.findobj(lambda artist: hasattr(artist, "get_text"))
        return [text.get_text() for text in texts if text.axes is None or text.axes.get_visible()]


@pytest.fixture
def desk(qgis_iface, monkeypatch):
    """An empty dock. An error in any slot, or any fault that is logged, fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: errors.append(error))

    def logged(text, tag, _level):
        errors.extend([AssertionError(text)] * (tag == "MagSurvey"))

    QgsApplication.messageLog().messageReceived.connect(logged)
    window, canvas = qgis_iface.mainWindow(), qgis_iface.mapCanvas()
    QgsProject.instance().clear()
    canvas.freeze()  # Tests read the marks on the map, not the layers under them.
    window.setFont(QFont("DejaVu Sans", 10))  # With no screen, the default is a size too large.
    window.setCentralWidget(canvas)
    window.resize(1366, 700)
    window.show()
    desk = Desk(qgis_iface)
    yield desk
    desk.unload()
    QgsProject.instance().clear()
    canvas.freeze(False)
    window.hide()
    QgsApplication.messageLog().messageReceived.disconnect(logged)
    if errors:
        raise errors[0]
    assert not desk.map_items()


@pytest.fixture
def survey(desk):
    """The readings, in the dock."""
    layer = site.readings()
    desk.settle()
    desk.look_at_site()
    return layer
