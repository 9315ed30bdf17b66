"""Using a second core for array work, during which numpy and scipy release Python's lock."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

First = TypeVar("First")
Second = TypeVar("Second")

_SECOND_CORE = ThreadPoolExecutor(max_workers=1, thread_name_prefix="magsurvey-work")


def together(first: Callable[[], First], second: Callable[[], Second]) -> tuple[First, Second]:
    """Both results. ``second`` may run on another thread, so it must not log or show progress."""
    elsewhere = _SECOND_CORE.submit(second)
    try:
        result = first()
    finally:
        # If the other thread is busy, with another run or with our own caller, do not wait for it.
        is_ours = elsewhere.cancel()
    return result, second() if is_ours else elsewhere.result()
