"""A run's parameter values as text that a person can read."""

from __future__ import annotations

from pathlib import PurePath
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QVariant


def is_empty(value: Any) -> bool:
    """Whether a value stands for "not given"."""
    if isinstance(value, (QDate, QDateTime, QgsCoordinateReferenceSystem)):
        return not value.isValid()
    if isinstance(value, QVariant):
        return bool(value.isNull())
    return value is None or (isinstance(value, (str, list)) and not value)


def plain_value(value: Any, context: Any) -> Any:
    """A value without the wrappers that the dialog and the modeller put round it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        return value.value(context.expressionContext())[0]
    return value


def describe_settings(algorithm: Any, parameters: Any, context: Any) -> dict[str, str]:
    """Every input that has a value, its default included."""
    settings = {}
    for definition in algorithm.parameterDefinitions():
        given = parameters.get(definition.name())
        value = plain_value(given, context)
        if is_empty(value):
            value = definition.defaultValue()
        if not definition.isDestination() and not is_empty(value):
            text = _describe(definition, value, context)
            is_selection = getattr(given, "selectedFeaturesOnly", False)
            settings[definition.name()] = text + " (selected)" * is_selection
    return settings


def _describe(definition: Any, value: Any, context: Any) -> str:
    kind = definition.type()
    if isinstance(value, list):
        return ", ".join(_describe(definition, item, context) for item in value)
    if kind in ("source", "vector", "raster", "layer") and isinstance(value, str):
        # A layer's name, never its source: that of a database may hold a password.
        value = QgsProcessingUtils.mapLayerFromString(value, context) or PurePath(value).name
    if isinstance(value, QgsMapLayer):
        return str(value.name())
    if kind in ("file", "multilayer"):
        return PurePath(str(value)).name
    if kind == "enum":
        label = dict(zip(map(str, range(99)), definition.options())).get(str(value))
        return f"{value} ({label})" if label else str(value)
    if isinstance(value, (QDate, QDateTime)):
        return str(value.toString("yyyy-MM-dd"))
    if isinstance(value, QgsCoordinateReferenceSystem):
        return str(value.authid() or value.toProj())
    return str(value.toString() if hasattr(value, "toString") else value)
