"""The readings of several files as one layer, in one CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .. import projection
from ..arrays import Array
from ..errors import MagSurveyError
from ..language import tr
from ..progress import Progress
from ..readings import Readings
from ..table import Table, repeated_text
from .options import ImportOptions


def merged(parts: list[Readings], options: ImportOptions, progress: Progress) -> Readings:
    """All the rows, in order. The list is emptied, so that its arrays are freed as they go."""
    crs = _common_crs(parts, options, progress)
    name = parts[0].name if len(parts) == 1 else tr("The survey")
    x = y = None
    if any(part.x is not None for part in parts):
        places = [
            _placed(part, crs, progress.part(at / len(parts), (at + 1) / len(parts)))
            for at, part in enumerate(parts)
        ]
        x, y = (_joined([place[axis] for place in places]) for axis in (0, 1))
    counts = [len(part) for part in parts]
    spellings = {name.casefold(): "" for part in parts for name in part.columns}
    for part in reversed(parts):
        spellings |= {name.casefold(): name for name in part.columns}
    tables = [{name.casefold(): values for name, values in part.columns.items()} for part in parts]
    parts.clear()
    columns = {}
    for folded, spelling in spellings.items():
        progress.check()
        columns[spelling] = _stacked([table.pop(folded, None) for table in tables], counts)
    return Readings(columns, x, y, crs=crs, name=name)


def _common_crs(
    parts: Sequence[Readings], options: ImportOptions, progress: Progress
) -> str | None:
    placed = [part for part in parts if part.x is not None and np.isfinite(part.x).any()]
    local = [part for part in placed if not part.crs]
    if local and (options.target_crs or len(local) < len(placed)):
        raise MagSurveyError(
            tr(
                "The CRS of {name} is unknown, so it cannot be put in another CRS or joined to "
                "files that have one. Set the file's CRS, or import it by itself as a local grid."
            ).format(name=local[0].name)
        )
    if local:
        progress.info(tr("Positions are on a local grid in metres, with no CRS."))
    if not placed:
        progress.info(tr("There are no positions, so the result is a table."))
    if local or not placed:
        return None
    first = max(placed, key=len)
    crs = options.target_crs or str(first.crs)
    if (
        not options.target_crs
        and options.crs
        and not projection.describe(options.crs).is_geographic
    ):
        crs = options.crs
    elif not options.target_crs and projection.describe(crs).is_geographic:
        crs = str(first.frame.crs)
    progress.info(
        tr(
            "Positions are read in {source} and stored in {target} (see CRS and TARGET_CRS)."
        ).format(
            source=projection.describe(str(first.crs)).name, target=projection.describe(crs).name
        )
    )
    return crs


def _placed(part: Readings, crs: str | None, progress: Progress) -> tuple[Array, Array]:
    if part.x is None or part.y is None:
        return replace(part, crs=None).positions_m
    if not (crs and part.crs) or crs == part.crs:
        return part.x, part.y
    return projection.transform(part.x, part.y, part.crs, crs, progress)


def _stacked(pieces: Sequence[Array | None], counts: Sequence[int]) -> Array:
    """One column from each file's piece of it. It is text if any piece holds text."""
    kinds = {piece.dtype.kind for piece in pieces if piece is not None}
    if len(kinds) > 1:
        pieces = [
            None if each is None or (each.dtype.kind == "O" and not any(each)) else each
            for each in pieces
        ]
        kinds = {piece.dtype.kind for piece in pieces if piece is not None}
    filled: list[Array] = []
    for piece, count in zip(pieces, counts):
        if piece is None:
            piece = repeated_text(None, count) if "O" in kinds else np.full(count, np.nan)
        elif "O" in kinds and piece.dtype.kind != "O":
            piece = Table({"": piece}).labels("")
            piece[piece == ""] = None
        filled.append(piece)
    return _joined(filled)


def _joined(pieces: Sequence[Array]) -> Array:
    return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)
