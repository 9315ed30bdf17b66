"""Take the stripes out of tracked readings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help
from ..linefields import line_field
from . import squareinputs as shared

if TYPE_CHECKING:
    from ..job import Job


class DestripeReadings(Algorithm):
    def displayName(self) -> str:
        return tr("Destripe readings")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Takes the stripes out of readings before they are gridded: cart and GPS-tracked "
                "surveys, and lines walked between marks."
            ),
            method=tr(
                "The track is cut into straight lines, one set to each sensor, and lines that lie "
                "side by side are levelled as in 'Destripe a raster'. A line across the others "
                "takes the level of the readings nearest to it. The correction is stored in "
                "stripe_nt and subtracted from value_nt; running it again replaces it."
            ),
            assumptions=tr(
                "Lines are roughly straight and parallel, in any direction. The sensors of a cart "
                "are told apart by a field called probe or sensor, or the one you choose. Flagged "
                "readings are corrected but not measured."
            ),
            units=tr("nT, or the field's own units."),
            limits=tr(
                "Three lines at least. A feature along the whole length of its lines cannot be "
                "told from a stripe. Blocks of lines that lie end to end are levelled separately. "
                "With tie lines, levelling on crossovers keeps more of the geology."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.readings(),
            shared.destripe_method(),
            p.value_field(),
            *p.advanced(
                line_field(),
                p.field("SENSOR_FIELD", tr("Field with the sensor (empty: detect)"), numeric=False),
            ),
            p.layer_output("OUTPUT", tr("Destriped readings")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.archaeology.destripe import Method
        from ...core.archaeology.tracked import destripe_readings

        fields = job.text("LINE_FIELD") or None, job.text("SENSOR_FIELD") or None
        method = Method(job.choice("METHOD"))
        job.write_readings(destripe_readings(job.readings(), method, *fields, job.progress))
