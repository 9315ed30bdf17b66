"""Linear interpolation on triangles."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ...arrays import Array
from ...errors import MagSurveyError
from ...language import tr
from ...progress import SILENT, Progress
from .blocks import Blocks

_BLOCK = 100_000


def linear(blocks: Blocks, wanted: Array, progress: Progress = SILENT) -> Array:
    """Planes between the blocks' means, at the ``wanted`` cells; NaN outside their outline."""
    from scipy.interpolate import LinearNDInterpolator

    try:
        triangles = progress.wait_for(lambda: Delaunay(blocks.places))
    except RuntimeError:
        raise MagSurveyError(
            tr(
                "The readings lie on one straight line, or in fewer than three cells, so they make "
                "no triangles. Use smaller cells or minimum curvature."
            )
        ) from None
    interpolate = LinearNDInterpolator(triangles, blocks.values)
    progress.wait_for(lambda: triangles.transform)
    values, cells = np.full(blocks.shape, np.nan), np.argwhere(wanted)
    for part in progress.part(0.7, 1).slices(len(cells), _BLOCK):
        values[tuple(cells[part].T)] = interpolate(cells[part])
    return values
