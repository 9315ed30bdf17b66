import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from magsurvey.core.borehole.path import Hole, azimuth_and_dip, directions


def hole(depths, azimuths, dips):
    return Hole("A", np.zeros(3), np.array(depths, float), directions(azimuths, dips))


def test_two_stations_give_the_quarter_circle_between_them():
    radius = 200
    quarter = hole([0, radius * np.pi / 2], [90, 90], [90, 0])
    angle = np.linspace(0, np.pi / 2, 7)
    expected = radius * np.column_stack([1 - np.cos(angle), 0 * angle, np.sin(angle)])
    np.testing.assert_allclose(quarter.position_at(radius * angle), expected, atol=1e-9)


def test_an_azimuth_that_wraps_past_north_takes_the_short_way():
    azimuth, _ = azimuth_and_dip(hole([0, 100], [350, 10], [60, 60]).direction_at(np.array([50.0])))
    assert abs((azimuth[0] + 180) % 360 - 180) < 1e-9


def test_past_the_last_station_the_hole_runs_straight():
    end, beyond = hole([0, 50], [0, 90], [80, 30]).position_at(np.array([50.0, 150.0]))
    np.testing.assert_allclose(beyond - end, [50 * np.sqrt(3), 0, 50], atol=1e-9)


@given(st.lists(st.tuples(st.floats(1, 100), st.floats(0, 360), st.floats(20, 90)), min_size=1))
def test_positions_are_the_integral_of_the_directions(stations):
    legs, azimuths, dips = np.array(stations[:6]).T
    path = hole(np.cumsum(legs) - legs[0], azimuths, dips)
    edges = np.linspace(0, legs.sum(), 20_001)
    steps = path.direction_at((edges[1:] + edges[:-1]) / 2) * edges[1]
    np.testing.assert_allclose(path.position_at(edges[-1:])[0], steps.sum(axis=0), atol=2e-3)
