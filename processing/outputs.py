"""Where a run's outputs go, and putting them there all together or not at all."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.errors import MagSurveyError
from ..core.grid import Grid
from ..core.language import tr
from ..core.progress import SILENT, Progress
from ..plugin.rasters import write_grid
from ..plugin.staging import Staging
from ..plugin.styles import Style
from ..plugin.vectors.features import Features
from ..plugin.vectors.geopackage import write_geopackage
from ..plugin.vectors.write import fill_sink, for_format, layer_schema, memory_layer
from .dressing import dress, drop_stand_in_crs, finish_on_load, open_layer, refresh, store_dress
from .settings import is_empty, plain_value

Content = Union[Features, Grid]

# A larger temporary layer goes to a temporary GeoPackage, which is faster and far smaller.
_MAX_IN_MEMORY = 50_000
_MEMORY = "memory:"
_DATABASES = ("ogr:", "postgis:", "postgres:", "spatialite:", "mssql:", "oracle:", "hana:")


class Outputs:
    """Collects outputs while an algorithm runs, and writes them when it has succeeded."""

    def __init__(self, algorithm: Any, parameters: Any, context: Any) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._staging = Staging()
        self._pending: dict[str, tuple[Content, Style | None]] = {}
        self._results: dict[str, str] = {}
        self._targets: dict[str, str] = {}
        for definition in algorithm.destinationParameterDefinitions():
            target = self._target(definition)
            if _is_file(target) and target in self._targets.values():
                raise MagSurveyError(
                    tr("Two outputs are set to {path}. Give each its own name.").format(path=target)
                )
            if target:
                self._targets[definition.name()] = target

    def wants(self, key: str) -> bool:
        """Whether this output has somewhere to go."""
        return key in self._targets

    def protect(self, source: str) -> None:
        """Refuse to run if an output would replace this input."""
        parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
        for target in self._targets.values():
            if target.startswith("ogr:"):
                table = QgsDataSourceUri(target[4:])
                if parts.get("layerName") not in (None, "", table.table()):
                    continue
                target = table.database()
            if _is_same_file(target, parts.get("path") or source):
                raise MagSurveyError(
                    tr("{path} is an input, and is never changed. Name another output.").format(
                        path=target
                    )
                )

    def add(self, key: str, content: Content, style: Style | None) -> None:
        """Keep a layer for writing, unless it is not wanted."""
        if self.wants(key):
            self._pending[key] = content, style

    def staged_file(self, key: str) -> Path:
        """Where to write a file output."""
        self._results[key] = self._targets[key]
        return self._staging.path_for(Path(self._targets[key]))

    def commit(self, history: list[str], progress: Progress) -> dict[str, str]:
        """Write everything; only then replace older files and touch databases."""
        local = {k: v for k, v in self._pending.items() if not self._is_database(k)}
        total, done = sum(_size(content) for content, _ in local.values()), 0
        scratch = {}
        for key, (content, style) in local.items():
            part = progress.part(done / total, (done := done + _size(content)) / total)
            if isinstance(content, Features) and self._stays_in_memory(key, content):
                scratch[key] = memory_layer(self._name(key), content, part)
                dress(scratch[key], style, history)
            else:
                self._write_file(key, content, style, history, part)
        progress.check()
        for key, (content, style) in self._pending.items():
            if key not in local and isinstance(content, Features):
                self._write_database(key, content, style, history)
        self._staging.commit()
        for key, (content, _) in local.items():
            self._deliver(key, content, scratch.get(key))
        return self._results

    def discard(self) -> None:
        """Remove whatever was not committed."""
        self._staging.discard()

    def _target(self, definition: Any) -> str:
        key = definition.name()
        value = plain_value(self._parameters.get(key), self._context)
        if is_empty(value):
            value = QgsProcessing.TEMPORARY_OUTPUT if definition.createByDefault() else ""
        target = str(value)
        if target == QgsProcessing.TEMPORARY_OUTPUT:
            if definition.type() == "sink":
                return _MEMORY
            return _temporary_file(key, definition.defaultFileExtension())
        if _is_file(target) and not _names_a_format(definition, Path(target).suffix):
            target += "." + definition.defaultFileExtension()
        return target

    def _is_database(self, key: str) -> bool:
        is_appended = getattr(self._parameters.get(key), "useRemapping", bool)()
        return bool(is_appended) or self._targets[key].startswith(_DATABASES)

    def _name(self, key: str) -> str:
        named = self._targets[key].removeprefix(_MEMORY) if not _is_file(self._targets[key]) else ""
        return named or str(self._algorithm.parameterDefinition(key).description())

    def _stays_in_memory(self, key: str, features: Features) -> bool:
        return self._targets[key].startswith(_MEMORY) and len(features) <= _MAX_IN_MEMORY

    def _write_file(
        self,
        key: str,
        content: Content,
        style: Style | None,
        history: list[str],
        progress: Progress,
    ) -> None:
        target = self._targets[key]
        self._results[key] = target if _is_file(target) else _temporary_file(key, "gpkg")
        path = self._staging.path_for(Path(self._results[key]))
        source = str(path)
        if isinstance(content, Grid):
            write_grid(path, content, history, progress)
        elif path.suffix.lower() == ".gpkg":
            source += "|layername=" + write_geopackage(path, content, progress)
        else:
            self._write_sink(key, str(path), for_format(content, path.suffix, progress), progress)
        layer = open_layer(_layer_class(content), source)
        if layer.isValid():
            dress(layer, style, history)
            store_dress(layer)

    def _write_sink(self, key: str, target: Any, features: Features, progress: Progress) -> str:
        sink, source = self._algorithm.parameterAsSink(
            {key: target}, key, self._context, *layer_schema(features)
        )
        try:
            fill_sink(sink, features, progress)
        finally:
            del sink  # closes the file
        return str(source)

    def _write_database(
        self, key: str, features: Features, style: Style | None, history: list[str]
    ) -> None:
        self._results[key] = self._write_sink(key, self._parameters[key], features, SILENT)
        layer = QgsProcessingUtils.mapLayerFromString(self._results[key], self._context)
        if layer is not None and self._context.temporaryLayerStore().mapLayer(layer.id()):
            dress(layer, style, history)
            if layer.providerType() == "ogr":
                store_dress(layer)

    def _deliver(self, key: str, content: Content, layer: Any) -> None:
        """Name the result, and have it loaded if the caller asked for that."""
        if layer is None and not _is_file(self._targets[key]):
            layer = QgsVectorLayer(self._results[key], self._name(key), "ogr")
            drop_stand_in_crs(layer)
        if layer is None:
            refresh(_layer_class(content), self._results[key], self._context)
        else:
            self._context.temporaryLayerStore().addMapLayer(layer)
            self._results[key] = layer.id()
        given = self._parameters.get(key)
        if getattr(given, "destinationProject", None) is not None:
            # The example models name their results after the keys, which mean nothing to a user.
            name = self._name(key) if given.destinationName in ("", key) else given.destinationName
            details = QgsProcessingContext.LayerDetails(name, given.destinationProject, key)
            if hasattr(details, "layerSortKey"):
                details.layerSortKey = int(isinstance(content, Features))
            self._context.addLayerToLoadOnCompletion(self._results[key], details)
            details = self._context.layerToLoadOnCompletionDetails(self._results[key])
            finish_on_load(details, is_file=layer is None)


def _is_file(target: str) -> bool:
    return bool(target) and not target.startswith((_MEMORY, *_DATABASES))


def _names_a_format(definition: Any, suffix: str) -> bool:
    """Whether an ending is an extension, and not part of a name such as ``site.2025``."""
    writers = {"sink": QgsVectorFileWriter, "rasterDestination": QgsRasterFileWriter}
    writer = writers.get(definition.type())
    return bool(suffix and (writer is None or writer.driverForExtension(suffix.lower())))


def _is_same_file(first: str, second: str) -> bool:
    try:
        return Path(first).samefile(second)
    except (OSError, ValueError):
        return False


def _temporary_file(key: str, extension: str) -> str:
    return str(QgsProcessingUtils.generateTempFilename(f"{key.lower()}.{extension}"))


def _layer_class(content: Content) -> Any:
    return QgsRasterLayer if isinstance(content, Grid) else QgsVectorLayer


def _size(content: Content) -> int:
    """The work of writing, in rows."""
    return 1 + (content.values.size // 200 if isinstance(content, Grid) else len(content))
