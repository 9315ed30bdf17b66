"""What the plugin adds to QGIS's start. Each measurement needs a Python of its own."""

from __future__ import annotations

import importlib.util
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

_ROOT = Path(__file__).resolve().parent.parent


def measure(runs: int = 5) -> float:
    """The median CPU seconds from importing the plugin to the end of ``initGui``."""
    with tempfile.TemporaryDirectory() as cache:
        # The first start compiles the source, as a user's first start does.
        load_once(cache)
        return float(statistics.median(load_once(cache)["seconds"] for _ in range(runs)))


def load_once(cache: str = "") -> dict[str, Any]:
    """The ``seconds`` that one start takes, and the ``modules`` that it imports."""
    done = subprocess.run(
        [sys.executable, "-I", __file__, cache],
        env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        check=True,
    )
    result: dict[str, Any] = json.loads(done.stdout.splitlines()[-1])
    return result


def _load(cache: str) -> None:
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QObject
    from qgis.PyQt.QtWidgets import QMainWindow

    class Interface(QObject):
        """Desktop QGIS's menu and toolbar, which cost the plugin next to nothing."""

        def mainWindow(self) -> Any:
            return window

        def addToolBarIcon(self, action: Any) -> None:
            window.addToolBar("Plugins").addAction(action)

        def addPluginToMenu(self, _: str, action: Any) -> None:
            window.menuBar().addAction(action)

    application = QgsApplication([], True)
    application.initQgis()
    window = QMainWindow()
    sys.pycache_prefix = cache or None
    before, start = set(sys.modules), time.process_time()
    spec: Any = importlib.util.spec_from_file_location("magsurvey", _ROOT / "__init__.py")
    package = sys.modules["magsurvey"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    plugin = package.classFactory(Interface())
    plugin.initGui()
    seconds = time.process_time() - start
    print(json.dumps({"seconds": seconds, "modules": sorted(set(sys.modules) - before)}))
    sys.stdout.flush()
    # Nothing here is worth saving, and QGIS's own exit is slow.
    os._exit(0)


if __name__ == "__main__":
    if __package__:
        print(f"The plugin adds {measure():.3f} s to QGIS's start.")
    else:
        _load(sys.argv[1])
