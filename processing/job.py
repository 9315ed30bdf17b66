"""One run of an algorithm: its parameters as ``core``'s types, its log and its outputs."""

from __future__ import annotations

import math
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameters,
)

from ..core.errors import MagSurveyError
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.language import tr
from ..core.mainfield import MainField
from ..core.progress import Progress
from ..core.readings import FLAG, RAW, VALUE, Readings
from ..core.reduce.sitefield import site_field
from ..core.table import Table
from ..plugin.crs import crs_text, qgis_crs
from ..plugin.history import history_entry, read_history
from ..plugin.rasters import read_grid
from ..plugin.styles import Style
from ..plugin.styles.grids import anomaly_style
from ..plugin.styles.readings import readings_style
from ..plugin.vectors.bulkread import BulkSource
from ..plugin.vectors.features import Features
from ..plugin.vectors.read import read_features, read_shapes
from .outputs import Outputs
from .settings import describe_settings, is_empty

_NOT_VALUES = {"fid", "id", "x", "y", "z", "line", "station", "easting", "northing", "lon", "lat"}


class Job:
    """What an algorithm works with. Outputs are written only once it has finished."""

    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self._feedback = feedback or QgsProcessingFeedback()
        self.settings = describe_settings(algorithm, parameters, context)
        """Each parameter as text, for the history and reports."""
        self.infos: list[str] = []
        self.warnings: list[str] = []
        self.results: dict[str, Any] = {}
        """Numbers and text to return beside the layers."""
        self._shown = 0.0
        self._inherited: list[str] = []
        self._whole = Progress(self.info, self.warn, self._show, self._feedback.isCanceled)
        self._reading = self._whole.part(0, 0.1)
        self.progress = self._whole.part(0.1, 0.7)
        """The progress of the work between reading and writing."""
        self._outputs = Outputs(algorithm, parameters, context)

    def __enter__(self) -> Job:
        return self

    def __exit__(self, *_: object) -> None:
        self._outputs.discard()
        # These refer back to the job, and would keep its layers and arrays until a collection.
        del self._whole, self._reading, self.progress

    def info(self, text: str) -> None:
        """Add a line to the log."""
        self.infos.append(text)
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        """Add a warning to the log."""
        self.warnings.append(text)
        self._feedback.pushWarning(text)

    def record(self, **settings: object) -> None:
        """Put values that were worked out from the data into the history."""
        for key, value in settings.items():
            self.settings[key] = f"{value:.8g}" if isinstance(value, float) else str(value)

    def is_given(self, key: str) -> bool:
        """Whether a parameter has a value, its default included."""
        default = self.algorithm.parameterDefinition(key).defaultValue()
        return not (is_empty(self.parameters.get(key)) and is_empty(default))

    def optional_number(self, key: str) -> float | None:
        """A number, or ``None`` if it was left empty."""
        return self.number(key) if self.is_given(key) else None

    def number(self, key: str) -> float:
        """A number that is required or has a default."""
        value = float(self._as("Double", key))
        if not math.isfinite(value):
            raise MagSurveyError(tr("{key} must be a number.").format(key=key))
        return value

    def integer(self, key: str) -> int:
        """A whole number."""
        return round(self.number(key))

    def choice(self, key: str) -> int:
        """The position of the chosen option."""
        return int(self._as("Enum", key))

    def switch(self, key: str) -> bool:
        """A check box."""
        return bool(self._as("Boolean", key))

    def text(self, key: str) -> str:
        """Text or a field's name; "" if empty."""
        return str(self._as("String", key)).strip() if self.is_given(key) else ""

    def date(self, key: str) -> np.datetime64 | None:
        """A day."""
        if not self.is_given(key):
            return None
        definition = self.algorithm.parameterDefinition(key)
        day = QgsProcessingParameters.parameterAsDate(definition, self.parameters, self.context)
        if not day.isValid():
            raise MagSurveyError(tr("{key} must be a date such as 2025-04-17.").format(key=key))
        return np.datetime64(day.toPyDate(), "D")

    def crs(self, key: str) -> str | None:
        """A coordinate system."""
        return crs_text(self._as("Crs", key)) if self.is_given(key) else None

    def point(self, key: str) -> tuple[float, float, str | None]:
        """A point, and the CRS that it is in."""
        point = self._as("Point", key)
        return point.x(), point.y(), crs_text(self._as("PointCrs", key))

    def extent(self, key: str, frame: Frame) -> tuple[float, float, float, float] | None:
        """West, south, east and north in ``frame.crs``. One with no CRS is in the layer's."""
        if not self.is_given(key):
            return None
        value = self.parameters.get(key)
        is_bare = (isinstance(value, str) and value.count(",") == 3 and "[" not in value) or (
            type(value).__name__ == "QgsRectangle"
        )
        box = self._as("Extent", key)
        source = frame.source_crs if is_bare else crs_text(self._as("ExtentCrs", key))
        x = np.linspace(box.xMinimum(), box.xMaximum(), 9)
        y = np.linspace(box.yMinimum(), box.yMaximum(), 9)
        if frame.crs and qgis_crs(source or frame.source_crs) != qgis_crs(frame.crs):
            x, y = np.meshgrid(x, y)
            x, y = frame.to_map(*frame.to_metres(x, y, source))
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    def paths(self, key: str) -> list[Path]:
        """The files of a ``file`` or ``files`` parameter; none if it is empty."""
        if not self.is_given(key):
            return []
        is_one = self.algorithm.parameterDefinition(key).type() == "file"
        names = [self._as("File", key)] if is_one else self._as("FileList", key)
        paths = [Path(name) for name in names if name]
        for path in paths:
            self.protect(path)
        return paths

    def protect(self, path: Path) -> None:
        """Refuse to run if an output would replace this input file."""
        self._outputs.protect(str(path))

    def table(self, key: str, fields: Collection[str] | None = None) -> Table:
        """A vector layer. Naming the ``fields`` that are needed saves time."""
        return read_features(self._source(key), fields, self._reading, self._bulk(key))[0]

    def shapes(self, key: str) -> tuple[Table, list[QgsGeometry]]:
        """A line or polygon layer; ``line_parts`` and ``polygon_parts`` give the vertices."""
        return read_shapes(self._source(key), self._reading)

    def readings(
        self, key: str = "INPUT", field_key: str = "FIELD", only: Collection[str] | None = None
    ) -> Readings:
        """A layer as readings. With ``only``, just those fields, the values and flags are read."""
        source = self._source(key)
        field = self._value_field(source, field_key)
        fields = None if only is None else {*only, field, FLAG}
        table, _ = read_features(source, fields, self._reading, self._bulk(key))
        readings = Readings.of(table, field)
        texts = readings.unreadable()
        if len(texts):
            self.progress.warn(
                tr(
                    "'{field}' holds text that is no number, such as '{text}'. Readings left "
                    "without a value by this: {count:,}."
                ).format(field=field, text=texts[0][:40], count=len(texts))
            )
        return readings

    def grid(self, key: str = "INPUT") -> Grid:
        """The first band of a raster."""
        layer = self._as("RasterLayer", key)
        if layer is None:
            raise MagSurveyError(self.algorithm.invalidRasterError(self.parameters, key))
        self._inherit(layer)
        return read_grid(layer, 1, self._reading)

    def map_layer(self, key: str) -> Any:
        """A raster or a ``whole_layer`` as QGIS holds it, for drawing."""
        layer = self._as("Layer", key)
        if layer is None:
            raise MagSurveyError(self.algorithm.invalidSourceError(self.parameters, key))
        self._inherit(layer)
        return layer

    def main_field(
        self, frame: Frame, date: np.datetime64 | None, needs_intensity: bool = True
    ) -> MainField:
        """The field from ``parameters.main_field``, with IGRF for whatever was left empty."""
        keys = ("INCLINATION", "DECLINATION", "INTENSITY")
        inclination, declination, intensity = map(self.optional_number, keys)
        day = self.date("SURVEY_DATE")
        main = site_field(
            frame,
            date if day is None else day,
            (inclination, declination, intensity),
            self.progress,
            needs_intensity,
        )
        true_declination = main.declination_deg + frame.convergence_deg
        self.record(INCLINATION=main.inclination_deg, DECLINATION=true_declination)
        if needs_intensity:
            self.record(INTENSITY=main.intensity_nt)
        return main

    def wants(self, key: str) -> bool:
        """Whether an output will be made."""
        return self._outputs.wants(key)

    def write(self, key: str, features: Features | Table, style: Style | None = None) -> None:
        """Output features, or a table's points."""
        if isinstance(features, Table):
            features = Features.points(features)
        self._outputs.add(key, features, style)

    def write_readings(self, readings: Readings, key: str = "OUTPUT") -> None:
        """Output readings, coloured by value."""
        self.write(key, readings, readings_style(readings))

    def write_grid(self, grid: Grid, key: str = "OUTPUT", style: Style | None = None) -> None:
        """Output a raster, by default in histogram-equalised colours."""
        self._outputs.add(key, grid, style or anomaly_style(grid))

    def output_path(self, key: str) -> Path:
        """Where to write a file output; it moves to its place when the run succeeds."""
        return self._outputs.staged_file(key)

    @property
    def history(self) -> list[str]:
        """The steps that made the inputs, then this one."""
        return [*self._inherited, history_entry(self.algorithm.id(), self.settings)]

    def finish(self) -> dict[str, Any]:
        """Write the outputs, and give Processing the results."""
        written = self._outputs.commit(self.history, self._whole.part(0.7, 1))
        self._show(1.0)
        return {**self.results, **written}

    def _show(self, fraction: float) -> None:
        if fraction >= min(self._shown + 0.002, 1.0) > self._shown:
            self._shown = fraction
            self._feedback.setProgress(100 * fraction)

    def _as(self, kind: str, key: str) -> Any:
        return getattr(self.algorithm, "parameterAs" + kind)(self.parameters, key, self.context)

    def _source(self, key: str) -> Any:
        source = self._as("Source", key)
        if source is None:
            raise MagSurveyError(self.algorithm.invalidSourceError(self.parameters, key))
        self._inherit(self._layer(key))
        return source

    def _layer(self, key: str) -> Any:
        value = self.parameters.get(key)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsVectorLayer({key: value}, key, self.context)

    def _bulk(self, key: str) -> BulkSource | None:
        value = self.parameters.get(key)
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly
            or value.featureLimit != -1
            or getattr(value, "filterExpression", "")
        ):
            return None
        return BulkSource.of(self._layer(key))

    def _inherit(self, layer: Any) -> None:
        if layer is not None:
            self._outputs.protect(layer.source())
            self._inherited += [step for step in read_history(layer) if step not in self._inherited]

    def _value_field(self, source: Any, field_key: str) -> str:
        is_offered = self.algorithm.parameterDefinition(field_key) is not None
        name = (self.text(field_key) if is_offered else "") or VALUE
        fields = source.fields()
        if fields.lookupField(name) >= 0:
            return str(fields[fields.lookupField(name)].name())
        numeric = [
            f.name() for f in fields if f.isNumeric() and f.name().lower() not in _NOT_VALUES
        ]
        if name == VALUE and (RAW in numeric or len(numeric) == 1):
            name = RAW if RAW in numeric else numeric[0]
            self.info(
                tr("The values of {name} are taken from the field '{field}'.").format(
                    name=source.sourceName(), field=name
                )
            )
            self.record(**{field_key: name})
            return name
        raise MagSurveyError(
            tr(
                "{name} has no field '{field}'. Choose the field that holds the magnetic values "
                "({key}); its fields are: {fields}."
            ).format(
                name=source.sourceName(),
                field=name,
                key=field_key,
                fields=", ".join(fields.names()),
            )
        )
