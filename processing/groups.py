"""The toolbox's groups. Each is a folder of this package."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..core.language import tr


class Group(NamedTuple):
    """A group's name in the toolbox, and its page of the manual."""

    label: Callable[[], str]
    page: str


# The toolbox sorts by name, so the numbers keep the groups in the order of the work.
GROUPS = {
    "plan": Group(lambda: tr("1 Plan"), "planning.md"),
    "files": Group(lambda: tr("2 Import and export"), "formats.md"),
    "correct": Group(lambda: tr("3 Correct"), "corrections.md"),
    "maps": Group(lambda: tr("4 Map"), "mapping.md"),
    "filters": Group(lambda: tr("5 Filter grids"), "filters.md"),
    "interpret": Group(lambda: tr("6 Interpret"), "depth.md"),
    "archaeology": Group(lambda: tr("Archaeology"), "archaeology.md"),
    "borehole": Group(lambda: tr("Boreholes"), "boreholes.md"),
    "rocks": Group(lambda: tr("Rock properties"), "rocks.md"),
}
