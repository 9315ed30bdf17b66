"""The picture of docs/formats.md: readings joined to a GPS track."""

from __future__ import annotations

from ...core.readings import Readings
from ...plugin.about import EXAMPLES, ROOT
from ...plugin.styles.readings import readings_style
from ...plugin.vectors.read import read_layer
from .. import qgisapp


def main() -> None:
    """Write the picture."""
    log, gps = qgisapp.PrintedLog(), EXAMPLES / "gps"
    table = qgisapp.run("importsurvey", log, INPUT=[gps / "readings.csv"])["OUTPUT"]
    found = qgisapp.run("joinpositions", log, INPUT=table, POSITIONS_FILE=gps / "track.gpx")
    layer = found["OUTPUT"]
    readings_style(Readings.of(read_layer(layer)))(layer)
    qgisapp.render([layer], ROOT / "docs" / "images" / "joined-positions.png", 360)


if __name__ == "__main__":
    main()
