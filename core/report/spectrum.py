"""The tables, the plot and the page of a radial spectrum."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..language import tr
from ..maps.spectrum import Slope, Spectrum
from ..table import Table
from .figures import new_figure
from .page import Page


def spectrum_table(spectrum: Spectrum, slopes: Sequence[Slope]) -> Table:
    """A row for each ring."""
    fitted = np.full(len(spectrum.power), np.nan)
    for slope in slopes:
        fitted[slope.rings] = slope.fitted_power
    return Table(
        {
            "wavenumber_rad_m": spectrum.wavenumber_rad_m,
            "wavelength_m": spectrum.wavelength_m,
            "power": spectrum.power,
            "fitted_power": fitted,
            "waves": spectrum.counts,
        }
    )


def depths_table(spectrum: Spectrum, slopes: Sequence[Slope], sensor_height_m: float) -> Table:
    """A row for each slope, with depths below the ground."""
    columns = {
        name: np.array([getattr(slope, name) for slope in slopes]) - sensor_height_m
        for name in ("depth_m", "depth_min_m", "depth_max_m")
    }
    for name, end in (("shortest_m", -1), ("longest_m", 0)):
        columns[name] = np.array([spectrum.wavelength_m[slope.rings][end] for slope in slopes])
    return Table(columns)


def spectrum_figure(spectrum: Spectrum, slopes: Sequence[Slope], sensor_height_m: float) -> Any:
    """Power against wavenumber, with the fitted stretches and the wavelengths along the top."""
    figure = new_figure(7.5, 4.2)
    axes, k = figure.subplots(), spectrum.wavenumber_rad_m
    axes.semilogy(k, spectrum.power, "o", color="#5b6670", markersize=3)
    axes.axhline(spectrum.floor, color="#9aa3ab", linestyle=":", label=tr("Noise floor"))
    for slope, colour in zip(slopes, ("#d1352b", "#2b62c0")):
        label = tr("Mean depth: {depth:.3g} m.").format(depth=slope.depth_m - sensor_height_m)
        axes.semilogy(k[slope.rings], slope.fitted_power, color=colour, label=label.rstrip(".。"))
    axes.set(xlabel=tr("Wavenumber (rad/m)"), ylabel=tr("Power"), xlim=(0, k[-1]))
    axes.legend(frameon=False)
    top = axes.twiny()
    wavelengths = [float(f"{2 * np.pi / at:.2g}") for at in np.linspace(0, k[-1], 9)[1:-1]]
    top.set_xticks([2 * np.pi / wavelength for wavelength in wavelengths])
    top.set_xticklabels([f"{wavelength:g}" for wavelength in wavelengths])
    top.set(xlabel=tr("Wavelength (m)"), xlim=(0, k[-1]))
    return figure


def spectrum_page(
    name: str,
    spectrum: Spectrum,
    slopes: Sequence[Slope],
    sensor_height_m: float,
    warnings: Sequence[str],
) -> Page:
    """The plot and the depths."""
    page = Page(tr("Radial spectrum"), name)
    for text in warnings:
        page.warning(text)
    caption = tr("Deeper sources give a steeper slope. Check that each line follows the dots.")
    page.figure(spectrum_figure(spectrum, slopes, sensor_height_m), caption)
    headings = [
        tr("Depth (m)"),
        tr("Least depth (m)"),
        tr("Greatest depth (m)"),
        tr("Shortest wavelength (m)"),
        tr("Longest wavelength (m)"),
    ]
    columns = depths_table(spectrum, slopes, sensor_height_m).columns.values()
    page.table(headings, ([float(f"{value:.3g}") for value in row] for row in zip(*columns)))
    return page
