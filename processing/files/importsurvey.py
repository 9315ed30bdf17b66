"""Read field files into a readings layer."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import MagSurveyError
from ...core.formats.options import (
    DATE_ORDERS,
    FIELD_UNITS,
    TIME_FORMATS,
    ImportOptions,
    TableOptions,
)
from ...core.formats.registry import format_titles
from ...core.language import tr
from .. import parameters as p
from ..algorithm import Algorithm, Help

if TYPE_CHECKING:
    from ..job import Job

_DELIMITERS = ("", ",", ";", "\t", " ", "|")
_DECIMALS = ("", ".", ",")


class ImportSurvey(Algorithm):
    def displayName(self) -> str:
        return tr("Import survey")

    def help(self) -> Help:
        return Help(
            summary=tr(
                "Reads magnetometer dumps, tables and observatory files into a readings layer: "
                "points, or a table for a base station with no positions."
            ),
            method=tr(
                "The format, encoding and columns of each file are told from its content. The log "
                "says what was decided, and the advanced parameters override it. Every data row "
                "becomes a feature, in order, and the file's other columns are kept.\n\n"
                "Doubtful readings are flagged, never dropped: dropout (no value, a dummy, or a "
                "total field of 0), impossible, poor_signal, misaligned (a cell too few or too "
                "many), no_position and stray_position. "
                "Where a file has no line labels, lines are found from the track."
            ),
            assumptions=tr(
                "The date comes from the file, else from the date given here, else from the "
                "file's name; times with no date are put on 1970-01-01. Clocks are on UTC unless "
                "the file or the UTC offset says otherwise. Latitude and longitude are WGS 84 and "
                "go to the local UTM zone. Other coordinates with no CRS are a local grid."
            ),
            units=tr("nT and metres. A unit in a column's name, such as µT or ft, is converted."),
            limits=tr(
                "8 GB a file, 1,000 columns, and 65,536 characters a line. Binary dumps must first "
                "be exported as text. Import the rover and the base separately. The G-856, MXPDA "
                "and ENVI readers were written from descriptions and have not met a real file."
            ),
        )

    def parameters(self) -> list[p.Parameter]:
        quality = tr("Lowest good digit of GEM's signal quality")
        return [
            p.files("INPUT", tr("Survey files")),
            *placing_parameters(),
            utc_offset(),
            *p.advanced(
                p.crs("TARGET_CRS", tr("CRS of the output (empty: the files' own, or UTM)")),
                *_column_parameters(),
                *_spelling_parameters(),
                p.text("DUMMY", tr("Other values that mean no data (separated by spaces)")),
                p.number("MIN_QUALITY", quality, 3, 0, 9, whole=True),
                p.switch("FLAG_IMPOSSIBLE", tr("Flag impossible values"), True),
                p.switch("FIND_LINES", tr("Find unlabelled lines from the track"), True),
            ),
            p.layer_output("OUTPUT", tr("Readings"), p.TABLE),
        ]

    def execute(self, job: Job) -> None:
        from ...core.formats.survey import read_survey

        job.write_readings(read_survey(job.paths("INPUT"), _options(job), job.progress))


def placing_parameters() -> list[p.Parameter]:
    """Where and when; shared with Survey to map, as are the next two."""
    return [
        p.crs("CRS", tr("CRS of the files' coordinates (empty: WGS 84 or a local grid)")),
        p.date("DATE", tr("Survey date, for files that state none")),
    ]


def utc_offset() -> p.Parameter:
    """The instrument's time zone."""
    return p.number("UTC_OFFSET", tr("Hours by which the clock was ahead of UTC"), None, -24, 24)


def date_order() -> p.Parameter:
    """One of ``DATE_ORDERS``."""
    orders = [tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day")]
    return p.choice("DATE_ORDER", tr("Date order"), [tr("Detect"), *orders])


def _column_labels() -> dict[str, tuple[str, str]]:
    """Each role's parameter and label."""
    return {
        "field": ("FIELD", tr("Column of the magnetic field")),
        "x": ("X_FIELD", tr("Column of easting, longitude or distance")),
        "y": ("Y_FIELD", tr("Column of northing or latitude")),
        "time": ("TIME_FIELD", tr("Column of time")),
        "date": ("DATE_FIELD", tr("Column of date")),
        "line": ("LINE_FIELD", tr("Column of line labels")),
        "station": ("STATION_FIELD", tr("Column of station labels")),
        "elevation": ("ELEVATION_FIELD", tr("Column of elevation")),
        "gradient": ("GRADIENT_FIELD", tr("Column of gradient")),
        "quality": ("QUALITY_FIELD", tr("Column of signal quality")),
    }


def _column_parameters() -> list[p.Parameter]:
    hint = tr("Its name, or its number from 1. Empty: found by name. A hyphen: there is none.")
    return [
        *(p.explained(p.text(key, label), hint) for key, label in _column_labels().values()),
        p.text("COLUMN_NAMES", tr("Names for all columns, in order (separated by commas)")),
    ]


def _spelling_parameters() -> list[p.Parameter]:
    detect = tr("Detect")
    clocks = [tr("Decimal hours"), tr("Seconds of the day"), tr("Spreadsheet days")]
    marks = [tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Spaces"), tr("Vertical bar")]
    return [
        p.choice("FORMAT", tr("Format"), [detect, *format_titles().values()]),
        date_order(),
        p.choice(
            "TIME_FORMAT",
            tr("Times that are plain numbers"),
            [detect, "hhmmss", "hhmm", *clocks, tr("Time since 1970")],
        ),
        p.choice(
            "FIELD_UNIT", tr("Unit of the field"), [detect, "nT", "µT", "pT", "0.1 nT", tr("Gauss")]
        ),
        p.choice("DELIMITER", tr("Delimiter"), [detect, *marks]),
        p.choice("DECIMAL", tr("Decimal mark"), [detect, tr("Decimal point"), tr("Decimal comma")]),
        p.text("ENCODING", tr("Text encoding, such as GBK or cp1252 (empty: detect)")),
        p.text("SHEET", tr("Sheet of a spreadsheet (empty: the longest)")),
    ]


def _options(job: Job) -> ImportOptions:
    names = job.text("COLUMN_NAMES").replace("，", ",")
    table = TableOptions(
        encoding=job.text("ENCODING"),
        delimiter=_DELIMITERS[job.choice("DELIMITER")],
        decimal=_DECIMALS[job.choice("DECIMAL")],
        sheet=job.text("SHEET"),
        names=tuple(name.strip() for name in names.split("," if "," in names else None)),
    )
    return ImportOptions(
        crs=job.crs("CRS"),
        target_crs=job.crs("TARGET_CRS"),
        date=job.date("DATE"),
        utc_offset_h=job.optional_number("UTC_OFFSET"),
        format=("", *format_titles())[job.choice("FORMAT")],
        table=table,
        columns={role: job.text(key) for role, (key, _) in _column_labels().items()},
        date_order=DATE_ORDERS[job.choice("DATE_ORDER")],
        time_format=TIME_FORMATS[job.choice("TIME_FORMAT")],
        field_unit=FIELD_UNITS[job.choice("FIELD_UNIT")],
        dummies=_dummies(job.text("DUMMY")),
        least_quality=job.integer("MIN_QUALITY"),
        flag_impossible=job.switch("FLAG_IMPOSSIBLE"),
        find_lines=job.switch("FIND_LINES"),
    )


def _dummies(text: str) -> tuple[float, ...]:
    try:
        return tuple(float(word.rstrip(",;").replace(",", ".")) for word in text.split())
    except ValueError:
        raise MagSurveyError(
            tr("DUMMY must be numbers separated by spaces, such as: -999 2047.5")
        ) from None
