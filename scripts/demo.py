"""Map a survey, by default the bundled one, and leave a project, a picture and the report."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from qgis.core import (
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..plugin.about import EXAMPLES, ROOT
from . import qgisapp


def make_demo(rover: list[Path], base: list[Path], folder: Path) -> None:
    """Run Survey to map into ``folder``."""
    files = {"READINGS": "readings.gpkg", "GRID": "grid.tif", "CONTOURS": "contours.gpkg"}
    outputs = {key: folder / name for key, name in {**files, "REPORT": "report.html"}.items()}
    results = qgisapp.run("surveytomap", qgisapp.PrintedLog(), ROVER=rover, BASE=base, **outputs)
    grid = QgsRasterLayer(results["GRID"], "Magnetic field")
    layers = [QgsVectorLayer(results[key], key.title()) for key in ("READINGS", "CONTOURS")]
    project = QgsProject()
    project.setCrs(grid.crs())
    for layer in (grid, *reversed(layers)):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(grid.extent(), grid.crs()))
    if not project.write(str(folder / "demo.qgz")):
        sys.exit(f"The project could not be saved: {project.error()}")
    qgisapp.render([*layers, grid], folder / "map.png", 1000, legend=True)


def main() -> None:
    """Read the command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rover", nargs="*", type=Path, default=[])
    parser.add_argument("--base", nargs="*", type=Path, default=[])
    parser.add_argument("--folder", type=Path, default=ROOT / "build" / "demo")
    given = parser.parse_args()
    if given.base and not given.rover:
        sys.exit("Give the rover's files too, with ROVER=.")
    if not given.rover:
        given.rover, given.base = ([EXAMPLES / "survey" / n] for n in ("rover.txt", "base.txt"))
    try:
        make_demo(given.rover, given.base, given.folder.absolute())
    except QgsProcessingException as error:
        sys.exit(str(error))
    print(f"\nIn {given.folder}: demo.qgz (open it in QGIS), map.png and report.html")


if __name__ == "__main__":
    main()
