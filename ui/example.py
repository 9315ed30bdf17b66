"""Loading the bundled prospect: its survey, geology, faults, terrain and holes."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsTask,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget

from ..core.language import tr
from ..plugin.about import EXAMPLES, version
from ..plugin.failures import explain
from ..plugin.threads import keep_thread_state
from .state import Saved

_MARK = "magsurvey/example"
_COPIED = ("geology.gpkg", "faults.gpkg", "terrain.tif")
_HIDDEN = ("readings.gpkg", "vectors.gpkg", "terrain.tif")
_SENSOR_HEIGHT_M, _FIRST_LINE = 2.0, "70"
# The task manager holds only the C++ half of a task.
_RUNNING: list[_Making] = []


def load_example(iface: QgisInterface) -> None:
    """Add the example to the project. The first time, it is processed in the background.

    Its layers lie in the user's QGIS profile, so that they can be edited and outlast the session.
    """
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "magsurvey" / f"example-{version()}"
    if all((folder / name).is_file() for name in _layer_names()):
        _show(iface, folder)
    elif not _RUNNING:
        _RUNNING.append(_Making(iface, folder))
        QgsApplication.taskManager().addTask(_RUNNING[0])
        text = tr("Processing the example. It will appear in a few seconds.")
        iface.messageBar().pushMessage("MagSurvey", text, Qgis.MessageLevel.Info, 4)


def stop_loading() -> None:
    """Cancel the processing and wait for it, since its algorithms are about to be unloaded."""
    for task in list(_RUNNING):
        task.cancel()
        task.waitForFinished()


def _layer_names() -> dict[str, str]:
    """By file, from the top of the legend down."""
    return {
        "targets.gpkg": tr("Targets"),
        "holes.gpkg": tr("Hole traces"),
        "vectors.gpkg": tr("Anomaly vectors"),
        "faults.gpkg": tr("Faults"),
        "readings.gpkg": tr("Readings"),
        "contours.gpkg": tr("Contours"),
        "grid.tif": tr("Magnetic anomaly"),
        "geology.gpkg": tr("Geology"),
        "terrain.tif": tr("Terrain"),
        "base.gpkg": tr("Base station"),
    }


def _steps(out: Path) -> list[tuple[str, dict[str, Any]]]:
    survey, holes = EXAMPLES / "survey", EXAMPLES / "boreholes"
    rover, base = [str(survey / "rover.txt")], [str(survey / "base.txt")]
    drilled = {"COLLARS": holes / "collars.gpkg", "SURVEYS": holes / "surveys.csv"}
    maps = {
        "READINGS": out / "readings.gpkg",
        "GRID": out / "grid.tif",
        "CONTOURS": out / "contours.gpkg",
        "REPORT": out / "report.html",
    }
    return [
        ("surveytomap", {"ROVER": rover, "BASE": base, **maps}),
        ("importsurvey", {"INPUT": base, "OUTPUT": out / "base.gpkg"}),
        ("desurvey", {**drilled, "OUTPUT": out / "holes.gpkg"}),
        ("boreholevectors", {**drilled, "LOG": holes / "logs.csv", "OUTPUT": out / "vectors.gpkg"}),
        ("boreholelocate", {"INPUT": out / "vectors.gpkg", "OUTPUT": out / "targets.gpkg"}),
    ]


class _Making(QgsTask):
    """Runs the algorithms that a user would, and keeps their outputs only if all succeed."""

    def __init__(self, iface: QgisInterface, folder: Path) -> None:
        super().__init__(tr("Processing the MagSurvey example"))
        self._iface, self._folder, self._problem = iface, folder, ""
        self._feedback = QgsProcessingFeedback(False)

    def run(self) -> bool:
        keep_thread_state()
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            staging = Path(tempfile.mkdtemp(dir=self._folder))
            try:
                self._make(staging)
            finally:
                shutil.rmtree(staging, ignore_errors=True)
        except QgsProcessingException as error:
            self._problem = str(error)
        except Exception as error:
            self._problem = explain(error)
        return not (self._problem or self.isCanceled())

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, is_made: bool) -> None:
        _RUNNING.clear()
        if self._feedback.isCanceled():
            return
        if is_made:
            _show(self._iface, self._folder)
        else:
            bar = self._iface.messageBar()
            bar.pushMessage("MagSurvey", self._problem, Qgis.MessageLevel.Warning, 0)

    def _make(self, staging: Path) -> None:
        steps = _steps(staging)
        for count, (name, parameters) in enumerate(steps, 1):
            given = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
            algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"magsurvey:{name}")
            algorithm.run(given, QgsProcessingContext(), self._feedback, {}, False)
            if self.isCanceled():
                return
            self.setProgress(100 * count / len(steps))
        for name in _COPIED:
            shutil.copyfile(EXAMPLES / "survey" / name, staging / name)
        for file in staging.iterdir():
            # What is there already may be open, or hold the user's edits.
            if not (self._folder / file.name).exists() and not file.name.endswith(("-wal", "-shm")):
                shutil.copyfile(file, self._folder / file.name)


def _show(iface: QgisInterface, folder: Path) -> None:
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    layers = {layer.customProperty(_MARK): layer for layer in project.mapLayers().values()}
    is_first = not layers
    missing = {file: name for file, name in _layer_names().items() if file not in layers}
    if missing:
        group = project.layerTreeRoot().insertGroup(0, tr("MagSurvey example"))
        layers.update({file: _add(group, folder / file, name) for file, name in missing.items()})
    grid = layers["grid.tif"]
    if is_first:
        project.setCrs(grid.crs())
        canvas.setDestinationCrs(grid.crs())
    extent = canvas.mapSettings().layerExtentToOutputExtent(grid, grid.extent()).scaled(1.05)
    # QGIS is about to zoom to the whole of a project's first layers, so this comes after.
    QTimer.singleShot(0, lambda: (canvas.setExtent(extent), canvas.refresh()))
    dock = iface.mainWindow().findChild(QDockWidget, "MagSurveyDock")
    if dock is not None:
        dock.restore(_dock_state({Path(file).stem: layers[file].id() for file in _layer_names()}))


def _add(group: QgsLayerTreeGroup, path: Path, name: str) -> QgsMapLayer:
    layer = (QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer)(str(path), name)
    layer.setCustomProperty(_MARK, path.name)
    QgsProject.instance().addMapLayer(layer, False)
    node = group.addLayer(layer)
    node.setItemVisibilityChecked(path.name not in _HIDDEN)
    # QGIS marks a long legend as closed without closing it, so it is opened first.
    node.setExpanded(True)
    node.setExpanded(False)
    return layer


def _dock_state(ids: dict[str, str]) -> Saved:
    backdrop = {role: ids[role] for role in ("geology", "faults", "terrain", "holes")}
    profile = {"layer": ids["readings"], "base": ids["base"], "line": _FIRST_LINE}
    return Saved(
        {
            "backdrop": {**backdrop, "sources": ids["targets"]},
            "profile": {**profile, "depth": {"height_m": _SENSOR_HEIGHT_M}},
            "borehole": {"layer": ids["vectors"]},
        }
    )
