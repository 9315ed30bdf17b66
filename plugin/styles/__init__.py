"""How outputs look. A style is a function that is given the finished layer."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

Style = Callable[[Any], None]
