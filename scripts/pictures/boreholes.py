"""The pictures of docs/boreholes.md, from the example prospect."""

from __future__ import annotations

from qgis.core import QgsRectangle

from ...plugin.about import EXAMPLES
from .. import qgisapp

_IMAGES = EXAMPLES.parent / "docs" / "images"
_TEMPORARY = "TEMPORARY_OUTPUT"


def main() -> None:
    """Write the pictures, and print the figures that the page quotes."""
    folder, log = EXAMPLES / "boreholes", qgisapp.PrintedLog()
    tables = {
        "COLLARS": folder / "collars.gpkg",
        "SURVEYS": folder / "surveys.csv",
        "LOG": folder / "logs.csv",
    }
    vectors = qgisapp.run("boreholevectors", log, **tables)
    found = qgisapp.run("boreholelocate", log, INPUT=vectors["OUTPUT"], CROSS_SECTION=_TEMPORARY)
    intervals = qgisapp.run("susceptibilitylog", log, ASSAYS=folder / "assays.csv", **tables)
    for layer, fields in (
        (found["POINTERS"], ["summary", "halfwidth_distance_m"]),
        (found["OUTPUT"], ["method", "uncertainty_m", "x_m", "y_m", "elevation_m"]),
        (intervals["OUTPUT"], ["hole", "from_m", "thickness_m", "kappa_si", "fe_pct"]),
    ):
        for feature in layer.getFeatures():
            print(*(feature[name] for name in fields))
    views = {
        "plan": [found["OUTPUT"], found["POINTERS"], vectors["ARROWS"]],
        "section": [found["CROSS_SECTION"], vectors["CROSS_SECTION"]],
    }
    for name, layers in views.items():
        extent = QgsRectangle(layers[-1].extent())
        extent.grow(extent.width() / 10)
        qgisapp.render(layers, _IMAGES / f"borehole-{name}.png", 680, extent)


if __name__ == "__main__":
    main()
