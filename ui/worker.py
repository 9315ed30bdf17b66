"""Work done off the window's thread, where only the latest request of each kind counts."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.progress import Progress
from ..plugin.failures import explain

_POLL_MS = 5
# A slow layer must not hold up the next line, so there is a thread for each kind of work.
_THREADS = 4


@dataclass(frozen=True)
class _Job:
    future: Future[Any]
    stop: threading.Event
    work: Callable[[Progress], Any]
    """Kept so that the Qt objects it holds are destroyed on the thread that made them."""
    done: Callable[[Any], None]
    failed: Callable[[str], None]


class Worker(QObject):
    """Runs functions on Python's own threads and hands their results to the window's thread.

    Results are polled for, not signalled, so a thread never touches an object that may be gone.
    """

    busy_changed = pyqtSignal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(_THREADS, thread_name_prefix="magsurvey-dock")
        self._jobs: dict[str, _Job] = {}
        self._abandoned: list[_Job] = []
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MS)
        self._timer.timeout.connect(self._collect)

    def start(
        self,
        kind: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        failed: Callable[[str], None],
    ) -> None:
        """Run ``work`` in place of any of its kind; ``failed`` gets the words for an error."""
        self.cancel(kind)
        stop = threading.Event()
        future = self._pool.submit(work, Progress(is_cancelled=stop.is_set))
        self._jobs[kind] = _Job(future, stop, work, done, failed)
        self._timer.start()
        self.busy_changed.emit(True)

    def cancel(self, *kinds: str) -> None:
        """Stop these kinds of work and forget their results."""
        for kind in kinds:
            job = self._jobs.pop(kind, None)
            if job is not None:
                job.stop.set()
                job.future.cancel()
                self._abandoned.append(job)

    def is_running(self, *kinds: str) -> bool:
        """Whether a result of one of these kinds, or of any kind, is still to come."""
        return any(kind in self._jobs for kind in kinds or self._jobs)

    def close_down(self) -> None:
        """Stop everything, and wait until no thread is reading a layer."""
        self.cancel(*self._jobs)
        self._timer.stop()
        wait([job.future for job in self._abandoned if not job.future.cancelled()])
        self._abandoned.clear()
        self._pool.shutdown()

    def _collect(self) -> None:
        self._abandoned = [job for job in self._abandoned if not job.future.done()]
        try:
            for kind, job in list(self._jobs.items()):
                if job.future.done() and self._jobs.get(kind) is job:
                    del self._jobs[kind]
                    _deliver(job)
        finally:
            if not self._jobs:
                self.busy_changed.emit(False)
                if not self._abandoned:
                    self._timer.stop()


def _deliver(job: _Job) -> None:
    try:
        result = job.future.result()
    except Exception as error:
        job.failed(explain(error))
    else:
        job.done(result)
