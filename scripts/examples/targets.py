"""Generate examples/targets: a plot with buried iron, and a gradiometer line across it."""

from __future__ import annotations

import json
from dataclasses import replace

import numpy as np

from ...core.arrays import Array
from ...core.grid import Grid
from ...core.mainfield import unit_vector
from ...core.models.kernels import dipole_field, offsets
from ...plugin.about import EXAMPLES
from ...plugin.rasters import write_grid
from .. import qgisapp
from . import geology as site

FOLDER = EXAMPLES / "targets"
SENSOR_HEIGHT_M, SEPARATION_M = 0.3, 0.5

# East, north and depth in metres; the moment in A m², its inclination and its declination.
OBJECTS = (
    (15, 7, 1.6, 9, 55, -10),
    (15, 18, 0.9, 1.5, 70, 20),
    (5, 17.5, 0.6, 0.5, 10, 110),
    (6.5, 5, 1.2, 2.5, 40, -60),
    (23.5, 14, 0.5, 0.3, -35, 200),
    (25.2, 15.2, 0.8, 0.8, 60, 0),
    (25, 4.5, 0.4, 0.06, 75, 40),
)
_WEST, _SOUTH = site.WEST + 600, site.SOUTH


def anomaly_nt(east_m: Array, north_m: Array, height_m: float) -> Array:
    """The total-field anomaly of the objects, on a gentle slope."""
    vectors = sum(
        dipole_field(offsets(east_m - x, north_m - y, -height_m - z), size * unit_vector(*angles))
        for x, y, z, size, *angles in OBJECTS
    )
    return np.tensordot(site.main_field().direction, vectors, axes=1) + 0.1 * north_m


def main() -> None:
    """Write the grid and the line."""
    qgisapp.start()
    FOLDER.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(4)
    grid = Grid.north_up(np.zeros((96, 120)), _WEST, _SOUTH + 24, 0.25, site.CRS)
    x, y = grid.centres_m()
    values = anomaly_nt(x - _WEST, y - _SOUTH, SENSOR_HEIGHT_M) + random.normal(0, 0.4, x.shape)
    write_grid(FOLDER / "plot.tif", replace(grid, values=values.round(1), date=site.DATE))

    north_m = np.linspace(0, 24, 121)
    lower, upper = (
        anomaly_nt(np.full(121, 15.0), north_m, height_m) + random.normal(0, 0.2, 121)
        for height_m in (SENSOR_HEIGHT_M, SENSOR_HEIGHT_M + SEPARATION_M)
    )
    features = [
        {
            "type": "Feature",
            "properties": {"line": "15E", "value_nt": value, "gradient_nt_m": gradient},
            "geometry": {"type": "Point", "coordinates": [_WEST + 15, _SOUTH + north]},
        }
        for north, value, gradient in np.round(
            [north_m, lower, (lower - upper) / SEPARATION_M], 2
        ).T.tolist()
    ]
    crs = {"type": "name", "properties": {"name": site.CRS}}
    text = json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
    (FOLDER / "gradiometer.geojson").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
