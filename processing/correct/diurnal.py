"""Subtract the variation that a base station recorded."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


def clock_offset() -> p.Parameter:
    """Shared with Survey to map."""
    label = tr("Clock offset: rover's time less base's time (s)")
    return p.number("CLOCK_OFFSET", label, 0, -1e10, 1e10)


def storm_limit() -> p.Parameter:
    """Shared with Survey to map."""
    return p.number("STORM_LIMIT", tr("Storm limit (nT in half an hour; 0: none)"), 50, 0)


class Diurnal(Algorithm):
    def displayName(self) -> str:
        return tr("Diurnal correction (base station)")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Removes the daily variation of the field, using the record of a base station or "
                "an observatory."
            ),
            method=tr(
                "Flagged base readings, spikes, and abrupt shifts that end within 15 minutes are "
                "left out; the rest is not smoothed. The base is interpolated linearly to each "
                "reading's time, and base less datum is stored in diurnal_nt and subtracted from "
                "value_nt. One datum serves all days. Readings taken while the base ranged over "
                "the storm limit within half an hour are corrected and flagged storm."
            ),
            assumptions=tr(
                "The base stood in one place, within about 160 km, and its clock agrees with the "
                "rover's. A file with no date is paired by its name or its hours, with a warning. "
                "Where two bases ran at once the longer record is used, and the other fills its "
                "gaps."
            ),
            units=tr("nT; the clock offset, gaps and smoothing in seconds."),
            limits=tr(
                "Nothing is extrapolated. Readings before or after the base record, or in a gap of "
                "over 5 minutes (three intervals for a slow base, 2 hours at most), are flagged "
                "no_base and get no value. A slow disturbance at the base, such as a passing "
                "vehicle, cannot be told from real variation."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(kind=p.TABLE),
            p.readings("BASE", tr("Base station readings"), p.TABLE),
            p.number("DATUM", tr("Datum (nT; empty: the median of the base)")),
            clock_offset(),
            *p.advanced(
                p.value_field(),
                p.field("BASE_FIELD", tr("Field with the base's values"), "BASE", "value_nt"),
                p.number("MAX_GAP", tr("Longest gap in the base to bridge (s)"), None, 0),
                storm_limit(),
                p.number("SMOOTHING", tr("Running mean of the base (s; 0: none)"), 0, 0),
                p.switch("DESPIKE", tr("Remove spikes from the base"), True),
            ),
            p.layer_output("OUTPUT", tr("Diurnally corrected readings")),
            p.number_output("DATUM_USED", tr("Datum (nT)")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.diurnal import DiurnalOptions, correct_diurnal

        options = DiurnalOptions(
            datum_nt=job.optional_number("DATUM"),
            clock_offset_s=job.number("CLOCK_OFFSET"),
            max_gap_s=job.optional_number("MAX_GAP"),
            storm_nt=job.number("STORM_LIMIT"),
            smoothing_s=job.number("SMOOTHING"),
            despike=job.switch("DESPIKE"),
        )
        rover, base = job.readings(), job.readings("BASE", "BASE_FIELD")
        result = correct_diurnal(rover, base, options, job.progress)
        job.record(DATUM=result.datum_nt)
        job.results["DATUM_USED"] = result.datum_nt
        job.write_readings(result.readings)
