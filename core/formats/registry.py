"""The formats that Import survey reads."""

from __future__ import annotations

import re

from ..errors import MagSurveyError
from ..language import tr
from .instruments import (
    aseg,
    delimited,
    envi,
    g856,
    g858,
    gem,
    geosoft,
    iaga,
    magarrow,
    magdrone,
    magmap,
    mxpda,
)
from .reader import Reader
from .text import TextFile

READERS = (
    delimited.READER,
    gem.READER,
    g856.READER,
    g858.READER,
    magmap.READER,
    magarrow.READER,
    magdrone.READER,
    mxpda.READER,
    envi.READER,
    geosoft.READER,
    aseg.READER,
    iaga.READER,
)
"""In the order of the FORMAT parameter, which is public: add new readers at the end."""

_GRID = re.compile(r"DSAA\b|ncols\s+\d|#(GRID|POINTS)\b|DatasetHeader Begin", re.I)
_MARKUP = re.compile(r"<[?!a-z]|[{\[]\s*[\"{]|\{$|%PDF", re.I)


def reader_for(text: TextFile, key: str = "") -> Reader:
    """The named reader, else the first that knows the file. Any other table is delimited text."""
    if key:
        return {reader.key: reader for reader in READERS}[key]
    first = next(line.strip() for line in text.head if line.strip())
    if _GRID.match(first):
        raise MagSurveyError(
            tr("{name} is a grid, not a list of readings. Use Import grid.").format(name=text.name)
        )
    if _MARKUP.match(first):
        raise MagSurveyError(
            tr(
                "{name} is a document (XML, JSON or PDF), not a table of readings. If it is a GPS "
                "track, import the readings first and then use Join positions."
            ).format(name=text.name)
        )
    return next((reader for reader in READERS[1:] if reader.recognises(text)), READERS[0])
