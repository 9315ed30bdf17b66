"""The pictures of docs/dock.md, taken from desktop QGIS on a virtual screen of 1366 by 768.

``python3 -I scripts/run.py scripts.pictures.dock`` needs ``xvfb-run``.
"""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QToolBar

from ...plugin.about import ROOT
from ..dockdriver import Driver
from ..examples.geology import MAGNETITE

_IMAGES = ROOT / "docs" / "images"
_SETTINGS = """[PythonPlugins]
magsurvey=true
processing=true
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def in_desktop(code: str, *options: str, settings: str = _SETTINGS) -> int:
    """Run Python code in desktop QGIS, in a new profile that has the plugin installed."""
    with tempfile.TemporaryDirectory() as folder:
        profile = Path(folder) / "profiles" / "default"
        for part in ("QGIS", "tmp", "python/plugins"):
            (profile / part).mkdir(parents=True)
        (profile / "python" / "plugins" / "magsurvey").symlink_to(ROOT)
        (profile / "QGIS" / "QGIS3.ini").write_text(settings)
        (profile / "start.py").write_text(code)
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, *options]
        command = [*screen, *qgis, "--code", str(profile / "start.py")]
        environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "TMPDIR": str(profile / "tmp")}
        return subprocess.run(command, cwd=folder, env=environment, check=False).returncode


def when_started(work: Callable[[Window], None]) -> None:
    """Do the work once QGIS is up, and then leave it."""

    def run() -> None:
        from qgis.utils import iface

        try:
            work(Window(iface))
        except Exception:
            os.write(2, traceback.format_exc().encode())
            os._exit(1)
        os._exit(0)

    QTimer.singleShot(500, run)


class Window(Driver):
    """The desktop window, with the dock opened from its toolbar button."""

    def __init__(self, iface: Any) -> None:
        self.iface, self.window = iface, iface.mainWindow()
        self.window.setGeometry(0, 0, 1366, 768)
        for name in ("Browser", "ProcessingToolbox"):
            self.window.findChild(QDockWidget, name).hide()
        for bar in self.window.findChildren(
            QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly
        ):
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar"))
        self.window.findChild(QAction, "MagSurveyDockAction").trigger()
        super().__init__(self.window.findChild(QDockWidget, "MagSurveyDock"), iface.mapCanvas())

    def place(self, area: Qt.DockWidgetArea, size_px: int) -> None:
        """Dock at the bottom or at a side."""
        is_low = area == Qt.DockWidgetArea.BottomDockWidgetArea
        self.window.addDockWidget(area, self.dock)
        self.settle()
        way = Qt.Orientation.Vertical if is_low else Qt.Orientation.Horizontal
        self.window.resizeDocks([self.dock], [size_px], way)
        self.settle()

    def load_example(self) -> None:
        """Press the empty dock's button, and wait for the layers."""
        self.click("example")
        while QgsApplication.taskManager().count():
            self.wait()
        self.iface.messageBar().clearWidgets()
        self.wait()

    def zoom_to(self, name: str, scale: float = 1.05) -> None:
        """Fill the map with a layer."""
        self.canvas.setExtent(QgsProject.instance().mapLayersByName(name)[0].extent().scaled(scale))
        self.canvas.refresh()
        self.wait()

    def wait(self) -> None:
        """Let the dock and the map finish drawing."""
        for _ in range(10):
            time.sleep(0.05)
            self.settle()
        self.canvas.waitWhileRendering()
        QApplication.processEvents()

    def shoot(self, path: Path, widget: Any = None) -> None:
        """Save the window, or a part of it, in 256 colours to keep the file small."""
        from PIL import Image

        self.wait()
        (widget or self.window).grab().toImage().convertToFormat(QImage.Format.Format_RGB32).save(
            str(path)
        )
        Image.open(path).quantize(256, Image.MEDIANCUT, kmeans=1, dither=0).save(
            path, optimize=True
        )


def take_pictures(window: Window) -> None:
    """Walk through the manual's page."""
    window.place(Qt.DockWidgetArea.BottomDockWidgetArea, 350)
    window.load_example()
    window.zoom_to("Magnetic anomaly")
    window.drag_profile(5, 165)
    window.hover(window.profile.plot, window.on_profile(330))
    window.shoot(_IMAGES / "dock-profile.png")
    window.choose(window.profile.controls.lines.box, "160")
    window.drag_profile(105, 400)
    window.choose(window.profile.depth.panel.body, "Sphere")
    window.choose_method("fit")
    window.shoot(_IMAGES / "dock-fit.png", window.dock)
    window.choose(window.profile.depth.panel.body, "Likeliest body")
    window.key(Qt.Key.Key_Escape)
    window.click("borehole")
    window.zoom_to("Hole traces", 2.0)
    window.click("draw")
    crs = window.canvas.mapSettings().destinationCrs()
    ends = (
        window.on_map(MAGNETITE.x_m + 95 * way, MAGNETITE.y_m + 30 * way, crs) for way in (-1, 1)
    )
    window.drag(window.canvas.viewport(), *ends)
    logs = window.borehole.figure.logs.components
    window.hover(window.borehole.plot, window.borehole.plot.to_widget(logs, 0, 70))
    window.shoot(_IMAGES / "dock-borehole.png")
    window.click("profile")
    QgsApplication.setUITheme("Night Mapping")
    window.place(Qt.DockWidgetArea.RightDockWidgetArea, 430)
    window.zoom_to("Magnetic anomaly")
    window.choose(window.profile.controls.lines.box, "70")
    window.tick("Base record")
    window.drag_profile(5, 165)
    window.choose_method("half_slope")
    window.shoot(_IMAGES / "dock-side.png")


if __name__ == "__main__":
    _START = "from magsurvey.scripts.pictures import dock\ndock.when_started(dock.take_pictures)"
    raise SystemExit(in_desktop(_START))
