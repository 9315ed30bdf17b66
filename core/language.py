"""Translation of user-facing text, without tying ``core`` to Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal. Fill its ``{named}`` gaps afterwards, and never call it on import."""
    return _translate(text)


def use_translator(translate: Callable[[str], str]) -> None:
    """Send all text through ``translate``; ``str`` leaves it in English."""
    global _translate
    _translate = translate
