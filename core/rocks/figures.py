"""Histograms and a stereonet of rock properties."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..arrays import Array
from ..language import tr
from ..mainfield import unit_vector
from ..report.figures import new_figure, plain
from ..report.page import Page
from ..table import Table
from .summary import RockType, mean_direction

MAX_DRAWN = 12
_MARKERS = "os^Dv"


def property_labels() -> dict[str, str]:
    """The name and unit of each property."""
    return {
        "kappa": tr("Susceptibility (SI)"),
        "mr": tr("Remanence (A/m)"),
        "q": tr("Koenigsberger ratio"),
    }


def summary_page(types: list[RockType], table: Table, source: str) -> Page:
    """Tables of every rock type, and figures of the commonest."""
    page = Page(tr("Rock properties"), source)
    commonest = sorted(types, key=lambda rock: -len(rock.values["kappa"]))[:MAX_DRAWN]
    drawn = [rock for rock in types if rock in commonest]
    if len(drawn) < len(types):
        page.warning(
            tr("The figures show the {count} commonest rock types.").format(count=MAX_DRAWN)
        )
    if any(table[f"{name}_count"].any() for name in property_labels()):
        page.figure(histograms(drawn), tr("Dashes mark the geometric mean."))
    headings = [tr("Count"), tr("Least"), tr("Greatest"), tr("Geometric mean"), tr("Spread factor")]
    for name, label in property_labels().items():
        if table[f"{name}_count"].any():
            page.heading(label)
            columns = [
                values for key, values in table.columns.items() if key.startswith(name + "_")
            ]
            page.table([tr("Rock type"), *headings], zip(table["rock_type"], *columns[:5]))
    if table["direction_count"].any():
        page.heading(tr("Directions of remanence"))
        page.figure(
            stereonet(drawn),
            tr(
                "Equal-area projection. Filled symbols point down and open ones up. Stars are the "
                "means, with their 95 % cones."
            ),
        )
        names = ("rock_type", "direction_count", "mr_azimuth_deg", "mr_inclination_deg")
        page.table(
            [
                tr("Rock type"),
                tr("Count"),
                tr("Azimuth (°)"),
                tr("Inclination (°)"),
                "k",
                "α95 (°)",
            ],
            zip(*(table[name] for name in (*names, "fisher_k", "alpha95_deg"))),
        )
    return page


def histograms(types: list[RockType]) -> Any:
    """A row for each rock type and a column for each property, on shared logarithmic axes."""
    pooled = {name: np.concatenate([t.values[name] for t in types]) for name in property_labels()}
    shown = {name: values[values > 0] for name, values in pooled.items() if (values > 0).any()}
    figure = new_figure(9, 0.8 + 1.2 * len(types))
    grid = figure.subplots(
        len(types), max(len(shown), 1), sharex="col", sharey="row", squeeze=False
    )
    for column, (name, everything) in enumerate(shown.items()):
        low, high = math.floor(np.log10(everything.min())), math.floor(np.log10(everything.max()))
        edges = np.logspace(low, high + 1, 4 * (high + 1 - low) + 1)
        for row, rock in enumerate(types):
            values, axes = rock.values[name][rock.values[name] > 0], grid[row, column]
            axes.hist(values, edges, color=_colour(row), edgecolor="white", linewidth=0.5)
            if values.size:
                axes.axvline(np.exp(np.log(values).mean()), color="k", linestyle="--", linewidth=1)
            axes.set_xscale("log")
            axes.tick_params(which="minor", labelbottom=False)
            axes.yaxis.get_major_locator().set_params(integer=True, nbins=3)
        grid[-1, column].set_xlabel(property_labels()[name])
    for row, rock in enumerate(types):
        grid[row, 0].set_title(plain(rock.name[:40]), loc="left", fontsize=10)
        grid[row, 0].set_ylabel(tr("Count"))
    return figure


def equal_area(directions: Array) -> tuple[Array, Array]:
    """Where unit vectors of either hemisphere fall on a Schmidt net of radius 1."""
    east, north, down = directions
    return east / np.sqrt(1 + np.abs(down)), north / np.sqrt(1 + np.abs(down))


def stereonet(types: list[RockType]) -> Any:
    """Each specimen's direction, and each rock type's mean and cone."""
    figure = new_figure(8, 4.8)
    axes, key = figure.subplots(1, 2, gridspec_kw={"width_ratios": (5, 3)})
    key.set_axis_off()
    _draw_net(axes)
    for at, rock in enumerate(types):
        if not rock.directions.size:
            continue
        style = {"color": _colour(at), "marker": _MARKERS[at % len(_MARKERS)], "markersize": 5}
        key.plot([], [], linestyle="", label=plain(rock.name[:30]), **style)
        _draw_directions(axes, rock.directions, style)
        mean = mean_direction(rock.directions)
        if mean.alpha95_deg < 90:
            middle = unit_vector(mean.inclination_deg, mean.azimuth_deg)
            star = {**style, "marker": "*", "markersize": 14, "zorder": 3}
            _draw_directions(axes, middle[:, None], star)
            cone = _cone(mean.inclination_deg, mean.azimuth_deg, mean.alpha95_deg)
            for side, dashes in ((cone[2] >= 0, "-"), (cone[2] < 0, "--")):
                arc = equal_area(np.where(side, cone, np.nan))
                axes.plot(*arc, linestyle=dashes, color=_colour(at), linewidth=1)
    if any(rock.directions.size for rock in types):
        key.legend(loc="center left", frameon=False)
    return figure


def _draw_net(axes: Any) -> None:
    turn = np.radians(np.arange(361))
    for inclination, shade in ((60, "0.85"), (30, "0.85"), (0, "k")):
        radius = math.sqrt(1 - math.sin(math.radians(inclination)))
        axes.plot(radius * np.sin(turn), radius * np.cos(turn), color=shade, linewidth=0.8)
    for azimuth in range(0, 360, 30):
        x, y, _ = unit_vector(0, azimuth)
        axes.plot([0, x], [0, y], color="0.85", linewidth=0.8, zorder=0)
        axes.text(1.1 * x, 1.08 * y, f"{azimuth}°", ha="center", va="center", fontsize=9)
    axes.set(xlim=(-1.2, 1.2), ylim=(-1.15, 1.15), aspect="equal")
    axes.set_axis_off()


def _draw_directions(axes: Any, directions: Array, style: dict[str, Any]) -> None:
    is_up = directions[2] < 0
    axes.plot(*equal_area(directions[:, ~is_up]), linestyle="", **style)
    axes.plot(*equal_area(directions[:, is_up]), linestyle="", markerfacecolor="white", **style)


def _cone(inclination_deg: float, azimuth_deg: float, angle_deg: float) -> Array:
    turn, angle = np.radians(np.arange(0, 361, 3)), math.radians(angle_deg)
    around = np.outer(unit_vector(inclination_deg + 90, azimuth_deg), np.cos(turn))
    around += np.outer(unit_vector(0, azimuth_deg + 90), np.sin(turn))
    middle = unit_vector(inclination_deg, azimuth_deg)[:, None]
    return math.cos(angle) * middle + math.sin(angle) * around


def _colour(index: int) -> str:
    return f"C{index % 10}"
