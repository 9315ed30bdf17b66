"""Generate examples/gps: readings with no positions, and the track of a hand-held GPS."""

from __future__ import annotations

import numpy as np

from ...core import projection
from ...plugin.about import EXAMPLES
from . import geology as site
from .survey import true_anomaly_nt

FOLDER = EXAMPLES / "gps"

_CLOCK_AHEAD_H = 8
_NO_SIGNAL_S = (470, 520)


def main() -> None:
    """Walk a zigzag over the middle of the site, losing the satellites once."""
    random = np.random.default_rng(7)
    corners = np.array(
        [(x, y) for n, x in enumerate(range(150, 351, 40)) for y in (60, 360)[:: 1 - 2 * (n % 2)]]
    )
    corner_s = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(corners, axis=0).T))]) / 1.1
    seconds = np.arange(0, int(corner_s[-1]))
    x, y = (
        origin + np.interp(seconds, corner_s, axis) + 2 * np.sin(seconds / period)
        for origin, axis, period in zip((site.WEST, site.SOUTH), corners.T, (23, 31))
    )
    times = np.datetime64(site.DATE, "s") + 2 * 3600 + seconds
    field_nt = (
        site.main_field().intensity_nt + true_anomaly_nt(x, y) + random.normal(0, 0.3, len(x))
    )
    FOLDER.mkdir(exist_ok=True)
    clock = np.datetime_as_string(times + _CLOCK_AHEAD_H * 3600)
    rows = [f"{clock[at]}+08:00,{field_nt[at]:.1f}" for at in seconds[1:-5:3]]
    (FOLDER / "readings.csv").write_text("\n".join(["time,total field (nT)", *rows, ""]))
    lon, lat = projection.transform(x, y, site.CRS, projection.WGS84)
    height_m = site.elevation_m(x, y)
    points = [
        f'<trkpt lat="{lat[at]:.7f}" lon="{lon[at]:.7f}"><ele>{height_m[at]:.1f}</ele>'
        f"<time>{times[at]}Z</time></trkpt>"
        for at in seconds[::5]
        if not _NO_SIGNAL_S[0] < at < _NO_SIGNAL_S[1]
    ]
    head = '<gpx version="1.1" creator="MagSurvey" xmlns="http://www.topografix.com/GPX/1/1">'
    lines = ['<?xml version="1.0"?>', head, "<trk><trkseg>", *points, "</trkseg></trk></gpx>", ""]
    (FOLDER / "track.gpx").write_text("\n".join(lines))


if __name__ == "__main__":
    main()
