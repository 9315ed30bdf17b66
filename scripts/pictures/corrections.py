"""The pictures of docs/corrections.md, from the examples."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from ...core.formats.options import ImportOptions
from ...core.formats.survey import read_survey
from ...core.readings import Readings
from ...core.reduce.heading import correct_heading
from ...core.reduce.lag import correct_lag
from ...core.reduce.levelling import level_lines
from ...core.reduce.spikes import SpikeRule, despike
from ...plugin.vectors.features import Features
from ...plugin.vectors.write import memory_layer
from .. import qgisapp
from ..examples.corrections import FOLDER

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"


def main() -> None:
    """Write both pictures."""
    qgisapp.start()
    IMAGES.mkdir(parents=True, exist_ok=True)
    raw = read_survey([FOLDER / "lines.csv"], ImportOptions())
    steady = correct_heading(correct_lag(despike(raw, SpikeRule())))
    levelled = level_lines(steady).readings
    _stages({"As recorded": raw, "Spikes, lag and heading": steady, "Levelled": levelled})
    drawn = qgisapp.run("stackedprofiles", INPUT=memory_layer("lines", Features.points(levelled)))
    qgisapp.render([drawn["LINES"], drawn["OUTPUT"]], IMAGES / "stacked-profiles.png", 520)


def _stages(stages: dict[str, Readings]) -> None:
    figure = Figure(figsize=(10, 3.4), layout="constrained")
    panels = figure.subplots(1, len(stages), sharey=True)
    for axes, (title, readings) in zip(panels, stages.items()):
        shown = readings.good & np.char.startswith(readings["line"].astype(str), "L")
        x_m, y_m = (axis[shown] for axis in readings.positions_m)
        bands = axes.tricontourf(
            x_m,
            y_m,
            readings.values[shown] - 50_000,
            np.arange(-12, 81, 4),
            cmap="Spectral_r",
            extend="both",
        )
        axes.set(title=title, aspect=1, xlabel="East (m)")
    panels[0].set_ylabel("North (m)")
    figure.colorbar(bands, label="nT", shrink=0.9)
    figure.savefig(IMAGES / "corrections.png", dpi=90)


if __name__ == "__main__":
    main()
