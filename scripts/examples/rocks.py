"""Write examples/rocks/: specimens of four rock types, read in Gauss's first position."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...core.mainfield import unit_vector
from ...core.models.kernels import MU0_NT
from ...plugin.about import EXAMPLES

_FIELD_NT, _NOISE_NT, _EACH = 52_000.0, 0.1, 15
# Prefix, name, typical SI and Koenigsberger ratio, inclination, azimuth, and distance in metres.
_ROCKS = (
    ("MG", "Magnetite ore", 1.2, 0.6, 62, 350, 0.5),
    ("BA", "Basalt", 0.03, 6.0, -55, 170, 0.4),
    ("GA", "Gabbro", 0.07, 1.5, 35, 60, 0.4),
    ("DI", "Diorite", 0.025, 0.5, 50, 300, 0.36),
)
_READINGS = "t0,x_plus,x_minus,y_plus,y_minus,z_plus,z_minus,t0_end"
_HEADER = f"specimen,rock_type,{_READINGS},distance_m,volume_cm3"


def write(folder: Path = EXAMPLES / "rocks") -> None:
    """Write the table."""
    random, lines = np.random.default_rng(6), [_HEADER]
    for prefix, name, typical_si, ratio, inclination, azimuth, distance_m in _ROCKS:
        for number in range(1, _EACH + 1):
            induced = typical_si * random.lognormal(0, 0.5) * _FIELD_NT / MU0_NT
            direction = unit_vector(inclination, azimuth)[[1, 0, 2]] + random.normal(0, 0.16, 3)
            remanent = (
                induced * ratio * random.lognormal(0, 0.4) * direction / math.hypot(*direction)
            )
            volume_cm3 = int(random.integers(280, 380))
            along_field = induced + np.outer(remanent, [1, -1]).ravel()
            signal = 200 * along_field * volume_cm3 * 1e-6 / distance_m**3
            background = _FIELD_NT + random.normal(0, 8) + np.linspace(0, random.normal(0, 0.9), 8)
            readings = background + np.pad(signal, 1) + random.normal(0, _NOISE_NT, 8)
            cells = ",".join(f"{reading:.2f}" for reading in readings)
            lines.append(f"{prefix}{number:02d},{name},{cells},{distance_m},{volume_cm3}")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "specimens.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    write()
