"""The picture of docs/mapsheet.md. Needs ``pdftoppm``."""

from __future__ import annotations

import tempfile
from pathlib import Path

from PIL import Image

from ...plugin.about import EXAMPLES
from ..qgisapp import run
from .planning import IMAGES, save_page


def main() -> None:
    """Print the example survey."""
    survey = EXAMPLES / "survey"
    mapped = run("surveytomap", ROVER=[survey / "rover.txt"], BASE=[survey / "base.txt"])
    picks = run("halfwidthdepth", INPUT=mapped["READINGS"], MODEL=3, SENSOR_HEIGHT=2)["OUTPUT"]
    layers = {"INPUT": mapped["GRID"], "CONTOURS": mapped["CONTOURS"], "PICKS": picks}
    with tempfile.TemporaryDirectory() as folder:
        sheet = Path(folder) / "sheet.pdf"
        run("mapsheet", **layers, TITLE="Total-field anomaly", OUTPUT=sheet, KEEP_LAYOUT=False)
        save_page(sheet, 1, IMAGES / "mapsheet.png", 1000)
    Image.open(IMAGES / "mapsheet.png").quantize(96).save(IMAGES / "mapsheet.png", optimize=True)


if __name__ == "__main__":
    main()
