"""Making QGIS's worker threads safe for compiled Python libraries."""

from __future__ import annotations

import ctypes
import threading

_thread = threading.local()


def keep_thread_state() -> None:
    """Call this first in any work that QGIS may run in the background.

    Python discards its record of a Qt thread after each task, while Qt keeps the thread for the
    next. Libraries built with pybind11, such as matplotlib 3.9 and later, remember the first record
    and freeze QGIS when they meet the second. A hold that is never released keeps the first alive.
    """
    if not hasattr(_thread, "is_kept"):
        ctypes.pythonapi.PyGILState_Ensure()
        _thread.is_kept = True
