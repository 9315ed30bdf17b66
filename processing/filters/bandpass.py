"""Keep a band of wavelengths."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class BandPass(Algorithm):
    def displayName(self) -> str:
        return tr("Band-pass filter")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Keeps the wavelengths between two limits. Give only the shortest to smooth, or "
                "only the longest to remove the regional."
            ),
            method=tr(
                "Each limit is a Butterworth filter that passes a half at that wavelength, so a "
                "low-pass and a high-pass at the same limit add up to the input. With both limits "
                "empty, the band runs from four cells to a quarter of the map's width."
            ),
            assumptions=filtering.level_survey_text(),
            units=tr("Those of the input; wavelengths in metres, whatever the CRS."),
            limits=tr(
                "Every source holds all wavelengths, so this does not cleanly separate depths. A "
                "sharp cut rings round strong anomalies. Do not take depths from the result."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster(),
            p.number("SHORTEST", tr("Shortest wavelength to keep (m)"), None, 0),
            p.number("LONGEST", tr("Longest wavelength to keep (m)"), None, 0),
            *p.advanced(p.number("ORDER", tr("Sharpness of the cut"), 8, 2, 32, whole=True)),
            p.raster_output("OUTPUT", tr("Band-passed")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.filters import band_pass, usual_band_m

        grid = job.grid()
        band = job.optional_number("SHORTEST"), job.optional_number("LONGEST")
        if band == (None, None):
            band = usual_band_m(grid)
            job.record(SHORTEST=band[0], LONGEST=band[1])
            job.info(
                tr("Keeping wavelengths from {short:.4g} m to {long:.4g} m.").format(
                    short=band[0], long=band[1]
                )
            )
        job.write_grid(band_pass(grid, *band, job.integer("ORDER"), job.progress))
