"""Running ``surveylines``."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.language import tr
from ....core.plan import lines
from ....core.plan.region import Region
from ....core.table import Table
from ....plugin.styles.plan import lines_style, stations_style
from . import setting_out

if TYPE_CHECKING:
    from ...job import Job


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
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
