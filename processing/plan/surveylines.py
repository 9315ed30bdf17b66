"""A baseline, traverses, ties and stations for a geological survey."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.language import tr
from ...core.plan import lines
from ...core.plan.region import Region
from ...core.table import Table
from ...plugin.styles.plan import lines_style, stations_style
from .. import parameters as p
from ..algorithm import Algorithm, Help
from . import setting_out

if TYPE_CHECKING:
    from ..job import Job


class SurveyLines(Algorithm):
    def displayName(self) -> str:
        return tr("Lay out survey lines")

    def help(self) -> Help:
        return Help(
            tr(
                "Lays out a baseline along the strike, traverses across it, tie lines and numbered "
                "stations over an area, from a map scale or from given spacings."
            ),
            tr(
                "Traverses lie 1 cm apart on the finished map. Stations follow the customary "
                "range for the scale: 2 to 5 m at 1:1,000, 10 to 40 m at 1:10,000, 50 to 100 m at "
                "1:50,000, and in proportion beyond. Ties are ten traverse spacings apart, and the "
                "baseline serves as one. A station number is the same distance from the baseline "
                "on every traverse."
            ),
            tr(
                "With no strike given, the area is taken to be longest along the strike. With "
                "neither scale nor spacing, a scale that gives about 25 traverses is chosen. Field "
                "time counts the traverses, ties, moves between traverses and stops, on easy "
                "ground."
            ),
            tr("Level metres on the ground. An area in degrees is laid out in its UTM zone."),
            tr(
                "At most 2 million stations. Slopes are not allowed for. Near the magnetic equator "
                "a body that strikes north gives almost no anomaly, whichever way the lines run."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        any_shape = QgsProcessing.SourceType.TypeVectorAnyGeometry
        return [
            p.layer("AREA", tr("Area to cover"), p.POLYGONS),
            p.number("STRIKE", tr("Strike (°; empty: along the area)"), None, -360, 360),
            p.number("SCALE", tr("Map scale (5000 for 1:5,000)"), None, 10, whole=True),
            p.number("LINE_SPACING", tr("Line spacing (m; empty: from the scale)"), None, 0.01),
            p.number(
                "STATION_SPACING", tr("Station spacing (m; empty: from the scale)"), None, 0.01
            ),
            p.number("TIE_SPACING", tr("Tie spacing (m; empty: ten lines; 0: none)"), None, 0),
            *p.advanced(
                p.point("ORIGIN", tr("Point where a traverse crosses the baseline")),
                setting_out.north_parameter(),
                p.layer("OBSTACLES", tr("Obstacles to leave out"), any_shape, optional=True),
                p.number("CLEARANCE", tr("Clearance (empty: 2 m round points and lines)"), None, 0),
                p.number("PACE", tr("Walking pace (m/s)"), 0.8, 0.01),
                p.number("STATION_TIME", tr("Time at each station (s)"), 10, 0),
            ),
            p.layer_output("LINES", tr("Survey lines"), p.LINES),
            p.layer_output("STATIONS", tr("Stations")),
            *setting_out.gps_outputs(),
            p.number_output("STATION_COUNT", tr("Number of stations")),
            p.number_output("LINE_KM", tr("Length of all lines (km)")),
            p.number_output("FIELD_HOURS", tr("Field time (hours)")),
        ]

    def execute(self, job: Job) -> None:
        ground, area = setting_out.ground_and_area(job)
        strike = setting_out.true_azimuth(job, "STRIKE", ground)
        if strike is None:
            strike = lines.long_axis_deg(setting_out.region_of(area))
            job.info(tr("The area is longest along {strike:.1f}°.").format(strike=strike))
            job.record(STRIKE=strike)
        region = setting_out.region_of(setting_out.without_obstacles(job, area, ground, 1.0))
        spacing = _spacings(job, region, strike)
        job.progress.step(0.3)
        axes = lines.traverse_axes(region, strike, spacing, job.is_given("ORIGIN"))
        drawn, stations = lines.lay_lines(region, axes, spacing, ground)
        job.progress.step(0.9)
        _report(job, drawn.table, spacing)
        job.write("LINES", setting_out.line_features(drawn), lines_style)
        job.write("STATIONS", stations, stations_style(spacing.station_m))
        setting_out.write_gps_files(job, stations)


def _spacings(job: Job, region: Region, strike_deg: float) -> lines.Spacings:
    scale, line_m = job.optional_number("SCALE"), job.optional_number("LINE_SPACING")
    if scale and line_m and abs(line_m / lines.line_spacing_m(scale) - 1) > 0.2 + 1e-9:
        job.warn(
            tr(
                "Lines {line:g} m apart do not suit a map at 1:{scale:,.0f}, which calls for "
                "{usual:g} m, give or take 20 %."
            ).format(line=line_m, scale=scale, usual=lines.line_spacing_m(scale))
        )
    scale = scale or (100 * line_m if line_m else lines.fitting_scale(region, strike_deg))
    line_m = line_m or lines.line_spacing_m(scale)
    station_m = job.optional_number("STATION_SPACING") or lines.station_spacing_m(scale)
    tie_m = job.optional_number("TIE_SPACING")
    tie_m = lines.TIE_EVERY * line_m if tie_m is None else tie_m
    job.record(SCALE=scale, LINE_SPACING=line_m, STATION_SPACING=station_m, TIE_SPACING=tie_m)
    job.info(
        tr(
            "For a map at 1:{scale:,.0f}: lines {line:g} m, stations {station:g} m and ties "
            "{tie:g} m apart."
        ).format(scale=scale, line=line_m, station=station_m, tie=tie_m)
    )
    return lines.Spacings(line_m, station_m, tie_m)


def _report(job: Job, drawn: Table, spacing: lines.Spacings) -> None:
    count = len(set(drawn["line"][drawn["kind"] == "traverse"]))
    length_m, stations = float(drawn["length_m"].sum()), int(drawn["stations"].sum())
    walked_m = length_m + (count - 1) * spacing.line_m
    hours = (walked_m / job.number("PACE") + stations * job.number("STATION_TIME")) / 3600
    job.results.update(STATION_COUNT=stations, LINE_KM=length_m / 1000, FIELD_HOURS=hours)
    job.info(
        tr(
            "{count:,} traverses on {azimuth:.1f}° true, with {stations:,} stations; {length:,.2f} "
            "km of line in all: about {hours:.1f} hours in the field."
        ).format(
            count=count,
            azimuth=drawn["azimuth_deg"][0],
            stations=stations,
            length=length_m / 1000,
            hours=hours,
        )
    )
