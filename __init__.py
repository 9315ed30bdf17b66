"""MagSurvey: magnetic surveying and geological mapping in QGIS."""

from __future__ import annotations

import sys
from typing import Any

# When QGIS reloads a plugin, it forgets only the modules that an import statement loaded. Those
# found by name would stay, and go on using the classes of the old copy.
for _name in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_name]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls; ``iface`` is ``None`` in ``qgis_process``."""
    from .plugin.lifecycle import MagSurveyPlugin

    return MagSurveyPlugin(iface)
