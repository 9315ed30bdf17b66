"""The dock on a million readings: ``python3 -I scripts/run.py benchmarks.dock``.

The readings are in a GeoPackage, under the example's geology, faults and terrain. A change of line
is timed from the key to the finished picture, with the ground beneath it.
"""

from __future__ import annotations

import shutil
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF, Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

from ..core.table import Table, repeated_text, text_column
from ..plugin.about import EXAMPLES
from ..plugin.vectors.features import Features
from ..plugin.vectors.geopackage import write_geopackage
from ..scripts import qgisapp
from ..scripts.dockdriver import Driver
from ..scripts.examples import geology as site
from ..ui.dock import MagSurveyDock

_READINGS = 1_000_000
_LINE_COUNTS = (1000, 100, 10, 2)
_SPIKE_NT = 5000.0


def _survey(lines: int) -> Table:
    """Zigzag lines over a smooth anomaly, each with one spike that decimation must keep."""
    each = _READINGS // lines
    line, share = np.repeat(np.arange(lines), each), np.tile(np.linspace(0, 1, each), lines)
    x = site.WEST + site.WIDTH_M * (line + 0.5) / lines
    y = site.SOUTH + site.HEIGHT_M * np.where(line % 2, 1 - share, share)
    values = 500 / (1 + ((y - site.SOUTH - 200) / 30) ** 2)
    values += np.random.default_rng(1).normal(0, 2, _READINGS)
    values[each // 3 :: each] = _SPIKE_NT
    columns = {
        "line": text_column([str(number) for number in range(lines)])[line],
        "time": site.DATE.astype("M8[ms]") + np.arange(_READINGS) * np.timedelta64(20, "ms"),
        "field_nt": values + 54_000,
        "value_nt": values,
        "flag": repeated_text("", _READINGS),
    }
    return Table(columns, x, y, crs=site.CRS)


def _timed_ms(action: Callable[[], object], repeats: int = 1) -> tuple[float, float]:
    """The median times by the clock and of the processor."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter(), time.process_time()
        action()
        times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    clock, processor = 1e3 * np.median(times, axis=0)
    return float(clock), float(processor)


def _measure(driver: Driver, path: Path, lines: int) -> list[str]:
    write_geopackage(path, Features.points(_survey(lines)))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "Readings"))
    beats: list[float] = []
    heart = QTimer()
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))
    heart.start(5)
    opening = _timed_ms(driver.settle)
    heart.stop()
    plot, keys = driver.profile.plot, iter([Qt.Key.Key_Right, Qt.Key.Key_Left] * 10)
    change = _timed_ms(lambda: driver.key(next(keys)), 15)
    drawings: list[object] = []
    watch = plot.mpl_connect("draw_event", drawings.append)
    places = iter(range(100, 1100, 10))
    cursor = _timed_ms(lambda: driver.hover(plot, QPointF(next(places), 40)), 100)
    plot.mpl_disconnect(watch)
    has_peak = np.nanmax(driver.profile.figure.stack[0].lines[0].get_ydata()) == _SPIKE_NT
    QgsProject.instance().removeMapLayer(layer)
    return [
        f"{lines:,} × {_READINGS // lines:,}",
        f"{opening[0] / 1e3:.1f} s",
        f"{1e3 * np.diff(beats).max():.0f} ms",
        *(f"{clock:.0f} ms ({processor:.0f})" for clock, processor in (change, cursor)),
        str(len(drawings)),
        "yes" if has_peak else "NO",
    ]


def main(scratch: Path) -> None:
    """Print the table."""
    qgisapp.start()
    window, project = QMainWindow(), QgsProject.instance()
    # QGIS writes to the files that it opens.
    folder = Path(shutil.copytree(EXAMPLES / "survey", scratch / "survey"))
    canvas = QgsMapCanvas()
    window.setCentralWidget(canvas)
    for name in ("geology", "faults"):
        project.addMapLayer(QgsVectorLayer(str(folder / f"{name}.gpkg"), name))
    terrain = project.addMapLayer(QgsRasterLayer(str(folder / "terrain.tif"), "terrain"))
    canvas.setDestinationCrs(terrain.crs())
    canvas.setExtent(terrain.extent())
    dock = MagSurveyDock(SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas))
    window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
    window.resize(1366, 768)
    window.show()
    window.resizeDocks([dock], [350], Qt.Orientation.Vertical)
    QApplication.processEvents()
    print(
        "| Lines × readings | Open | Longest pause | Change line (processor) | Move cursor "
        "(processor) | Redraws by cursor | Peak kept |\n" + "|---" * 7 + "|"
    )
    for lines in _LINE_COUNTS:
        row = _measure(Driver(dock, canvas), scratch / f"{lines}.gpkg", lines)
        print("| " + " | ".join(row) + " |", flush=True)
    dock.close_down()
    project.clear()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as _folder:
        main(Path(_folder))
