"""Draw the pictures of docs/archaeology.md from the example site."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ..examples import archaeology as site
from ..qgisapp import render, run

IMAGES = site.FOLDER.parents[1] / "docs" / "images"
_WIDTH = 450


def main() -> None:
    """Run the walk-through, and draw its steps in pairs."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plan = {key: folder / f"{key}.gpkg" for key in ("PEGS", "SQUARES", "TRAVERSES")}
        origin = "{},{} [EPSG:{}]".format(*site.ORIGIN, site.EPSG)
        run("archaeogrid", ORIGIN=origin, AZIMUTH=site.AZIMUTH_DEG, SIZE=site.SIDE_M, **plan)
        layout = [QgsVectorLayer(str(path)) for path in plan.values()]
        box = layout[1].extent().buffered(4)

        def step(algorithm: str, source: Any, **options: Any) -> str:
            output = folder / f"{algorithm}{options.get('METHOD', '')}.tif"
            return str(run(algorithm, INPUT=source, OUTPUT=output, **options)["OUTPUT"])

        files = sorted(site.FOLDER.glob("squares/*.dat"))
        raw = step("assemblesquares", files, SQUARES=plan["SQUARES"])
        despiked = step("despikegrid", raw)
        spared, zeroed = step("destripe", despiked), step("destripe", despiked, METHOD=2)
        final = step("clipvalues", step("squarecells", step("destagger", spared)))
        _picture("assembled", [layout, [QgsRasterLayer(raw)]], box, folder)
        _picture("destriped", [[QgsRasterLayer(at)] for at in (zeroed, spared)], box, folder)
        _picture("greyscale", [[QgsRasterLayer(final)]], box, folder, 600)


def _picture(
    name: str, panels: list[list[Any]], box: QgsRectangle, folder: Path, width: int = _WIDTH
) -> None:
    images = []
    for layers in panels:
        render(layers, folder / "panel.png", width, box)
        images.append(QImage(str(folder / "panel.png")))
    sheet = QImage(width * len(images), images[0].height(), QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    painter = QPainter(sheet)
    for at, image in enumerate(images):
        painter.drawImage(at * width, 0, image)
    painter.end()
    if sheet.allGray():
        sheet = sheet.convertToFormat(QImage.Format.Format_Grayscale8)
    IMAGES.mkdir(parents=True, exist_ok=True)
    sheet.save(str(IMAGES / f"archaeology-{name}.png"))


if __name__ == "__main__":
    main()
