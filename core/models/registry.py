"""Every kind of body, in the order that ``names`` gives."""

from __future__ import annotations

from .body import Body
from .contact import Contact
from .cylinder import Cylinder
from .dyke import Dyke
from .names import CODES, FIT_CODES, HALF_WIDTH_CODES
from .pipe import Pipe
from .plate import Plate
from .polygon import Polygon
from .prism import Prism
from .sheet import Sheet
from .sphere import Sphere

_KINDS: tuple[type[Body], ...] = (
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
_BY_CODE = {body.code: body for body in _KINDS}

BODIES = tuple(_BY_CODE[code] for code in CODES)
HALF_WIDTH_BODIES = tuple(_BY_CODE[code] for code in HALF_WIDTH_CODES)
FIT_BODIES = tuple(_BY_CODE[code] for code in FIT_CODES)
