"""Short ways to declare parameters, and the ones that many algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ..core.language import tr

Parameter = Any

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
"""Any vector layer, with or without geometry."""


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Put parameters under Advanced."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def explained(parameter: Parameter, text: str) -> Parameter:
    """Give a parameter a tooltip, which the reference repeats."""
    parameter.setHelp(text)
    return parameter


def layer(key: str, label: str, *kinds: Any, optional: bool = False) -> Parameter:
    """A vector layer of ``POINTS``, ``LINES``, ``POLYGONS`` or any ``TABLE``."""
    return QgsProcessingParameterFeatureSource(key, label, list(kinds), optional=optional)


def whole_layer(key: str, label: str, kind: Any, optional: bool = False) -> Parameter:
    """A vector layer that is wanted for its style too, so that no selection applies."""
    return QgsProcessingParameterVectorLayer(key, label, [kind], optional=optional)


def readings(key: str = "INPUT", label: str = "", kind: Any = POINTS) -> Parameter:
    """A readings layer. Give ``TABLE`` where positions are not needed."""
    return layer(key, label or tr("Readings"), kind)


def field(
    key: str, label: str, parent: str = "INPUT", default: str | None = None, numeric: bool = True
) -> Parameter:
    """An optional field of a layer."""
    kinds = QgsProcessingParameterField.DataType
    kind = kinds.Numeric if numeric else kinds.Any
    return QgsProcessingParameterField(key, label, default, parent, kind, optional=True)


def value_field(key: str = "FIELD", parent: str = "INPUT") -> Parameter:
    """The field of values that ``Job.readings`` works on."""
    return field(key, tr("Field with the values"), parent, "value_nt")


def raster(key: str = "INPUT", label: str = "", optional: bool = False) -> Parameter:
    """A raster layer."""
    return QgsProcessingParameterRasterLayer(key, label or tr("Grid"), optional=optional)


def file(key: str, label: str, file_filter: str = "", optional: bool = False) -> Parameter:
    """One input file."""
    return QgsProcessingParameterFile(key, label, optional=optional, fileFilter=file_filter)


def files(key: str, label: str, optional: bool = False) -> Parameter:
    """One or more input files."""
    kind = QgsProcessing.SourceType.TypeFile
    return QgsProcessingParameterMultipleLayers(key, label, kind, optional=optional)


def number(
    key: str,
    label: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    required: bool = False,
    whole: bool = False,
) -> Parameter:
    """A number. With no default it may be left empty, unless it is ``required``."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        key,
        label,
        kinds.Integer if whole else kinds.Double,
        default,
        not required and default is None,
    )
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return parameter


def choice(key: str, label: str, options: Sequence[str], default: int = 0) -> Parameter:
    """One of a list. Scripts give its position, so new options only ever go at the end."""
    return QgsProcessingParameterEnum(key, label, list(options), defaultValue=default)


def switch(key: str, label: str, default: bool = False) -> Parameter:
    """A check box."""
    return QgsProcessingParameterBoolean(key, label, default)


def text(key: str, label: str, default: str | None = None) -> Parameter:
    """Optional text."""
    return QgsProcessingParameterString(key, label, default, optional=True)


def crs(key: str, label: str) -> Parameter:
    """An optional coordinate system."""
    return QgsProcessingParameterCrs(key, label, optional=True)


def point(key: str, label: str) -> Parameter:
    """An optional point, which can be picked on the map."""
    return QgsProcessingParameterPoint(key, label, optional=True)


def date(key: str, label: str) -> Parameter:
    """An optional day."""
    kind = QgsProcessingParameterDateTime.Type.Date
    return QgsProcessingParameterDateTime(key, label, kind, optional=True)


def main_field() -> list[Parameter]:
    """The parameters that ``Job.main_field`` reads."""
    return [
        number(
            "INCLINATION", tr("Field inclination (°, down positive; empty: IGRF)"), None, -90, 90
        ),
        number(
            "DECLINATION", tr("Field declination (° from true north; empty: IGRF)"), None, -360, 360
        ),
        number("INTENSITY", tr("Field intensity (nT; empty: IGRF)"), None, 1),
        *advanced(date("SURVEY_DATE", tr("Survey date for IGRF (empty: from the data)"))),
    ]


# Outputs are optional so that a call may leave them out; they then go to temporary layers. One
# that is ``on_request`` is made only when it is named.


def layer_output(key: str, label: str, kind: Any = POINTS, on_request: bool = False) -> Parameter:
    """A vector output."""
    return QgsProcessingParameterFeatureSink(key, label, kind, None, True, not on_request)


def raster_output(key: str, label: str, on_request: bool = False) -> Parameter:
    """A raster output."""
    return QgsProcessingParameterRasterDestination(key, label, None, True, not on_request)


def file_output(key: str, label: str, file_filter: str, on_request: bool = False) -> Parameter:
    """A file output; the filter reads like ``CSV (*.csv)``."""
    return QgsProcessingParameterFileDestination(
        key, label, file_filter, None, True, not on_request
    )


def number_output(key: str, label: str) -> Parameter:
    """A number that the algorithm puts in ``Job.results``."""
    return QgsProcessingOutputNumber(key, label)


def report_output(key: str = "REPORT", label: str = "", on_request: bool = False) -> Parameter:
    """An HTML page, which opens from Processing's results viewer."""
    return file_output(key, label or tr("Report"), "HTML (*.html)", on_request)
