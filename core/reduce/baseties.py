"""Bringing parts of a survey that were reduced to different bases to one level."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import spsolve

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings
from ..statistics import rms
from ..table import factorize
from .stations import find_visits


def parse_ties(text: str) -> dict[str, float]:
    """The ties in text such as ``day2=12.5; day3=-4``."""
    ties = {}
    for entry in filter(str.strip, text.replace("；", ";").split(";")):
        found = re.fullmatch(r"([^=]+)=\s*([-+]?\d{1,9}(?:[.,]\d+)?)\s*(?:nT)?\s*", entry)
        if found is None:
            raise MagSurveyError(
                tr("'{entry}' is not a tie. Write them as in day2=12.5; day3=-4.").format(
                    entry=entry.strip()
                )
            )
        ties[found[1].strip()] = float(found[2].replace(",", "."))
    return ties


def tie_bases(
    readings: Readings,
    group_field: str = "source",
    main: str = "",
    known_nt: Mapping[str, float] | None = None,
    tolerance_m: float | None = None,
    progress: Progress = SILENT,
) -> Readings:
    """Subtract each group's level above the main group as ``tie_nt``; flag ``no_tie``.

    ``known_nt`` gives the field at a group's base less that at the main base, which is added to
    its readings. Other groups are tied by least squares through the stations that they share.
    """
    readings = readings.without("tie_nt").with_flags(no_tie=False)
    codes, names = factorize(readings.labels(group_field))
    known_nt = known_nt or {}
    for name in filter(None, [main, *known_nt]):
        if name not in names:
            raise MagSurveyError(
                tr("The field '{field}' has no value '{name}'. Its values are: {names}.").format(
                    field=group_field, name=name, names=", ".join(names[:20])
                )
            )
    if len(names) < 2 and not known_nt:
        raise MagSurveyError(
            tr(
                "All readings have one value in '{field}', so there is nothing to tie. Choose the "
                "field that tells the bases apart."
            ).format(field=group_field)
        )
    levels_nt = np.array([-known_nt.get(name, np.nan) for name in names])
    main = main or next((name for name in names if name not in known_nt), "")
    if main in names and main not in known_nt:
        levels_nt[names.index(main)] = 0.0
        progress.info(tr("The main base is that of '{name}'.").format(name=main))
    if np.isnan(levels_nt).any():
        visits = find_visits(readings, tolerance_m, progress.part(0, 0.8))
        first, group = visits.returns, codes[visits.rows]
        first = first[group[first] != group[first + 1]]
        steps_nt = visits.values_nt[first + 1] - visits.values_nt[first]
        levels_nt = _adjusted(levels_nt, group[first], group[first + 1], steps_nt, progress)
    for name, level_nt in zip(names[:100], levels_nt):
        if np.isfinite(level_nt):
            progress.info(
                tr("{name}: {shift:+.2f} nT added.").format(name=name, shift=0 - level_nt)
            )
    _warn_untied([name for name, level in zip(names, levels_nt) if np.isnan(level)], progress)
    return readings.corrected("tie_nt", levels_nt[codes]).with_flags(
        no_tie=np.isnan(levels_nt)[codes]
    )


def _adjusted(
    levels_nt: Array, first: Array, second: Array, steps_nt: Array, progress: Progress
) -> Array:
    """The levels, with every NaN filled that a chain of steps joins to a known one."""
    unit = sparse.identity(len(levels_nt), format="csr")
    design = unit[second] - unit[first]
    network = connected_components(abs(design.T) @ abs(design), directed=False)[1]
    is_known = np.isfinite(levels_nt)
    free = np.flatnonzero(~is_known & np.isin(network, network[is_known]))
    levels_nt = levels_nt.copy()
    if len(free):
        part, wanted_nt = design[:, free], steps_nt - design @ np.nan_to_num(levels_nt)
        levels_nt[free] = spsolve((part.T @ part).tocsc(), part.T @ wanted_nt)
        progress.info(
            tr("{count} ties between bases leave a misfit of {rms:.2f} nT RMS.").format(
                count=len(steps_nt), rms=rms(steps_nt - design @ levels_nt)
            )
        )
    return levels_nt


def _warn_untied(names: list[str], progress: Progress) -> None:
    if names:
        progress.warn(
            tr(
                "No shared station joins these to the main base, so they are flagged no_tie and "
                "have no value: {names}. Give their ties, or a larger tolerance."
            ).format(names=", ".join(names[:20]))
        )
