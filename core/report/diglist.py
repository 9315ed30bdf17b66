"""The dig list as a page to take into the field."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..depth.picks import Pick
from ..depth.targets.diglist import DigList
from ..grid import Grid
from ..language import tr
from .figures import new_figure, plain
from .page import Page

_MOST_LABELS = 150
_MOST_CELLS_ACROSS = 600


def dig_page(grid: Grid, found: DigList, warnings: Sequence[str]) -> Page:
    """A map, and a row for each target with room for what was dug up."""
    page = Page(tr("Dig list"), grid.name)
    page.warning(
        tr(
            "This list cannot show that ground is clear. Anomalies under {least:g} {units}, and "
            "those that do not look like one object, are not on it."
        ).format(least=found.least_amplitude, units=grid.units)
    )
    for text in warnings:
        page.warning(text)
    page.figure(dig_figure(grid, found.targets), tr("Targets, numbered from the strongest."))
    headings = [
        tr("Target"),
        tr("Easting"),
        tr("Northing"),
        tr("Depth (m)"),
        tr("Depth range (m)"),
        tr("Iron (kg)"),
        tr("Fit (%)"),
        tr("Flags"),
        tr("What was found"),
    ]
    page.table(headings, map(_row, found.targets))
    return page


def dig_figure(grid: Grid, targets: Sequence[Pick]) -> Any:
    """The raster in the coordinates of the list, with the targets ringed."""
    every = 1 + max(grid.values.shape) // _MOST_CELLS_ACROSS
    rows, columns = (np.arange(0, size + every, every) - 0.5 for size in grid.values.shape)
    x, y = grid.frame.to_map(*grid.centres_m(rows[:, None], columns))
    values = grid.values[::every, ::every] - np.nanmedian(grid.values[::every, ::every])
    limit = float(np.nanquantile(np.abs(values), 0.993)) or 1.0
    figure = new_figure(8, float(np.clip(7 * np.ptp(y) / np.ptp(x), 3, 9)))
    axes = figure.subplots()
    mesh = axes.pcolormesh(x, y, values, cmap="RdBu_r", vmin=-limit, vmax=limit)
    figure.colorbar(mesh, label=plain(grid.units), shrink=0.7, extend="both")
    places = [(target.details["easting"], target.details["northing"]) for target in targets]
    axes.plot(*np.reshape(places, (-1, 2)).T, "o", color="black", markerfacecolor="yellow", ms=4)
    box = {"facecolor": "white", "alpha": 0.75, "pad": 1, "linewidth": 0}
    for number, place in enumerate(places[:_MOST_LABELS], 1):
        axes.annotate(str(number), place, (5, 5), textcoords="offset points", fontsize=8, bbox=box)
    axes.set_aspect("equal")
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=6)
    return figure


def _row(target: Pick) -> list[Any]:
    details = target.details
    masses = (float(f"{details[name]:.2g}") for name in ("mass_min_kg", "mass_max_kg"))
    return [
        details["target"],
        f"{details['easting']:.2f}",
        f"{details['northing']:.2f}",
        f"{target.depth_m:.2f}",
        f"{target.depth_min_m:.2f} – {target.depth_max_m:.2f}",
        " – ".join(f"{mass:g}" for mass in masses),
        round(details["fit_pct"]),
        ", ".join(target.flags),
        "",
    ]
