"""The accuracy of the depths from lines, through Processing and with nothing optional given."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from ..core.depth.picks import Pick
from ..core.models.sensor import QUANTITIES, Sensor
from ..core.table import Table
from ..plugin.vectors.features import Features
from ..plugin.vectors.read import read_layer
from ..plugin.vectors.write import memory_layer
from .accuracy_grids import Found, Row, depth_row
from .profiles import Conditions, random_case

Run = Callable[..., dict[str, Any]]

USUAL = Conditions()

_MODELS = {"sphere": 0, "pipe": 1, "pole": 1, "cylinder": 2, "thin_dyke": 3, "thick_dyke": 4}
_HARD = {
    "line 6 depths long": Conditions(length=6),
    "1.5 readings to a depth": Conditions(readings_per_depth=1.5),
    "5 % noise": Conditions(noise=0.05),
    "a second body 6 depths away": Conditions(neighbour=6),
    "a second body 3 depths away": Conditions(neighbour=3),
}


def rows(run: Run, count: int) -> Iterator[Row]:
    """Every row, each from ``count`` random lines."""

    def row(tool: str, case: str, name: str, conditions: Conditions = USUAL, **given: Any) -> Row:
        return line_row(run, tool, case, name, conditions, count, **given)

    tool = "halfwidthdepth"
    for name in ("sphere", "pipe", "pole", "cylinder", "thin_dyke"):
        case = "pipe magnetised along its length" if name == "pole" else name.replace("_", " ")
        yield row(tool, case, name, MODEL=_MODELS[name])
    yield row(tool, "sphere, textbook factor", "sphere", MODEL=0, TEXTBOOK=True)
    yield row(tool, "thin dyke, textbook factor", "thin_dyke", MODEL=3, TEXTBOOK=True)
    yield row(tool, "sphere, any remanence", "sphere", Conditions(is_remanent=True), MODEL=0)
    yield row(tool, "sphere, uneven stations", "sphere", Conditions(jitter=0.45), MODEL=0)
    pair = Conditions(sensor=Sensor("total_gradient", 0.3, 1))
    yield row(tool, "sphere, 1 m gradiometer", "sphere", pair, MODEL=0)
    for case, conditions in _HARD.items():
        yield row(tool, f"sphere, {case}", "sphere", conditions, MODEL=0)
    yield row(
        tool, "sphere, a second body 1.5 depths away", "sphere", Conditions(neighbour=1.5), MODEL=0
    )
    yield row(tool, "cylinder taken for a sphere", "cylinder", MODEL=0)
    yield row(tool, "thick dyke taken for a thin one", "thick_dyke", MODEL=3)

    tool = "slopedepth"
    for method, label in enumerate(("half-slope", "straight slope", "tangent")):
        yield row(tool, f"thick dyke, {label}", "thick_dyke", METHOD=method)
    yield row(tool, "thick dyke, textbook index 1.6", "thick_dyke", METHOD=0, TEXTBOOK=True)
    yield row(tool, "dipping contact", "contact", METHOD=0)
    for case, conditions in _HARD.items():
        yield row(tool, f"thick dyke, {case}", "thick_dyke", conditions, METHOD=0)
    yield row(tool, "sphere taken for a dyke", "sphere", METHOD=0)

    tool = "fitbody"
    for name, model in (("sphere", 0), ("dipping_thin_dyke", 3), ("dipping_thick_dyke", 4)):
        yield row(tool, name.replace("_", " "), name, MODEL=model)
    yield row(tool, "dipping contact", "contact", MODEL=5)
    for case, conditions in _HARD.items():
        yield row(tool, f"dipping thin dyke, {case}", "dipping_thin_dyke", conditions, MODEL=3)
    yield row(tool, "thin dyke taken for a sphere", "thin_dyke", MODEL=0)


def line_row(
    run: Run, tool: str, case: str, name: str, conditions: Conditions, count: int, **given: Any
) -> Row:
    """One algorithm over ``count`` random lines across one kind of body."""
    return depth_row(tool, case, partial(_found, run, tool, name, conditions, given), count)


def _found(
    run: Run, tool: str, name: str, conditions: Conditions, given: dict[str, Any], seed: int
) -> Found:
    case, sensor = random_case(name, seed, conditions), conditions.sensor
    points = Table({"value_nt": case.profile.values}, case.profile.x_m, case.profile.y_m)
    if sensor != Sensor():
        given = {**given, "SENSOR_HEIGHT": sensor.height_m, "SEPARATION": sensor.separation_m}
        given["QUANTITY"] = QUANTITIES.index(sensor.quantity)
    output = run(
        tool,
        INPUT=memory_layer("line", Features.points(points)),
        INCLINATION=case.main.inclination_deg,
        DECLINATION=case.main.declination_deg,
        INTENSITY=case.main.intensity_nt,
        **given,
    )["OUTPUT"]
    table, found = read_layer(output), []
    for at, (x_m, y_m) in enumerate(zip(*table.positions_m)):
        body = min(case.bodies, key=lambda body: math.hypot(body.x_m - x_m, body.y_m - y_m))
        depth_m, low_m, high_m = (table[f"depth{part}_m"][at] for part in ("", "_min", "_max"))
        found.append((Pick(x_m, y_m, depth_m, low_m, high_m, tool), body.depth_m))
    return found, len(case.bodies)
