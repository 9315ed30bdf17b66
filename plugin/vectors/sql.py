"""SQL statements with names that may come from users' files."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from typing import Any

# The most values that a statement may take in any build of SQLite.
_MAX_VALUES = 999


def quoted(name: str) -> str:
    """A table or column name as SQL."""
    return '"' + name.replace('"', '""') + '"'


def insert_columns(
    database: sqlite3.Connection, table: str, columns: Mapping[str, list[Any]], verb: str = "INSERT"
) -> None:
    """Add rows, given column by column. Many go in each statement, which halves the time."""
    width = len(columns)
    flat: list[Any] = [None] * sum(map(len, columns.values()))
    for at, values in enumerate(columns.values()):
        flat[at::width] = values
    head = f"{verb} INTO {quoted(table)} ({', '.join(map(quoted, columns))}) VALUES "
    row = f"({','.join('?' * width)})"
    rows = max(1, _MAX_VALUES // width)
    size = rows * width
    whole = len(flat) - len(flat) % size
    database.executemany(
        head + ",".join([row] * rows), (flat[at : at + size] for at in range(0, whole, size))
    )
    if whole < len(flat):
        database.execute(head + ",".join([row] * (len(flat) % size // width)), flat[whole:])
