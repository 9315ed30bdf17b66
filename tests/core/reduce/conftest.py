import numpy as np
import pytest

from magsurvey.core.readings import Readings
from magsurvey.core.table import text_column


def geology(x, y):
    """Poles at depths of 25 to 80 m under a regional slope."""
    sources = [(90, 300, 25, 400), (250, 120, 40, -250), (310, 480, 80, 600), (40, 510, 30, 150)]
    poles = sum(a * h**3 / ((x - e) ** 2 + (y - n) ** 2 + h**2) ** 1.5 for e, n, h, a in sources)
    return poles + 0.03 * x - 0.02 * y


@pytest.fixture(scope="session")
def survey():
    """Makes a zigzag survey of 400 by 600 m; the column ``truth`` is the field at each place."""

    def make(ties=4, step=2.0, spacing=20.0, turn=0.0, wander=0.0, noise=0.0, field=geology):
        random = np.random.default_rng(7)
        along, across = np.arange(0, 600.1, step), np.arange(-9, 410, step)
        parts = [
            x + wander * np.sin(along / 40 + n * n) + 1j * along[:: -1 if n % 2 else 1]
            for n, x in enumerate(np.arange(0, 400.1, spacing))
        ]
        labels = [f"L{n}" for n in range(len(parts))] + [f"T{n}" for n in range(ties)]
        parts += [across + 1j * y for y in np.linspace(31, 569, ties)]
        number = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
        places = np.concatenate(parts)
        truth = field(places.real, places.imag)
        seconds = np.arange(len(places)) * step + 60 * number
        columns = {
            "line": text_column(labels)[number],
            "time": np.datetime64("2025-04-17T08", "ms") + (1000 * seconds).astype("m8[ms]"),
            "value_nt": truth + random.normal(0, noise, len(truth)),
            "truth": truth,
            "number": number,
            "is_tie": number >= len(parts) - ties,
            "east": places.real,
            "north": places.imag,
        }
        places = places * np.exp(-1j * np.radians(turn)) + 5e5 + 4e6j
        return Readings(columns, places.real, places.imag)

    return make
