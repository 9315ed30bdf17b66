"""A generated drone survey of any size, and the field that made it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core import projection
from ...core.arrays import Array
from ...core.reduce.igrf import igrf_nt

CRS = "EPSG:32633"
WEST, SOUTH = 500_000.0, 5_500_000.0
NOISE_NT = 0.5

_START = np.datetime64("2025-06-02T05:00", "ms")
_INTERVAL_MS = 100
_TILE_M = 1000.0
_RANDOM = np.random.default_rng(0)
_DIPOLES = _RANDOM.uniform((0, 0, 10, -400), (_TILE_M, _TILE_M, 60, 400), (40, 4))


def anomaly_nt(x_m: Array, y_m: Array) -> Array:
    """Forty dipoles to a square kilometre, mirrored from tile to tile; from the survey's corner."""
    x, y = (_TILE_M - np.abs(axis % (2 * _TILE_M) - _TILE_M) for axis in (x_m, y_m))
    total = np.zeros(np.broadcast(x, y).shape)
    for east, north, depth, peak in _DIPOLES:
        square = (x - east) ** 2 + (y - north) ** 2 + depth**2
        shape = 3 * depth**2 - square - 3 * depth * (y - north)
        total += peak / 2 * depth**3 * shape / (square * square * np.sqrt(square))
    return total


def _diurnal_nt(seconds: Array) -> Array:
    return 20 * np.sin(seconds / 13_750) + 2 * np.sin(seconds / 400)


@dataclass(frozen=True)
class Survey:
    """Zigzag lines that wander a little, with a tie for every 50 lines, over a square."""

    folder: Path
    count: int
    line_m: float = 4.0
    station_m: float = 0.25

    @property
    def side_m(self) -> float:
        """The side of the square."""
        return math.sqrt(self.count * self.line_m * self.station_m)

    def file(self, name: str) -> Path:
        """Where one of this survey's files is kept."""
        return self.folder / f"{self.count}-{name}"

    def lines(self) -> Iterator[tuple[int, Array, Array, Array]]:
        """Each line's number, positions from the corner, and noisy anomaly."""
        random, total = np.random.default_rng(1), round(self.side_m / self.line_m)
        ties = max(1, total // 50)
        along = np.linspace(0, self.side_m, self.count // total)
        offsets = [*np.linspace(1, self.side_m - 1, total - ties)]
        offsets += [*(np.arange(ties) + 0.5) * self.side_m / ties]
        for number, offset in enumerate(offsets):
            y = along[:: -1 if number % 2 else 1]
            x = offset + 0.8 * np.sin(y / 30 + 7 * number)
            x, y = (x, y) if number < total - ties else (y, x)
            yield number + 1, x, y, anomaly_nt(x, y) + random.normal(0, NOISE_NT, len(x))

    def points(self) -> Array:
        """x, y and the noisy anomaly, in rows."""
        return np.vstack([np.column_stack(line[1:]) for line in self.lines()])

    def _flown(self) -> Iterator[tuple[int, list[str], list[list[float]]]]:
        """Each line's number and times, and its latitudes, longitudes and total fields."""
        done = 0
        for number, x, y, anomaly in self.lines():
            after_ms = _INTERVAL_MS * (done + np.arange(len(x)))
            done += len(x) + 50
            lon, lat = projection.transform(WEST + x, SOUTH + y, CRS, projection.WGS84)
            ends = np.linalg.norm(igrf_nt(lon[[0, -1]], lat[[0, -1]], 0.0, 2025.42), axis=0)
            field = np.linspace(ends[0], ends[1], len(x)) + anomaly + _diurnal_nt(after_ms / 1e3)
            times = np.datetime_as_string(_START + after_ms.astype("m8[ms]")).tolist()
            yield number, times, [lat.tolist(), lon.tolist(), field.tolist()]

    def csv(self) -> Path:
        """The survey as a timed CSV file."""
        path = self.file("rover.csv")
        if not path.exists():
            with path.with_suffix(".part").open("w") as out:
                out.write("line,time,latitude,longitude,field_nt\n")
                for number, times, columns in self._flown():
                    row = f"{number},{{}},{{:.8f}},{{:.8f}},{{:.2f}}\n"
                    out.writelines(map(row.format, times, *columns))
            path.with_suffix(".part").rename(path)
        return path

    def dump(self) -> Path:
        """The same rows as a GEM dump."""
        path = self.file("rover.txt")
        with path.open("w") as out:
            out.write("/Gem Systems GSM-19W 0 v7.0 7 XI 2006\n/ID 1 file 01survey.wm 02 VI 25\n")
            out.write("/lat lon elevation nT sq cor-nT sat time\n")
            for number, times, columns in self._flown():
                out.write(f"/line  {number:06d}\n")
                clocks = [time[11:21].replace(":", "") for time in times]
                row = " {:012.8f}  {:012.8f}  000000  {:.2f} 99  000000.00 12 {}\n"
                out.writelines(map(row.format, *columns, clocks))
        return path

    def base(self) -> Path:
        """The base station's CSV file."""
        seconds = np.arange(-60, 1.02 * self.count * _INTERVAL_MS / 1e3 + 600, 3).astype(int)
        times = np.datetime_as_string(_START + seconds.astype("m8[s]"))
        rows = map("{},{:.2f}\n".format, times, 49_000 + _diurnal_nt(seconds))
        self.file("base.csv").write_text("time,field_nt\n" + "".join(rows))
        return self.file("base.csv")
