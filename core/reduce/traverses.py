"""Parallel lines side by side, in one frame that runs along and across them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..lines import Line
from ..progress import SILENT, Progress
from ..readings import Readings
from ..spacing import line_spacing
from ..statistics import robust_sigma
from .directions import line_chords, traverse_axis

_PARALLEL = 0.87
_MEDIAN_ERROR = 1.25  # times that of a mean
_MOST_PAIRS = 80
_REACH = 2.6  # line spacings


@dataclass(frozen=True, eq=False)
class Traverse:
    """The usable readings of a line, in order along the survey's axis."""

    line: Line
    sense: int
    """1 if it was walked along the axis, -1 if against it."""
    along_m: Array
    across_m: Array
    values: Array

    def at(self, along_m: Array) -> tuple[Array, Array]:
        """The line's place across the survey, and its value, at these distances along it."""
        return (
            np.interp(along_m, self.along_m, self.across_m),
            np.interp(along_m, self.along_m, self.values),
        )


@dataclass(frozen=True, eq=False)
class Comparison:
    """A traverse, and what its neighbours walked the other way say it should read."""

    sense: int
    step_m: float
    own_nt: Array
    others_nt: Array


@dataclass(frozen=True, eq=False)
class Traverses:
    """The lines that run the survey's main way."""

    members: list[Traverse]
    axis: complex
    spacing_m: float
    station_m: float

    @classmethod
    def of(cls, readings: Readings, lines: list[Line], progress: Progress = SILENT) -> Traverses:
        """Leave out ties, turns and lines of fewer than four readings."""
        usable, values, (x_m, y_m) = (
            readings.require_usable(8),
            readings.values,
            readings.positions_m,
        )
        chords = line_chords(readings, lines)
        axis = traverse_axis(chords) if chords.any() else 1j
        members = []
        for line, chord in progress.each(list(zip(lines, chords / axis))):
            rows = line.straight_rows[usable[line.straight_rows]]
            if len(rows) >= 4 and abs(chord.real) > _PARALLEL * abs(chord):
                places = (x_m[rows] + 1j * y_m[rows]) / axis
                order = np.argsort(places.real)
                along_m, across_m = places.real[order], places.imag[order]
                sense = 1 if chord.real > 0 else -1
                members.append(Traverse(line, sense, along_m, across_m, values[rows[order]]))
        spacing = line_spacing(x_m, y_m)
        return cls(members, axis, spacing.line_m, spacing.station_m)

    def comparisons(self, name: str) -> list[Comparison]:
        """Lines from all over the survey against their neighbours, on evenly spaced samples.

        With a neighbour on each side, a slope or a strike oblique to the lines cancels out.
        """
        across_m = np.array([line.across_m.mean() for line in self.members])
        starts_m, ends_m = (np.array([m.along_m[end] for m in self.members]) for end in (0, -1))
        senses = np.array([line.sense for line in self.members])
        # A test line, walked there and back, has no spacing to go by.
        reach = _REACH if len(senses) > 2 else np.inf
        found = []
        for at in np.argsort(across_m)[:: (len(senses) // _MOST_PAIRS) | 1]:
            shared_m = np.minimum(ends_m, ends_m[at]) - np.maximum(starts_m, starts_m[at])
            apart = (across_m - across_m[at]) / self.spacing_m
            fits = (senses != senses[at]) & (shared_m > 0.5 * (ends_m[at] - starts_m[at]))
            sides = (np.flatnonzero(fits & (s * apart >= 0) & (s * apart < reach)) for s in (1, -1))
            others = [
                self.members[side[np.argmin(np.abs(apart[side]))]] for side in sides if len(side)
            ]
            if others:
                found.append((self.members[at], others))
        flanked = [pair for pair in found if len(pair[1]) == 2]
        compared = (self._compare(*pair) for pair in (flanked if len(flanked) > 1 else found))
        result = [comparison for comparison in compared if len(comparison.own_nt) >= 4]
        if not result:
            raise MagSurveyError(
                tr(
                    "{name} has no neighbouring lines walked in opposite directions, so nothing "
                    "can be estimated. Give a measured value instead."
                ).format(name=name or tr("The layer"))
            )
        return result

    def _compare(self, line: Traverse, others: list[Traverse]) -> Comparison:
        start_m = max(member.along_m[0] for member in (line, *others))
        end_m = min(member.along_m[-1] for member in (line, *others))
        step_m = max(self.station_m, self.spacing_m / 40, (end_m - start_m) / 5000)
        along_m = np.arange(start_m, end_m + 1e-6 * step_m, step_m)
        (here_m, own_nt), (left_m, left_nt), (right_m, right_nt) = (
            member.at(along_m) for member in (line, others[0], others[-1])
        )
        share = np.clip((left_m - here_m) / np.maximum(left_m - right_m, 1e-9), 0, 1)
        return Comparison(line.sense, step_m, own_nt, left_nt + share * (right_nt - left_nt))


def require_directions(readings: Readings, lines: list[Line]) -> None:
    """Refuse rows that were shuffled and have no times: nothing shows which way they ran."""
    if np.isfinite(readings.seconds).any():
        return
    x_m, y_m = readings.positions_m
    rows = max(lines, key=lambda line: len(line.rows)).rows
    places = (x_m[rows] + 1j * y_m[rows])[np.isfinite(x_m[rows] + y_m[rows])]
    if len(places) > 8 and np.abs(np.diff(places)).mean() > 0.6 * places.std():
        raise MagSurveyError(
            tr(
                "The rows of {name} are not in walking order and have no times, so the direction "
                "of travel is unknown. Sort them, or add a 'time' field."
            ).format(name=readings.name or tr("The layer"))
        )


def consensus(estimates: Array, unit: str, progress: Progress) -> float:
    """The median of the lines' estimates, or 0 if it is within twice its standard error of 0."""
    middle = float(np.median(estimates))
    if len(estimates) < 3:
        progress.warn(
            tr(
                "The estimate, {value:+.3g} {unit}, rests on too few lines to be checked. Compare "
                "the maps before and after."
            ).format(value=middle, unit=unit)
        )
        return middle
    # Neighbouring comparisons share their lines, so only about a third of them are independent.
    error = _MEDIAN_ERROR * robust_sigma(estimates) / np.sqrt(len(estimates) / 3)
    progress.info(
        tr("Estimated from {count} lines: {value:+.3g} ± {error:.2g} {unit}.").format(
            count=len(estimates), value=middle, error=error, unit=unit
        )
    )
    if abs(middle) >= 2 * error:
        return middle
    progress.warn(
        tr(
            "The estimate is less than twice its error, so nothing is corrected. To correct "
            "anyway, give the value."
        )
    )
    return 0.0
