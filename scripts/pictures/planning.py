"""The pictures of docs/planning.md. Needs ``pdftoppm``."""

from __future__ import annotations

import base64
import re
import subprocess
import tempfile
from pathlib import Path

from qgis.core import QgsFillSymbol, QgsVectorLayer

from ...plugin.about import EXAMPLES, ROOT
from ..qgisapp import PrintedLog, render, run, start

IMAGES = ROOT / "docs" / "images"


def save_page(pdf: Path, page: int, picture: Path, width: int = 900) -> None:
    """One page of a PDF as a PNG file."""
    options = ["-png", "-singlefile", "-f", str(page), "-scale-to", str(width)]
    subprocess.run(["pdftoppm", *options, pdf, picture.with_suffix("")], check=True)


def save_figures(report: str, *names: str) -> None:
    """A report's figures, in order, as PNG files."""
    for name, data in zip(names, re.findall(r'base64,([^"]+)', Path(report).read_text("utf-8"))):
        (IMAGES / name).write_bytes(base64.b64decode(data))


def _example(name: str, colour: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(EXAMPLES / "planning" / f"{name}.geojson"), name)
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    return layer


def main() -> None:
    """Draw them all."""
    start()
    log = PrintedLog()
    paddock, obstacles = _example("paddock", "#e6f2dc"), _example("obstacles", "#9a9a9a")
    grid = run("archaeogrid", log, AREA=paddock, OBSTACLES=obstacles)
    layers = {key: grid[key] for key in ("PEGS", "SQUARES", "TRAVERSES")}
    render([*layers.values(), obstacles, paddock], IMAGES / "planning-squares.png", 640)
    with tempfile.TemporaryDirectory() as folder:
        sheet = Path(folder) / "sheet.pdf"
        run("fieldsheet", log, **layers, TITLE="Paddock", OUTPUT=sheet, KEEP_LAYOUT=False)
        save_page(sheet, 1, IMAGES / "planning-sheet.png")
    licence = _example("licence", "#e6f2dc")
    lines = run("surveylines", log, AREA=licence, SCALE=5000, STATION_SPACING=20, TIE_SPACING=250)
    render([lines["STATIONS"], lines["LINES"], licence], IMAGES / "planning-lines.png", 760)
    search = run("searchdesign", log, INCLINATION=66, INTENSITY=49000)
    save_figures(search["REPORT"], "planning-search.png")


if __name__ == "__main__":
    main()
