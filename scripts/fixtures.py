"""Save layers, a grid and a project as this version stores them, in tests/fixtures/NAME."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QMainWindow

from ..plugin.about import EXAMPLES, ROOT
from ..ui.dock import MagSurveyDock
from .demo import make_demo
from .dockdriver import Driver

_ROVER_ROWS = 688  # the first four lines


def _save_with_dock(path: Path) -> None:
    """Open the project, make some choices in the dock, and save it again."""
    window, canvas, project = QMainWindow(), QgsMapCanvas(), QgsProject.instance()
    dock = MagSurveyDock(SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas))
    dock.show()
    project.read(str(path))
    driver = Driver(dock, canvas)
    driver.settle()
    driver.choose(driver.profile.controls.lines.box, "30")
    driver.type_number(driver.profile.depth.panel.conditions.boxes["height_m"], 2)
    project.write(str(path.with_suffix(".qgs")))
    dock.close_down()
    project.clear()


def main() -> None:
    """Write the folder, which must be new."""
    folder = ROOT / "tests" / "fixtures" / sys.argv[1]
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as name:
        rover, saved = Path(name) / "rover.txt", Path(name) / "saved"
        rows = (EXAMPLES / "survey" / "rover.txt").read_text().splitlines(keepends=True)
        rover.write_text("".join(rows[:_ROVER_ROWS]))
        make_demo([rover], [EXAMPLES / "survey" / "base.txt"], saved)
        _save_with_dock(saved / "demo.qgz")
        for file in ("readings.gpkg", "contours.gpkg", "grid.tif", "grid.qml", "demo.qgs"):
            shutil.copy(saved / file, folder)


if __name__ == "__main__":
    main()
