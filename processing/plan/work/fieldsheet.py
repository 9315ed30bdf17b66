"""Running ``fieldsheet``."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core.errors import MagSurveyError
from ....core.language import tr
from ....core.plan.setout import FOOT_M
from ....core.table import Table
from ....plugin.sheets import mapframe
from ....plugin.sheets.lists import Column, add_legend, add_table
from ....plugin.styles.plan import pegs_style, squares_style, traverses_style
from ....plugin.vectors.read import polygon_parts
from ...printing import new_sheet, print_sheet, shown_layer

if TYPE_CHECKING:
    from ...job import Job

_SQUARE_FIELDS = (
    *("name", "size_m", "azimuth_deg", "grid_azimuth_deg", "cover_pct", "pattern", "readings"),
    *("traverse_spacing_m", "reading_spacing_m"),
)
_PEG_FIELDS = (
    *("name", "grid_x_m", "grid_y_m", "diagonal_m", "diagonal_to"),
    *("easting", "northing", "latitude", "longitude"),
)
_MAX_SQUARES = 2_000


def execute(job: Job) -> None:
    """Read the job, call ``core``, and write the outputs."""
    squares, view = _squares(job)
    pegs = _checked(job.table("PEGS"), _PEG_FIELDS) if job.is_given("PEGS") else None
    unit = "ft" if pegs is not None and "diagonal_ft" in pegs else "m"
    styles = {"PEGS": pegs_style, "SQUARES": squares_style, "TRAVERSES": traverses_style}
    layers = {k: shown_layer(job, k, style) for k, style in styles.items() if job.is_given(k)}
    sheet = new_sheet(job, tr("Field sheet"), view.is_wide)
    sheet.layers += layers.values()
    if job.is_given("BACKGROUND"):
        sheet.layers.append(shown_layer(job, "BACKGROUND", None))
    sheet.subtitle(mapframe.crs_caption(view.frame))
    box = sheet.map_box(footer=0)
    scale = mapframe.choose_scale(view, box.inset(8), job.optional_number("SCALE"), job.progress)
    mapframe.add_map(sheet, view, box, scale)
    sheet.panel_text(_facts(squares, unit))
    label = job.algorithm.parameterDefinition
    add_legend(sheet, {layers[k]: label(k).description() for k in layers})
    if pegs is not None:
        add_table(sheet, tr("Pegs"), layers["PEGS"], _peg_columns(unit, view.frame.is_local))
    add_table(sheet, tr("Log of squares"), layers["SQUARES"], _log_columns())
    print_sheet(job, sheet, not view.frame.is_local)


def _checked(table: Table, fields: tuple[str, ...]) -> Table:
    missing = [name for name in fields if name not in table]
    if missing:
        raise MagSurveyError(
            tr(
                "{name} lacks the fields {fields}. Use a layer from 'Lay out archaeological "
                "squares', saved as a GeoPackage."
            ).format(name=table.name, fields=", ".join(missing))
        )
    return table


def _squares(job: Job) -> tuple[Table, mapframe.View]:
    table, geometries = job.shapes("SQUARES")
    rings = [part[0] for geometry in geometries for part in polygon_parts(geometry)]
    if not 0 < len(rings) <= _MAX_SQUARES:
        raise MagSurveyError(
            tr("{name} has {count:,} squares, and a sheet takes 1 to {limit:,}.").format(
                name=table.name, count=len(rings), limit=_MAX_SQUARES
            )
        )
    _checked(table, _SQUARE_FIELDS)
    settings = ("size_m", "azimuth_deg", "traverse_spacing_m", "reading_spacing_m", "pattern")
    if any(len(set(table.labels(name))) > 1 for name in settings):
        job.warn(tr("The squares are not all alike. The sheet states the first one's settings."))
    up_deg = np.nan_to_num(table.numbers("azimuth_deg")[0]) - table.frame.convergence_deg
    return table, mapframe.View(table.frame, *table.frame.to_metres(*np.vstack(rings).T), up_deg)


def _facts(squares: Table, unit: str) -> str:
    lengths = {
        name: squares.numbers(f"{name}_m")[0] / (FOOT_M if unit == "ft" else 1)
        for name in ("size", "traverse_spacing", "reading_spacing")
    }
    is_zigzag = squares.labels("pattern")[0] == "zigzag"
    lines = [
        tr("{count:,} squares of {size:.6g} {unit}"),
        tr("Diagonal: {diagonal:.2f} {unit}"),
        tr("Azimuth: {grid:.2f}° on the map"),
        *[tr("Azimuth: {true:.2f}° true")] * (not squares.frame.is_local),
        tr("Traverses: every {traverse_spacing:.4g} {unit}"),
        tr("Readings: every {reading_spacing:.4g} {unit}"),
        tr("{readings:,.0f} readings in all"),
        "",
        tr(
            "Start {half:.4g} {unit} to the right of a square's lower left peg, facing up the page."
        ),
        tr("Walk back along the next traverse.")
        if is_zigzag
        else tr("Walk every traverse that way."),
        tr("In a partial square, enter dummy readings where no traverse is drawn."),
    ]
    return "\n".join(lines).format(
        **lengths,
        count=len(squares),
        unit=unit,
        diagonal=lengths["size"] * np.sqrt(2),
        half=lengths["traverse_spacing"] / 2,
        true=squares.numbers("azimuth_deg")[0],
        grid=squares.numbers("grid_azimuth_deg")[0],
        readings=np.nansum(squares.numbers("readings")),
    )


def _peg_columns(unit: str, is_local: bool) -> list[Column]:
    def fixed(field: str, places: int) -> str:
        return f"replace(format_number(\"{field}\", {places}, 'en'), ',', '')"

    degrees = [
        (tr("Latitude"), fixed("latitude", 7), 4.4),
        (tr("Longitude"), fixed("longitude", 7), 4.8),
    ]
    return [
        (tr("Peg"), "name", 2.1),
        (f"x ({unit})", fixed(f"grid_x_{unit}", 2), 2.9),
        (f"y ({unit})", fixed(f"grid_y_{unit}", 2), 2.9),
        (tr("Easting"), fixed("easting", 2), 4.6),
        (tr("Northing"), fixed("northing", 2), 4.4),
        *degrees * (not is_local),
        (tr("Diagonal"), f"\"diagonal_to\" || ': ' || {fixed(f'diagonal_{unit}', 2)}", 4.8),
        (tr("Taped"), "''", 3),
    ]


def _log_columns() -> list[Column]:
    blank = [(tr("File"), 4), (tr("Date and time"), 4), (tr("Operator"), 3), (tr("Notes"), 8)]
    return [
        (tr("Square"), "name", 2),
        (tr("Cover (%)"), 'to_int(ceil("cover_pct" - 0.5))', 2.4),
        (tr("Readings"), "readings", 2.4),
        *((heading, "''", share) for heading, share in blank),
    ]
