"""Starting QGIS without a window, with the plugin loaded as the package ``magsurvey``."""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from ..processing.provider import Provider


class PrintedLog(QgsProcessingFeedback):
    """Prints what an algorithm says."""

    def pushInfo(self, text: str) -> None:
        print(text)

    def pushWarning(self, text: str) -> None:
        print("Warning:", text)


@functools.lru_cache(maxsize=1)
def start() -> Any:
    """Start QGIS and Processing once, and give QGIS's ``processing`` module."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    import processing
    from processing.core.Processing import Processing

    Processing.initialize()
    provider = Provider()
    application.processingRegistry().addProvider(provider)
    processing.kept_alive = application, provider
    return processing


def run(name: str, feedback: Any = None, **parameters: Any) -> dict[str, Any]:
    """Run one of our algorithms; paths may be ``Path`` objects."""
    processing = start()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    given = {key: _plain(value) for key, value in parameters.items()}
    results: dict[str, Any] = processing.run(
        f"magsurvey:{name}", given, feedback=feedback, context=context
    )
    return results


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def render(layers: Sequence[Any], path: Path, width: int = 900, extent: Any = None) -> None:
    """Draw layers, the topmost first, to a PNG file."""
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setDestinationCrs(layers[-1].crs())
    box = QgsRectangle(extent or settings.fullExtent())
    box.scale(1.0 if extent else 1.04)
    settings.setExtent(box)
    settings.setOutputSize(QSize(width, round(width * min(box.height() / box.width(), 1.5))))
    settings.setOutputDpi(96)
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))
