"""How long work reports to whoever started it, and learns that it should stop."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled
from .language import tr

Item = TypeVar("Item")


def _ignore(_: object) -> None:
    """Stand in for a listener when nobody listens."""


@dataclass(frozen=True)
class Progress:
    """A log, a progress bar and a cancel button. ``Progress(warn=found.append)`` collects."""

    info: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = _ignore
    show: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        """Raise ``Cancelled`` if the user asked to stop."""
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled. No output was written."))

    def step(self, fraction: float) -> None:
        """Report how much of this part is done, from 0 to 1, and stop if cancelled."""
        self.check()
        self.show(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a stage that takes this share of the work."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items, stepping through this part as they go."""
        for index, item in enumerate(items):
            self.step(index / len(items))
            yield item
        self.step(1.0)

    def slices(self, count: int, size: int) -> Iterator[slice]:
        """Cut ``count`` rows into blocks, so that big arrays stay cancellable and memory flat."""
        return self.each([slice(at, min(at + size, count)) for at in range(0, count, size)])

    def wait_for(self, work: Callable[[], Item]) -> Item:
        """Run a long library call on another thread, so that Cancel need not wait for its end."""
        pool = ThreadPoolExecutor(max_workers=1)
        future = pool.submit(work)
        pool.shutdown(wait=False)
        while not wait([future], timeout=0.2).done:
            self.check()
        return future.result()

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Progress()
