"""A layer's rows as arrays, read in the background and kept up to date."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.arrays import Array
from ..core.progress import Progress
from ..core.readings import FLAG
from ..core.table import Table
from ..plugin.vectors.bulkread import BulkSource
from ..plugin.vectors.read import read_features
from .connections import ROW_SIGNALS, Connections, Soon
from .widgets.choosers import LayerBox
from .worker import Worker


@dataclass(frozen=True, eq=False)
class Rows:
    """A layer as it was read."""

    table: Table
    ids: Array
    """The feature id of each row."""
    prepared: Any
    """What the feed's ``prepare`` made of the table."""


class _Copy:
    """A layer as a feature source that another thread may read, even after the layer is gone."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self.getFeatures = self._source.getFeatures
        for name in ("fields", "wkbType", "featureCount", "sourceCrs", "sourceName"):
            setattr(self, name, partial(_same, getattr(layer, name)()))


def _same(value: object) -> object:
    return value


class Feed(QObject):
    """Follows the layer of a box. While a layer is read again, its old rows stay in use."""

    changed = pyqtSignal()

    def __init__(
        self,
        box: LayerBox,
        worker: Worker,
        prepare: Callable[[Table, Progress], Any],
        is_incidental: Callable[[str], bool] = lambda _field: False,
    ) -> None:
        """``is_incidental`` tells the fields that ``prepare`` ignores, whose edits are cheap."""
        super().__init__(worker)
        self.box, self._worker, self._kind = box, worker, f"read {id(self)}"
        self._prepare, self._is_incidental = prepare, is_incidental
        self.rows: Rows | None = None
        self.problem = ""
        self._is_active = self._is_stale = False
        self._edits: dict[str, dict[int, Any]] = {}
        self._watched = Connections()
        self._catch_up = Soon(self, self._update, 20)
        box.layer_changed.connect(self._switch)

    @property
    def layer(self) -> QgsVectorLayer | None:
        """The layer that is followed."""
        return self.box.layer

    def set_active(self, is_active: bool) -> None:
        """Read only while the rows are wanted."""
        self._is_active = is_active
        self._catch_up.request()

    def close_down(self) -> None:
        """Let go of the layer."""
        self._is_active, self.rows = False, None
        self._watched.release()

    def _switch(self) -> None:
        self._watched.release()
        self._worker.cancel(self._kind)
        self.rows, self.problem = None, ""
        if self.layer is not None:
            self._watched.add(self.layer, self._invalidate, *ROW_SIGNALS)
            self._watched.add(self.layer, self._edited, "attributeValueChanged")
        self._invalidate()
        self.changed.emit()

    def _invalidate(self, *_signal_arguments: object) -> None:
        self._is_stale = True
        self._catch_up.request()

    def _edited(self, feature_id: int, field: int, value: object) -> None:
        if self.layer is not None and self.layer.fields().exists(field):
            self._edits.setdefault(self.layer.fields().at(field).name(), {})[feature_id] = value
        self._catch_up.request()

    def _update(self) -> None:
        layer = self.layer
        if not self._is_active or layer is None:
            return
        edits, self._edits = self._edits, {}
        if edits and not self._is_stale and self._patch(edits):
            self.changed.emit()
        elif edits or self._is_stale:
            self._is_stale = False
            copy, bulk, prepare = _Copy(layer), BulkSource.of(layer), self._prepare

            def read(progress: Progress) -> Rows:
                table, ids = read_features(copy, None, progress, bulk)
                return Rows(table, ids, prepare(table, progress))

            self._worker.start(self._kind, read, self._take, self._fail)

    def _patch(self, edits: dict[str, dict[int, Any]]) -> bool:
        """Change the edited cells alone, if that will do: reading a big layer again is slow."""
        rows = self.rows
        if rows is None or self._worker.is_running(self._kind):
            return False
        columns = {}
        for field, values in edits.items():
            kind = "O" if field == FLAG else "f"
            if not self._is_incidental(field) or field not in rows.table:
                return False
            if rows.table[field].dtype.kind != kind:
                return False
            at = np.flatnonzero(np.isin(rows.ids, list(values)))
            usual, null = ((str,), None) if field == FLAG else ((int, float), math.nan)
            new = (values[feature_id] for feature_id in rows.ids[at].tolist())
            columns[field] = rows.table[field].copy()
            columns[field][at] = [value if isinstance(value, usual) else null for value in new]
        self.rows = replace(rows, table=rows.table.with_columns(**columns))
        return True

    def _take(self, rows: Rows) -> None:
        self.rows, self.problem = rows, ""
        self.changed.emit()

    def _fail(self, problem: str) -> None:
        self.rows, self.problem = None, problem
        self.changed.emit()
