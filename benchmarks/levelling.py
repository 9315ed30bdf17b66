"""How much error tie-line levelling leaves, and the crossovers of any line files that are named.

python3 -I scripts/run.py benchmarks.levelling [FILE ...]
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

from ..core.formats.options import ImportOptions
from ..core.formats.survey import read_survey
from ..core.progress import Progress
from ..core.readings import Readings
from ..core.reduce.levelling import LevelOptions, level_lines
from ..core.statistics import rms
from ..scripts.examples.corrections import FOLDER, anomaly_nt


def share_left(survey: Readings, noise_nt: float, seed: int) -> float:
    """The RMS error left over that put in: offsets of 15 nT and drifts of 8 nT on the traverses."""
    random, (x_m, y_m) = np.random.default_rng(seed), survey.positions_m
    offset_nt, drift_nt = random.normal(0, [[15], [8]], (2, 21))[:, (x_m // 10).astype(int)]
    is_traverse = np.char.startswith(survey["line"].astype(str), "L")
    error_nt = (offset_nt + drift_nt * (y_m / 100 - 1)) * is_traverse
    values = anomaly_nt(x_m, y_m) + error_nt + random.normal(0, noise_nt, len(survey))
    levelled = level_lines(Readings({"value_nt": values}, x_m, y_m)).readings
    return rms(levelled["level_nt"] - error_nt) / rms(error_nt)


def main() -> None:
    """Print the figures of docs/corrections.md."""
    survey = read_survey([FOLDER / "lines.csv"], ImportOptions())
    for noise_nt in (0.0, 0.2, 1.0):
        shares = [share_left(survey, noise_nt, seed) for seed in range(10)]
        print(f"Noise {noise_nt} nT: {np.mean(shares):.1%} left, {max(shares):.1%} at worst")
    for name in sys.argv[1:]:
        readings = read_survey([Path(name)], ImportOptions())
        for hold_ties in (True, False):
            print(name, "with the ties held:" if hold_ties else "with all lines free:")
            level_lines(readings, LevelOptions(hold_ties=hold_ties), Progress(info=print))


if __name__ == "__main__":
    main()
