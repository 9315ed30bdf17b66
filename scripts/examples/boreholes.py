"""Generate examples/boreholes: three holes that miss the ground survey's magnetite."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.borehole.path import directions
from ...core.table import Table, text_column
from ...plugin.about import EXAMPLES
from ...plugin.vectors.features import Features
from ...plugin.vectors.geopackage import write_geopackage
from .. import qgisapp
from . import geology as site
from . import write_csv

FOLDER = EXAMPLES / "boreholes"

_NOISE_NT = 15.0
_STEP_M = 0.5
_HOST_SI = 0.0006
# The elevations of top and bottom, and the susceptibility. Flat bands as wide as these have no
# field outside themselves, so the ground survey does not see them.
_BANDS = ((106.0, 101.0, 0.35), (6.0, -1.0, 0.9))


@dataclass(frozen=True)
class _Drilled:
    """A hole placed from the point over the magnetite; its angles drift from first to last."""

    name: str
    east_m: float
    north_m: float
    true_azimuths_deg: tuple[float, float]
    dips_deg: tuple[float, float]
    length_m: float

    @property
    def collar(self) -> Array:
        """Easting, northing and elevation."""
        x, y = site.MAGNETITE.x_m + self.east_m, site.MAGNETITE.y_m + self.north_m
        return np.array([x, y, round(float(site.elevation_m(x, y)), 2)])

    def angles_deg(self, depth_m: Array) -> tuple[Array, Array]:
        """The true azimuth and the dip."""
        ends = [0, self.length_m]
        return np.interp(depth_m, ends, self.true_azimuths_deg), np.interp(
            depth_m, ends, self.dips_deg
        )

    def path(self, depth_m: Array) -> Array:
        """Easting, northing and elevation at evenly spaced depths from 0."""
        azimuth, dip = self.angles_deg((depth_m[1:] + depth_m[:-1]) / 2)
        steps = directions(azimuth - site.frame().convergence_deg, -dip) * np.diff(depth_m)[:, None]
        return self.collar + np.vstack([np.zeros(3), np.cumsum(steps, axis=0)])


HOLES = (
    _Drilled("DH1", -58, -20, (105, 116), (76, 71), 140),
    _Drilled("DH2", 57, 16, (292, 300), (74, 71), 135),
    _Drilled("DH3", -14, 16, (128, 131), (80, 79), 34),
)


def _susceptibility_si(elevation_m: Array, random: np.random.Generator) -> Array:
    kappa = _HOST_SI * random.lognormal(0, 0.3, len(elevation_m))
    for top, bottom, mean_si in _BANDS:
        banded = mean_si * (1 + 0.5 * np.sin(1.3 * elevation_m))
        kappa = np.where((elevation_m < top) & (elevation_m > bottom), banded, kappa)
    return kappa


def _gimballed_nt(hole: _Drilled, depth_m: Array, kappa_si: Array) -> Array:
    """To the right, ahead and down."""
    main = site.main_field()
    field = site.anomaly_vectors_nt(*hole.path(depth_m).T).T + main.intensity_nt * main.direction
    # Within a flat band only the vertical part changes.
    field[:, 2] /= 1 + np.where(kappa_si > 0.01, kappa_si, 0)
    ahead = hole.angles_deg(depth_m)[0] - site.frame().convergence_deg
    level = [(field * directions(ahead + turn, 0 * ahead)).sum(axis=1) for turn in (90, 0)]
    return np.column_stack([*level, field[:, 2]])


def _assays(name: str, depth_m: Array, kappa_si: Array, random: np.random.Generator) -> list[str]:
    """Each metre of core that lies in a band."""
    rows = []
    for top in range(int(depth_m[-1])):
        own = kappa_si[(depth_m >= top) & (depth_m <= top + 1)]
        if own.min() > 0.01:
            iron = 27 * np.average(own, weights=[1, 2, 1]) ** 0.72 + random.normal(0, 0.9)
            rows.append(f"{name},{top},{top + 1},{iron:.1f}")
    return rows


def main() -> None:
    """Write the files."""
    qgisapp.start()
    FOLDER.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(6)
    surveys, logs, assays = [], [], []
    for hole in HOLES:
        stations = np.append(np.arange(0, hole.length_m, 10), hole.length_m)
        for at, azimuth, dip in zip(stations, *hole.angles_deg(stations)):
            surveys.append(f"{hole.name},{at:g},{azimuth:.2f},{-dip:.2f}")
        depth = np.arange(0, hole.length_m + _STEP_M / 2, _STEP_M)
        kappa = _susceptibility_si(hole.path(depth)[:, 2], random)
        xyz = _gimballed_nt(hole, depth, kappa) + random.normal(0, _NOISE_NT, (len(depth), 3))
        for at, (x, y, z), own in zip(depth, xyz, kappa):
            logs.append(f"{hole.name},{site.DATE},{at:g},{x:.0f},{y:.0f},{z:.0f},{own:.4f}")
        assays += _assays(hole.name, depth, kappa, random)
    write_csv(FOLDER / "surveys.csv", "hole,depth_m,azimuth_deg,dip_deg", surveys)
    write_csv(FOLDER / "logs.csv", "hole,date,depth_m,x_nt,y_nt,z_nt,kappa_si", logs)
    write_csv(FOLDER / "assays.csv", "hole,from_m,to_m,fe_pct", assays)
    x, y, elevation = np.array([hole.collar for hole in HOLES]).T
    fields = {
        "hole": text_column([hole.name for hole in HOLES]),
        "elevation_m": elevation,
        "total_depth_m": np.array([hole.length_m for hole in HOLES], dtype=float),
    }
    (FOLDER / "collars.gpkg").unlink(missing_ok=True)
    write_geopackage(FOLDER / "collars.gpkg", Features.points(Table(fields, x, y, crs=site.CRS)))


if __name__ == "__main__":
    main()
