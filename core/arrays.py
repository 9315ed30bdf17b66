"""Names for the kinds of array that pass between modules."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    # Shapes and dtypes are left open: numpy 1 and 2 spell them differently.
    Array = np.ndarray[Any, Any]
else:
    Array = np.ndarray
