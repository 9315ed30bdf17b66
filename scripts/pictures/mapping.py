"""Pictures for the README and docs/mapping.md."""

from __future__ import annotations

import base64
import re
import tempfile
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage

from ...plugin.about import EXAMPLES, ROOT
from ..demo import make_demo

IMAGES = ROOT / "docs" / "images"


def main() -> None:
    """Run the demo, and keep its map and its report's base record."""
    with tempfile.TemporaryDirectory() as name:
        folder, survey = Path(name), EXAMPLES / "survey"
        make_demo([survey / "rover.txt"], [survey / "base.txt"], folder)
        smooth = Qt.TransformationMode.SmoothTransformation
        image = QImage(str(folder / "map.png")).scaledToWidth(860, smooth)
        image.save(str(IMAGES / "demo-map.jpg"), quality=90)
        figures = re.findall(r"base64,([^\"]+)", (folder / "report.html").read_text("utf-8"))
        (IMAGES / "report-base.png").write_bytes(base64.b64decode(figures[2]))


if __name__ == "__main__":
    main()
