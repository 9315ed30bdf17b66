"""Plan arrows and section drawings as lines, ready to become layers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..frame import Frame
from ..language import tr
from ..statistics import round_number
from ..table import Table, text_column
from .logged import LoggedHole, map_coordinates
from .path import azimuth_and_dip
from .rock import runs
from .section import Section, arrow_readings, longest_log_m


@dataclass(frozen=True, eq=False)
class _Stroke:
    kind: str
    points: Array
    hole: str = ""
    label: str = ""
    depth_m: float = math.nan
    value_nt: float = math.nan
    azimuth_deg: float = math.nan


def plan_lines(
    holes: Sequence[LoggedHole], frame: Frame, nt_per_m: float, spacing_m: float
) -> tuple[Table, list[Array]]:
    """The logs' traces, the horizontal vectors and a scale arrow, in map coordinates."""
    strokes = []
    for hole in holes:
        strokes.append(_Stroke("trace", _line(hole.position_m), hole.name, hole.name))
        for row in arrow_readings(hole, spacing_m):
            level = hole.anomaly_nt[row] * [1, 1, 0]
            azimuth = float(azimuth_and_dip(level)[0] + frame.convergence_deg) % 360
            strokes.append(_arrow(hole, row, hole.position_m[row], level, nt_per_m, azimuth))
    everything = np.vstack([stroke.points for stroke in strokes])
    span_m = longest_log_m(holes)
    strokes.append(_scale_arrow(everything.min(axis=0) - [0, span_m / 12, 0], span_m, nt_per_m))
    lines = [map_coordinates(stroke.points, frame)[:, :2] for stroke in strokes]
    return _table(strokes, frame.crs), lines


def section_lines(
    holes: Sequence[LoggedHole],
    section: Section,
    frame: Frame,
    nt_per_m: float,
    spacing_m: float,
) -> tuple[Table, list[Array]]:
    """A section in metres, with x along it and y the elevation; it belongs to no CRS."""
    strokes, span = [], max(longest_log_m(holes), 1)
    for hole in holes:
        trace = section.project(hole.position_m)
        strokes += [*_trace(hole, trace, span), *_curves(hole, trace, nt_per_m)]
        vectors = section.project_vectors(hole.anomaly_nt)
        drawn = arrow_readings(hole, spacing_m)
        strokes += [_arrow(hole, row, trace[row], vectors[row], nt_per_m) for row in drawn]
    azimuth = (section.azimuth_deg + frame.convergence_deg) % 360
    strokes += _surround(np.vstack([stroke.points for stroke in strokes]), azimuth, nt_per_m)
    return _table(strokes, None), [stroke.points for stroke in strokes]


def _arrow(
    hole: LoggedHole, row: int, tail: Array, nt: Array, nt_per_m: float, azimuth: float = math.nan
) -> _Stroke:
    line = np.array([tail, tail + nt / nt_per_m])
    return _Stroke("arrow", line, hole.name, "", hole.depth_m[row], math.hypot(*nt), azimuth)


def _scale_arrow(tail: Array, span_m: float, nt_per_m: float) -> _Stroke:
    size_nt = round_number(max(span_m, 1) / 6 * nt_per_m, (1, 2, 5))
    line = np.array([tail, tail + np.eye(len(tail))[0] * size_nt / nt_per_m])
    return _Stroke("scale", line, label=f"{size_nt:.10g} nT", value_nt=size_nt)


def _trace(hole: LoggedHole, trace: Array, span_m: float) -> Iterator[_Stroke]:
    """The hole, its stretches of magnetic rock, and marks at round depths."""
    yield _Stroke("trace", _line(trace), hole.name, hole.name)
    for start, stop in runs(hole.in_rock):
        yield _Stroke("magnetic_rock", _line(trace[start:stop]), hole.name, "", hole.depth_m[start])
    step = round_number(span_m / 6, (1, 2, 5))
    tick = _sideways(trace) * span_m / 80
    for depth in step * np.arange(hole.depth_m[0] // step + 1, hole.depth_m[-1] // step + 1):
        at = np.array([np.interp(depth, hole.depth_m, axis) for axis in trace.T])
        yield _Stroke("depth", np.array([at + tick, at - tick]), hole.name, f"{depth:g}", depth)


def _curves(hole: LoggedHole, trace: Array, nt_per_m: float) -> Iterator[_Stroke]:
    """dZ and dH' drawn off the trace, positive to the right, and broken inside magnetic rock."""
    for kind, values in (("dz", hole.anomaly_nt[:, 2]), ("dh_modulus", hole.dh_modulus_nt)):
        curve = trace + np.outer(values / nt_per_m, _sideways(trace))
        for start, stop in runs(hole.usable & np.isfinite(values)):
            if stop - start > 1:
                yield _Stroke(kind, curve[start:stop], hole.name, "", hole.depth_m[start])


def _line(points: Array) -> Array:
    """A line needs two vertices, even for one reading."""
    return points if len(points) > 1 else points[[0, 0]]


def _sideways(trace: Array) -> Array:
    """One direction for the whole hole, so that a curve cannot fold over at a bend."""
    along, up = trace[-1] - trace[0]
    length = math.hypot(along, up)
    return np.array([abs(up), along if up < 0 else -along]) / length if length else np.eye(2)[0]


def _surround(points: Array, azimuth_deg: float, nt_per_m: float) -> Iterator[_Stroke]:
    """A labelled grid round the drawing, with the section's direction and the scale arrow."""
    span = max(float(np.ptp(points, axis=0).max()), 1)
    step = round_number(span / 7, (1, 2, 5))
    left, bottom = np.floor(points.min(axis=0) / step - 0.2) * step
    right, top = np.ceil(points.max(axis=0) / step + 0.2) * step
    for x in np.arange(left, right + step / 2, step):
        yield _Stroke("distance", np.array([[x, bottom], [x, top]]), label=f"{x + 0.0:.10g}")
    for y in np.arange(bottom, top + step / 2, step):
        yield _Stroke("elevation", np.array([[left, y], [right, y]]), label=f"{y + 0.0:g} m")
    title = tr("Section toward {azimuth:03.0f}°").format(azimuth=azimuth_deg)
    line = np.array([[left, top], [right, top]])
    yield _Stroke("title", line, label=title, azimuth_deg=azimuth_deg)
    yield _scale_arrow(np.array([left, bottom - span / 9]), span, nt_per_m)


def _table(strokes: Sequence[_Stroke], crs: str | None) -> Table:
    texts = {n: text_column([getattr(s, n) for s in strokes]) for n in ("hole", "kind", "label")}
    numbers = {
        name: np.array([getattr(stroke, name) for stroke in strokes], dtype=float)
        for name in ("depth_m", "value_nt", "azimuth_deg")
    }
    return Table({**texts, **numbers}, crs=crs)
