"""Make examples/corrections/: small surveys on a local grid, each with errors to take out."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ...core.arrays import Array
from . import write_csv

FOLDER = Path(__file__).resolve().parents[2] / "examples" / "corrections"
LAG_M, HEADING_NT, SEPARATION_M = 2.0, 3.0, 1.0
_START = np.datetime64("2025-04-17T09:00:00")


def anomaly_nt(x_m: Array, y_m: Array, height_m: float = 0.0) -> Array:
    """A thin dyke oblique to the lines, and a pipe, in a steep field."""
    across_m, dyke_m, pipe_m = 0.94 * (y_m - 50) - 0.34 * x_m, 12 + height_m, 25 + height_m
    dyke = 900 * (dyke_m - 0.5 * across_m) / (across_m**2 + dyke_m**2)
    return dyke + 60_000 * pipe_m / ((x_m - 60) ** 2 + (y_m - 150) ** 2 + pipe_m**2) ** 1.5


def main() -> None:
    """Write every file."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(3)
    write_csv(FOLDER / "lines.csv", "line,x,y,time,total_field,top_nt", _lines(random))
    for day in (0, 1):
        write_csv(
            FOLDER / f"loops_day{day + 1}.csv", "station,x,y,time,total_field", _loops(day, random)
        )
    write_csv(
        FOLDER / "fieldbook.csv",
        "station,time,reading,reading_2,temperature,monitor",
        _book(random),
    )


def _lines(random: np.random.Generator) -> Iterable[str]:
    """A zigzag survey with three ties, spoilt by lag, heading, level errors and spikes."""
    along_m = np.arange(0, 200.1, 2)
    tracks = [(f"L{n + 1}", 10 * n + 1j * along_m[:: (-1) ** n]) for n in range(21)]
    tracks += [(f"T{n + 1}", along_m + 1j * y_m) for n, y_m in enumerate((15, 101, 185))]
    for number, (label, places) in enumerate(tracks):
        forward = (places[1] - places[0]) / 2
        sensor = places - LAG_M * forward
        error_nt = 50_000 + HEADING_NT * forward.imag + random.normal(0, 0.1, len(places))
        if label[0] == "L":
            error_nt += random.normal(0, 5) + random.normal(0, 3) * np.linspace(-1, 1, len(places))
        low, top = (anomaly_nt(sensor.real, sensor.imag, h) + error_nt for h in (0, SEPARATION_M))
        low += 120 * (random.random(len(places)) < 0.003)
        for at, place in enumerate(places):
            time = _START + 240 * number + 2 * at
            yield f"{label},{place.real:g},{place.imag:g},{time},{low[at]:.2f},{top[at]:.2f}"


def _loops(day: int, random: np.random.Generator) -> Iterable[str]:
    """Stations with no base magnetometer: the crew returns to B after each line."""
    stations = [("B", -20.0, 0.0)]
    for x_m in 100 * day + np.array([0.0, 25, 50, 75]):
        stations += [(f"{x_m:g}/{y_m}", x_m, y_m) for y_m in range(0, 201, 10)] + stations[:1]
    for at, (label, x_m, y_m) in enumerate(stations):
        drift_nt = 40 * day - 25 * np.sin(at / 50 + day) + random.normal(0, 0.2)
        field_nt = 50_000 + anomaly_nt(np.array(x_m), np.array(y_m)) + drift_nt
        yield f"{label},{x_m:g},{y_m:g},{_START + 86_400 * day + 90 * at},{field_nt:.1f}"


def _book(random: np.random.Generator) -> Iterable[str]:
    """A balance of 10 nT a division and 2 nT a degree, with a monitor of 25 nT a division."""
    for at, y_m in enumerate([0, *range(20, 141, 10), 0]):
        degrees, monitor = 12 + 0.4 * at, 4 - 0.05 * at
        field_nt = anomaly_nt(np.array(120.0), np.array(y_m)) + 2 * degrees + 25 * monitor + at / 2
        tilt = random.normal(0, 0.2)
        pair = f"{field_nt / 10 + tilt:.1f},{field_nt / 10 - tilt:.1f}"
        yield f"{y_m or 'B'},{_START + 300 * at},{pair},{degrees:.1f},{monitor:.2f}"


if __name__ == "__main__":
    main()
