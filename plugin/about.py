"""Where the plugin is installed, and which version it is."""

from __future__ import annotations

import configparser
import functools
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ICON = ROOT / "plugin" / "icons" / "magsurvey.svg"
EXAMPLES = ROOT / "examples"


@functools.lru_cache(maxsize=1)
def version() -> str:
    """The version in ``metadata.txt``."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
