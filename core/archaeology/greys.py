"""The range of the customary greyscale."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..statistics import robust_sigma, round_number

_SAMPLE = 500_000


def grey_range(values: Array, sigmas: float = 3.0) -> tuple[float, float]:
    """Round limits, symmetric about zero, or about the median if that is far from zero.

    The spread is the background's, which iron does not swell; a site that is mostly empty of
    noise still shows its features.
    """
    sample = values[np.isfinite(values)]
    sample = sample[:: sample.size // _SAMPLE + 1]
    if not sample.size:
        return -1.0, 1.0
    centre = float(np.median(sample))
    apart = np.abs(sample - centre)
    spread = max(robust_sigma(sample), float(np.percentile(apart, 95)) / 3)
    reach = round_number(sigmas * spread or float(apart.max()) or 1.0, (1, 1.5, 2, 3, 4, 5, 7))
    centre = round(centre, 1 - int(np.floor(np.log10(reach)))) if abs(centre) > reach / 4 else 0.0
    return centre - reach, centre + reach
