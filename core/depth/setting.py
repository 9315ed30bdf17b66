"""What is known about a survey before its anomalies are interpreted."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..mainfield import MainField
from ..models.sensor import Sensor


@dataclass(frozen=True)
class Setting:
    """The field, the instrument, and the interpreter's choices."""

    main: MainField
    sensor: Sensor = field(default_factory=Sensor)
    strike_deg: float | None = None
    """From the frame's y axis. If unknown it is traced from line to line, or else taken square."""
    is_textbook: bool = False
    """Whether to use the manuals' fixed factors, and not those of the body's own curve."""
    least_amplitude_nt: float = 0.0
    """Anomalies with less than this from trough to peak are passed over."""
    joins_lines: bool = True
    """Whether a compact body that shows on several lines gives one pick, placed between them."""
