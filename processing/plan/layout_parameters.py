"""The parameters that ``work.setting_out`` reads."""

from __future__ import annotations

from ...core.language import tr
from .. import parameters as p


def north_parameter() -> p.Parameter:
    """The choice that ``true_azimuth`` reads."""
    norths = [tr("True north"), tr("Grid north of the map"), tr("Magnetic north today (compass)")]
    return p.choice("NORTH", tr("The azimuth counts from"), norths)


def gps_outputs() -> list[p.Parameter]:
    """The outputs that ``write_gps_files`` makes."""
    return [
        p.file_output("GPX", tr("Waypoints for a GPS"), "GPX (*.gpx)", on_request=True),
        p.file_output("CSV", tr("List of coordinates"), "CSV (*.csv)", on_request=True),
    ]
