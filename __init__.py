"""MagSurvey: magnetic surveying and geological mapping in QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls; ``iface`` is ``None`` in ``qgis_process``."""
    from .plugin.lifecycle import MagSurveyPlugin

    return MagSurveyPlugin(iface)
