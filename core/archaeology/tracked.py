"""Taking the stripes out of readings with positions of their own, as from a cart with GPS."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import survey_lines
from ..progress import SILENT, Progress
from ..readings import Readings
from ..spacing import main_azimuth_deg
from ..table import factorize, text_column
from .destripe import Method, find_stripes, report_stripes, stripes_at
from .oblique import line_block, turned

CORRECTION = "stripe_nt"

_SENSOR_FIELDS = ("probe", "sensor", "探头")
_LEAST_READINGS = 5
_LEAST_LINES = 3
_PARALLEL = math.cos(math.radians(20))
_LOOK_AHEAD = 60


def destripe_readings(
    readings: Readings,
    method: Method = Method.SPARE_FEATURES,
    line_field: str | None = None,
    sensor_field: str | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """The readings with each straight run of each sensor levelled."""
    fresh = readings.without(CORRECTION)
    usable = fresh.require_usable(2 * _LEAST_READINGS)
    tracks = _by_sensor(fresh, sensor_field, progress)
    lines = survey_lines(tracks, True, line_field, progress.part(0, 0.4))
    values = fresh.values
    amounts = np.zeros(len(fresh))
    average = method.average
    if average is None:
        x_m, y_m = fresh.positions_m
        measured = [line.straight_rows[usable[line.straight_rows]] for line in lines]
        whole = [line.rows for line in lines]
        amounts = _stripes(x_m + 1j * y_m, values, (measured, whole), method, progress.part(0.4, 1))
    else:
        for line in progress.part(0.4, 1).each(lines):
            # A line that is all flagged must still come down to the level of the others.
            rows = line.rows[usable[line.rows]] if usable[line.rows].any() else line.rows
            amounts[line.rows] = np.nan_to_num(average(values[rows]))
    report_stripes(np.array([amounts[line.rows].mean() for line in lines]), progress)
    return fresh.corrected(CORRECTION, amounts)


def _by_sensor(readings: Readings, field: str | None, progress: Progress) -> Readings:
    """The readings with each sensor of a cart as a source of its own, so that it has own lines."""
    field = field or next((name for name in readings.columns if name.lower() in _SENSOR_FIELDS), "")
    if not field:
        return readings
    progress.info(tr("Sensors are told apart by the field '{field}'.").format(field=field))
    codes = factorize(readings[field])[0]
    if "source" in readings:
        codes = codes + (codes.max() + 1) * factorize(readings["source"])[0]
    names = text_column([str(code) for code in range(codes.max() + 1)])
    return readings.with_columns(source=names[codes])


def _stripes(
    places: Array,
    values: Array,
    lines: tuple[list[Array], list[Array]],
    method: Method,
    progress: Progress,
) -> Array:
    """The stripe at every reading. ``lines`` are the rows that are measured, then all the rows."""
    measured, whole = lines
    amounts = np.zeros(len(values))
    is_done = np.zeros(len(measured), dtype=bool)
    blocks = _side_by_side(places, measured)
    if not blocks:
        raise MagSurveyError(
            tr(
                "Destriping compares lines that lie side by side, and fewer than {least} were "
                "found. Check the line field, or choose zero median."
            ).format(least=_LEAST_LINES)
        )
    for azimuth_deg, members in progress.each(blocks):
        rows = np.concatenate([measured[at] for at in members])
        line = np.repeat(np.arange(len(members)), [len(measured[at]) for at in members])
        aligned = turned(places[rows], azimuth_deg)
        block, _, length_m = line_block(line, aligned.real, values[rows])
        across_m = np.bincount(line, aligned.imag) / np.bincount(line)
        spacing_m = max(float(np.ptp(across_m)) / (len(members) - 1), 0.05)
        stripes = find_stripes([block], (spacing_m, length_m), method)[0]
        for row, at in enumerate(members):
            share = (turned(places[whole[at]], azimuth_deg).real - aligned.real.min()) / length_m
            share = np.nan_to_num(np.clip(share, 0, 1), nan=0.5)
            amounts[whole[at]] = stripes_at(stripes, row, share)
        is_done[members] = True
    _level_strays(places, values, amounts, lines, is_done)
    return amounts


def _level_strays(
    places: Array,
    values: Array,
    amounts: Array,
    lines: tuple[list[Array], list[Array]],
    is_done: Array,
) -> None:
    """Give each odd line, such as a tie, the level of the levelled readings nearest to it."""
    measured, whole = lines
    strays = [at for at in np.flatnonzero(~is_done) if len(measured[at]) >= _LEAST_READINGS]
    if not strays:
        return
    done = np.concatenate([measured[at] for at in np.flatnonzero(is_done)])
    tree = cKDTree(np.column_stack([places[done].real, places[done].imag]), balanced_tree=False)
    for at in strays:
        rows = measured[at]
        apart_m, nearest = tree.query(np.column_stack([places[rows].real, places[rows].imag]))
        misfit = values[rows] - (values - amounts)[done[nearest]]
        amounts[whole[at]] = np.median(misfit[apart_m <= np.median(apart_m)])


def _side_by_side(places: Array, lines: list[Array]) -> list[tuple[float, list[int]]]:
    """Blocks of parallel lines over the same stretch: the azimuth, and the lines in order."""
    left = np.array([at for at, rows in enumerate(lines) if len(rows) >= _LEAST_READINGS], int)
    axes = np.zeros(len(lines), dtype=complex)
    for at in left:
        spread = np.mean((places[lines[at]] - places[lines[at]].mean()) ** 2)
        axes[at] = np.sqrt(spread)
    left = left[axes[left] != 0]
    blocks = []
    while len(left) >= _LEAST_LINES:
        azimuth_deg = main_azimuth_deg(axes[left], np.abs(axes[left]))
        is_parallel = np.abs(np.cos(np.angle(turned(axes[left], azimuth_deg)))) > _PARALLEL
        if not is_parallel.any():
            break
        members = left[is_parallel]
        aligned = [turned(places[lines[at]], azimuth_deg) for at in members]
        extents = np.array([(at.real.min(), at.real.max(), np.median(at.imag)) for at in aligned])
        blocks += [(azimuth_deg, members[chain].tolist()) for chain in _chains(extents)]
        left = left[~is_parallel]
    return [block for block in blocks if len(block[1]) >= _LEAST_LINES]


def _chains(extents: Array) -> list[list[int]]:
    """Lines, given by start, end and place across, each joined to the last that it runs beside."""
    chains: list[list[int]] = []
    for line in np.argsort(extents[:, 2], kind="stable").tolist():
        start, end, _ = extents[line]
        for chain in chains[: -_LOOK_AHEAD - 1 : -1]:
            near, far = np.median(extents[chain[-3:], :2], axis=0)
            if min(end, far) - max(start, near) > 0.5 * max(end - start, far - near):
                chain.append(line)
                break
        else:
            chains.append([line])
    return chains
