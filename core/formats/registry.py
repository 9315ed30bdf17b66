"""The formats that Import survey reads. Their readers are loaded only when a file is read."""

from __future__ import annotations

import importlib
import re
from typing import TYPE_CHECKING, cast

from ..errors import MagSurveyError
from ..language import tr

if TYPE_CHECKING:
    from .reader import Reader
    from .text import TextFile


def format_titles() -> dict[str, str]:
    """Each module of ``instruments``, in the public order of FORMAT: add new ones at the end."""
    return {
        "delimited": tr("Delimited text or spreadsheet"),
        "gem": "GEM GSM-19",
        "g856": "Geometrics G-856, G-857",
        "g858": "Geometrics G-858",
        "magmap": "Geometrics MagMap",
        "magarrow": "Geometrics MagArrow",
        "magdrone": "Sensys MagDrone",
        "mxpda": "Sensys MXPDA",
        "envi": "Scintrex ENVI",
        "geosoft": "Geosoft XYZ",
        "aseg": "ASEG-GDF2",
        "iaga": "IAGA-2002",
    }


def reader(key: str) -> Reader:
    """The reader of a format."""
    return cast("Reader", importlib.import_module(f".instruments.{key}", __package__).READER)


def detect_format(text: TextFile) -> str:
    """The first format that knows the file. Any other table is delimited text."""
    first = next(line.strip() for line in text.head if line.strip())
    if re.match(r"DSAA\b|ncols\s+\d|#(GRID|POINTS)\b|DatasetHeader Begin", first, re.I):
        raise MagSurveyError(
            tr("{name} is a grid, not a list of readings. Use Import grid.").format(name=text.name)
        )
    if re.match(r"<[?!a-z]|[{\[]\s*[\"{]|\{$|%PDF", first, re.I):
        raise MagSurveyError(
            tr(
                "{name} is a document (XML, JSON or PDF), not a table of readings. If it is a GPS "
                "track, import the readings first and then use Join positions."
            ).format(name=text.name)
        )
    plain, *others = format_titles()
    # Our own export keeps the instrument's columns, but its readings are no longer in them.
    if any(re.search(r"\bfield_nt\W+value_nt\W+flag\b", line) for line in text.head[:3]):
        others = ["geosoft"]
    return next((key for key in others if reader(key).recognises(text)), plain)
