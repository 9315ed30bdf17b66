"""The radial power spectrum of a grid, and its depths."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from .. import filtering
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job


class RadialSpectrum(Algorithm):
    def displayName(self) -> str:
        return tr("Radial spectrum and depth")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Plots power against wavenumber, and gives the mean depth of the sources from its "
                "slope. It also shows where to set a band-pass filter."
            ),
            method=tr(
                "Power is averaged in rings of wavenumber k and fitted with k^p × exp(-2 k × "
                "depth), where p is 0, 2, -1 or -3 for the four kinds of source. Without a band "
                "of wavelengths, one or two straight stretches are found above the noise floor. "
                "The depth range allows for p being wrong by two."
            ),
            assumptions=tr(
                "Many sources of one kind lie at about the same depth, under a level survey. The "
                "map is at least ten depths wide."
            ),
            units=tr(
                "Depths and wavelengths in metres, wavenumbers in radians per metre, and power in "
                "the input's units squared times m²."
            ),
            limits=tr(
                "One mean depth for the whole map, and not a depth to drill on. Wide bodies "
                "steepen the plain slope and seem too deep. Wavelengths under twice the line "
                "spacing show the gridding and not the ground: leave them out of the band."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        kinds = [
            tr("Narrow, deep-rooted bodies (the plain slope)"),
            tr("Compact bodies"),
            tr("Thin dykes"),
            tr("Contacts, wide blocks or fractal basement"),
        ]
        return [
            p.raster(),
            p.choice("SOURCES", tr("Kind of source"), kinds),
            filtering.sensor_height(),
            p.number("SHORTEST", tr("Shortest wavelength to fit (m; empty: automatic)"), None, 0),
            p.number("LONGEST", tr("Longest wavelength to fit (m; empty: automatic)"), None, 0),
            p.layer_output("OUTPUT", tr("Radial spectrum"), p.TABLE),
            p.layer_output("DEPTHS", tr("Spectral depths"), p.TABLE),
            p.report_output(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.maps.spectrum import SOURCE_POWERS, radial_spectrum, spectral_depths
        from ...core.report.spectrum import depths_table, spectrum_page, spectrum_table

        grid, height_m = filtering.grid_for_depths(job), job.number("SENSOR_HEIGHT")
        spectrum = radial_spectrum(grid, job.progress)
        band = job.optional_number("SHORTEST"), job.optional_number("LONGEST")
        slopes = spectral_depths(spectrum, SOURCE_POWERS[job.choice("SOURCES")], *band)
        for slope in slopes:
            job.info(tr("Mean depth: {depth:.3g} m.").format(depth=slope.depth_m - height_m))
        if not slopes:
            job.warn(tr("No straight stretch stands above the noise, so there is no depth."))
        job.write("OUTPUT", spectrum_table(spectrum, slopes))
        job.write("DEPTHS", depths_table(spectrum, slopes, height_m))
        if job.wants("REPORT"):
            page = spectrum_page(grid.name, spectrum, slopes, height_m, job.warnings)
            page.save(job.output_path("REPORT"))
