"""Plots and their numbers as files. A failed export leaves an older file as it was."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable
from pathlib import Path

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ...core.arrays import Array
from ...core.language import tr
from ...core.progress import Progress
from ...core.report.figures import fit_fonts, plain
from ...core.safetext import inert_cell
from ...core.table import Table
from ...plugin.staging import Staging
from .theme import LIGHT

_SIZE_IN = (10.0, 5.4)
_DPI = 200
_BLOCK = 2000


def formats() -> dict[str, str]:
    """The name of each suffix."""
    return {
        "png": tr("PNG picture"),
        "svg": tr("SVG drawing"),
        "pdf": tr("PDF page"),
        "csv": tr("CSV table"),
    }


def file_stem(title: str) -> str:
    """A title as a file name that every system takes."""
    return re.sub(r"[^\w.-]+", "_", title).strip("_.")[:80]


def write_picture(draw_on: Callable[[Figure], None], title: str, path: Path) -> None:
    """A page-sized plot on white, whatever the dock's size and theme."""
    figure = Figure(_SIZE_IN, _DPI)
    FigureCanvasAgg(figure)
    draw_on(figure)
    figure.text(0.065, 1.0, plain(title), va="bottom", size=11, weight="bold", color=LIGHT.ink)
    fit_fonts(figure)
    width, height = _SIZE_IN
    page = figure.bbox_inches.from_extents(-0.1, -0.1, width + 0.1, height + 0.35)
    _write(path, lambda staged: figure.savefig(staged, dpi=_DPI, bbox_inches=page))


def write_numbers(table: Table, path: Path, progress: Progress) -> None:
    """A CSV file that spreadsheets open as it is, in any language."""

    def write(staged: Path) -> None:
        with staged.open("w", newline="", encoding="utf-8-sig") as file:
            rows = csv.writer(file)
            rows.writerow(map(inert_cell, table.columns))
            for block in progress.slices(len(table), _BLOCK):
                rows.writerows(zip(*(_cells(column[block]) for column in table.columns.values())))

    _write(path, write)


def _cells(values: Array) -> list[str]:
    if values.dtype.kind == "M":
        return list(np.datetime_as_string(values, timezone="UTC"))
    if values.dtype.kind == "f":
        return ["" if value != value else f"{value:.11g}" for value in values.tolist()]
    return [inert_cell(str(value)) for value in values.tolist()]


def _write(path: Path, write: Callable[[Path], None]) -> None:
    staging = Staging()
    try:
        write(staging.path_for(path))
        staging.commit()
    finally:
        staging.discard()
