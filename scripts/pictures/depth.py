"""The pictures of docs/depth.md: three constructions, and picks on the example survey."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsRasterLayer, QgsVectorLayer

from ...core.depth.construction import Construction
from ...core.depth.fit import BodyFit, fit_window
from ...core.depth.halfwidth import half_width
from ...core.depth.picks import Pick
from ...core.depth.setting import Setting
from ...core.depth.slope import slope_depth
from ...core.mainfield import MainField
from ...core.models.body import Body
from ...core.models.dyke import Dyke
from ...core.models.rock import Rock
from ...core.models.sphere import Sphere
from ...core.profile import Profile
from ...core.report.figures import new_figure
from ...plugin.about import EXAMPLES
from .. import qgisapp
from ..examples.geology import SENSOR_HEIGHT_M

_IMAGES = EXAMPLES.parent / "docs" / "images"
_SETTING = Setting(MainField(35, 0, 45_000))
_BLUE, _RED, _GREY = "#2b62c0", "#d6402f", "#7a838c"


def main() -> None:
    """Write the pictures, and print the figures that the page quotes."""
    _draw_methods()
    _draw_map()


def _line(body: Body) -> Profile:
    y_m, main = np.arange(0, 301, 2.0), _SETTING.main
    values = _SETTING.sensor.read(body, Rock(0.05).magnetisation_a_m(body, main), main, 0, y_m)
    background = 0.001 * y_m + np.random.default_rng(4).normal(0, 0.01, len(y_m))
    return Profile(y_m, values + np.ptp(values) * background, 0 * y_m, y_m)


def _draw_methods() -> None:
    ball, dyke = Sphere(0, 150, 20, radius_m=8), Dyke(0, 150, 20, 270, 45, 60)
    figure = new_figure(10, 4.6)
    curves, sections = figure.subplots(2, 3, sharex=True, gridspec_kw={"height_ratios": [2, 1]})
    width = half_width(_line(ball), Sphere, _SETTING)
    slope = slope_depth(_line(dyke), "half_slope", _SETTING)
    fit = fit_window(_line(dyke), Dyke, _SETTING)
    _draw_construction(curves[0], width, "Half-width", "denoised")
    _draw_construction(curves[1], slope, "Half-slope", "made symmetric")
    _draw_fit(curves[2], sections[2], fit)
    for axes, body, pick in zip(sections, (ball, dyke, dyke), (width.pick, slope.pick, fit.pick)):
        _draw_section(axes, body, pick)
    curves[0].set_ylabel("Total field (nT)")
    sections[0].set_ylabel("Depth (m)")
    figure.savefig(_IMAGES / "depth-methods.png", dpi=90)


def _draw_construction(axes: Any, found: Construction, title: str, label: str) -> None:
    window = found.anomaly.window
    axes.plot(window.distance_m, window.values, ".", color="black", ms=2.5, label="readings")
    axes.plot(found.distance_m, found.curve_nt, color=_BLUE, lw=1, label=label)
    axes.plot(found.distance_m, found.baseline_nt, "--", color=_GREY, lw=1, label="regional")
    for segment in found.segments:
        axes.plot(*zip(*segment), color=_RED, lw=1.1)
    axes.plot(*zip(*found.points), "o", color=_RED, ms=4)
    axes.set_title(title)
    axes.legend(fontsize=8, frameon=False, loc="upper right", handlelength=1.2)


def _draw_fit(axes: Any, section: Any, fit: BodyFit) -> None:
    window = fit.anomaly.window
    axes.plot(window.distance_m, window.values, ".", color="black", ms=2.5, label="readings")
    axes.plot(window.distance_m, fit.curve_nt, color=_BLUE, lw=1, label="fitted")
    axes.plot(window.distance_m, fit.regional_nt, "--", color=_GREY, lw=1, label="regional")
    axes.set_title("Fit")
    axes.legend(fontsize=8, frameon=False, loc="upper right", handlelength=1.2)
    section.plot(*fit.section_m(), color=_BLUE, lw=1)


def _draw_section(axes: Any, body: Body, pick: Pick) -> None:
    along_m, depth_m = body.outline_m(0, 80)
    axes.fill(body.y_m + along_m, depth_m, color="#d5d9dd")
    axes.plot(pick.y_m, pick.depth_m, "o", color=_RED, ms=4)
    text = f"{pick.depth_m:.1f} m ({pick.depth_min_m:.1f} to {pick.depth_max_m:.1f})"
    axes.text(pick.y_m, 9, text, ha="center", fontsize=9)
    axes.set(xlim=(40, 290), ylim=(70, 0), xlabel="Distance north (m)")


def _draw_map() -> None:
    folder = EXAMPLES / "survey"
    made = qgisapp.run("surveytomap", ROVER=[folder / "rover.txt"], BASE=[folder / "base.txt"])
    given = {"INPUT": made["READINGS"], "SENSOR_HEIGHT": SENSOR_HEIGHT_M}
    dykes = qgisapp.run("halfwidthdepth", qgisapp.PrintedLog(), MODEL=3, **given)["OUTPUT"]
    spheres = qgisapp.run("fitbody", qgisapp.PrintedLog(), MODEL=0, **given)["OUTPUT"]
    for layer in (dykes, spheres):
        _print_picks(layer)
    grid = QgsRasterLayer(made["GRID"])
    qgisapp.render([dykes, grid], _IMAGES / "depth-picks.png", 640, grid.extent())


def _print_picks(layer: QgsVectorLayer) -> None:
    names = "line", "depth_m", "depth_min_m", "depth_max_m", "strike_deg", "flag", "better_model"
    for feature in layer.getFeatures():
        print(feature.geometry().asWkt(0), *(feature[name] for name in names))


if __name__ == "__main__":
    main()
