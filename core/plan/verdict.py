"""A search design in words and pictures."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..language import tr
from ..report.figures import new_figure
from ..report.page import Page
from ..table import Table
from .search import Design, Search
from .targets import Target


def sentences(target: Target, search: Search, found: Design, deepest_m: float) -> list[str]:
    """The expected anomaly, then the spacings or why there are none, then the reach in depth."""
    figures = {
        **{name: _figure(value) for name, value in vars(found).items()},
        "unit": _unit(search),
        "threshold": _figure(search.threshold),
        "azimuth": f"{search.line_azimuth_deg(target):.0f}",
        "deepest": _figure(deepest_m),
    }
    anomaly = tr("Expected peak: {peak} {unit}, and {peak_to_trough} {unit} from peak to trough.")
    if target.spread > 1:
        anomaly += " " + tr("A real one may give from {peak_weak} to {peak_strong} {unit}.")
    texts = [anomaly, _advice(target, search, found)]
    if math.isfinite(deepest_m):
        texts.append(
            tr("Its peak can be counted on to pass {threshold} {unit} down to {deepest} m.")
        )
    return [text.format(**figures) for text in texts]


def search_page(
    target: Target, search: Search, found: Design, texts: list[str], depths: Table
) -> Page:
    """The verdict, the anomaly, and the design at other depths."""
    page = Page(tr("Search design"))
    page.paragraph(texts[0])
    (page.paragraph if found.is_found else page.warning)("\n\n".join(texts[1:]))
    page.figure(
        anomaly_figure(target, search, found),
        tr(
            "The weakest likely anomaly. Dashes mark the threshold, and dots the stations of a "
            "survey that straddles the target."
        ),
    )
    page.heading(tr("At other depths"))
    peaks = [tr("Peak ({unit})"), tr("Weakest peak ({unit})")]
    headings = [tr("Depth (m)"), *peaks, tr("Line spacing (m)"), tr("Station spacing (m)")]
    names = ("depth_m", "peak", "peak_weak", "line_spacing_m", "station_spacing_m")
    page.table(
        [heading.format(unit=_unit(search)) for heading in headings],
        zip(*(depths[name] for name in names)),
    )
    return page


def anomaly_figure(target: Target, search: Search, found: Design) -> Any:
    """A profile over the target, and a map if the target is compact."""
    is_compact = not target.body.is_elongated
    spans = [3 * search.distance_m(target), 1.5 * search.readings * found.station_spacing_m]
    at_m = np.linspace(-1, 1, 241) * np.nanmax(spans + [1.2 * found.line_spacing_m] * is_compact)
    figure = new_figure(9, 3.9)
    axes = figure.subplots(1, 1 + is_compact, squeeze=False)[0]
    _draw_profile(axes[0], target, search, found, at_m)
    if is_compact:
        _draw_map(axes[1], target, search, found, at_m)
    return figure


def _draw_profile(axes: Any, target: Target, search: Search, found: Design, at_m: Any) -> None:
    lines = [(0.0, tr("Over the target"))]
    if found.is_found and not target.body.is_elongated:
        beside_m = found.line_spacing_m / 2
        lines.append((beside_m, tr("{offset:g} m beside it").format(offset=beside_m)))
    ahead_m = search.offsets_m(target)
    ahead_m = ahead_m[np.abs(ahead_m) < 1.05 * at_m[-1]]
    stations_m = _straddling(found.station_spacing_m, at_m[-1])
    for right_m, label in lines:
        values = search.anomaly(target, right_m, ahead_m, 1 / target.spread)
        (curve,) = axes.plot(ahead_m, values, label=label)
        axes.plot(stations_m, np.interp(stations_m, ahead_m, values), ".", color=curve.get_color())
    for level in (-search.threshold, search.threshold):
        axes.axhline(level, color="0.3", linestyle="--", linewidth=0.8)
    axes.set(xlim=at_m[[0, -1]], xlabel=tr("Along the line (m)"), ylabel=_unit(search))
    axes.legend(loc="upper right", fontsize=9, framealpha=0.9)


def _draw_map(axes: Any, target: Target, search: Search, found: Design, at_m: Any) -> None:
    values = search.anomaly(target, at_m, at_m[:, None], 1 / target.spread)
    limit = 5 * search.threshold
    box = at_m[[0, -1, 0, -1]]
    image = axes.imshow(values, "RdBu_r", vmin=-limit, vmax=limit, origin="lower", extent=box)
    if np.abs(values).max() > search.threshold > np.abs(values).min():
        axes.contour(
            at_m,
            at_m,
            np.abs(values),
            [search.threshold],
            colors="k",
            linestyles="--",
            linewidths=0.8,
        )
    spacings = (found.line_spacing_m, found.station_spacing_m)
    axes.plot(*np.meshgrid(*(_straddling(step, at_m[-1]) for step in spacings)), "k.", ms=4)
    axes.set(xlabel=tr("Across the lines (m)"), ylabel=tr("Along the line (m)"))
    axes.figure.colorbar(image, ax=axes, label=_unit(search), extend="both")


def _straddling(step_m: float, reach_m: float) -> Any:
    """Places half a step either side of the middle, and on outwards."""
    count = 0 if math.isnan(step_m) else min(round(reach_m / step_m), 300)
    return (np.arange(-count, count) + 0.5) * step_m


def _advice(target: Target, search: Search, found: Design) -> str:
    if not found.is_found:
        if abs(found.peak_weak) > search.threshold and search.station_m:
            return tr("It cannot be found for certain with stations so far apart. Close them up.")
        if abs(found.peak_strong) > search.threshold > abs(found.peak_weak):
            return tr(
                "It cannot be found for certain: only a strongly magnetised one passes the "
                "threshold of {threshold} {unit}. Lower the sensor or the noise."
            )
        return tr(
            "It cannot be found: it does not stand clear of the threshold of {threshold} {unit}. "
            "Lower the sensor or the noise."
        )
    if math.isnan(found.line_spacing_m):
        return tr(
            "Any line that crosses it squarely finds it, with stations at most "
            "{station_spacing_m} m apart. Keep the lines within half its length of each other."
        )
    return tr(
        "It is found wherever it lies by lines on {azimuth}° at most {line_spacing_m} m apart, "
        "with stations at most {station_spacing_m} m apart."
    )


def _unit(search: Search) -> str:
    return "nT/m" if search.sensor.is_gradient else "nT"


def _figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
