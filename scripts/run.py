"""Run a module of this checkout: ``python3 -I scripts/run.py scripts.demo [ARGUMENTS]``.

The checkout may have any name, and its ``processing`` folder must not hide QGIS's, so it is loaded
as the package ``magsurvey`` and never put on the path.
"""

from __future__ import annotations

import importlib.util
import runpy
import sys
from pathlib import Path


def load_package() -> None:
    """Make the checkout importable as ``magsurvey``."""
    root = Path(__file__).resolve().parent.parent
    spec = importlib.util.spec_from_file_location("magsurvey", root / "__init__.py")
    if spec and spec.loader and "magsurvey" not in sys.modules:
        sys.modules["magsurvey"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["magsurvey"])


if __name__ == "__main__":
    load_package()
    del sys.argv[0]
    runpy.run_module("magsurvey." + sys.argv[0], run_name="__main__")
