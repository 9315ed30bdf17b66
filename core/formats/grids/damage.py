"""What the grid readers say about a damaged file."""

from __future__ import annotations

from pathlib import Path

from ...errors import MagSurveyError
from ...language import tr


def wrong_length(path: Path, found_bytes: int, rows: int, columns: int) -> MagSurveyError:
    """The error for data that do not fill the cells which the header promises."""
    return MagSurveyError(
        tr(
            "{name} holds {found:,} bytes of data, which does not fit the {columns:,} by {rows:,} "
            "cells in its header. It is cut short or damaged: copy or export it again."
        ).format(name=path.name, found=found_bytes, columns=columns, rows=rows)
    )


def damaged(path: Path, problem: object) -> MagSurveyError:
    """The error for a file of a known format that cannot be decoded."""
    return MagSurveyError(
        tr("{name} is cut short or damaged ({problem}). Copy or export it again.").format(
            name=path.name, problem=str(problem)[:200]
        )
    )
