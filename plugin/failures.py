"""Any failure as a message that the user can act on."""

from __future__ import annotations

import traceback

from qgis.core import Qgis, QgsMessageLog

from ..core.errors import MagSurveyError
from ..core.language import tr

_LIBRARIES = ("numpy", "scipy", "matplotlib", "pyproj")


def explain(error: Exception) -> str:
    """The message for an error. A fault of ours leaves its details in QGIS's log."""
    if isinstance(error, MagSurveyError):
        return str(error)
    if isinstance(error, ImportError):
        text = f"{error.name} {error}"
        library = next((name for name in _LIBRARIES if name in text), None)
        if library:
            return tr(
                "This tool needs the Python package {name}, which this QGIS lacks. On Windows, run "
                "OSGeo4W Setup and add python3-{name}. On Linux, install python3-{name} with the "
                "package manager. On macOS, use the official QGIS installer. Then restart QGIS."
            ).format(name=library)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Use larger cells or a smaller area.")
    if isinstance(error, OSError) and error.strerror:
        return tr(
            "{path} cannot be used ({problem}). Check that it exists, that you may open it, and "
            "that the disk has free space."
        ).format(path=error.filename or tr("A file"), problem=error.strerror)
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    QgsMessageLog.logMessage(details, "MagSurvey", Qgis.MessageLevel.Critical, False)
    return tr(
        "MagSurvey met a case it does not handle ({problem}). Your data are unchanged. Please "
        "report it, with the details under MagSurvey in the Log Messages panel."
    ).format(problem=f"{type(error).__name__}: {error}")
