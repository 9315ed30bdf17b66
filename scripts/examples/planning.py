"""Write examples/planning/: an imaginary paddock with its obstacles, and a licence area."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np

from ...core.plan.ground import Axes
from ...plugin.about import EXAMPLES

_AXES = Axes(24, 584_300, 5_672_400)
_TURN = np.radians(np.arange(0, 360, 20))
_OUTLINES = {
    "paddock": {"Paddock": [(0, 0), (0, 88), (62, 89), (117, 58), (119, 14), (96, 0)]},
    "obstacles": {
        "Barn": [(-2, 57), (-2, 92), (33, 92), (33, 57)],
        "Pond": list(zip(72 + 11 * np.cos(_TURN), 27 + 7 * np.sin(_TURN))),
    },
    "licence": {
        "Licence": [(400, 0), (300, 520), (900, 700), (1700, 560), (1650, 90), (1000, -60)]
    },
}


def write(folder: Path = EXAMPLES / "planning") -> None:
    """Write a GeoJSON file for each layer."""
    folder.mkdir(parents=True, exist_ok=True)
    for layer, outlines in _OUTLINES.items():
        features = []
        for name, corners in outlines.items():
            ring = np.column_stack(_AXES.to_ground(*np.array([*corners, corners[0]]).T)).round(2)
            shape = {"type": "Polygon", "coordinates": [ring.tolist()]}
            features.append({"type": "Feature", "properties": {"name": name}, "geometry": shape})
        crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32630"}}
        text = json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
        (folder / f"{layer}.geojson").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    write()
