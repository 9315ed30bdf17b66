"""Dataclasses whose fields are arrays with a row for each item."""

from __future__ import annotations

from dataclasses import fields
from typing import Any, TypeVar

from ..arrays import Array

AnyRows = TypeVar("AnyRows", bound="Rows")


class Rows:
    """A base for such a dataclass."""

    def take(self: AnyRows, rows: Array | slice) -> AnyRows:
        """The rows chosen by a mask, indices or a slice."""
        columns: Any = self
        return type(self)(*(getattr(self, item.name)[rows] for item in fields(columns)))
