"""Every kind of body."""

from __future__ import annotations

from .body import Body
from .contact import Contact
from .cylinder import Cylinder
from .dyke import Dyke
from .pipe import Pipe
from .plate import Plate
from .polygon import Polygon
from .prism import Prism
from .sheet import Sheet
from .sphere import Sphere

BODIES: tuple[type[Body], ...] = (
    Sphere,
    Pipe,
    Cylinder,
    Sheet,
    Dyke,
    Contact,
    Plate,
    Prism,
    Polygon,
)
"""In the order of the algorithms' ``MODEL`` choices, so a new body goes at the end."""

HALF_WIDTH_BODIES = tuple(
    body for body in BODIES if body.strength and set(body.fitted) <= {"dip_deg"}
)
"""Those whose anomaly has no scale but the depth."""

FIT_BODIES = tuple(body for body in BODIES if body.strength or body.fitted)
"""Those that a few numbers describe."""
