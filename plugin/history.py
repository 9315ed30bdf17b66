"""The processing history that outputs carry in their metadata."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path

from qgis.core import QgsLayerMetadata, QgsMapLayer, QgsRasterLayer
from qgis.PyQt.QtXml import QDomDocument

from .about import version
from .rasters import HISTORY_TAG, open_raster


def history_entry(algorithm_id: str, settings: Mapping[str, str]) -> str:
    """One line: when, which version, which algorithm and with what."""
    now = datetime.now(timezone.utc).strftime("%Y-%m-%d %H:%M UTC")
    given = "; ".join(f"{key}={value}" for key, value in settings.items())
    return " ".join(f"{now}, MagSurvey {version()}, {algorithm_id}: {given}".splitlines())


def read_history(layer: QgsMapLayer) -> list[str]:
    """The steps that made a layer, oldest first."""
    history = list(layer.metadata().history())
    if not history and isinstance(layer, QgsRasterLayer):
        dataset = open_raster(layer)
        history = ((dataset and dataset.GetMetadataItem(HISTORY_TAG)) or "").splitlines()
    if not history and os.path.isfile(layer.metadataUri()):
        # Processing opens a file without the metadata that lies beside it.
        document, metadata = QDomDocument(), QgsLayerMetadata()
        document.setContent(Path(layer.metadataUri()).read_bytes())
        metadata.readMetadataXml(document.documentElement())
        history = list(metadata.history())
    return history


def set_history(layer: QgsMapLayer, history: Sequence[str]) -> None:
    """Put the steps in the layer's metadata."""
    metadata = layer.metadata()
    metadata.setHistory(list(history))
    layer.setMetadata(metadata)
