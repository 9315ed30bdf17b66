"""Generators of the bundled examples."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path


def write_csv(path: Path, header: str, rows: Iterable[str]) -> None:
    """Write rows that are already text."""
    path.write_text("\n".join([header, *rows, ""]), encoding="utf-8")
