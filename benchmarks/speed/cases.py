"""What is measured. Each case yields rows of the table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...core.grid import Grid
from ...core.statistics import rms
from ...core.table import Table
from ...plugin.rasters import write_grid
from ...plugin.vectors.features import Features
from ...plugin.vectors.geopackage import write_geopackage
from . import peers
from .surveys import CRS, SOUTH, WEST, Survey, anomaly_nt
from .timing import Timing, ours, timed

MILLION = 1_000_000


@dataclass(frozen=True)
class Row:
    """One of our times beside a peer's."""

    job: str
    ours: Timing
    peer_name: str
    peer: Timing
    target: str = ""
    note: str = ""


def gridding(folder: Path) -> Iterator[Row]:
    """A million readings to 1001 by 1001 cells, and a survey small enough for the slow peers."""
    gmt = ("GMT blockmean, surface", peers.gmt_grid, "gmt.nc")
    tin = ("QGIS TIN", peers.qgis_tin, "tin.asc")
    verde = ("Verde spline", peers.verde_spline, "verde.nc")
    yield from _grids(Survey(folder, MILLION), 1, [gmt], "0.8")
    yield from _grids(Survey(folder, 3_600, 20, 5), 5, [gmt, tin, verde], "")


def _grids(survey: Survey, cell_m: float, others: list[Any], target: str) -> Iterator[Row]:
    timed(_write_points, survey, runs=1)
    mine = _our_grid(survey, cell_m)
    error_nt = timed(_error_nt, survey.file("grid.tif"), cell_m, runs=1).result
    nodes = round(survey.side_m / cell_m) + 1
    for name, work, file in others:
        is_qgis = work is peers.qgis_tin
        given = survey.file("points.gpkg" if is_qgis else "points.bin")
        arguments = given, survey.side_m, cell_m, survey.file(file)
        theirs = timed(work, *arguments, runs=3 if target else 1, in_qgis=is_qgis)
        their_error_nt = timed(_error_nt, survey.file(file), cell_m, runs=1).result
        note = f"error {error_nt:.3f} nT, {error_nt / their_error_nt:.2f} of the peer's"
        yield Row(
            f"`grid`, {survey.count:,} readings to {nodes}²", mine, name, theirs, target, note
        )


def _write_points(survey: Survey) -> None:
    points = survey.points()
    points.tofile(survey.file("points.bin"))
    table = Table({"value_nt": points[:, 2]}, WEST + points[:, 0], SOUTH + points[:, 1], crs=CRS)
    survey.file("points.gpkg").unlink(missing_ok=True)
    write_geopackage(survey.file("points.gpkg"), Features.points(table))


def _our_grid(survey: Survey, cell_m: float) -> Timing:
    files = {"INPUT": survey.file("points.gpkg"), "OUTPUT": survey.file("grid.tif")}
    return timed(ours, "grid", {**files, "CELL_SIZE": cell_m})


def _error_nt(path: Path, cell_m: float) -> float:
    """The RMS difference from the true field, over the cells that have a value."""
    from osgeo import gdal

    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray()[::-1].astype(float)
    values[np.abs(values) > 9000] = np.nan
    north, east = np.indices(values.shape) * cell_m
    return rms(values - anomaly_nt(east, north))


def _imported(survey: Survey, runs: int = 1) -> Timing:
    files = timed(_rover_and_base, survey, runs=1, in_qgis=False).result
    timed(ours, "importsurvey", {"INPUT": [files[1]], "OUTPUT": survey.file("base.gpkg")}, runs=1)
    given = {"INPUT": [files[0]], "OUTPUT": survey.file("readings.gpkg")}
    return timed(ours, "importsurvey", given, runs=runs)


def _rover_and_base(survey: Survey) -> tuple[Path, Path]:
    return survey.csv(), survey.base()


def importing(folder: Path) -> Iterator[Row]:
    """A million rows of timed CSV, and of an instrument's dump."""
    survey = Survey(folder, MILLION)
    csv, output = _imported(survey, 2), survey.file("out.gpkg")
    theirs = timed(peers.qgis_import, survey.csv(), output, runs=1)
    yield Row("`importsurvey`, CSV", csv, "QGIS delimited text", theirs, "0.5")
    dump = timed(Survey.dump, survey, runs=1, in_qgis=False).result
    mine = timed(ours, "importsurvey", {"INPUT": [dump], "OUTPUT": output}, runs=2)
    yield Row("`importsurvey`, GEM dump", mine, "our CSV import", csv, "2")


def corrections(folder: Path) -> Iterator[Row]:
    """Each correction of a million readings."""
    survey = Survey(folder, MILLION)
    _imported(survey)
    files = {"INPUT": survey.file("readings.gpkg"), "OUTPUT": survey.file("out.gpkg")}
    theirs = timed(peers.qgis_field_calculator, *files.values(), runs=1)
    plain = "removeigrf levellines microlevel heading lag despike smoothlines removeregional"
    extras: dict[str, dict[str, Any]] = {
        "diurnal": {"BASE": survey.file("base.gpkg")},
        **{name: {} for name in plain.split()},
        "tiebases": {
            "GROUP_FIELD": "line",
            "KNOWN_TIES": "; ".join(f"{n}=1" for n in range(2, 251)),
        },
        "verticalgradient": {"SEPARATION": 1, "UPPER": files["INPUT"]},
    }
    for name, extra in extras.items():
        mine = timed(ours, name, {**files, **extra}, runs=1)
        yield Row(f"`{name}`", mine, "QGIS field calculator", theirs, "0.4")


def filters(folder: Path) -> Iterator[Row]:
    """Fourier filters on 4000 by 4000 cells."""
    files = {"INPUT": folder / "4000.tif", "OUTPUT": folder / "out.tif"}
    timed(_write_large_grid, files["INPUT"], runs=1)
    for name, extra in (
        ("upwardcontinue", {"HEIGHT": 20}),
        ("reducetopole", {"INCLINATION": 60, "DECLINATION": 5}),
        ("derivative", {}),
    ):
        theirs = timed(peers.harmonica_filter, name, *files.values(), runs=2, in_qgis=False)
        mine = timed(ours, name, {**files, **extra}, runs=2)
        yield Row(f"`{name}`, 4000²", mine, "Harmonica", theirs, "1")


def _write_large_grid(path: Path) -> None:
    tile = anomaly_nt(*np.meshgrid(np.arange(2000.0), np.arange(2000.0), sparse=True))
    write_grid(path, Grid.north_up(np.tile(tile, (2, 2)), WEST, SOUTH + 4000, 1, CRS))


def picks(folder: Path) -> Iterator[Row]:
    """Depths from the million-reading survey, beside the time to grid it."""
    survey = Survey(folder, MILLION)
    _imported(survey)
    readings, grid = survey.file("anomaly.gpkg"), survey.file("grid.tif")
    files = {"INPUT": survey.file("readings.gpkg"), "BASE": survey.file("base.gpkg")}
    timed(ours, "diurnal", {**files, "OUTPUT": readings}, runs=1)
    gridded = timed(ours, "grid", {"INPUT": readings, "CELL_SIZE": 1, "OUTPUT": grid})
    for name, given in (
        ("euler", {"INPUT": grid, "STRUCTURAL_INDEX": 3}),
        ("halfwidthdepth", {"INPUT": readings, "MODEL": 0}),
        ("slopedepth", {"INPUT": readings, "METHOD": 0}),
        ("fitbody", {"INPUT": readings, "MODEL": 0}),
    ):
        mine = timed(ours, name, {**given, "OUTPUT": survey.file("out.gpkg")}, runs=1)
        yield Row(f"`{name}`", mine, "our gridding", gridded, "a few")


def whole(folder: Path) -> Iterator[Row]:
    """Survey to map, on ten million readings beside one million."""
    timings = []
    for survey in (Survey(folder, MILLION), Survey(folder, 10 * MILLION)):
        rover, base = timed(_rover_and_base, survey, runs=1, in_qgis=False).result
        names = {"READINGS": "out.gpkg", "GRID": "out.tif", "CONTOURS": "lines.gpkg"}
        given = {key: survey.file(name) for key, name in names.items()}
        timings.append(
            timed(ours, "surveytomap", {"ROVER": [rover], "BASE": [base], **given}, runs=1)
        )
    waits = timings[1].result
    note = f"longest wait: progress {waits['progress']:.1f} s, Cancel {waits['cancel']:.1f} s"
    yield Row("`surveytomap`, ten million", timings[1], "one million", timings[0], "12", note)
