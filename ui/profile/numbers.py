"""The plotted numbers of a profile, as a table."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.table import Table, text_column
from .scene import Scene


def scene_table(scene: Scene) -> Table:
    """A row for each sample, flagged ones too. x and y are in the CRS of the work."""
    track, route = scene.track, scene.track.route
    columns: dict[str, Array] = {"distance_m": track.along}
    if track.is_time:
        columns = {"time": np.round(track.along * 1e3).astype(np.int64).astype("M8[ms]")}
    columns["x"], columns["y"] = route.frame.to_map(route.x_m, route.y_m)
    for curve in scene.all_curves:
        name = curve.name if curve.is_flagged is None else curve.key
        name = "base_nt" if curve is scene.base else name
        while name in columns:
            name += "_"
        columns[name] = curve.values
    if scene.flags is not None:
        columns["flag"] = scene.flags
    if scene.ground.has_strip:
        columns["unit"] = text_column(scene.ground.unit_at(track.along))
    if scene.ground.terrain is not None:
        columns["terrain_m"] = scene.ground.elevation_m(track.along)
    sketch = scene.sketch
    for stroke in () if sketch is None else sketch.strokes:
        if stroke.kind in ("baseline", "model"):
            values = np.interp(track.along, stroke.x_m, stroke.values, np.nan, np.nan)
            columns[stroke.kind] = values
    return Table(columns)
