"""Field files in, a readings layer out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..errors import MagSurveyError
from ..language import tr
from ..progress import SILENT, Progress
from ..readings import Readings, is_undated
from ..table import repeated_text
from .instruments.aseg import data_file
from .interpret import STATED_OFFSET, interpret
from .merge import merged
from .options import ImportOptions
from .placing import with_position_flags, with_track_lines
from .registry import detect_format, format_titles, reader
from .tables import describe, open_text

__all__ = ["ImportOptions", "on_rover_clock", "read_survey"]


def read_survey(
    paths: Sequence[str | Path], options: ImportOptions | None = None, progress: Progress = SILENT
) -> Readings:
    """Every data row of these files, in order, with the doubtful ones flagged."""
    options = options or ImportOptions()
    files = _distinct_files(paths, progress)
    parts = []
    for at, path in enumerate(files):
        share = progress.part(0.75 * at / len(files), 0.75 * (at + 1) / len(files))
        part = _read_file(path, options, share)
        if sum(other.name == path.name for other in files) > 1:
            source = repeated_text(f"{path.parent.name}/{path.name}", len(part))
            part = part.with_columns(source=source)
        parts.append(part)
        del part
    readings = with_position_flags(merged(parts, options, progress.part(0.75, 0.85)))
    if options.find_lines:
        readings = with_track_lines(readings, progress.part(0.85, 1))
    _summarise(readings, progress)
    progress.step(1)
    return readings


def _distinct_files(paths: Sequence[str | Path], progress: Progress) -> list[Path]:
    if not paths:
        raise MagSurveyError(tr("No file was given. Choose at least one survey file."))
    given = Counter(Path(path).absolute() for path in paths)
    for path, count in given.items():
        if count > 1:
            progress.warn(tr("{name} was given twice and is read once.").format(name=path.name))
    return list(dict.fromkeys(map(data_file, given)))


def _read_file(path: Path, options: ImportOptions, progress: Progress) -> Readings:
    text = open_text(path, options.table, progress.part(0, 0.05))
    key = options.format or detect_format(text)
    dump = reader(key).read(text, options, progress.part(0.05, 0.6))
    progress.info(
        tr("{name}: {format} ({details}), {count:,} readings.").format(
            name=text.name,
            format=format_titles()[key],
            details=describe(text, dump.sheet),
            count=len(dump.sheet),
        )
    )
    return interpret(dump, options, progress.part(0.6, 1))


def _summarise(readings: Readings, progress: Progress) -> None:
    times = readings.times
    untimed = np.isnat(times)
    if not untimed.all():
        known = times[~untimed]
        first, last = (str(time)[:19].replace("T", " ") for time in (known.min(), known.max()))
        progress.info(tr("Times run from {first} to {last} UTC.").format(first=first, last=last))
        if untimed.any():
            text = tr("{count:,} readings have no time, so no base can correct them.")
            progress.warn(text.format(count=int(untimed.sum())))
    counts = readings.flag_counts()
    if counts:
        progress.warn(
            tr("{count:,} of {total:,} readings are flagged: {flags}.").format(
                count=int(readings.flagged().sum()),
                total=len(readings),
                flags=", ".join(f"{reason} {count:,}" for reason, count in counts.items()),
            )
        )


def on_rover_clock(base: Readings, rover: Readings, progress: Progress = SILENT) -> Readings:
    """A base that states no time zone, moved to the zone that the rover's header states.

    A base is set by the rover's clock, but with no GPS of its own it does not record the zone.
    Nothing changes if the base covers the rover's readings better as it is.
    """
    if STATED_OFFSET not in rover or STATED_OFFSET in base:
        return base
    offsets_h = np.unique(np.nan_to_num(rover.numbers(STATED_OFFSET)))
    if len(offsets_h) != 1 or not offsets_h[0] or np.isnat(base.times).all():
        return base
    moved = base.with_columns(time=base.times - np.timedelta64(round(offsets_h[0] * 3600), "s"))
    if _covered(moved, rover) < _covered(base, rover):
        return base
    progress.warn(
        tr(
            "The rover's file says that its clock is UTC{hours:+g}, and the base's does not say. "
            "The base is taken to be on the same clock."
        ).format(hours=offsets_h[0])
    )
    return moved


def _covered(base: Readings, rover: Readings) -> int:
    """How many of the rover's readings fall in a ten-minute span that has a base reading."""
    spans = [each.seconds // 600 for each in (rover, base)]
    if is_undated(base.times).any() or is_undated(rover.times).any():
        spans = [each % 144 for each in spans]
    return int(np.isin(spans[0], spans[1]).sum())
