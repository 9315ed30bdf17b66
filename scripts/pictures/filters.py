"""Draw the pictures of docs/filters.md from the examples."""

from __future__ import annotations

import base64
import io
import re
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from PIL import Image
from qgis.core import QgsRasterLayer

from ...core.report.figures import new_figure
from ...plugin.about import EXAMPLES, ROOT
from ..qgisapp import render, run

_IMAGES = ROOT / "docs" / "images"


def main() -> None:
    """Run the page's walk-through, and save what it shows."""
    survey, targets = EXAMPLES / "survey", EXAMPLES / "targets"
    grid = run("surveytomap", ROVER=[survey / "rover.txt"], BASE=[survey / "base.txt"])["GRID"]
    pole = run("reducetopole", INPUT=grid)["OUTPUT"]
    maps = {
        "Anomaly": grid,
        "Reduced to the pole": pole,
        "Continued 40 m upward": run("upwardcontinue", INPUT=pole, HEIGHT=40)["OUTPUT"],
        "Vertical derivative": run("derivative", INPUT=pole, HEIGHT=5)["OUTPUT"],
        "Analytic signal": run("analyticsignal", INPUT=grid, HEIGHT=5)["OUTPUT"],
        "Tilt angle": run("tilt", INPUT=pole, HEIGHT=5)["OUTPUT"],
    }
    _panels("filters-maps", {title: [QgsRasterLayer(path)] for title, path in maps.items()}, 3, 290)
    euler = run("euler", INPUT=grid, STRUCTURAL_INDEX=3, SENSOR_HEIGHT=2)["OUTPUT"]
    lines = run("tracecontacts", INPUT=grid, SENSOR_HEIGHT=2)["OUTPUT"]
    backdrop = QgsRasterLayer(pole)
    backdrop.renderer().setOpacity(0.55)
    picks = {"Euler, index 3": [euler, backdrop], "Contacts and dykes": [lines, backdrop]}
    _panels("filters-interpretation", picks, 2, 440)
    line, plot = targets / "gradiometer.geojson", targets / "plot.tif"
    _from_report("filters-vectors", run("gradientvectors", INPUT=line))
    _from_report(
        "filters-spectrum", run("radialspectrum", INPUT=plot, SOURCES=1, SENSOR_HEIGHT=0.3)
    )
    _from_report("filters-targets", run("picktargets", INPUT=plot, SENSOR_HEIGHT=0.3))


def _panels(name: str, maps: Mapping[str, Sequence[Any]], across: int, width_px: int) -> None:
    rows = len(maps) // across
    figure = new_figure(across * (width_px + 10) / 100, rows * (0.81 * width_px + 32) / 100)
    with tempfile.TemporaryDirectory() as folder:
        for axes, (title, layers) in zip(figure.subplots(rows, across).flat, maps.items()):
            render(layers, Path(folder) / "map.png", width_px, layers[-1].extent())
            axes.imshow(Image.open(Path(folder) / "map.png"))
            axes.set_title(title, fontsize=10)
            axes.set_axis_off()
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=100)
    _save(name, image.getvalue())


def _from_report(name: str, results: Mapping[str, Any]) -> None:
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    _save(name, base64.b64decode(re.findall(r'base64,([^"]+)', page)[0]))


def _save(name: str, png: bytes) -> None:
    """A palette keeps the file small."""
    _IMAGES.mkdir(parents=True, exist_ok=True)
    image = Image.open(io.BytesIO(png)).convert("RGB")
    image.quantize(256, Image.MAXCOVERAGE, kmeans=2).save(_IMAGES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
