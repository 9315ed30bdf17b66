"""Keeping text from users' files as text in what other programs open."""

from __future__ import annotations

import re

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")


def inert_cell(text: str) -> str:
    """A CSV cell that no spreadsheet will take for a formula."""
    if text.lstrip()[:1] in ("=", "+", "-", "@") and not _NUMBER.fullmatch(text.strip()):
        return "'" + text
    return text
