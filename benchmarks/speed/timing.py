"""Timing a piece of work in a process of its own, so that its peak memory is its own."""

from __future__ import annotations

import multiprocessing
import resource
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...scripts import qgisapp


@dataclass(frozen=True)
class Timing:
    """The best of the runs."""

    seconds: float
    peak_mb: float
    result: Any = None


def timed(work: Callable[..., Any], *arguments: Any, runs: int = 3, in_qgis: bool = True) -> Timing:
    """Run ``work`` in a new process. Starting QGIS is not timed, but its memory is counted."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(_measure, work, arguments, runs, in_qgis).result()


def _measure(work: Callable[..., Any], arguments: Any, runs: int, in_qgis: bool) -> Timing:
    if in_qgis:
        qgisapp.start()
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work(*arguments)
        times.append(time.perf_counter() - start)
    whose = (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    return Timing(
        min(times), max(resource.getrusage(who).ru_maxrss for who in whose) / 1024, result
    )


class Watch(QgsProcessingFeedback):
    """Notes the longest wait for the progress bar to move, and for Cancel to be looked at."""

    def __init__(self) -> None:
        super().__init__(False)
        self._last = dict.fromkeys(("progress", "cancel"), time.perf_counter())
        self.longest_s = dict.fromkeys(self._last, 0.0)
        self.progressChanged.connect(lambda _: self._note("progress"))

    def isCanceled(self) -> bool:
        self._note("cancel")
        return False

    def _note(self, kind: str) -> None:
        now = time.perf_counter()
        self.longest_s[kind] = max(self.longest_s[kind], now - self._last[kind])
        self._last[kind] = now


def ours(name: str, parameters: dict[str, Any]) -> dict[str, float]:
    """Run one of our algorithms; give its longest waits."""
    watch = Watch()
    qgisapp.run(name, watch, **parameters)
    return watch.longest_s
