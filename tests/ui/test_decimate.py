"""Thinning a curve must lose no peak and bridge no gap."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.ui.plot.decimate import drawable, find_breaks


@given(st.integers(0, 10**6), st.integers(20, 300))
def test_the_extremes_of_every_stretch_survive(seed, columns):
    random = np.random.default_rng(seed)
    along = np.cumsum(random.uniform(0.5, 1.5, 20_000))
    values = random.normal(size=len(along))
    spikes = np.arange(500, len(along), 2500) + random.integers(0, 400, 8)
    values[spikes] = random.choice([-1, 1], 8) * random.uniform(10, 1000, 8)
    x, y = drawable(along, values, find_breaks(along), (along[0], along[-1]), columns)
    assert len(x) <= 4 * columns + 8
    assert set(zip(along[spikes], values[spikes])) <= set(zip(x, y))
    assert np.isfinite(y).all()


@given(st.integers(1000, 18_000))
def test_a_gap_survives(at):
    along = np.arange(20_000.0)
    along[at:] += 300
    x, y = drawable(along, np.sin(along), find_breaks(along), (0, along[-1]), 200)
    [cut] = np.flatnonzero(np.isnan(y))
    assert (x[cut - 1], x[cut + 1]) == (at - 1, at + 300)


def test_stations_closed_up_over_an_anomaly_make_no_gaps():
    along = np.concatenate([np.arange(0, 200, 20), np.arange(200, 300, 2), np.arange(300, 500, 20)])
    assert not find_breaks(along.astype(float)).size
