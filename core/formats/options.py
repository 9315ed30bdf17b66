"""What the user can tell an import, in place of what it would work out."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np

DATE_ORDERS = ("", "dmy", "mdy", "ymd")
TIME_FORMATS = ("", "hhmmss", "hhmm", "hours", "seconds", "days", "unix")
FIELD_UNITS = ("", "nt", "ut", "pt", "0.1nt", "gauss")
NO_COLUMN = "-"
"""Named as a role's column, this says that the file has none."""


@dataclass(frozen=True)
class TableOptions:
    """Overrides for what is otherwise detected; empty means detect."""

    encoding: str = ""
    delimiter: str = ""
    decimal: str = ""
    sheet: str = ""
    names: tuple[str, ...] = ()
    """The columns' names in order, in place of the header's."""


@dataclass(frozen=True)
class ImportOptions:
    """Overrides; whatever is left empty is worked out from each file."""

    crs: str | None = None
    """The CRS of the file's coordinates."""
    target_crs: str | None = None
    date: np.datetime64 | datetime.date | None = None
    """The first day of a file that states none."""
    utc_offset_h: float | None = None
    """How far the instrument's clock was ahead of UTC."""
    format: str = ""
    """A key of ``registry.format_titles``."""
    table: TableOptions = field(default_factory=TableOptions)
    columns: Mapping[str, str] = field(default_factory=dict)
    """A column's name or number for any of: field, x, y, time, date, line, station, elevation,
    gradient, quality."""
    date_order: str = ""
    time_format: str = ""
    field_unit: str = ""
    dummies: tuple[float, ...] = ()
    least_quality: int = 3
    """A GEM reading is poor if either digit of its signal quality is lower."""
    flag_impossible: bool = True
    find_lines: bool = True

    @property
    def day(self) -> np.datetime64 | None:
        """``date`` as a numpy day."""
        import numpy as np  # not while QGIS starts, which loads this module

        return None if self.date is None else np.datetime64(self.date).astype("M8[D]")
