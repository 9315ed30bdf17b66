"""The dock's choices, as kept in a project file."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from typing import Any, TypeVar

from qgis.core import QgsProject

_SCOPE = "MagSurvey"
# The plugin opens the dock for a project that has the first key, so a closed dock uses the second.
_OPEN, _CLOSED = "dock/state", "dock/closed_state"
Value = TypeVar("Value")


class Saved:
    """Values from a project file, which another version or an editor may have written."""

    def __init__(self, values: object = None) -> None:
        self._values: Mapping[str, Any] = values if isinstance(values, dict) else {}

    def get(self, key: str, default: Value) -> Value:
        """The value if it is of the default's kind, and otherwise the default."""
        value = self._values.get(key)
        if isinstance(default, float) and isinstance(value, (int, float)):
            value = float(value) if math.isfinite(value) else None
        return value if isinstance(value, type(default)) else default

    def layer(self, key: str) -> str | None:
        """A layer's id; "" for no layer; ``None`` if nothing was chosen."""
        value = self._values.get(key)
        return value if isinstance(value, str) else None

    def items(self, key: str, kind: type[Value]) -> list[Value]:
        """A list whose items are all of one kind, or else an empty one."""
        values: list[Any] = self.get(key, [])
        return values if all(isinstance(value, kind) for value in values) else []

    def part(self, key: str) -> Saved:
        """The values of one part of the dock."""
        return Saved(self._values.get(key))


def read_state(project: QgsProject) -> Saved:
    """What was saved with a project, if anything."""
    text = project.readEntry(_SCOPE, _OPEN)[0] or project.readEntry(_SCOPE, _CLOSED)[0]
    try:
        return Saved(json.loads(text))
    except ValueError:
        return Saved()


def write_state(project: QgsProject, state: Mapping[str, Any], is_open: bool) -> None:
    """Put the state into the project."""
    project.removeEntry(_SCOPE, _CLOSED if is_open else _OPEN)
    project.writeEntry(_SCOPE, _OPEN if is_open else _CLOSED, json.dumps(state))
