"""Write examples/archaeology: an invented ring ditch and enclosure, walked with a gradiometer."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.models.kernels import dipole_field
from ...core.plan.ground import Axes, Ground

FOLDER = Path(__file__).resolve().parents[2] / "examples" / "archaeology"
EPSG, ORIGIN, AZIMUTH_DEG = 32630, (583_000.0, 5_672_000.0), 20.0
SIDE_M, ROWS, COLUMNS = 20, 3, 3

_SENSORS_M = (0.25, 1.25)
_FIELD = np.array([-0.14, 0.38, 0.91])  # right, ahead and down
_HEADER = """Grid Size = 20 x 20
Method of collection = ZigZag
Starting Direction = North
Data Range = 100 nT
Line Spacing = 1.00 m
Sampling = 4 samples / m
"""


def gradient_nt(places: Array) -> Array:
    """What the gradiometer reads at ``right + 1j * ahead`` on the site's grid."""
    total = np.zeros(places.shape)
    for place, depth_m, moment in _dipoles():
        near = np.abs(places - place) < 9
        offset = places[near] - place
        for sign, height_m in zip((1, -1), _SENSORS_M):
            apart = np.array([offset.real, offset.imag, np.full(len(offset), -depth_m - height_m)])
            total[near] += sign * dipole_field(apart, moment)[2]
    return total


def _dipoles() -> list[tuple[complex, float, Array]]:
    """Ditches as rows of dipoles, then pits, a kiln and scraps of iron."""
    random = np.random.default_rng(3)
    ring = 38 + 36j + 9 * np.exp(1j * np.linspace(0.3, 2 * np.pi - 0.1, 110))
    enclosure = np.concatenate(
        [np.linspace(10 + 8j, 10 + 50j, 84), np.linspace(10.4 + 50.2j, 27 + 58j, 37)]
    )
    boundary = np.linspace(14 + 3j, 62 + 21j, 102)
    pits = random.uniform(14, 56, 14) + 1j * random.uniform(4, 50, 14)
    found = [(at, 0.7, 0.008 * _FIELD) for at in ring]
    found += [(at + side, 0.8, 0.007 * _FIELD) for at in enclosure for side in (-0.8, 0, 0.8)]
    found += [(at, 0.7, 0.006 * _FIELD) for at in boundary]
    found += [(at, 0.7, random.uniform(0.02, 0.05) * _FIELD) for at in [*pits, 38 + 36j]]
    found.append((21 + 24j, 0.9, 0.5 * _FIELD))
    scraps = random.uniform(0, 60, 30) + 1j * random.uniform(0, 60, 30)
    return found + [(at, 0.03, random.normal(0, 0.0015, 3)) for at in scraps]


def _walked(row: int, column: int, random: np.random.Generator) -> tuple[Array, Array]:
    """Where the logger thinks each reading is, and the readings, both in walking order."""
    traverse, step = np.indices((SIDE_M, 4 * SIDE_M))
    way = np.where(traverse % 2, -1, 1)
    ahead_m = SIDE_M / 2 + way * (0.125 + 0.25 * step - SIDE_M / 2)
    places = complex(column, row) * SIDE_M + traverse + 0.5 + 1j * ahead_m
    values = gradient_nt(places - 0.35j * way) + random.normal(0, 0.25, places.shape)
    values += random.normal(0, 1.2) + 0.9 * way + random.normal(0, 0.7, (SIDE_M, 1))
    values += random.normal(0, 25, places.shape) * (random.random(places.shape) < 0.002)
    behind_hedge = places.real + places.imag > 109
    return places, np.where(behind_hedge, 2047.5, values)


def _geojson(name: str, features: list[tuple[dict[str, Any], str, Any]]) -> None:
    rows = ",\n".join(
        json.dumps(
            {"type": "Feature", "properties": fields, "geometry": {"type": kind, "coordinates": at}}
        )
        for fields, kind, at in features
    )
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}})
    text = f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{rows}\n]}}\n'
    (FOLDER / name).write_text(text, encoding="utf-8")


def _on_map(places: Array) -> Array:
    ground = Ground.at(f"EPSG:{EPSG}", *ORIGIN)
    x, y = ground.to_map(*Axes(AZIMUTH_DEG).to_ground(places.real, places.imag))
    return np.round(np.column_stack([x, y]), 4)


def _local_copies(places: Array, values: Array) -> None:
    """One square on its own local grid, as readings and as a Surfer grid, with pegs to place it."""
    local = (places - SIDE_M * (1 + 1j)).ravel()
    rows = [f"{at.real:g},{at.imag:g},{value:.1f}" for at, value in zip(local, values.ravel())]
    (FOLDER / "local.csv").write_text("\n".join(["x,y,value_nt", *rows, ""]), encoding="utf-8")
    image = values.ravel()[np.lexsort((local.real, local.imag))].reshape(-1, SIDE_M)
    header = f"DSAA\n20 80\n0.5 19.5\n0.125 19.875\n{image.min():.1f} {image.max():.1f}"
    np.savetxt(FOLDER / "local.grd", image, "%.1f", header=header, comments="")
    corners = SIDE_M * np.array([0, 1j, 1 + 1j, 1])
    found = _on_map(corners + SIDE_M * (1 + 1j)) + np.random.default_rng(5).normal(0, 0.02, (4, 2))
    pegs = [
        ({"name": f"P{number}", "local_x": at.real, "local_y": at.imag}, "Point", place)
        for number, (at, place) in enumerate(zip(corners, found.round(2).tolist()), 1)
    ]
    _geojson("pegs.geojson", pegs)


def main() -> None:
    """Write the squares, their layout and the local copies."""
    (FOLDER / "squares").mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(4)
    layout = []
    for row, column in np.ndindex(ROWS, COLUMNS):
        name = f"{'ABC'[column]}{row + 1}"
        places, values = _walked(row, column, random)
        np.savetxt(FOLDER / "squares" / f"{name}.dat", values, "%.1f", header=_HEADER, comments="")
        ring = _on_map(SIDE_M * (complex(column, row) + np.array([0, 1j, 1 + 1j, 1, 0])))
        layout.append(({"name": name, "azimuth_deg": AZIMUTH_DEG}, "Polygon", [ring.tolist()]))
        if name == "B2":
            _local_copies(places, values)
    _geojson("layout.geojson", layout)


if __name__ == "__main__":
    main()
