"""Subtract the International Geomagnetic Reference Field."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class RemoveIgrf(Algorithm):
    def displayName(self) -> str:
        return tr("Remove the normal field (IGRF)")

    def help(self) -> Help:
        return Help(
            summary=tr("Subtracts the Earth's main field from readings, leaving the anomaly."),
            method=tr(
                "IGRF-14 is computed at each reading's place, height and date, stored in igrf_nt "
                "and subtracted from value_nt. Running it again replaces the earlier correction."
            ),
            assumptions=tr(
                "The readings are total fields, unless another component is chosen. The height is "
                "elevation_m, else the point's z, else sea level. The date is in the field 'time'."
            ),
            units=tr("nT; heights in metres."),
            limits=tr(
                "1900 to 2030; after 2025 the model is a forecast. It needs a CRS, so it cannot be "
                "used on a local grid. IGRF is not the local background: an offset of some tens to "
                "hundreds of nT is usual. Readings with no position or date get no value and are "
                "flagged."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        components = [tr("Total field"), tr("Vertical component"), tr("Horizontal component")]
        return [
            p.readings(),
            p.date("DATE", tr("Survey date, for readings that have none")),
            *p.advanced(
                p.value_field(),
                p.number("ELEVATION", tr("Elevation of all readings (m; empty: from the data)")),
                p.choice("COMPONENT", tr("What the instrument measures"), components),
            ),
            p.layer_output("OUTPUT", tr("Anomaly readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.reduce.normalfield import IgrfOptions, remove_igrf

        options = IgrfOptions(
            job.date("DATE"), job.optional_number("ELEVATION"), job.choice("COMPONENT")
        )
        job.write_readings(remove_igrf(job.readings(), options, job.progress))
