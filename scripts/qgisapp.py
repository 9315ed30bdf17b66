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
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ..core.statistics import round_number
from ..processing.provider import Provider


class PrintedLog(QgsProcessingFeedback):
    """Prints what an algorithm says."""

    def pushInfo(self, text: str) -> None:
        if not text.startswith("Results: "):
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
    results: dict[str, Any] = processing.run(
        f"magsurvey:{name}", with_text_paths(parameters), feedback=feedback, context=context
    )
    return results


def with_text_paths(parameters: dict[str, Any]) -> dict[str, Any]:
    """Parameters as Processing takes them, which is without ``Path`` objects."""
    return {key: _plain(value) for key, value in parameters.items()}


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def render(
    layers: Sequence[Any], path: Path, width: int = 900, extent: Any = None, legend: bool = False
) -> None:
    """Draw layers, the topmost first, to a PNG file; the legend is that of the lowest."""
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
    image = job.renderedImage()
    (_with_legend(image, layers[-1], settings) if legend else image).save(str(path))


def _with_legend(image: QImage, layer: Any, settings: QgsMapSettings) -> QImage:
    """The map, with a legend and a scale bar to its right."""
    sheet = QImage(image.width() + 130, image.height(), QImage.Format.Format_RGB32)
    sheet.fill(QColor("white"))
    painter, left = QPainter(sheet), image.width() + 6
    painter.drawImage(0, 0, image)
    painter.setFont(QFont("DejaVu Sans", 10))
    painter.drawText(left, 30, layer.name())
    items = layer.renderer().legendSymbologyItems()[::-1]
    step = min(24, (image.height() - 100) // len(items))
    for at, (label, colour) in enumerate(items):
        painter.fillRect(left, 40 + step * at, 24, step, colour)
        painter.drawText(left + 30, 45 + step * at + step // 2, label)
    length = round_number(70 * settings.mapUnitsPerPixel(), (1, 2, 5))
    bottom = image.height() - 20
    painter.fillRect(left, bottom, round(length / settings.mapUnitsPerPixel()), 3, QColor("black"))
    unit = QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits()) or "m"
    painter.drawText(left, bottom - 7, f"{length:g} {unit}")
    painter.end()
    return sheet
